// Counts, or weighs, the edge ends at each node.
import type { KernelOptions } from '../pack.js';
import { divide } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import type * as definitions from './definitions.js';

export function degree(net: WeightedNetwork, { direction, normalized }: KernelOptions<typeof definitions.degree>) {
  const { sources, targets, directed, weights } = net;
  const degrees = new Float64Array(net.nodeCount);
  const [near, far] = direction === 'in' ? [targets, sources] : [sources, targets];
  for (let edge = 0; edge < net.edgeCount; edge++) {
    degrees[near[edge]] += weights[edge];
    if (direction === 'both' || (!directed[edge] && near[edge] !== far[edge])) degrees[far[edge]] += weights[edge];
  }
  if (normalized && net.nodeCount === 1) degrees[0] = 1;
  return { nodes: normalized ? divide(degrees, net.nodeCount - 1) : degrees, summary: {} };
}
