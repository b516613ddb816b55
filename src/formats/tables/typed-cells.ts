// The values of a typed column, as text and as nodes.
import type { Builder } from '../builder.js';

/** A 64-bit integer is a number where that loses nothing. */
export const plainInteger = (value: bigint): number | string =>
  Number.isSafeInteger(Number(value)) ? Number(value) : String(value);

function forJson(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return plainInteger(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;
}

/** NaN is pandas's null. */
export const isMissing = (value: unknown): boolean => value == null || value === '' || Number.isNaN(value);

/** The cell that a CSV file would have. */
export function textOfValue(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isMissing(value)) return '';
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00\.000Z|\.000(?=Z)/, '') ?? '';
  if (value instanceof Uint8Array) return Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('');
  return typeof value === 'number' || typeof value === 'bigint' ? String(value) : JSON.stringify(value, forJson);
}

/** Ids are often counted from 0. An array for this many takes at most 64 MB, and is far quicker than a hash table. */
const MOST_COUNTED_IDS = 1 << 24;

/** Gives a function that finds the node at an edge's end, making an integer's text only once. */
export function endFinder(builder: Builder): (value: unknown) => number {
  /** By id, a slot plus 1. */
  let counted = new Int32Array(1024);
  const others = new Map<number, number>();
  return (value) => {
    if (typeof value === 'string') return builder.end(value);
    const number = typeof value === 'bigint' || typeof value === 'number' ? Number(value) : NaN;
    if (number >>> 0 === number && number < MOST_COUNTED_IDS) {
      if (number >= counted.length) {
        const former = counted;
        (counted = new Int32Array(Math.min(2 * number, MOST_COUNTED_IDS))).set(former);
      }
      return (counted[number] ||= builder.end(String(number)) + 1) - 1;
    }
    if (!Number.isSafeInteger(number)) return builder.end(textOfValue(value));
    let slot = others.get(number);
    if (slot === undefined) others.set(number, (slot = builder.end(String(number))));
    return slot;
  };
}
