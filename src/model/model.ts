// Holds a graph's store, and turns its changes into events.
import * as z from 'zod/mini';
import { Emitter } from '../support/emitter.js';
import { isAbort, type GraphViewerError } from '../support/errors.js';
import { parseOptions } from '../support/options.js';
import { Activity } from './activity.js';
import { Journal } from './changes.js';
import type { GraphEvents } from './events.js';
import { Store } from './store.js';
import type { Table } from './table.js';
import type { GraphOptions } from './types.js';
import { View } from './view.js';

const flag = z.optional(z.boolean());
const OPTIONS = z.strictObject({ directed: flag, acyclic: flag, allowSelfLoops: flag, allowParallelEdges: flag });

const selectedIds = (table: Table): string[] => table.slotsInState('selected').map((slot) => table.idOf(slot));

/** What the parts of one graph share: its current store, the notices about it, and the work under way. */
export class Model {
  readonly events = new Emitter<GraphEvents>();
  readonly activity = new Activity();
  readonly journal = new Journal(() => this.#scheduleNotice());
  readonly view = new View(this);
  /** An element applies its attributes a moment after they are set. This lets a later call stay the later one. */
  applyDeclared: (() => void) | undefined;
  #store: Store;
  readonly #takeChanges = this.journal.follow();
  #noticeScheduled = false;
  #hadSelection = false;
  #slotHolds = 0;

  constructor(options: GraphOptions) {
    this.#store = new Store(parseOptions(OPTIONS, options, 'Graph'));
    this.#store.journal = this.journal;
    this.#takeChanges();
  }

  get store(): Store {
    return this.#store;
  }

  /** The former store stays intact, so a failed load can put it back. */
  replaceStore(store: Store): void {
    this.#store.journal = undefined;
    this.#store = store;
    store.journal = this.journal;
    store.note((changes) => Object.assign(changes, { replaced: true, renumbered: true }));
  }

  /** Puts off compaction until the returned function is called, for work that keeps slots across tasks. */
  holdSlots(): () => void {
    this.#slotHolds++;
    return () => {
      if (--this.#slotHolds === 0) queueMicrotask(() => this.#compact());
    };
  }

  /** Emits `graph-error`, unless the work was only aborted. */
  reportError(error: GraphViewerError): void {
    if (!isAbort(error)) this.events.emit('graph-error', { error, code: error.code, message: error.message });
  }

  #scheduleNotice(): void {
    if (this.#noticeScheduled) return;
    this.#noticeScheduled = true;
    queueMicrotask(() => this.#notify());
  }

  #compact(): void {
    if (this.#slotHolds === 0) this.#store.compactIfSparse();
  }

  #notify(): void {
    const store = this.#store;
    this.#compact();
    this.#noticeScheduled = false;
    const { replaced, structure, view, node, edge, moved, results } = this.#takeChanges();
    const states = [...new Set([...node.stateNames, ...edge.stateNames])];
    this.events.emit('graph-change', {
      replaced,
      structure: replaced || structure,
      data: replaced || !node.data.empty || !edge.data.empty,
      positions: replaced || !moved.empty,
      view,
      states,
      results: [...results],
    });

    const hasSelection = store.nodes.states.has('selected') || store.edges.states.has('selected');
    const selectionChanged = states.includes('selected') || (replaced && (hasSelection || this.#hadSelection));
    this.#hadSelection = hasSelection;
    if (selectionChanged) {
      this.events.emit('selection-change', { nodes: selectedIds(store.nodes), edges: selectedIds(store.edges) });
    }
  }
}
