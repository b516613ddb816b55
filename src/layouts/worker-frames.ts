// The calling thread's side of a built-in layout.
import { nextTask } from '../support/pause.js';
import { threadsToSpare } from '../worker/pool.js';
import { buffersIn } from '../worker/protocol.js';
import { runWithHelpers } from '../worker/team.js';
import type { BuiltInLayout } from './catalogue.js';
import { helpersFor } from './forceatlas2/forces/team-size.js';
import type { LayoutContext, LayoutOptions } from './layout.js';
import { PackedPositions } from './position-writer.js';
import type { Update } from './problem.js';
import { closesFolds, readProblem, type StyledGraph } from './read-problem.js';
import { forceAtlas2Task, forcesTask } from './tasks.js';

/** Runs a built-in layout in a worker. A reader that falls behind, or is paused, skips to the newest frame. */
export async function* workerFrames(
  graph: StyledGraph,
  { type, task }: BuiltInLayout,
  options: LayoutOptions,
  { signal, progress }: LayoutContext,
): AsyncGenerator<PackedPositions> {
  if (graph.nodeCount === 0) return;
  const [problem, snapshot] = readProblem(graph, type, options);
  const isFolded = closesFolds(graph, type);
  // Reading a large graph and sending it are each enough for one task.
  if (problem.nodeCount > 10_000) await nextTask();
  let newest: Float64Array | undefined;
  let wake: (() => void) | undefined;
  let hasEnded = false;
  const onUpdate = ({ fraction, positions }: Update): void => {
    progress(fraction);
    newest = positions ?? newest;
    wake?.();
  };
  const helpers =
    task.name === forceAtlas2Task.name ? Math.min(threadsToSpare, helpersFor(problem.nodeCount, problem.edgeCount)) : 0;
  const transfer = [...buffersIn([problem.weights, problem.positions])];
  const result = runWithHelpers(task, { problem, options }, forcesTask, helpers, { signal, onUpdate, transfer });
  const end = (): void => {
    hasEnded = true;
    wake?.();
  };
  result.then(end, end);

  while (!hasEnded) {
    const frame = newest;
    newest = undefined;
    if (frame) yield new PackedPositions(snapshot, frame);
    else await new Promise<void>((resolve) => (wake = resolve));
  }
  yield new PackedPositions(snapshot, await result, isFolded);
}
