// Reads a graph into the plain arrays that a built-in layout takes to its worker.
import { fold } from '../model/folding.js';
import { Snapshot } from '../model/network.js';
import type { NodeTable } from '../model/node-table.js';
import { modelOf, type ReadableGraph } from '../model/readable-graph.js';
import { requireSlot } from '../model/records.js';
import type { Shown } from '../model/shown.js';
import type { Store } from '../model/store.js';
import type { Appearance } from '../styles/looks.js';
import { GraphViewerError } from '../support/errors.js';
import { suggestName } from '../support/nearest-name.js';
import type { LayoutOptions } from './layout.js';
import type { Problem } from './problem.js';
import { readFlow } from './read-flow.js';
import { MOST_NODES_KEPT_CLEAR, MOST_NODES_MEASURED, REFLOWING_LAYOUTS } from './units.js';

/** What the built-in layouts need of a graph besides its data: its styles, and whether an element shows it. */
export interface StyledGraph extends ReadableGraph {
  readonly styleManager: { appearance(): Appearance };
  readonly layout: { readonly automatic: boolean };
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

/** The graph with its folds closed, and nothing filtered out. */
function foldedView(store: Store): Shown {
  const [{ nodes, edges }, none] = [store, new Map<number, number>()];
  const { sources, targets } = edges;
  return fold(store, {
    nodes: nodes.alive,
    edges: edges.alive,
    sources,
    targets,
    mergedEdges: none,
    foldedNodes: none,
  });
}

/**
 * Leaves out the open groups and, given `view`, what it hides. With `closesFolds`, a collapsed node counts for all that
 * it hides. A group's first member stands in for it at an edge's end.
 */
function snapshotOfMembers(store: Store, view: Shown | undefined, closesFolds: boolean) {
  const { nodes, edges } = store;
  const folds = closesFolds ? (view ?? foldedView(store)) : undefined;
  const isMember = (slot: number): unknown =>
    folds
      ? folds.nodes[slot] && (nodes.childCounts[slot] === 0 || folds.foldedNodes.has(slot))
      : nodes.alive[slot] && nodes.childCounts[slot] === 0 && (!view || passes(nodes, view, slot));
  const ends = folds ?? edges;
  const standIns = new Int32Array(nodes.length).fill(-1);
  const members = new Uint8Array(nodes.length);
  for (let slot = 0; slot < nodes.length; slot++) {
    if (!isMember(slot)) continue;
    members[slot] = 1;
    for (let at = slot; at >= 0 && standIns[at] < 0; at = nodes.parents[at]) standIns[at] = slot;
  }
  const hasGroups = nodes.childCounts.some(Boolean);
  const [sources, targets] = [ends.sources, ends.targets].map((slots) =>
    hasGroups ? slots.map((slot) => standIns[slot]) : slots,
  );
  const none = new Map<number, number>();
  // An edge whose end is folded away is never shown as itself, but it still pulls.
  const counts = (edge: number, { nodes: showsNode, edges: showsEdge }: Shown): boolean =>
    Boolean(members[sources[edge]] && members[targets[edge]]) &&
    (showsEdge[edge] === 1 || !showsNode[edges.sources[edge]] || !showsNode[edges.targets[edge]]);
  const kept = folds
    ? folds.edges.map((isShown, edge) => isShown && members[sources[edge]] && members[targets[edge]])
    : view
      ? edges.alive.map((isAlive, edge) => Number(isAlive && counts(edge, view)))
      : edges.alive;
  const foldedNodes = folds?.foldedNodes ?? none;
  const shown = { nodes: members, edges: kept, sources, targets, mergedEdges: none, foldedNodes };
  return { snapshot: new Snapshot(store, shown), standIns, ends };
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

/** Whether that layout leaves no room for what is folded away. Only an element lays out again when a fold opens. */
export function closesFolds(graph: StyledGraph, type: string): boolean {
  return (
    REFLOWING_LAYOUTS.includes(type) && graph.layout.automatic && modelOf(graph).store.nodes.states.has('collapsed')
  );
}

function readBoxes({ boxes }: Appearance, slots: Uint32Array): Float64Array | undefined {
  const sizes = new Float64Array(boxes.size > 0 ? 2 * slots.length : 0);
  for (let node = 0; 2 * node < sizes.length; node++) {
    const box = boxes.get(slots[node]);
    if (box) sizes.set([box.width, box.height], 2 * node);
  }
  return sizes.some(Boolean) ? sizes : undefined;
}

/** Copies what a built-in layout needs out of the graph. */
export function readProblem(graph: StyledGraph, type: string, options: LayoutOptions): [Problem, Snapshot] {
  const { by, root, visibleOnly } = options;
  const { store, view } = modelOf(graph);
  const { nodes, edges } = store;
  const { snapshot, standIns, ends } = snapshotOfMembers(
    store,
    visibleOnly ? view.shown() : undefined,
    closesFolds(graph, type),
  );
  const { nodeCount, edgeCount } = snapshot.network;
  const slots = snapshot.slots.node;

  const groups = groupsFromOutside(nodes).filter((slot) => standIns[slot] >= 0 && standIns[slot] !== slot);
  const groupIndices = new Map(groups.map((slot, index) => [slot, index]));
  const groupAround = (slot: number): number => (nodes.parents[slot] < 0 ? -1 : groupIndices.get(nodes.parents[slot])!);
  const appearance = nodeCount <= MOST_NODES_MEASURED ? graph.styleManager.appearance() : undefined;
  const styled = nodeCount <= MOST_NODES_KEPT_CLEAR ? appearance?.nodes.size : undefined;
  const readValue = typeof by === 'string' ? valueReader(snapshot, by, `Layout "${type}"`) : undefined;

  const problem: Problem = {
    ...snapshot.network,
    weights: new Float64Array(edgeCount),
    positions: new Float64Array(2 * nodeCount),
    pinned: new Uint8Array(nodeCount),
    sizes: styled && Float32Array.from(slots, (slot) => styled[slot]),
    boxes: appearance && readBoxes(appearance, slots),
    flow: appearance && /^(tree|layered)$/.test(type) ? readFlow(snapshot, ends, groupIndices, appearance) : undefined,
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
