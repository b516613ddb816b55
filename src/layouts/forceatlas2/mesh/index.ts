// Draws chains, rings and flat meshes by their distances. Forces stretch the middle of these and crush their rim, and
// may leave them twisted, all of which makes edges cross.
import { centre, transform } from '../../geometry.js';
import type { Step } from '../../problem.js';
import { typicalSpacing } from '../../spacing.js';
import { SPACING } from '../../units.js';
import { neighbourhoodsOf } from '../coarsen.js';
import { findCrossings, MOST_EDGES_COMPARED } from '../crossings.js';
import { sum, type Bodies, type System } from '../system.js';
import { findLandmarks, flatten, LANDMARKS } from './landmarks.js';
import { evenOut } from './stress.js';

/** A planar graph has fewer edges than this for each node. */
const MOST_EDGES_PER_BODY = 3;
/** A ring has a depth of 1/9, and a square grid of about 1/6. A cube has 1. */
const MOST_DEPTH = 0.3;
/** In a sheet, no body is much nearer than a neighbour. Where layers lie on each other, most are. */
const LEAST_SPACING = 0.7;
/** Stress leaves some edges a little short of their length, and their ends must not overlap. */
const SLACK = 1.1;
/** A longer chain is wound up: as a line it would be too thin to read in a fitted view. */
const MOST_IN_A_LINE = 24;
/** Between the turns, in edges. It leaves no doubt which way the chain runs. */
const SPIRAL_PITCH = 2.5;

/** Winds a line along x into a spiral of Archimedes, from the inside out. */
function windUp(positions: Float64Array, edgeLength: number): Float64Array {
  const start = positions.reduce((least, x, at) => (at % 2 === 0 ? Math.min(least, x) : least), Infinity);
  const growth = (SPIRAL_PITCH * edgeLength) / (2 * Math.PI);
  for (let at = 0; at < positions.length; at += 2) {
    // The arc up to an angle is half its square times the growth. The first half turn is too tight to use.
    const angle = Math.sqrt((2 * (positions[at] - start)) / growth + Math.PI ** 2);
    positions[at] = growth * angle * Math.cos(angle);
    positions[at + 1] = growth * angle * Math.sin(angle);
  }
  return positions;
}

/** Turns a mesh whose edges mostly meet at right angles so that they run along the axes. */
function squareUp({ sources, targets }: System, positions: Float64Array): Float64Array {
  let [cos, sin] = [0, 0];
  sources.forEach((source, edge) => {
    const target = targets[edge];
    const angle =
      4 *
      Math.atan2(positions[2 * target + 1] - positions[2 * source + 1], positions[2 * target] - positions[2 * source]);
    cos += Math.cos(angle);
    sin += Math.sin(angle);
  });
  return Math.hypot(cos, sin) > sources.length / 2 ? transform(positions, 1, -Math.atan2(sin, cos) / 4) : positions;
}

/** Gives positions in world units, or undefined if the connected system turns out not to lie flat. */
export function* layOutMesh(bodies: Bodies, random: () => number): Generator<Step, Float64Array | undefined, void> {
  const { nodeCount, radii, sources } = bodies;
  if (nodeCount < LANDMARKS || sources.length > MOST_EDGES_PER_BODY * nodeCount) return undefined;
  const neighbourhoods = neighbourhoodsOf(bodies);
  const { starts, others, weights } = neighbourhoods;
  const strongest = weights.reduce((most, weight) => Math.max(most, weight));
  const lengths = new Float64Array(others.length);
  for (let body = 0; body < nodeCount; body++) {
    for (let entry = starts[body]; entry < starts[body + 1]; entry++) {
      const clear = Math.max(SPACING, SLACK * (radii[body] + radii[others[entry]]));
      lengths[entry] = clear * Math.sqrt(strongest / weights[entry]);
    }
  }
  const meanLength = sum(lengths) / lengths.length;
  const landmarks = findLandmarks(neighbourhoods, lengths, nodeCount, Math.floor(random() * nodeCount));
  const { positions, depth } = flatten(landmarks, random);
  if (depth > MOST_DEPTH) return undefined;
  const isChain = sources.length < nodeCount && radii.every((_, body) => starts[body + 1] - starts[body] <= 2);
  if (isChain) return nodeCount > MOST_IN_A_LINE ? windUp(positions, meanLength) : positions;

  yield* evenOut(neighbourhoods, lengths, landmarks, positions);
  if (typicalSpacing(positions, 31) < LEAST_SPACING * meanLength) return undefined;
  if (sources.length <= MOST_EDGES_COMPARED && findCrossings(bodies, positions, 0).length > 0) return undefined;
  return squareUp(bodies, centre(positions));
}
