// Finds the edges at one node, in a graph that may change between questions.
import { resized } from '../support/arrays.js';
import type { EdgeTable } from './edge-table.js';

/**
 * The edges at each node, as linked lists in typed arrays. Unlike packed rows they take additions in constant time,
 * so edits and neighbour queries can alternate. Entry `2 * edge` is the edge's source end, `2 * edge + 1` its target.
 */
export class Incidence {
  readonly #edges: EdgeTable;
  #first = new Int32Array(0);
  #next = new Int32Array(0);
  #linkedEdges = 0;

  constructor(edges: EdgeTable) {
    this.#edges = edges;
  }

  /** The live edges that touch `node`, oldest first, a loop once. */
  edgesAt(node: number, nodeSlots: number): number[] {
    this.#catchUp(nodeSlots);
    const found: number[] = [];
    let previous = -1;
    for (let end = this.#first[node]; end >= 0; end = this.#next[end]) {
      if (this.#edges.alive[end >> 1]) {
        found.push(end >> 1);
        previous = end;
      } else if (previous < 0) this.#first[node] = this.#next[end];
      else this.#next[previous] = this.#next[end];
    }
    return found.reverse();
  }

  #catchUp(nodeSlots: number): void {
    const { length, sources, targets } = this.#edges;
    if (this.#first.length < nodeSlots) this.#first = resized(this.#first, Math.ceil(nodeSlots * 1.25), -1);
    if (this.#next.length < 2 * length) this.#next = resized(this.#next, 2 * sources.length);
    for (let edge = this.#linkedEdges; edge < length; edge++) {
      this.#link(sources[edge], 2 * edge);
      if (targets[edge] !== sources[edge]) this.#link(targets[edge], 2 * edge + 1);
    }
    this.#linkedEdges = length;
  }

  #link(node: number, end: number): void {
    this.#next[end] = this.#first[node];
    this.#first[node] = end;
  }
}
