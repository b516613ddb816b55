// Copies a store, or part of one.
import { copyValue } from '../support/values.js';
import { eachValue, type Columns } from './columns.js';
import { Store } from './store.js';
import type { Table } from './table.js';
import type { GraphOptions } from './types.js';

function copyColumns(to: Columns, from: Columns, slots: Uint32Array): void {
  for (const [name, column] of from) to.set(name, { ...column });
  to.keep(slots);
  for (const { values } of to.values()) {
    eachValue(values, (value, slot) => typeof value === 'object' && (values[slot] = copyValue(value)));
  }
}

function copyRows(to: Table, from: Table, slots: Uint32Array): void {
  slots.forEach((slot, copy) => {
    to.serials[copy] = from.serials[slot];
    if (from.labels[slot] !== undefined) to.labels[copy] = from.labels[slot];
  });
  to.nextSerial = from.nextSerial;
  copyColumns(to.attributes, from.attributes, slots);
  copyColumns(to.looks, from.looks, slots);
  copyColumns(to.results, from.results, slots);
}

/** An independent copy without gaps or states. Given ascending slots, it holds those nodes and edges only. */
export function copyStore(
  from: Store,
  nodeSlots = from.nodes.liveSlots(),
  edgeSlots = from.edges.liveSlots(),
  options: GraphOptions = from.options,
): Store {
  const store = new Store(options);
  const { nodes, edges } = store;
  const copies = new Int32Array(from.nodes.length).fill(-1);
  nodes.reserve(nodeSlots.length);
  for (const slot of nodeSlots) copies[slot] = nodes.append(from.nodes.ids[slot]);
  nodeSlots.forEach((slot, copy) => {
    nodes.positions[2 * copy] = from.nodes.positions[2 * slot];
    nodes.positions[2 * copy + 1] = from.nodes.positions[2 * slot + 1];
    if (from.nodes.parents[slot] >= 0) store.setParent(copy, copies[from.nodes.parents[slot]]);
  });

  const { sources, targets, directed, weights, ownIds } = from.edges;
  const keptEdges = edgeSlots.filter((slot) => copies[sources[slot]] >= 0 && copies[targets[slot]] >= 0);
  edges.reserve(keptEdges.length);
  for (const slot of keptEdges) {
    const copy = edges.append(copies[sources[slot]], copies[targets[slot]], directed[slot] === 1, ownIds[slot]);
    edges.weights[copy] = weights[slot];
    if (from.edges.routes[slot]) edges.routes[copy] = from.edges.routes[slot];
  }

  copyRows(nodes, from.nodes, nodeSlots);
  copyRows(edges, from.edges, keptEdges);
  store.attributes = copyValue(from.attributes);
  store.grouping = from.grouping;
  store.presentation = from.presentation;
  store.version = from.version;
  for (const [key, record] of from.results) store.results.set(key, { ...record });
  return store;
}
