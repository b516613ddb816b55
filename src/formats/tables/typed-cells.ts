// The values of a typed column, as text and as nodes.
import { resized } from '../../support/arrays.js';
import type { Builder } from '../builder.js';
import { EncodedText, SpanIndex, textOfSpan } from './encoded-text.js';
import type { TypedColumn } from './row-table.js';

/** A 64-bit integer is a number where that loses nothing. */
export const plainInteger = (value: bigint): number | string =>
  Number.isSafeInteger(Number(value)) ? Number(value) : String(value);

function forJson(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return plainInteger(value);
  return ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value;
}

/** NaN is pandas's null. */
export const isMissing = (value: unknown): boolean => value == null || value === '' || Number.isNaN(value);

export const valueAt = (column: TypedColumn, row: number): unknown =>
  column instanceof EncodedText ? textOfSpan(column.spanAt(row)) : column[row];

export function isMissingAt(column: TypedColumn, row: number): boolean {
  if (!(column instanceof EncodedText)) return isMissing(column[row]);
  const { start, end } = column.spanAt(row);
  return start === end;
}

export const rowAt = (columns: TypedColumn[], row: number): string[] =>
  columns.map((column) => textOfValue(valueAt(column, row)));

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

/** Finds the nodes at edges' ends, making each id's text only once. */
export class EndFinder {
  readonly #builder: Builder;
  /** By id, a slot plus 1. */
  #counted = new Int32Array(1024);
  readonly #otherIntegers = new Map<number, number>();
  readonly #spans: SpanIndex;

  constructor(builder: Builder) {
    this.#builder = builder;
    this.#spans = new SpanIndex((id) => builder.end(id));
  }

  find(column: TypedColumn, row: number): number {
    const builder = this.#builder;
    if (column instanceof EncodedText) return this.#spans.find(column.spanAt(row));
    const value = column[row];
    const number = typeof value === 'bigint' || typeof value === 'number' ? Number(value) : NaN;
    if (number >>> 0 === number && number < MOST_COUNTED_IDS) {
      if (number >= this.#counted.length)
        this.#counted = resized(this.#counted, Math.min(2 * number, MOST_COUNTED_IDS));
      return (this.#counted[number] ||= builder.end(String(number)) + 1) - 1;
    }
    if (!Number.isSafeInteger(number)) return builder.end(textOfValue(value));
    let slot = this.#otherIntegers.get(number);
    if (slot === undefined) this.#otherIntegers.set(number, (slot = builder.end(String(number))));
    return slot;
  }
}
