// The centralities that come from powers of the adjacency matrix.
import type { KernelOptions } from '../pack.js';
import { divide, normalize, sum } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { fail, records } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { iterate, spread, uniform } from './power-iteration.js';

export function eigenvector(net: WeightedNetwork, options: KernelOptions<typeof definitions.eigenvector>) {
  requireNonNegative(net);
  return iterate(net, uniform(net), options, (values, next) => {
    // Adding the identity keeps a bipartite graph from swinging between its sides.
    next.set(values);
    spread(net, values, next);
    normalize(next);
  });
}

export function katz(net: WeightedNetwork, options: KernelOptions<typeof definitions.katz>) {
  const { alpha, beta } = options;
  const advice = '"alpha" must be below 1 over the largest eigenvalue; below 1 over the largest degree is safe';
  const totals = [0, 0];
  const { nodes, summary } = iterate(net, new Float64Array(net.nodeCount), options, (values, next) => {
    spread(net, values, next);
    for (let node = 0; node < next.length; node++) next[node] = alpha * next[node] + beta;
    totals.push(Math.abs(sum(next)));
    if (totals[totals.length - 1] < 1e140) return;
    fail('not-converged', `Katz centrality does not converge with "alpha" at ${alpha}: ${advice}.`);
  });
  if (options.normalized) normalize(nodes);
  // The first step adds beta to each node. If the last added more, further steps will not help.
  const [former, last] = totals.slice(-2);
  const diverges = !summary.converged && last - former > totals[2];
  return { nodes, summary: { ...summary, advice: diverges ? advice : undefined } };
}

export function hits(net: WeightedNetwork, options: KernelOptions<typeof definitions.hits>) {
  requireNonNegative(net);
  const hubs = new Float64Array(net.nodeCount);
  const { nodes: authorities, summary } = iterate(net, uniform(net), options, (values, next) => {
    spread(net, values, hubs.fill(0), true);
    spread(net, hubs, next);
    normalize(next);
  });
  spread(net, authorities, hubs.fill(0), true);
  if (options.normalized) for (const scores of [hubs, authorities]) divide(scores, sum(scores));
  return { nodes: records({ hub: hubs, authority: authorities }), summary };
}
