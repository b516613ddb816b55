// Starts and stops a graph's algorithms, and puts their results into its store.
import { communitiesOf } from '../model/communities.js';
import type { Model } from '../model/model.js';
import type { ReadableGraph } from '../model/readable-graph.js';
import type { Store } from '../model/store.js';
import { visiblePart } from '../model/visible-part.js';
import type { SuggestedStyles } from '../styles/types.js';
import { abortError, asGraphViewerError, GraphViewerError, throwIfAborted } from '../support/errors.js';
import { parseOptions } from '../support/options.js';
import { algorithms, fullName } from './algorithm.js';
import { BuiltInAlgorithm } from './catalogue.js';
import { requireOptions } from './definition.js';
import { columnsOf, copySummary, readResults, toRun, writeResults } from './results.js';
import type { AlgorithmContext, AlgorithmOptions, AlgorithmResult, AlgorithmRun } from './types.js';

export type { AlgorithmOptions, AlgorithmRun };

const REPLACED = 'The algorithm was aborted, because the graph was replaced.';

/** Summary fields that call for a warning when they have this value. `summary.advice` replaces the usual advice. */
const WARNINGS = [
  ['converged', false, 'not-converged', 'did not converge', 'raise "maxIterations"'],
  ['truncated', true, 'limit-reached', 'stopped at its limit, and there are more', 'raise "limit"'],
] as const;

/** What the runner needs of the style manager. */
interface SuggestionTarget {
  setSuggested(key: string, styles: SuggestedStyles | undefined): void;
}

/** As with an event's listener, a faulty callback is reported, and the work that it listened to goes on. */
function guarded(onProgress: AlgorithmOptions['onProgress']): AlgorithmContext['onProgress'] {
  let hasThrown = false;
  const report = (error: unknown): void => {
    if (!hasThrown) console.error(error);
    hasThrown = true;
  };
  return (fraction) => {
    try {
      // An async callback throws by rejecting.
      Promise.resolve(onProgress?.(fraction)).catch(report);
    } catch (error) {
      report(error);
    }
  };
}

/** Runs a graph's algorithms, and keeps their results with the store that they came from. */
export class AlgorithmRunner {
  readonly #model: Model;
  /** Only to hand to `run`. */
  readonly #graph: ReadableGraph;
  readonly #styles: SuggestionTarget;
  readonly #running = new Map<AbortController, Store>();
  /** For each algorithm, the number of the run whose results are in the store. An older run never replaces them. */
  readonly #landed = new Map<string, number>();
  #started = 0;

  constructor(model: Model, styles: SuggestionTarget, graph: ReadableGraph) {
    this.#model = model;
    this.#graph = graph;
    this.#styles = styles;
    model.events.on('graph-change', ({ replaced }) => replaced && this.#abortOutdated());
  }

  run(name: string, options?: AlgorithmOptions): Promise<AlgorithmRun> {
    return this.#model.activity.track(this.#run(fullName(name), options));
  }

  getResult(name: string): AlgorithmRun | undefined {
    return readResults(this.#model, fullName(name));
  }

  getCommunityName(name: string, community: number): string | undefined {
    return communitiesOf(this.#model.store, fullName(name))?.nameOf(community);
  }

  removeResult(name: string): void {
    const key = fullName(name);
    this.#styles.setSuggested(key, undefined);
    writeResults(this.#model.store, key);
  }

  applySuggestedStyles(name: string): void {
    const key = fullName(name);
    const record = this.#model.store.results.get(key);
    if (!record) {
      algorithms.get(key);
      throw new GraphViewerError(
        'no-results',
        `Algorithm "${key}" has not run on this graph: await runAlgorithm first.`,
      );
    }
    this.#styles.setSuggested(key, record.suggestedStyles as SuggestedStyles | undefined);
  }

  abort(): void {
    for (const controller of this.#running.keys()) controller.abort();
  }

  #abortOutdated(): void {
    for (const [controller, store] of this.#running) {
      if (store !== this.#model.store) controller.abort(new GraphViewerError('aborted', REPLACED));
    }
  }

  async #run(key: string, given?: AlgorithmOptions): Promise<AlgorithmRun> {
    const { signal, onProgress, ...options } = given ?? {};
    const model = this.#model;
    const tellCaller = guarded(onProgress);
    const { store, events } = model;
    const { version } = store;
    const number = ++this.#started;
    const controller = new AbortController();
    const forwardAbort = (): void => controller.abort(signal?.reason);
    let fraction: number | undefined;
    const announce = (done: boolean): void =>
      events.emit('graph-progress', { phase: 'algorithm', name: key, fraction, done });
    const context: AlgorithmContext = {
      signal: controller.signal,
      onProgress: (reached) => {
        if (!this.#running.has(controller)) return;
        fraction = reached;
        announce(false);
        tellCaller(reached);
      },
    };

    this.#running.set(controller, store);
    try {
      requireOptions(key, given);
      throwIfAborted(signal);
      signal?.addEventListener('abort', forwardAbort);
      const result = await new Promise<AlgorithmResult>((resolve, reject) => {
        // A plug-in that ignores the signal must not hold up the rejection.
        controller.signal.addEventListener('abort', () => reject(abortError(controller.signal)));
        announce(false);
        Promise.resolve(this.#start(key, options, context)).then(resolve, reject);
      });
      this.#abortOutdated();
      throwIfAborted(controller.signal);

      const columns = columnsOf(store, key, result);
      const record = { summary: copySummary(result.summary), suggestedStyles: result.suggestedStyles, version };
      if (number > (this.#landed.get(key) ?? 0)) {
        this.#landed.set(key, number);
        writeResults(store, key, record, columns);
      }
      for (const [field, value, code, words, usualAdvice] of WARNINGS) {
        if (result.summary?.[field] !== value) continue;
        const advice = (result.summary.advice as string | undefined) ?? usualAdvice;
        events.emit('graph-warning', {
          code,
          message: `Algorithm "${key}" ${words}: ${advice}.`,
          count: 1,
          examples: [key],
        });
      }
      tellCaller(1);
      fraction = 1;
      events.emit('algorithm-complete', { algorithm: key, summary: result.summary });
      return toRun(model, store, { ...record, summary: result.summary }, (kind) => result[`${kind}Results`]);
    } catch (cause) {
      const error = asGraphViewerError(cause, 'algorithm-failed', `Algorithm "${key}" failed`);
      // Stops the other shares of split work.
      controller.abort();
      model.reportError(error);
      throw error;
    } finally {
      signal?.removeEventListener?.('abort', forwardAbort);
      this.#running.delete(controller);
      announce(true);
    }
  }

  #start(
    key: string,
    options: AlgorithmOptions,
    context: AlgorithmContext,
  ): AlgorithmResult | Promise<AlgorithmResult> {
    const Class = algorithms.get(key);
    const algorithm = new Class();
    if (Class.prototype instanceof BuiltInAlgorithm) return algorithm.run(this.#graph, options, context);
    const { visibleOnly, ...own } = options;
    const parsed = Class.schema ? (parseOptions(Class.schema, own, `Algorithm "${key}"`) as object) : own;
    return algorithm.run(visibleOnly ? visiblePart(this.#graph, this.#model) : this.#graph, parsed, context);
  }
}
