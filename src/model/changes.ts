// The journal: it tells each reader of a store what has changed since that reader last looked.

/** Past this many, redoing everything is about as cheap as keeping the list. */
const MOST_LISTED_SLOTS = 4096;

/** Some slots, or all of them. */
export class SlotSet {
  all = false;
  readonly slots = new Set<number>();

  get empty(): boolean {
    return !this.all && this.slots.size === 0;
  }

  add(slot: number): void {
    if (!this.all && this.slots.add(slot).size > MOST_LISTED_SLOTS) this.addAll();
  }

  addSet({ all, slots }: SlotSet): void {
    if (all) this.addAll();
    for (const slot of slots) this.add(slot);
  }

  addAll(): void {
    this.all = true;
    this.slots.clear();
  }
}

export class TableChanges {
  /** Added, removed or updated. */
  readonly data = new SlotSet();
  /** Entered or left a state; `stateNames` says which. */
  readonly states = new SlotSet();
  readonly stateNames = new Set<string>();
}

/** What has changed since a reader last looked. */
export class Changes {
  /** The graph has another store: a replacing load or `clear`. */
  replaced = false;
  /** A load in update mode made some of these changes: the camera and the nodes that were there stay put. */
  updated = false;
  /** Slots mean something else now, after a replacement or a compaction. Treat everything as changed. */
  renumbered = false;
  /** Elements came or went, or an edge's ends or direction or a node's group changed. */
  structure = false;
  /** The filter changed. */
  view = false;
  readonly node = new TableChanges();
  readonly edge = new TableChanges();
  readonly moved = new SlotSet();
  /** Edges that gained, lost or changed a route. */
  readonly rerouted = new SlotSet();
  /** Keys of the algorithms whose results came or went. */
  readonly results = new Set<string>();
  /** Whether nothing at all was recorded. */
  empty = true;
}

const NO_CHANGES = /* @__PURE__ */ new Changes();

/** Collects changes for readers that each catch up in their own time. */
export class Journal {
  readonly #pending: Changes[] = [];
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Returns a function that gives the changes since its last call; the first call reports a replacement. */
  follow(): () => Changes {
    const position =
      this.#pending.push(Object.assign(new Changes(), { replaced: true, renumbered: true, empty: false })) - 1;
    return () => {
      const changes = this.#pending[position];
      if (changes.empty) return NO_CHANGES;
      this.#pending[position] = new Changes();
      return changes;
    };
  }

  record(note: (changes: Changes) => void): void {
    for (const changes of this.#pending) {
      changes.empty = false;
      note(changes);
    }
    this.#onChange();
  }
}
