// Undo and redo.
import { GraphViewerError } from '../support/errors.js';
import type { Model } from './model.js';
import type { Store } from './store.js';

/** A change that has been made, and the way to take it back and make it again. */
export interface UndoStep {
  /** Takes the change back. */
  undo(): void;
  /** Makes it again. */
  redo(): void;
}

/** A step may hold a list as long as the graph, so only so many are kept. */
const MOST_STEPS = 100;

/** @internal */
export class History {
  readonly #model: Model;
  /** By store, so that a new graph starts afresh, and one that is put back after a failed load keeps its steps. */
  readonly #stacks = new WeakMap<Store, Record<keyof UndoStep, UndoStep[]>>();
  #isReplaying = false;

  constructor(model: Model) {
    this.#model = model;
    let { store } = model;
    model.events.on('graph-change', () => {
      if (store !== model.store && (this.#stacks.has(store) || this.#stacks.has(model.store))) this.#announce();
      store = model.store;
    });
  }

  can(direction: keyof UndoStep): boolean {
    return Boolean(this.#stacks.get(this.#model.store)?.[direction].length);
  }

  add(step: UndoStep): void {
    if (typeof step?.undo !== 'function' || typeof step.redo !== 'function') {
      throw new GraphViewerError('invalid-options', 'An undo step needs the functions "undo" and "redo".');
    }
    if (this.#isReplaying) return;
    const { store } = this.#model;
    this.#stacks.set(store, { undo: [...(this.#stacks.get(store)?.undo ?? []), step].slice(-MOST_STEPS), redo: [] });
    this.#announce();
  }

  /** A step that throws is dropped, so that it cannot bar the way to the others. */
  replay(direction: keyof UndoStep): boolean {
    const stacks = this.#stacks.get(this.#model.store);
    const step = stacks?.[direction].pop();
    if (!stacks || !step) return false;
    this.#isReplaying = true;
    try {
      step[direction]();
      stacks[direction === 'undo' ? 'redo' : 'undo'].push(step);
    } finally {
      this.#isReplaying = false;
      this.#announce();
    }
    return true;
  }

  #announce(): void {
    this.#model.events.emit('history-change', { canUndo: this.can('undo'), canRedo: this.can('redo') });
  }
}
