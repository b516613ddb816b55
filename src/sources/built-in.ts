// The sources that come with the package: one for each format, `rest`, `websocket`, `random`, and the databases.
import * as z from 'zod/mini';
import { registerBuiltInFormats } from '../formats/built-in.js';
import type { ReadOptions, ReadRequest } from '../formats/options.js';
import { GraphViewerError } from '../support/errors.js';
import { parseOptions } from '../support/options.js';
import { onRegistration } from '../support/registry.js';
import { DataSource, type DataSourceClass, type GraphData } from './data-source.js';
import { databaseSource } from './database-source.js';
import { readOptionsShape, type FileInput } from './load-options.js';
import { Content, readInput } from './read-input.js';

/** Exactly one of `url`, `file` and `content`. A list is read as one graph, such as a node table and an edge table. */
export interface FormatConfig extends ReadOptions {
  url?: string | URL | (string | URL)[];
  file?: FileInput | FileInput[];
  /** The file's text or bytes, or an object or nested arrays. */
  content?: string | object;
}

/** The source of a file format. The loader skips `load`, and its objects, unless a subclass has its own. */
export abstract class FormatSource extends DataSource {
  protected abstract readonly format: string;

  interpret(config: unknown): { input: unknown; request: ReadRequest } {
    const place = `Data source "${this.format}"`;
    const given = z.optional(z.unknown());
    const schema = z.strictObject({ ...readOptionsShape(), url: given, file: given, content: given });
    const { url, file, content, ...options } = parseOptions(schema, config, place);
    const wrap = (text: unknown): unknown => (typeof text === 'string' ? new Content(text) : text);
    const inputs = [url, file, Array.isArray(content) ? content.map(wrap) : wrap(content)].filter(
      (each) => each != null,
    );
    if (inputs.length !== 1) {
      throw new GraphViewerError('invalid-options', `${place}: give exactly one of "url", "file" and "content".`);
    }
    return { input: inputs[0], request: { ...options, format: this.format } };
  }

  async *load(config: unknown, signal?: AbortSignal): AsyncGenerator<GraphData> {
    const { input, request } = this.interpret(config);
    const read = await readInput(input, request, { signal });
    yield* 'chunks' in read ? read.chunks : (await import('../formats/to-chunks.js')).toChunks(read);
  }
}

function lazySource(type: 'rest' | 'websocket' | 'random', live: boolean): DataSourceClass {
  return class extends DataSource {
    static override type = type;
    static override live = live;

    async *load(config: unknown, signal?: AbortSignal): AsyncGenerator<GraphData> {
      const generate: (config: unknown, signal?: AbortSignal) => AsyncIterable<GraphData> | Iterable<GraphData> = (
        await import('./generators/index.js')
      )[type];
      yield* generate(config, signal);
    }
  };
}

export function registerBuiltInSources(): void {
  // Every format is a source too, a plug-in's included.
  onRegistration((kind, name) => {
    if (kind !== 'format') return;
    DataSource.register(
      class extends FormatSource {
        static override type = name;
        static override live = false;
        protected readonly format = name;
      },
    );
  });
  registerBuiltInFormats();
  DataSource.register(lazySource('rest', false));
  DataSource.register(lazySource('websocket', true));
  DataSource.register(lazySource('random', false));
  for (const type of ['sparql', 'sql', 'cypher'] as const) DataSource.register(databaseSource(type));
}
