// Least distances between numbered values, which both the layers and the places along them are solved from.
import { buildAdjacency, type Adjacency } from '../../model/adjacency.js';

/** Rows of the edges from `sources` to `targets`, by source. */
export function rowsOf(nodeCount: number, sources: ArrayLike<number>, targets: ArrayLike<number>): Adjacency {
  const directed = new Uint8Array(sources.length).fill(1);
  return buildAdjacency({ nodeCount, edgeCount: sources.length, sources, targets, directed }, 'out');
}

/** Each says that its head is at least `length` past its tail, and that each unit between them costs `weight`. */
export class Constraints {
  readonly tails: number[] = [];
  readonly heads: number[] = [];
  readonly lengths: number[] = [];
  readonly weights: number[] = [];
  #sorted: Uint32Array | undefined;

  /** `count` is the number of values. Raise it to add one. */
  constructor(public count: number) {}

  add(tail: number, head: number, length: number, weight = 0): void {
    this.tails.push(tail);
    this.heads.push(head);
    this.lengths.push(length);
    this.weights.push(weight);
    this.#sorted = undefined;
  }

  /** Raises values, or for a `sign` of -1 lowers them, no further than it takes to meet every constraint. */
  push(values: Float64Array, sign: 1 | -1): Float64Array {
    const { tails, heads, lengths } = this;
    const sorted = (this.#sorted ??= this.#sort());
    for (let step = 0; step < sorted.length; step++) {
      const at = sorted[sign > 0 ? step : sorted.length - 1 - step];
      if (sign > 0) values[heads[at]] = Math.max(values[heads[at]], values[tails[at]] + lengths[at]);
      else values[tails[at]] = Math.min(values[tails[at]], values[heads[at]] - lengths[at]);
    }
    return values;
  }

  /** Each constraint after all that lead to its tail (Kahn, 1962). There must be no cycle. */
  #sort(): Uint32Array {
    const { offsets, neighbors, edges } = rowsOf(this.count, this.tails, this.heads);
    const waiting = new Uint32Array(this.count);
    for (const head of this.heads) waiting[head]++;
    const ready = [...waiting.keys()].filter((value) => waiting[value] === 0);
    const sorted = new Uint32Array(edges.length);
    let length = 0;
    for (const value of ready) {
      for (let entry = offsets[value]; entry < offsets[value + 1]; entry++) {
        sorted[length++] = edges[entry];
        if (--waiting[neighbors[entry]] === 0) ready.push(neighbors[entry]);
      }
    }
    return sorted;
  }
}
