// Lists triangles in O(m^1.5), by following each link only towards its end of higher degree.
import type { WeightedNetwork } from './kernel.js';
import type { NeighborSets, WeightedAdjacency } from './rows.js';

/** Each node's links to those of higher degree, with their entries in the rows. A hub has few, however large. */
function upwardLinks({ offsets, neighbors }: NeighborSets) {
  const nodeCount = offsets.length - 1;
  const starts = new Uint32Array(nodeCount + 1);
  // One place to spare, since each link is written before it is known to stay: a branch here is guessed wrong too often.
  const ends = new Uint32Array(neighbors.length / 2 + 1);
  const entries = new Uint32Array(ends.length);
  for (let node = 0, size = 0; node < nodeCount; starts[++node] = size) {
    const degree = offsets[node + 1] - offsets[node];
    for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
      const other = neighbors[entry];
      ends[size] = other;
      entries[size] = entry;
      size += Number(offsets[other + 1] - offsets[other] + Number(other > node) > degree);
    }
  }
  return { starts, ends, entries };
}

/** Visits each triangle of simple undirected rows once, with its nodes and the entries a–b, b–c and a–c. */
export function forEachTriangle(
  rows: NeighborSets,
  progress: (fraction: number) => void,
  visit: (a: number, b: number, c: number, ab: number, bc: number, ac: number) => void,
): void {
  const { starts, ends, entries } = upwardLinks(rows);
  const nodeCount = starts.length - 1;
  const linkTo = new Int32Array(nodeCount).fill(-1);
  for (let a = 0; a < nodeCount; a++) {
    if (a % 1024 === 0) progress(a / nodeCount);
    const first = starts[a];
    const last = starts[a + 1];
    for (let ab = first; ab < last; ab++) linkTo[ends[ab]] = ab;
    for (let ab = first; ab < last; ab++) {
      const b = ends[ab];
      for (let bc = starts[b], end = starts[b + 1]; bc < end; bc++) {
        const ac = linkTo[ends[bc]];
        if (ac >= first) visit(a, b, ends[bc], entries[ab], entries[bc], entries[ac]);
      }
    }
  }
}

/** Gives each link the Jaccard index of its ends' neighbourhoods, the ends included. */
export function weighByNeighbors(net: WeightedNetwork, rows: WeightedAdjacency): void {
  const { offsets, neighbors, edges, weights } = rows;
  const shared = new Float64Array(net.edgeCount).fill(2);
  forEachTriangle(
    rows,
    () => net.progress(0),
    (_a, _b, _c, ...entries) => entries.forEach((entry) => shared[edges[entry]]++),
  );
  const sizeOf = (node: number): number => offsets[node + 1] - offsets[node] + 1;
  for (let node = 0; node < net.nodeCount; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      weights[entry] = shared[edges[entry]] / (sizeOf(node) + sizeOf(neighbors[entry]) - shared[edges[entry]]);
    }
  }
}
