// Mermaid's shapes in the style language.

/** Opening and closing brackets, and their shape. The longer openings come first. */
export const BRACKETS = [
  ['(((', ')))', 'double-circle'],
  ['((', '))', 'circle'],
  ['([', '])', 'stadium'],
  ['(-', '-)', 'ellipse'],
  ['(', ')', 'rounded-rectangle'],
  ['[[', ']]', 'subroutine'],
  ['[(', ')]', 'cylinder'],
  ['[/', '/]', 'parallelogram'],
  ['[/', '\\]', 'trapezoid'],
  ['[\\', '\\]', 'parallelogram-left'],
  ['[\\', '/]', 'inverted-trapezoid'],
  ['[', ']', 'square'],
  ['{{', '}}', 'hexagon'],
  ['{', '}', 'diamond'],
  ['>', ']', 'flag'],
] as const;

/** The names in `@{ shape: … }`. Those that are not here are drawn as rectangles. */
const NAMES = {
  'rounded-rectangle': 'rounded event delay',
  stadium: 'stadium pill terminal',
  subroutine: 'subproc subprocess subroutine fr-rect framed-rectangle',
  cylinder: 'cyl cylinder db database h-cyl das lin-cyl disk',
  circle: 'circle circ sm-circ small-circle start f-circ filled-circle junction cross-circ',
  'double-circle': 'dbl-circ double-circle fr-circ framed-circle stop',
  diamond: 'diam diamond decision question',
  hexagon: 'hex hexagon prepare',
  parallelogram: 'lean-r lean-right in-out',
  'parallelogram-left': 'lean-l lean-left out-in',
  trapezoid: 'trap-b trapezoid trapezoid-bottom priority',
  'inverted-trapezoid': 'trap-t inv-trapezoid trapezoid-top manual',
  triangle: 'tri triangle extract',
  'inverted-triangle': 'flip-tri flipped-triangle manual-file',
  note: 'doc document docs documents lin-doc tag-doc notch-rect card',
  flag: 'odd flag paper-tape',
  text: 'text brace brace-r braces comment',
};

export const shapeCalled = (name: string): string =>
  Object.entries(NAMES).find(([, names]) => names.split(' ').includes(name))?.[0] ?? 'square';

/** The mark at an edge's end, and its arrow. */
export const ARROWS: Record<string, string | undefined> = { '>': 'normal', '<': 'normal', o: 'dot', x: 'cross' };
