// The life of one run: its abort signal, its pauses, its progress events and its hold on `whenIdle`.
import type { Model } from '../model/model.js';
import type { Store } from '../model/store.js';
import { abortError, throwIfAborted } from '../support/errors.js';

/** One piece of layout work on one store, which can be paused and aborted. */
export class LayoutJob {
  readonly store: Store;
  /** The layout's type. A job without a name, such as settling new nodes, reports no progress. */
  readonly name: string | undefined;
  /** The job will place the nodes whose serials are below this. */
  serialLimit: number;
  /** The serial of a node that is to stay where it is, since the user has just folded or opened it. */
  anchor: number | undefined;
  readonly model: Model;
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  readonly #outerSignal: AbortSignal | undefined;
  #outcome: Promise<void> | undefined;
  #ended = false;
  #releaseIdle: (() => void) | undefined;
  #gate: Promise<void> | undefined;
  #openGate: (() => void) | undefined;
  #noteReading: (() => void) | undefined;
  /** Resolves when a change to the graph can no longer alter what the job reads: at its first frame, a pause or its end. */
  readonly hasRead = new Promise<void>((resolve) => (this.#noteReading = resolve));

  constructor(model: Model, name?: string, signal?: AbortSignal) {
    this.model = model;
    this.store = model.store;
    this.name = name;
    this.serialLimit = name ? Infinity : 0;
    this.#outerSignal = signal;
    signal?.addEventListener('abort', this.abort);
  }

  readonly abort = (): void => {
    this.#controller.abort(this.#outerSignal?.reason);
    this.#openGate?.();
    this.reportEnd();
  };

  /** Ends with `work`, or as soon as the job is aborted, even if the work takes no notice. */
  race(work: Promise<void>): Promise<void> {
    return new Promise((resolve, reject) => {
      this.signal.addEventListener('abort', () => reject(abortError(this.signal)));
      work.then(resolve, reject);
    });
  }

  /** `outcome` is the promise of the whole job. With `holdsIdle`, `whenIdle` waits for it, or for a pause. */
  begin(outcome: Promise<void>, holdsIdle: boolean): void {
    this.#outcome = outcome;
    // Failures are reported as events, so nobody has to wait for the promise.
    outcome.catch(() => undefined);
    this.proceed(holdsIdle);
    this.report(0);
  }

  pause(): void {
    this.#gate ??= new Promise((resolve) => (this.#openGate = resolve));
    this.#releaseIdle?.();
    this.#noteReading?.();
  }

  proceed(holdsIdle: boolean): void {
    this.#openGate?.();
    this.#gate = undefined;
    if (!holdsIdle) return;
    const paused = new Promise<void>((resolve) => (this.#releaseIdle = resolve));
    void this.model.activity.track(Promise.race([this.#outcome, paused]));
  }

  /** Calls `write` once the job is not paused, unless it has been aborted or its store replaced. */
  async whenAllowed(write: () => void): Promise<void> {
    this.#noteReading?.();
    while (this.#gate && !this.signal.aborted) await this.#gate;
    if (this.store !== this.model.store) this.abort();
    throwIfAborted(this.signal);
    write();
  }

  report(fraction: number, done = false): void {
    if (this.#ended || (this.#gate && !done)) return;
    this.#ended = done;
    if (this.name) this.model.events.emit('graph-progress', { phase: 'layout', name: this.name, fraction, done });
  }

  reportEnd(): void {
    this.#noteReading?.();
    this.#outerSignal?.removeEventListener('abort', this.abort);
    this.report(1, true);
  }
}
