// Van Dongen's Markov clustering: spread the random walks, favour the likelier ends, and repeat until nothing changes.
import type { KernelOptions } from '../pack.js';
import { divide, greatest, indicesWhere, range, sum, Tally } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities } from '../shared/partition.js';
import { nodeIds } from '../shared/references.js';
import { simpleRows } from '../shared/rows.js';
import type * as definitions from './definitions.js';

/** Pruning keeps the matrix sparse: a column drops chances this far below its greatest, and keeps at most so many. */
const LEAST_SHARE = 1e-4;
const MOST_ENTRIES = 200;

/** Where a walk from one node ends, and with what chance. */
interface Column {
  nodes: Int32Array;
  chances: Float64Array;
}

/** Empties the tally into a column, with each chance raised to `power`. */
function toColumn(tally: Tally, power: number): Column {
  const { totals } = tally;
  const reached = tally.keys.subarray(0, tally.size);
  const top = reached.reduce((most, node) => Math.max(most, totals[node]), 0);
  const least = top * LEAST_SHARE ** (1 / power);
  let nodes = reached.filter((node) => totals[node] >= least);
  if (nodes.length > MOST_ENTRIES) nodes = nodes.sort((a, b) => totals[b] - totals[a] || a - b).slice(0, MOST_ENTRIES);
  const chances = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) chances[i] = (totals[nodes[i]] / top) ** power;
  tally.clear();
  return { nodes, chances: divide(chances, sum(chances)) };
}

function addColumn(tally: Tally, { nodes, chances }: Column, factor: number): void {
  for (let i = 0; i < nodes.length; i++) tally.add(nodes[i], factor * chances[i]);
}

export function markov(net: WeightedNetwork, options: KernelOptions<typeof definitions.markov>) {
  requireNonNegative(net);
  const { expansion, inflation, maxIterations, tolerance } = options;
  const { offsets, neighbors, weights } = simpleRows(net, 'both', 'sum');
  const tally = new Tally(net.nodeCount);
  let columns = Array.from(range(net.nodeCount), (node) => {
    // Van Dongen's loop, as heavy as the node's heaviest edge, stops walks of odd and even length from parting.
    tally.add(node, greatest(weights.subarray(offsets[node], offsets[node + 1])) || 1);
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) tally.add(neighbors[entry], weights[entry]);
    return toColumn(tally, 1);
  });

  let iterations = 0;
  let converged = false;
  for (; !converged && iterations < maxIterations; iterations++) {
    const former = columns;
    converged = true;
    columns = former.map((start, node) => {
      if (node % 256 === 0) net.progress((iterations + node / net.nodeCount) / maxIterations);
      let column = start;
      for (let power = 2; power <= expansion; power++) {
        const { nodes, chances } = column;
        for (let i = 0; i < nodes.length; i++) addColumn(tally, former[nodes[i]], chances[i]);
        column = toColumn(tally, power === expansion ? inflation : 1);
      }
      if (!converged) return column;
      addColumn(tally, column, 1);
      addColumn(tally, start, -1);
      converged = tally.keys.subarray(0, tally.size).every((key) => Math.abs(tally.totals[key]) < tolerance);
      tally.clear();
      return column;
    });
  }

  // Attractors that hold each other's walks are one cluster; any other node follows most of its walks.
  const isAttractor = (node: number): boolean => columns[node].nodes.includes(node);
  const clusters = new DisjointSets(net.nodeCount);
  columns.forEach(({ nodes, chances }, node) => {
    for (const end of isAttractor(node) ? nodes : [nodes[chances.indexOf(greatest(chances))]]) clusters.join(end, node);
  });
  const attractors = nodeIds(indicesWhere(net.nodeCount, isAttractor));
  return communities(net, clusters.labels(), { attractors, iterations, converged });
}
