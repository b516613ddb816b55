import type { WeightedNetwork } from './kernel.js';
import type { WeightedAdjacency } from './rows.js';

/** Visits each triangle of simple undirected rows once, with its nodes and the entries a–b, b–c and a–c. */
export function forEachTriangle(
  { offsets, neighbors }: WeightedAdjacency,
  progress: (fraction: number) => void,
  visit: (a: number, b: number, c: number, ab: number, bc: number, ac: number) => void,
): void {
  const nodeCount = offsets.length - 1;
  const degreeOf = (node: number): number => offsets[node + 1] - offsets[node];
  // Following links only towards higher degree keeps hubs from costing their degree squared.
  const starts = new Uint32Array(nodeCount + 1);
  const upward = new Uint32Array(neighbors.length / 2);
  for (let node = 0, size = 0; node < nodeCount; starts[++node] = size) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      if ((degreeOf(neighbors[entry]) - degreeOf(node) || neighbors[entry] - node) > 0) upward[size++] = entry;
    }
  }
  const entryTo = new Int32Array(nodeCount).fill(-1);
  for (let a = 0; a < nodeCount; a++) {
    if (a % 1024 === 0) progress(a / nodeCount);
    for (let i = starts[a]; i < starts[a + 1]; i++) entryTo[neighbors[upward[i]]] = upward[i];
    for (let i = starts[a]; i < starts[a + 1]; i++) {
      const b = neighbors[upward[i]];
      for (let j = starts[b]; j < starts[b + 1]; j++) {
        const c = neighbors[upward[j]];
        if (entryTo[c] >= offsets[a]) visit(a, b, c, upward[i], upward[j], entryTo[c]);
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
