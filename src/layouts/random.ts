// Nodes scattered evenly at random.
import { seededRandom } from '../support/random.js';
import { clearRadii, keepsClear } from './clearance.js';
import { Overlaps } from './forceatlas2/overlaps.js';
import type { Problem, Steps } from './problem.js';
import { ASPECT, SPACING } from './units.js';

export function* random(problem: Problem, { seed }: { seed: number }): Steps {
  const draw = seededRandom(seed);
  // The nearest of evenly random points is half as far as on a grid of the same density.
  const height = 2 * SPACING * Math.sqrt(problem.nodeCount / ASPECT);
  const positions = problem.positions.map((_, at) => (draw() - 0.5) * height * (at % 2 === 0 ? ASPECT : 1));
  if (keepsClear(problem)) {
    yield* new Overlaps(positions, clearRadii(problem), []).remove({ fraction: 0.5 });
  }
  return positions;
}
