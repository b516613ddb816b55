// What PageRank, Katz, HITS and eigenvector centrality share: the adjacency matrix, and when to stop applying it.
import { greatest } from '../shared/arrays.js';
import { withWeights, type WeightedNetwork } from '../shared/kernel.js';

/** Adds to `into` what each edge carries from `values`, along its direction or against it. */
export function addAlongEdges(net: WeightedNetwork, values: Float64Array, into: Float64Array, backwards = false): void {
  const { edgeCount, directed } = net;
  const weights = net.weighted ? net.weights : undefined;
  const from = backwards ? net.targets : net.sources;
  const to = backwards ? net.sources : net.targets;
  for (let edge = 0; edge < edgeCount; edge++) {
    const a = from[edge];
    const b = to[edge];
    const weight = weights ? weights[edge] : 1;
    into[b] += weight * values[a];
    if (directed[edge] === 0 && a !== b) into[a] += weight * values[b];
  }
}

/** The network with 1 as its greatest weight. Its eigenvectors are the same, whatever unit the weights were in. */
export function withUnitWeights(net: WeightedNetwork): WeightedNetwork {
  if (!net.weighted) return net;
  const heaviest = greatest(net.weights) || 1;
  return withWeights(
    net,
    net.weights.map((weight) => weight / heaviest),
  );
}

export interface StoppingOptions {
  maxIterations: number;
  /** The caller's own test: the mean change of a value in one step. It asks less of each value as the graph grows. */
  tolerance?: number;
}

/** The share of the way from an error of 1 down to `goal`. Errors fall by a steady factor, so it moves evenly. */
export const progressTowards = (goal: number, error: number): number =>
  Math.min(1, Math.max(0, Math.log(error) / Math.log(goal) || 0));

function measureStep(before: Float64Array, after: Float64Array): { change: number; total: number } {
  let [change, total] = [0, 0];
  for (let i = 0; i < after.length; i++) {
    change += Math.abs(after[i] - before[i]);
    total += Math.abs(after[i]);
  }
  return { change, total };
}

/**
 * Repeats `step`, which fills a zeroed `next`. Without a `tolerance`, it stops when all the changes of a step add up
 * to no more than the share `precision` of all the values, which means the same at any size.
 */
export function iterate(
  net: WeightedNetwork,
  start: Float64Array,
  { maxIterations, tolerance, precision }: StoppingOptions & { precision: number },
  step: (values: Float64Array, next: Float64Array) => void,
) {
  let values: Float64Array = start;
  let next: Float64Array = new Float64Array(start.length);
  let iterations = 0;
  let converged = start.length === 0;
  for (let done = 0; !converged && iterations < maxIterations;) {
    net.progress(done);
    step(values, next.fill(0));
    const { change, total } = measureStep(values, next);
    [values, next] = [next, values];
    const allowed = tolerance === undefined ? precision * total : tolerance * values.length;
    converged = change <= allowed;
    done = Math.max(done, ++iterations / maxIterations, progressTowards(allowed / total, change / total));
  }
  return { nodes: values, summary: { iterations, converged } };
}

export const uniform = ({ nodeCount }: WeightedNetwork): Float64Array =>
  new Float64Array(nodeCount).fill(1 / nodeCount);
