import type { WeightedNetwork } from '../shared/kernel.js';

/** Adds to `into` what each edge carries from `values`, along its direction or against it. */
export function spread(net: WeightedNetwork, values: Float64Array, into: Float64Array, backwards = false): void {
  const { edgeCount, directed, weights } = net;
  const from = backwards ? net.targets : net.sources;
  const to = backwards ? net.sources : net.targets;
  for (let edge = 0; edge < edgeCount; edge++) {
    const a = from[edge];
    const b = to[edge];
    into[b] += weights[edge] * values[a];
    if (directed[edge] === 0 && a !== b) into[a] += weights[edge] * values[b];
  }
}

function difference(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += Math.abs(a[i] - b[i]);
  return total;
}

/** Repeats `step`, which fills a zeroed `next`, until the values change by less than `tolerance` on average. */
export function iterate(
  net: WeightedNetwork,
  start: Float64Array,
  { maxIterations, tolerance }: { maxIterations: number; tolerance: number },
  step: (values: Float64Array, next: Float64Array) => void,
) {
  let values: Float64Array = start;
  let next: Float64Array = new Float64Array(start.length);
  let iterations = 0;
  let converged = start.length === 0;
  while (!converged && iterations < maxIterations) {
    net.progress(iterations++ / maxIterations);
    step(values, next.fill(0));
    const change = difference(values, next);
    [values, next] = [next, values];
    converged = change < values.length * tolerance;
  }
  return { nodes: values, summary: { iterations, converged } };
}

export const uniform = ({ nodeCount }: WeightedNetwork): Float64Array =>
  new Float64Array(nodeCount).fill(1 / nodeCount);
