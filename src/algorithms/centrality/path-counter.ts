// Brandes' method for betweenness: a search from each source, then the paths' shares added up from the far end.
import { isTie } from '../shared/arrays.js';
import { fail } from '../shared/references.js';
import type { WeightedAdjacency } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';

/** The links that lie on shortest paths are listed on the way out, and read backwards. */
export class PathCounter {
  readonly #rows: WeightedAdjacency;
  readonly #search: DistanceSearch | undefined;
  readonly #order: Uint32Array;
  /** The depth of each reached node or, with weights, its place in the order; -1 for the others. */
  readonly #ranks: Int32Array;
  readonly #pathCounts: Float64Array;
  readonly #credits: Float64Array;
  /** The entries on shortest paths. Those of the node at `order[i]` end at `linkEnds[i]`. */
  readonly #links: Uint32Array;
  readonly #linkEnds: Uint32Array;

  constructor(rows: WeightedAdjacency, weighted: boolean) {
    const nodeCount = rows.offsets.length - 1;
    this.#rows = rows;
    this.#search = weighted ? new DistanceSearch(rows, true) : undefined;
    this.#order = this.#search?.order ?? new Uint32Array(nodeCount);
    this.#ranks = new Int32Array(nodeCount).fill(-1);
    this.#pathCounts = new Float64Array(nodeCount);
    this.#credits = new Float64Array(nodeCount);
    this.#links = new Uint32Array(rows.neighbors.length);
    this.#linkEnds = new Uint32Array(nodeCount);
  }

  /** Adds the paths from `source` to the totals by node, or by edge. */
  add(source: number, totals: Float64Array, counted: 'nodes' | 'endpoints' | 'edges'): void {
    const { neighbors, edges } = this.#rows;
    const order = this.#order;
    const ranks = this.#ranks;
    const pathCounts = this.#pathCounts;
    const credits = this.#credits;
    const links = this.#links;
    const linkEnds = this.#linkEnds;
    const byEdge = counted === 'edges';
    const forEndpoint = counted === 'endpoints' ? 1 : 0;

    pathCounts[source] = 1;
    const count = this.#search ? this.#countWeighted(this.#search.from(source)) : this.#count(source);
    for (let i = count - 1; i >= 0; i--) {
      const node = order[i];
      const paths = pathCounts[node];
      if (paths === Infinity) fail('overflow', 'The graph has more shortest paths than a number can count.');
      let credit = 0;
      for (let link = i > 0 ? linkEnds[i - 1] : 0, end = linkEnds[i]; link < end; link++) {
        const share = credits[neighbors[links[link]]];
        credit += share;
        if (byEdge) totals[edges[links[link]]] += paths * share;
      }
      credits[node] = credit + 1 / paths;
      if (!byEdge) totals[node] += i > 0 ? paths * credit + forEndpoint : forEndpoint * (count - 1);
      pathCounts[node] = 0;
      ranks[node] = -1;
    }
  }

  #count(source: number): number {
    const { offsets, neighbors } = this.#rows;
    const order = this.#order;
    const depths = this.#ranks;
    const pathCounts = this.#pathCounts;
    const links = this.#links;
    const linkEnds = this.#linkEnds;
    let count = 1;
    let linkCount = 0;
    order[0] = source;
    depths[source] = 0;
    for (let head = 0; head < count; linkEnds[head++] = linkCount) {
      const node = order[head];
      const depth = depths[node] + 1;
      const paths = pathCounts[node];
      for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
        const neighbor = neighbors[entry];
        if (depths[neighbor] < 0) {
          depths[neighbor] = depth;
          order[count++] = neighbor;
        } else if (depths[neighbor] !== depth) continue;
        pathCounts[neighbor] += paths;
        links[linkCount++] = entry;
      }
    }
    return count;
  }

  #countWeighted({ order, count, distances }: DistanceSearch): number {
    const { offsets, neighbors, weights } = this.#rows;
    const ranks = this.#ranks;
    const pathCounts = this.#pathCounts;
    for (let i = 0, linkCount = 0; i < count; this.#linkEnds[i++] = linkCount) {
      const node = order[i];
      ranks[node] = i;
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        const neighbor = neighbors[entry];
        // An edge of no weight is on shortest paths in one direction only: away from the node settled first.
        if (ranks[neighbor] >= 0 || !isTie(distances[node] + weights[entry], distances[neighbor])) continue;
        pathCounts[neighbor] += pathCounts[node];
        this.#links[linkCount++] = entry;
      }
    }
    return count;
  }
}
