// The work that attributes start, and what became of it.
import type { Model } from '../model/model.js';
import { asGraphViewerError, isAbort, type GraphViewerError } from '../support/errors.js';

type Work = (signal: AbortSignal) => unknown;

interface Running {
  work: Work;
  controller: AbortController;
  holdsIdle: boolean;
  /** Set when a plug-in came too late for this run. */
  retry?: () => void;
}

/**
 * Runs what attributes ask for. Nobody holds a promise for that work, so its failures are kept for `whenIdle` until
 * the attribute is set again, and work cut short by removal from the page starts over on return.
 */
export class AttributeWork {
  readonly #model: Model;
  readonly #running = new Map<string, Running>();
  readonly #failures = new Map<string, GraphViewerError>();
  readonly #reported = new WeakSet<GraphViewerError>();
  #interrupted: (() => void)[] = [];

  constructor(model: Model) {
    this.#model = model;
    model.events.on('graph-error', ({ error }) => this.#reported.add(error));
  }

  /** The oldest failure that still stands. */
  get failure(): GraphViewerError | undefined {
    return this.#failures.values().next().value;
  }

  /** Replaces earlier work of the same name. A load decides for itself whether it holds up `whenIdle`. */
  run(name: string, work: Work, { holdsIdle = true } = {}): void {
    this.cancel(name);
    const entry: Running = { work, controller: new AbortController(), holdsIdle };
    this.#running.set(name, entry);
    const ended = (async () => {
      try {
        const result = work(entry.controller.signal);
        if (result instanceof Promise) await result;
      } catch (cause) {
        if (entry.controller.signal.aborted || isAbort(cause)) return;
        const error = asGraphViewerError(cause, 'invalid-attribute', `The ${name} attribute failed`);
        this.#failures.set(name, error);
        if (!this.#reported.has(error)) this.#model.reportError(error);
        if (entry.retry) this.retry(name, entry.retry);
      } finally {
        if (this.#running.get(name) === entry) this.#running.delete(name);
      }
    })();
    if (holdsIdle) void this.#model.activity.track(ended);
  }

  /** Calls `again` if the work of that name has failed, or once it does, unless other work has taken its place. */
  retry(name: string, again: () => void): void {
    const failure = this.#failures.get(name);
    const running = this.#running.get(name);
    if (!failure) return void (running && (running.retry = again));
    // The script that registers one plug-in may be about to register the next.
    void this.#model.activity.track(Promise.resolve().then(() => this.#failures.get(name) === failure && again()));
  }

  cancel(name: string): void {
    this.#running.get(name)?.controller.abort();
    this.#running.delete(name);
    this.forgive(name);
  }

  /** Forgets its failure. */
  forgive(name: string): void {
    this.#failures.delete(name);
  }

  /** Whether it has failed for want of a plug-in. */
  lacksPlugin(name: string): boolean {
    return this.#failures.get(name)?.code.startsWith('unknown-') ?? false;
  }

  /** Notes what is under way. The caller stops the work itself, so that the graph decides what stays. */
  suspend(): void {
    this.#interrupted = Array.from(this.#running, ([name, { work, holdsIdle }]) => () => this.run(name, work, { holdsIdle })); // prettier-ignore
  }

  resume(): void {
    for (const restart of this.#interrupted.splice(0)) restart();
  }
}
