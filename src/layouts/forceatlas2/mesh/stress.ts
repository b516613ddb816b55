// Stress majorization with near terms and landmarks in place of all pairs (after Ortmann, Klimenta and Brandes, 2016).
import type { Step } from '../../problem.js';
import type { Neighbourhoods } from '../coarsen.js';
import { sum } from '../system.js';
import { LANDMARKS, type Landmarks } from './landmarks.js';

/** The landmarks count less in each round, and not at all in the last third, which smooths the creases that they leave. */
const ROUNDS = 30;
const ROUNDS_WITH_LANDMARKS = 20;
/** Paths along a grid are longer than straight lines, so at full weight the landmarks would crush its corners. */
const LANDMARK_WEIGHT = 0.15;

/** Moves the bodies until each edge has about its length. */
export function* evenOut(
  { starts, others }: Neighbourhoods,
  lengths: Float64Array,
  { bodies, distances }: Landmarks,
  positions: Float64Array,
): Generator<Step, void, void> {
  const count = positions.length / 2;
  // A landmark stands for its share of the bodies, so from within their patch it pulls no harder than from its rim.
  const share = count / LANDMARKS;
  const patch = 10 * share * (sum(lengths) / lengths.length) ** 2;
  /** x and y of where the terms would have the body in hand, and their weight. */
  const sums = new Float64Array(3);
  const addTerm = (body: number, other: number, wanted: number, weight: number): void => {
    const dx = positions[2 * body] - positions[2 * other];
    const dy = positions[2 * body + 1] - positions[2 * other + 1];
    const stretch = wanted / Math.sqrt(dx * dx + dy * dy + 1e-9);
    sums[0] += weight * (positions[2 * other] + stretch * dx);
    sums[1] += weight * (positions[2 * other + 1] + stretch * dy);
    sums[2] += weight;
  };

  for (let round = 0; round < ROUNDS; round++) {
    const hold = Math.max(0, 1 - round / ROUNDS_WITH_LANDMARKS);
    // While the landmarks hold the sheet open, its edges are taut, which pulls out small folds.
    const slack = 1 - hold;
    for (let body = 0; body < count; body++) {
      sums[0] = sums[1] = sums[2] = 0;
      for (let entry = starts[body]; entry < starts[body + 1]; entry++) {
        const next = others[entry];
        addTerm(body, next, slack * lengths[entry], 1 / (lengths[entry] * lengths[entry]));
        // The neighbours' neighbours keep a corner from folding over.
        for (let onward = starts[next]; onward < starts[next + 1]; onward++) {
          const wanted = lengths[entry] + lengths[onward];
          if (others[onward] !== body) addTerm(body, others[onward], slack * wanted, 1 / (wanted * wanted));
        }
      }
      for (let column = 0; hold > 0 && column < LANDMARKS; column++) {
        const wanted = distances[LANDMARKS * body + column];
        addTerm(body, bodies[column], wanted, (LANDMARK_WEIGHT * hold * share) / (wanted * wanted + patch));
      }
      positions[2 * body] = sums[0] / sums[2];
      positions[2 * body + 1] = sums[1] / sums[2];
    }
    yield { fraction: 0 };
  }
}
