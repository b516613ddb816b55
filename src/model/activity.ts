// Keeps count of the work under way on a graph.
import { isAbort } from '../support/errors.js';

/** The loads, layouts and algorithms under way, so that `whenIdle` can wait for them. */
export class Activity {
  readonly #pending = new Set<Promise<unknown>>();
  /** For each caller of `settled`, what has failed while it waited. */
  readonly #waiters = new Set<unknown[]>();

  get busy(): boolean {
    return this.#pending.size > 0;
  }

  /** Holds up `settled` until `work` ends. An abort is not a failure. */
  track<Result>(work: Promise<Result>): Promise<Result> {
    const ended = work
      .catch((error: unknown) => {
        if (!isAbort(error)) for (const failures of this.#waiters) failures.push(error);
      })
      .finally(() => this.#pending.delete(ended));
    this.#pending.add(ended);
    return work;
  }

  async settled(): Promise<void> {
    const failures: unknown[] = [];
    this.#waiters.add(failures);
    do {
      await Promise.all(this.#pending);
      // Work that follows from the last change starts in a microtask of its own.
      await Promise.resolve();
    } while (this.busy);
    this.#waiters.delete(failures);
    if (failures.length > 0) throw failures[0];
  }
}
