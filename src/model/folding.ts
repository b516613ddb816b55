// Works out what is shown in place of the nodes and edges inside collapsed groups and subtrees.
import { outermostGroups } from './hierarchy.js';
import type { Store } from './store.js';
import { subtreeOwners } from './subtrees.js';
import type { Shown } from './shown.js';

/** For each slot, the node that is drawn for it: itself, or the collapsed group or subtree that hides it. */
export function findStandIns(store: Store): Int32Array {
  const { nodes } = store;
  const collapsed = new Set(nodes.slotsInState('collapsed'));
  const groups = outermostGroups(nodes, (group) => collapsed.has(group));
  // A subtree that starts inside a collapsed group would have no node to show for it.
  const roots = new Set([...collapsed].filter((slot) => nodes.childCounts[slot] === 0 && groups[slot] < 0));
  const owners = roots.size > 0 ? subtreeOwners(store, roots) : undefined;
  return groups.map((group, slot) => {
    if (group >= 0) return group;
    return owners && owners[slot] >= 0 && nodes.childCounts[slot] === 0 ? owners[slot] : slot;
  });
}

/** Folds what is collapsed into a view that is already filtered. */
export function fold(store: Store, filtered: Shown): Shown {
  const { childCounts, length } = store.nodes;
  const standIns = findStandIns(store);
  const [nodes, edges] = [filtered.nodes.slice(), filtered.edges.slice()];
  const foldedNodes = new Map<number, number>();
  for (let slot = 0; slot < length; slot++) {
    const standIn = standIns[slot];
    if (standIn === slot || !nodes[slot]) continue;
    nodes[slot] = 0;
    if (childCounts[slot] === 0 && nodes[standIn]) foldedNodes.set(standIn, (foldedNodes.get(standIn) ?? 0) + 1);
  }

  const [sources, targets] = [filtered.sources.slice(), filtered.targets.slice()];
  const mergedEdges = new Map<number, number>();
  const firstEdges = new Map<number, number>();
  for (let edge = 0; edge < store.edges.length; edge++) {
    if (!edges[edge]) continue;
    const source = standIns[sources[edge]];
    const target = standIns[targets[edge]];
    const isRerouted = source !== sources[edge] || target !== targets[edge];
    if (!isRerouted && !foldedNodes.has(source) && !foldedNodes.has(target)) continue;
    sources[edge] = source;
    targets[edge] = target;
    if ((isRerouted && source === target) || !nodes[source] || !nodes[target]) {
      edges[edge] = 0;
      continue;
    }
    const directed = store.edges.directed[edge];
    const pair = directed || source < target ? source * length + target : target * length + source;
    const first = firstEdges.get(2 * pair + directed);
    if (first === undefined) firstEdges.set(2 * pair + directed, edge);
    else {
      edges[edge] = 0;
      mergedEdges.set(first, (mergedEdges.get(first) ?? 1) + 1);
    }
  }
  return { nodes, edges, sources, targets, mergedEdges, foldedNodes };
}
