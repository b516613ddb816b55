// Keeps whole nodes and edges aside, so that an edit of them can be undone.
import { requireList, requireSlot } from './records.js';
import type { Store } from './store.js';
import type { Table } from './table.js';
import type { Id } from './types.js';

/** Returns the function that writes a row's present label, attributes, looks and results into any slot. */
function retainRow(table: Table, slot: number): (slot: number) => void {
  const label = table.labels[slot];
  const parts = [table.attributes, table.looks];
  const results = Object.entries(table.results.row(slot));
  const rows = parts.map((columns) => Object.entries(columns.row(slot)));
  return (to) => {
    table.labels[to] = label;
    parts.forEach((columns, part) => {
      columns.clearRow(to);
      for (const [name, value] of rows[part]) columns.write(name, to, value);
    });
    // An algorithm may have run again since, or been removed.
    for (const [key, value] of results)
      if (table.results.has(key)) table.results.write(key, to, table.results.read(key, to) ?? value);
  };
}

function retainNode(store: Store, id: string): () => void {
  const { nodes } = store;
  const slot = nodes.slotOf(id);
  const putRow = retainRow(nodes, slot);
  const [x, y] = nodes.positions.subarray(2 * slot);
  const states = ['pinned', 'collapsed'].filter((state) => nodes.states.holds(state, slot));
  const parent = nodes.ids[nodes.parents[slot]] as string | undefined;
  const members = nodes.childCounts[slot] ? nodes.ids.filter((_, member) => nodes.parents[member] === slot) : [];
  return () => {
    const at = store.ensureNode(id);
    putRow(at);
    if (!nodes.isPlaced(at)) {
      store.moveNode(at, x, y);
      for (const state of states) store.setState('node', at, state, true);
    }
    store.setParent(at, parent === undefined ? -1 : store.ensureNode(parent));
    for (const member of members) store.setParent(store.ensureNode(member), at);
    store.touch('node', at);
  };
}

function retainEdge(store: Store, slot: number): () => void {
  const { nodes, edges } = store;
  const putRow = retainRow(edges, slot);
  const [id, weight, directed] = [edges.idOf(slot), edges.weights[slot], edges.directed[slot] === 1];
  const ends = [nodes.ids[edges.sources[slot]], nodes.ids[edges.targets[slot]]];
  return () => {
    const [source, target] = ends.map((end) => store.ensureNode(end));
    let at = edges.slotOf(id);
    if (at < 0) at = store.addEdge(source, target, directed, id);
    else store.setEnds(at, source, target, directed);
    putRow(at);
    edges.weights[at] = weight;
    store.touch('edge', at);
  };
}

export function retainItems(store: Store, { nodes = [], edges = [] }: { nodes?: Iterable<Id>; edges?: Iterable<Id> }) {
  const nodeSlots = Array.from(requireList(nodes, 'nodes'), (id) => requireSlot(store, 'node', id));
  const edgeSlots = new Set([
    ...Array.from(requireList(edges, 'edges'), (id) => requireSlot(store, 'edge', id)),
    ...nodeSlots.flatMap((slot) => store.edgesAt(slot)),
  ]);
  const steps = [
    ...nodeSlots.map((slot) => retainNode(store, store.nodes.ids[slot])),
    ...Array.from(edgeSlots, (slot) => retainEdge(store, slot)),
  ];
  return (): void => steps.forEach((putBack) => putBack());
}
