// The network simplex method of Gansner, Koutsofios, North and Vo (1993). Each step works on the smaller side of its
// cut, and every step leaves a valid result, so that it can stop when its allowance of work is spent.
import { buildAdjacency, type Adjacency } from '../../model/adjacency.js';
import type { Constraints } from './constraints.js';

/** The best of this many improving steps is taken, as in the paper's program. */
const CANDIDATES = 30;

/** A forest of constraints that hold exactly. Lengths, weights and values are whole numbers, so sums are exact. */
class TightForest {
  work = 0;
  readonly #constraints: Constraints;
  readonly #values: Float64Array;
  readonly #rows: Adjacency;
  readonly #parents: Int32Array;
  /** The constraint between each value and its parent. */
  readonly #links: Int32Array;
  readonly #firstChildren: Int32Array;
  readonly #nextSiblings: Int32Array;
  readonly #formerSiblings: Int32Array;
  readonly #sizes: Int32Array;
  /** What it costs to raise each subtree by one. */
  readonly #costs: Float64Array;
  /** The tree that was last gathered, and a mark on each of its values. */
  readonly #side: Int32Array;
  readonly #marks: Uint32Array;
  #mark = 0;
  #cursor = 0;

  constructor(constraints: Constraints, values: Float64Array) {
    const { count, tails, heads, weights } = constraints;
    const filled = (value: number): Int32Array => new Int32Array(count).fill(value);
    this.#constraints = constraints;
    this.#values = values;
    const network = { nodeCount: count, edgeCount: tails.length, sources: tails, targets: heads, directed: [] };
    this.#rows = buildAdjacency(network, 'both');
    this.#parents = filled(-1);
    this.#links = filled(-1);
    this.#firstChildren = filled(-1);
    this.#nextSiblings = filled(-1);
    this.#formerSiblings = filled(-1);
    this.#sizes = filled(1);
    this.#side = filled(0);
    this.#marks = new Uint32Array(count);
    this.#costs = new Float64Array(count);
    weights.forEach((weight, at) => {
      this.#costs[heads[at]] += weight;
      this.#costs[tails[at]] -= weight;
    });
  }

  /** Joins the trees, small ones first, by moving each the way that costs nothing until it meets another. */
  span(): void {
    for (let most = 1; most < 2 * this.#values.length; most *= 2) {
      for (let root = 0; root < this.#values.length; root++) {
        if (this.#parents[root] >= 0 || this.#sizes[root] > most) continue;
        const way = this.#costs[root] < 0 ? 1 : -1;
        if (!this.#join(root, way)) this.#join(root, -way);
      }
    }
  }

  /** Takes one step, and returns false if none improves anything. */
  improve(): boolean {
    const count = this.#values.length;
    let best = -1;
    let tried = 0;
    for (let bestGain = 0, found = 0; tried < count && found < CANDIDATES; tried++) {
      const at = (this.#cursor = this.#cursor + 1 < count ? this.#cursor + 1 : 0);
      const gain = this.#parents[at] < 0 ? 0 : -this.#freeWay(at) * this.#costs[at];
      if (gain > 0) found++;
      if (gain <= bestGain) continue;
      best = at;
      bestGain = gain;
    }
    this.work += tried / 4;
    if (best < 0) return false;
    const way = this.#freeWay(best);
    const root = this.#detach(best);
    return this.#sizes[best] <= this.#sizes[root] ? this.#join(best, way) : this.#join(root, -way);
  }

  /** Moves each subtree that can move at no cost to the middle of its play. No step may follow. */
  centre(allowance: number): void {
    for (let at = 0; at < this.#values.length && this.work < allowance; at++) {
      if (this.#parents[at] < 0 || this.#costs[at] !== 0) continue;
      const size = this.#gather(at);
      const play = this.#slack(this.#nearest(size, 1)) - this.#slack(this.#nearest(size, -1));
      if (Number.isFinite(play)) this.#shift(size, play / 2);
    }
  }

  /** The way that a subtree can move without breaking the constraint to its parent. */
  #freeWay(at: number): number {
    return this.#constraints.heads[this.#links[at]] === at ? 1 : -1;
  }

  #slack(link: number): number {
    const { tails, heads, lengths } = this.#constraints;
    return link < 0 ? Infinity : this.#values[heads[link]] - this.#values[tails[link]] - lengths[link];
  }

  #gather(root: number): number {
    const side = this.#side;
    const mark = ++this.#mark;
    let size = 1;
    side[0] = root;
    for (let at = 0; at < size; at++) {
      this.#marks[side[at]] = mark;
      for (let child = this.#firstChildren[side[at]]; child >= 0; child = this.#nextSiblings[child])
        side[size++] = child;
    }
    this.work += size;
    return size;
  }

  /** The constraint that first stops the gathered tree on that way, or -1. */
  #nearest(size: number, way: number): number {
    const { offsets, neighbors, edges } = this.#rows;
    const near = way > 0 ? this.#constraints.tails : this.#constraints.heads;
    let best = -1;
    let least = Infinity;
    for (let at = 0; at < size && least > 0; at++) {
      const inner = this.#side[at];
      this.work += offsets[inner + 1] - offsets[inner];
      for (let entry = offsets[inner]; entry < offsets[inner + 1]; entry++) {
        if (this.#marks[neighbors[entry]] === this.#mark || near[edges[entry]] !== inner) continue;
        const slack = this.#slack(edges[entry]);
        if (slack >= least) continue;
        best = edges[entry];
        least = slack;
      }
    }
    return best;
  }

  #shift(size: number, by: number): void {
    for (let at = 0; by !== 0 && at < size; at++) this.#values[this.#side[at]] += by;
  }

  /** Moves a whole tree until a constraint stops it, and hangs it from that. */
  #join(root: number, way: number): boolean {
    const size = this.#gather(root);
    let link = this.#nearest(size, way);
    if (link < 0) return false;
    this.#shift(size, way * this.#slack(link));
    const { tails, heads } = this.#constraints;
    let at = (way > 0 ? tails : heads)[link];
    let parent = (way > 0 ? heads : tails)[link];
    const cost = this.#costs[root];
    this.#addUpwards(parent, size, cost);
    // The path from `at` to the former root turns round.
    let sizeBelow = 0;
    let costBelow = 0;
    while (at >= 0) {
      const next = this.#parents[at];
      const nextLink = this.#links[at];
      const ownSize = this.#sizes[at];
      const ownCost = this.#costs[at];
      this.#setParent(at, parent);
      this.#links[at] = link;
      this.#sizes[at] = size - sizeBelow;
      this.#costs[at] = cost - costBelow;
      parent = at;
      at = next;
      link = nextLink;
      sizeBelow = ownSize;
      costBelow = ownCost;
    }
    return true;
  }

  /** Returns the root of the rest. */
  #detach(at: number): number {
    const root = this.#addUpwards(this.#parents[at], -this.#sizes[at], -this.#costs[at]);
    this.#setParent(at, -1);
    return root;
  }

  #addUpwards(from: number, size: number, cost: number): number {
    for (let at = from; ; at = this.#parents[at], this.work++) {
      this.#sizes[at] += size;
      this.#costs[at] += cost;
      if (this.#parents[at] < 0) return at;
    }
  }

  #setParent(at: number, parent: number): void {
    const former = this.#formerSiblings[at];
    const next = this.#nextSiblings[at];
    if (next >= 0) this.#formerSiblings[next] = former;
    if (former >= 0) this.#nextSiblings[former] = next;
    else if (this.#parents[at] >= 0) this.#firstChildren[this.#parents[at]] = next;
    const first = parent < 0 ? -1 : this.#firstChildren[parent];
    this.#parents[at] = parent;
    this.#formerSiblings[at] = -1;
    this.#nextSiblings[at] = first;
    if (first >= 0) this.#formerSiblings[first] = at;
    if (parent >= 0) this.#firstChildren[parent] = at;
  }
}

/** Lowers the cost of `values`, which must meet the constraints, for about `allowance` steps of work at most. */
export function minimise(constraints: Constraints, values: Float64Array, allowance: number, centres = false): void {
  const forest = new TightForest(constraints, values);
  forest.span();
  while (forest.work < allowance && forest.improve());
  if (centres) forest.centre(forest.work + allowance);
}
