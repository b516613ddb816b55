// Small tools for typed arrays, in plain loops: their own methods call back once for each entry.
export function range(length: number): Int32Array {
  const numbers = new Int32Array(length);
  for (let i = 0; i < length; i++) numbers[i] = i;
  return numbers;
}

export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) total += numbers[i];
  return total;
}

export function greatest(numbers: ArrayLike<number>, atLeast = 0): number {
  for (let i = 0; i < numbers.length; i++) if (numbers[i] > atLeast) atLeast = numbers[i];
  return atLeast;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function addScaled(to: Float64Array, from: Float64Array, factor: number): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * from[i];
}

/** Divides in place, unless by zero. */
export function divide(numbers: Float64Array, divisor: number): Float64Array {
  if (divisor !== 0) for (let i = 0; i < numbers.length; i++) numbers[i] /= divisor;
  return numbers;
}

export const normalize = (vector: Float64Array): Float64Array => divide(vector, Math.sqrt(dot(vector, vector)));

export function marks(length: number, ...lists: Iterable<number>[]): Uint8Array {
  const marked = new Uint8Array(length);
  for (const list of lists) for (const index of list) marked[index] = 1;
  return marked;
}

export function indicesWhere(length: number, test: (index: number) => unknown): Int32Array {
  const indices = new Int32Array(length);
  let count = 0;
  for (let index = 0; index < length; index++) if (test(index)) indices[count++] = index;
  return indices.slice(0, count);
}

/**
 * Sums of weights that differ by less than this share are a tie: 0.1 + 0.2 is not 0.3, though 1 + 2 is 3. It leaves
 * room for the rounding along ten thousand edges.
 */
export const TIE = 1e-12;

export const isTie = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= TIE * Math.min(Math.abs(a), Math.abs(b));

/** Sums by key over a small part of a large key range, without hashing. */
export class Tally {
  readonly totals: Float64Array;
  /** The first `size` are the keys added to since `clear`, in order of arrival. */
  readonly keys: Int32Array;
  size = 0;
  readonly #present: Uint8Array;

  constructor(keyCount: number) {
    this.totals = new Float64Array(keyCount);
    this.keys = new Int32Array(keyCount);
    this.#present = new Uint8Array(keyCount);
  }

  add(key: number, amount: number): void {
    if (this.#present[key] === 0) {
      this.#present[key] = 1;
      this.keys[this.size++] = key;
    }
    this.totals[key] += amount;
  }

  clear(): void {
    for (let i = 0; i < this.size; i++) this.totals[this.keys[i]] = this.#present[this.keys[i]] = 0;
    this.size = 0;
  }
}

/** The indices sorted by label: those of label `i` are `members` from `starts[i]` up to `starts[i + 1]`. */
export function bucket(labels: ArrayLike<number>, count: number): { starts: Uint32Array; members: Uint32Array } {
  const starts = new Uint32Array(count + 1);
  for (let i = 0; i < labels.length; i++) starts[labels[i] + 1]++;
  for (let label = 0; label < count; label++) starts[label + 1] += starts[label];
  const next = starts.slice();
  const members = new Uint32Array(labels.length);
  for (let i = 0; i < labels.length; i++) members[next[labels[i]]++] = i;
  return { starts, members };
}
