// The form that a bundled edge takes.

/**
 * A bundled edge is its straight line plus this many sine waves, each with an amplitude along the line and one to its
 * left, as shares of its length. So it is smooth, small, and still ends at its nodes when they move.
 */
export const WAVES = 16;
/** An amplitude of 1, in the 16 bits that hold it. */
export const FULL_WAVE = 32767;
/** How far an edge may leave its straight line, as a share of its length. A longer way round would mislead. */
export const LONGEST_DETOUR = 0.3;
