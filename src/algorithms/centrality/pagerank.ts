import type { KernelOptions } from '../pack.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import type * as definitions from './definitions.js';
import { iterate, spread, uniform } from './power-iteration.js';

/** Fills in what each node sends for a unit of weight. Returns the chance of a restart, dead ends included. */
function shareOut(ranks: Float64Array, outWeights: Float64Array, damping: number, shares: Float64Array): number {
  let restarts = 1 - damping;
  for (let node = 0; node < ranks.length; node++) {
    if (outWeights[node] > 0) shares[node] = (damping * ranks[node]) / outWeights[node];
    else restarts += damping * ranks[node];
  }
  return restarts;
}

function restart(ranks: Float64Array, personalization: Float64Array | undefined, chance: number): void {
  if (!personalization) ranks.fill(chance / ranks.length);
  else for (let node = 0; node < ranks.length; node++) ranks[node] = chance * personalization[node];
}

export function pagerank(net: WeightedNetwork, options: KernelOptions<typeof definitions.pagerank>) {
  requireNonNegative(net);
  const { nodeCount } = net;
  const { dampingFactor, personalization, initialRanks = uniform(net) } = options;
  const outWeights = new Float64Array(nodeCount);
  const shares = new Float64Array(nodeCount).fill(1);
  spread(net, shares, outWeights, true);

  return iterate(net, initialRanks, options, (ranks, next) => {
    restart(next, personalization, shareOut(ranks, outWeights, dampingFactor, shares));
    spread(net, shares, next);
  });
}
