// Katz centrality: the solution of x = alpha·Aᵀx + beta, summed a step of the walks at a time.
import type { KernelOptions } from '../pack.js';
import { addScaled, divide, greatest, normalize, sum } from '../shared/arrays.js';
import { withWeights, type WeightedNetwork } from '../shared/kernel.js';
import { fail } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { addAlongEdges, iterate } from './power-iteration.js';
import { inTiles } from './tiles.js';

/** What is left after a step of this share is under 1e-4, for any series that gets there in 10,000 steps or fewer. */
const PRECISION = 1e-8;

/** NetworkX's default. */
const USUAL_ALPHA = 0.1;
/** Each step adds alpha times the greatest eigenvalue of what the last did. Up to this, 1,000 steps are enough. */
const SLOWEST_USUAL_RATE = 0.985;
/** Where the usual alpha is too high, a walk goes on as readily as in PageRank. */
const CHOSEN_RATE = 0.85;
/** The bound holds after any number of steps, and this many bring it within a few percent on real graphs. */
const BOUNDING_STEPS = 100;

/** Far enough from overflow that the values can still be squared. */
const DIVERGED = 1e140;

/**
 * An upper bound on the greatest eigenvalue, which is tightened until it is `enough`. By Collatz and Wielandt, the
 * most that any entry of a positive vector grows is such a bound, and power iteration makes that vector a good one.
 */
function boundEigenvalue(net: WeightedNetwork, enough: number): number {
  const values = new Float64Array(net.nodeCount).fill(1);
  const grown = new Float64Array(net.nodeCount);
  let bound = Infinity;
  for (let step = 0; step < BOUNDING_STEPS && bound > enough; step++) {
    net.progress(0);
    addAlongEdges(net, values, grown.fill(0));
    bound = 0;
    for (let node = 0; node < values.length; node++) bound = Math.max(bound, grown[node] / values[node]);
    // Adding to the old values keeps them all positive, and at most doubles them.
    addScaled(values, grown, 1 / bound);
  }
  return bound;
}

/** It is measured in mean weights, so that the scores do not depend on the weights' unit. */
function defaultAlpha(net: WeightedNetwork): number {
  const sizes = net.weighted ? net.weights.map(Math.abs) : undefined;
  const unit = (sizes && sum(sizes) / net.edgeCount) || 1;
  const enough = SLOWEST_USUAL_RATE / USUAL_ALPHA;
  const bound = boundEigenvalue(withWeights(net, sizes && divide(sizes, unit)), enough);
  return (bound <= enough ? USUAL_ALPHA : CHOSEN_RATE / bound) / unit;
}

export function katz(given: WeightedNetwork, options: KernelOptions<typeof definitions.katz>) {
  const net = inTiles(given);
  const { alpha = defaultAlpha(net), beta } = options;
  const advice = '"alpha" must be below 1 over the largest eigenvalue; leave it out to have one chosen';
  const totals = [0, 0];
  const start = new Float64Array(net.nodeCount);
  const { nodes, summary } = iterate(net, start, { ...options, precision: PRECISION }, (values, next) => {
    addAlongEdges(net, values, next);
    for (let node = 0; node < next.length; node++) next[node] = alpha * next[node] + beta;
    totals.push(Math.abs(sum(next)));
    if (totals[totals.length - 1] < DIVERGED * beta) return;
    fail('not-converged', `Katz centrality does not converge with "alpha" at ${alpha}: ${advice}.`);
  });
  if (options.normalized) normalize(divide(nodes, greatest(nodes)));
  // The first step adds beta to each node. If the last added more, further steps will not help.
  const [former, last] = totals.slice(-2);
  const diverges = !summary.converged && last - former > totals[2];
  return { nodes, summary: { ...summary, alpha, advice: diverges ? advice : undefined } };
}
