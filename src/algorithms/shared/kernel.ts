// What a kernel takes and gives. A kernel is a pure function of indices and typed arrays, so it runs on any thread.
import type { Network } from '../../model/network.js';
import { edgeId, fail, nodeId } from './references.js';

/** What a kernel works on. */
export interface WeightedNetwork extends Network {
  /** True if any edge is directed. An undirected edge then counts as two opposite ones. */
  isDirected: boolean;
  /** False when every weight is 1. */
  weighted: boolean;
  readonly weights: Float64Array;
  /** Reports progress now and then, and throws if the work was aborted. */
  progress: (fraction?: number) => void;
}

/** By index. No result is NaN in a Float64Array, -1 in an Int32Array, and 0 in a Uint8Array, where 1 is `true`. */
export type Values = Float64Array | Int32Array | Uint8Array | unknown[];

export interface KernelResult {
  nodes?: Values;
  edges?: Values;
  /** The nodes that a picture should bring out. */
  marked?: Uint8Array;
  summary: Record<string, unknown>;
}

export type Kernel = (net: WeightedNetwork, options: never) => KernelResult;

export interface KernelInput {
  network: Network;
  options: Record<string, unknown>;
}

/** Often enough for a progress bar to move smoothly, and too seldom for the messages to cost anything. */
const MILLISECONDS_BETWEEN_REPORTS = 50;

function firstOutside(numbers: Float64Array, low: number, high: number): number {
  for (let i = 0; i < numbers.length; i++) if (numbers[i] < low || numbers[i] > high) return i;
  return -1;
}

type Unweighted = Omit<WeightedNetwork, 'weights' | 'weighted'>;

const EMPTY: Unweighted = {
  nodeCount: 0,
  edgeCount: 0,
  sources: new Uint32Array(),
  targets: new Uint32Array(),
  directed: new Uint8Array(),
  isDirected: false,
  progress: () => undefined,
};

class NetworkWithWeights implements WeightedNetwork {
  /** V8 collects a hidden class with its last instance, and then recompiles the kernels. This one never goes. */
  static readonly lasting = new NetworkWithWeights(EMPTY, undefined);

  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  readonly directed: Uint8Array;
  readonly isDirected: boolean;
  readonly weighted: boolean;
  readonly progress: WeightedNetwork['progress'];
  #weights: Float64Array | undefined;

  constructor(net: Unweighted, weights: Float64Array | undefined) {
    this.nodeCount = net.nodeCount;
    this.edgeCount = net.edgeCount;
    this.sources = net.sources;
    this.targets = net.targets;
    this.directed = net.directed;
    this.isDirected = net.isDirected;
    this.weighted = weights !== undefined && firstOutside(weights, 1, 1) >= 0;
    this.progress = net.progress;
    this.#weights = weights;
  }

  /** The ones would take as much memory as all the rest, so they are made only for a kernel that reads them. */
  get weights(): Float64Array {
    return (this.#weights ??= new Float64Array(this.edgeCount).fill(1));
  }
}

/** Undefined stands for all ones. A spread of the result leaves its weights out. */
export const withWeights = (net: Unweighted, weights: Float64Array | undefined): WeightedNetwork =>
  new NetworkWithWeights(net, weights);

/** Whether the weights tell one edge from another. */
export const hasUnequalWeights = (net: WeightedNetwork): boolean =>
  net.weighted && firstOutside(net.weights, net.weights[0], net.weights[0]) >= 0;

export function runKernel(
  kernel: Kernel,
  { network, options }: KernelInput,
  report: WeightedNetwork['progress'],
): KernelResult {
  let lastReport = -Infinity;
  const progress = (fraction?: number): void => {
    const now = performance.now();
    if (now - lastReport < MILLISECONDS_BETWEEN_REPORTS) return;
    lastReport = now;
    report(fraction);
  };
  const net = { ...network, isDirected: network.directed.includes(1), progress };
  return kernel(withWeights(net, options.weight as Float64Array | undefined), options as never);
}

export const describeEdge = ({ sources, targets }: Network, edge: number) => ({
  edge: edgeId(edge),
  source: nodeId(sources[edge]),
  target: nodeId(targets[edge]),
});

export function requireNonNegative(net: WeightedNetwork, role = 'weight', advice = ''): void {
  const edge = net.weighted ? firstOutside(net.weights, 0, Infinity) : -1;
  if (edge < 0) return;
  const message = `The edge {edge} from {source} to {target} has the negative ${role} ${net.weights[edge]}`;
  fail('negative-weight', `${message}, which this algorithm cannot take.${advice}`, describeEdge(net, edge));
}

/** For methods whose memory grows with the square of the node count. */
export function requireAtMost({ nodeCount }: Network, limit: number): void {
  if (nodeCount <= limit) return;
  const message = `This algorithm needs memory for every pair of nodes, so its limit is ${limit} nodes`;
  fail('too-large', `${message}; the graph is too large, with ${nodeCount}.`, { limit, nodeCount });
}

export const otherEnd = ({ sources, targets }: Network, edge: number, node: number): number =>
  sources[edge] === node ? targets[edge] : sources[edge];
