// What is around one node: its edges, its neighbours and its degree.
import { GraphViewerError } from '../support/errors.js';
import type { Store } from './store.js';
import type { Direction } from './types.js';

/** An undirected edge leads both in and out. */
export function edgesInDirection(store: Store, node: number, direction: Direction): number[] {
  const touching = store.edgesAt(node);
  if (direction === 'both') return touching;
  if (direction !== 'in' && direction !== 'out') {
    throw new GraphViewerError('invalid-options', `Unknown direction "${String(direction)}". Use in, out or both.`);
  }
  const { sources, targets, directed } = store.edges;
  const ends = direction === 'out' ? sources : targets;
  return touching.filter((edge) => !directed[edge] || ends[edge] === node);
}

export function neighborsOf(store: Store, node: number, direction: Direction): number[] {
  const { sources, targets } = store.edges;
  const otherEnd = (edge: number): number => (sources[edge] === node ? targets[edge] : sources[edge]);
  return [...new Set(edgesInDirection(store, node, direction).map(otherEnd))];
}

/** Counts edge ends, so a loop adds two to the total. */
export function degreeOf(store: Store, node: number, direction: Direction): number {
  const { sources, targets } = store.edges;
  const edges = edgesInDirection(store, node, direction);
  return edges.length + (direction === 'both' ? edges.filter((edge) => sources[edge] === targets[edge]).length : 0);
}

/** Whether an edge leads from `source` to `target`, as an undirected one does both ways. */
export function leadsBetween({ edges }: Store, edge: number, source: number, target: number): boolean {
  const [from, to] = [edges.sources[edge], edges.targets[edge]];
  return (from === source && to === target) || (!edges.directed[edge] && from === target && to === source);
}

/** The edges that lead from `source` to `target`, oldest first. None if either is -1. */
export function edgesBetween(store: Store, source: number, target: number): number[] {
  if (source < 0 || target < 0) return [];
  return store.edgesAt(source).filter((edge) => leadsBetween(store, edge, source, target));
}
