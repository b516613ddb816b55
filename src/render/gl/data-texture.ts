// An array that shaders can read, of which only the changed part is uploaded.
import { BufferImageSource } from 'pixi.js';

/** Texels a row: the least that WebGL2 allows as a texture's greatest side. */
export const ROW = 2048;
const ROW_BITS = Math.log2(ROW);
const FORMATS = { 1: 'r32uint', 2: 'rg32uint', 4: 'rgba32uint' } as const;

/** GLSL's `at(index)` gives the texel of an entry. */
export const AT = `ivec2 at(int index) { return ivec2(index & ${ROW - 1}, index >> ${ROW_BITS}); }`;

const scratch = new Float32Array(1);
const scratchBits = new Uint32Array(scratch.buffer);

/** The bits of a 32-bit float, which a shader turns back with `uintBitsToFloat`. */
export function bitsOf(value: number): number {
  scratch[0] = value;
  return scratchBits[0];
}

/**
 * Every write is compared with what the GPU has. So a writer may go over a whole column when it does not know what has
 * changed, and still only that is sent.
 */
export class DataTexture {
  /** The entries, `stride` words each. Read freely; write with `set`. */
  words = new Uint32Array(0);
  readonly stride: keyof typeof FORMATS;
  readonly #rowBits: number;
  #source: BufferImageSource | undefined;
  /** By row, the first and last word that changed. */
  #firstChanged = new Int32Array(0);
  #lastChanged = new Int32Array(0);
  #hasChanged = false;

  constructor(stride: keyof typeof FORMATS) {
    this.stride = stride;
    this.#rowBits = ROW_BITS + Math.log2(stride);
    this.reserve(1);
  }

  /** Makes room for `count` entries, keeping those there are. `mostRows` caps the room left for growth. */
  reserve(count: number, mostRows = Infinity): void {
    const [rows, needed] = [this.#firstChanged.length, Math.ceil(count / ROW) || 1];
    if (needed <= rows && 4 * needed > rows) return;
    // A graph that has grown once will grow again, and each growth uploads everything.
    const newRows = Math.min(mostRows, rows > 1 && needed > rows ? Math.ceil(1.25 * needed) : needed);
    const words = new Uint32Array(newRows * ROW * this.stride);
    words.set(this.words.subarray(0, words.length));
    this.words = words;
    this.#firstChanged = new Int32Array(newRows).fill(-1);
    this.#lastChanged = new Int32Array(newRows).fill(-1);
    this.destroy();
  }

  set(index: number, word: number): void {
    if (this.#source === undefined) this.words[index] = word;
    else if (this.words[index] !== word >>> 0) this.#change(index, word);
  }

  #change(index: number, word: number): void {
    this.words[index] = word;
    const row = index >> this.#rowBits;
    if (this.#firstChanged[row] < 0 || index < this.#firstChanged[row]) this.#firstChanged[row] = index;
    if (index > this.#lastChanged[row]) this.#lastChanged[row] = index;
    this.#hasChanged = true;
  }

  setFloat(index: number, value: number): void {
    this.set(index, bitsOf(value));
  }

  /** Whether `upload` will have to allocate the texture. */
  get isNew(): boolean {
    return this.#source === undefined;
  }

  /** Sends each run of changed rows. A new texture is sent whole, when it is first bound. */
  upload(): BufferImageSource {
    const [first, last, { stride }] = [this.#firstChanged, this.#lastChanged, this];
    for (let row = 0; this.#hasChanged && this.#source && row < first.length; row++) {
      if (first[row] < 0) continue;
      const start = first[row];
      while (first[row + 1] >= 0) row++;
      this.#source.update(Math.floor(start / stride), Math.floor(last[row] / stride) + 1);
    }
    if (this.#hasChanged) for (const rows of [first, last]) rows.fill(-1);
    this.#hasChanged = false;
    return (this.#source ??= new BufferImageSource({
      resource: this.words,
      width: ROW,
      height: first.length,
      format: FORMATS[stride],
      scaleMode: 'nearest',
    }));
  }

  /** Frees the GPU's copy. */
  destroy(): void {
    this.#source?.destroy();
    this.#source = undefined;
  }
}
