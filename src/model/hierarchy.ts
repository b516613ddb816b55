// Questions about how groups nest.
import type { NodeTable } from './node-table.js';

/** For each slot, the outermost group around it that passes the test, or -1. Linear, however deep the nesting. */
export function outermostGroups({ length, parents }: NodeTable, test: (group: number) => boolean): Int32Array {
  const UNKNOWN = -2;
  const found = new Int32Array(length).fill(UNKNOWN);
  const chain: number[] = [];
  for (let slot = 0; slot < length; slot++) {
    for (let at = slot; at >= 0 && found[at] === UNKNOWN; at = parents[at]) chain.push(at);
    for (let at = chain.pop(); at !== undefined; at = chain.pop()) {
      const parent = parents[at];
      found[at] = parent < 0 ? -1 : found[parent] >= 0 ? found[parent] : test(parent) ? parent : -1;
    }
  }
  return found;
}

/** The slots inside a group: its own members or, when `deep`, those of its inner groups too. */
export function membersOf(nodes: NodeTable, group: number, deep: boolean): number[] {
  if (nodes.childCounts[group] === 0) return [];
  const around = deep ? outermostGroups(nodes, (slot) => slot === group) : nodes.parents;
  const members: number[] = [];
  for (let slot = 0; slot < nodes.length; slot++) if (around[slot] === group) members.push(slot);
  return members;
}
