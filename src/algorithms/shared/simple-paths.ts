// Lists the paths, or cycles, that repeat no node.
import type { WeightedNetwork } from './kernel.js';
import type { WeightedAdjacency } from './rows.js';
import type { Walk } from './walks.js';

export interface PathQuery {
  start: number;
  /** The same as `start` for cycles. */
  goal: number;
  /** Whether a path may follow this entry of the rows from this node. */
  allows?: (entry: number, node: number) => boolean;
  maxLength?: number;
  /** The fewest edges from each node to the goal. */
  stepsLeft?: Float64Array;
  /** Returns false to stop. */
  take: (walk: Walk) => boolean;
}

/** Johnson's search: a node that led nowhere stays blocked until the path that hemmed it in is undone. */
export function simplePaths(
  net: WeightedNetwork,
  { offsets, neighbors, edges }: WeightedAdjacency,
  query: PathQuery,
): void {
  const { start, goal, allows, maxLength = Infinity, stepsLeft, take } = query;
  const path: Walk = { nodes: [start], edges: [] };
  const cursors = [offsets[start]];
  const fruitful = [false];
  const blocked = new Set([start]);
  const onPath = new Set([start]);
  const waiting = new Map<number, Set<number>>();

  function unblock(first: number): void {
    for (const pending = [first]; pending.length > 0;) {
      const node = pending.pop() as number;
      if (onPath.has(node) || !blocked.delete(node)) continue;
      for (const other of waiting.get(node) ?? []) pending.push(other);
      waiting.delete(node);
    }
  }

  for (let steps = 0; cursors.length > 0; steps++) {
    if (steps % 4096 === 0) net.progress();
    const top = cursors.length - 1;
    const node = path.nodes[top];
    const entry = cursors[top]++;
    if (entry < offsets[node + 1]) {
      const next = neighbors[entry];
      if (allows && !allows(entry, node)) continue;
      if (next === goal) {
        fruitful[top] = true;
        const nodes = start === goal ? [...path.nodes] : [...path.nodes, goal];
        if (!take({ nodes, edges: [...path.edges, edges[entry]] })) return;
      } else if (top + 1 + (stepsLeft?.[next] ?? 1) > maxLength) {
        // Running out of length says nothing about shorter ways here.
        fruitful[top] = true;
      } else if (!blocked.has(next)) {
        blocked.add(next);
        onPath.add(next);
        path.nodes.push(next);
        path.edges.push(edges[entry]);
        cursors.push(offsets[next]);
        fruitful.push(false);
      }
      continue;
    }
    onPath.delete(node);
    path.nodes.pop();
    path.edges.pop();
    cursors.pop();
    if (fruitful.pop()) {
      if (top > 0) fruitful[top - 1] = true;
      unblock(node);
    } else {
      for (let tried = offsets[node]; tried < offsets[node + 1]; tried++) {
        const next = neighbors[tried];
        if (!allows || allows(tried, node)) waiting.set(next, (waiting.get(next) ?? new Set<number>()).add(node));
      }
    }
  }
}
