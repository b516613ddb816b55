// Grows, searches and picks from typed arrays.

export type NumberArray = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** A copy of `array` with the given length; new places hold `filler`. */
export function resized<Numbers extends NumberArray>(array: Numbers, length: number, filler = 0): Numbers {
  const copy = new (array.constructor as new (length: number) => Numbers)(length);
  copy.set(array.length > length ? array.subarray(0, length) : array);
  if (filler !== 0) copy.fill(filler, array.length);
  return copy;
}

/** The position of `value` among the first `length` entries of an ascending array, or -1. */
export function binarySearch(sorted: ArrayLike<number>, value: number, length = sorted.length): number {
  let [low, high] = [0, length - 1];
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] === value) return middle;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** A copy of the entries at ascending, distinct positions. */
export function gather<Numbers extends NumberArray>(array: Numbers, positions: Uint32Array): Numbers {
  const copy = array.slice(0, positions.length) as Numbers;
  // Without gaps, which is usual, the copy is right already.
  if (positions.at(-1) === positions.length - 1) return copy;
  for (let i = 0; i < positions.length; i++) copy[i] = array[positions[i]];
  return copy;
}

/** The column, or a longer copy if it has no place for `slot`. */
export function roomFor<Numbers extends NumberArray>(column: Numbers, slot: number, filler = 0): Numbers {
  return slot < column.length ? column : resized(column, Math.ceil(1.5 * slot) + 16, filler);
}

export function areSame(a: ArrayLike<unknown>, b: ArrayLike<unknown> | undefined): boolean {
  return a.length === b?.length && Array.prototype.every.call(a, (entry, index) => entry === b[index]);
}
