// Lays a system out from coarse to fine, so that the overall shape is found where steps are cheap (Hu, 2005).
import { centre, gather, mainAxis, transform } from '../geometry.js';
import type { Step, Steps } from '../problem.js';
import { typicalSpacing } from '../spacing.js';
import { GOLDEN_ANGLE } from '../units.js';
import { seededRandom } from '../../support/random.js';
import { coarsen, neighbourhoodsOf, type Neighbourhoods } from './coarsen.js';
import type { ForceTeam } from './forces/force-team.js';
import type { Physics } from './physics.js';
import { Simulation } from './simulation.js';
import type { System } from './system.js';

/** So few bodies find their best arrangement from any start. */
const COARSEST = 4;
/** The main axis is settled on levels up to this size, which are over before the first frame is shown. */
const MOST_TO_TURN = 600;

interface Level {
  system: System;
  /** Each body's cluster in the next coarser level. */
  parents?: Uint32Array;
  steps: number;
}

/** In bodies' worth of time for a step. */
const costOf = ({ nodeCount, sources }: System): number => nodeCount + sources.length / 12;

/** Small levels are cheap and decide the overall shape, so they get the most steps. */
export function stepsFor(system: System): number {
  if (system.nodeCount <= 12) return 10 + 5 * system.nodeCount;
  const cost = costOf(system);
  return Math.round(Math.max(cost > 200_000 ? 15 : 30, Math.min(150, 5000 / Math.sqrt(cost))));
}

/** Full heat at first, and then a steady cooling. */
export const heatAt = (step: number, steps: number): number => Math.min(1, (2.5 * (steps - step)) / steps);

/** Puts each body near the place of the cluster that it was part of. */
function unfold(coarse: Float64Array, parents: Uint32Array, random: () => number, reach = 0.5): Float64Array {
  const positions = gather(coarse, parents);
  const spread = reach * typicalSpacing(coarse, 15);
  for (let at = 0; at < positions.length; at += 2) {
    const radius = spread * Math.sqrt(random());
    const angle = 2 * Math.PI * random();
    positions[at] += radius * Math.cos(angle);
    positions[at + 1] += radius * Math.sin(angle);
  }
  return positions;
}

/** Every node, from a level that the `finer` ones have yet to follow. */
function preview(positions: Float64Array, finer: Level[]): Float64Array {
  if (finer.length === 0) return positions.slice();
  const clusters = finer.map(({ parents }) => parents!).reduce((outer, inner) => inner.map((parent) => outer[parent]));
  // Frames draw from a generator of their own, so that the result does not depend on when they fall.
  return unfold(positions, clusters, seededRandom(0), 1.2);
}

function scattered(count: number, random: () => number): Float64Array {
  const positions = new Float64Array(2 * count);
  for (let node = 0; node < count; node++) {
    const [radius, angle] = [Math.sqrt(node + 0.5), node * GOLDEN_ANGLE + random()];
    positions.set([radius * Math.cos(angle), radius * Math.sin(angle)], 2 * node);
  }
  return positions;
}

/** The system and its ever smaller versions, the smallest first. */
function* levelsOf(finest: System, steps: number, random: () => number): Generator<Step, Level[], void> {
  const levels: Level[] = [{ system: finest, steps }];
  let [fine, spare]: [Neighbourhoods, Neighbourhoods?] = [neighbourhoodsOf(finest)];
  while (levels[0].system.nodeCount > COARSEST) {
    const { system, neighbourhoods, parents } = coarsen(fine, levels[0].system.masses, random, spare);
    if (system.nodeCount === 1) break;
    [fine, spare] = [neighbourhoods, fine];
    levels[0].parents = parents;
    levels.unshift({ system, steps: stepsFor(system) });
    yield { fraction: 0 };
  }
  return levels;
}

/** Lays out a connected system in the simulation's units: its coarsest version first, each finer one from the last. */
export function* refineByLevels(finest: System, physics: Physics, team: ForceTeam, random: () => number): Steps {
  const levels = yield* levelsOf(finest, physics.settings.iterations ?? stepsFor(finest), random);
  team.kernel.reserve(finest);
  const work = levels.reduce((total, { system, steps }) => total + costOf(system) * steps, 0);
  let done = 0;
  let positions = scattered(levels[0].system.nodeCount, random);
  for (const [index, { system, parents, steps }] of levels.entries()) {
    if (parents) positions = unfold(positions, parents, random);
    const draft = (): Float64Array => preview(positions, levels.slice(index + 1));
    const simulation = new Simulation(system, positions, physics, team);
    simulation.balance();
    for (let step = 0; step < steps; step++) {
      yield* simulation.step(heatAt(step, steps), done / work);
      done += costOf(system);
      yield { fraction: done / work, draft: system.nodeCount > MOST_TO_TURN || system === finest ? draft : undefined };
    }
    centre(positions);
    if (system.nodeCount <= MOST_TO_TURN) transform(positions, 1, -mainAxis(positions));
  }
  return positions;
}
