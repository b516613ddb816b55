// Kleinberg's HITS. The authorities are the leading eigenvector of AᵀA, and the hubs are A times them.
import type { KernelOptions } from '../pack.js';
import { divide, normalize, sum } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { records } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { leadingEigenvector, RESIDUAL } from './leading-eigenvector.js';
import { addAlongEdges, iterate, uniform, withUnitWeights } from './power-iteration.js';
import { inTiles } from './tiles.js';

export function hits(given: WeightedNetwork, options: KernelOptions<typeof definitions.hits>) {
  requireNonNegative(given);
  const net = inTiles(withUnitWeights(given));
  const hubs = new Float64Array(net.nodeCount);
  const apply = (values: Float64Array, into: Float64Array): void => {
    addAlongEdges(net, values, hubs.fill(0), true);
    addAlongEdges(net, hubs, into);
  };
  const step = (values: Float64Array, next: Float64Array): void => {
    apply(values, next);
    normalize(next);
  };
  const isDefault = options.tolerance === undefined;
  const { nodes: authorities, summary } = isDefault
    ? leadingEigenvector(net, options.maxIterations, apply)
    : iterate(net, uniform(net), { ...options, precision: RESIDUAL }, step);
  // One plain step gives exactly 0 to the nodes that nothing points to.
  if (isDefault) step(authorities.slice(), authorities.fill(0));
  addAlongEdges(given, authorities, hubs.fill(0), true);
  if (options.normalized) for (const scores of [hubs, authorities]) divide(scores, sum(scores));
  return { nodes: records({ hub: hubs, authority: authorities }), summary };
}
