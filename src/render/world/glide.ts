// Eases nodes to new places, so that a change of layout can be followed by eye.
import { easedProgress, mix } from '../motion.js';
import type { Density } from './density.js';

const GLIDE_MILLISECONDS = 350;

export class Glide {
  readonly end = performance.now() + GLIDE_MILLISECONDS;
  /** How crowded the nodes will be when they arrive. */
  finalDensity: Density;
  readonly #from: Float64Array;
  readonly #firstRadius: number;

  /** A node that is NaN in `from` is at its new place at once. */
  constructor(from: Float64Array, density: Density) {
    this.#from = from;
    this.finalDensity = density;
    this.#firstRadius = density.radius;
  }

  /** The node has been put somewhere by hand, and must not lag behind it. */
  release(slot: number): void {
    this.#from.fill(NaN, 2 * slot, 2 * slot + 2);
  }

  /** Where the nodes are at `now` on their way to `to`. */
  at(now: number, to: Float64Array): { positions: Float64Array; density: Density; hasArrived: boolean } {
    const share = easedProgress(this.end - GLIDE_MILLISECONDS, GLIDE_MILLISECONDS, now);
    const positions = to.slice();
    if (share === 1) return { positions, density: this.finalDensity, hasArrived: true };
    const from = this.#from;
    for (let i = 0, end = Math.min(from.length, to.length); i < end; i++) {
      if (!Number.isNaN(from[i])) positions[i] = from[i] + (to[i] - from[i]) * share;
    }
    const radius = mix(this.#firstRadius, this.finalDensity.radius, share);
    return { positions, density: { ...this.finalDensity, radius }, hasArrived: false };
  }
}
