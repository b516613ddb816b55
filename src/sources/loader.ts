// The entrance for loads: it checks their options, picks the source, and ends those that are outdated.
import type { ReadRequest } from '../formats/options.js';
import type { LoadReport } from '../model/events.js';
import type { Model } from '../model/model.js';
import { isGraph, modelOf } from '../model/readable-graph.js';
import { abortError, asGraphViewerError, GraphViewerError } from '../support/errors.js';
import { parseOptions } from '../support/options.js';
import { FormatSource, registerBuiltInSources } from './built-in.js';
import { DataSource } from './data-source.js';
import { loadOptionsSchema, type LoadInput, type LoadOptions } from './load-options.js';
import { Load, type DocumentStyles, type Ender } from './load.js';

export type { LoadInput, LoadOptions };

registerBuiltInSources();

type Work = (load: Load, request: ReadRequest) => Promise<void>;

const readsDirectly = (source: DataSource): source is FormatSource =>
  source instanceof FormatSource && source.load === FormatSource.prototype.load;

const withoutUndefined = (record: object): object =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));

function runSource(load: Load, type: string, config: unknown, request: ReadRequest): Promise<void> {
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
  return load.readChunks(source.load(checked, load.signal), request, Source.live);
}

/** Starts a graph's loads, and decides which of them go on. */
export class Loader {
  readonly #model: Model;
  readonly #documentStyles: DocumentStyles;
  readonly #loads = new Set<Load>();

  constructor(model: Model, documentStyles: DocumentStyles) {
    this.#model = model;
    this.#documentStyles = documentStyles;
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

    const load = new Load(
      this.#model,
      this.#documentStyles,
      name,
      options,
      Promise.all(Array.from(this.#loads, ({ swapped }) => swapped)),
    );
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
      await new Promise<void>((resolve, reject) => {
        load.signal.addEventListener('abort', () => reject(abortError(load.signal)));
        load.progress(undefined);
        if (!load.signal.aborted) work(load, request).then(resolve, reject);
      });
      if (load.signal.aborted) throw abortError(load.signal);
      this.#loads.delete(load);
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
