// The worker's side of the live layout: it steps at the pace of an animation until it is told to sleep.
import { throwIfAborted } from '../../support/errors.js';
import { seededRandom } from '../../support/random.js';
import type { TaskContext } from '../../worker/task.js';
import { fixed } from '../fixed.js';
import { centre as moveToOrigin, centroid, transform } from '../geometry.js';
import type { Problem } from '../problem.js';
import { solve } from '../solve.js';
import { typicalSpacing } from '../spacing.js';
import { SPACING } from '../units.js';
import type { LiveAnswer, LiveFrame, LiveInput } from './protocol.js';
import { LiveSimulation } from './simulation.js';

const FRAME_MS = 16;
/** Neighbours keep up with a drag at this pace, and are still seen to move. */
const MOST_STEPS_IN_A_FRAME = 4;
/** Positions whose spacing is further than this factor from ours are in another unit, such as degrees of latitude. */
const MOST_OFF_SCALE = 10;

/** Nodes at one point exert no force on each other and would move as one for ever, so all but the first are nudged. */
function partCoincident({ positions, pinned }: Problem): void {
  const random = seededRandom(1);
  const taken = new Set<string>();
  for (let at = 0; at < positions.length; at += 2) {
    const isShared = taken.size === taken.add(`${positions[at]} ${positions[at + 1]}`).size;
    if (!isShared || pinned[at >> 1]) continue;
    for (const axis of [0, 1]) positions[at + axis] += SPACING * (random() - 0.5);
  }
}

/** Gives the problem positions that the forces can start from: its own, as far as it has any. */
async function prepare({ problem, centre }: LiveInput, { signal, messages }: TaskContext): Promise<void> {
  const { positions, pinned } = problem;
  if (positions.every((coordinate, at) => coordinate === positions[at & 1])) {
    positions.forEach((_, at) => pinned[at >> 1] || (positions[at] = NaN));
  }
  const scale = SPACING / typicalSpacing(positions, 31);
  problem.positions = await solve(fixed, { problem, options: {} }, { signal, messages, update: () => undefined });
  if (!centre && Math.max(scale, 1 / scale) > MOST_OFF_SCALE && !pinned.includes(1)) {
    transform(moveToOrigin(problem.positions), scale);
  }
  partCoincident(problem);
}

/** Sends `LiveFrame`s, and resolves to the centre of gravity. */
export async function runLive(input: LiveInput, context: TaskContext<LiveAnswer>): Promise<[number, number]> {
  const { update, messages, signal } = context;
  await prepare(input, context as TaskContext);
  const { problem, settings, centre = centroid(problem.positions) } = input;
  const simulation = new LiveSimulation(problem, settings, centre);
  for (let isAnswered = true; ;) {
    const frameEnd = performance.now() + FRAME_MS;
    for (let step = 0; step < MOST_STEPS_IN_A_FRAME && !simulation.isStill && performance.now() < frameEnd; step++) {
      simulation.step();
    }
    if (isAnswered) update({ positions: simulation.positions(), isStill: simulation.isStill } satisfies LiveFrame);
    isAnswered = false;
    if (simulation.isStill) await messages.whenAny(signal);
    else await new Promise((resolve) => setTimeout(resolve, Math.max(0, frameEnd - performance.now())));
    throwIfAborted(signal);
    for (const answer of messages.takeAll()) {
      if (answer === 'sleep') return centre;
      if (answer !== 'continue') simulation.disturb(answer);
      isAnswered = true;
    }
  }
}
