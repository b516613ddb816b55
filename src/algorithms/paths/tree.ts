// The results that all the path algorithms share.
import type { WeightedNetwork } from '../shared/kernel.js';
import { byNode, edgeIds, fail, nodeIds } from '../shared/references.js';
import { highlighting, predecessors, walkTo, type Walk } from '../shared/walks.js';

/** The best paths from one source. A node that was not reached is at Infinity. */
export interface PathTree {
  distances: Float64Array;
  via: Int32Array;
}

export function emptyTree({ nodeCount }: WeightedNetwork): PathTree {
  return { distances: new Float64Array(nodeCount).fill(Infinity), via: new Int32Array(nodeCount).fill(-1) };
}

export interface PathSummary {
  /** With a target: its path, or null if there is none. */
  path?: string[] | null;
  edges?: string[] | null;
  distance?: number;
}

export function describePath(path: Walk | undefined, distance: number): PathSummary {
  return { path: path ? nodeIds(path.nodes) : null, edges: path ? edgeIds(path.edges) : null, distance };
}

export function describeTree<Extras>(
  net: WeightedNetwork,
  { distances, via }: PathTree,
  target: number | undefined,
  extras: Extras,
) {
  const path = target !== undefined && distances[target] < Infinity ? walkTo(net, via, target) : undefined;
  const toTarget: PathSummary = target === undefined ? {} : describePath(path, distances[target]);
  const nodes = new Float64Array(net.nodeCount);
  for (let node = 0; node < nodes.length; node++) nodes[node] = distances[node] < Infinity ? distances[node] : NaN;
  const summary = { ...toTarget, predecessors: byNode(predecessors(net, via)), ...extras };
  return { nodes, ...(path && highlighting(net, [path])), summary };
}

export function requireSourceForTarget({ source, target }: { source?: number; target?: number }): void {
  if (target !== undefined && source === undefined) fail('invalid-options', 'With a "target", "source" is required.');
}
