import { clearRadii, degreesOf } from '../clearance.js';
import { refuseAbove } from '../limits.js';
import type { Problem, Steps } from '../problem.js';
import { MOST_NODES_KEPT_CLEAR } from '../units.js';
import { layOutGroups } from './groups.js';
import { layOutSeparately } from './separate.js';
import type { Settings } from './simulation.js';
import { mergeSprings, sum } from './system.js';
import { springStrengths } from './weights.js';

const MOST_NODES_COMPARED_EXACTLY = 10_000;

export function forceAtlas2(problem: Problem, options: Settings): Steps {
  const { nodeCount, sources, targets, positions, pinned } = problem;
  if (!options.barnesHutOptimize) {
    const what = 'nodes without "barnesHutOptimize"';
    refuseAbove('forceatlas2', nodeCount, MOST_NODES_COMPARED_EXACTLY, what, 'Leave that option on.');
  }
  const masses = new Float64Array(degreesOf(problem)).map((degree) => degree + 1);
  const weights = springStrengths(problem.weights, options.edgeWeightInfluence);
  if (options.outboundAttractionDistribution) {
    const meanMass = sum(masses) / nodeCount;
    weights.forEach((_, edge) => (weights[edge] *= meanMass / masses[sources[edge]]));
  }
  const pins = positions.map((coordinate, at) => (pinned[at >> 1] ? coordinate : NaN));
  const bodies = { ...mergeSprings({ sources, targets, weights }, masses), radii: clearRadii(problem), pins };
  const isSmall = nodeCount <= MOST_NODES_KEPT_CLEAR;
  const plan = {
    ...options,
    adjustSizes: options.adjustSizes ?? (isSmall || undefined),
    spareEdges: isSmall ? 2000 : 0,
  };
  return problem.groupParents.length > 0 ? layOutGroups(bodies, problem, plan) : layOutSeparately(bodies, plan);
}
