// The names that `controls` takes.
export const PANELS = [
  'open',
  'overview',
  'filter',
  'analyse',
  'layout',
  'style',
  'timeline',
  'table',
  'export',
] as const;
export type PanelName = (typeof PANELS)[number];

const TOOLBAR = ['zoom', 'layout', 'mode', 'undo', 'theme', 'minimap', 'fullscreen', 'export'] as const;
export const PARTS = [...new Set([...PANELS, ...TOOLBAR, 'search', 'inspect', 'menu', 'edit', 'legend'] as const)];
export type PartName = (typeof PARTS)[number];

const SYNONYMS = new Map<string, readonly PartName[]>([
  ['toolbar', TOOLBAR],
  ['analyze', ['analyse']],
  ['inspector', ['inspect']],
  ['fit', ['zoom']],
]);

/** Reads the value of `controls`. */
export function partsOf(controls: string | true): { parts: Set<PartName>; unknown: string[] } {
  const words = String(controls)
    .toLowerCase()
    .match(/[^\s,]+/g) ?? ['true'];
  const named = (word: string): readonly PartName[] =>
    word === 'true' || word === 'controls' ? PARTS : (SYNONYMS.get(word) ?? PARTS.filter((part) => part === word));
  return { parts: new Set(words.flatMap(named)), unknown: words.filter((word) => named(word).length === 0) };
}
