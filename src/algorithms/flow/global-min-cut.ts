// The least cut of a whole graph: exact by Stoer and Wagner's method, or likely by Karger's random contractions.
import { seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { range } from '../shared/arrays.js';
import { DisjointSets, weakComponents } from '../shared/disjoint-sets.js';
import { Heap } from '../shared/heap.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { renumber } from '../shared/partition.js';
import { fail } from '../shared/references.js';
import { contract, simpleRows, strengths, type WeightedLinks } from '../shared/rows.js';
import type * as definitions from './definitions.js';
import { describeCut } from './max-flow.js';
import { requireBounded, withCapacities } from './residual.js';

/** Karger's trials stop by default after about this many edges in all. */
const KARGER_BUDGET = 5e6;

/**
 * Each phase orders the nodes by how tightly they hold to those before, and merges the last two. As Nagamochi and
 * Ibaraki showed, it may also merge any two that hold together at least as tightly as the best cut so far.
 */
function stoerWagner(net: WeightedNetwork): Int32Array {
  let links: WeightedLinks = simpleRows(net, 'both', 'sum');
  let places = range(net.nodeCount);
  let best = { value: Infinity, sides: places };
  for (let size = net.nodeCount; size > 1;) {
    net.progress(1 - size / net.nodeCount);
    const cuts = strengths(links);
    const loosest = cuts.reduce((least, cut, node) => (cut < cuts[least] ? node : least), 0);
    if (cuts[loosest] < best.value) best = { value: cuts[loosest], sides: places.map((at) => Number(at === loosest)) };

    const { offsets, neighbors, weights } = links;
    const holds = new Float64Array(size);
    const ordered = new Uint8Array(size);
    const merged = new DisjointSets(size);
    const heap = new Heap();
    let [beforeLast, last] = [0, 0];
    for (heap.push(0, 0); heap.size > 0;) {
      const node = heap.pop();
      if (ordered[node]) continue;
      [ordered[node], beforeLast, last] = [1, last, node];
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        const neighbor = neighbors[entry];
        if (ordered[neighbor]) continue;
        heap.push(-(holds[neighbor] += weights[entry]), neighbor);
        if (holds[neighbor] >= best.value) merged.join(node, neighbor);
      }
    }
    merged.join(beforeLast, last);
    const labels = merged.labels();
    size = renumber(labels);
    links = contract(links, labels, size);
    places = places.map((at) => labels[at]);
  }
  return best.sides;
}

function karger(net: WeightedNetwork, trials: number, random: () => number): Int32Array {
  const { sources, targets, weights } = net;
  let best = { value: Infinity, sides: range(0) };
  for (let trial = 0; trial < trials; trial++) {
    net.progress(trial / trials);
    // Edges whose exponential clocks ring first are those that a draw in proportion to weight would contract.
    const heap = new Heap();
    weights.forEach((weight, edge) => heap.push(weight > 0 ? -Math.log(1 - random()) / weight : Infinity, edge));
    const merged = new DisjointSets(net.nodeCount);
    while (merged.count > 2) {
      const edge = heap.pop();
      merged.join(sources[edge], targets[edge]);
    }
    const sides = merged.labels();
    const value = weights.reduce((sum, weight, e) => (sides[sources[e]] === sides[targets[e]] ? sum : sum + weight), 0);
    if (value < best.value) best = { value, sides };
  }
  return best.sides;
}

export function globalMinCut(plain: WeightedNetwork, options: KernelOptions<typeof definitions.globalMinCut>) {
  if (options.iterations && options.method !== 'karger') {
    fail('invalid-options', '"iterations" needs the method "karger": Stoer-Wagner is exact in one run.');
  }
  const net = withCapacities(plain, options.capacity);
  const { nodeCount, edgeCount } = net;
  let sides = weakComponents(net);
  let trials: number | undefined;
  let doubt: { converged?: boolean; advice?: string } = {};
  if (renumber(sides) === 1 && nodeCount > 1) {
    if (options.method === 'karger') {
      // This many find a given minimum cut with a chance of 1 - 1/n² or better.
      const enough = nodeCount ** 2 * Math.log(nodeCount);
      trials = options.iterations ?? Math.ceil(Math.min(enough + 20, KARGER_BUDGET / edgeCount));
      // One trial finds it with a chance of 2/n² or better, so with fewer than this the chance of a miss may pass 1%.
      const fewest = Math.ceil((Math.log(100) * nodeCount ** 2) / 2);
      if (!options.iterations && trials < fewest) {
        const advice = `a lesser cut may remain after ${trials} of ${fewest} trials, so use the method "stoer-wagner"`;
        doubt = { converged: false, advice };
      }
      sides = karger(net, trials, seededRandom(options.seed));
    } else sides = stoerWagner(net);
  }
  const first = sides[0];
  const found = describeCut(
    net,
    sides.map((side) => Number(side !== first)),
    false,
  );
  requireBounded(found.summary.value, net.ample);
  return { ...found, summary: { ...found.summary, iterations: trials, ...doubt } };
}
