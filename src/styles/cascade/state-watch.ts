// Follows the members of one state.
import type { SlotSet } from '../../model/changes.js';
import type { StateMembers } from '../../model/states.js';
import { roomFor } from '../../support/arrays.js';

const NOBODY: StateMembers = { inverted: false, slots: new Set() };

/** Tells who entered or left one state. The journal lists the changes to all states together. */
export class StateWatch {
  #inverted = false;
  #marks = new Uint8Array(0);
  /** The marked slots, and some that no longer are. */
  #listed: number[] = [];

  constructor(members?: StateMembers) {
    this.catchUp({ add() {}, addAll() {} }, members);
  }

  /** Adds them to `changed`, looking only at `suspects` if those are known. */
  catchUp(changed: Pick<SlotSet, 'add' | 'addAll'>, { inverted, slots } = NOBODY, suspects?: SlotSet): void {
    const mark = (slot: number, isMember: boolean): void => {
      if ((this.#marks[slot] === 1) === isMember) return;
      (this.#marks = roomFor(this.#marks, slot))[slot] = Number(isMember);
      if (isMember) this.#listed.push(slot);
      changed.add(slot);
    };
    if (suspects && !suspects.all) for (const slot of suspects.slots) mark(slot, slots.has(slot));
    else {
      for (const slot of this.#listed) if (!slots.has(slot)) mark(slot, false);
      for (const slot of slots) mark(slot, true);
    }
    if (this.#listed.length > 2 * slots.size) this.#listed = [...slots];
    if (inverted === this.#inverted) return;
    this.#inverted = inverted;
    changed.addAll();
  }
}
