// Sorts a column without holding up the page.
import { timeSlicer } from '../../support/pause.js';
import { textOf } from './search-index.js';

/** The positions of `values` in order, with missing ones last. A merge sort, so that it can pause and stays stable. */
export async function sortedOrder(values: readonly unknown[], descending: boolean): Promise<Uint32Array> {
  const collator = new Intl.Collator(undefined, { numeric: true });
  const compare = (a: unknown, b: unknown): number => {
    if (a === b) return 0;
    if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
    const gap = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(textOf(a), textOf(b));
    return descending ? -gap : gap;
  };
  const pause = timeSlicer(15);
  const { length } = values;
  let [from, to] = [new Uint32Array(length).map((_, index) => index), new Uint32Array(length)];
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const [middle, end] = [Math.min(start + width, length), Math.min(start + 2 * width, length)];
      for (let left = start, right = middle, next = start; next < end; next++) {
        if (next % 1024 === 1023) await pause();
        const takesLeft = right === end || (left < middle && compare(values[from[left]], values[from[right]]) <= 0);
        to[next] = from[takesLeft ? left++ : right++];
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
