// What the tree and the layered layout share.
import { isSideways, type FlowDirection } from './direction.js';
import type { Problem, Size } from './problem.js';

export interface LevelOptions {
  direction: FlowDirection;
  spacing?: number;
  levelSpacing?: number;
  routing?: 'smooth' | 'orthogonal' | 'none';
}

/** The room for a node, with its width along its level. */
export interface NodeSize extends Size {
  /** A box has this very outline. A dot is drawn smaller, at a size that depends on the zoom. */
  isBox: boolean;
  /** What it keeps free on either side. */
  margin: number;
}

/** Between neighbouring boxes. */
const BOX_GAP = 24;

/** Boxes never overlap, whatever the options say. Dots take them as given, or else are at least `pitch` apart. */
export function sizesInFlow(
  { boxes }: Problem,
  { direction, spacing, levelSpacing = Infinity }: LevelOptions,
  radii: Float64Array,
  pitch: number,
): NodeSize[] {
  const across = isSideways(direction) ? 1 : 0;
  return Array.from(radii, (radius, node) => {
    const isBox = Boolean(boxes?.[2 * node]);
    const width = isBox ? boxes![2 * node + across] : Math.min(2 * radius, spacing ?? Infinity);
    const height = isBox ? boxes![2 * node + 1 - across] : Math.min(2 * radius, levelSpacing / 2);
    const room = spacing ?? (isBox ? width + BOX_GAP : pitch);
    return { width, height, isBox, margin: Math.max(isBox ? 2 : 0, room - width) / 2 };
  });
}
