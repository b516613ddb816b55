// Reads a graph into the plain arrays that a built-in layout takes to its worker.
import { Snapshot } from '../model/network.js';
import type { NodeTable } from '../model/node-table.js';
import { modelOf, type ReadableGraph } from '../model/readable-graph.js';
import { requireSlot } from '../model/records.js';
import type { Shown } from '../model/shown.js';
import type { Store } from '../model/store.js';
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import type { LayoutOptions } from './layout.js';
import type { Problem } from './problem.js';
import { MOST_NODES_KEPT_CLEAR } from './units.js';

/** What the built-in layouts need of a graph besides its data: the styled size of each node, by slot. */
export interface StyledGraph extends ReadableGraph {
  readonly styleManager: { appearance(): { nodes: { size: ArrayLike<number> } } };
}

/** The slots of the groups, each after the one around it. */
export function groupsFromOutside({ length, parents, childCounts }: NodeTable): number[] {
  const groups = new Set<number>();
  for (let slot = 0; slot < length; slot++) {
    if (childCounts[slot] === 0) continue;
    const chain: number[] = [];
    for (let group = slot; group >= 0 && !groups.has(group); group = parents[group]) chain.push(group);
    for (const group of chain.reverse()) groups.add(group);
  }
  return [...groups];
}

/** Whether the filter leaves a node: it is shown, or folded into a group that is. */
function passes({ parents }: NodeTable, { nodes, foldedNodes }: Shown, slot: number): boolean {
  for (let at = parents[slot]; at >= 0; at = parents[at]) if (foldedNodes.has(at)) return true;
  return nodes[slot] === 1;
}

/** Leaves out the groups and, given `view`, what is hidden. A group's first member stands in for it at an edge's end. */
function snapshotOfMembers(store: Store, view?: Shown): { snapshot: Snapshot; standIns: Int32Array } {
  const { nodes, edges } = store;
  const standIns = new Int32Array(nodes.length).fill(-1);
  const members = new Uint8Array(nodes.length);
  for (let slot = 0; slot < nodes.length; slot++) {
    if (!nodes.alive[slot] || nodes.childCounts[slot] > 0 || (view && !passes(nodes, view, slot))) continue;
    members[slot] = 1;
    for (let at = slot; at >= 0 && standIns[at] < 0; at = nodes.parents[at]) standIns[at] = slot;
  }
  const hasGroups = nodes.childCounts.some(Boolean);
  const [sources, targets] = [edges.sources, edges.targets].map((ends) =>
    hasGroups ? ends.map((slot) => standIns[slot]) : ends,
  );
  const none = new Map<number, number>();
  // An edge whose end is folded away is never shown as itself, but it still pulls.
  const counts = (edge: number, { nodes: showsNode, edges: showsEdge }: Shown): boolean =>
    Boolean(members[sources[edge]] && members[targets[edge]]) &&
    (showsEdge[edge] === 1 || !showsNode[edges.sources[edge]] || !showsNode[edges.targets[edge]]);
  const kept = view ? edges.alive.map((isAlive, edge) => Number(isAlive && counts(edge, view))) : edges.alive;
  const shown = { nodes: members, edges: kept, sources, targets, mergedEdges: none, foldedNodes: none };
  return { snapshot: new Snapshot(store, shown), standIns };
}

/** An attribute of that name comes first, so that no data is out of reach. */
function valueReader({ store, slots }: Snapshot, by: string, place: string): (slot: number) => unknown {
  const { nodes, edges } = store;
  const column = nodes.attributes.get(by) ?? nodes.results.get(by) ?? nodes.results.get(`builtin:${by}`);
  if (column) return (slot) => column.values[slot];
  if (by === 'id') return (slot) => nodes.ids[slot];
  if (by === 'label') return (slot) => nodes.labelOf(slot);
  if (by === 'degree') {
    const degrees = new Uint32Array(nodes.length);
    for (const edge of slots.edge) {
      degrees[edges.sources[edge]]++;
      degrees[edges.targets[edge]]++;
    }
    return (slot) => degrees[slot];
  }
  const names = [...nodes.attributes.keys(), ...nodes.results.keys(), 'id', 'label', 'degree'];
  throw new GraphViewerError('invalid-options', `${place}: no node has "${by}". ${suggestName(by, names)}`);
}

/** Copies what a built-in layout needs out of the graph. */
export function readProblem(graph: StyledGraph, type: string, options: LayoutOptions): [Problem, Snapshot] {
  const { by, root, visibleOnly } = options;
  const { store, view } = modelOf(graph);
  const { nodes, edges } = store;
  const { snapshot, standIns } = snapshotOfMembers(store, visibleOnly ? view.shown() : undefined);
  const { nodeCount, edgeCount } = snapshot.network;
  const slots = snapshot.slots.node;

  const groups = groupsFromOutside(nodes);
  const groupIndices = new Map(groups.map((slot, index) => [slot, index]));
  const groupAround = (slot: number): number => (nodes.parents[slot] < 0 ? -1 : groupIndices.get(nodes.parents[slot])!);
  const styled = nodeCount <= MOST_NODES_KEPT_CLEAR ? graph.styleManager.appearance().nodes.size : undefined;
  const readValue = typeof by === 'string' ? valueReader(snapshot, by, `Layout "${type}"`) : undefined;

  const problem: Problem = {
    ...snapshot.network,
    weights: new Float64Array(edgeCount),
    positions: new Float64Array(2 * nodeCount),
    pinned: new Uint8Array(nodeCount),
    sizes: styled && Float32Array.from(slots, (slot) => styled[slot]),
    groupOf: new Int32Array(nodeCount),
    groupParents: Int32Array.from(groups, groupAround),
    values: readValue && Array.from(slots, readValue),
    root: root === undefined ? -1 : (snapshot.nodeIndices[standIns[requireSlot(store, 'node', root)]] ?? -1),
  };
  for (let edge = 0; edge < edgeCount; edge++) problem.weights[edge] = edges.weightOf(snapshot.slots.edge[edge]);
  slots.forEach((slot, node) => {
    problem.positions[2 * node] = nodes.positions[2 * slot];
    problem.positions[2 * node + 1] = nodes.positions[2 * slot + 1];
    problem.pinned[node] = Number(nodes.states.holds('pinned', slot) && nodes.isPlaced(slot));
    problem.groupOf[node] = groupAround(slot);
  });
  return [problem, snapshot];
}
