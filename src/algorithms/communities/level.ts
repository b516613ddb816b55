// The machinery that Louvain and Leiden share.
import { permutation } from '../../support/random.js';
import { withWeights, type WeightedNetwork } from '../shared/kernel.js';
import { modularityWeights, modularity, sumByLabel } from '../shared/partition.js';
import { contract, rowsOf, type WeightedLinks } from '../shared/rows.js';

/** A graph whose nodes may stand for many. Links ignore direction; `outs` and `ins` remember it. */
export interface Level extends WeightedLinks {
  size: number;
  outs: Float64Array;
  ins: Float64Array;
  /** The total weight of the whole graph. */
  total: number;
}

export function firstLevel(net: WeightedNetwork): Level {
  const { weights: counted, outs, ins, total } = modularityWeights(net);
  const { offsets, neighbors, weights } = rowsOf(withWeights(net, counted), 'both');
  return { offsets, neighbors, weights, size: net.nodeCount, outs, ins, total };
}

export function nextLevel(level: Level, labels: Int32Array, size: number): Level {
  const { offsets, neighbors, weights } = contract(level, labels, size);
  const [outs, ins] = [sumByLabel(level.outs, labels, size), sumByLabel(level.ins, labels, size)];
  return { offsets, neighbors, weights, size, outs, ins, total: level.total };
}

/** So many that the order is as good as random, and so few that at 100,000 nodes a run fills several cache lines. */
const RUNS_IN_ORDER = 2048;

/** A random order, but on a large graph in runs of adjacent nodes, whose rows are adjacent in memory. */
export function visitingOrder(size: number, random: () => number): Uint32Array {
  const runLength = Math.ceil(size / RUNS_IN_ORDER) || 1;
  const runs = permutation(Math.ceil(size / runLength), random);
  const order = new Uint32Array(size);
  for (let run = 0, place = 0; run < runs.length; run++) {
    const start = runs[run] * runLength;
    for (let node = start; node < start + runLength && node < size; node++) order[place++] = node;
  }
  return order;
}

/** For each community, side by side for the cache: out-weight, in-weight, links from the visited node, members. */
function communityState({ size, outs, ins }: Level, labels: Int32Array): Float64Array {
  const state = new Float64Array(4 * size);
  for (let node = 0; node < size; node++) {
    state[4 * labels[node]] += outs[node];
    state[4 * labels[node] + 1] += ins[node];
    state[4 * labels[node] + 3]++;
  }
  return state;
}

/** Gains below this share of a node's weight are rounding, and could move it to and fro for ever. */
export const NOISE = 1e-12;

/**
 * Moves nodes to the community that raises modularity most, revisiting only the neighbours of those that moved.
 * Returns the rise. With `maxSweeps` it stops after that many visits for each node.
 */
export function moveNodes(
  level: Level,
  labels: Int32Array,
  resolution: number,
  random: () => number,
  maxSweeps = Infinity,
): number {
  const { size, offsets, neighbors, weights, outs, ins, total } = level;
  if (total === 0) return 0;
  const penalty = resolution / total;
  const state = communityState(level, labels);
  const unused = new Int32Array(size);
  let unusedCount = 0;
  for (let label = 0; label < size; label++) if (state[4 * label + 3] === 0) unused[unusedCount++] = label;

  const queue = visitingOrder(size, random);
  const queued = new Uint8Array(size).fill(1);
  const candidates = new Int32Array(size);
  let rise = 0;
  for (let head = 0, tail = 0, waiting = size, visits = maxSweeps * size; waiting > 0 && visits > 0; visits--) {
    const node = queue[head];
    head = head + 1 === size ? 0 : head + 1;
    waiting--;
    queued[node] = 0;

    const end = offsets[node + 1];
    let candidateCount = 0;
    for (let entry = offsets[node]; entry < end; entry++) {
      if (neighbors[entry] === node || weights[entry] === 0) continue;
      const label = labels[neighbors[entry]];
      if (state[4 * label + 2] === 0) candidates[candidateCount++] = label;
      state[4 * label + 2] += weights[entry];
    }

    const own = labels[node];
    const out = outs[node];
    const into = ins[node];
    // Scaled first, since a product of two weights could leave the range of a number.
    const outPenalty = penalty * out;
    const inPenalty = penalty * into;
    const noise = NOISE * (out + into);
    const staying = state[4 * own + 2] - outPenalty * (state[4 * own + 1] - into) - inPenalty * (state[4 * own] - out);
    let best = own;
    let bestGain = staying;
    if (bestGain < -noise && state[4 * own + 3] > 1) {
      best = unused[unusedCount - 1];
      bestGain = 0;
    }
    for (let i = 0; i < candidateCount; i++) {
      const at = 4 * candidates[i];
      const gain = state[at + 2] - outPenalty * state[at + 1] - inPenalty * state[at];
      state[at + 2] = 0;
      if (gain > bestGain + noise && candidates[i] !== own) {
        best = candidates[i];
        bestGain = gain;
      }
    }
    if (best === own) continue;

    rise += bestGain - staying;
    labels[node] = best;
    state[4 * best] += out;
    state[4 * best + 1] += into;
    if (state[4 * best + 3]++ === 0) unusedCount--;
    state[4 * own] -= out;
    state[4 * own + 1] -= into;
    if (--state[4 * own + 3] === 0) unused[unusedCount++] = own;
    for (let entry = offsets[node]; entry < end; entry++) {
      const neighbor = neighbors[entry];
      if (queued[neighbor] === 1 || labels[neighbor] === best) continue;
      queued[neighbor] = 1;
      queue[tail] = neighbor;
      tail = tail + 1 === size ? 0 : tail + 1;
      waiting++;
    }
  }
  return rise / total;
}

/** The label in `outer` of each label in `inner`. */
export function lift(inner: Int32Array, outer: Int32Array): Int32Array {
  const labels = new Int32Array(inner.length);
  for (let node = 0; node < inner.length; node++) labels[node] = outer[inner[node]];
  return labels;
}

/** Attempts share a budget of nodes and edges that takes some tens of milliseconds. */
const MOST_ATTEMPTS = 8;
const EDGES_FOR_ALL_ATTEMPTS = 20_000;

/** On a small graph one unlucky order of moves costs much modularity, and trying again costs nothing. */
export function bestAttempt<Found extends { labels: Int32Array }>(
  net: WeightedNetwork,
  resolution: number,
  attempt: () => Found,
): Found {
  const attempts = Math.min(MOST_ATTEMPTS, Math.floor(EDGES_FOR_ALL_ATTEMPTS / (net.nodeCount + net.edgeCount + 1)));
  let best = attempt();
  for (let tried = 1; tried < attempts; tried++) {
    const found = attempt();
    if (modularity(net, found.labels, resolution) > modularity(net, best.labels, resolution) + NOISE) best = found;
  }
  return best;
}
