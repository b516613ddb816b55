// Turns a list of merges into a dendrogram and a partition.
import { range, TIE } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { communities, modularityWeights } from '../shared/partition.js';
import { nodeIds, records } from '../shared/references.js';
import { rowsOf } from '../shared/rows.js';

/** Joins the clusters that hold these two nodes. */
export interface Merge {
  a: number;
  b: number;
  height: number;
}

/** How many of the merges give the highest modularity. */
function bestMergeCount(net: WeightedNetwork, merges: readonly Merge[]): number {
  const { weights, outs, ins, total } = modularityWeights(net);
  const { offsets, neighbors, edges } = rowsOf(net, 'both');
  const labels = range(net.nodeCount);
  const members = Array.from(labels, (node) => [node]);
  let [gain, bestGain, best] = [0, 0, 0];
  merges.forEach(({ a, b }, step) => {
    const [small, large] = [labels[a], labels[b]].sort((p, q) => members[p].length - members[q].length);
    gain -= (outs[small] / total) * ins[large] + (ins[small] / total) * outs[large];
    for (const node of members[small]) {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        if (labels[neighbors[entry]] === large) gain += weights[edges[entry]];
      }
    }
    for (const node of members[small].splice(0)) members[(labels[node] = large)].push(node);
    outs[large] += outs[small];
    ins[large] += ins[small];
    if (gain > bestGain + TIE * total) [bestGain, best] = [gain, step + 1];
  });
  return best;
}

/**
 * Cuts merges that are in order: at `k` clusters, or after `mergeCount` merges, whichever comes first; given neither,
 * where modularity is highest. In the dendrogram, leaves are 0 to n - 1 and merge `i` is n + i.
 */
export function cutDendrogram(
  net: WeightedNetwork,
  merges: readonly Merge[],
  k: number | undefined,
  mergeCount: number | undefined,
) {
  const { nodeCount } = net;
  const wanted = Math.min(mergeCount ?? Infinity, k === undefined ? Infinity : Math.max(0, nodeCount - k));
  const taken = wanted < Infinity ? wanted : bestMergeCount(net, merges);
  const cut = new DisjointSets(nodeCount);
  const whole = new DisjointSets(nodeCount);
  const numbers = range(nodeCount);
  const sizes = new Int32Array(nodeCount).fill(1);
  const [left, right, size]: number[][] = [[], [], []];
  merges.forEach(({ a, b }, step) => {
    if (step < taken) cut.join(a, b);
    const [kept, absorbed] = [whole.find(a), whole.find(b)];
    left.push(numbers[kept]);
    right.push(numbers[absorbed]);
    size.push((sizes[kept] += sizes[absorbed]));
    numbers[kept] = nodeCount + step;
    whole.join(kept, absorbed);
  });
  const dendrogram = records({ left, right, height: merges.map(({ height }) => height), size });
  return communities(net, cut.labels(), { leaves: nodeIds(range(nodeCount)), dendrogram });
}
