// Rounds off the bends of long edges, by drawing each passage towards the line between those above and below it.
import { distanceOf, type Across } from './across.js';
import type { Grid } from './grid.js';

/** Each round spreads a bend over one more layer. */
const ROUNDS = 5;
/** An edge on a slant keeps further from a node than one that goes straight down: by this share of its run, at most. */
const SLANT_ROOM = { share: 1 / 8, most: 30 };
/** Eased edges have a curve for each layer, which a larger graph cannot afford and is seldom seen closely enough for. */
const MOST_VERTICES = 20_000;

export function easeBends(grid: Grid, across: Across): void {
  const { layers, above, below, places, count } = grid;
  const { xs, lefts } = across;
  const upperOf = (passage: number): number => above.neighbors[above.offsets[passage]];
  const lowerOf = (passage: number): number => below.neighbors[below.offsets[passage]];
  const isBare = (vertex: number): boolean => grid.isPassage(vertex) && lefts[vertex] === 0;

  /** Two edges that cross next to this layer may as well cross on its other side. */
  const overtake = (layer: Int32Array, vertex: number, wanted: number): void => {
    const way = Math.sign(wanted - xs[vertex]);
    const other = layer[places[vertex] + way];
    if (!isBare(vertex) || other === undefined || !isBare(other) || way * (wanted - xs[other]) <= 0) return;
    if (![upperOf, lowerOf].some((endOf) => way * (places[endOf(vertex)] - places[endOf(other)]) > 0)) return;
    [xs[vertex], xs[other]] = [xs[other], xs[vertex]];
    [places[vertex], places[other]] = [places[other], places[vertex]];
    [layer[places[vertex]], layer[places[other]]] = [vertex, other];
  };

  const ease = (layer: Int32Array, vertex: number, before: Float64Array): void => {
    const [upper, lower] = [before[upperOf(vertex)], before[lowerOf(vertex)]];
    const wanted = (upper + 2 * before[vertex] + lower) / 4;
    overtake(layer, vertex, wanted);
    const slant = Math.min(SLANT_ROOM.most, SLANT_ROOM.share * Math.abs(lower - upper));
    const roomBetween = (a: number, b: number): number =>
      distanceOf(grid, across, a, b) + (lefts[a] + lefts[b] > 0 ? slant : 0);
    const [left, right] = [layer[places[vertex] - 1], layer[places[vertex] + 1]];
    const low = left === undefined ? -Infinity : xs[left] + roomBetween(left, vertex);
    const high = right === undefined ? Infinity : xs[right] - roomBetween(vertex, right);
    if (low <= high) xs[vertex] = Math.max(low, Math.min(high, wanted));
  };

  for (let round = 0; round < ROUNDS && count <= MOST_VERTICES; round++) {
    const before = xs.slice();
    for (const layer of layers) {
      const passages = layer.filter((vertex) => grid.isPassage(vertex));
      // Once each way, so that passages side by side can follow each other.
      for (const vertex of passages) ease(layer, vertex, before);
      for (const vertex of passages.reverse()) ease(layer, vertex, before);
    }
  }
}
