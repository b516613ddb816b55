import { permutation, seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { range, Tally } from '../shared/arrays.js';
import { weakComponents } from '../shared/disjoint-sets.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities, modularity, renumber, sumByLabel } from '../shared/partition.js';
import type * as definitions from './definitions.js';
import { bestAttempt, firstLevel, lift, moveNodes, nextLevel, type Level } from './level.js';

/** How freely the refinement takes a merge that is not the best, in mean edge weights. */
const RANDOMNESS = 0.01;

/** Rebuilds each community from single nodes, merging only parts that are well connected to the rest of it. */
function refine(level: Level, labels: Int32Array, resolution: number, temperature: number, random: () => number) {
  const { size, offsets, neighbors, weights } = level;
  const penalty = resolution / level.total;
  const [wholeOuts, wholeIns] = [sumByLabel(level.outs, labels, size), sumByLabel(level.ins, labels, size)];
  const [outs, ins] = [level.outs.slice(), level.ins.slice()];
  const parts = range(size);
  const merged = new Uint8Array(size);
  const tally = new Tally(size);
  const tallyLinks = (node: number): void => {
    tally.clear();
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      const neighbor = neighbors[entry];
      if (neighbor !== node && labels[neighbor] === labels[node]) tally.add(parts[neighbor], weights[entry]);
    }
  };
  const toRest = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    tallyLinks(node);
    for (let i = 0; i < tally.size; i++) toRest[node] += tally.totals[tally.keys[i]];
  }
  const isWellConnected = (part: number): boolean =>
    toRest[part] >=
    penalty * (outs[part] * (wholeIns[labels[part]] - ins[part]) + ins[part] * (wholeOuts[labels[part]] - outs[part]));

  for (const node of permutation(size, random)) {
    if (merged[node] || !isWellConnected(node)) continue;
    tallyLinks(node);
    let best = -1;
    let bestDraw = -Infinity;
    for (let i = 0; i < tally.size; i++) {
      const part = tally.keys[i];
      const gain = tally.totals[part] - penalty * (outs[node] * ins[part] + ins[node] * outs[part]);
      if (gain < 0 || !isWellConnected(part)) continue;
      // The highest of these draws is each part with a chance in proportion to exp(gain / temperature).
      const draw = gain - temperature * Math.log(-Math.log(random()));
      if (draw > bestDraw) [best, bestDraw] = [part, draw];
    }
    if (best < 0) continue;
    parts[node] = best;
    merged[node] = merged[best] = 1;
    outs[best] += outs[node];
    ins[best] += ins[node];
    toRest[best] += toRest[node] - 2 * tally.totals[best];
  }
  return parts;
}

type Options = KernelOptions<typeof definitions.leiden>;

function optimise(net: WeightedNetwork, { resolution, iterations }: Options, random: () => number) {
  const first = firstLevel(net);
  const temperature = (RANDOMNESS * first.total) / net.edgeCount;
  let found = range(net.nodeCount);
  let done = 0;
  for (let quality = -Infinity; done < iterations;) {
    let level = first;
    let labels: Int32Array = found.slice();
    let places = range(net.nodeCount);
    for (;;) {
      net.progress(done / iterations);
      moveNodes(level, labels, resolution, random);
      if (renumber(labels) === level.size) break;
      const parts = refine(level, labels, resolution, temperature, random);
      const count = renumber(parts);
      if (count === level.size) break;
      const inherited = new Int32Array(count);
      for (let node = 0; node < level.size; node++) inherited[parts[node]] = labels[node];
      [level, labels, places] = [nextLevel(level, parts, count), inherited, lift(places, parts)];
    }
    // Splitting a community into its components never lowers modularity, and covers a refinement that stalled.
    const whole = lift(places, labels);
    found = weakComponents(net, (edge) => whole[net.sources[edge]] === whole[net.targets[edge]]);
    done++;
    const former = quality;
    quality = modularity(net, found, resolution);
    if (quality - former < 1e-9) break;
  }
  return { labels: found, iterations: done };
}

export function leiden(net: WeightedNetwork, options: Options) {
  requireNonNegative(net);
  const random = seededRandom(options.seed);
  const { labels, iterations } = bestAttempt(net, options.resolution, () => optimise(net, options, random));
  return communities(net, labels, { iterations }, options.resolution);
}
