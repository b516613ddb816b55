// Reads the second graph of an isomorphism or a pattern match, on the calling thread.
import { addEdges, addNodes } from '../../model/edits.js';
import type { Network } from '../../model/network.js';
import { graphHolding, isGraph, modelOf, type ReadableGraph } from '../../model/readable-graph.js';
import { readItem } from '../../model/records.js';
import { Store } from '../../model/store.js';
import type { GraphItem, ItemKind } from '../../model/types.js';
import type { GraphAsData } from '../option-schemas.js';
import { IndexedGraph } from '../indexed-graph.js';

/** What makes an element of ours like one of theirs. */
export interface MatchRule {
  /** Equal labels have equal codes; -1 stands for no label. */
  ours: Int32Array;
  theirs: Int32Array;
  accepts?: (ours: number, theirs: number) => boolean;
}

export interface Comparison extends Record<ItemKind, MatchRule> {
  network: Network;
}

function labelCodes(indexed: IndexedGraph, kind: ItemKind, name: unknown, codes: Map<string, number>): Int32Array {
  const slots = indexed.snapshot.slots[kind];
  if (typeof name !== 'string') return new Int32Array(slots.length).fill(-1);
  const table = indexed.store.table(kind);
  const isWeight = name === 'weight' && kind === 'edge';
  const values = indexed.column(kind, name, isWeight || name === 'label' || !indexed.other);
  return Int32Array.from(slots, (slot) => {
    const label = name === 'label' ? table.labelOf(slot) : isWeight ? indexed.store.edges.weightOf(slot) : values[slot];
    if (label === undefined) return -1;
    const text = JSON.stringify(label);
    if (!codes.has(text)) codes.set(text, codes.size);
    return codes.get(text) ?? -1;
  });
}

/** Edges given as data take the direction of the graph that they are compared with, unless they state their own. */
function graphOfData(data: GraphAsData, ours: IndexedGraph): ReadableGraph {
  const store = new Store({ directed: data.directed ?? ours.network.directed.includes(1) });
  addNodes(store, data.nodes ?? []);
  addEdges(store, data.edges ?? data.links ?? []);
  return graphHolding(ours.graph, store);
}

export function packComparison(
  given: ReadableGraph | GraphAsData,
  indexed: IndexedGraph,
  _name: string,
  options: Record<string, unknown>,
): Comparison {
  const graph = isGraph(given) ? given : graphOfData(given, indexed);
  const directed = options.directed as boolean | undefined;
  const other = (indexed.other = new IndexedGraph(graph, modelOf(graph), { directed }));

  const ruleFor = (kind: ItemKind): MatchRule => {
    const codes = new Map<string, number>();
    const [ours, theirs] = [indexed, other].map((side) => labelCodes(side, kind, options[`${kind}Label`], codes));
    const test = options[`${kind}Match`] as ((ours: GraphItem, theirs: GraphItem) => boolean) | undefined;
    if (!test) return { ours, theirs };
    // The test is called later, when the slots may have been renumbered, so the items are read now.
    const [ourItems, theirItems] = [indexed, other].map(({ store, snapshot }) =>
      Array.from(snapshot.slots[kind], (slot) => readItem(store, kind, slot)),
    );
    return { ours, theirs, accepts: (a, b) => test(ourItems[a], theirItems[b]) };
  };
  return { network: other.network, node: ruleFor('node'), edge: ruleFor('edge') };
}
