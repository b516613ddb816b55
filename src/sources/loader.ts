// The entrance for loads: it checks their options, picks the source, and ends those that are outdated.
import type { ReadRequest } from '../formats/options.js';
import type { LoadReport } from '../model/events.js';
import type { Model } from '../model/model.js';
import { isGraph, modelOf } from '../model/readable-graph.js';
import type { Store } from '../model/store.js';
import { abortError, asGraphViewerError, GraphViewerError } from '../support/errors.js';
import { parseOptions } from '../support/options.js';
import { FormatSource, registerBuiltInSources } from './built-in.js';
import { DataSource } from './data-source.js';
import { DatabaseSource } from './database-source.js';
import type { Attach, Database } from './database.js';
import { loadOptionsSchema, type LoadInput, type LoadOptions } from './load-options.js';
import { Load, type DocumentStyles, type Ender } from './load.js';

export type { LoadInput, LoadOptions };

registerBuiltInSources();

/** It resolves to a way to explore further, if it read from a database. */
type Work = (load: Load, request: ReadRequest) => Promise<Attach | void>;

const readsDirectly = (source: DataSource): source is FormatSource =>
  source instanceof FormatSource && source.load === FormatSource.prototype.load;

const withoutUndefined = (record: object): object =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));

function runSource(load: Load, type: string, config: unknown, request: ReadRequest): ReturnType<Work> {
  const Source = DataSource.get(type);
  const source = new Source();
  const checked = Source.schema ? parseOptions(Source.schema, config, `Data source "${type}"`) : config;
  if (readsDirectly(source)) {
    const own = source.interpret(checked);
    return load.readWhole(own.input, { ...own.request, ...request });
  }
  // A format's subclass reads the file itself, so it is the one that needs the reader's options.
  if (source instanceof FormatSource) {
    return load.readChunks(
      source.load({ ...(checked as object), ...request }, load.signal),
      { limits: request.limits },
      Source.live,
    );
  }
  const reading = load.readChunks(source.load(checked, load.signal), request, Source.live);
  return source instanceof DatabaseSource ? reading.then(() => source.attach) : reading;
}

/** Starts a graph's loads, and decides which of them go on. */
export class Loader {
  readonly #model: Model;
  readonly #documentStyles: DocumentStyles;
  readonly #loads = new Set<Load>();
  /** By store, so that a graph that is put back has its database again. */
  readonly #links = new WeakMap<Store, { database?: Database; onStructureChange?: () => void }>();
  #work = new AbortController();

  constructor(model: Model, documentStyles: DocumentStyles) {
    this.#model = model;
    this.#documentStyles = documentStyles;
    model.events.on(
      'graph-change',
      ({ structure }) => structure && this.#links.get(model.store)?.onStructureChange?.(),
    );
  }

  get database(): Database | undefined {
    return this.#links.get(this.#model.store)?.database;
  }

  load(input: LoadInput, options?: LoadOptions): Promise<LoadReport> {
    const format = options?.format;
    return this.#start(format ?? 'data', options, 'replace', (load, request) => {
      if (isGraph(input)) return load.readStore(modelOf(input).store, request);
      if (format === undefined) return load.readWhole(input, request);
      const first: unknown = Array.isArray(input) ? input[0] : input;
      const key =
        typeof first === 'string' || first instanceof URL ? 'url' : first instanceof Blob ? 'file' : 'content';
      return runSource(load, format, { [key]: input }, request);
    });
  }

  loadFromDataSource(type: string, config: object = {}, options?: LoadOptions): Promise<LoadReport> {
    return this.#start(type, options, 'merge', (load, request) => runSource(load, type, config, request));
  }

  abort(): void {
    this.#endAll('graph', abortError());
  }

  #endAll(ender: Ender, reason: GraphViewerError): void {
    for (const load of [...this.#loads]) load.end(ender, reason);
    this.#work.abort(reason);
    this.#work = new AbortController();
  }

  /** Ties the graph's data to the database that it came from, or to none. Later pages are read as the first was. */
  #link(attach: Attach | void, name: string, request: ReadRequest): void {
    const model = this.#model;
    const { store } = model;
    if (this.#links.delete(store)) store.replaceState('node', 'expandable', [], false);
    if (!attach) return;
    const link: { database?: Database; onStructureChange?: () => void } = {};
    this.#links.set(store, link);
    const isCurrent = (): boolean => this.#links.get(model.store) === link;
    link.database = attach({
      model,
      isCurrent,
      workSignal: () => this.#work.signal,
      onStructureChange: (listener) => (link.onStructureChange = listener),
      merge: (fetch, signal) => {
        const earlier = this.#swaps();
        return this.#start(name, { signal }, 'merge', async (load) => {
          await earlier;
          if (!isCurrent()) throw new GraphViewerError('aborted', 'A newer load took over.');
          await load.readChunks([await fetch(load.signal)], request, false);
        });
      },
    });
  }

  /** Resolves once the loads under way have put their data in the graph, or never will. */
  #swaps(): Promise<unknown> {
    return Promise.all(Array.from(this.#loads, ({ swapped }) => swapped));
  }

  #start(
    name: string,
    given: LoadOptions | undefined,
    usualMode: LoadOptions['mode'],
    work: Work,
  ): Promise<LoadReport> {
    const model = this.#model;
    let options: LoadOptions;
    try {
      options = parseOptions(loadOptionsSchema(), given, 'Load options');
      if (options.signal?.aborted) throw abortError(options.signal);
    } catch (error) {
      model.reportError(error as GraphViewerError);
      return model.activity.track(Promise.reject(error as GraphViewerError));
    }
    options.mode ??= usualMode;
    if (options.mode !== 'merge') this.#endAll('newer', new GraphViewerError('aborted', 'A newer load took over.'));

    const load = new Load(this.#model, this.#documentStyles, name, options, this.#swaps());
    const done = this.#run(load, options, work);
    model.activity.track(Promise.race([done, load.wentLive])).catch(() => undefined);
    return done;
  }

  async #run(load: Load, options: LoadOptions, work: Work): Promise<LoadReport> {
    const { signal } = options;
    const cleared = { format: undefined, mode: undefined, missingNodes: undefined, repeatedEdges: undefined };
    const request = withoutUndefined({ ...options, ...cleared, signal: undefined, onProgress: undefined });
    const abort = (): void => load.end('itself', abortError(signal));
    signal?.addEventListener('abort', abort);
    this.#loads.add(load);
    try {
      // A source that ignores its signal must not hold up the rejection.
      const attach = await new Promise<Attach | void>((resolve, reject) => {
        load.signal.addEventListener('abort', () => reject(abortError(load.signal)));
        load.progress(undefined);
        if (!load.signal.aborted) work(load, request).then(resolve, reject);
      });
      if (load.signal.aborted) throw abortError(load.signal);
      this.#loads.delete(load);
      if (attach || options.mode === 'update') this.#link(attach, load.name, request);
      return load.finish();
    } catch (thrown) {
      const error = asGraphViewerError(thrown, 'source-failed', `Data source "${load.name}" failed`);
      load.end('itself', error);
      this.#model.reportError(error);
      throw error;
    } finally {
      signal?.removeEventListener('abort', abort);
      this.#loads.delete(load);
    }
  }
}
