// Bonacich's eigenvector centrality: the leading eigenvector of the adjacency matrix, read along incoming edges.
import { buildAdjacency } from '../../model/adjacency.js';
import { StrongComponents } from '../components/tarjan.js';
import type { KernelOptions } from '../pack.js';
import { addScaled, dot, normalize } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { keepEdges } from '../shared/rows.js';
import type * as definitions from './definitions.js';
import { leadingEigenvector, RESIDUAL } from './leading-eigenvector.js';
import { addAlongEdges, iterate, uniform, withUnitWeights } from './power-iteration.js';
import { inTiles } from './tiles.js';

/** Without a cycle the scores drain for ever towards the ends of the longest paths, so more steps only say less. */
const MOST_STEPS_WITHOUT_CYCLE = 100;

function hasCycle(whole: WeightedNetwork): boolean {
  const net = whole.weighted ? keepEdges(whole, (edge) => whole.weights[edge] > 0) : whole;
  const hasLoop = net.sources.some((source, edge) => source === net.targets[edge]);
  return hasLoop || new StrongComponents(buildAdjacency(net, 'out')).split().length > 0;
}

export function eigenvector(given: WeightedNetwork, options: KernelOptions<typeof definitions.eigenvector>) {
  requireNonNegative(given);
  const net = inTiles(withUnitWeights(given));
  const isAcyclic = net.isDirected && !hasCycle(net);
  const maxIterations = Math.min(options.maxIterations, isAcyclic ? MOST_STEPS_WITHOUT_CYCLE : Infinity);
  const { nodes, summary } =
    !net.isDirected && options.tolerance === undefined
      ? leadingEigenvector(net, maxIterations, (values, into) => addAlongEdges(net, values, into))
      : iterate(net, uniform(net), { ...options, maxIterations, precision: RESIDUAL }, (values, next) => {
          addAlongEdges(net, values, next);
          // Keeping some of the old values stops a bipartite graph from swinging between its sides. Keeping more than
          // the edges bring would make the steps so small that they passed for convergence.
          const growth = Math.sqrt(dot(next, next) / dot(values, values));
          addScaled(next, values, isAcyclic ? 1 : Math.min(1, growth));
          normalize(next);
        });
  const advice = 'a directed graph without a cycle has no such centrality, so use "katz" or "pagerank"';
  return { nodes, summary: { ...summary, advice: isAcyclic && !summary.converged ? advice : undefined } };
}
