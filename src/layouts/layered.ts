// Layers that make the edges flow one way: dagre, after Gansner, Koutsofios, North and Vo (1993).
import { graphlib, layout } from '@dagrejs/dagre';
import { buildAdjacency } from '../model/adjacency.js';
import type { Point } from '../model/types.js';
import { clearRadii } from './clearance.js';
import { componentsOf } from './components.js';
import { packLevels, type LevelOptions } from './levels.js';
import { refuseAbove } from './limits.js';
import type { Piece } from './packing.js';
import type { Problem, Steps } from './problem.js';
import { SPACING } from './units.js';

const MOST_NODES = 5000;
const MOST_EDGES = 7500;
/** dagre recurses once per layer. */
const MOST_LAYERS = 1000;
/** dagre's time grows with the layers that edges pass through. Past this many, the longest edges get no lane. */
const MOST_PASSAGES = 2500;
const MOST_EDGES_RANKED_BEST = 1500;
const MOST_EDGES_GIVEN_ROOM = 100;

/** The nodes in the order in which a depth-first search leaves them. Only an edge that closes a cycle leads forwards. */
function finishingOrder(problem: Problem): number[] {
  const { offsets, neighbors } = buildAdjacency({ ...problem, directed: problem.directed.map(() => 1) }, 'out');
  const next = offsets.slice();
  const isTarget = new Set(problem.targets);
  const starts = [...problem.pinned.keys()].sort((a, b) => Number(isTarget.has(a)) - Number(isTarget.has(b)));
  const seen = new Set<number>();
  const order: number[] = [];
  for (const start of starts) {
    const path = seen.has(start) ? [] : [start];
    while (path.length > 0) {
      const node = path[path.length - 1];
      seen.add(node);
      if (next[node] === offsets[node + 1]) order.push(path.pop()!);
      else if (!seen.has(neighbors[next[node]++])) path.push(neighbors[next[node] - 1]);
    }
  }
  return order;
}

/** The edges with cycles broken by turning some round, and each node's longest path down from there. */
function makeAcyclic(problem: Problem): { below: Set<number>[]; heights: Uint32Array } {
  const order = finishingOrder(problem);
  const places = new Uint32Array(problem.nodeCount);
  order.forEach((node, place) => (places[node] = place));
  const below = order.map(() => new Set<number>());
  problem.sources.forEach((source, edge) => {
    const target = problem.targets[edge];
    if (places[source] > places[target]) below[source].add(target);
    else if (source !== target) below[target].add(source);
  });
  const heights = new Uint32Array(problem.nodeCount);
  for (const node of order) for (const next of below[node]) heights[node] = Math.max(heights[node], heights[next] + 1);
  return { below, heights };
}

/** dagre bends a long edge around the nodes between its ends. Ours is straight, so they step aside, with those beyond. */
function clearWay(from: Point, to: Point, nodes: Point[]): void {
  for (const { x, y } of nodes) {
    const crossing = from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
    const lack = 0.75 * SPACING - Math.abs(x - crossing);
    if (y <= from.y || y >= to.y || lack <= 0) continue;
    const side = Math.sign(x - crossing) || 1;
    for (const node of nodes) if (node.y === y && side * (node.x - x) >= 0) node.x += side * lack;
  }
}

export function* layered(problem: Problem, options: LevelOptions): Steps {
  const { nodeCount, edgeCount } = problem;
  const fix = 'Use "tree" or "forceatlas2".';
  refuseAbove('layered', nodeCount, MOST_NODES, 'nodes', fix);
  refuseAbove('layered', edgeCount, MOST_EDGES, 'edges', fix);
  const { below, heights } = makeAcyclic(problem);
  refuseAbove('layered', heights.reduce((a, b) => Math.max(a, b)) + 1, MOST_LAYERS, 'layers', fix);
  const allRadii = clearRadii(problem);

  const pieces: Piece[] = [];
  let done = 0;
  for (const nodes of componentsOf(problem)) {
    const edges = nodes.flatMap((from) =>
      [...below[from]].map((to) => ({ from, to, span: heights[from] - heights[to] })),
    );
    let passages = 0;
    const isTree = edges.length < nodes.length;
    const spans = edges.map(({ span }) => span).sort((a, b) => a - b);
    const tooLong = (isTree ? undefined : spans.find((span) => (passages += span - 1) > MOST_PASSAGES)) ?? Infinity;
    // Ranking by longest path needs only the shortest edges, and the others then still point the right way.
    const isLarge = edges.length > MOST_EDGES_RANKED_BEST;
    const ranker =
      tooLong < Infinity || (isLarge && !isTree) ? 'longest-path' : isLarge ? 'tight-tree' : 'network-simplex';
    const graph = new graphlib.Graph().setGraph({ nodesep: 0, edgesep: 8, ranksep: 1, ranker });
    const radii = nodes.map((node) => allRadii[node]);
    const boxes = radii.map((radius) => ({
      x: 0,
      y: 0,
      width: options.spacing ?? Math.max(1.25 * SPACING, 2 * radius),
      height: 0,
    }));
    nodes.forEach((node, index) => graph.setNode(`n${node}`, boxes[index]));
    for (const { from, to, span } of edges) if (span < tooLong) graph.setEdge(`n${from}`, `n${to}`, {});
    if (nodes.length > 1) layout(graph);
    const boxOf = (node: number): Point => boxes[nodes.indexOf(node)];
    if (edges.length <= MOST_EDGES_GIVEN_ROOM)
      for (const { from, to } of edges) clearWay(boxOf(from), boxOf(to), boxes);

    // dagre puts the later of two children first.
    pieces.push({ nodes, positions: new Float64Array(boxes.flatMap(({ x, y }) => [-x, Math.round(y)])), radii });
    yield { fraction: (done += nodes.length) / nodeCount };
  }
  return packLevels(problem, pieces, options);
}
