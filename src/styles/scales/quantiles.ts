// Finds a column's extent or quantiles, and notices when a change moves them.
import { roomFor } from '../../support/arrays.js';

const rankOf = (share: number, count: number): number => Math.min(count - 1, Math.floor(share * count + 1e-9));

/** The values at given shares of a column, with enough counts to tell in constant time whether a change moves them. */
export class Quantiles {
  readonly cuts: number[];
  count = 0;
  /** By slot; NaN for none. */
  values: Float64Array;
  readonly #shares: readonly number[];
  readonly #read: (slot: number) => number;
  readonly #below: number[] = [];
  readonly #upTo: number[] = [];

  /** `read` gives NaN for a slot without a value. */
  constructor(read: (slot: number) => number, length: number, shares: readonly number[]) {
    this.#read = read;
    this.#shares = shares;
    const values = (this.values = new Float64Array(length));
    let count = 0;
    let least = Infinity;
    let most = -Infinity;
    for (let slot = 0; slot < length; slot++) {
      const value = (values[slot] = read(slot));
      if (!Number.isNaN(value)) count++;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    this.count = count;
    // NaN sorts last.
    const sorted = shares.some((share) => share % 1 > 0) ? values.slice().sort() : values;
    this.cuts = shares.map((share) => (share === 0 ? least : share === 1 ? most : sorted[rankOf(share, count)]));
    for (const cut of this.cuts) {
      let below = 0;
      let equal = 0;
      for (let slot = 0; slot < length; slot++) {
        if (sorted[slot] < cut) below++;
        else if (sorted[slot] === cut) equal++;
      }
      this.#below.push(below);
      this.#upTo.push(below + equal);
    }
  }

  /** Reads these slots again. Returns whether the cuts still hold. */
  update(slots: Iterable<number>): boolean {
    const wasEmpty = this.count === 0;
    for (const slot of slots) {
      this.values = roomFor(this.values, slot, NaN);
      this.#tally(this.values[slot], -1);
      this.#tally((this.values[slot] = this.#read(slot)), 1);
    }
    if (wasEmpty || this.count === 0) return wasEmpty && this.count === 0;
    return this.#shares.every((share, cut) => {
      const rank = rankOf(share, this.count);
      return this.#below[cut] <= rank && rank < this.#upTo[cut];
    });
  }

  #tally(value: number, change: number): void {
    if (Number.isNaN(value)) return;
    this.count += change;
    this.cuts.forEach((cut, index) => {
      if (value < cut) this.#below[index] += change;
      if (value <= cut) this.#upTo[index] += change;
    });
  }
}
