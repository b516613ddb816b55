// The Louvain method of Blondel, Guillaume, Lambiotte and Lefebvre: move nodes, merge each community, and repeat.
import { seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { bucket, divide, dot, range } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities, renumber } from '../shared/partition.js';
import { groups } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { bestAttempt, firstLevel, lift, moveNodes, nextLevel, type Level } from './level.js';

/** Late moves on a large level gain little, and the way back down makes those that matter. */
const LARGE_LEVEL = 20_000;
const SWEEPS_OF_LARGE_LEVEL = 2;

/** Splits the groups of `fine` wherever `coarse` divides them. */
function nestIn(fine: Int32Array, coarse: Int32Array): Int32Array {
  const nested = new Int32Array(fine.length);
  const firstMembers = new Int32Array(fine.length).fill(-1);
  const { members } = bucket(coarse, coarse.length);
  for (let i = 0; i < members.length; i++) {
    const node = members[i];
    const first = firstMembers[fine[node]];
    if (first < 0 || coarse[first] !== coarse[node]) firstMembers[fine[node]] = node;
    nested[node] = firstMembers[fine[node]];
  }
  renumber(nested);
  return nested;
}

/** With every node alone, only loops lie inside communities. */
function modularityOfSingles(
  { size, offsets, neighbors, weights, outs, ins, total }: Level,
  resolution: number,
): number {
  let loops = 0;
  for (let node = 0; node < size; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++)
      if (neighbors[entry] === node) loops += weights[entry];
  }
  return total === 0 ? 0 : (loops - resolution * dot(divide(outs.slice(), total), ins)) / total;
}

type Options = KernelOptions<typeof definitions.louvain>;

function optimise(net: WeightedNetwork, { resolution, threshold, maxIterations }: Options, random: () => number) {
  const phases: { level: Level; labels: Int32Array }[] = [];
  const modularities: number[] = [];
  let level = firstLevel(net);
  let reached = modularityOfSingles(level, resolution);

  for (;;) {
    net.progress(0.8 * (1 - 0.5 ** phases.length));
    const labels = range(level.size);
    const sweeps = level.size > LARGE_LEVEL ? Math.min(maxIterations, SWEEPS_OF_LARGE_LEVEL) : maxIterations;
    const rise = moveNodes(level, labels, resolution, random, sweeps);
    const count = renumber(labels);
    if (count === level.size && phases.length > 0) break;
    phases.push({ level, labels });
    modularities.push((reached += rise));
    if (rise <= threshold) break;
    level = nextLevel(level, labels, count);
  }

  // On the way back down, each finer level may correct what an early merge got wrong.
  let labels = phases[phases.length - 1].labels.slice();
  for (let phase = phases.length - 2; phase >= 0; phase--) {
    labels = lift(phases[phase].labels, labels) as typeof labels;
    moveNodes(phases[phase].level, labels, resolution, random, maxIterations);
  }
  return { labels, phases, modularities };
}

export function louvain(net: WeightedNetwork, options: Options) {
  requireNonNegative(net);
  const { resolution } = options;
  const random = seededRandom(options.seed);
  const { labels, phases, modularities } = bestAttempt(net, resolution, () => optimise(net, options, random));
  const found = communities(net, labels, { statistics: { phases: phases.length, modularities } }, resolution);
  if (!options.hierarchy) return { ...found, summary: { ...found.summary, hierarchy: undefined } };
  const levels: Int32Array[] = [];
  for (const phase of phases.slice(0, -1)) levels.push(lift(levels.at(-1) ?? range(net.nodeCount), phase.labels));
  const hierarchy = [...levels.map((level) => nestIn(level, labels)), labels].map(groups);
  return { ...found, summary: { ...found.summary, hierarchy } };
}
