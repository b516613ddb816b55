// Rounds off the bends of long edges, by moving each passage to where its edge bends least, as a springy rod would.
import { distanceOf, type Across } from './across.js';
import type { Band } from './bands.js';
import type { Grid } from './grid.js';

/** These spread a bend over about three layers. Further along, a long edge stays straight. */
const ROUNDS = 20;
/** An edge on a slant keeps further from a node than one that goes straight down: by this share of its run, at most. */
const SLANT_ROOM = { share: 1 / 8, most: 30 };
/** A band that takes more than this share of the way to the next layer leaves too little channel to turn in. */
const THICK_BAND = 0.35;
/** Eased edges have a curve for each layer, which a larger graph cannot afford and is seldom seen closely enough for. */
const MOST_VERTICES = 20_000;

/** `bands` need only be roughly where they will end up. */
export function easeBends(grid: Grid, across: Across, bands: Band[]): void {
  const { layers, above, below, places, count } = grid;
  const { xs, lefts } = across;
  const upperOf = (passage: number): number => above.neighbors[above.offsets[passage]];
  const lowerOf = (passage: number): number => below.neighbors[below.offsets[passage]];
  const isBare = (vertex: number): boolean => grid.isPassage(vertex) && lefts[vertex] === 0;

  /** Two edges that cross next to this layer may as well cross on its other side. */
  const overtake = (layer: Int32Array, vertex: number, wanted: number): void => {
    const way = Math.sign(wanted - xs[vertex]);
    const place = places[vertex] + way;
    if (place < 0 || place >= layer.length) return;
    const other = layer[place];
    if (way * (wanted - xs[other]) <= 0 || !isBare(vertex) || !isBare(other)) return;
    if (![upperOf, lowerOf].some((endOf) => way * (places[endOf(vertex)] - places[endOf(other)]) > 0)) return;
    [xs[vertex], xs[other]] = [xs[other], xs[vertex]];
    [places[vertex], places[other]] = [place, places[vertex]];
    [layer[place], layer[places[other]]] = [vertex, other];
  };

  const roomBetween = (a: number, b: number, slant: number): number =>
    distanceOf(grid, across, a, b) + (lefts[a] + lefts[b] > 0 ? slant : 0);

  /** Holds a passage back from slipping behind what its edge has to pass in the next layer, if that is a thick one. */
  const outOfShadow = (vertex: number, next: number, x: number): number => {
    const band = bands[grid.ranks[next]];
    const fall = bands[grid.ranks[vertex]].y - band.y;
    const share = ((fall > 0 ? band.bottom : band.top) - band.y) / fall;
    if (share < THICK_BAND || !grid.isPassage(next)) return x;
    const [layer, way] = [layers[grid.ranks[next]], Math.sign(x - xs[next])];
    let place = places[next] + way;
    while (way && place >= 0 && place < layer.length && isBare(layer[place])) place += way;
    if (!way || place < 0 || place >= layer.length) return x;
    const other = layer[place];
    const room = way * (xs[other] - xs[next]) - (way > 0 ? roomBetween(next, other, 0) : roomBetween(other, next, 0));
    return xs[next] + way * Math.min(Math.abs(x - xs[next]), Math.max(0, room) / share);
  };

  const ease = (layer: Int32Array, vertex: number): void => {
    const upper = upperOf(vertex);
    const lower = lowerOf(vertex);
    // The least squares of the bend here, and of those at its neighbours unless they are the edge's ends.
    let sum = 2 * (xs[upper] + xs[lower]);
    if (grid.isPassage(upper)) sum += 2 * xs[upper] - xs[upperOf(upper)];
    if (grid.isPassage(lower)) sum += 2 * xs[lower] - xs[lowerOf(lower)];
    const straightest = sum / (4 + Number(grid.isPassage(upper)) + Number(grid.isPassage(lower)));
    const wanted = outOfShadow(vertex, upper, outOfShadow(vertex, lower, straightest));
    overtake(layer, vertex, wanted);
    const slant = Math.min(SLANT_ROOM.most, SLANT_ROOM.share * Math.abs(xs[lower] - xs[upper]));
    const place = places[vertex];
    const low = place > 0 ? xs[layer[place - 1]] + roomBetween(layer[place - 1], vertex, slant) : -Infinity;
    const high =
      place + 1 < layer.length ? xs[layer[place + 1]] - roomBetween(vertex, layer[place + 1], slant) : Infinity;
    if (low <= high) xs[vertex] = Math.max(low, Math.min(high, wanted));
  };

  if (count > MOST_VERTICES) return;
  const passages = grid.order.filter((vertex) => grid.isPassage(vertex));
  // Each round goes the other way, so that passages side by side can follow each other.
  for (let round = 0; round < ROUNDS; round++, passages.reverse()) {
    for (const vertex of passages) ease(layers[grid.ranks[vertex]], vertex);
  }
}
