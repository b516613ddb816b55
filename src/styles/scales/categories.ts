// Counts and ranks the values of a categorical scale, and follows changes to them.
import type { ReadSlot } from '../selectors/fields.js';

export type CategoryValue = string | number | boolean;

export interface Category {
  value: CategoryValue;
  count: number;
  rank: number;
}

const isCategory = (value: unknown): value is CategoryValue =>
  typeof value === 'string' ? value !== '' : typeof value === 'boolean' || Number.isFinite(value);

/** The larger first. Equals go by value, so that the order of the data never matters. */
function byRank(a: Category, b: Category): number {
  if (a.count !== b.count) return b.count - a.count;
  const [first, second] = typeof a.value === typeof b.value ? [a.value, b.value] : [typeof a.value, typeof b.value];
  return first < second ? -1 : 1;
}

/** The distinct values of a column, ranked by size or in the order of a domain. */
export class Categories {
  readonly ranked: Category[];
  /** By slot. Where a list was read, a list. */
  readonly members: (Category | Category[] | undefined)[];
  readonly #byValue = new Map<unknown, Category>();
  readonly #read: ReadSlot;
  readonly #isFixed: boolean;

  constructor(read: ReadSlot, length: number, domain?: readonly CategoryValue[]) {
    this.#read = read;
    this.#isFixed = domain !== undefined;
    this.members = new Array<undefined>(length);
    for (const value of domain ?? []) this.#byValue.set(value, { value, count: 0, rank: 0 });
    for (let slot = 0; slot < length; slot++) this.#enter(slot);
    this.ranked = [...this.#byValue.values()];
    if (!domain) this.ranked.sort(byRank);
    this.ranked.forEach((category, rank) => (category.rank = rank));
  }

  /** Reads these slots again. Returns whether the ranks still hold. */
  update(slots: Iterable<number>): boolean {
    const { ranked, members } = this;
    const touched: Category[] = [];
    for (const slot of slots) {
      const before = [members[slot] ?? []].flat();
      for (const category of before) category.count--;
      this.#enter(slot);
      for (const category of before.concat(members[slot] ?? [])) touched.push(category);
    }
    if (this.#isFixed) return true;
    const isInOrder = (rank: number): boolean =>
      !ranked[rank - 1] || !ranked[rank] || byRank(ranked[rank - 1], ranked[rank]) < 0;
    return (
      this.#byValue.size === ranked.length &&
      touched.every(({ count, rank }) => count > 0 && isInOrder(rank) && isInOrder(rank + 1))
    );
  }

  #enter(slot: number): void {
    const value = this.#read(slot);
    this.members[slot] = Array.isArray(value)
      ? [...new Set(value)].flatMap((entry) => this.#count(entry) ?? [])
      : this.#count(value);
  }

  #count(value: unknown): Category | undefined {
    let category = this.#byValue.get(value);
    if (!category && !this.#isFixed && isCategory(value))
      this.#byValue.set(value, (category = { value, count: 0, rank: 0 }));
    if (category) category.count++;
    return category;
  }
}
