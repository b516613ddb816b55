// A record of where the nodes were, by which to tell later which of them someone has moved.
import type { Store } from '../model/store.js';

/** By the slot that each node then had. */
export interface PositionCopy {
  serials: Uint32Array;
  positions: Float64Array;
}

export function copyPositions({ nodes: { serials, positions, length } }: Store): PositionCopy {
  return { serials: serials.subarray(0, length), positions: positions.slice(0, 2 * length) };
}
