// The last step that the tree and the layered layout share.
import { isSideways, orient, type FlowDirection } from './direction.js';
import { boxAround } from './geometry.js';
import { giveGroupsLanes } from './lanes.js';
import { pack, type Piece } from './packing.js';
import type { Problem } from './problem.js';
import { ASPECT, SPACING } from './units.js';

export interface LevelOptions {
  direction: FlowDirection;
  spacing?: number;
  levelSpacing?: number;
}

/** Takes pieces whose `y` is the number of a level. Sets the levels apart, turns the pieces and packs them. */
export function packLevels(
  problem: Problem,
  pieces: Piece[],
  { direction, spacing, levelSpacing }: LevelOptions,
): Float64Array {
  const joined = giveGroupsLanes(problem, pieces, spacing);
  for (const { positions, radii } of joined) {
    const { width, height } = boxAround(positions, new Uint8Array(radii.length));
    // The levels of a wide piece move further apart, or it would be a flat line.
    const fullDepth = width * (isSideways(direction) ? 1 : 0.7 / ASPECT);
    const least = Math.max(2 * SPACING, fullDepth / (height || 1));
    const step = levelSpacing ?? Array.from(radii).reduce((most, radius) => Math.max(most, 2 * radius), least);
    for (let at = 1; at < positions.length; at += 2) positions[at] *= step;
    orient(positions, direction);
  }
  return pack(joined, problem.nodeCount);
}
