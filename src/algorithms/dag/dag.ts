// Orders, paths and ancestors in a directed acyclic graph. Each is one pass in topological order.
import type { KernelOptions } from '../pack.js';
import { describeTree, emptyTree, type PathTree } from '../paths/tree.js';
import { indicesWhere, isTie, marks } from '../shared/arrays.js';
import { describeEdge, type WeightedNetwork } from '../shared/kernel.js';
import { fail, groups, nodeIds } from '../shared/references.js';
import { rowsOf } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';
import { cycleBehind } from '../shared/walks.js';
import type * as definitions from './definitions.js';

/** Kahn's algorithm, a generation at a time. It throws unless the graph is directed and acyclic. */
function sort(net: WeightedNetwork) {
  const { nodeCount, sources, targets } = net;
  const undirected = net.directed.indexOf(0);
  if (undirected >= 0) {
    const message =
      'This algorithm needs a directed graph without a cycle, but the edge {edge} from {source} to {target}';
    const advice = 'Pass directed: true to read every edge from source to target.';
    fail('undirected-edge', `${message} is undirected. ${advice}`, describeEdge(net, undirected));
  }
  const rows = rowsOf(net, 'out');
  const waiting = new Int32Array(nodeCount);
  for (const target of targets) waiting[target]++;
  const order = Array.from(indicesWhere(nodeCount, (node) => waiting[node] === 0));
  const generations = new Int32Array(nodeCount);
  for (const node of order) {
    for (let entry = rows.offsets[node]; entry < rows.offsets[node + 1]; entry++) {
      const next = rows.neighbors[entry];
      generations[next] = generations[node] + 1;
      if (--waiting[next] === 0) order.push(next);
    }
  }
  if (order.length === nodeCount) return { rows, order, generations };

  // Every node that is left waits for another that is left.
  const via = new Int32Array(nodeCount);
  sources.forEach((source, edge) => waiting[source] > 0 && (via[targets[edge]] = edge));
  const cycle = cycleBehind(net, via, waiting.findIndex(Boolean));
  const message = 'This algorithm needs an acyclic graph, but there is the cycle {cycle}.';
  return fail('cycle', message, { cycle: nodeIds(cycle.nodes) });
}

export function topologicalSort(net: WeightedNetwork) {
  const { order } = sort(net);
  const places = new Int32Array(net.nodeCount);
  order.forEach((node, place) => (places[node] = place));
  return { nodes: places, summary: { order: nodeIds(order) } };
}

export function topologicalGenerations(net: WeightedNetwork) {
  const { order, generations } = sort(net);
  const count = order.length > 0 ? generations[order[order.length - 1]] + 1 : 0;
  return { nodes: generations, summary: { count, generations: groups(generations) } };
}

/** The lightest paths when each weight is multiplied by `sign`. Without a source, a path may start anywhere. */
function sweep(net: WeightedNetwork, source: number | undefined, sign: number): PathTree & { order: number[] } {
  const { rows, order } = sort(net);
  const { distances, via } = emptyTree(net);
  if (source === undefined) distances.fill(0);
  else distances[source] = 0;
  for (const node of order) {
    if (distances[node] === Infinity) continue;
    for (let entry = rows.offsets[node]; entry < rows.offsets[node + 1]; entry++) {
      const next = rows.neighbors[entry];
      const distance = distances[node] + sign * rows.weights[entry];
      // A tie goes to the edge that came first, and a step of no weight belongs to the path.
      const isFirst = via[next] < 0 || rows.edges[entry] < via[next];
      if (isTie(distance, distances[next]) ? isFirst : distance < distances[next])
        [distances[next], via[next]] = [distance, rows.edges[entry]];
    }
  }
  return { distances, via, order };
}

export function dagShortestPath(
  net: WeightedNetwork,
  { source, target }: KernelOptions<typeof definitions.dagShortestPath>,
) {
  return describeTree(net, sweep(net, source, 1), target, {});
}

export function longestPath(net: WeightedNetwork, { source, target }: KernelOptions<typeof definitions.longestPath>) {
  const { distances: negated, via, order } = sweep(net, source, -1);
  const distances = negated.map((distance) => (distance < Infinity ? 0 - distance : Infinity));
  const isFarther = (a: number, b: number): boolean => negated[a] < negated[b] && !isTie(negated[a], negated[b]);
  const farthest = order.reduce((best, node) => (isFarther(node, best) ? node : best), order[0]);
  const found = describeTree(net, { distances, via }, net.nodeCount > 0 ? (target ?? farthest) : undefined, {});
  if (net.nodeCount === 0) Object.assign(found.summary, { path: [], edges: [], distance: 0 });
  return found;
}

export function lowestCommonAncestors(
  net: WeightedNetwork,
  options: KernelOptions<typeof definitions.lowestCommonAncestors>,
) {
  sort(net);
  const rows = rowsOf(net, 'in');
  const [a, b] = [options.source, options.target].map((node) => new DistanceSearch(rows, false).from(node).distances);
  const isCommon = (node: number): boolean => a[node] + b[node] < Infinity;
  const lowest = marks(net.nodeCount, indicesWhere(net.nodeCount, isCommon));
  net.targets.forEach((target, edge) => isCommon(target) && (lowest[net.sources[edge]] = 0));
  const ancestors = indicesWhere(net.nodeCount, (node) => lowest[node]);
  return {
    nodes: lowest,
    marked: marks(net.nodeCount, ancestors, [options.source, options.target]),
    summary: { ancestors: nodeIds(ancestors) },
  };
}
