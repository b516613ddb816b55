// Components: weak ones by union-find, and strong ones by Tarjan's search.
import { buildAdjacency } from '../../model/adjacency.js';
import { weakComponents } from '../shared/disjoint-sets.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgesBetween, rankBySize } from '../shared/partition.js';
import { groups } from '../shared/references.js';
import { strongComponents } from './tarjan.js';

function describe(labels: Int32Array) {
  const count = rankBySize(labels);
  return { nodes: labels, summary: { count, connected: count === 1, components: groups(labels) } };
}

export const connectedComponents = (net: WeightedNetwork) => describe(weakComponents(net));

export const stronglyConnectedComponents = (net: WeightedNetwork) =>
  describe(strongComponents(buildAdjacency(net, 'out')));

export function condensation(net: WeightedNetwork) {
  const { nodes, summary } = stronglyConnectedComponents(net);
  return { nodes, summary: { ...summary, edges: edgesBetween(net, nodes, summary.count, false) } };
}
