// New graphs from old. Nodes are the same when their ids are, and edges when their ends and direction are.
import { buildAdjacency } from '../../model/adjacency.js';
import { copyStore } from '../../model/copy.js';
import { addEdge, addNode, updateEdge } from '../../model/edits.js';
import { Snapshot } from '../../model/network.js';
import { graphHolding, type ReadableGraph } from '../../model/readable-graph.js';
import { requireList, requireSlot } from '../../model/records.js';
import type { Store } from '../../model/store.js';
import type { GraphEdge, GraphNode, Id } from '../../model/types.js';
import { GraphViewerError } from '../../support/errors.js';
import { runHere } from '../run-here.js';
import { isomorphism as definition } from '../matching/definitions.js';
import { isomorphism } from '../matching/isomorphism.js';
import type { AlgorithmControls } from '../types.js';
import { GraphBuilder, counterparts, edgeFields, storeOf } from './graph-builder.js';

/** The nodes and edges of `graph` that pass. An edge goes when either end does. */
function keep<Kind extends ReadableGraph>(
  graph: Kind,
  keepsNode: (slot: number) => boolean,
  keepsEdge: (slot: number) => boolean,
): Kind {
  const from = storeOf(graph);
  const store = copyStore(from, from.nodes.liveSlots().filter(keepsNode), from.edges.liveSlots().filter(keepsEdge));
  for (const results of [store.results, store.nodes.results, store.edges.results]) results.clear();
  return graphHolding(graph, store);
}

/** A result takes its values from a copy, so that it shares no list or object with its sources. */
const copyOf = (graph: ReadableGraph): Store => copyStore(storeOf(graph));

const always = (): boolean => true;

function withNodesOf<Kind extends ReadableGraph>(like: Kind, stores: Store[]): GraphBuilder<Kind> {
  const builder = new GraphBuilder(like);
  for (const store of stores) for (const slot of store.nodes.liveSlots()) builder.copyNode(store, slot);
  return builder;
}

/** The given nodes, and the edges among them. */
export function subgraph<Kind extends ReadableGraph>(graph: Kind, nodes: Iterable<Id>): Kind {
  const kept = new Set(Array.from(requireList(nodes, 'ids'), (id) => requireSlot(storeOf(graph), 'node', id)));
  return keep(graph, (slot) => kept.has(slot), always);
}

/** All nodes and edges of both. Where both have an attribute, the second's wins. */
export function union<Kind extends ReadableGraph>(first: Kind, second: ReadableGraph): Kind {
  const [a, b] = [first, second].map(copyOf);
  const builder = withNodesOf(first, [a, b]);
  const ids = new Map(Array.from(a.edges.liveSlots(), (slot) => [slot, builder.copyEdge(a, slot)]));
  const shared = counterparts(b, a);
  for (const slot of b.edges.liveSlots()) {
    const id = ids.get(shared.get(slot) ?? -1);
    if (id === undefined) builder.copyEdge(b, slot);
    else {
      const fields = edgeFields(b, slot);
      // A `value` stands for a weight, so it must win over the first's `weight` too.
      if (typeof b.edges.attributes.read('value', slot) === 'number') fields.weight = b.edges.weightOf(slot);
      updateEdge(builder.store, id, { ...fields, source: undefined, target: undefined });
    }
  }
  return builder.finish();
}

/** Lays the second graph over the first. It is `union` under the name that NetworkX gives it. */
export const compose = union;

/** The nodes and edges that both have, with the first's attributes. */
export function intersection<Kind extends ReadableGraph>(first: Kind, second: ReadableGraph): Kind {
  const shared = counterparts(storeOf(first), storeOf(second));
  const { ids } = storeOf(first).nodes;
  return keep(
    first,
    (slot) => second.hasNode(ids[slot]),
    (slot) => shared.has(slot),
  );
}

/** The nodes of the first, with its edges that the second lacks. */
export function difference<Kind extends ReadableGraph>(first: Kind, second: ReadableGraph): Kind {
  const shared = counterparts(storeOf(first), storeOf(second));
  return keep(first, always, (slot) => !shared.has(slot));
}

/** The nodes of both, with the edges that only one has. */
export function symmetricDifference<Kind extends ReadableGraph>(first: Kind, second: ReadableGraph): Kind {
  const [a, b] = [first, second].map(copyOf);
  const builder = withNodesOf(first, [a, b]);
  for (const [store, other] of [
    [a, b],
    [b, a],
  ]) {
    const shared = counterparts(store, other);
    for (const slot of store.edges.liveSlots()) if (!shared.has(slot)) builder.copyEdge(store, slot);
  }
  return builder.finish();
}

/** Both side by side. Nodes are numbered from 0, and one without a label gets its former id as that. */
export function disjointUnion<Kind extends ReadableGraph>(first: Kind, second: ReadableGraph): Kind {
  const builder = new GraphBuilder(first);
  let count = 0;
  for (const store of [first, second].map(copyOf)) {
    const { nodes, edges } = store;
    const numbers: number[] = [];
    for (const slot of nodes.liveSlots()) addNode(builder.store, { id: (numbers[slot] = count++) });
    numbers.forEach((id, slot) => {
      builder.copyNode(store, slot, {
        id,
        label: nodes.labelOf(slot) ?? nodes.ids[slot],
        parent: numbers[nodes.parents[slot]],
      });
    });
    for (const slot of edges.liveSlots()) {
      builder.copyEdge(store, slot, { source: numbers[edges.sources[slot]], target: numbers[edges.targets[slot]] });
    }
  }
  return builder.finish();
}

/** A node `a,b` for each pair, with the attributes `first` and `second`. An id that holds a comma or quote is quoted. */
export function cartesianProduct<Kind extends ReadableGraph>(first: Kind, second: ReadableGraph): Kind {
  const [a, b] = [first, second].map(copyOf);
  const builder = new GraphBuilder(first);
  const quoted = (id: string): string => (/[,"]/.test(id) ? JSON.stringify(id) : id);
  const idOf = (p: number, q: number): string => `${quoted(a.nodes.ids[p])},${quoted(b.nodes.ids[q])}`;
  const [aNodes, bNodes] = [a.nodes.liveSlots(), b.nodes.liveSlots()];
  for (const p of aNodes) {
    for (const q of bNodes) addNode(builder.store, { id: idOf(p, q), first: a.nodes.ids[p], second: b.nodes.ids[q] });
  }
  const repeat = (store: Store, across: Uint32Array, place: (own: number, other: number) => string): void => {
    const { sources, targets } = store.edges;
    for (const slot of store.edges.liveSlots()) {
      for (const other of across) {
        builder.copyEdge(store, slot, {
          id: undefined,
          source: place(sources[slot], other),
          target: place(targets[slot], other),
        });
      }
    }
  };
  repeat(a, bNodes, idOf);
  repeat(b, aNodes, (q, p) => idOf(p, q));
  return builder.finish();
}

/** The graph with an added edge, of the given weight, wherever a path of 2 to `k` edges leads and no edge does. */
export function power<Kind extends ReadableGraph>(graph: Kind, k: number, added?: number | { weight?: number }): Kind {
  const weight = typeof added === 'object' ? added.weight : added;
  if (!Number.isInteger(k) || k < 1) {
    throw new GraphViewerError('invalid-options', `The power must be an integer of at least 1, not ${k}.`);
  }
  const store = copyOf(graph);
  const builder = withNodesOf(graph, [store]);
  for (const slot of store.edges.liveSlots()) builder.copyEdge(store, slot);
  const { network, slots } = new Snapshot(store);
  const { offsets, neighbors } = buildAdjacency(network, 'out');
  const directed = network.directed.includes(1);
  const idOf = (node: number): string => store.nodes.ids[slots.node[node]];
  for (let source = 0; source < network.nodeCount; source++) {
    const depths = new Map([[source, 0]]);
    for (const [node, depth] of depths) {
      if (depth > 1 && (directed || node > source)) {
        addEdge(builder.store, { source: idOf(source), target: idOf(node), directed, weight });
      }
      for (let entry = offsets[node]; entry < offsets[node + 1] && depth < k; entry++) {
        if (!depths.has(neighbors[entry])) depths.set(neighbors[entry], depth + 1);
      }
    }
  }
  return builder.finish();
}

/** Whether `whole` has every node and edge of `part`. */
export function isSubgraph(part: ReadableGraph, whole: ReadableGraph): boolean {
  const { nodes, edges } = storeOf(part);
  const hasEdges = counterparts(storeOf(part), storeOf(whole)).size === edges.count;
  return hasEdges && nodes.liveSlots().every((slot) => whole.hasNode(nodes.ids[slot]));
}

/** Whether the two have one shape. Labels and predicates narrow the comparison, as in `isomorphism`. */
export function isIsomorphic(
  first: ReadableGraph,
  second: ReadableGraph,
  options?: AlgorithmControls & {
    nodeLabel?: string;
    edgeLabel?: string;
    nodeMatch?: (first: GraphNode, second: GraphNode) => boolean;
    edgeMatch?: (first: GraphEdge, second: GraphEdge) => boolean;
    directed?: boolean;
  },
): boolean {
  const withOther = { ...options, other: second };
  return runHere(definition, isomorphism, first, [withOther]).summary.isomorphic;
}
