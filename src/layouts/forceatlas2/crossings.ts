// Finds the edges that cross. Every pair is compared, so this is for small systems.
import type { System } from './system.js';

/** Comparing more edges would take longer than their layout. */
export const MOST_EDGES_COMPARED = 2000;

/** Whether the line from `a` to `b` crosses that from `c` to `d`. Lines that share an end do not. */
export function cross(at: Float64Array, a: number, b: number, c: number, d: number): boolean {
  return side(at, a, b, c) * side(at, a, b, d) < 0 && side(at, c, d, a) * side(at, c, d, b) < 0;
}

function side(at: Float64Array, from: number, to: number, point: number): number {
  return (
    (at[2 * to] - at[2 * from]) * (at[2 * point + 1] - at[2 * from + 1]) -
    (at[2 * to + 1] - at[2 * from + 1]) * (at[2 * point] - at[2 * from])
  );
}

/** The pairs of springs that cross. It stops once it has found more than `most`. */
export function findCrossings({ sources, targets }: System, positions: Float64Array, most = Infinity): number[][] {
  const pairs: number[][] = [];
  for (let edge = 0; edge < sources.length && pairs.length <= most; edge++) {
    for (let other = 0; other < edge; other++) {
      if (cross(positions, sources[edge], targets[edge], sources[other], targets[other])) pairs.push([edge, other]);
    }
  }
  return pairs;
}
