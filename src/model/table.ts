// Slots and columns: how nodes and edges are stored.
import { binarySearch, resized, type NumberArray } from '../support/arrays.js';
import { Columns, pickValues } from './columns.js';
import { IdIndex, type IdHashes } from './id-index.js';
import { States } from './states.js';

/**
 * What nodes and edges have in common. Each element has a slot in every column. Removal leaves a dead slot, so that
 * order and the other slots stay put until `compact` closes the gaps. Typed columns may be longer than `length`, and
 * are replaced as they grow: do not keep one across an addition.
 */
export abstract class Table {
  /** Slots in use, dead ones included. */
  length = 0;
  count = 0;
  alive = new Uint8Array(0);
  /** Ascending, and never reused: an element's identity across compactions. */
  serials = new Uint32Array(0);
  nextSerial = 0;
  labels: (string | undefined)[] = [];
  readonly attributes = new Columns();
  /** The appearance that a file gave its elements, by style property (`color`, `size`, `line.width`, …). */
  readonly looks = new Columns();
  /** By algorithm key, such as `builtin:pagerank`. */
  readonly results = new Columns();
  readonly states = new States();
  /** Made on the first look-up, unless it came with the table. */
  #index: IdIndex | undefined;

  abstract idOf(slot: number): string;
  /** -1 when there is no such element. */
  abstract slotOf(id: string): number;
  /** Replaces each typed column of the subclass by `change(column, numbersPerSlot, valueOfAnEmptySlot)`. */
  protected abstract changeColumns(change: ColumnChange): void;
  /** By slot, the ids that are held as text. */
  protected abstract get givenIds(): (string | undefined)[];
  protected abstract keepIds(slots: Uint32Array): void;

  /** The index of ids, if one has been made, for sending the table to another thread. Set it after the ids. */
  get idHashes(): IdHashes | undefined {
    return this.#index?.hashes;
  }

  set idHashes(hashes: IdHashes | undefined) {
    this.#index = hashes && new IdIndex(this.givenIds, hashes);
  }

  /** As `slotOf`, but it knows no generated id. */
  slotOfGivenId(id: string): number {
    const slot = (this.#index ??= IdIndex.of(this.givenIds, this.alive)).find(id);
    // While nothing has been removed, as when a file is read, a miss of the cache for each id is spared.
    return this.count === this.length || this.alive[slot] ? slot : -1;
  }

  labelOf(slot: number): string | undefined {
    const label = this.labels[slot] ?? this.attributes.read('name', slot);
    return typeof label === 'string' || typeof label === 'number' ? String(label) : undefined;
  }

  slotOfSerial(serial: number): number {
    const slot = this.serials[serial] === serial ? serial : binarySearch(this.serials, serial, this.length);
    return slot >= 0 && this.alive[slot] ? slot : -1;
  }

  liveSlots(): Uint32Array {
    const slots = new Uint32Array(this.count);
    for (let slot = 0, next = 0; slot < this.length; slot++) if (this.alive[slot]) slots[next++] = slot;
    return slots;
  }

  slotsInState(state: string): number[] {
    const members = this.states.get(state);
    if (!members) return [];
    if (members.inverted) return Array.from(this.liveSlots()).filter((slot) => !members.slots.has(slot));
    return Array.from(Uint32Array.from(members.slots).sort());
  }

  reserve(capacity: number): void {
    if (capacity > this.alive.length)
      this.#changeAll((column, width, empty) => resized(column, capacity * width, empty));
  }

  /** Makes room for more elements. It grows by half at least, so that many small additions cost no more than one. */
  makeRoom(extra: number): void {
    const needed = this.length + extra;
    if (needed > this.alive.length) this.reserve(Math.max(needed, Math.ceil(this.length * 1.5) + 16));
  }

  /** Closes the gaps. Returns each old slot's new one, or -1. */
  compact(): Int32Array {
    const kept = this.liveSlots();
    const newSlots = new Int32Array(this.length).fill(-1);
    kept.forEach((slot, position) => (newSlots[slot] = position));
    this.#changeAll((column, width) => {
      const packed = resized(column, kept.length * width);
      for (let i = 0; i < packed.length; i++) packed[i] = column[kept[Math.floor(i / width)] * width + (i % width)];
      return packed;
    });
    this.keepIds(kept);
    this.#index = undefined;
    this.labels = pickValues(this.labels, kept);
    for (const columns of [this.attributes, this.looks, this.results]) columns.keep(kept);
    this.states.renumber(newSlots);
    this.length = kept.length;
    return newSlots;
  }

  protected allocate(id: string | undefined): number {
    this.makeRoom(1);
    if (id !== undefined) this.#index?.set(id, this.length);
    const slot = this.length++;
    this.alive[slot] = 1;
    this.serials[slot] = this.nextSerial++;
    this.count++;
    return slot;
  }

  /** Leaves a dead slot. */
  remove(slot: number): void {
    this.alive[slot] = 0;
    this.count--;
    if (this.labels[slot] !== undefined) this.labels[slot] = undefined;
    for (const columns of [this.attributes, this.looks, this.results]) columns.clearRow(slot);
    for (const state of this.states.namesOf(slot)) this.states.toggle(state, slot, false);
  }

  #changeAll(change: ColumnChange): void {
    this.changeColumns(change);
    this.serials = change(this.serials, 1, 0);
    // Last, as its length is the table's capacity: where memory runs out, no column is then shorter than that.
    this.alive = change(this.alive, 1, 0);
  }
}

export type ColumnChange = <Numbers extends NumberArray>(column: Numbers, width: number, empty: number) => Numbers;
