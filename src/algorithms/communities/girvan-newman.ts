// Girvan and Newman's method: remove the edge of highest betweenness, count again, and note each split.
import { PathCounter } from '../centrality/path-counter.js';
import type { KernelOptions } from '../pack.js';
import { marks, TIE } from '../shared/arrays.js';
import { weakComponents } from '../shared/disjoint-sets.js';
import { requireAtMost, requireNonNegative, withWeights, type WeightedNetwork } from '../shared/kernel.js';
import { communities, modularity, rankBySize } from '../shared/partition.js';
import { groups } from '../shared/references.js';
import { keepEdges, simpleRows } from '../shared/rows.js';
import type * as definitions from './definitions.js';

/** It keeps a partition for each of up to n levels, and counts paths once for each edge. */
const MOST_NODES = 2000;

export function girvanNewman(net: WeightedNetwork, options: KernelOptions<typeof definitions.girvanNewman>) {
  requireAtMost(net, MOST_NODES);
  requireNonNegative(net);
  const { targetCommunities } = options;
  const lengths = withWeights(net, options.distance);
  requireNonNegative(lengths, 'distance');
  const present = marks(net.edgeCount, simpleRows(lengths, 'both').edges);
  const scores = new Float64Array(net.edgeCount);
  const levels: { labels: Int32Array; count: number; modularity: number }[] = [];

  // Only the components that the last removal touched need their betweenness again.
  for (let removed = -1, removals = 0; ; removals++) {
    const rest = keepEdges(lengths, (edge) => present[edge]);
    const labels = weakComponents(rest);
    const count = rankBySize(labels);
    if (count !== levels.at(-1)?.count) levels.push({ labels, count, modularity: modularity(net, labels) });
    if (rest.edgeCount === 0 || count >= (targetCommunities ?? Infinity)) break;
    net.progress(targetCommunities ? count / targetCommunities : removals / (removals + rest.edgeCount));

    const touched = [labels[net.sources[removed]], labels[net.targets[removed]]];
    const isTouched = (node: number): boolean => removed < 0 || touched.includes(labels[node]);
    const counter = new PathCounter(simpleRows(rest, 'both'), rest.weighted);
    const fresh = new Float64Array(rest.edgeCount);
    for (let node = 0; node < net.nodeCount; node++) if (isTouched(node)) counter.add(node, fresh, 'edges');
    let busiest = rest.kept[0];
    rest.kept.forEach((edge, index) => {
      if (isTouched(net.sources[edge])) scores[edge] = fresh[index];
      if (scores[edge] > scores[busiest] * (1 + TIE)) busiest = edge;
    });
    present[(removed = busiest)] = 0;
  }

  const best = levels.reduce((a, b) => (targetCommunities || b.modularity > a.modularity + TIE ? b : a));
  return communities(net, best.labels, {
    levels: levels.map(({ labels, count, modularity }) => ({ count, modularity, communities: groups(labels) })),
  });
}
