// A column of text that is still UTF-8. An id that comes a hundred times is then made into a string only once.
import { resized } from '../../support/arrays.js';

/** Where one value lies. It is reused from row to row. */
export interface Span {
  bytes: Uint8Array;
  start: number;
  end: number;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const textOfSpan = ({ bytes, start, end }: Span): string => decoder.decode(bytes.subarray(start, end));

export class EncodedText {
  readonly span: Span = { bytes: new Uint8Array(0), start: 0, end: 0 };

  /** `locate` points the span at a row's value. It leaves it empty for a null. */
  constructor(
    readonly length: number,
    readonly locate: (row: number, span: Span) => void,
  ) {}

  /** It holds until the next call. */
  spanAt(row: number): Span {
    this.locate(row, this.span);
    return this.span;
  }
}

/** Finds the number that was given to the same bytes before. Its keys lie side by side, which spares misses of the cache. */
export class SpanIndex {
  /** It differs from run to run, so that no file can be made to collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  /** For each place: a hash, a number, and the start and end of a key. An end of 0 is a free place. */
  #table = new Int32Array(4 * 1024);
  #keys = new Uint8Array(1 << 14);
  #keysLength = 0;
  #count = 0;
  readonly #numberOf: (text: string) => number;

  constructor(numberOf: (text: string) => number) {
    this.#numberOf = numberOf;
  }

  /** The span must not be empty. */
  find(span: Span): number {
    const hash = this.#hash(span);
    const place = this.#placeOf(span, hash);
    return this.#table[place + 3] === 0 ? this.#add(span, hash, place) : this.#table[place + 1];
  }

  /** FNV-1a, and a last round of mixing for the low bits that pick the place. */
  #hash({ bytes, start, end }: Span): number {
    let hash = this.#seed;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    return hash ^ (hash >>> 13);
  }

  /** Where the key is, or else a free place for it, by linear probing. */
  #placeOf({ bytes, start, end }: Span, hash: number): number {
    const table = this.#table;
    const keys = this.#keys;
    const mask = table.length - 4;
    for (let place = hash & mask; ; place = (place + 4) & mask) {
      if (table[place + 3] === 0) return place;
      if (table[place] !== hash || table[place + 3] - table[place + 2] !== end - start) continue;
      let at = start;
      for (let key = table[place + 2]; at < end && keys[key] === bytes[at]; key++) at++;
      if (at === end) return place;
    }
  }

  #add(span: Span, hash: number, place: number): number {
    const number = this.#numberOf(textOfSpan(span));
    const from = this.#keysLength;
    this.#keysLength += span.end - span.start;
    if (this.#keysLength > this.#keys.length) this.#keys = resized(this.#keys, 2 * this.#keysLength);
    for (let at = span.start, key = from; at < span.end; at++) this.#keys[key++] = span.bytes[at];
    const table = this.#table;
    [table[place], table[place + 1], table[place + 2], table[place + 3]] = [hash, number, from, this.#keysLength];
    if (6 * ++this.#count > table.length) this.#grow();
    return number;
  }

  #grow(): void {
    const former = this.#table;
    const table = (this.#table = new Int32Array(2 * former.length));
    const mask = table.length - 4;
    for (let from = 0; from < former.length; from += 4) {
      if (former[from + 3] === 0) continue;
      let place = former[from] & mask;
      while (table[place + 3] !== 0) place = (place + 4) & mask;
      for (let field = 0; field < 4; field++) table[place + field] = former[from + field];
    }
  }
}
