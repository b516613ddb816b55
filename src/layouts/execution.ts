// The part of running a layout that stays on the calling thread, in one chunk that loads on first use.
import type { ReadableGraph } from '../model/readable-graph.js';
import { visiblePart } from '../model/visible-part.js';
import { throwIfAborted } from '../support/errors.js';
import { timeSlicer } from '../support/pause.js';
import { runTask } from '../worker/pool.js';
import type { LayoutBacklog } from './backlog.js';
import type { Choice } from './choice.js';
import type { LayoutJob } from './job.js';
import type { Layout, LayoutPositions } from './layout.js';
import { tieFinder } from './placement.js';
import { copyPositions, type PositionCopy } from './position-copy.js';
import { PackedPositions, PositionWriter } from './position-writer.js';
import { readProblem, type StyledGraph } from './read-problem.js';
import { fixedTask, settleTask } from './tasks.js';

export { workerFrames } from './worker-frames.js';

/** A stream's nodes settle in batches, as each costs a copy of all positions. */
const STREAM_BATCH_MS = 100;

function delay(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, signal.aborted ? 0 : milliseconds);
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
  });
}

const isFrames = (output: unknown): output is AsyncIterable<LayoutPositions> => Symbol.asyncIterator in Object(output);

/** Runs a layout and writes its frames, but not over a node that has been moved since `atStart`. */
export async function writeFrames(
  job: LayoutJob,
  graph: ReadableGraph,
  instance: Layout<unknown>,
  { layout, options }: Choice,
  atStart: PositionCopy,
): Promise<PositionWriter> {
  const writer = new PositionWriter(job.store, layout, atStart);
  const context = { signal: job.signal, progress: (fraction: number) => job.report(fraction) };
  const { visibleOnly, ...own } = options;
  const output = await (visibleOnly && !layout.readsView
    ? instance.run(visiblePart(graph, job.model), own, context)
    : instance.run(graph, options, context));
  // A generator that never waits must not starve the page, nor the call that would stop it.
  const breathe = timeSlicer();
  for await (const frame of isFrames(output) ? output : [output]) {
    await job.whenAllowed(() => {
      const packed = frame instanceof PackedPositions ? frame : undefined;
      if (job.anchor !== undefined) packed?.holdStill(job.anchor);
      writer.write(frame);
      const { isFolded, ...rest } = job.store.presentation;
      if (packed?.closesFolds)
        job.store.presentation = {
          layout: layout.type,
          layoutOptions: { [layout.type]: options },
          ...rest,
          isFolded: true,
        };
      else if (isFolded) job.store.presentation = rest;
    });
    await breathe();
  }
  return writer;
}

/** Lets the nodes that have only a rough place find a better one. No other node moves. */
export async function settleNewcomers(job: LayoutJob, backlog: LayoutBacklog, isStream: boolean): Promise<void> {
  if (isStream) await delay(STREAM_BATCH_MS, job.signal);
  throwIfAborted(job.signal);
  const { store } = job;
  const { nodes } = store;
  const slots = new Uint32Array(backlog.takeUnsettled());
  if (slots.length === 0) return;

  const serials = slots.map((slot) => nodes.serials[slot]);
  const tiesOf = tieFinder(store);
  const ties = Array.from(slots, (slot) => tiesOf(slot).filter((tie) => tie !== slot && nodes.isPlaced(tie)));
  const positions = nodes.positions.slice(0, 2 * nodes.length);
  for (let slot = 0; slot < nodes.length; slot++) if (!nodes.alive[slot]) positions[2 * slot] = NaN;
  const input = { positions, movers: slots, ties, spacing: backlog.spacing };
  const settled = await runTask(settleTask, input, { signal: job.signal });

  await job.whenAllowed(() => {
    serials.forEach((serial, index) => {
      const slot = nodes.slotOfSerial(serial);
      const hasStayed =
        nodes.positions[2 * slot] === positions[2 * slots[index]] && !nodes.states.holds('pinned', slot);
      if (hasStayed) backlog.settleAt(slot, settled[2 * index], settled[2 * index + 1]);
    });
  });
}

/** Lays out the nodes that have only a rough place around the others, which do not move. */
export async function fitInNewcomers(job: LayoutJob, backlog: LayoutBacklog, graph: StyledGraph): Promise<void> {
  throwIfAborted(job.signal);
  const [problem, snapshot] = readProblem(graph, 'fixed', {});
  const writer = new PositionWriter(job.store, { type: 'fixed' }, copyPositions(job.store));
  for (const slot of backlog.takeUnsettled()) {
    const node = snapshot.nodeIndices[slot];
    if (node >= 0) problem.positions.fill(NaN, 2 * node, 2 * node + 2);
  }
  const positions = await runTask(fixedTask, { problem, options: {} }, { signal: job.signal });
  await job.whenAllowed(() => writer.write(new PackedPositions(snapshot, positions)));
}
