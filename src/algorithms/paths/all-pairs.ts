// Between every two nodes: distances by Floyd and Warshall's method, and reach by a search from each.
import type { KernelOptions } from '../pack.js';
import { greatest, range } from '../shared/arrays.js';
import { otherEnd, requireAtMost, type WeightedNetwork } from '../shared/kernel.js';
import { byNode, nodeIds } from '../shared/references.js';
import { rowsOf, simpleRows } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';
import { signedTree } from './bellman-ford.js';
import type * as definitions from './definitions.js';
import { describeTree, emptyTree, requireSourceForTarget } from './tree.js';

/** The tables then have four million entries each, and the method takes eight billion steps. */
const MOST_NODES_FOR_DISTANCES = 2000;
/** The lists may then hold 25 million ids. */
const MOST_NODES_FOR_CLOSURE = 5000;

export function floydWarshall(net: WeightedNetwork, options: KernelOptions<typeof definitions.floydWarshall>) {
  requireSourceForTarget(options);
  requireAtMost(net, MOST_NODES_FOR_DISTANCES);
  // This names a negative cycle, which the matrix could only detect.
  signedTree(net, undefined);
  const { nodeCount } = net;
  const { offsets, neighbors, edges, weights } = simpleRows(net, 'out');
  const trees = Array.from(range(nodeCount), (node) => {
    const tree = emptyTree(net);
    tree.distances[node] = 0;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      tree.distances[neighbors[entry]] = weights[entry];
      tree.via[neighbors[entry]] = edges[entry];
    }
    return tree;
  });
  trees.forEach(({ distances: onward, via: onwardVia }, middle) => {
    net.progress(middle / nodeCount);
    trees.forEach(({ distances, via }, from) => {
      const toMiddle = distances[middle];
      if (toMiddle === Infinity) return;
      for (let to = 0; to < nodeCount; to++) {
        const distance = toMiddle + onward[to];
        // The margin keeps a cycle that rounds to just under nothing out of the paths.
        if (!(distance < distances[to]) || to === from) continue;
        if (distances[to] - distance <= 1e-14 * (Math.abs(toMiddle) + Math.abs(onward[to]))) continue;
        distances[to] = distance;
        via[to] = onwardVia[to];
      }
    });
  });

  const rows = trees.map(({ distances }) => distances.map((distance) => (distance < Infinity ? distance : NaN)));
  const lastSteps = trees.map(({ via }) => via.map((edge, node) => (edge < 0 ? -1 : otherEnd(net, edge, node))));
  const tables = {
    distances: byNode(rows.map((row) => byNode(row))),
    previous: byNode(lastSteps.map((row) => byNode(nodeIds(row)))),
  };
  const { source, target } = options;
  const found = describeTree(net, source === undefined ? emptyTree(net) : trees[source], target, tables);
  return source === undefined ? { ...found, nodes: Float64Array.from(rows, (row) => greatest(row)) } : found;
}

export function transitiveClosure(
  net: WeightedNetwork,
  { reflexive }: KernelOptions<typeof definitions.transitiveClosure>,
) {
  requireAtMost(net, MOST_NODES_FOR_CLOSURE);
  const search = new DistanceSearch(rowsOf(net, 'out'), false);
  const incoming = rowsOf(net, 'in');
  const reached = Array.from(range(net.nodeCount), (node) => {
    net.progress(node / net.nodeCount);
    const { order, count, distances, via } = search.from(node);
    // Going back along the undirected edge that led away is no cycle.
    const leadsBack = (edge: number): boolean => {
      const other = otherEnd(net, edge, node);
      return distances[other] < Infinity && via[other] !== edge;
    };
    const arrivals = incoming.edges.subarray(incoming.offsets[node], incoming.offsets[node + 1]);
    const reachesItself = reflexive || arrivals.some(leadsBack);
    return order.slice(reachesItself ? 0 : 1, count).sort();
  });
  const nodes = Float64Array.from(reached, ({ length }) => length);
  return { nodes, summary: { count: nodes.reduce((a, b) => a + b, 0), reachable: byNode(reached.map(nodeIds)) } };
}
