// Drives a solver inside its task.
import { throwIfAborted } from '../support/errors.js';
import { timeSlicer } from '../support/pause.js';
import type { TaskContext } from '../worker/task.js';
import type { Solution, Solver, SolverInput, Update } from './problem.js';

/** Runs `solver` to its end, and sends an `Update` now and then. */
export async function solve<Options, Result extends Solution>(
  solver: Solver<Options, Result>,
  { problem, options, helpers }: SolverInput<Options>,
  { update, signal }: TaskContext,
): Promise<Result | Float64Array> {
  if (problem.nodeCount === 0) return problem.positions;
  const steps = solver(problem, options, helpers);
  if (!('next' in steps)) return steps;

  // Every frame costs the page a complete redraw, so a large graph gets few.
  const frameMs = Math.min(5000, 150 + (problem.nodeCount + problem.edgeCount) / 200);
  const breathe = timeSlicer();
  let lastReport = performance.now();
  let nextFrame = lastReport + Math.min(frameMs, 300);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (step.value.wait) {
      await step.value.wait;
      continue;
    }
    const now = performance.now();
    if (now - lastReport > 100) {
      const positions = now >= nextFrame ? step.value.draft?.() : undefined;
      update({ fraction: step.value.fraction, positions } satisfies Update);
      lastReport = performance.now();
      if (positions) nextFrame = lastReport + frameMs;
    }
    // Only a task on the caller's thread has a signal, and only there does anything wait for it to yield.
    if (signal) await breathe();
    throwIfAborted(signal);
  }
}
