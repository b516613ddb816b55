// The ways that a layout has found for edges, and how they follow their nodes.
import type { Point } from './types.js';

/** An edge's way between its nodes, in world units. It is never changed, only replaced. */
export interface Route {
  /**
   * A chain of cubic Béziers: x and y of the start, and then of two control points and an end for each piece. It
   * starts inside the source and ends inside the target, so whoever draws it trims it to their outlines.
   */
  curve: readonly number[];
  /** x and y of the source, and of the target, when the way was found. */
  ends: readonly number[];
  /** The middle of the room that was left for the edge's label. */
  label?: Point;
  /** It runs at right angles, and so should any that replaces it. */
  isOrthogonal?: boolean;
  /** The layout's own route, which this one replaces while a node is out of place. */
  original?: Route;
}

/** How far along its control polygon each point of a curve is, from 0 to 1. */
function sharesAlong(curve: readonly number[]): number[] {
  const lengths = [0];
  for (let at = 2; at < curve.length; at += 2) {
    lengths.push(lengths[at / 2 - 1] + Math.hypot(curve[at] - curve[at - 2], curve[at + 1] - curve[at - 1]));
  }
  const total = lengths[lengths.length - 1] || 1;
  return lengths.map((length) => length / total);
}

/**
 * The route for nodes that are now at `positions`: itself while they are where it was found for, and otherwise
 * stretched between them. Undefined once they have moved so far against each other that its bends mean nothing.
 */
export function routeBetween(
  route: Route | undefined,
  positions: ArrayLike<number>,
  source: number,
  target: number,
): Route | undefined {
  if (!route) return undefined;
  const ends = [positions[2 * source], positions[2 * source + 1], positions[2 * target], positions[2 * target + 1]];
  const shifts = ends.map((now, at) => now - route.ends[at]);
  if (shifts.every((shift) => shift === 0)) return route;
  const strain = Math.hypot(shifts[2] - shifts[0], shifts[3] - shifts[1]);
  const span = Math.hypot(route.ends[2] - route.ends[0], route.ends[3] - route.ends[1]);
  if (!(strain <= span / 2 + 1e-6)) return undefined;

  const shiftAt = (share: number, axis: number): number => shifts[axis] * (1 - share) + shifts[2 + axis] * share;
  const shares = sharesAlong(route.curve);
  const curve = route.curve.map((value, at) => value + shiftAt(shares[at >> 1], at & 1));
  const label = route.label && { x: route.label.x + shiftAt(0.5, 0), y: route.label.y + shiftAt(0.5, 1) };
  return { ...route, curve, ends, label };
}

/** x and y of points along a route's curve, whose chords stray from it by no more than `tolerance`. */
export function flattenCurve(curve: readonly number[], tolerance: number): number[] {
  const line = [curve[0], curve[1]];
  for (let at = 0; at + 7 < curve.length; at += 6) {
    const [x0, y0, x1, y1, x2, y2, x3, y3] = curve.slice(at, at + 8);
    // Wang's bound on the steps that a cubic needs. A straight piece has its controls at its thirds, and takes one.
    const bend = Math.max(
      Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
      Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
    );
    const steps = Math.min(256, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)));
    for (let step = 1; step < steps; step++) {
      const [t, u] = [step / steps, 1 - step / steps];
      const [a, b, c, d] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
      line.push(a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3);
    }
    line.push(x3, y3);
  }
  return line;
}
