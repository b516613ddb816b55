// All nodes on one circle.
import { evenPitch } from './clearance.js';
import { orderOf } from './ordering.js';
import type { Problem } from './problem.js';

export interface RingOptions {
  spacing?: number;
  startAngle: number;
  clockwise: boolean;
}

/** The radius at which `count` nodes on a circle are `pitch` apart. */
export const ringRadius = (count: number, pitch: number): number =>
  count > 1 ? pitch / (2 * Math.sin(Math.PI / count)) : 0;

/** Spreads `nodes` evenly around the origin. The angle is in degrees, clockwise from the top. */
export function placeOnRing(
  positions: Float64Array,
  nodes: readonly number[],
  radius: number,
  { startAngle, clockwise }: RingOptions,
): Float64Array {
  nodes.forEach((node, index) => {
    const angle = 2 * Math.PI * (startAngle / 360 + (clockwise ? index : -index) / nodes.length);
    positions[2 * node] = radius * Math.sin(angle);
    positions[2 * node + 1] = -radius * Math.cos(angle);
  });
  return positions;
}

export function circular(problem: Problem, options: RingOptions & { radius?: number }): Float64Array {
  const radius = options.radius ?? ringRadius(problem.nodeCount, evenPitch(problem, options.spacing));
  return placeOnRing(new Float64Array(2 * problem.nodeCount), orderOf(problem), radius, options);
}
