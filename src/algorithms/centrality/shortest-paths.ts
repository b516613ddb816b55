// The centralities that search from every node.
import { permutation, seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { range } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { rowsOf, simpleRows } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';
import { sumShare, type Share } from '../shared/shares.js';
import { PathCounter } from './path-counter.js';
import type * as definitions from './definitions.js';

type Options = KernelOptions<typeof definitions.edgeBetweenness> & Share;

function sumPaths(net: WeightedNetwork, options: Options, counted: 'nodes' | 'endpoints' | 'edges') {
  requireNonNegative(net);
  const { nodeCount, progress } = net;
  const items = Math.min(options.k ?? nodeCount, nodeCount);
  const sources = items < nodeCount ? permutation(nodeCount, seededRandom(options.seed)) : range(nodeCount);
  const pairs = (nodeCount - 1) * (counted === 'nodes' ? nodeCount - 2 : nodeCount);
  const divisor = options.normalized ? Math.max(1, pairs) : net.isDirected ? 1 : 2;
  const counter = new PathCounter(simpleRows(net, 'out'), net.weighted);
  const length = counted === 'edges' ? net.edgeCount : nodeCount;
  const work = { items, length, scale: nodeCount / items / divisor, progress };
  const summary = { sources: items, sampled: items < nodeCount };
  const finish = counted === 'edges' ? shareAmongParallels(net) : undefined;
  const add = (item: number, totals: Float64Array): void => counter.add(sources[item], totals, counted);
  return { totals: sumShare(options, work, add, finish), summary };
}

/** Paths are counted on one of the lightest parallel edges. This spreads its total evenly over them all. */
function shareAmongParallels(net: WeightedNetwork): ((totals: Float64Array) => Float64Array) | undefined {
  const all = rowsOf(net, 'out');
  const simple = simpleRows(net, 'out');
  if (all.edges.length === simple.edges.length) return undefined;
  const keptEntry = new Int32Array(net.nodeCount);
  const owners = range(net.edgeCount);
  const counts = new Float64Array(net.edgeCount).fill(1);
  for (let node = 0; node < net.nodeCount; node++) {
    for (let entry = simple.offsets[node]; entry < simple.offsets[node + 1]; entry++) {
      keptEntry[simple.neighbors[entry]] = entry;
    }
    for (let entry = all.offsets[node]; entry < all.offsets[node + 1]; entry++) {
      const edge = all.edges[entry];
      const kept = keptEntry[all.neighbors[entry]];
      const owner = simple.edges[kept];
      const isTwin = all.neighbors[entry] !== node && all.weights[entry] === simple.weights[kept];
      if (!isTwin || owner === edge || owners[edge] !== edge || net.directed[owner] !== net.directed[edge]) continue;
      owners[edge] = owner;
      counts[owner]++;
    }
  }
  return (totals) => {
    const pooled = new Float64Array(totals.length);
    totals.forEach((total, edge) => (pooled[owners[edge]] += total));
    return totals.map((_, edge) => pooled[owners[edge]] / counts[owners[edge]]);
  };
}

export function betweenness(net: WeightedNetwork, options: KernelOptions<typeof definitions.betweenness>) {
  const { totals, summary } = sumPaths(net, options, options.endpoints ? 'endpoints' : 'nodes');
  return { nodes: totals, summary };
}

export function edgeBetweenness(net: WeightedNetwork, options: Options) {
  const { totals, summary } = sumPaths(net, options, 'edges');
  return { edges: totals, summary };
}

export function closeness(net: WeightedNetwork, options: KernelOptions<typeof definitions.closeness> & Share) {
  requireNonNegative(net);
  const { nodeCount, progress } = net;
  const search = new DistanceSearch(rowsOf(net, 'in'), net.weighted);
  const nodes = sumShare(options, { items: nodeCount, length: nodeCount, scale: 1, progress }, (node, results) => {
    const { count, order, distances } = search.from(node);
    let total = 0;
    for (let i = 1; i < count; i++) total += distances[order[i]];
    if (total > 0) results[node] = ((count - 1) / total) * (options.normalized ? (count - 1) / (nodeCount - 1) : 1);
  });
  return { nodes, summary: {} };
}
