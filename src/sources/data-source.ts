// The class that a source extends, and its registry.
import type { GraphData } from '../formats/graph-data.js';
import type { OptionsSchema } from '../support/options.js';
import { Registry } from '../support/registry.js';

export type { GraphData };

/** An entry of `DataSource.list()`. */
export interface DataSourceInfo {
  type: string;
  schema: OptionsSchema | undefined;
}

/** A class that extends `DataSource`. */
export interface DataSourceClass {
  new (): DataSource;
  type: string;
  live?: boolean;
  schema?: OptionsSchema;
}

const registry = new Registry<DataSourceClass>('data source');

/** Extend it, give the class a `type` and register it; `graph.loadFromDataSource(type, config)` then runs `load`. */
export abstract class DataSource {
  /** The name that `loadFromDataSource` knows it by. */
  declare static type: string;
  /**
   * True for a stream without an end, which `whenIdle` does not wait for; false for a source that it must always wait
   * for. Left out, it is judged from how long the source goes on.
   */
  declare static live?: boolean;
  /** A zod schema that checks the config and fills in its defaults. */
  declare static schema?: OptionsSchema;

  /** Makes a source known to every graph, in place of any of the same `type`. Returns the class. */
  static register<Source extends DataSourceClass>(source: Source): Source {
    registry.register(source?.type, source);
    return source;
  }

  /** A registered class, to call or extend. */
  static get(type: string): DataSourceClass {
    return registry.get(type);
  }

  /** Every registered source, the formats included. */
  static list(): DataSourceInfo[] {
    return registry.values().map(({ type, schema }) => ({ type, schema }));
  }

  /** `signal` aborts when the load ends early. A source that waits must listen to it, or pass it to `fetch`. */
  abstract load(config: unknown, signal?: AbortSignal): AsyncIterable<GraphData>;
}
