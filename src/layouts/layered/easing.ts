// Rounds off the bends of long edges, by moving each passage to where its edge bends least, as a springy rod would.
import { distanceOf, type Across } from './across.js';
import type { Grid } from './grid.js';

/** These spread a bend over about three layers. Further along, a long edge stays straight. */
const ROUNDS = 10;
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

  const ease = (layer: Int32Array, vertex: number): void => {
    const [up, down] = [upperOf(vertex), lowerOf(vertex)];
    const [upper, lower] = [xs[up], xs[down]];
    // The least squares of the bend here, and of those at its neighbours unless they are the edge's ends.
    const [bendsAbove, bendsBelow] = [grid.isPassage(up), grid.isPassage(down)];
    const pulls = (bendsAbove ? 2 * upper - xs[upperOf(up)] : 0) + (bendsBelow ? 2 * lower - xs[lowerOf(down)] : 0);
    const wanted = (2 * (upper + lower) + pulls) / (4 + Number(bendsAbove) + Number(bendsBelow));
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
    for (const layer of layers) {
      const passages = layer.filter((vertex) => grid.isPassage(vertex));
      // Once each way, so that passages side by side can follow each other.
      for (const vertex of passages) ease(layer, vertex);
      for (const vertex of passages.reverse()) ease(layer, vertex);
    }
  }
}
