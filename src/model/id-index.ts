// Finds an element's slot by its id.

/** All that an index holds besides the ids, in a form that moves between threads without a copy. */
export interface IdHashes {
  /** It differs from run to run, so that no file can be made to collide. */
  seed: number;
  /** Pairs of a hash and a slot plus 1, with linear probing. */
  table: Int32Array;
  count: number;
}

/** Beyond this share of its places, linear probing slows sharply. */
const FULLEST = 2 / 3;

/**
 * A hash table over a growing list of ids. Unlike a Map, it has no limit at 2²⁴ entries, lies outside the script's heap
 * and can come ready-made from a worker. For text that was just cut from a file it is also about twice as fast, and
 * looking ids up is the largest cost of reading one. An id that is removed stays in it until the table is compacted.
 */
export class IdIndex {
  readonly hashes: IdHashes;
  readonly #ids: readonly (string | undefined)[];
  /** The last search, which spares `set` another: a reader adds what it has just missed. */
  #lastId: string | undefined;
  #lastPlace = 0;
  #lastHash = 0;

  constructor(ids: readonly (string | undefined)[], hashes?: IdHashes) {
    this.#ids = ids;
    this.hashes = hashes ?? { seed: (Math.random() * 2 ** 32) | 0, table: new Int32Array(64), count: 0 };
  }

  /** An index of the ids in live slots. */
  static of(ids: readonly (string | undefined)[], alive: Uint8Array): IdIndex {
    const index = new IdIndex(ids);
    ids.forEach((id, slot) => id !== undefined && alive[slot] && index.set(id, slot));
    return index;
  }

  /** The slot that the id was last given, or -1. */
  find(id: string): number {
    const { seed, table } = this.hashes;
    // FNV-1a, and a last round of mixing for the low bits that pick the place.
    let hash = seed;
    for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    hash ^= hash >>> 13;
    const mask = table.length - 2;
    let at = hash & mask;
    while (table[at + 1] !== 0 && (table[at] !== hash || this.#ids[table[at + 1] - 1] !== id)) at = (at + 2) & mask;
    this.#lastId = id;
    this.#lastPlace = at;
    this.#lastHash = hash;
    return table[at + 1] - 1;
  }

  /** If it throws for lack of memory, it has changed nothing. */
  set(id: string, slot: number): void {
    const { hashes } = this;
    if (2 * hashes.count >= FULLEST * hashes.table.length) this.#grow();
    if (id !== this.#lastId) this.find(id);
    const { table } = hashes;
    if (table[this.#lastPlace + 1] === 0) hashes.count++;
    table[this.#lastPlace] = this.#lastHash;
    table[this.#lastPlace + 1] = slot + 1;
  }

  #grow(): void {
    const former = this.hashes.table;
    const table = (this.hashes.table = new Int32Array(2 * former.length));
    const mask = table.length - 2;
    for (let from = 0; from < former.length; from += 2) {
      if (former[from + 1] === 0) continue;
      let at = former[from] & mask;
      while (table[at + 1] !== 0) at = (at + 2) & mask;
      table[at] = former[from];
      table[at + 1] = former[from + 1];
    }
    this.#lastId = undefined;
  }
}
