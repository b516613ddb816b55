// Sorts one layer by a key for each vertex, keeping groups whole (Forster, 2002) and flat edges pointing right.
import type { Adjacency } from '../../model/adjacency.js';
import { componentsOf } from '../components.js';
import type { Grid } from './grid.js';
import { finishingPlaces } from './ranks.js';

/** Puts those of `items` that pass the test in order, in the places that they have between them. */
function sortAmong(items: number[], test: (item: number) => boolean, keyOf: (item: number) => number): void {
  const sorted = items.filter(test).sort((a, b) => keyOf(a) - keyOf(b));
  for (let at = 0, next = 0; next < sorted.length; at++) if (test(items[at])) items[at] = sorted[next++];
}

export class LayerSorter {
  /** What to sort by. A vertex with NaN keeps its place. */
  readonly keys: Float64Array;
  readonly #grid: Grid;
  /** By layer, the sets of nodes that flat edges join, and how far along its set's edges each node is. */
  readonly #flatSets = new Map<number, Set<number>[]>();
  readonly #depths = new Map<number, number>();

  constructor(grid: Grid) {
    this.#grid = grid;
    this.keys = new Float64Array(grid.count);
    const flat = grid.flatEdges.map((edge) => grid.sketch.edges[edge]);
    const network = {
      nodeCount: grid.sketch.nodes.length,
      sources: flat.map(({ source }) => source),
      targets: flat.map(({ target }) => target),
    };
    const finishes = finishingPlaces(
      network.nodeCount,
      flat.map(({ source, target }) => ({ tail: source, head: target })),
    );
    for (const nodes of flat.length > 0 ? componentsOf(network) : []) {
      if (nodes.length < 2) continue;
      const rank = grid.ranks[nodes[0]];
      this.#flatSets.set(rank, [...(this.#flatSets.get(rank) ?? []), new Set(nodes)]);
      for (const node of nodes) this.#depths.set(node, -finishes[node]);
    }
  }

  /** `fixed` leads to the layer that was sorted before: groups that go on from there keep their order. */
  sort(rank: number, fixed: Adjacency): void {
    const layer = this.#grid.layers[rank];
    layer.set(this.#sortRun(layer, 0, layer.length, fixed));
    this.#grid.notePlaces([layer]);
  }

  #sortRun(layer: Int32Array, from: number, to: number, fixed: Adjacency): number[] {
    const { sides, places, ranks } = this.#grid;
    const { keys } = this;
    // A group is one item, under the number of its left side. Its right side has the next number.
    const items: number[] = [];
    for (let place = from; place < to; place++) {
      const item = layer[place];
      items.push(item);
      if (!sides[item]) continue;
      const known = Array.from(layer.subarray(place, places[item + 1] + 1), (at) => keys[at]).filter(Number.isFinite);
      keys[item] = known.reduce((sum, key) => sum + key, 0) / known.length;
      place = places[item + 1];
    }
    sortAmong(
      items,
      (item) => !Number.isNaN(keys[item]),
      (item) => keys[item],
    );
    for (const set of this.#flatSets.get(ranks[layer[0]]) ?? []) {
      sortAmong(
        items,
        (item) => set.has(item),
        (item) => this.#depths.get(item)!,
      );
    }
    if (items.length === to - from) return items;
    sortAmong(
      items,
      (item) => sides[item] > 0 && fixed.offsets[item + 1] > fixed.offsets[item],
      (item) => places[fixed.neighbors[fixed.offsets[item]]],
    );
    return items.flatMap((item) =>
      sides[item] ? [item, ...this.#sortRun(layer, places[item] + 1, places[item + 1], fixed), item + 1] : item,
    );
  }
}
