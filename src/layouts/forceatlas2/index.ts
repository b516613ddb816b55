// The default layout: it turns a graph into bodies and springs, and lays those out.
import { clearRadii, degreesOf, keepsClear } from '../clearance.js';
import { refuseAbove } from '../limits.js';
import type { Problem, Steps } from '../problem.js';
import { MOST_NODES_KEPT_CLEAR } from '../units.js';
import { DEFAULT_SETTINGS, type Settings } from './defaults.js';
import { ForceTeam } from './forces/force-team.js';
import { layOutGroups } from './groups.js';
import { layOutSeparately } from './separate.js';
import { mergeSprings, sum } from './system.js';
import { springStrengths } from './weights.js';

/** Comparing every pair of more nodes than this takes over a minute. */
const MOST_NODES_COMPARED_EXACTLY = 10_000;
const FORCE_OPTIONS = [
  'gravity',
  'strongGravityMode',
  'linLogMode',
  'slowDown',
  'barnesHutOptimize',
  'barnesHutTheta',
] as const;

export function forceAtlas2(problem: Problem, options: Settings, helpers?: MessagePort[]): Steps {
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
    adjustSizes: options.adjustSizes ?? (keepsClear(problem) || undefined),
    insistsOnForces:
      options.iterations !== undefined || FORCE_OPTIONS.some((name) => options[name] !== DEFAULT_SETTINGS[name]),
    team: new ForceTeam(helpers),
    spareEdges: isSmall ? 2000 : 0,
  };
  return problem.groupParents.length > 0 ? layOutGroups(bodies, problem, plan) : layOutSeparately(bodies, plan);
}
