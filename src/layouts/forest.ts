// The spanning trees that the tree and the radial layout place.
import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import { buildAdjacency, type Adjacency } from '../model/adjacency.js';
import { clearRadii } from './clearance.js';
import { componentsOf } from './components.js';
import { refuseAbove } from './limits.js';
import { groupedOrder } from './ordering.js';
import type { Piece } from './packing.js';
import type { Problem } from './problem.js';

/** d3-hierarchy keeps an object for each node, and more would run a tab out of memory. */
const MOST_NODES = 250_000;

/** Its data is the node's index. */
export type Branch = HierarchyNode<number>;

/** A breadth-first spanning tree, root first. It is linked by hand, as `hierarchy` takes quadratic time on a long path. */
function spanningTree(root: number, { offsets, neighbors }: Adjacency): Branch[] {
  const branches = [hierarchy(root)];
  const reached = new Set([root]);
  for (const parent of branches) {
    for (const node of neighbors.subarray(offsets[parent.data], offsets[parent.data + 1])) {
      if (reached.has(node)) continue;
      reached.add(node);
      const child = Object.assign(hierarchy(node), { parent, depth: parent.depth + 1 });
      (parent.children ??= []).push(child);
      branches.push(child);
    }
  }
  return branches;
}

/** Halfway along a longest path, found by going as far as possible twice. */
function centreOf(start: number, adjacency: Adjacency): number {
  const end = spanningTree(spanningTree(start, adjacency).at(-1)!.data, adjacency).at(-1)!;
  return end.ancestors()[end.depth >> 1].data;
}

/** Puts each node's neighbours in one run for each group, and so its children too. */
function sortByGroup(problem: Problem, { offsets, neighbors }: Adjacency): void {
  const places = new Uint32Array(problem.nodeCount);
  groupedOrder(problem).forEach((node, place) => (places[node] = place));
  places.forEach((_, node) =>
    neighbors.subarray(offsets[node], offsets[node + 1]).sort((a, b) => places[a] - places[b]),
  );
}

/** Takes a spanning tree of each component, and has `place` give the positions of its branches. */
export function layOutForest(
  type: string,
  problem: Problem,
  place: (branches: Branch[], radii: Float64Array) => Float64Array,
): Piece[] {
  const { nodeCount, sources, targets, directed } = problem;
  refuseAbove(type, nodeCount, MOST_NODES, 'nodes', 'Use "forceatlas2".');
  const adjacency = buildAdjacency(problem, 'both');
  if (problem.groupParents.length > 0) sortByGroup(problem, adjacency);
  const radii = clearRadii(problem);
  const [isSource, isTarget, sendsArrow] = [0, 1, 2].map(() => new Uint8Array(nodeCount));
  sources.forEach((source, edge) => {
    if (source !== targets[edge]) isSource[source] = isTarget[targets[edge]] = 1;
    sendsArrow[source] |= directed[edge];
  });

  const rootOf = (nodes: number[]): number => {
    if (nodes.includes(problem.root)) return problem.root;
    // Even undirected data mostly writes a tree's edges all from parent to child, or all the other way.
    const [tops, bottoms] = [isTarget, isSource].map((isEnd) => nodes.filter((node) => !isEnd[node]));
    if (tops.length === 1) return tops[0];
    if (bottoms.length === 1) return bottoms[0];
    return tops.find((node) => sendsArrow[node]) ?? centreOf(nodes[0], adjacency);
  };
  return componentsOf(problem).map((component) => {
    const branches = spanningTree(rootOf(component), adjacency);
    const nodes = branches.map(({ data }) => data);
    return { nodes, positions: place(branches, radii), radii: nodes.map((node) => radii[node]) };
  });
}
