// Tells a source that is slow from one that will never end.

/** Time for a stream's opening data to be in the first picture, without a silent one holding that up. */
const MS_FOR_A_DECLARED_STREAM = 1000;
/** A query may well take a few seconds over its first answer. */
const MS_BEFORE_THE_FIRST_CHUNK = 5000;
/** The pages of a finite source follow each other faster than this. */
const MS_OF_SILENCE = 2000;
/** So many chunks for so long are a ticker's, where a source with pages has fewer or is soon done. */
const MS_OF_MANY_CHUNKS = 2000;
const MANY_CHUNKS = 25;
/** Whatever a source is, those who wait for it are kept no longer after its first chunk. */
const MS_IN_ALL = 6000;

/** Decides when a source counts as a live stream, which nobody should wait for. */
export class LiveWatch {
  readonly #declared: boolean | undefined;
  readonly #onLive: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #chunks = 0;
  #firstChunkAt = 0;

  constructor(declared: boolean | undefined, onLive: () => void) {
    this.#declared = declared;
    this.#onLive = onLive;
  }

  /** The loader has asked for the next chunk. */
  waiting(): void {
    if (this.#declared === false) return;
    const patience = this.#chunks > 0 ? MS_OF_SILENCE : MS_BEFORE_THE_FIRST_CHUNK;
    this.#timer = setTimeout(this.#onLive, this.#declared ? MS_FOR_A_DECLARED_STREAM : patience);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  /** A chunk is in the graph. */
  applied(): void {
    if (this.#chunks++ === 0) this.#firstChunkAt = performance.now();
    const allowed = this.#chunks >= MANY_CHUNKS ? MS_OF_MANY_CHUNKS : MS_IN_ALL;
    if (this.#declared ?? performance.now() - this.#firstChunkAt > allowed) this.#onLive();
  }
}
