// Brin and Page's PageRank, by power iteration over the list of edges, which needs no adjacency to be built.
import type { KernelOptions } from '../pack.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import type * as definitions from './definitions.js';
import { addAlongEdges, iterate, uniform } from './power-iteration.js';
import { inTiles } from './tiles.js';

/** By default the ranks are within this of the true ones, all their errors added together. */
const TOTAL_ERROR = 1e-5;
/** For a damping factor of 1, which gives no bound. It is as strict as the eigenvector's test. */
const FINEST_PRECISION = 1e-10;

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

export function pagerank(given: WeightedNetwork, options: KernelOptions<typeof definitions.pagerank>) {
  requireNonNegative(given);
  const net = inTiles(given);
  const { nodeCount } = net;
  const { dampingFactor, personalization, initialRanks = uniform(net) } = options;
  const outWeights = new Float64Array(nodeCount);
  const shares = new Float64Array(nodeCount).fill(1);
  addAlongEdges(net, shares, outWeights, true);

  // A step shrinks the error by the damping factor d at least, so what remains is at most d / (1 - d) of its change.
  const precision = Math.max(FINEST_PRECISION, (TOTAL_ERROR * (1 - dampingFactor)) / dampingFactor);
  // A walk that never restarts may circle for ever. One that rests half the time has the same ranks, and settles.
  const rests = dampingFactor === 1 && options.tolerance === undefined;
  return iterate(net, initialRanks, { ...options, precision }, (ranks, next) => {
    restart(next, personalization, shareOut(ranks, outWeights, dampingFactor, shares));
    addAlongEdges(net, shares, next);
    if (rests) for (let node = 0; node < nodeCount; node++) next[node] = (next[node] + ranks[node]) / 2;
  });
}
