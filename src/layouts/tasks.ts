// The layouts' work as tasks for a worker. Those of the default layout stand here, apart from the catalogue, so that
// the light worker can take them and nothing else.
import { defineTask, type Task } from '../worker/task.js';
import type { Solution, Solver, SolverInput } from './problem.js';

export type LayoutTask<Options> = Task<SolverInput<Options>, Solution>;

/** The task that runs a solver to its end, sending progress and drafts on the way. */
export function solverTask<Options>(type: string, load: () => Promise<Solver<Options>>): LayoutTask<Options> {
  return defineTask(`${type} layout`, async () => {
    const [{ solve }, solver] = await Promise.all([import('./solve.js'), load()]);
    return (input, context) => solve(solver, input, context);
  });
}

export const forceAtlas2Task = solverTask(
  'forceatlas2',
  async () => (await import('./forceatlas2/index.js')).forceAtlas2,
);

export const forcesTask = defineTask('forces', async () => (await import('./forceatlas2/forces/helper.js')).help);

export const fixedTask = solverTask('fixed', async () => (await import('./fixed.js')).fixed);

export const settleTask = defineTask('settle', async () => (await import('./settle.js')).settle);
