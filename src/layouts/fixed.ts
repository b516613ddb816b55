// The layout that keeps the positions that there are.
import { DEFAULT_SETTINGS } from './forceatlas2/defaults.js';
import { forceAtlas2 } from './forceatlas2/index.js';
import { within, type Problem, type Steps } from './problem.js';
import { typicalSpacing } from './spacing.js';
import { SPACING } from './units.js';

/** Nodes stay where they are. Those without a position are laid out around them, in whatever unit they have. */
export function* fixed(problem: Problem): Steps {
  const { positions } = problem;
  const pinned = problem.pinned.map((_, node) => Number(!Number.isNaN(positions[2 * node])));
  if (pinned.every(Boolean)) return positions;
  const unit = typicalSpacing(positions, 51) / SPACING;
  const restore = (laidOut: Float64Array): Float64Array =>
    laidOut.map((coordinate, at) => (pinned[at >> 1] ? positions[at] : coordinate * unit));
  const scaled = { ...problem, pinned, positions: positions.map((coordinate) => coordinate / unit) };
  return restore(yield* within(0, 1, forceAtlas2(scaled, DEFAULT_SETTINGS), restore));
}
