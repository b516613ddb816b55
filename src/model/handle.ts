// Lets a gesture go on writing to the data that it began on.
import { GraphViewerError } from '../support/errors.js';
import type { Store } from './store.js';
import type { Id } from './types.js';

/**
 * Writes to the data that a graph had when the handle was taken. A load may put that data aside in mid-gesture, and a
 * failure or `retain` bring it back, so a gesture takes back its states and moves through this. Unknown ids are
 * passed over.
 */
export interface GraphHandle {
  /** Puts a node in a state, or takes it out. */
  setNodeState(id: Id, state: string, on: boolean): void;
  /** Takes every node and edge out of these states. */
  clearStates(...states: string[]): void;
  /** Moves a node to a world point. */
  moveNode(id: Id, x: number, y: number): void;
}

export function handleOn(store: Store): GraphHandle {
  return {
    setNodeState(id, state, on) {
      const slot = store.nodes.slotOf(String(id));
      if (slot >= 0) store.setState('node', slot, state, on);
    },
    clearStates(...states) {
      for (const state of states) for (const kind of ['node', 'edge'] as const) store.replaceState(kind, state, []);
    },
    moveNode(id, x, y) {
      if (!Number.isFinite(x) || !Number.isFinite(y)) {
        throw new GraphViewerError('invalid-options', `A node's place must be two finite numbers, not ${x} and ${y}.`);
      }
      const slot = store.nodes.slotOf(String(id));
      if (slot >= 0) store.moveNode(slot, x, y);
    },
  };
}
