// The Leiden method of Traag, Waltman and van Eck. It is Louvain's, but what is merged for the next level is the
// well-connected parts of each community, so that later moves can still take a community apart.
import { seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { range } from '../shared/arrays.js';
import { weakComponents } from '../shared/disjoint-sets.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities, renumber, sumByLabel } from '../shared/partition.js';
import type * as definitions from './definitions.js';
import { bestAttempt, firstLevel, lift, moveNodes, nextLevel, NOISE, visitingOrder, type Level } from './level.js';

/**
 * The default number of passes. Those after the fourth add under 0.01 to the modularity together, which is worth
 * having only where they take no time to speak of.
 */
const PASSES = { small: 10, large: 4 };
const MOST_EDGES_OF_SMALL_GRAPH = 50_000;

/** A pass that raises modularity by less has changed nothing that matters. */
const LEAST_RISE = 1e-9;

/** For each part, side by side for the cache: out-weight, in-weight, links from the visited node, links to the rest. */
function partState({ size, offsets, neighbors, weights, outs, ins }: Level, labels: Int32Array): Float64Array {
  const state = new Float64Array(4 * size);
  for (let node = 0; node < size; node++) {
    const label = labels[node];
    let toRest = 0;
    for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
      toRest += weights[entry] * Number(labels[neighbors[entry]] === label && neighbors[entry] !== node);
    }
    state[4 * node] = outs[node];
    state[4 * node + 1] = ins[node];
    state[4 * node + 3] = toRest;
  }
  return state;
}

/**
 * Rebuilds each community from single nodes, merging only parts that are well connected to the rest of it. The paper
 * draws each merge at random; taking the best is faster, and reaches as high a modularity.
 */
function refine(level: Level, labels: Int32Array, resolution: number, random: () => number): Int32Array {
  const { size, offsets, neighbors, weights } = level;
  const penalty = resolution / level.total;
  const [wholeOuts, wholeIns] = [sumByLabel(level.outs, labels, size), sumByLabel(level.ins, labels, size)];
  const state = partState(level, labels);
  const isWellConnected = (at: number, label: number): boolean =>
    state[at + 3] * (1 + NOISE) >=
    penalty * state[at] * (wholeIns[label] - state[at + 1]) + penalty * state[at + 1] * (wholeOuts[label] - state[at]);

  const parts = range(size);
  const merged = new Uint8Array(size);
  const candidates = new Int32Array(size);
  const order = visitingOrder(size, random);
  for (let place = 0; place < size; place++) {
    const node = order[place];
    const label = labels[node];
    if (merged[node] === 1 || !isWellConnected(4 * node, label)) continue;
    let candidateCount = 0;
    for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
      const neighbor = neighbors[entry];
      if (labels[neighbor] !== label || neighbor === node || weights[entry] === 0) continue;
      if (state[4 * parts[neighbor] + 2] === 0) candidates[candidateCount++] = parts[neighbor];
      state[4 * parts[neighbor] + 2] += weights[entry];
    }

    const out = state[4 * node];
    const into = state[4 * node + 1];
    const noise = NOISE * (out + into);
    let best = -1;
    let bestGain = -2 * noise;
    let bestLinks = 0;
    for (let i = 0; i < candidateCount; i++) {
      const at = 4 * candidates[i];
      const links = state[at + 2];
      const gain = links - penalty * out * state[at + 1] - penalty * into * state[at];
      state[at + 2] = 0;
      if (gain <= bestGain + noise || !isWellConnected(at, label)) continue;
      best = candidates[i];
      bestGain = gain;
      bestLinks = links;
    }
    if (best < 0) continue;
    parts[node] = best;
    merged[node] = merged[best] = 1;
    state[4 * best] += out;
    state[4 * best + 1] += into;
    state[4 * best + 3] += state[4 * node + 3] - 2 * bestLinks;
  }
  return parts;
}

/** One pass up through the levels, from the partition `start`. */
function improve(first: Level, start: Int32Array, resolution: number, random: () => number, tick: () => void) {
  let level = first;
  let labels = start;
  let places = range(first.size);
  let rise = 0;
  for (;;) {
    tick();
    rise += moveNodes(level, labels, resolution, random);
    if (renumber(labels) === level.size) break;
    const parts = refine(level, labels, resolution, random);
    const count = renumber(parts);
    if (count === level.size) break;
    const inherited = new Int32Array(count);
    for (let node = 0; node < level.size; node++) inherited[parts[node]] = labels[node];
    [level, labels, places] = [nextLevel(level, parts, count), inherited, lift(places, parts)];
  }
  return { labels: lift(places, labels), rise };
}

type Options = KernelOptions<typeof definitions.leiden>;

function optimise(net: WeightedNetwork, options: Options, random: () => number) {
  const { resolution, iterations = PASSES[net.edgeCount > MOST_EDGES_OF_SMALL_GRAPH ? 'large' : 'small'] } = options;
  const first = firstLevel(net);
  let labels = range(net.nodeCount);
  let done = 0;
  for (let rise = Infinity; done < iterations && rise >= LEAST_RISE; done++) {
    ({ labels, rise } = improve(first, labels, resolution, random, () => net.progress(done / iterations)));
  }
  // The last pass ended by moving whole parts, which may have left single nodes in the wrong place.
  moveNodes(first, labels, resolution, random);
  // Splitting a community into its components never lowers modularity.
  return { labels: weakComponents(net, labels), iterations: done };
}

export function leiden(net: WeightedNetwork, options: Options) {
  requireNonNegative(net);
  const random = seededRandom(options.seed);
  const { labels, iterations } = bestAttempt(net, options.resolution, () => optimise(net, options, random));
  return communities(net, labels, { iterations }, options.resolution);
}
