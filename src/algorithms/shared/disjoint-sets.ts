// Union-find with path halving.
import type { Network } from '../../model/network.js';
import { range } from './arrays.js';

export class DisjointSets {
  count: number;
  readonly #parents: Int32Array;

  constructor(count: number) {
    this.count = count;
    this.#parents = range(count);
  }

  find(member: number): number {
    const parents = this.#parents;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  /** The set of `a` absorbs that of `b`. False if they were one already. */
  join(a: number, b: number): boolean {
    const kept = this.find(a);
    const absorbed = this.find(b);
    if (kept === absorbed) return false;
    this.#parents[absorbed] = kept;
    this.count--;
    return true;
  }

  labels(): Int32Array {
    return this.#parents.map((_, member) => this.find(member));
  }
}

/** Labels each node by the first node of its component, ignoring direction. With `within`, no edge joins two labels. */
export function weakComponents({ nodeCount, edgeCount, sources, targets }: Network, within?: Int32Array): Int32Array {
  const parents = range(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) {
    let a = sources[edge];
    let b = targets[edge];
    if (within && within[a] !== within[b]) continue;
    while (parents[a] !== a) a = parents[a] = parents[parents[a]];
    while (parents[b] !== b) b = parents[b] = parents[parents[b]];
    if (a < b) parents[b] = a;
    else parents[a] = b;
  }
  // A parent always comes before its child, so one pass in order reaches the roots.
  for (let node = 0; node < nodeCount; node++) parents[node] = parents[parents[node]];
  return parents;
}
