// A graph's structure in the form that layouts and algorithms compute on.
import { gather } from '../support/arrays.js';
import type { NodeTable } from './node-table.js';
import type { Shown } from './shown.js';
import type { Store } from './store.js';
import type { Table } from './table.js';
import type { ItemKind } from './types.js';

/** A graph's structure with no gaps, in arrays that a worker can take. Indices here are not slots. */
export interface Network {
  nodeCount: number;
  edgeCount: number;
  sources: Uint32Array;
  targets: Uint32Array;
  directed: Uint8Array;
}

function slotsWhere(flags: Uint8Array, { length, serials }: Table): Uint32Array {
  // Until something is removed or hidden, the serials count up just as the slots do.
  if (serials[length - 1] === length - 1 && !flags.subarray(0, length).includes(0)) return serials.subarray(0, length);
  const slots = new Uint32Array(length);
  let count = 0;
  for (let slot = 0; slot < length; slot++) if (flags[slot]) slots[count++] = slot;
  return slots.subarray(0, count);
}

function indicesOf(slots: Uint32Array, length: number): Int32Array {
  const indices = new Int32Array(length).fill(-1);
  for (let index = 0; index < slots.length; index++) indices[slots[index]] = index;
  return indices;
}

function withoutBareGroups(
  { alive, childCounts }: NodeTable,
  shown: Shown | undefined,
  ends: Uint32Array[],
): Uint8Array {
  const kept = shown?.nodes ?? alive;
  if (!childCounts.some(Boolean)) return kept;
  const narrowed = kept.map((isKept, slot) => (childCounts[slot] === 0 || shown?.foldedNodes.has(slot) ? isKept : 0));
  for (const slots of ends) for (let i = 0; i < slots.length; i++) narrowed[slots[i]] = kept[slots[i]];
  return narrowed;
}

/** A network and the way back from its indices to the store that it was taken from. */
export class Snapshot {
  readonly store: Store;
  readonly version: number;
  readonly network: Network;
  /** The slot of each index when the snapshot was taken. Never write to them. After an `await`, use `currentSlots`. */
  readonly slots: Record<ItemKind, Uint32Array>;
  /** The index of each node slot, or -1. */
  readonly nodeIndices: Int32Array;
  readonly #serials: Record<ItemKind, Uint32Array>;

  /** Groups without edges are left out, unless collapsed in `shown`. Given `shown`, so is whatever is hidden. */
  constructor(store: Store, shown?: Shown) {
    const { nodes, edges } = store;
    const { sources, targets } = shown ?? edges;
    const edgeSlots = slotsWhere(shown?.edges ?? edges.alive, edges);
    const [from, to] = [gather(sources, edgeSlots), gather(targets, edgeSlots)];
    const nodeSlots = slotsWhere(withoutBareGroups(nodes, shown, [from, to]), nodes);
    const indices = indicesOf(nodeSlots, nodes.length);
    const hasGaps = nodeSlots.length < nodes.length;

    this.store = store;
    this.version = store.version;
    this.network = {
      nodeCount: nodeSlots.length,
      edgeCount: edgeSlots.length,
      sources: hasGaps ? from.map((slot) => indices[slot]) : from,
      targets: hasGaps ? to.map((slot) => indices[slot]) : to,
      directed: gather(edges.directed, edgeSlots),
    };
    this.slots = { node: nodeSlots, edge: edgeSlots };
    this.nodeIndices = indices;
    // Growth and compaction replace these arrays and never rewrite them, so there is no need to copy.
    this.#serials = { node: nodes.serials, edge: edges.serials };
  }

  /** Where each index is in the store now, or -1 for an element that has been removed. */
  currentSlots(kind: ItemKind): Int32Array | Uint32Array {
    const table = this.store.table(kind);
    const [slots, serials] = [this.slots[kind], this.#serials[kind]];
    if (table.serials === serials && this.store.version === this.version) return slots;
    const current = new Int32Array(slots.length);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const stayed = table.alive[slot] && table.serials[slot] === serials[slot];
      current[index] = stayed ? slot : table.slotOfSerial(serials[slot]);
    }
    return current;
  }
}
