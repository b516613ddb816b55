// The pull of the edges. assembly/forces.ts does the same arithmetic, but for LinLog: change both together.
import type { Springs } from '../system.js';

export interface SpringLaw {
  /** The length past which a spring's pull levels off, so that a few long edges do not smear the clusters. */
  springReach: number;
  /** Above 0, the pull of a still longer spring falls again, as it does in t-SNE. */
  springFade: number;
  isLogarithmic: boolean;
}

/**
 * Adds three numbers to `pulls` for each body: x and y of the force, and its stiffness. A spring's pull grows with its
 * length, as in ForceAtlas2, until it levels off or fades; or with the logarithm, as in Noack's LinLog.
 */
export function pull(
  { sources, targets, weights }: Springs,
  positions: Float64Array,
  pulls: Float64Array,
  { springReach, springFade, isLogarithmic }: SpringLaw,
): void {
  const perReach = 1 / springReach;
  for (let spring = 0; spring < sources.length; spring++) {
    const a = sources[spring];
    const b = targets[spring];
    const dx = positions[2 * b] - positions[2 * a];
    const dy = positions[2 * b + 1] - positions[2 * a + 1];
    const length = Math.sqrt(dx * dx + dy * dy) * perReach;
    const rate =
      isLogarithmic && length > 0
        ? (weights[spring] * Math.log1p(length)) / length
        : weights[spring] / (1 + length + springFade * length * length);
    pulls[3 * a] += rate * dx;
    pulls[3 * a + 1] += rate * dy;
    pulls[3 * a + 2] += rate;
    pulls[3 * b] -= rate * dx;
    pulls[3 * b + 1] -= rate * dy;
    pulls[3 * b + 2] += rate;
  }
}
