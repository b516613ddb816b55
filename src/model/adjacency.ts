// Packs each node's neighbours into rows, for passes over a whole graph.
import type { Network } from './network.js';
import type { Direction } from './types.js';

/** Compressed sparse rows: node `i` has the entries from `offsets[i]` up to `offsets[i + 1]`, in edge order. */
export interface Adjacency {
  offsets: Uint32Array;
  neighbors: Uint32Array;
  edges: Uint32Array;
}

/** An undirected edge leads both in and out; `both` treats every edge so. A loop is listed once. */
export function buildAdjacency(
  network: Pick<Network, 'nodeCount' | 'edgeCount'> & Record<'sources' | 'targets' | 'directed', ArrayLike<number>>,
  direction: Direction,
): Adjacency {
  const { nodeCount, edgeCount, directed } = network;
  const [from, to] = direction === 'in' ? [network.targets, network.sources] : [network.sources, network.targets];
  const ignoresDirection = direction === 'both';

  const offsets = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) {
    offsets[from[edge] + 1]++;
    if ((ignoresDirection || !directed[edge]) && from[edge] !== to[edge]) offsets[to[edge] + 1]++;
  }
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];

  const next = offsets.slice(0, nodeCount);
  const neighbors = new Uint32Array(offsets[nodeCount]);
  const edges = new Uint32Array(offsets[nodeCount]);
  for (let edge = 0; edge < edgeCount; edge++) {
    const a = from[edge];
    const b = to[edge];
    neighbors[next[a]] = b;
    edges[next[a]++] = edge;
    if ((ignoresDirection || !directed[edge]) && a !== b) {
      neighbors[next[b]] = a;
      edges[next[b]++] = edge;
    }
  }
  return { offsets, neighbors, edges };
}
