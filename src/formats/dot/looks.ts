// The looks that DOT's attributes ask for.
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { colorOfChannels, lineTypeNamed, shapeNamed } from '../looks.js';

/** Graphviz's sizes are in inches, and its positions in points. */
export const POINTS_PER_INCH = 72;
const BOLD_WIDTH = 2;
const POINT_SIZE = 8;
/** A node without text or a size of its own. */
const BLANK_SIZE = 28;

/** Our shapes, each with Graphviz's names for it, the closest first. Any other name is some kind of box. */
export const SHAPES: Record<string, string | undefined> = {
  square: 'box',
  ellipse: 'ellipse oval egg',
  circle: 'circle mcircle point',
  'double-circle': 'doublecircle',
  'rounded-rectangle': 'mrecord',
  subroutine: 'component',
  diamond: 'diamond mdiamond',
  triangle: 'triangle',
  'inverted-triangle': 'invtriangle',
  trapezoid: 'trapezium',
  'inverted-trapezoid': 'invtrapezium',
  parallelogram: 'parallelogram',
  house: 'house',
  'inverted-house': 'invhouse',
  pentagon: 'pentagon',
  hexagon: 'hexagon',
  octagon: 'octagon septagon doubleoctagon tripleoctagon',
  star: 'star',
  cylinder: 'cylinder',
  note: 'note tab folder',
  text: 'plaintext plain none underline',
};
const POLYGONS = ['triangle', 'square', 'pentagon', 'hexagon', 'octagon', 'octagon'];

/** Likewise for arrowheads. */
export const ARROWS: Record<string, string | undefined> = {
  none: 'none',
  normal: 'normal',
  hollow: 'onormal empty',
  inverted: 'inv oinv',
  vee: 'vee open',
  'half-open': 'halfopen',
  diamond: 'diamond',
  'hollow-diamond': 'odiamond ediamond',
  box: 'box',
  'hollow-box': 'obox',
  dot: 'dot',
  'hollow-dot': 'odot',
  tee: 'tee curve icurve',
  crow: 'crow',
};

/** Of several heads in a row, such as `crowodot`, it is the first. Half of one, as in `lvee`, is drawn whole. */
function arrowNamed(name: unknown): string | undefined {
  const word = String(name).replace(/^(o?)[lr]/, '$1');
  return Object.keys(ARROWS).find((arrow) => ARROWS[arrow]!.split(' ').some((each) => word.startsWith(each)));
}

/** Graphviz also has lists of colours, hue-saturation-value triples and X11's numbered names. */
function colorOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const name = value
    .split(/[:;]/)[0]
    .replace(/^\/\w*\//, '')
    .trim()
    .toLowerCase();
  if (/^[\d.]+[, ]+[\d.]+[, ]+[\d.]+$/.test(name)) {
    const [hue, saturation, brightness] = name.split(/[, ]+/).map(Number);
    const [red, green, blue] = [5, 3, 1].map((offset) => {
      const sector = (offset + hue * 6) % 6;
      return 255 * brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
    });
    return colorOfChannels(red, green, blue);
  }
  const gray = 2.55 * Number(/^gr[ae]y(\d+)$/.exec(name)?.[1]);
  return colorOfChannels(gray, gray, gray) ?? name.replace(/^([a-z]+)[1-4]$/, '$1');
}

/** One element's attributes and looks. */
class Styled {
  constructor(
    readonly builder: Builder,
    readonly table: Table,
    readonly slot: number,
  ) {}

  get(name: string): unknown {
    return this.table.attributes.read(name, this.slot);
  }

  color(name: string): string | undefined {
    return colorOf(this.get(name));
  }

  hasStyle(word: string): boolean {
    return String(this.get('style')).includes(word);
  }

  get penWidth(): number {
    const set = /setlinewidth\(([\d.]+)/.exec(String(this.get('style')))?.[1];
    return Number(this.get('penwidth') ?? set ?? (this.hasStyle('bold') ? BOLD_WIDTH : NaN));
  }

  look(path: string, value: unknown): void {
    this.builder.look(this.table, path, this.slot, value);
  }

  hideLabel(): void {
    this.table.looks.write('label.text', this.slot, '');
  }

  /** Fonts are named as PostScript names them, and a page is unlikely to have those. Their manner carries over. */
  setFont(): void {
    const name = String(this.get('fontname'));
    this.look('label.fontSize', Number(this.get('fontsize')));
    if (/courier|mono|consol/i.test(name)) this.look('label.fontFamily', 'ui-monospace, monospace');
    if (/bold|demi/i.test(name)) this.look('label.fontWeight', 'bold');
    if (/italic|oblique/i.test(name)) this.look('label.fontStyle', 'italic');
  }
}

function styleDot(node: Styled): void {
  const [width, height] = [node.get('width'), node.get('height')];
  node.look('color', node.color('fillcolor') ?? node.color('color'));
  node.look('border.color', node.color('fillcolor') && node.color('color'));
  node.look('border.width', Number(node.get('penwidth')));
  node.look('shape', shapeNamed(node.get('shape')));
  node.look('size', POINTS_PER_INCH * Math.min(Number(width ?? height), Number(height ?? width)));
}

function shapeOfBox(node: Styled): string | undefined {
  const name = (node.get('shape') as string | number | undefined)?.toString().toLowerCase();
  if (name === undefined) return undefined;
  const sides = Number(node.get('sides') ?? 4);
  const named = Object.keys(SHAPES).find((shape) => SHAPES[shape]!.split(' ').includes(name)) ?? 'square';
  const shape = name === 'polygon' ? (POLYGONS[Math.max(0, sides - 3)] ?? 'ellipse') : named;
  if (shape === 'circle' && Number(node.get('peripheries')) > 1) return 'double-circle';
  if (shape === 'square' && node.get('skew')) return 'parallelogram';
  // A table has rules of its own, whatever is around it.
  const isBox = shape === 'square' || node.table.looks.read('fields', node.slot) !== undefined;
  if (shape === 'rounded-rectangle' || !isBox) return shape;
  return node.hasStyle('rounded') ? 'rounded-rectangle' : 'square';
}

function styleBox(node: Styled, usualShape: string | undefined): void {
  const isPoint = node.get('shape') === 'point';
  const isFilled = isPoint || node.hasStyle('filled');
  const shape = shapeOfBox(node) ?? usualShape;
  node.look('shape', shape === 'text' && isFilled ? 'square' : shape);
  if (isFilled) node.look('color', node.color('fillcolor') ?? node.color('color') ?? (isPoint ? 'gray' : 'lightgray'));
  node.look('border.color', node.color('color'));
  node.look('border.width', node.get('peripheries') === 0 ? 0 : node.penWidth);
  node.look('border.type', lineTypeNamed(node.get('style')));
  if (isPoint) node.hideLabel();
  const isBlank = node.table.looks.read('label.text', node.slot) === '';
  const least = isPoint ? POINT_SIZE : isBlank ? BLANK_SIZE : undefined;
  node.look('minWidth', POINTS_PER_INCH * Number(node.get('width')) || least);
  node.look('minHeight', POINTS_PER_INCH * Number(node.get('height') ?? (isPoint ? node.get('width') : NaN)) || least);
  if (isBlank) for (const axis of 'xy') node.look(`padding.${axis}`, 0);
}

function styleCluster(group: Styled): void {
  const fill = group.hasStyle('filled') && (group.color('fillcolor') ?? group.color('color') ?? 'lightgray');
  const isBare = group.hasStyle('invis') || group.get('peripheries') === 0;
  group.look('group.fill', group.hasStyle('invis') ? 'transparent' : fill || group.color('bgcolor'));
  group.look('group.border.color', group.color('pencolor') ?? group.color('color'));
  group.look('group.border.width', isBare ? 0 : group.penWidth);
  group.look('group.border.type', lineTypeNamed(group.get('style')));
  if (group.table.labels[group.slot] === undefined) group.hideLabel();
}

export function readNodeLooks(builder: Builder, isDiagram: boolean): void {
  const { nodes } = builder.store;
  // Graphviz's usual shape is an ellipse. A box holds text better, unless the file uses boxes to tell kinds apart.
  const hasBoxes = nodes.attributes.get('shape')?.values.some((shape) => /^(box|rect)/.test(String(shape)));
  for (let slot = 0; slot < nodes.length; slot++) {
    const node = new Styled(builder, nodes, slot);
    if (!isDiagram) styleDot(node);
    else if (nodes.childCounts[slot] > 0) styleCluster(node);
    else styleBox(node, hasBoxes ? 'ellipse' : undefined);
    if (isDiagram) node.setFont();
    node.look('label.fontColor', node.color('fontcolor'));
    // What is invisible still shapes the layout, so it stays in the graph.
    if (!node.hasStyle('invis')) continue;
    node.look('opacity', 0);
    node.hideLabel();
  }
}

export function readEdgeLooks(builder: Builder, isDiagram: boolean): void {
  const { edges } = builder.store;
  for (let slot = 0; slot < edges.length; slot++) {
    const edge = new Styled(builder, edges, slot);
    edge.look('line.color', edge.color('color'));
    edge.look('label.fontColor', edge.color('fontcolor'));
    edge.look('line.width', edge.penWidth);
    edge.look('line.type', lineTypeNamed(edge.get('style')));
    if (isDiagram) edge.setFont();
    // `dir` moves the arrowheads alone: the edge still leads from its tail, which is what ranks its ends.
    const dir = edge.get('dir') ?? (builder.directed ? 'forward' : 'none');
    const [head, tail] = [arrowNamed(edge.get('arrowhead')), arrowNamed(edge.get('arrowtail'))];
    if (dir === 'back' || dir === 'both') {
      edge.look('arrowHead.type', dir === 'back' ? 'none' : (head ?? 'normal'));
      edge.look('arrowTail.type', tail ?? 'normal');
    } else if (dir === 'forward') edge.look('arrowHead.type', head);
    for (const end of ['Head', 'Tail']) edge.look(`arrow${end}.size`, Number(edge.get('arrowsize')));
    if (!edge.hasStyle('invis')) continue;
    edge.look('line.opacity', 0);
    edge.hideLabel();
  }
}
