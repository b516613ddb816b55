// Best paths from one node: Dijkstra's method, A* with an estimate added to it, and the widest path with its sums
// turned into minima.
import type { KernelOptions } from '../pack.js';
import { Heap } from '../shared/heap.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { fail } from '../shared/references.js';
import { rowsOf } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';
import { signedTree } from './bellman-ford.js';
import type * as definitions from './definitions.js';
import { describeTree, emptyTree, type PathTree } from './tree.js';

type Route = KernelOptions<typeof definitions.dijkstra>;
type AStarOptions = KernelOptions<typeof definitions.astar>;

const USE_BELLMAN_FORD = ' Use bellman-ford or shortest-path.';

const plainTree = (net: WeightedNetwork, source: number): PathTree =>
  new DistanceSearch(rowsOf(net, 'out'), net.weighted).from(source);

export function dijkstra(net: WeightedNetwork, { source, target }: Route) {
  requireNonNegative(net, 'weight', USE_BELLMAN_FORD);
  return describeTree(net, plainTree(net, source), target, {});
}

export function bestTree(net: WeightedNetwork, source: number) {
  if (net.weights.some((weight) => weight < 0)) return { tree: signedTree(net, source), method: 'bellman-ford' };
  return { tree: plainTree(net, source), method: net.weighted ? 'dijkstra' : 'bfs' };
}

export function shortestPath(net: WeightedNetwork, { source, target }: Route) {
  const { tree, method } = bestTree(net, source);
  return describeTree(net, tree, target, { method });
}

const METRICS: Record<string, (dx: number, dy: number) => number> = {
  euclidean: Math.hypot,
  manhattan: (dx, dy) => Math.abs(dx) + Math.abs(dy),
  chebyshev: (dx, dy) => Math.max(Math.abs(dx), Math.abs(dy)),
};

function estimator(net: WeightedNetwork, { heuristic, target }: AStarOptions): (node: number) => number {
  if (typeof heuristic === 'function') return (node) => heuristic(node, target) || 0;
  const { metric, x, y } = heuristic;
  const placed = !x.some(Number.isNaN);
  if (metric === 'zero' || (metric === 'auto' && !placed)) return () => 0;
  if (!placed) fail('missing-positions', `The ${metric} heuristic needs an x and a y for every node.`);
  const measure = METRICS[metric] ?? METRICS.euclidean;
  const apart = (a: number, b: number): number => measure(x[a] - x[b], y[a] - y[b]);
  // Positions need not be in the units of the weights. At this scale no estimate is too high, so the path is shortest.
  let scale = Infinity;
  for (let edge = 0; edge < net.edgeCount; edge++) {
    const ratio = net.weights[edge] / apart(net.sources[edge], net.targets[edge]);
    if (ratio < scale) scale = ratio;
  }
  return scale < Infinity ? (node) => scale * apart(node, target) : () => 0;
}

export function astar(net: WeightedNetwork, options: AStarOptions) {
  requireNonNegative(net, 'weight', USE_BELLMAN_FORD);
  const { source, target } = options;
  const estimate = estimator(net, options);
  const { offsets, neighbors, edges, weights } = rowsOf(net, 'out');
  const { distances, via } = emptyTree(net);
  const expanded = emptyTree(net);
  const heap = new Heap();
  let explored = 0;
  distances[source] = 0;
  for (heap.push(0, source); heap.size > 0;) {
    const node = heap.pop();
    if (expanded.distances[node] === distances[node]) continue;
    if (expanded.distances[node] === Infinity) explored++;
    expanded.distances[node] = distances[node];
    expanded.via[node] = via[node];
    if (node === target) break;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      const neighbor = neighbors[entry];
      const distance = distances[node] + weights[entry];
      if (distance >= distances[neighbor]) continue;
      distances[neighbor] = distance;
      via[neighbor] = edges[entry];
      heap.push(distance + estimate(neighbor), neighbor);
    }
  }
  return describeTree(net, expanded, target, { explored });
}

export function widestPath(net: WeightedNetwork, { source, target }: Route) {
  const { offsets, neighbors, edges, weights } = rowsOf(net, 'out');
  // Widths are negated, so that less is better and Infinity is unreached, as with distances.
  const { distances: narrowness, via } = emptyTree(net);
  const heap = new Heap();
  narrowness[source] = -Infinity;
  for (heap.push(-Infinity, source); heap.size > 0;) {
    const node = heap.pop();
    if (heap.key > narrowness[node]) continue;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      const neighbor = neighbors[entry];
      const reached = Math.max(narrowness[node], -weights[entry]);
      if (reached >= narrowness[neighbor]) continue;
      narrowness[neighbor] = reached;
      via[neighbor] = edges[entry];
      heap.push(reached, neighbor);
    }
  }
  const width = target === undefined ? undefined : narrowness[target] < Infinity ? 0 - narrowness[target] : 0;
  const found = describeTree(net, { distances: narrowness, via }, target, { width, distance: width });
  return { ...found, nodes: found.nodes.map((value) => 0 - value) };
}
