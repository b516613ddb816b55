// The forms of adjacency that kernels work on, all as compressed sparse rows.
import { buildAdjacency, type Adjacency } from '../../model/adjacency.js';
import type { Direction } from '../../model/types.js';
import { bucket } from './arrays.js';
import type { WeightedNetwork } from './kernel.js';

/** Adjacency with a weight for each entry. */
export interface WeightedAdjacency extends Adjacency {
  weights: Float64Array;
}

/** Rows whose entries no longer stand for single edges. */
export type WeightedLinks = Omit<WeightedAdjacency, 'edges'>;

function lookUp(values: Float64Array, indices: Uint32Array): Float64Array {
  const gathered = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) gathered[i] = values[indices[i]];
  return gathered;
}

export function rowsOf(net: WeightedNetwork, direction: Direction): WeightedAdjacency {
  const { offsets, neighbors, edges } = buildAdjacency(net, direction);
  const weights = net.weighted ? lookUp(net.weights, edges) : new Float64Array(edges.length).fill(1);
  return { offsets, neighbors, edges, weights };
}

/** Each node's neighbours, once each and without itself. */
export type NeighborSets = Omit<Adjacency, 'edges'>;

/** As `simpleRows`, in a quarter of the memory, for kernels that need neither the edges nor their weights. */
export function neighborSets(net: WeightedNetwork, direction: Direction): NeighborSets {
  const { nodeCount, edgeCount, directed } = net;
  const [from, to] = direction === 'in' ? [net.targets, net.sources] : [net.sources, net.targets];
  const ignoresDirection = direction === 'both';
  // Each offset starts at its row's end, and moves to the start as the row is filled backwards.
  const offsets = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < edgeCount; edge++) {
    offsets[from[edge]]++;
    if (ignoresDirection || !directed[edge]) offsets[to[edge]]++;
  }
  for (let node = 0; node < nodeCount; node++) offsets[node + 1] += offsets[node];
  const neighbors = new Uint32Array(offsets[nodeCount]);
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    neighbors[--offsets[from[edge]]] = to[edge];
    if (ignoresDirection || !directed[edge]) neighbors[--offsets[to[edge]]] = from[edge];
  }
  return dropRepeats(offsets, neighbors);
}

function dropRepeats(offsets: Uint32Array, neighbors: Uint32Array): NeighborSets {
  const nodeCount = offsets.length - 1;
  const seenFrom = new Int32Array(nodeCount).fill(-1);
  let size = 0;
  for (let node = 0, entry = 0; node < nodeCount; node++) {
    offsets[node] = size;
    seenFrom[node] = node;
    for (const end = offsets[node + 1]; entry < end; entry++) {
      const neighbor = neighbors[entry];
      if (seenFrom[neighbor] === node) continue;
      seenFrom[neighbor] = node;
      neighbors[size++] = neighbor;
    }
  }
  offsets[nodeCount] = size;
  return { offsets, neighbors: neighbors.subarray(0, size) };
}

/** Without loops, and with one entry for parallel edges: the lightest, or the first with the sum of their weights. */
export function simpleRows(
  net: WeightedNetwork,
  direction: Direction,
  parallel: 'lightest' | 'sum' = 'lightest',
): WeightedAdjacency {
  const { offsets, neighbors, edges, weights } = rowsOf(net, direction);
  const entryOf = new Int32Array(net.nodeCount).fill(-1);
  let size = 0;
  for (let node = 0, entry = 0; node < net.nodeCount; node++) {
    const start = size;
    for (const end = offsets[node + 1]; entry < end; entry++) {
      const neighbor = neighbors[entry];
      if (neighbor === node) continue;
      const isNew = entryOf[neighbor] < start;
      const kept = isNew ? (entryOf[neighbor] = size++) : entryOf[neighbor];
      if (!isNew && parallel === 'sum') weights[kept] += weights[entry];
      else if (isNew || weights[entry] < weights[kept]) {
        neighbors[kept] = neighbor;
        edges[kept] = edges[entry];
        weights[kept] = weights[entry];
      }
    }
    offsets[node] = start;
  }
  offsets[net.nodeCount] = size;
  return {
    offsets,
    neighbors: neighbors.subarray(0, size),
    edges: edges.subarray(0, size),
    weights: weights.subarray(0, size),
  };
}

/** The network with only the edges that pass. Edge indices change; `kept` gives the former ones. */
export function keepEdges(
  net: WeightedNetwork,
  test: (edge: number) => unknown,
): WeightedNetwork & { kept: Uint32Array } {
  const kept = net.sources.map((_, edge) => edge).filter(test);
  return {
    ...net,
    kept,
    edgeCount: kept.length,
    sources: kept.map((edge) => net.sources[edge]),
    targets: kept.map((edge) => net.targets[edge]),
    directed: Uint8Array.from(kept, (edge) => net.directed[edge]),
    weights: Float64Array.from(kept, (edge) => net.weights[edge]),
  };
}

/** Makes one node of each label, adding up the links between labels and dropping those within one. */
export function contract(
  { offsets, neighbors, weights }: WeightedLinks,
  labels: Int32Array,
  count: number,
): WeightedLinks {
  const { starts, members } = bucket(labels, count);
  // Where each label is in the new rows. A place before the present row's start is from an earlier row.
  const entryOf = new Int32Array(count).fill(-1);
  const newOffsets = new Uint32Array(count + 1);
  const newNeighbors = new Uint32Array(neighbors.length);
  const newWeights = new Float64Array(neighbors.length);
  let size = 0;
  for (let label = 0; label < count; label++) {
    const rowStart = size;
    for (let member = starts[label]; member < starts[label + 1]; member++) {
      const node = members[member];
      for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
        const other = labels[neighbors[entry]];
        if (other === label) continue;
        if (entryOf[other] >= rowStart) newWeights[entryOf[other]] += weights[entry];
        else {
          entryOf[other] = size;
          newNeighbors[size] = other;
          newWeights[size++] = weights[entry];
        }
      }
    }
    newOffsets[label + 1] = size;
  }
  return { offsets: newOffsets, neighbors: newNeighbors.subarray(0, size), weights: newWeights.subarray(0, size) };
}

/** The total weight of each row. */
export function strengths({ offsets, weights }: WeightedLinks): Float64Array {
  const totals = new Float64Array(offsets.length - 1);
  for (let node = 0; node < totals.length; node++) {
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) totals[node] += weights[entry];
  }
  return totals;
}
