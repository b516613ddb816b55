// Lays out a system that may be disconnected.
import { componentsOf } from '../components.js';
import { pack, type Piece } from '../packing.js';
import type { Step, Steps } from '../problem.js';
import { layOutConnected, type Plan } from './connected.js';
import { split, type Bodies } from './system.js';

/** Smaller components are finished one by one. Larger ones advance together, so that every frame shows them all. */
const FEWEST_TO_WATCH = 500;

/** Takes one whole step, and passes on any wait for helpers within it. */
function* nextStep(steps: Steps, fraction: number): Generator<Step, IteratorResult<Step, Float64Array>, void> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done || !step.value.wait) return step;
    yield { fraction, wait: step.value.wait };
  }
}

/** Lays out each connected component by itself, and packs them side by side. */
export function* layOutSeparately(bodies: Bodies, plan: Plan): Steps {
  const components = componentsOf(bodies);
  const pieces: Piece[] = [];
  const running = new Map<Piece, { steps: Steps; last: Step }>();
  let finished = 0;
  for (const part of split(bodies, components)) {
    const anchored = part.pins.some((coordinate) => !Number.isNaN(coordinate));
    const positions = part.pins.map((coordinate) => coordinate || 0);
    const { radii, halfSizes } = part;
    const piece: Piece = { nodes: components[pieces.length], positions, radii, halfSizes, anchored };
    pieces.push(piece);
    const steps = part.nodeCount > 1 ? layOutConnected(part, plan) : undefined;
    if (steps && part.nodeCount >= FEWEST_TO_WATCH) {
      running.set(piece, { steps, last: { fraction: 0 } });
      continue;
    }
    while (steps) {
      const step = yield* nextStep(steps, finished / bodies.nodeCount);
      if (!step.done) continue;
      piece.positions = step.value;
      break;
    }
    finished += part.nodeCount;
    yield { fraction: finished / bodies.nodeCount };
  }

  const draft = (): Float64Array =>
    pack(
      pieces.map((piece) => ({ ...piece, positions: running.get(piece)?.last.draft?.() ?? piece.positions })),
      bodies.nodeCount,
    );
  for (let fraction = finished / bodies.nodeCount; running.size > 0;) {
    let [partly, canDraft] = [0, true];
    for (const [piece, run] of running) {
      const step = yield* nextStep(run.steps, fraction);
      if (step.done) {
        piece.positions = step.value;
        finished += piece.nodes.length;
        running.delete(piece);
      } else {
        run.last = step.value;
        partly += step.value.fraction * piece.nodes.length;
        canDraft &&= step.value.draft !== undefined;
      }
    }
    fraction = (finished + partly) / bodies.nodeCount;
    yield { fraction, draft: canDraft ? draft : undefined };
  }
  return pack(pieces, bodies.nodeCount);
}
