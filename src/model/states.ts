// Which elements are in which states, such as `selected`.

/** Who is in one state. When `inverted`, everyone is but `slots`, so that dimming a whole graph costs nothing. */
export interface StateMembers {
  inverted: boolean;
  slots: Set<number>;
}

export class States extends Map<string, StateMembers> {
  holds(state: string, slot: number): boolean {
    const members = this.get(state);
    return members !== undefined && members.slots.has(slot) !== members.inverted;
  }

  /** Returns whether anything changed. */
  toggle(state: string, slot: number, on: boolean): boolean {
    if (this.holds(state, slot) === on) return false;
    const members = this.get(state) ?? { inverted: false, slots: new Set<number>() };
    if (on === members.inverted) members.slots.delete(slot);
    else members.slots.add(slot);
    if (members.inverted || members.slots.size > 0) this.set(state, members);
    else this.delete(state);
    return true;
  }

  namesOf(slot: number): string[] {
    return [...this.keys()].filter((state) => this.holds(state, slot));
  }

  renumber(newSlots: Int32Array): void {
    for (const members of this.values()) {
      members.slots = new Set([...members.slots].map((slot) => newSlots[slot]).filter((slot) => slot >= 0));
    }
  }
}
