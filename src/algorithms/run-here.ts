// Runs a built-in on the calling thread, as the plain functions do.
import { modelOf, type ReadableGraph } from '../model/readable-graph.js';
import { throwIfAborted } from '../support/errors.js';
import { parseBuiltinOptions, requireOptions, type Definition } from './definition.js';
import { pack, type KernelOptions } from './pack.js';
import { readArguments } from './positional.js';
import { IndexedGraph } from './indexed-graph.js';
import { runKernel, type WeightedNetwork, type KernelResult } from './shared/kernel.js';
import type { AlgorithmControls, AlgorithmOutput } from './types.js';
import { unpack, unpackError } from './unpack.js';

type ValueOf<Values> = Values extends Uint8Array
  ? true
  : Values extends ArrayLike<infer Value>
    ? Exclude<Value, undefined>
    : never;

/** `given` is what followed the graph in the call. The graph is left as it is. */
export function runHere<Of extends Definition, Found extends KernelResult>(
  definition: Of,
  kernel: (net: WeightedNetwork, options: KernelOptions<NoInfer<Of>>) => Found,
  graph: ReadableGraph,
  given: unknown[],
): AlgorithmOutput<ValueOf<Found['nodes']>, ValueOf<Found['edges']>, Found['summary']> {
  const { byPosition, options: named } = readArguments(definition, given);
  requireOptions(definition.type, named);
  const { signal, onProgress, ...options } = (named ?? {}) as AlgorithmControls;
  throwIfAborted(signal);
  const parsed = parseBuiltinOptions(definition, { ...options, ...byPosition });
  const indexed = new IndexedGraph(graph, modelOf(graph, 'An algorithm needs a Graph as its first argument.'), parsed);
  try {
    const outcome = runKernel(kernel, pack(indexed, parsed), (fraction) => {
      onProgress?.(fraction);
      throwIfAborted(signal);
    });
    throwIfAborted(signal);
    onProgress?.(1);
    return unpack(outcome, indexed) as never;
  } catch (error) {
    throw unpackError(error, indexed);
  }
}
