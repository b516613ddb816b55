// The constants of the forces on one connected system, which follow from its size and its degrees. They were tuned
// on real graphs from tens to tens of thousands of nodes, by their pictures and by the benchmark's measure of quality.
import type { Settings } from './defaults.js';
import type { ForceLaw } from './forces/force-kernel.js';
import { sum, sumOfSquares, type System } from './system.js';

/** They hold for all levels of the system, which so keep one scale. */
export interface Physics extends ForceLaw {
  settings: Settings;
  gravity: number;
  /** The most of the repulsion that gravity may hold in. The springs need the rest to keep a shape taut. */
  gravityShare: number;
  /** How much harder gravity pulls down than a round field would, and less hard sideways. It makes for wide pictures. */
  flattening: number;
  /** Its degrees hardly vary, as in a ring or a mesh. */
  isRegular: boolean;
  /** It is large and has hubs and many cycles, so that plain springs would draw it into one ball. */
  isHairball: boolean;
}

/** Not zero, so that the cells which only fill up the tree still count as far away. */
const EXACT_THETA = 1e-30;

/** From 0 at `from` to 1 at `to`, so that like graphs get like pictures. */
const ramp = (value: number, from: number, to: number): number =>
  Math.min(1, Math.max(0, (value - from) / (to - from)));

export function physicsOf({ nodeCount, masses, sources }: System, settings: Settings): Physics {
  const mass = sum(masses);
  /** The standard deviation of the masses over their mean. */
  const spread = Math.sqrt(Math.max(0, (nodeCount * sumOfSquares(masses)) / mass ** 2 - 1));
  // Rings and meshes fill their space unaided, and would only buckle under gravity.
  const irregularity = ramp(spread, 0, 0.25) ** 2;
  const share = (0.4 + 0.6 * irregularity) / (1 + 0.45 / mass ** 0.29);
  const gravityShare = (share * settings.gravity) / (share * settings.gravity + 1 - share);
  // In a hairball, long edges let go and gravity is weaker, so that communities part. Only gravity then holds it in.
  const hairiness = settings.linLogMode
    ? 0
    : ramp(nodeCount, 1000, 3000) *
      ramp(spread, 0.7, 1.4) *
      ramp(sources.length / nodeCount, 1.3, 1.8) *
      ramp(settings.gravity, 0, 1);
  // A star has no shape of its own for a wide frame to show, and is expected to be round.
  const starriness =
    ramp(masses.reduce((most, each) => Math.max(most, each)) / mass, 0.2, 0.3) * ramp(nodeCount, 5, 20);
  return {
    settings,
    // Past a ratio of 1, cells that overlap would count as far apart.
    theta: settings.barnesHutOptimize ? Math.tanh(settings.barnesHutTheta) : EXACT_THETA,
    isLogarithmic: settings.linLogMode,
    springReach: settings.linLogMode ? 1 : (50 + 0.35 * Math.sqrt(mass)) * (1 + 1.8 * hairiness),
    springFade: 0.8 * hairiness,
    // A small graph can afford to be denser, and its nodes are then drawn larger.
    gravity: (0.035 + 3 / Math.sqrt(mass)) * settings.gravity * (settings.linLogMode ? 0.1 : 1 - 0.65 * hairiness),
    gravityShare: gravityShare + (1 - gravityShare) * hairiness,
    flattening: 1 + 0.28 * irregularity * (1 - starriness),
    isRegular: irregularity < 1,
    isHairball: hairiness > 0,
  };
}
