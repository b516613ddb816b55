// The bodies and springs that the forces act on.
import { gather } from '../geometry.js';

/** Bodies joined by springs. Each pair is joined at most once, and nothing to itself. */
export interface System {
  nodeCount: number;
  sources: Uint32Array;
  targets: Uint32Array;
  weights: Float64Array;
  masses: Float64Array;
}

/** A system whose bodies take up room, and may be pinned. */
export interface Bodies extends System {
  radii: Float64Array;
  /** x and y of each pinned body; NaN for the others. */
  pins: Float64Array;
  /** Given where bodies are boxes, as groups are: half of each one's width and height. A radius then reaches a corner. */
  halfSizes?: Float64Array;
}

export type Springs = Pick<System, 'sources' | 'targets' | 'weights'>;

/** Drops loops, and adds up the weights of the springs on each pair. */
export function mergeSprings(
  { sources, targets, weights }: Record<keyof Springs, ArrayLike<number>>,
  masses: Float64Array,
): System {
  const nodeCount = masses.length;
  const starts = new Uint32Array(nodeCount + 2);
  for (let edge = 0; edge < sources.length; edge++) starts[Math.min(sources[edge], targets[edge]) + 2]++;
  for (let low = 0; low < nodeCount; low++) starts[low + 2] += starts[low + 1];
  const [lows, highs] = [new Uint32Array(sources.length), new Uint32Array(sources.length)];
  const sums = new Float64Array(sources.length);
  for (let edge = 0; edge < sources.length; edge++) {
    const at = starts[Math.min(sources[edge], targets[edge]) + 1]++;
    highs[at] = Math.max(sources[edge], targets[edge]);
    sums[at] = weights[edge];
  }
  // Now that they are sorted by their lower end, they are merged in place.
  const springTo = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (let low = 0; low < nodeCount; low++) {
    const start = count;
    for (let at = starts[low]; at < starts[low + 1]; at++) {
      const high = highs[at];
      if (springTo[high] >= start) sums[springTo[high]] += sums[at];
      else if (high !== low) {
        lows[count] = low;
        highs[count] = high;
        sums[count] = sums[at];
        springTo[high] = count++;
      }
    }
  }
  return {
    nodeCount,
    masses,
    sources: lows.subarray(0, count),
    targets: highs.subarray(0, count),
    weights: sums.subarray(0, count),
  };
}

/** Cuts a system into the given parts. No spring may lead from one part to another. */
export function* split(bodies: Bodies, parts: number[][]): Generator<Bodies, void, void> {
  if (parts.length === 1) return yield bodies;
  const indices = new Uint32Array(bodies.nodeCount);
  for (const nodes of parts) nodes.forEach((node, index) => (indices[node] = index));
  // Merged springs are sorted by their source.
  const starts = new Uint32Array(bodies.nodeCount + 1);
  for (const source of bodies.sources) starts[source + 1]++;
  for (let node = 0; node < bodies.nodeCount; node++) starts[node + 1] += starts[node];

  for (const nodes of parts) {
    const springs: number[] = [];
    for (const node of nodes) for (let edge = starts[node]; edge < starts[node + 1]; edge++) springs.push(edge);
    const edges = new Uint32Array(springs);
    yield {
      nodeCount: nodes.length,
      sources: edges.map((edge) => indices[bodies.sources[edge]]),
      targets: edges.map((edge) => indices[bodies.targets[edge]]),
      weights: new Float64Array(edges).map((edge) => bodies.weights[edge]),
      masses: new Float64Array(nodes).map((node) => bodies.masses[node]),
      radii: new Float64Array(nodes).map((node) => bodies.radii[node]),
      pins: gather(bodies.pins, nodes),
      halfSizes: bodies.halfSizes && gather(bodies.halfSizes, nodes),
    };
  }
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at];
  return total;
}

export function sumOfSquares(values: Float64Array): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += values[at] * values[at];
  return total;
}
