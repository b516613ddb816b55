// Breadth-first search, or Dijkstra's where there are weights.
import { Heap } from './heap.js';
import type { WeightedAdjacency } from './rows.js';

/** Shortest distances from one source after another, reusing its arrays. */
export class DistanceSearch {
  /** Infinity where the last search did not reach. */
  readonly distances: Float64Array;
  /** The first `count` are the nodes reached, nearest first. */
  readonly order: Uint32Array;
  count = 0;
  /** The edge by which each reached node but the source was reached. */
  readonly via: Int32Array;
  readonly #rows: WeightedAdjacency;
  readonly #heap: Heap | undefined;

  constructor(rows: WeightedAdjacency, weighted: boolean) {
    const nodeCount = rows.offsets.length - 1;
    this.distances = new Float64Array(nodeCount).fill(Infinity);
    this.order = new Uint32Array(nodeCount);
    this.via = new Int32Array(nodeCount).fill(-1);
    this.#rows = rows;
    this.#heap = weighted ? new Heap() : undefined;
  }

  from(source: number): this {
    for (let i = 0; i < this.count; i++) this.distances[this.order[i]] = Infinity;
    this.distances[source] = 0;
    this.via[source] = -1;
    this.count = this.#heap ? this.#dijkstra(source, this.#heap) : this.#breadthFirst(source);
    return this;
  }

  #breadthFirst(source: number): number {
    const { distances, order, via } = this;
    const { offsets, neighbors, edges } = this.#rows;
    let count = 1;
    order[0] = source;
    for (let head = 0; head < count; head++) {
      const node = order[head];
      const distance = distances[node] + 1;
      for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
        const neighbor = neighbors[entry];
        if (distances[neighbor] <= distance) continue;
        distances[neighbor] = distance;
        via[neighbor] = edges[entry];
        order[count++] = neighbor;
      }
    }
    return count;
  }

  #dijkstra(source: number, heap: Heap): number {
    const { distances, order, via } = this;
    const { offsets, neighbors, edges, weights } = this.#rows;
    let count = 0;
    for (heap.push(0, source); heap.size > 0;) {
      const node = heap.pop();
      const reached = distances[node];
      if (heap.key > reached) continue;
      order[count++] = node;
      for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
        const neighbor = neighbors[entry];
        const distance = reached + weights[entry];
        if (distance >= distances[neighbor]) continue;
        distances[neighbor] = distance;
        via[neighbor] = edges[entry];
        heap.push(distance, neighbor);
      }
    }
    return count;
  }
}
