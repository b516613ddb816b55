// Lets a plain function take its source and target, or its k, before its options.
import type { ReadableGraph } from '../model/readable-graph.js';
import { isId } from '../model/records.js';
import type { Id } from '../model/types.js';
import { schemaOf, type Definition } from './definition.js';

// In each of these the form with only options comes last, which makes it the one that `Parameters` gives.
type OptionsArgument<Options> = Partial<Options> extends Options ? [options?: Options] : [options: Options];

/** A function that takes `(graph, source, options?)` or `(graph, options)`. */
export interface TakesSource<Options, Output> {
  (graph: ReadableGraph, source: Id, options?: Partial<Options>): Output;
  (graph: ReadableGraph, ...options: OptionsArgument<Options>): Output;
}

/** A function that takes `(graph, source, target, options?)`, `(graph, source, options?)` or `(graph, options)`. */
export interface TakesEnds<Options, Output> {
  (graph: ReadableGraph, source: Id, target: Id | undefined, options?: Partial<Options>): Output;
  (graph: ReadableGraph, source: Id, options?: Partial<Options>): Output;
  (graph: ReadableGraph, ...options: OptionsArgument<Options>): Output;
}

/** A function that takes `(graph, k, options?)` or `(graph, options)`. */
export interface TakesK<Options, Output> {
  (graph: ReadableGraph, k: number, options?: Partial<Options>): Output;
  (graph: ReadableGraph, ...options: OptionsArgument<Options>): Output;
}

/** The options that may come by position, in order. */
export const positionalOptions = (definition: Definition): string[] =>
  ['source', 'target', 'k'].filter((name) => name in schemaOf(definition).shape);

/** Splits the arguments that follow the graph. A place may be skipped with undefined or null. */
export function readArguments(definition: Definition, given: unknown[]) {
  const byPosition: Record<string, unknown> = {};
  let place = 0;
  for (const name of positionalOptions(definition)) {
    if (isId(given[place])) byPosition[name] = given[place];
    else if (given[place] != null) break;
    place++;
  }
  return { byPosition, options: given[place] };
}
