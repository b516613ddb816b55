// Tells which edges of two versions of a graph are the same edge.
import type { EdgeTable } from './edge-table.js';

/** One of the two versions. `nodeOf` numbers its nodes in a way that both share, or gives -1. */
interface Side {
  edges: EdgeTable;
  nodeOf: (slot: number) => number;
}

/** What an edge without an id is known by. */
interface Key {
  from: number;
  to: number;
  /** Stands for its label and, where that counts, its direction. */
  sort: number;
}

function hashOf({ from, to, sort }: Key): number {
  // Odd constants with well-mixed bits (from xxHash), so that neighbouring slots fall far apart.
  const mixed = Math.imul(from, 0x9e3779b1) + Math.imul(to, 0x85ebca77) + Math.imul(sort, 0xc2b2ae3d);
  return mixed ^ (mixed >>> 15);
}

function keyReader({ edges, nodeOf }: Side, labels: Map<string | undefined, number>, heedsDirection: boolean) {
  return (slot: number): Key => {
    const source = nodeOf(edges.sources[slot]);
    const target = nodeOf(edges.targets[slot]);
    const label = edges.labelOf(slot);
    if (!labels.has(label)) labels.set(label, labels.size);
    const directed = heedsDirection ? edges.directed[slot] : 1;
    const isTurned = !directed && source > target;
    const sort = 2 * (labels.get(label) as number) + directed;
    return { from: isTurned ? target : source, to: isTurned ? source : target, sort };
  };
}

/** Pairs what is still unpaired, through a chained hash table in typed arrays, which makes no text for each edge. */
function pairByKey(old: Side, fresh: Side, pairs: Int32Array, isTaken: Uint8Array, heedsDirection: boolean): void {
  const labels = new Map<string | undefined, number>();
  const [oldKey, freshKey] = [old, fresh].map((side) => keyReader(side, labels, heedsDirection));
  const { length, alive, ownIds } = old.edges;
  const mask = 2 ** Math.ceil(Math.log2(length + 1)) - 1;
  const first = new Int32Array(mask + 1).fill(-1);
  const next = new Int32Array(length);
  // Backwards, so that each chain lists the oldest first.
  for (let slot = length - 1; slot >= 0; slot--) {
    if (!alive[slot] || isTaken[slot] || ownIds[slot] !== undefined) continue;
    const key = oldKey(slot);
    const bucket = hashOf(key) & mask;
    next[slot] = first[bucket];
    first[bucket] = slot;
  }

  for (let row = 0; row < pairs.length; row++) {
    if (pairs[row] >= 0 || !fresh.edges.alive[row] || fresh.edges.ownIds[row] !== undefined) continue;
    const key = freshKey(row);
    const bucket = hashOf(key) & mask;
    for (let before = -1, slot = first[bucket]; slot >= 0; before = slot, slot = next[slot]) {
      const { from, to, sort } = oldKey(slot);
      if (from !== key.from || to !== key.to || sort !== key.sort) continue;
      if (before < 0) first[bucket] = next[slot];
      else next[before] = next[slot];
      pairs[row] = slot;
      isTaken[slot] = 1;
      break;
    }
  }
}

/**
 * For each slot of `fresh`, the slot of the same edge in `old`, or -1. Edges pair by their ids or, without one, by
 * their ends and label, in order. `oldNodes` gives the old slot of each fresh node, or -1.
 */
export function pairEdges(old: EdgeTable, fresh: EdgeTable, oldNodes: Int32Array): Int32Array {
  const pairs = new Int32Array(fresh.length).fill(-1);
  const isTaken = new Uint8Array(old.length);
  fresh.ownIds.forEach((id, row) => {
    if (id !== undefined && fresh.alive[row] && (pairs[row] = old.slotOf(id)) >= 0) isTaken[pairs[row]] = 1;
  });
  const oldSide = { edges: old, nodeOf: (slot: number) => slot };
  const freshSide = { edges: fresh, nodeOf: (row: number) => oldNodes[row] };
  // An edge that has only gained or lost its direction is the same edge, unless a closer match exists.
  for (const heedsDirection of [true, false]) {
    if (pairs.includes(-1)) pairByKey(oldSide, freshSide, pairs, isTaken, heedsDirection);
  }
  return pairs;
}
