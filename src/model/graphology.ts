// Turns a store into a graphology graph.
import Graphology from 'graphology';
import type { AbstractGraph } from 'graphology-types';
import { copyValue } from '../support/values.js';
import { readEdge, readNode } from './records.js';
import type { Store } from './store.js';

function withoutUndefined(record: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
}

/** The graphology type is the narrowest that fits, since much of its library refuses mixed graphs and multigraphs. */
export function toGraphology(store: Store): AbstractGraph {
  const { sources, targets, directed } = store.edges;
  const edgeSlots = store.edges.liveSlots();
  const pairs = new Set<number>();
  let arcs = 0;
  for (const slot of edgeSlots) {
    const swap = !directed[slot] && sources[slot] > targets[slot];
    const [from, to] = swap ? [targets[slot], sources[slot]] : [sources[slot], targets[slot]];
    pairs.add(2 * (from * store.nodes.length + to) + directed[slot]);
    arcs += directed[slot];
  }
  const allDirected = edgeSlots.length > 0 ? arcs === edgeSlots.length : store.options.directed;
  const type = allDirected ? 'directed' : arcs === 0 ? 'undirected' : 'mixed';
  const graph = new Graphology({ type, multi: pairs.size < edgeSlots.length });

  graph.replaceAttributes(copyValue(store.attributes));
  for (const slot of store.nodes.liveSlots()) {
    const { id, label, x, y, parent, data } = readNode(store, slot);
    graph.addNode(id, { ...data, ...withoutUndefined({ label, x, y, parent }) });
  }
  for (const slot of edgeSlots) {
    const { id, source, target, weight, label, data } = readEdge(store, slot);
    const attributes = { weight, ...data, ...withoutUndefined({ label }) };
    if (directed[slot]) graph.addDirectedEdgeWithKey(id, source, target, attributes);
    else graph.addUndirectedEdgeWithKey(id, source, target, attributes);
  }
  return graph;
}
