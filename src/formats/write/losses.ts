// Warns of what a graph has and a format cannot hold.
import type { Store } from '../../model/store.js';
import type { Table } from '../../model/table.js';
import type { Output } from './output.js';

type Count = (store: Store, output: Output) => number | string[];

const defined = (values: unknown[]): number => values.filter((value) => value !== undefined).length;
const columnsOf = (table: Table): [string, { values: unknown[]; description?: string }][] => [
  ...table.attributes,
  ...table.results,
];
const namesIn = (table: Table): string[] =>
  columnsOf(table).flatMap(([name, { values }]) => (defined(values) > 0 ? [name] : []));
const inBoth = ({ nodes, edges }: Store, find: (table: Table) => string[]): string[] => [
  ...find(nodes),
  ...find(edges),
];

function countIsolated({ nodes, edges }: Store): number {
  const isLinked = new Uint8Array(nodes.length);
  for (let slot = 0; slot < edges.length; slot++) isLinked[edges.sources[slot]] = isLinked[edges.targets[slot]] = 1;
  return isLinked.filter((linked) => !linked).length;
}

/** What a graph may have and a format may lack, each with how many there are, or their names. */
const FEATURES = {
  'node attributes': ({ nodes }) => namesIn(nodes),
  'edge attributes': ({ edges }) => namesIn(edges),
  'graph attributes': ({ attributes }) => Object.keys(attributes),
  'attribute descriptions': (store) =>
    inBoth(store, (table) => columnsOf(table).flatMap(([name, { description }]) => (description ? [name] : []))),
  'empty text': (store) =>
    inBoth(store, (table) => columnsOf(table).flatMap(([name, { values }]) => (values.includes('') ? [name] : []))),
  'node labels': ({ nodes }) => defined(nodes.labels),
  'edge labels': ({ edges }) => defined(edges.labels),
  'edge ids': ({ edges }) => defined(edges.ownIds),
  weights: ({ edges }) => edges.liveSlots().filter((slot) => edges.weightOf(slot) !== 1).length,
  positions: ({ nodes }) => nodes.liveSlots().filter((slot) => nodes.isPlaced(slot)).length,
  groups: ({ nodes }) => nodes.childCounts.filter(Boolean).length,
  direction: (_, { arcs }) => arcs,
  'mixed directions': ({ edges }, { arcs }) => (arcs > 0 ? edges.length - arcs : 0),
  'nodes without edges': countIsolated,
} satisfies Record<string, Count>;

export type Feature = keyof typeof FEATURES;

/** What a format can hold. */
export interface Abilities {
  /** What the format has no place for. */
  lacks: Feature[];
  /** The style paths of a file's own appearance that it can hold. */
  looks?: RegExp;
  /** Whether it can say that an element is invisible, though it holds no other opacity. */
  holdsInvisible?: boolean;
  /** True for our own document alone. */
  isComplete?: boolean;
}

export function warnOfLosses(writer: Abilities, output: Output, unsavedLayers: number): void {
  const { store, styles } = output;
  const lose = (what: string, found: number | string[]): void => {
    if (typeof found !== 'number') for (const name of found) output.lose(what, name);
    else if (found > 0) output.lose(what, undefined, found);
  };
  const advice = /^[ct]sv$/.test(output.format)
    ? ' in the edge table. Export the node table too, with table: "nodes"'
    : '';
  for (const feature of writer.lacks) {
    lose(feature + (/^(node|pos|group)/.test(feature) ? advice : ''), FEATURES[feature](store, output));
  }
  const isHeld = (path: string, values: unknown[]): boolean | undefined =>
    // No file says `fit`: it comes of being a diagram.
    path === 'fit' ||
    writer.looks?.test(path) ||
    (writer.holdsInvisible && path.endsWith('opacity') && !values.some(Boolean));
  const lostLooks = inBoth(store, ({ looks }) =>
    [...looks].flatMap(([path, { values }]) => (isHeld(path, values) ? [] : [path])),
  );
  lose("some of the file's own appearance", lostLooks);
  if (output.isStyled && !writer.looks) lose('colours and sizes', 1);
  if (writer.isComplete) lose('style layers that hold functions', unsavedLayers);
  else if (!output.isStyled) lose('style layers', styles.layers.length + unsavedLayers);
}
