// Tells a burst of changes, which `whenIdle` waits for, from a stream that may never end.

/** Jobs that follow each other for this long, and this many of them, are a stream. One slow job is not. */
const STREAM_MS = 1000;
const STREAM_JOBS = 4;
/** A stream has ended once it is silent for this long. */
const SILENCE_MS = 300;

export class StreamDetector {
  #since = 0;
  #jobs = 0;
  #lastEnd = -Infinity;

  /** What follows is counted afresh. */
  reset(): void {
    this.#since = performance.now();
    this.#jobs = 0;
  }

  /** Notes that a job starts, and returns whether it is part of a stream. */
  startJob(): boolean {
    if (performance.now() - this.#lastEnd > SILENCE_MS) this.reset();
    return ++this.#jobs > STREAM_JOBS && performance.now() - this.#since > STREAM_MS;
  }

  endJob(): void {
    this.#lastEnd = performance.now();
  }
}
