// TeraHAC (Dhulipala, Lee, Łącki and Mirrokni, 2023).
import { permutation, seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { range } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import { hasUnequalWeights, requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { simpleRows, type WeightedAdjacency } from '../shared/rows.js';
import { weighByNeighbors } from '../shared/triangles.js';
import type * as definitions from './definitions.js';
import { cutDendrogram, type Merge } from './dendrogram.js';

type Options = KernelOptions<typeof definitions.terahac>;

/** Room for rounding, without which the heaviest edge might not count as good at an epsilon of 0. */
const SLACK = 1e-12;

class Clusters {
  /** In order of making, each with its similarity as height and the merge that took it further. */
  readonly merges: (Merge & { parent?: Merge })[] = [];
  /** Empty for a cluster that was absorbed. */
  readonly links: Map<number, number>[];
  readonly #sizes: Float64Array;
  /** The least similarity among the merges that made each cluster. */
  readonly #weakest: Float64Array;
  /** At least each cluster's greatest similarity, times its size. Merges elsewhere can only lower that. */
  readonly #bounds: Float64Array;
  readonly #lastMerges: (Merge & { parent?: Merge })[] = [];
  readonly #options: Options;

  constructor({ offsets, neighbors, weights }: WeightedAdjacency, options: Options) {
    const nodeCount = offsets.length - 1;
    this.links = Array.from(range(nodeCount), (node) => {
      const links = new Map<number, number>();
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        if (weights[entry] > 0) links.set(neighbors[entry], weights[entry]);
      }
      return links;
    });
    this.#sizes = new Float64Array(nodeCount).fill(1);
    this.#weakest = new Float64Array(nodeCount).fill(Infinity);
    this.#bounds = new Float64Array(nodeCount);
    this.#options = options;
  }

  /** The most similar neighbour that passes, or -1. */
  nearest(cluster: number, passes: (other: number, similarity: number) => boolean = () => true): [number, number] {
    const [links, sizes] = [this.links[cluster], this.#sizes];
    let [best, bestSimilarity, bound] = [-1, 0, 0];
    links.forEach((link, other) => (bound = Math.max(bound, link / sizes[other])));
    this.#bounds[cluster] = bound;
    // A merge further than epsilon below the cluster's best is never good.
    const least = bound / (1 + this.#options.epsilon + SLACK);
    links.forEach((link, other) => {
      if (link / sizes[other] < least) return;
      const similarity = link / (sizes[other] * sizes[cluster]);
      if (similarity > bestSimilarity && passes(other, similarity)) [best, bestSimilarity] = [other, similarity];
    });
    return [best, bestSimilarity];
  }

  /** The paper's test, which needs to know nothing of the rest of the graph. */
  isGood(a: number, b: number, similarity: number): boolean {
    const greatest = Math.max(this.#bounds[a] / this.#sizes[a], this.#bounds[b] / this.#sizes[b]);
    return greatest <= (1 + this.#options.epsilon + SLACK) * Math.min(this.#weakest[a], this.#weakest[b], similarity);
  }

  merge(first: number, second: number, similarity: number): void {
    const { links } = this;
    const { linkage } = this.#options;
    const combine = { average: (p: number, q: number) => p + q, single: Math.max, complete: Math.min }[linkage];
    const [a, b] = links[first].size >= links[second].size ? [first, second] : [second, first];
    links[a].delete(b);
    links[b].delete(a);
    for (const [other, link] of links[b]) {
      const known = links[a].get(other);
      const combined = known === undefined ? link : combine(known, link);
      links[a].set(other, combined);
      links[other].set(a, combined).delete(b);
      this.#bounds[a] = Math.max(this.#bounds[a], combined / this.#sizes[other]);
    }
    links[b].clear();
    // Only the average is divided by the sizes.
    if (linkage === 'average') this.#sizes[a] += this.#sizes[b];
    this.#weakest[a] = Math.min(this.#weakest[a], this.#weakest[b], similarity);
    const merge = { a, b, height: similarity };
    for (const part of [this.#lastMerges[a], this.#lastMerges[b]]) if (part) part.parent = merge;
    this.merges.push((this.#lastMerges[a] = merge));
  }
}

/** Affinity clustering with a cap on size: each cluster goes with its nearest, the most similar pairs first. */
function partition(choices: [cluster: number, nearest: number, similarity: number][], nodeCount: number, cap: number) {
  const parts = new DisjointSets(nodeCount);
  const sizes = new Int32Array(nodeCount).fill(1);
  for (const [cluster, nearest] of choices) {
    const [a, b] = [parts.find(cluster), parts.find(nearest)];
    if (sizes[a] + sizes[b] <= cap && parts.join(a, b)) sizes[a] += sizes[b];
  }
  return parts;
}

export function terahac(net: WeightedNetwork, options: Options) {
  requireNonNegative(net);
  const { k, threshold, epsilon, similarity: measure } = options;
  const rows = simpleRows(net, 'both', 'sum');
  // Equal weights say nothing, whatever their size, unless a threshold is measured in them.
  const usesWeights = threshold === undefined ? hasUnequalWeights(net) : net.weighted;
  if (measure === 'neighbors' || (measure === 'auto' && !usesWeights)) weighByNeighbors(net, rows);
  const clusters = new Clusters(rows, options);
  const { merges } = clusters;
  const floor = (threshold ?? 0) / (1 + epsilon);

  let rounds = 0;
  for (let active = Array.from(permutation(net.nodeCount, seededRandom(options.seed))); ; rounds++) {
    net.progress(merges.length / net.nodeCount);
    const choices = active
      .map((cluster): [number, number, number] => [cluster, ...clusters.nearest(cluster)])
      .filter(([, nearest, similarity]) => nearest >= 0 && similarity >= floor)
      .sort((p, q) => q[2] - p[2]);
    if (choices.length === 0) break;
    active = choices.map(([cluster]) => cluster);
    const parts = partition(choices, net.nodeCount, options.partitionSize);
    for (let pending = active; pending.length > 0;) {
      const changed = new Set<number>();
      for (const cluster of pending) {
        const part = parts.find(cluster);
        const [other, similarity] = clusters.nearest(
          cluster,
          (other, similarity) => parts.find(other) === part && clusters.isGood(cluster, other, similarity),
        );
        if (other < 0) continue;
        clusters.merge(cluster, other, similarity);
        changed.add(cluster).add(other);
      }
      pending = [...changed];
    }
  }

  // Approximate merges are not quite in order. A merge stands as soon as any merge above it does.
  const strengths = new Map<Merge | undefined, number>();
  const strengthOf = (merge: Merge | undefined): number => strengths.get(merge) ?? 0;
  for (const merge of merges.toReversed()) strengths.set(merge, Math.max(merge.height, strengthOf(merge.parent)));
  merges.sort((p, q) => strengthOf(q) - strengthOf(p));
  const standing =
    threshold === undefined ? undefined : merges.filter((merge) => strengthOf(merge) >= threshold).length;
  const { nodes, summary } = cutDendrogram(net, merges, k, standing);
  return { nodes, summary: { ...summary, rounds } };
}
