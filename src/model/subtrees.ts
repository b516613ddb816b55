// Finds what collapsing a node that is not a group hides, by breadth-first search from the roots.
import { buildAdjacency } from './adjacency.js';
import type { Store } from './store.js';

/** The nodes in the order in which they may serve as roots: those that no edge leads to come first. */
function rootCandidates({ nodes, edges }: Store): number[] {
  const isSource = new Uint8Array(nodes.length);
  const isTarget = new Uint8Array(nodes.length);
  let isDirected = false;
  for (let edge = 0; edge < edges.length; edge++) {
    if (!edges.alive[edge]) continue;
    isSource[edges.sources[edge]] = isTarget[edges.targets[edge]] = 1;
    isDirected ||= edges.directed[edge] === 1;
  }
  const all = Array.from(nodes.liveSlots());
  const tops = all.filter((slot) => !isTarget[slot]);
  // Undirected edges may as well be listed from child to parent.
  const bottoms = all.filter((slot) => !isSource[slot]);
  return (!isDirected && bottoms.length < tops.length ? bottoms : tops).concat(all);
}

/** For each slot, the collapsed node whose subtree hides it, or -1. A node that a root reaches another way stays. */
export function subtreeOwners(store: Store, collapsed: ReadonlySet<number>): Int32Array {
  const { sources, targets, directed, alive, length } = store.edges;
  const network = { nodeCount: store.nodes.length, edgeCount: length, sources, targets, directed };
  const { offsets, neighbors, edges } = buildAdjacency(network, 'out');
  const flood = (queue: number[], reached: Uint8Array, stopsAt?: ReadonlySet<number>): number[] => {
    for (const node of queue) reached[node] = 1;
    for (const node of queue) {
      if (stopsAt?.has(node)) continue;
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        const next = neighbors[entry];
        if (reached[next] || !alive[edges[entry]]) continue;
        reached[next] = 1;
        queue.push(next);
      }
    }
    return queue;
  };

  const reached = new Uint8Array(store.nodes.length);
  const roots = rootCandidates(store).filter((slot) => !reached[slot] && flood([slot], reached));
  const owners = new Int32Array(store.nodes.length).fill(-1);
  for (const node of flood(roots, reached.fill(0), collapsed)) {
    if (collapsed.has(node)) for (const hidden of flood([node], reached).slice(1)) owners[hidden] = node;
  }
  return owners;
}
