// Paths and cycles as lists of indices: tracing them, marking them, and gathering them up to a limit.
import type { Network } from '../../model/network.js';
import { marks } from './arrays.js';
import { otherEnd } from './kernel.js';
import { lists, nodeIds } from './references.js';

/** A path or a cycle. A cycle does not repeat its first node. */
export interface Walk {
  nodes: number[];
  edges: number[];
}

/** The path that ends at `end`, where `via` gives the edge into each node and -1 at the start. */
export function walkTo(network: Network, via: Int32Array, end: number): Walk {
  const walk: Walk = { nodes: [end], edges: [] };
  for (let node = end; via[node] >= 0; walk.nodes.push(node)) {
    walk.edges.push(via[node]);
    node = otherEnd(network, via[node], node);
  }
  return { nodes: walk.nodes.reverse(), edges: walk.edges.reverse() };
}

/** The cycle that `via` leads into from `start`, in the direction of its edges. */
export function cycleBehind(network: Network, via: Int32Array, start: number): Walk {
  const seen = new Set<number>();
  let node = start;
  for (; !seen.has(node); node = otherEnd(network, via[node], node)) seen.add(node);
  const trail = [...seen];
  const nodes = [node, ...trail.slice(trail.indexOf(node) + 1).reverse()];
  return { nodes, edges: nodes.map((member) => via[member]) };
}

/** The cycle that an edge outside a breadth-first forest closes. */
export function cycleThrough(network: Network, via: Int32Array, depths: ArrayLike<number>, edge: number): Walk {
  const [left, right] = [[network.sources[edge]], [network.targets[edge]]];
  const edges = [edge];
  for (let a = left[0], b = right[0]; a !== b;) {
    const deeper = depths[a] >= depths[b] ? a : b;
    const parent = otherEnd(network, via[deeper], deeper);
    edges.push(via[deeper]);
    if (deeper === a) left.push((a = parent));
    else right.push((b = parent));
  }
  right.pop();
  return { nodes: left.reverse().concat(right), edges };
}

/** The part of an outcome that brings out some walks. */
export function highlighting({ nodeCount, edgeCount }: Network, walks: readonly (Walk | undefined)[]) {
  const [marked, edges] = [marks(nodeCount), marks(edgeCount)];
  for (const walk of walks) {
    for (const node of walk?.nodes ?? []) marked[node] = 1;
    for (const edge of walk?.edges ?? []) edges[edge] = 1;
  }
  return { marked, edges };
}

export const predecessors = (network: Network, via: Int32Array): string[] =>
  nodeIds(via.map((edge, node) => (edge < 0 ? -1 : otherEnd(network, edge, node))));

/** However high the limit, an enumeration stops before it holds this many ids. */
const MOST_LISTED_NODES = 10_000_000;

/** Gathers an enumeration up to its limit. */
export class WalkList<Found extends Walk = Walk> {
  readonly found: Found[] = [];
  truncated = false;
  readonly #limit: number;
  #listed = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** False once there is no room. */
  add(walk: Found): boolean {
    this.truncated = this.found.length >= this.#limit || this.#listed > MOST_LISTED_NODES;
    if (!this.truncated) this.found.push(walk);
    this.#listed += walk.nodes.length;
    return !this.truncated;
  }

  get ids(): string[][] {
    return lists(
      'nodes',
      this.found.map(({ nodes }) => nodes),
    );
  }
}
