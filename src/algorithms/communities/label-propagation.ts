// Label propagation, after Raghavan, Albert and Kumara: each node takes the label that weighs most around it.
import { permutation, seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { isTie, range, Tally } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities } from '../shared/partition.js';
import { simpleRows } from '../shared/rows.js';
import type * as definitions from './definitions.js';

export function labelPropagation(net: WeightedNetwork, options: KernelOptions<typeof definitions.labelPropagation>) {
  requireNonNegative(net);
  const { nodeCount } = net;
  const { seedLabels, maxIterations } = options;
  const synchronous = options.mode === 'synchronous';
  const { offsets, neighbors, weights } = simpleRows(net, 'both', 'sum');
  const random = seededRandom(options.seed);
  const precedence = permutation(nodeCount, random);
  const labels = seedLabels?.codes.slice() ?? range(nodeCount);
  const votes = new Tally(nodeCount);

  function choose(node: number, seen: Int32Array): number {
    const own = seen[node];
    let strongest = 0;
    votes.clear();
    for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
      if (seen[neighbors[entry]] >= 0) votes.add(seen[neighbors[entry]], weights[entry]);
      strongest = Math.max(strongest, weights[entry]);
    }
    // Moving all at once, two nodes would swap labels for ever, unless each votes too and ties go one way.
    if (synchronous && own >= 0) votes.add(own, strongest);
    let [best, most, ties] = [own, 0, 0];
    for (let i = 0; i < votes.size; i++) {
      const label = votes.keys[i];
      const total = votes.totals[label];
      if (!isTie(total, most)) {
        if (total > most) [best, most, ties] = [label, total, 1];
      } else if (ties > 0 && (synchronous ? precedence[label] < precedence[best] : random() * ++ties < 1)) best = label;
    }
    return !synchronous && own >= 0 && isTie(votes.totals[own], most) ? own : best;
  }

  let iterations = 0;
  let converged = false;
  while (!converged && iterations < maxIterations) {
    net.progress(iterations++ / maxIterations);
    const seen = synchronous ? labels.slice() : labels;
    converged = true;
    for (const node of permutation(nodeCount, random)) {
      if (seedLabels && seedLabels.codes[node] >= 0) continue;
      const label = choose(node, seen);
      if (label !== labels[node]) converged = false;
      labels[node] = label;
    }
  }

  const named = seedLabels && Array.from(labels, (code) => seedLabels.labels[code]);
  const unreached = seedLabels?.labels.length ?? 0;
  const grouped = labels.map((label) => (label < 0 ? unreached : label));
  const { nodes, summary } = communities(net, grouped, { iterations, converged });
  return { nodes: named ?? nodes, summary };
}
