// Strongly connected components in one depth-first search, with its own stack so that no path is too long.
import type { Adjacency } from '../../model/adjacency.js';
import { range } from '../shared/arrays.js';

/** Tarjan's algorithm, able to split one component again after nodes are taken out of it. */
export class StrongComponents {
  /** -1 takes a node out. */
  readonly labels: Int32Array;
  readonly #rows: Adjacency;
  readonly #arrivals: Int32Array;
  readonly #lows: Int32Array;
  readonly #cursors: Uint32Array;
  #lastLabel = 0;

  constructor(rows: Adjacency) {
    const nodeCount = rows.offsets.length - 1;
    this.labels = new Int32Array(nodeCount);
    this.#rows = rows;
    this.#arrivals = new Int32Array(nodeCount);
    this.#lows = new Int32Array(nodeCount);
    this.#cursors = new Uint32Array(nodeCount);
  }

  /** Gives new labels to those of `members` that have `label`, and returns the parts of more than one node. */
  split(members: Iterable<number> = range(this.labels.length), label = 0): number[][] {
    const { offsets, neighbors } = this.#rows;
    const [labels, arrivals, lows, cursors] = [this.labels, this.#arrivals, this.#lows, this.#cursors];
    const [path, open, parts]: [number[], number[], number[][]] = [[], [], []];
    let clock = 0;
    const enter = (node: number): void => {
      arrivals[node] = lows[node] = ++clock;
      cursors[node] = offsets[node];
      path.push(node);
      open.push(node);
    };
    for (const node of members) arrivals[node] = 0;
    for (const root of members) {
      if (labels[root] === label) enter(root);
      while (path.length > 0) {
        const node = path[path.length - 1];
        if (cursors[node] < offsets[node + 1]) {
          const next = neighbors[cursors[node]++];
          if (labels[next] !== label) continue;
          if (arrivals[next] === 0) enter(next);
          else lows[node] = Math.min(lows[node], arrivals[next]);
          continue;
        }
        path.pop();
        if (lows[node] < arrivals[node]) {
          const parent = path[path.length - 1];
          lows[parent] = Math.min(lows[parent], lows[node]);
          continue;
        }
        const part = open.splice(open.lastIndexOf(node));
        this.#lastLabel++;
        for (const member of part) labels[member] = this.#lastLabel;
        if (part.length > 1) parts.push(part);
      }
    }
    return parts;
  }
}

export function strongComponents(rows: Adjacency): Int32Array {
  const components = new StrongComponents(rows);
  components.split();
  return components.labels;
}
