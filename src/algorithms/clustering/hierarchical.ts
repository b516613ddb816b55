// Agglomerative clustering of the distances along paths, by the nearest-neighbour chain.
import type { KernelOptions } from '../pack.js';
import { isTie, range } from '../shared/arrays.js';
import {
  requireAtMost,
  requireNonNegative,
  hasUnequalWeights,
  withWeights,
  type WeightedNetwork,
} from '../shared/kernel.js';
import { rowsOf, simpleRows } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';
import { weighByNeighbors } from '../shared/triangles.js';
import type * as definitions from './definitions.js';
import { cutDendrogram, type Merge } from './dendrogram.js';

type Options = KernelOptions<typeof definitions.hierarchical>;
/** Lance and Williams: the distance to a merged cluster, from those to its parts a and b, and the three sizes. */
type Linkage = (toA: number, toB: number, apart: number, a: number, b: number, other: number) => number;

const LINKAGES: Record<Options['linkage'], Linkage> = {
  single: (toA, toB) => Math.min(toA, toB),
  complete: (toA, toB) => Math.max(toA, toB),
  average: (toA, toB, _, a, b) => (a * toA + b * toB) / (a + b),
  // Working in shares of the greater distance keeps the squares in range.
  ward: (toA, toB, apart, a, b, other) => {
    const far = Math.max(toA, toB);
    if (far === 0 || far === Infinity) return far;
    const squares = (a + other) * (toA / far) ** 2 + (b + other) * (toB / far) ** 2 - other * (apart / far) ** 2;
    return far * Math.sqrt(squares / (a + b + other));
  },
};

/** Its matrix then takes 128 MB. */
const MOST_NODES = 4000;

/** Above the rounding in a distance, and below the ten decimals that are reported. */
const NUDGE = 1e-12;

/** Counting edges, every two neighbours tie. Those that share more neighbours are made nearer by a hair. */
function breakTies(net: WeightedNetwork, matrix: Float64Array[]): void {
  const rows = simpleRows(net, 'both');
  weighByNeighbors(net, rows);
  matrix.forEach((row, node) => {
    for (let entry = rows.offsets[node]; entry < rows.offsets[node + 1]; entry++) {
      row[rows.neighbors[entry]] -= NUDGE * rows.weights[entry];
    }
  });
}

/** Follows a chain of nearest neighbours until two are each other's. Components never merge. */
export function hierarchical(net: WeightedNetwork, { linkage, k, height, distance }: Options) {
  requireAtMost(net, MOST_NODES);
  requireNonNegative(net);
  const { nodeCount } = net;
  const given = withWeights(net, distance);
  requireNonNegative(given, 'distance');
  // Equal lengths are a count of edges, in some unit.
  const countsEdges = !hasUnequalWeights(given);
  const lengths = countsEdges ? withWeights(net, undefined) : given;
  const search = new DistanceSearch(rowsOf(lengths, 'both'), lengths.weighted);
  const matrix = Array.from(range(nodeCount), (node) => {
    net.progress((0.5 * node) / nodeCount);
    return search.from(node).distances.slice();
  });
  // Sums taken from opposite ends may round apart, and the chain needs one distance for each pair.
  matrix.forEach((row, a) => {
    for (let b = 0; b < a; b++) row[b] = matrix[b][a];
  });

  if (countsEdges) breakTies(net, matrix);

  const sizes = new Int32Array(nodeCount).fill(1);
  const heights = new Float64Array(nodeCount);
  const merges: Merge[] = [];
  const chain: number[] = [];
  for (let start = 0; start < nodeCount;) {
    if (chain.length === 0 && sizes[start] === 0) start++;
    if (chain.length === 0 && sizes[start] > 0) chain.push(start);
    if (chain.length === 0) continue;
    const a = chain[chain.length - 1];
    const before = chain.at(-2) ?? -1;
    let b = before;
    let apart = before < 0 ? Infinity : matrix[a][before];
    for (let other = 0; other < nodeCount; other++) {
      if (matrix[a][other] < apart && sizes[other] > 0 && other !== a) apart = matrix[a][(b = other)];
    }
    if (b !== before) {
      chain.push(b);
      continue;
    }
    chain.splice(-2);
    if (b >= 0) {
      net.progress(0.5 + (0.5 * merges.length) / nodeCount);
      for (let other = 0; other < nodeCount; other++) {
        if (sizes[other] === 0 || other === a || other === b) continue;
        const merged = LINKAGES[linkage](matrix[a][other], matrix[b][other], apart, sizes[a], sizes[b], sizes[other]);
        matrix[b][other] = matrix[other][b] = merged;
      }
      sizes[b] += sizes[a];
      heights[b] = Math.max(apart, heights[a], heights[b]);
      merges.push({ a: b, b: a, height: heights[b] });
    }
    sizes[a] = 0;
    // The cluster that absorbed the start may come before it.
    if (b >= 0) start = Math.min(start, b);
  }
  merges.sort((p, q) => p.height - q.height);
  if (countsEdges) for (const merge of merges) merge.height = given.weights[0] * Number(merge.height.toFixed(10));
  return cutDendrogram(
    net,
    merges,
    k,
    height === undefined ? undefined : merges.filter((m) => m.height <= height || isTie(m.height, height)).length,
  );
}
