// The styles of hovered, active, selected and focused elements, apart from the others'.
import type { Changes, SlotSet } from '../../model/changes.js';
import type { StateMembers } from '../../model/states.js';
import type { Table } from '../../model/table.js';
import { resized, roomFor } from '../../support/arrays.js';
import type { Emphasised } from '../looks.js';
import type { ColumnResolver } from './column-resolver.js';
import type { StyleContext } from './rules.js';
import { EMPHASES, isDimmed } from './state-looks.js';
import { StateWatch } from './state-watch.js';

const STATES = [...EMPHASES, 'inactive'];

/** For `inactive`, those whom a general dimming spares. */
function membersOf({ store, kind }: StyleContext, state: string): StateMembers | undefined {
  const members = store.table(kind).states.get(state);
  if (state !== 'inactive') return members;
  return members?.inverted && isDimmed(store) ? { inverted: false, slots: members.slots } : undefined;
}

export function isEmphasised(context: StyleContext, slot: number): boolean {
  const { states } = context.store.table(context.kind);
  for (const state of states.keys()) if (EMPHASES.includes(state) && states.holds(state, slot)) return true;
  return membersOf(context, 'inactive')?.slots.has(slot) ?? false;
}

/** The elements that are drawn over the picture. Only those that changed are resolved again. */
export class EmphasisedColumns<Look> {
  readonly #context: StyleContext;
  readonly #table: Table;
  readonly #resolver: ColumnResolver<Look>;
  readonly #watches = STATES.map(() => new StateWatch());
  /** By slot, its place in the columns, or -1. */
  #places = new Int32Array(0);
  #count = 0;
  #stale: number[] = [];
  #columns = {
    slots: new Uint32Array(0),
    color: new Uint32Array(0),
    size: new Float32Array(0),
    look: new Uint32Array(0),
  };
  #result: Emphasised<Look> | undefined;

  constructor(context: StyleContext, resolver: ColumnResolver<Look>) {
    this.#context = context;
    this.#table = context.store.table(context.kind);
    this.#resolver = resolver;
    STATES.forEach((_, index) => this.#watch(index));
  }

  /** Whether so many looks or changes have piled up that a fresh start would pay. */
  get isCluttered(): boolean {
    return this.#resolver.branches > 1024 + 16 * this.#count || this.#stale.length > 1024 + 2 * this.#table.length;
  }

  noteStates(changes: Changes): void {
    const { states, stateNames } = changes[this.#context.kind];
    STATES.forEach((state, index) => {
      if (state !== 'inactive' && stateNames.has(state)) this.#watch(index, states);
      else if (stateNames.has(state) || (state === 'inactive' && changes.node.stateNames.has(state)))
        this.#watch(index);
    });
  }

  noteRestyled(slot: number): void {
    if (this.#places[slot] >= 0 || isEmphasised(this.#context, slot)) this.#stale.push(slot);
  }

  resolve(): Emphasised<Look> {
    const stale = this.#stale;
    if (this.#result && stale.length === 0) return this.#result;
    this.#stale = [];
    const most = this.#count + stale.length;
    if (most > this.#columns.slots.length) this.#columns = this.#copyColumns(Math.ceil(1.5 * most));
    const { write } = this.#resolver.writerFor(this.#columns);
    for (const slot of stale) {
      const places = (this.#places = roomFor(this.#places, slot, -1));
      if (this.#table.alive[slot] && isEmphasised(this.#context, slot)) {
        if (places[slot] < 0) places[slot] = this.#count++;
        this.#columns.slots[places[slot]] = slot;
        write(slot, places[slot]);
      } else if (places[slot] >= 0) this.#drop(slot);
    }
    return (this.#result = { ...this.#copyColumns(this.#count), looks: this.#resolver.looks });
  }

  #watch(index: number, suspects?: SlotSet): void {
    const stale = this.#stale;
    const changed = {
      add: (slot: number) => void stale.push(slot),
      addAll: () => {
        for (let slot = 0; slot < this.#table.length; slot++) stale.push(slot);
      },
    };
    this.#watches[index].catchUp(changed, membersOf(this.#context, STATES[index]), suspects);
  }

  /** The last one takes its place. */
  #drop(slot: number): void {
    const { slots, color, size, look } = this.#columns;
    const place = this.#places[slot];
    const last = --this.#count;
    for (const column of [slots, color, size, look]) column[place] = column[last];
    this.#places[slots[place]] = place;
    this.#places[slot] = -1;
  }

  #copyColumns(length: number) {
    const { slots, color, size, look } = this.#columns;
    return {
      slots: resized(slots, length),
      color: resized(color, length),
      size: resized(size, length),
      look: resized(look, length),
    };
  }
}
