// Greedy recursive spectral bisection, bound by modularity.
import { seededRandom } from '../../support/random.js';
import { firstLevel, type Level } from '../communities/level.js';
import type { KernelOptions } from '../pack.js';
import { bucket, divide, dot, range, sum, TIE } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import { Heap } from '../shared/heap.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities, rankBySize, sumByLabel } from '../shared/partition.js';
import { nodeIds } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { laplacianEigenvectors } from './eigenvectors.js';

/** A rough vector is enough, since the cut is judged by its modularity and then improved. */
const FIEDLER_ITERATIONS = 50;

/** The level's graph among `members`, renumbered from 0, without loops or links of no weight. */
function induce(whole: Level, members: Int32Array): Level {
  const places = new Map(Array.from(members, (node, place) => [node, place]));
  const offsets = new Uint32Array(members.length + 1);
  const [neighbors, weights]: number[][] = [[], []];
  members.forEach((node, place) => {
    for (let entry = whole.offsets[node]; entry < whole.offsets[node + 1]; entry++) {
      const other = places.get(whole.neighbors[entry]);
      if (other === undefined || other === place || whole.weights[entry] === 0) continue;
      neighbors.push(other);
      weights.push(whole.weights[entry]);
    }
    offsets[place + 1] = neighbors.length;
  });
  const [outs, ins] = [whole.outs, whole.ins].map((weights) => Float64Array.from(members, (node) => weights[node]));
  const links = { offsets, neighbors: Uint32Array.from(neighbors), weights: Float64Array.from(weights) };
  return { ...links, size: members.length, outs, ins, total: whole.total };
}

/** Two sides of a cluster, with the rise in modularity kept up to date as nodes change sides. */
class Bisection {
  readonly sides: Int32Array;
  cutWeight = 0;
  #secondSize = 0;
  readonly #level: Level;
  readonly #outs: number[];
  readonly #ins: number[];

  constructor(level: Level) {
    this.sides = new Int32Array(level.size);
    this.#level = level;
    this.#outs = [sum(level.outs), 0];
    this.#ins = [sum(level.ins), 0];
  }

  get gain(): number {
    const { total } = this.#level;
    return ((this.#outs[0] / total) * this.#ins[1] + (this.#outs[1] / total) * this.#ins[0] - this.cutWeight) / total;
  }

  get smallerSize(): number {
    return Math.min(this.#secondSize, this.sides.length - this.#secondSize);
  }

  flip(node: number): void {
    const { offsets, neighbors, weights, outs, ins } = this.#level;
    const side = (this.sides[node] ^= 1);
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      this.cutWeight += this.sides[neighbors[entry]] === side ? -weights[entry] : weights[entry];
    }
    this.#secondSize += side ? 1 : -1;
    this.#outs[side] += outs[node];
    this.#outs[1 - side] -= outs[node];
    this.#ins[side] += ins[node];
    this.#ins[1 - side] -= ins[node];
  }
}

/** Cuts the nodes, in order of the Fiedler vector, where modularity gains most; then single nodes may change sides. */
function bisect(level: Level, leastSize: number, random: () => number, progress: () => void) {
  const settings = { count: 2, normalized: true, maxIterations: FIEDLER_ITERATIONS, random, progress };
  const { vectors, scales, eigenvalues } = laplacianEigenvectors(level, settings);
  const fiedler = vectors[1].map((value, node) => value * scales[node]);
  const order = range(level.size).sort((a, b) => fiedler[a] - fiedler[b] || a - b);
  const bisection = new Bisection(level);
  const gainIfAllowed = (): number => (bisection.smallerSize < leastSize ? -Infinity : bisection.gain);
  const gains = Float64Array.from(order, (node) => (bisection.flip(node), gainIfAllowed()));
  const best = gains.reduce((most, gain, place) => (gain > gains[most] + TIE ? place : most), 0);
  for (const node of order.subarray(best + 1)) bisection.flip(node);
  for (let moved = true; moved;) {
    moved = false;
    for (const node of order) {
      const before = bisection.gain;
      bisection.flip(node);
      if (gainIfAllowed() > before + TIE) moved = true;
      else bisection.flip(node);
    }
  }
  const { sides, gain, cutWeight } = bisection;
  return { sides, gain, cutWeight, fiedlerValue: eigenvalues[1], keyNodes: [order[0], order[level.size - 1]] };
}

/** A cluster in pieces has no one Fiedler vector, and falls into its components. */
function separate(level: Level) {
  const { size, offsets, neighbors, total } = level;
  const components = new DisjointSets(size);
  for (let node = 0; node < size; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) components.join(node, neighbors[entry]);
  }
  if (components.count < 2) return undefined;
  const sides = components.labels();
  const [outs, ins] = [level.outs, level.ins].map((weights) => divide(sumByLabel(weights, sides, size), total));
  const gain = sum(outs) * sum(ins) - dot(outs, ins);
  return { sides, gain, cutWeight: 0, fiedlerValue: 0, keyNodes: [] };
}

export function grsbm(net: WeightedNetwork, options: KernelOptions<typeof definitions.grsbm>) {
  requireNonNegative(net);
  const { k = Infinity, minClusterSize, maxDepth, modularityThreshold } = options;
  const whole = firstLevel(net);
  const random = seededRandom(options.seed);
  const tree: { id: number; parent: number | null; depth: number; size: number; children: number[] }[] = [];
  const labels = new Int32Array(net.nodeCount);
  const candidates = new Heap();
  const splits: ({ members: Int32Array } & ReturnType<typeof bisect>)[] = [];

  function addCluster(members: Int32Array, parent: number | null, depth: number): number {
    const id = tree.length;
    tree.push({ id, parent, depth, size: members.length, children: [] });
    for (const node of members) labels[node] = id;
    if (depth >= maxDepth || members.length < 2) return id;
    const level = induce(whole, members);
    const pieces = separate(level);
    const split =
      pieces ??
      (members.length < 2 * minClusterSize ? undefined : bisect(level, minClusterSize, random, () => net.progress()));
    if (!split || (!pieces && split.gain <= modularityThreshold + TIE)) return id;
    splits[id] = { members, ...split };
    candidates.push(-split.gain, id);
    return id;
  }

  const explanations = [];
  let reached = 0;
  if (net.nodeCount > 0) addCluster(range(net.nodeCount), null, 0);
  for (let count = 1; count < k && candidates.size > 0;) {
    const cluster = tree[candidates.pop()];
    const { members, sides, gain, cutWeight, fiedlerValue, keyNodes } = splits[cluster.id];
    const partCount = rankBySize(sides);
    const { starts, members: places } = bucket(sides, partCount);
    for (let part = 0; part < partCount; part++) {
      const nodes = Int32Array.from(places.subarray(starts[part], starts[part + 1]), (place) => members[place]);
      cluster.children.push(addCluster(nodes, cluster.id, cluster.depth + 1));
    }
    count += partCount - 1;
    const how =
      keyNodes.length > 0
        ? `split into ${starts[1]} and ${members.length - starts[1]}, cutting edges of weight ${Number(cutWeight.toPrecision(6))}`
        : `fell into ${partCount} unconnected parts`;
    explanations.push({
      cluster: cluster.id,
      gain,
      modularity: (reached += gain),
      cutWeight,
      fiedlerValue,
      keyNodes: nodeIds(keyNodes.map((place) => members[place])),
      text: `Cluster ${cluster.id} of ${members.length} nodes ${how}; modularity rose by ${gain.toFixed(3)} to ${reached.toFixed(3)}.`,
    });
  }

  const leaves = labels.slice();
  const found = communities(net, labels, { explanations: options.explainClusters ? explanations : undefined });
  const communityOf = new Map(Array.from(leaves, (leaf, node) => [leaf, labels[node]]));
  const hierarchy = tree.map((cluster) => ({ ...cluster, community: communityOf.get(cluster.id) ?? null }));
  return { ...found, summary: { ...found.summary, hierarchy } };
}
