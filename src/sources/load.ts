// Brings one load's pieces into a graph, by replacing, updating or merging, and reports on it.
import type { Piece } from '../formats/builder.js';
import { checkLimit, type ReadRequest } from '../formats/options.js';
import { Warnings } from '../formats/warnings.js';
import type { LoadReport } from '../model/events.js';
import type { Model } from '../model/model.js';
import { Store } from '../model/store.js';
import { asGraphViewerError, GraphViewerError, messageOf, throwIfAborted } from '../support/errors.js';
import { timeSlicer } from '../support/pause.js';
import { isPlain } from '../support/values.js';
import type { GraphData } from './data-source.js';
import { detachValues, pieceOfStore } from './graph-piece.js';
import { LiveWatch } from './live-watch.js';
import type { LoadOptions } from './load-options.js';
import { applyEdits, mergeStore, type MergeContext } from './merge.js';
import { MissingNodes } from './missing-nodes.js';
import { loadReaders, readInput } from './read-input.js';

/** Often enough for a progress bar to look smooth. */
const MS_BETWEEN_NOTICES = 50;

/** Who ended a load early: a newer one, `graph.abort`, or the load itself, by its signal or a failure. */
export type Ender = 'newer' | 'graph' | 'itself';

/** Takes the style layers that came with a document, and throws if they are faulty. */
export interface DocumentStyles {
  restore(saved: unknown): void;
}

function trigger(): [Promise<void>, () => void] {
  let fire = (): void => undefined;
  return [new Promise((resolve) => (fire = resolve)), () => fire()];
}

/** One load, from its first byte to its report. */
export class Load implements MergeContext {
  readonly warnings = new Warnings();
  readonly added = { nodes: 0, edges: 0 };
  readonly skipRepeatedEdges: boolean;
  /** Resolves once the source counts as a live stream. */
  readonly wentLive: Promise<void>;
  /** Resolves once the graph has this load's store, or never will. */
  readonly swapped: Promise<void>;
  name: string;
  readonly #model: Model;
  readonly #documentStyles: DocumentStyles;
  readonly #options: LoadOptions;
  readonly #earlier: Promise<unknown>;
  readonly #controller = new AbortController();
  readonly #slice = timeSlicer();
  readonly #missing: MissingNodes;
  readonly #markLive: () => void;
  readonly #markSwapped: () => void;
  readonly #announced = new Set<string>();
  #swap: { former: Store; own: Store } | undefined;
  /** An update's data so far. The graph gets it only when it is complete, so a failure leaves no trace. */
  #staged: { store: Store; commit: () => void } | undefined;
  /** Whether the next piece starts the new data, where later ones join it. */
  #awaitsFirstPiece: boolean;
  #declaredLive: boolean | undefined = false;
  #isLive = false;
  #styles: unknown;
  #hierarchy: string | undefined;
  #progressIsDone = false;
  #lastNotice = -Infinity;

  /** A merging load adds nothing until `earlier` resolves, or a replacement under way would wipe it out. */
  constructor(
    model: Model,
    documentStyles: DocumentStyles,
    name: string,
    options: LoadOptions,
    earlier: Promise<unknown>,
  ) {
    this.#model = model;
    this.#documentStyles = documentStyles;
    this.name = name;
    this.#options = options;
    this.#earlier = earlier;
    this.#missing = new MissingNodes(options.missingNodes);
    this.skipRepeatedEdges = options.repeatedEdges === 'skip';
    [this.wentLive, this.#markLive] = trigger();
    [this.swapped, this.#markSwapped] = trigger();
    this.#awaitsFirstPiece = options.mode !== 'merge';
    if (options.mode === 'merge') this.#markSwapped();
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  async pause(): Promise<void> {
    await this.#slice();
    throwIfAborted(this.signal);
  }

  /** Stops the work and, at once, puts back the graph that it was replacing. */
  end(ender: Ender, reason: GraphViewerError): void {
    if (this.signal.aborted) return;
    const model = this.#model;
    if (this.#swap?.own === model.store) {
      const hadNothing = this.#swap.former.nodes.count === 0;
      const mayBeLive = this.#declaredLive !== false && ender === 'graph';
      const stays = this.#isLive ? hadNothing || ender !== 'itself' : hadNothing && mayBeLive;
      if (!stays) model.replaceStore(this.#swap.former);
    }
    this.#staged = undefined;
    this.#controller.abort(reason);
    this.#markSwapped();
    this.progress(undefined, true);
  }

  progress(fraction: number | undefined, done = false): void {
    const now = performance.now();
    if (this.#progressIsDone || (!done && now - this.#lastNotice < MS_BETWEEN_NOTICES)) return;
    this.#lastNotice = now;
    this.#progressIsDone = done;
    const progress = { phase: 'load' as const, name: this.name, fraction, done, ...this.added };
    this.#model.events.emit('graph-progress', progress);
    try {
      this.#options.onProgress?.(progress);
    } catch (error) {
      console.error(error);
    }
  }

  /** Reads files or an object whole, and only then changes the graph. */
  async readWhole(input: unknown, request: ReadRequest): Promise<void> {
    const context = { signal: this.signal, onProgress: (fraction: number) => this.progress(fraction) };
    const addsToGraph = this.#options.mode === 'merge' && this.#model.store.nodes.count > 0;
    const piece = await readInput(input, { ...this.#withDefaults(request), addsToGraph }, context);
    this.name = piece.format;
    if ('chunks' in piece)
      return this.readChunks(piece.chunks, { limits: request.limits, directed: request.directed }, false);
    this.#hierarchy = piece.hierarchy;
    if (isPlain(input)) await detachValues(piece.store, () => this.pause());
    await this.#apply(piece, true);
  }

  /** Takes another graph's data as it is at this moment. */
  async readStore(store: Store, request: ReadRequest): Promise<void> {
    const piece = pieceOfStore(store, this.#withDefaults(request));
    this.name = piece.format;
    await this.#apply(piece, true);
  }

  async readChunks(
    chunks: AsyncIterable<GraphData> | GraphData[],
    request: ReadRequest,
    declaredLive?: boolean,
  ): Promise<void> {
    this.#declaredLive = declaredLive;
    const watch = new LiveWatch(declaredLive, () => this.#goLive());
    // Going through a generator of our own lets a plain generator or a promised list serve too.
    const iterator = (async function* () {
      yield* chunks;
    })();
    const close = (): void => {
      watch.stop();
      iterator.return().catch(() => undefined);
    };
    this.signal.addEventListener('abort', close);
    for (let number = 1; ; number++) {
      if (!this.#isLive) watch.waiting();
      const next = await iterator.next().finally(() => watch.stop());
      throwIfAborted(this.signal);
      if (next.done) break;
      await this.#applyChunk(next.value, `Data source "${this.name}", chunk ${number}`, request);
      watch.applied();
      if (this.#isLive) {
        if ((this.#options.missingNodes ?? 'create') !== 'create') await this.#settleInGraph();
        this.#commitUpdate();
        this.#announceWarnings();
      }
      await this.pause();
    }
    if (this.#awaitsFirstPiece) await this.#applyChunk({}, '', {});
    await this.#settleInGraph();
  }

  /** Sends the closing events. */
  finish(): LoadReport {
    this.#commitUpdate();
    if (this.#swap ?? this.#styles) this.#restoreStyles();
    this.#swap = undefined;
    return this.#announce();
  }

  /** Where the load's data goes. */
  get #store(): Store {
    return this.#staged?.store ?? this.#model.store;
  }

  #commitUpdate(): void {
    if (!this.#staged) return;
    this.#staged.commit();
    this.#staged = undefined;
    this.#markSwapped();
  }

  /** A document's layers replace an earlier document's. A faulty layer is no reason to refuse the data. */
  #restoreStyles(): void {
    try {
      this.#documentStyles.restore(this.#styles);
    } catch (error) {
      this.#documentStyles.restore(undefined);
      this.warnings.add('invalid-style', `The document's style layers were left out. ${messageOf(error)}`);
    }
  }

  #withDefaults(request: ReadRequest): ReadRequest {
    return { ...request, directedByDefault: this.#model.store.options.directed };
  }

  async #applyChunk(chunk: GraphData, place: string, request: ReadRequest): Promise<void> {
    if (typeof chunk !== 'object' || !chunk || Array.isArray(chunk)) {
      throw new GraphViewerError('invalid-chunk', `${place}: a source must yield objects such as { nodes, edges }.`);
    }
    const { update, remove, progress, warnings, ...data } = chunk;
    const { readObject } = await loadReaders();
    const lists = Object.values(data).some((value) => typeof value === 'object' && value) ? data : { nodes: [] };
    const piece = await readObject(lists, this.#withDefaults(request), { signal: this.signal }, place);
    await detachValues(piece.store, () => this.pause());
    await this.#apply(piece, false);
    throwIfAborted(this.signal);
    const store = this.#store;
    if (update ?? remove) await applyEdits(store, chunk, this);
    this.#missing.forgetRemoved(store);
    for (const warning of warnings ?? []) this.warnings.include(warning);
    checkLimit(request, 'nodes', store.nodes.count, place);
    checkLimit(request, 'edges', store.edges.count, place);
    this.progress(progress);
  }

  async #apply(piece: Piece, isWhole: boolean): Promise<void> {
    const model = this.#model;
    await this.#earlier;
    throwIfAborted(this.signal);
    const isFirst = this.#awaitsFirstPiece;
    for (const warning of piece.warnings) this.warnings.include(warning);
    this.#missing.note(piece, isFirst ? undefined : this.#store, isWhole);
    if (isWhole) await this.#missing.settle(piece.store, this);
    throwIfAborted(this.signal);
    if (!isFirst) return mergeStore(this.#store, piece, this);

    let own = piece.store;
    const { options } = model.store;
    // Readers know nothing of the graph's rules. Merging into an empty store checks each edge against them.
    if (options.acyclic || !options.allowSelfLoops || !options.allowParallelEdges) {
      await mergeStore((own = new Store(options)), piece, this);
      throwIfAborted(this.signal);
    }
    for (const [key, record] of piece.store.results) {
      own.results.set(key, { ...record, version: record.version < 0 ? -1 : own.version });
    }
    Object.assign(this.added, { nodes: own.nodes.count, edges: own.edges.count });
    this.#styles = piece.styles;
    this.#awaitsFirstPiece = false;
    // An empty graph has no place to keep, and its first data needs a layout and a fitted view.
    if (this.#options.mode === 'update' && model.store.nodes.count > 0) {
      const { updateStore } = await import('../model/update.js');
      throwIfAborted(this.signal);
      this.#staged = { store: own, commit: () => updateStore(model.store, own) };
      return;
    }
    this.#swap = { former: model.store, own };
    model.replaceStore(own);
    this.#markSwapped();
  }

  async #settleInGraph(): Promise<void> {
    const store = this.#store;
    const [nodes, edges] = [store.nodes.count, store.edges.count];
    await this.#missing.settle(store, this);
    this.added.nodes -= nodes - store.nodes.count;
    this.added.edges -= edges - store.edges.count;
    throwIfAborted(this.signal);
  }

  #goLive(): void {
    if (this.#isLive || this.signal.aborted) return;
    try {
      // A stream has no end to wait for: what it has sent is the new data, and the rest is merged in.
      this.#commitUpdate();
    } catch (error) {
      return this.end('itself', asGraphViewerError(error, 'source-failed', `Data source "${this.name}" failed`));
    }
    this.#isLive = true;
    this.#announce();
    this.#markLive();
  }

  #announceWarnings(): void {
    for (const warning of this.warnings.list()) {
      if (this.#announced.has(warning.message)) continue;
      this.#announced.add(warning.message);
      this.#model.events.emit('graph-warning', warning);
    }
  }

  #announce(): LoadReport {
    const report: LoadReport = { format: this.name, ...this.added, warnings: this.warnings.list() };
    if (this.#options.mode === 'update') report.mode = 'update';
    if (this.#hierarchy !== undefined) report.hierarchy = this.#hierarchy;
    this.progress(1, true);
    this.#announceWarnings();
    this.#model.events.emit('graph-load', report);
    return report;
  }
}
