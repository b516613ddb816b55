// What the picture needs to know of a graph's structure, whatever its positions and styles.
import type { Store } from '../../model/store.js';
import type { Shown } from '../../model/view.js';
import { fanOut } from './fans.js';

export interface Topology {
  /** By edge slot, its place among those that share its ends. Undefined if no two do. */
  fans: Float32Array | undefined;
  /** The most steps that an edge between two nodes lies from the straight line, and that a loop lies from its node. */
  widestFan: number;
  /** By node slot, its shown edges. */
  degrees: Uint32Array;
  highestDegree: number;
  shownEdges: number;
  hasDirected: boolean;
  /** The open groups, outer ones first. */
  groups: number[];
}

export function readTopology({ nodes, edges }: Store, shown: Shown): Topology {
  const degrees = new Uint32Array(nodes.length);
  let [shownEdges, hasDirected, highestDegree] = [0, false, 0];
  for (let edge = 0; edge < edges.length; edge++) {
    if (!shown.edges[edge]) continue;
    degrees[shown.sources[edge]]++;
    degrees[shown.targets[edge]]++;
    shownEdges++;
    hasDirected ||= edges.directed[edge] === 1;
  }

  const depths = new Map<number, number>();
  for (let slot = 0; slot < nodes.length; slot++) {
    highestDegree = Math.max(highestDegree, degrees[slot]);
    if (nodes.childCounts[slot] === 0 || !nodes.alive[slot] || shown.foldedNodes.has(slot)) continue;
    let depth = 0;
    for (let outer = nodes.parents[slot]; outer >= 0; outer = nodes.parents[outer]) depth++;
    depths.set(slot, depth);
  }
  const groups = [...depths].sort((a, b) => a[1] - b[1]).map(([slot]) => slot);

  const fans = fanOut(shown, nodes.length, edges.length);
  let widestFan = 0;
  for (let edge = 0; fans && edge < fans.length; edge++) widestFan = Math.max(widestFan, Math.abs(fans[edge]));
  return { fans, widestFan, degrees, highestDegree, shownEdges, hasDirected, groups };
}
