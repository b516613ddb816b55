// Moves each vertex to the place in its layer where it causes the fewest crossings (Matuszewski, Schönfeld and Molitor,
// 1999), and counts crossings with an accumulator tree (Barth, Jünger and Mutzel, 2002).
import { farEnd, type Grid, type Rows } from './grid.js';

/** A vertex stops looking further once it is this many crossings worse off, for each of its edges. */
const PATIENCE = 2;

/** The crossings between edges that leave one node from different ports. */
function countAtPorts(rows: Rows, places: Int32Array, nodeCount: number): number {
  const { offsets, edges, nearPorts } = rows;
  let crossings = 0;
  for (let node = 0; nearPorts && node < nodeCount; node++) {
    for (let a = offsets[node]; a < offsets[node + 1]; a++) {
      for (let b = offsets[node]; nearPorts[edges[a]] !== 0 && b < offsets[node + 1]; b++) {
        const isCrossed =
          (nearPorts[edges[a]] - nearPorts[edges[b]]) * (farEnd(rows, places, a) - farEnd(rows, places, b)) < 0;
        if (isCrossed && (b > a || nearPorts[edges[b]] === 0)) crossings++;
      }
    }
  }
  return crossings;
}

export function countCrossings({ layers, above, below, places, flatEdges, sketch }: Grid): number {
  const { offsets, neighbors } = below;
  const tree = new Uint32Array(layers.reduce((most, layer) => Math.max(most, layer.length), 0) + 1);
  let crossings = countAtPorts(above, places, sketch.nodes.length) + countAtPorts(below, places, sketch.nodes.length);
  for (let rank = 0; rank + 1 < layers.length; rank++) {
    const width = layers[rank + 1].length;
    tree.fill(0, 0, width + 1);
    let seen = 0;
    for (const vertex of layers[rank]) {
      for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) {
        crossings += seen;
        for (let at = places[neighbors[entry]] + 1; at > 0; at -= at & -at) crossings -= tree[at];
      }
      for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++, seen++) {
        for (let at = places[neighbors[entry]] + 1; at <= width; at += at & -at) tree[at]++;
      }
    }
  }
  // A flat edge crosses about one edge for each vertex that it arches over.
  for (const edge of flatEdges) {
    crossings += Math.abs(places[sketch.edges[edge].source] - places[sketch.edges[edge].target]) - 1;
  }
  return crossings;
}

/** The places of each vertex's neighbours in the next layer, in order, for one layer at a time. */
class Ends {
  readonly #rows: Rows;
  readonly #places: Float32Array;

  constructor(rows: Rows) {
    this.#rows = rows;
    this.#places = new Float32Array(rows.neighbors.length);
  }

  read(layer: Int32Array, places: Int32Array): void {
    const { offsets } = this.#rows;
    const sorted = this.#places;
    for (const vertex of layer) {
      const first = offsets[vertex];
      const end = offsets[vertex + 1];
      let isSorted = true;
      for (let entry = first; entry < end; entry++) {
        sorted[entry] = farEnd(this.#rows, places, entry);
        isSorted &&= entry === first || sorted[entry - 1] <= sorted[entry];
      }
      if (isSorted) continue;
      if (end - first > 2) sorted.subarray(first, end).sort();
      else sorted.copyWithin(first, first + 1, end)[first + 1] = farEnd(this.#rows, places, first);
    }
  }

  /** How many more crossings there are with `a` right of `b` than with it on the left. */
  change(a: number, b: number): number {
    const { offsets } = this.#rows;
    const places = this.#places;
    const first = offsets[a];
    const end = offsets[a + 1];
    let change = 0;
    for (let entry = offsets[b], less = first, notMore = first; entry < offsets[b + 1]; entry++) {
      while (less < end && places[less] < places[entry]) less++;
      while (notMore < end && places[notMore] <= places[entry]) notMore++;
      change += less - first - (end - notMore);
    }
    return change;
  }
}

export class Sifter {
  /** How many places have been tried. */
  work = 0;
  readonly #grid: Grid;
  readonly #above: Ends;
  readonly #below: Ends;
  readonly #flatNeighbours = new Map<number, number[]>();

  constructor(grid: Grid) {
    this.#grid = grid;
    this.#above = new Ends(grid.above);
    this.#below = new Ends(grid.below);
    for (const edge of grid.flatEdges) {
      const { source, target } = grid.sketch.edges[edge];
      this.#flatNeighbours.set(source, [...(this.#flatNeighbours.get(source) ?? []), target]);
      this.#flatNeighbours.set(target, [...(this.#flatNeighbours.get(target) ?? []), source]);
    }
  }

  /**
   * Sifts one layer. A crossing above counts `1 + lean`, and one below `1 - lean`. Leaning passes crossings along the
   * long edges, from layer to layer, until two of them cancel or one reaches a node that can undo it.
   */
  sift(rank: number, lean: number, reach: number): void {
    const { layers, places, sides } = this.#grid;
    const layer = layers[rank];
    this.#above.read(layer, places);
    this.#below.read(layer, places);
    for (const vertex of layer.slice()) {
      if (sides[vertex]) continue;
      const from = places[vertex];
      const to = this.#bestPlace(layer, vertex, lean, reach);
      const step = to > from ? 1 : -1;
      for (let place = from; place !== to; place += step) places[(layer[place] = layer[place + step])] = place;
      places[(layer[to] = vertex)] = to;
    }
  }

  #bestPlace(layer: Int32Array, vertex: number, lean: number, reach: number): number {
    const { places, sides, above, below } = this.#grid;
    const degree =
      above.offsets[vertex + 1] - above.offsets[vertex] + below.offsets[vertex + 1] - below.offsets[vertex];
    const hasFlatEdges = this.#flatNeighbours.size > 0;
    const from = places[vertex];
    let best = from;
    let least = 1e-9;
    let tried = 0;
    for (let step = -1; step <= 1; step += 2) {
      const end = step < 0 ? Math.max(-1, from - reach - 1) : Math.min(layer.length, from + reach + 1);
      // `depth` counts the groups that it is passing through. It cannot stop in those, nor leave its own.
      for (let place = from + step, cost = 0, depth = 0; place !== end; place += step) {
        const other = layer[place];
        depth += step * sides[other];
        cost +=
          step * ((1 + lean) * this.#above.change(vertex, other) + (1 - lean) * this.#below.change(vertex, other));
        if (hasFlatEdges) cost += this.#flatChange(vertex, other, step);
        tried++;
        if (depth < 0 || cost > PATIENCE * degree) break;
        if (depth > 0 || cost >= least) continue;
        best = place;
        least = cost;
      }
    }
    this.work += tried;
    return best;
  }

  /** How much longer flat edges get as `vertex` passes `other`. None may turn round. */
  #flatChange(vertex: number, other: number, step: number): number {
    const { places } = this.#grid;
    let change = 0;
    for (const end of this.#flatNeighbours.get(vertex) ?? []) {
      change += end === other ? Infinity : step * Math.sign(places[other] - places[end]);
    }
    for (const end of this.#flatNeighbours.get(other) ?? []) change += step * Math.sign(places[end] - places[other]);
    return change;
  }
}
