// The base class of all algorithms, and their registry.
import type { ReadableGraph } from '../model/readable-graph.js';
import { GraphViewerError } from '../support/errors.js';
import type { OptionsSchema } from '../support/options.js';
import { Registry } from '../support/registry.js';
import { describeOptions, type AlgorithmOptionInfo } from './describe-options.js';
import type { AlgorithmContext, AlgorithmResult } from './types.js';

/** An entry of the catalogue. */
export interface AlgorithmInfo {
  /** `namespace:type`, as results are keyed. */
  name: string;
  /** `builtin`, or a plug-in's own. */
  namespace: string;
  /** The name within the namespace. */
  type: string;
  /** Such as `Centrality` or `Paths`. */
  family: string;
  /** One sentence on what it finds. */
  description: string;
  /** The zod schema of its options, if it has one. */
  schema: OptionsSchema | undefined;
  /** The options that a form can supply. */
  options: AlgorithmOptionInfo[];
}

/** What `Algorithm.register` takes. */
export type AlgorithmClass = (new () => Algorithm) &
  Pick<typeof Algorithm, 'namespace' | 'type' | 'family' | 'description' | 'schema'>;

/** @internal */
export const algorithms = new Registry<AlgorithmClass>('algorithm');

/** Extend it, give the class a `type` and a `run`, and register it. Each run gets a new instance. */
export abstract class Algorithm {
  /** Results are kept under `namespace:type`. */
  static namespace = 'custom';
  /** The name that `runAlgorithm` takes. */
  static type: string;
  /** The heading under which the explorer lists it. */
  static family = 'Custom';
  /** One sentence on what it finds. */
  static description = '';
  /** A zod schema that checks the options and fills in their defaults. */
  static schema?: OptionsSchema;

  /** Reads the graph and returns what it found. The first argument is the `Graph` itself, and may be declared so. */
  abstract run(
    graph: ReadableGraph,
    options?: object,
    context?: AlgorithmContext,
  ): AlgorithmResult | Promise<AlgorithmResult>;

  /** Makes the class available to every graph, in place of any with the same name, and returns it. */
  static register<Class extends AlgorithmClass>(algorithm: Class): Class {
    if (typeof (algorithm?.prototype as Algorithm | undefined)?.run !== 'function') {
      throw new GraphViewerError('invalid-plugin', 'An algorithm must be a class with a "run" method.');
    }
    algorithms.register(algorithm.type && `${algorithm.namespace}:${algorithm.type}`, algorithm);
    return algorithm;
  }

  /** Every registered algorithm, with its options described for a form. */
  static list(): AlgorithmInfo[] {
    return algorithms.values().map(({ namespace, type, family, description, schema }) => {
      const options = describeOptions(schema);
      return { name: `${namespace}:${type}`, namespace, type, family, description, schema, options };
    });
  }
}

/** @internal A bare type means the built-in or, failing that, the first plug-in of that type. */
export function fullName(name: string): string {
  if (algorithms.find(name) ?? String(name).includes(':')) return name;
  const match = algorithms.values().find(({ type }) => type === name);
  return `${match?.namespace ?? 'builtin'}:${name}`;
}
