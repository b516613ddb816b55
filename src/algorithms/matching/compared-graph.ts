// The look-ups that the search for embeddings makes in each of its two graphs.
import { buildAdjacency } from '../../model/adjacency.js';
import type { Network } from '../../model/network.js';
import { weakComponents } from '../shared/disjoint-sets.js';

/** The colours only prune the search, and in most graphs this many steps reach every node. */
const MOST_REFINEMENTS = 12;

function mix(a: number, b: number): number {
  const mixed = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + Math.imul(b ^ (b >>> 13), 0x297a2d39) + 0x9e3779b9;
  return Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
}

/** One of two graphs under comparison. Rows ignore direction, and are sorted by neighbour. */
export class ComparedGraph {
  readonly network: Network;
  readonly offsets: Uint32Array;
  readonly neighbors: Uint32Array;
  readonly edges: Uint32Array;

  constructor(network: Network) {
    const { offsets, neighbors, edges } = buildAdjacency(network, 'both');
    this.network = network;
    this.offsets = offsets;
    this.neighbors = new Uint32Array(neighbors.length);
    this.edges = new Uint32Array(edges.length);
    // The rows are symmetric, so transposing them sorts them.
    const next = offsets.slice();
    for (let node = 0; node < network.nodeCount; node++) {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        this.neighbors[next[neighbors[entry]]] = node;
        this.edges[next[neighbors[entry]]++] = edges[entry];
      }
    }
  }

  degreeOf(node: number): number {
    return this.offsets[node + 1] - this.offsets[node];
  }

  around(node: number): Uint32Array {
    return this.neighbors.subarray(this.offsets[node], this.offsets[node + 1]);
  }

  between(node: number, other: number): number[] {
    const end = this.offsets[node + 1];
    let entry = this.offsets[node];
    for (let high = end; entry < high;) {
      const middle = (entry + high) >>> 1;
      if (this.neighbors[middle] < other) entry = middle + 1;
      else high = middle;
    }
    const found: number[] = [];
    while (entry < end && this.neighbors[entry] === other) found.push(this.edges[entry++]);
    return found;
  }

  /** 0 for an undirected edge, 1 for one that leaves `node`, 2 for one that only enters it. */
  way(edge: number, node: number): number {
    return this.network.directed[edge] && (this.network.sources[edge] === node ? 1 : 2);
  }

  /** A hash of each node's surroundings (Weisfeiler and Leman) and component. Only equal ones can correspond. */
  colours(nodeLabels: Int32Array, edgeLabels: Int32Array): Int32Array {
    const { offsets, neighbors, edges } = this;
    let colours = nodeLabels;
    for (let round = 0; round < MOST_REFINEMENTS; round++) {
      const former = colours;
      colours = former.map((colour, node) => {
        let around = 0;
        for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
          const kind = 3 * edgeLabels[edges[entry]] + this.way(edges[entry], node);
          around = (around + mix(former[neighbors[entry]], kind)) | 0;
        }
        return mix(colour, around);
      });
    }
    const components = weakComponents(this.network);
    const totals = new Int32Array(colours.length);
    colours.forEach((colour, node) => (totals[components[node]] += mix(colour, 0)));
    return colours.map((colour, node) => mix(colour, totals[components[node]]));
  }
}
