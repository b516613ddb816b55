// Orders the layers for few crossings: sweeps by barycentres (Sugiyama, Tagawa and Toda, 1981) and then sifting, from
// as many starts as the allowance of work pays for.
import { permutation, seededRandom } from '../../support/random.js';
import { farEnd, type Grid, type Rows } from './grid.js';
import { countCrossings, Sifter } from './sifting.js';
import { LayerSorter } from './sorting.js';

/** On dependency graphs, doubling any of these three gains under 2%. */
const MOST_STARTS = 40;
const SWEEPS = 6;
const SIFTINGS = 16;
/** How far the first sifting leans. The later ones lean less and less. */
const LEAN = 0.9;
/** Sorting or sifting a vertex takes as long as trying this many places for it. */
const WORK_PER_VERTEX = 8;
/** One start on a large graph may take this much work, which is some seconds, whatever the allowance for more. */
const MOST_WORK = 3e8;

/** Numbers the vertices as a depth-first search meets them, which draws a tree without a crossing. */
function numberBySearch(grid: Grid, keys: Float64Array, random?: () => number): void {
  const { nodes } = grid.sketch;
  const starts = random ? permutation(nodes.length, random) : [...nodes.keys()];
  keys.fill(NaN);
  let next = 0;
  for (const stack = [...starts].reverse(); stack.length > 0;) {
    const vertex = stack.pop()!;
    if (!Number.isNaN(keys[vertex])) continue;
    keys[vertex] = next++;
    for (const { offsets, neighbors } of [grid.above, grid.below]) {
      const degree = offsets[vertex + 1] - offsets[vertex];
      const turn = random && degree > 1 ? Math.floor(random() * degree) : 0;
      for (let at = degree - 1; at >= 0; at--) stack.push(neighbors[offsets[vertex] + ((at + turn) % degree)]);
    }
  }
}

function barycentre(rows: Rows, places: Int32Array, vertex: number): number {
  const { offsets } = rows;
  let sum = 0;
  for (let entry = offsets[vertex]; entry < offsets[vertex + 1]; entry++) sum += farEnd(rows, places, entry);
  return sum / (offsets[vertex + 1] - offsets[vertex]);
}

/** The order with the fewest crossings so far. */
class Best {
  crossings = Infinity;
  readonly #order: Int32Array;

  constructor(readonly grid: Grid) {
    this.#order = grid.order.slice();
  }

  consider(): void {
    const crossings = countCrossings(this.grid);
    if (crossings < this.crossings) this.#order.set(this.grid.order);
    this.crossings = Math.min(this.crossings, crossings);
  }

  restore(): void {
    this.grid.order.set(this.#order);
    this.grid.notePlaces();
  }
}

/** Of a drawing and its mirror image, takes the one that reads more in the order of the data. */
function faceForwards(grid: Grid): void {
  let agreement = 0;
  for (const layer of grid.layers) {
    const nodes = layer.filter((vertex) => grid.isNode(vertex));
    for (let at = 1; at < nodes.length; at++) agreement += Math.sign(nodes[at] - nodes[at - 1]);
  }
  if (agreement >= 0 || grid.flatEdges.length > 0 || (grid.above.nearPorts ?? grid.above.farPorts)) return;
  grid.order.forEach((vertex, at) => (grid.order[at] = vertex + grid.sides[vertex]));
  for (const layer of grid.layers) layer.reverse();
  grid.notePlaces();
}

/** Yields how far it is, from 0 to 1. Work is counted, not timed, so that the result is the same on every machine. */
export function* orderLayers(grid: Grid, allowance: number): Generator<number, void> {
  const { layers, places, above, below, count } = grid;
  const [sorter, sifter, random] = [new LayerSorter(grid), new Sifter(grid), seededRandom(1)];
  const downwards = [...layers.keys()];
  const upwards = [...downwards].reverse();
  const share = Math.min(1, MOST_WORK / (4 * WORK_PER_VERTEX * count * (SWEEPS + SIFTINGS)));
  const [sweeps, siftings] = [SWEEPS, SIFTINGS].map((most) => Math.ceil(most * share));
  const reach = Math.ceil(MOST_WORK / (2 * siftings * count));
  const best = new Best(grid);
  let work = 0;
  for (let start = 0; start < MOST_STARTS && best.crossings > 0 && work + sifter.work <= allowance; start++) {
    const own = new Best(grid);
    numberBySearch(grid, sorter.keys, start > 0 ? random : undefined);
    for (const rank of downwards) sorter.sort(rank, above);
    own.consider();
    for (let pass = 0; pass < sweeps + siftings && own.crossings > 0; pass++) {
      const isDown = (start + pass) % 2 === 0;
      const fixed = isDown ? above : below;
      const lean = LEAN * (1 - (pass - sweeps) / siftings) * (isDown ? 1 : -1);
      if (pass === sweeps) own.restore();
      for (const rank of isDown ? downwards : upwards) {
        if (pass >= sweeps) sifter.sift(rank, lean, reach);
        else {
          for (const vertex of layers[rank]) sorter.keys[vertex] = barycentre(fixed, places, vertex);
          sorter.sort(rank, fixed);
        }
      }
      own.consider();
      work += WORK_PER_VERTEX * count;
      yield start > 0 ? 1 : pass / (sweeps + siftings);
    }
    own.restore();
    best.consider();
  }
  best.restore();
  faceForwards(grid);
}
