// The rules that a store keeps: those of the graph's options, and that no group contains itself.
import { GraphViewerError } from '../support/errors.js';
import type { EdgeTable } from './edge-table.js';
import type { NodeTable } from './node-table.js';
import type { GraphOptions } from './types.js';

/** What the checks need of a store. */
interface Structure {
  readonly nodes: NodeTable;
  readonly edges: EdgeTable;
  readonly options: Required<GraphOptions>;
  edgesAt(node: number): number[];
}

/** The nodes of a path from `from` to `to` that follows edge directions, or undefined. */
function findPath(store: Structure, from: number, to: number, ignoredEdge: number): number[] | undefined {
  const { sources, targets, directed } = store.edges;
  const cameFrom = new Map([[from, -1]]);
  for (const node of cameFrom.keys()) {
    if (node === to) {
      const path: number[] = [];
      for (let step = to; step >= 0; step = cameFrom.get(step) ?? -1) path.push(step);
      return path.reverse();
    }
    for (const edge of store.edgesAt(node)) {
      if (edge === ignoredEdge || (directed[edge] && sources[edge] !== node)) continue;
      const other = sources[edge] === node ? targets[edge] : sources[edge];
      if (!cameFrom.has(other)) cameFrom.set(other, node);
    }
  }
  return undefined;
}

/** Throws if the graph's options forbid this edge. `replacedEdge` is the slot of an edge being rewired. */
export function checkEdge(
  store: Structure,
  source: number,
  target: number,
  directed: boolean,
  replacedEdge = -1,
): void {
  const { allowSelfLoops, allowParallelEdges, acyclic } = store.options;
  if (allowSelfLoops && allowParallelEdges && !acyclic) return;
  const { ids } = store.nodes;
  const name = `The edge from "${ids[source]}" to "${ids[target]}"`;
  if (!allowSelfLoops && source === target) {
    throw new GraphViewerError('self-loop', `${name} is a loop, and this graph has allowSelfLoops: false.`);
  }
  if (!allowParallelEdges) {
    const { sources, targets, directed: arcs } = store.edges;
    const repeats = (edge: number): boolean =>
      (sources[edge] === source && targets[edge] === target) ||
      (sources[edge] === target && targets[edge] === source && !(directed && arcs[edge]));
    if (store.edgesAt(source).some((edge) => edge !== replacedEdge && repeats(edge))) {
      throw new GraphViewerError('parallel-edge', `${name} exists, and this graph has allowParallelEdges: false.`);
    }
  }
  if (!acyclic) return;
  const back = findPath(store, target, source, replacedEdge);
  const path = back ? [source, ...back] : directed ? undefined : findPath(store, source, target, replacedEdge);
  if (!path) return;
  const cycle = (back ? path : [...path, source]).map((node) => ids[node]);
  throw new GraphViewerError('cycle', `${name} would close the cycle ${cycle.join(' → ')} in an acyclic graph.`, {
    details: { cycle },
  });
}

/** Throws if `parent` is `node` or lies inside it. */
export function checkParent({ nodes }: Structure, node: number, parent: number): void {
  if (parent !== node && nodes.childCounts[node] === 0) return;
  const chain = [node];
  for (let group = parent; group >= 0; group = nodes.parents[group]) {
    chain.push(group);
    if (group !== node) continue;
    const cycle = chain.map((slot) => nodes.ids[slot]);
    throw new GraphViewerError('parent-cycle', `Groups cannot contain each other: ${cycle.join(' is in ')}.`, {
      details: { cycle },
    });
  }
}
