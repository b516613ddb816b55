// The network of what each edge can still carry, on which every flow method works.
import { bucket, TIE } from '../shared/arrays.js';
import { requireNonNegative, withWeights, type WeightedNetwork } from '../shared/kernel.js';
import { fail } from '../shared/references.js';

/** Arc `2i` runs along link `i`, and arc `2i + 1` back. `room` is how much more each can carry. */
export class ResidualNetwork {
  readonly nodeCount: number;
  readonly heads: Uint32Array;
  readonly room: Float64Array;
  readonly flows: Float64Array;
  /** The arcs that leave node `i` are `arcs` from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Uint32Array;
  readonly arcs: Uint32Array;
  readonly progress: WeightedNetwork['progress'];

  /** The weights are the capacities. An undirected link has its capacity both ways. */
  constructor({ nodeCount, edgeCount, sources, targets, directed, weights, progress }: WeightedNetwork) {
    this.nodeCount = nodeCount;
    this.progress = progress;
    this.heads = new Uint32Array(2 * edgeCount).map((_, arc) => (arc & 1 ? sources : targets)[arc >> 1]);
    this.room = new Float64Array(2 * edgeCount).map((_, arc) =>
      arc & 1 && directed[arc >> 1] ? 0 : weights[arc >> 1],
    );
    this.flows = new Float64Array(edgeCount);
    const tails = this.heads.map((_, arc) => this.heads[arc ^ 1]);
    ({ starts: this.starts, members: this.arcs } = bucket(tails, nodeCount));
  }

  push(arc: number, amount: number): void {
    this.room[arc] -= amount;
    // Room that only rounding has left would put the arc on the wrong side of the cut.
    if (this.room[arc] <= TIE * amount) this.room[arc] = 0;
    this.room[arc ^ 1] += amount;
    this.flows[arc >> 1] += arc & 1 ? -amount : amount;
  }

  /** Pushes as much as the arcs of a path allow, up to `most`, and returns that. */
  augment(path: readonly number[], most = Infinity): number {
    const amount = path.reduce((least, arc) => Math.min(least, this.room[arc]), most);
    for (const arc of path) this.push(arc, amount);
    return amount;
  }

  /** The arcs that lead to `end`, where `via` gives the arc into each node and -1 at the start. */
  pathTo(via: Int32Array, end: number): number[] {
    const path: number[] = [];
    for (let arc = via[end]; arc >= 0; arc = via[this.heads[arc ^ 1]]) path.push(arc);
    return path;
  }

  /** The fewest arcs with room from each node to `goal`, or -1, never passing through `avoided`. */
  stepsTo(goal: number, avoided = -1): Int32Array {
    const { starts, arcs, heads, room } = this;
    const steps = new Int32Array(this.nodeCount).fill(-1);
    const queue = [goal];
    steps[goal] = 0;
    for (const node of queue) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const other = heads[arcs[i]];
        if (steps[other] >= 0 || room[arcs[i] ^ 1] <= 0 || other === avoided) continue;
        steps[other] = steps[node] + 1;
        queue.push(other);
      }
    }
    return steps;
  }
}

/** The network weighted by capacity. An infinite one becomes `ample`, more than any bounded flow can use. */
export function withCapacities(
  net: WeightedNetwork,
  capacity: Float64Array | undefined,
  extra = 0,
): WeightedNetwork & { ample: number } {
  const ample = 2 * (capacity ?? net.weights).reduce((sum, c) => (c < Infinity ? sum + Math.abs(c) : sum), extra) || 1;
  const finite = capacity?.map((value) => Math.min(value, ample));
  const capped = Object.assign(withWeights(net, finite), { ample });
  requireNonNegative(capped, 'capacity');
  return capped;
}

/** A bounded flow is at most half of `ample`, and one along an infinite path is all of it. */
export function requireBounded(amount: number, ample: number): void {
  if (amount > 0.75 * ample)
    fail('unbounded', 'The flow is unbounded: it can run along edges of infinite capacity alone.');
}
