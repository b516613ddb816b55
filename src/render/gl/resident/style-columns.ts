// The colour, size and packed style of each node or edge, and the lists that say which program draws it.
import { DataTexture } from '../data-texture.js';
import { HIDDEN, LIST_MASK, READS } from './encoding.js';

/** Elements that one program draws in one way. */
export interface Run {
  list: number;
  /** One of `READS`. With `slots` the run goes over every slot, and the shader skips those of other lists. */
  reads: number;
  /** The slots, where the run does not go over all. */
  texture: DataTexture | undefined;
  first: number;
  count: number;
}

/** Past this many stale entries, the lists are made anew. */
const MOST_STALE = 4096;

/** Writes slots into a texture, list by list, each in the order given. */
export function writeRuns(texture: DataTexture, slots: ArrayLike<number>, listOf: (slot: number) => number): Run[] {
  const places = new Uint32Array(LIST_MASK + 1);
  for (let i = 0; i < slots.length; i++) places[listOf(slots[i])]++;
  const runs: Run[] = [];
  let first = 0;
  places.forEach((count, list) => {
    if (count > 0 && list !== HIDDEN) runs.push({ list, reads: READS.list, texture, first, count });
    places[list] = first;
    if (list !== HIDDEN) first += count;
  });
  texture.reserve(first);
  for (let i = 0; i < slots.length; i++) {
    const list = listOf(slots[i]);
    if (list !== HIDDEN) texture.set(places[list]++, slots[i]);
  }
  return runs;
}

export class StyleColumns {
  readonly colors = new DataTexture(1);
  /** The size, and the word that encoding.ts describes. */
  readonly forms = new DataTexture(2);
  readonly #runs = new Map<number, Run>();
  /** Entries whose element has gone to another list. They are skipped, and serve again if it comes back. */
  readonly #stale = new Set<number>();

  readonly listOf = (slot: number): number => this.forms.words[2 * slot + 1] & LIST_MASK;

  /** In the order of their lists' numbers. */
  get runs(): Run[] {
    return [...this.#runs.values()].sort((a, b) => a.list - b.list);
  }

  get isCluttered(): boolean {
    return this.#stale.size > MOST_STALE;
  }

  reserve(count: number, mostRows?: number): void {
    this.colors.reserve(count, mostRows);
    this.forms.reserve(count, mostRows);
  }

  write(slot: number, color: number, size: number, word: number): void {
    this.colors.set(slot, color);
    this.forms.setFloat(2 * slot, size);
    this.forms.set(2 * slot + 1, word);
  }

  /**
   * Lists the first `count` slots, after `write` has gone over them all. Unless an `order` is given, a list that holds
   * most of them needs no texture.
   */
  listAll(count: number, order?: Uint32Array): void {
    const sizes = new Uint32Array(LIST_MASK + 1);
    const { words } = this.forms;
    for (let slot = 0; slot < count; slot++) sizes[words[2 * slot + 1] & LIST_MASK]++;
    const runs: (Run | undefined)[] = [];
    sizes.forEach((size, list) => {
      const former = this.#runs.get(list)?.texture;
      const isListed = size > 0 && list !== HIDDEN;
      const texture = isListed && (order || size <= count / 2) ? (former ?? new DataTexture(1)) : undefined;
      if (!texture) former?.destroy();
      if (!isListed) return void this.#runs.delete(list);
      texture?.reserve(size);
      const run = { list, reads: texture ? READS.list : READS.slots, texture, first: 0, count: texture ? 0 : count };
      this.#runs.set(list, run);
      if (texture) runs[list] = run;
    });
    for (let i = 0; runs.length > 0 && i < count; i++) {
      const slot = order ? order[i] : i;
      const run = runs[words[2 * slot + 1] & LIST_MASK];
      run?.texture?.set(run.count++, slot);
    }
    this.#stale.clear();
  }

  /** After `write` has changed one slot, which was in the list `former`. */
  listOne(slot: number, former: number): void {
    const list = this.listOf(slot);
    if (list === former) return;
    if (this.#runs.get(former)?.texture) this.#stale.add(slot * (LIST_MASK + 1) + former);
    if (list === HIDDEN || this.#stale.delete(slot * (LIST_MASK + 1) + list)) return;
    let run = this.#runs.get(list);
    if (!run)
      this.#runs.set(list, (run = { list, reads: READS.list, texture: new DataTexture(1), first: 0, count: 0 }));
    run.texture?.reserve(run.count + 1);
    run.texture?.set(run.count++, slot);
  }

  destroy(): void {
    for (const texture of [this.colors, this.forms, ...this.runs.map(({ texture }) => texture)]) texture?.destroy();
  }
}
