// Lays out one connected system: it finds the shape, gives it the world's scale and the pins' places, and tidies it.
import { seededRandom } from '../../support/random.js';
import { centre, centroid, gather, scatter, transform, translate } from '../geometry.js';
import { within, type Steps } from '../problem.js';
import { typicalSpacing } from '../spacing.js';
import { SPACING } from '../units.js';
import { findCrossings, MOST_EDGES_COMPARED } from './crossings.js';
import { DEFAULT_SETTINGS, type Settings } from './defaults.js';
import type { ForceTeam } from './forces/force-team.js';
import { layOutMesh } from './mesh/index.js';
import { heatAt, refineByLevels, stepsFor } from './multilevel.js';
import { Overlaps } from './overlaps.js';
import { physicsOf, type Physics } from './physics.js';
import { drawInRim } from './rim.js';
import { Simulation } from './simulation.js';
import { sum, sumOfSquares, type Bodies } from './system.js';
import { swingTwigsClear } from './twigs.js';

/** Where nodes are not kept clear, this many rounds of pushing still even out the crowded spots. */
const EASING_ROUNDS = 4;

/** Swung twigs may overlap, and pushing them apart may make a new crossing, so the two take a few turns. */
const UNTANGLING_ROUNDS = 4;

export interface Plan extends Settings {
  /** How many edges' worth of layout may be spent on further starts of a small component. */
  spareEdges: number;
  /** An option of the forces has been set, so even a mesh is laid out by them. */
  insistsOnForces: boolean;
  team: ForceTeam;
}

/** How far a comfortable picture spreads from its centre, over the radius of one disc with all its bodies' area. */
const ROOMY_SPREAD = 1.5;
/** Groups are told apart by their outlines, and need no more space than they cover. */
const COMPACT_SPREAD = 0.7;
/** What large graphs end at, so that the last frame does not jump in size. */
const DRAFT_SPREAD = 2.1;

const rootOfSquares = (values: Float64Array): number => Math.sqrt(sumOfSquares(values));
const spreadOf = (centred: Float64Array): number => rootOfSquares(centred) / Math.sqrt(centred.length / 2);
const discRadius = (radii: Float64Array): number => rootOfSquares(radii.map((radius) => Math.max(radius, SPACING / 2)));
const zoomOf = ({ scalingRatio }: Plan): number => Math.sqrt(scalingRatio / DEFAULT_SETTINGS.scalingRatio);

/** The least scale at which no two boxes overlap. It compares every pair, so it gives up on many. */
function touchingScale(positions: Float64Array, halfSizes: Float64Array): number {
  if (positions.length > 200) return Infinity;
  const apartAt = (a: number, b: number): number =>
    (halfSizes[a] + halfSizes[b]) / Math.abs(positions[a] - positions[b]);
  let scale = 0;
  for (let a = 0; a < positions.length; a += 2) {
    for (let b = 0; b < a; b += 2) scale = Math.max(scale, Math.min(apartAt(a, b), apartAt(a + 1, b + 1)));
  }
  return scale;
}

/** The factor from the simulation's units to the world's, for centred positions. */
function worldScale(positions: Float64Array, { radii, nodeCount, halfSizes }: Bodies, plan: Plan): number {
  const spacing = Math.max(SPACING, (1.8 * sum(radii)) / nodeCount);
  let scale = spacing / typicalSpacing(positions, nodeCount > 2e4 ? 51 : 201);
  if (plan.adjustSizes) {
    const byArea = discRadius(radii) / spreadOf(positions);
    // Tight knots would blow a small picture up. It grows less, and they are loosened by pushing instead.
    scale = halfSizes
      ? Math.min(COMPACT_SPREAD * byArea, touchingScale(positions, halfSizes))
      : Math.min(scale, Math.max(ROOMY_SPREAD * byArea, 0.55 * scale));
  }
  return scale * zoomOf(plan);
}

/** Turns and shifts the positions to bring the held bodies as near as may be to `pins`, and then puts them there. */
function alignToPins(positions: Float64Array, held: number[], pins: Float64Array): Float64Array {
  if (held.length === 0) return positions;
  const from = gather(positions, held);
  const [[fromX, fromY], [toX, toY]] = [centroid(from), centroid(pins)];
  let [along, across] = [0, 0];
  for (let at = 0; at < from.length; at += 2) {
    along += (from[at] - fromX) * (pins[at] - toX) + (from[at + 1] - fromY) * (pins[at + 1] - toY);
    across += (from[at] - fromX) * (pins[at + 1] - toY) - (from[at + 1] - fromY) * (pins[at] - toX);
  }
  translate(transform(translate(positions, -fromX, -fromY), 1, Math.atan2(across, along)), toX, toY);
  scatter(positions, held, pins);
  return positions;
}

/** Forces stop at the first balance that they find, so a small system is started several times and the clearest kept. */
function* clearestOf(starts: number, bodies: Bodies, physics: Physics, team: ForceTeam, random: () => number): Steps {
  let [best, fewest]: [Float64Array, number] = [new Float64Array(0), Infinity];
  for (let start = 0; start < starts && fewest > 0; start++) {
    const positions = yield* within(
      start / starts,
      (start + 1) / starts,
      refineByLevels(bodies, physics, team, random),
    );
    const crossings = findCrossings(bodies, positions, fewest).length;
    if (crossings < fewest) [best, fewest] = [positions, crossings];
  }
  return best;
}

/** Gives positions in world units, with the `held` bodies at their pins. */
function* layOutByForces(bodies: Bodies, held: number[], physics: Physics, plan: Plan): Steps {
  const random = seededRandom(plan.seed);
  const pins = gather(bodies.pins, held);
  // A draft's own spacing swings from step to step, so it is scaled to the spread that large graphs end at.
  const draftSpread = DRAFT_SPREAD * discRadius(bodies.radii) * zoomOf(plan);
  const toWorld = (draft: Float64Array): Float64Array =>
    alignToPins(transform(draft, draftSpread / spreadOf(centre(draft))), held, pins);

  const starts = Math.min(12, Math.floor(plan.spareEdges / bodies.sources.length));
  const search =
    starts > 1
      ? clearestOf(starts, bodies, physics, plan.team, random)
      : refineByLevels(bodies, physics, plan.team, random);
  const positions = yield* within(0, 0.95, search, toWorld);

  if (physics.isHairball) drawInRim(positions);
  const scale = worldScale(positions, bodies, plan);
  if (held.length > 0) {
    const simulation = new Simulation(
      bodies,
      alignToPins(positions, held, transform(pins.slice(), 1 / scale)),
      physics,
      plan.team,
    );
    simulation.held = held;
    for (let step = 0, steps = stepsFor(bodies); step < steps; step++) {
      yield* simulation.step(heatAt(step, steps), 0.95);
      yield { fraction: 0.95 };
    }
  }
  scatter(transform(positions, scale), held, pins);
  return positions;
}

/** Lays out one connected system, in world units. */
export function* layOutConnected(bodies: Bodies, plan: Plan): Steps {
  const physics = physicsOf(bodies, plan);
  const held: number[] = [];
  for (let body = 0; body < bodies.nodeCount; body++) if (!Number.isNaN(bodies.pins[2 * body])) held.push(body);
  // Only forces can build around pins, or around groups, which differ too much in size.
  const mayBeMesh = physics.isRegular && !bodies.halfSizes && held.length === 0 && !plan.insistsOnForces;
  const mesh = mayBeMesh ? yield* layOutMesh(bodies, seededRandom(plan.seed)) : undefined;
  const positions = mesh ? transform(mesh, zoomOf(plan)) : yield* layOutByForces(bodies, held, physics, plan);

  const overlaps = new Overlaps(positions, bodies.radii, held, bodies.halfSizes);
  if (plan.adjustSizes) yield* overlaps.remove({ fraction: 0.95 });
  const mayUntangle = !bodies.halfSizes && bodies.sources.length <= MOST_EDGES_COMPARED;
  for (let round = 0; mayUntangle && round < UNTANGLING_ROUNDS && swingTwigsClear(bodies, positions); round++) {
    if (plan.adjustSizes) yield* overlaps.remove({ fraction: 0.95 });
  }
  for (let round = 0; round < EASING_ROUNDS && plan.adjustSizes === undefined; round++) {
    overlaps.ease();
    yield { fraction: 0.95 };
  }
  return positions;
}
