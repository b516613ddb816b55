// Flattens a graph from its distances to a few landmarks, by landmark MDS (de Silva and Tenenbaum, 2004). Unlike
// forces, it cannot leave a sheet twisted.
import type { Neighbourhoods } from '../coarsen.js';
import { sum, sumOfSquares } from '../system.js';

/** Enough to hold a sheet flat. Each costs a breadth-first search, and a term for every body in every round of stress. */
export const LANDMARKS = 16;
/** Power iteration has long converged by then, unless two axes are so alike that either will do. */
const POWER_STEPS = 200;
/** An axis with less than this share of the first one's variance is rounding error. */
const NEGLIGIBLE = 1e-6;

export interface Landmarks {
  bodies: number[];
  /** A row for each body, with its distance along the edges to each landmark. */
  distances: Float64Array;
}

/** Each landmark after `first` is as far as can be from those before it. `lengths` goes with `others`. */
export function findLandmarks(
  { starts, others }: Neighbourhoods,
  lengths: Float64Array,
  count: number,
  first: number,
): Landmarks {
  const bodies: number[] = [];
  const distances = new Float64Array(LANDMARKS * count);
  const toNearest = new Float64Array(count).fill(Infinity);
  const [queue, reached] = [new Uint32Array(count), new Float64Array(count)];
  for (let landmark = first; bodies.length < LANDMARKS;) {
    reached.fill(-1);
    reached[(queue[0] = landmark)] = 0;
    for (let head = 0, end = 1; head < end; head++) {
      for (let entry = starts[queue[head]]; entry < starts[queue[head] + 1]; entry++) {
        if (reached[others[entry]] < 0) reached[(queue[end++] = others[entry])] = reached[queue[head]] + lengths[entry];
      }
    }
    const column = bodies.push(landmark) - 1;
    for (let body = 0; body < count; body++) {
      distances[LANDMARKS * body + column] = reached[body];
      toNearest[body] = Math.min(toNearest[body], reached[body]);
    }
    for (let body = 0; body < count; body++) if (toNearest[body] > toNearest[landmark]) landmark = body;
  }
  return { bodies, distances };
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

/** The greatest eigenvalue of a symmetric matrix, and its vector, which is then taken out of the matrix. */
function takeAxis(rows: Float64Array[], random: () => number): { variance: number; axis: Float64Array } {
  // The shift makes the greatest eigenvalue the one of greatest magnitude too.
  const shift = Math.sqrt(rows.reduce((total, row) => total + sumOfSquares(row), 0));
  const [axis, next] = [new Float64Array(rows.length).map(random), new Float64Array(rows.length)];
  for (let step = 0; step < POWER_STEPS; step++) {
    for (let at = 0; at < rows.length; at++) next[at] = dot(rows[at], axis) + shift * axis[at];
    const length = Math.sqrt(sumOfSquares(next)) || 1;
    for (let at = 0; at < rows.length; at++) axis[at] = next[at] / length;
  }
  const variance = dot(
    axis,
    axis.map((_, at) => dot(rows[at], axis)),
  );
  rows.forEach((row, i) => row.forEach((_, j) => (row[j] -= variance * axis[i] * axis[j])));
  return { variance, axis };
}

/** `depth` is the variance that a third axis would have, over the first one's. On a line, every y is exactly 0. */
export function flatten(
  { bodies, distances }: Landmarks,
  random: () => number,
): { positions: Float64Array; depth: number } {
  const squares = bodies.map((body) =>
    distances.slice(LANDMARKS * body, LANDMARKS * (body + 1)).map((each) => each * each),
  );
  const means = Float64Array.from(squares, (row) => sum(row) / LANDMARKS);
  const mean = sum(means) / LANDMARKS;
  const products = squares.map((row, i) => row.map((square, j) => (means[i] + means[j] - mean - square) / 2));
  const axes = [0, 1, 2].map(() => takeAxis(products, random));
  const positions = new Float64Array((2 * distances.length) / LANDMARKS);
  axes.slice(0, 2).forEach(({ variance, axis }, coordinate) => {
    if (variance < NEGLIGIBLE * axes[0].variance) return;
    for (let body = 0; body < positions.length / 2; body++) {
      let total = 0;
      for (let at = 0; at < LANDMARKS; at++) total += axis[at] * (means[at] - distances[LANDMARKS * body + at] ** 2);
      positions[2 * body + coordinate] = total / (2 * Math.sqrt(variance));
    }
  });
  return { positions, depth: axes[2].variance / axes[0].variance };
}
