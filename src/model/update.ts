// Makes one store's data equal to another's, by the fewest changes: the work of `load` in update mode.
import { isSameValue } from '../support/values.js';
import { generatedEdgeId } from './edge-table.js';
import { regroupAfterUpdate, survivingGroups } from './grouping.js';
import { pairEdges } from './pair-edges.js';
import type { Store } from './store.js';
import type { ItemKind } from './types.js';

/** For each slot of the new data, the slot of the same element in the graph, or -1. */
type Pairs = Int32Array;

const countNew = (pairs: Pairs): number => pairs.reduce((count, slot) => count + Number(slot < 0), 0);

function pairNodes({ nodes }: Store, from: Store): Pairs {
  const { ids, alive, length } = from.nodes;
  const pairs = new Int32Array(length).fill(-1);
  // New data mostly keeps the old order, which spares most look-ups.
  for (let row = 0, next = 0; row < length; row++) {
    if (!alive[row]) continue;
    pairs[row] = nodes.alive[next] && nodes.ids[next] === ids[row] ? next : nodes.slotOf(ids[row]);
    if (pairs[row] >= 0) next = pairs[row] + 1;
  }
  return pairs;
}

/** The live slots that no pair names. */
function leavers(store: Store, kind: ItemKind, pairs: Pairs): Uint32Array {
  const table = store.table(kind);
  const stays = new Uint8Array(table.length);
  for (const slot of pairs) if (slot >= 0) stays[slot] = 1;
  return table.liveSlots().filter((slot) => !stays[slot]);
}

function updateNodes(to: Store, from: Store, pairs: Pairs): void {
  const { ids, parents, positions } = from.nodes;
  const rows = from.nodes.liveSlots();
  for (const row of rows) if (pairs[row] < 0) pairs[row] = to.addNode(ids[row]);
  const parentOf = (row: number): number => (parents[row] < 0 ? -1 : pairs[parents[row]]);
  // Ungrouping first rules out a passing cycle.
  const regrouped = rows.filter((row) => to.nodes.parents[pairs[row]] !== parentOf(row));
  for (const row of regrouped) to.setParent(pairs[row], -1);
  for (const row of regrouped) to.setParent(pairs[row], parentOf(row));
  for (const row of rows) {
    const [slot, x, y] = [pairs[row], positions[2 * row], positions[2 * row + 1]];
    const isThere = to.nodes.positions[2 * slot] === x && to.nodes.positions[2 * slot + 1] === y;
    if (from.nodes.isPlaced(row) && !isThere) to.moveNode(slot, x, y);
  }
}

/** The graph's rules are not asked: the new data keeps them, though a state on the way there may not. */
function updateEdges(to: Store, from: Store, pairs: Pairs, nodePairs: Pairs): void {
  const { edges } = to;
  const { sources, targets, directed, weights, ownIds } = from.edges;
  for (const row of from.edges.liveSlots()) {
    const [source, target] = [nodePairs[sources[row]], nodePairs[targets[row]]];
    let slot = pairs[row];
    if (slot < 0) {
      // A generated id must not be one that a later row brings as its own.
      while (ownIds.length > 0 && from.edges.slotOfGivenId(generatedEdgeId(edges.nextSerial)) >= 0) edges.nextSerial++;
      slot = pairs[row] = edges.append(source, target, directed[row] === 1, ownIds[row]);
      to.touch('edge', slot, true);
    } else if (
      edges.sources[slot] !== source ||
      edges.targets[slot] !== target ||
      edges.directed[slot] !== directed[row]
    ) {
      to.setEnds(slot, source, target, directed[row] === 1);
    }
    if (from.edges.routes[row]) to.setRoute(slot, from.edges.routes[row]);
    if (Object.is(edges.weights[slot], weights[row])) continue;
    edges.weights[slot] = weights[row];
    to.touch('edge', slot);
  }
}

/** Labels, attributes and looks become those of the new data. Results do only where it brings some. */
function updateValues(to: Store, from: Store, kind: ItemKind, pairs: Pairs): void {
  const [table, given] = [to.table(kind), from.table(kind)];
  const updateColumn = (values: unknown[], fresh: readonly unknown[]): void => {
    for (let row = 0; row < pairs.length; row++) {
      const slot = pairs[row];
      if (slot < 0 || values[slot] === fresh[row] || isSameValue(values[slot], fresh[row])) continue;
      values[slot] = fresh[row];
      to.touch(kind, slot);
    }
  };
  updateColumn(table.labels, given.labels);
  for (const set of ['attributes', 'looks', 'results'] as const) {
    for (const [name, { values, type, description }] of given[set]) {
      updateColumn(Object.assign(table[set].ensure(name), { type, description }).values, values);
    }
    for (const name of set === 'results' ? [] : table[set].keys()) {
      if (given[set].has(name)) continue;
      table[set].delete(name);
      to.touchAll(kind);
    }
  }
}

/**
 * Elements that both have keep their slots, and with them their states and results, and their positions where `from`
 * gives none. `from` must keep the rules of `to`, and gives up its values. It all happens in one task, and the large
 * allocations come before the first change.
 */
export function updateStore(to: Store, from: Store): void {
  const nodePairs = pairNodes(to, from);
  const edgePairs = pairEdges(to.edges, from.edges, nodePairs);
  const spared = survivingGroups(to, from);
  const leavingNodes = leavers(to, 'node', nodePairs).filter((slot) => !spared.has(to.nodes.ids[slot]));
  const leavingEdges = leavers(to, 'edge', edgePairs);
  to.nodes.makeRoom(countNew(nodePairs));
  to.edges.makeRoom(countNew(edgePairs));

  to.note((changes) => (changes.updated = true));
  for (const slot of leavingEdges) to.removeEdge(slot);
  for (const slot of leavingNodes) to.setParent(slot, -1);
  updateNodes(to, from, nodePairs);
  updateEdges(to, from, edgePairs, nodePairs);
  // Last, as a node takes its edges with it, and some of those have only now got other ends.
  for (const slot of leavingNodes) to.removeNode(slot);
  updateValues(to, from, 'node', nodePairs);
  updateValues(to, from, 'edge', edgePairs);
  regroupAfterUpdate(to, from);
  to.attributes = from.attributes;
  to.presentation = from.presentation;
  for (const [key, record] of from.results) {
    to.results.set(key, { ...record, version: record.version < 0 ? -1 : to.version });
    to.note((changes) => changes.results.add(key));
  }
}
