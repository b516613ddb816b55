// Spanning forests: Kruskal's by sorting and union-find, and Prim's with a heap of the edges that leave the tree.
import type { KernelOptions } from '../pack.js';
import { marks, range } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import { Heap } from '../shared/heap.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgeIds } from '../shared/references.js';
import { rowsOf } from '../shared/rows.js';
import type * as definitions from './definitions.js';

function describeForest(net: WeightedNetwork, chosen: Int32Array) {
  const weight = chosen.reduce((total, edge) => total + net.weights[edge], 0);
  const summary = { weight, trees: net.nodeCount - chosen.length, edges: edgeIds(chosen) };
  return { edges: marks(net.edgeCount, chosen), summary };
}

export function kruskal(net: WeightedNetwork, { maximum }: KernelOptions<typeof definitions.kruskal>) {
  const { sources, targets, weights } = net;
  const sign = maximum ? -1 : 1;
  const order = range(net.edgeCount);
  if (net.weighted) order.sort((a, b) => sign * (weights[a] - weights[b]) || a - b);
  const trees = new DisjointSets(net.nodeCount);
  const chosen = order.filter((edge) => trees.join(sources[edge], targets[edge]));
  return describeForest(net, chosen);
}

export function prim(net: WeightedNetwork, { source = 0, maximum }: KernelOptions<typeof definitions.prim>) {
  const { offsets, neighbors, edges, weights } = rowsOf(net, 'both');
  const sign = maximum ? -1 : 1;
  const inTree = new Uint8Array(net.nodeCount);
  const heap = new Heap();
  const chosen: number[] = [];
  const add = (node: number): void => {
    inTree[node] = 1;
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      if (!inTree[neighbors[entry]]) heap.push(sign * weights[entry], entry);
    }
  };
  for (let step = 0; step < net.nodeCount; step++) {
    const root = (source + step) % net.nodeCount;
    if (!inTree[root]) add(root);
    while (heap.size > 0) {
      const entry = heap.pop();
      if (inTree[neighbors[entry]]) continue;
      chosen.push(edges[entry]);
      add(neighbors[entry]);
    }
  }
  return describeForest(net, Int32Array.from(chosen));
}
