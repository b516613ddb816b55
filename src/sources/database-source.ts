// The sources `sparql`, `sql` and `cypher`, whose code loads on first use.
import { loadExtras } from '../worker/extras.js';
import { DataSource, type DataSourceClass, type GraphData } from './data-source.js';
import type { Attach } from './database.js';

/** A source whose load is only a start. `attach` is set once it has yielded that. */
export abstract class DatabaseSource extends DataSource {
  attach: Attach | undefined;
}

export function databaseSource(type: 'sparql' | 'sql' | 'cypher'): DataSourceClass {
  return class extends DatabaseSource {
    static override type = type;
    static override live = false;

    async *load(config: unknown, signal?: AbortSignal): AsyncGenerator<GraphData> {
      const { open } = await loadExtras('Databases', () => import('./databases/open.js'));
      const { start, attach } = await open(type, config, signal);
      this.attach = attach;
      yield start;
    }
  };
}
