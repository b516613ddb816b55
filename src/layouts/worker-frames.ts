// The calling thread's side of a built-in layout.
import { nextTask } from '../support/pause.js';
import { runTask } from '../worker/pool.js';
import type { BuiltInLayout } from './catalogue.js';
import type { LayoutContext, LayoutOptions } from './layout.js';
import { PackedPositions } from './position-writer.js';
import type { Update } from './problem.js';
import { readProblem, type StyledGraph } from './read-problem.js';

/** Runs a built-in layout in a worker. A reader that falls behind, or is paused, skips to the newest frame. */
export async function* workerFrames(
  graph: StyledGraph,
  { type, task }: BuiltInLayout,
  options: LayoutOptions,
  { signal, progress }: LayoutContext,
): AsyncGenerator<PackedPositions> {
  if (graph.nodeCount === 0) return;
  const [problem, snapshot] = readProblem(graph, type, options);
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
  const result = runTask(task, { problem, options }, { signal, onUpdate });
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
  yield new PackedPositions(snapshot, await result);
}
