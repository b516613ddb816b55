// The calling thread's side of the live layout: it passes frames on, and answers each with what others have moved.
import type { Snapshot } from '../../model/network.js';
import { Mailbox } from '../../worker/mailbox.js';
import { runTask } from '../../worker/pool.js';
import { refuseAbove } from '../limits.js';
import { PackedPositions } from '../position-writer.js';
import { readProblem, type StyledGraph } from '../read-problem.js';
import type { Disturbance, LiveAnswer, LiveFrame, LiveInput, LiveSettings } from './protocol.js';
import { liveTask } from './task.js';

/** At this size a step takes about a second, and nothing follows a drag any more. */
const MOST_NODES = 50_000;

/** Compares the store with the frame just written and with what the worker was last told, which it brings up to date. */
function findDisturbance(snapshot: Snapshot, frame: Float64Array, told: Disturbance): Disturbance | undefined {
  const { positions, states } = snapshot.store.nodes;
  const moved = new Float64Array(frame.length).fill(NaN);
  let isDisturbed = false;
  for (const [node, slot] of snapshot.currentSlots('node').entries()) {
    if (slot < 0) continue;
    const [x, y, pinned] = [positions[2 * slot], positions[2 * slot + 1], Number(states.holds('pinned', slot))];
    const isAt = (places: Float64Array): boolean => places[2 * node] === x && places[2 * node + 1] === y;
    if (pinned !== told.pinned[node] || !(isAt(frame) || isAt(told.moved) || Number.isNaN(x))) {
      moved.set([x, y], 2 * node);
      isDisturbed = true;
    }
    [told.moved[2 * node], told.moved[2 * node + 1], told.pinned[node]] = [x, y, pinned];
  }
  return isDisturbed ? { moved, pinned: told.pinned } : undefined;
}

/** Yields frames until the graph is still, and returns the `centre` to wake with. */
export async function* liveFrames(
  graph: StyledGraph,
  settings: LiveSettings,
  centre: LiveInput['centre'],
  signal: AbortSignal,
): AsyncGenerator<PackedPositions, LiveInput['centre']> {
  const [problem, snapshot] = readProblem(graph, 'forceatlas2-live', { ...settings });
  refuseAbove('forceatlas2-live', problem.nodeCount, MOST_NODES, 'nodes', 'Use "forceatlas2".');
  if (problem.nodeCount === 0) return centre;
  const { nodes, edges } = snapshot.store;
  const outline = (): string => [nodes.count, nodes.nextSerial, edges.count, edges.nextSerial].join();
  const outlineAtStart = outline();
  const told = { moved: problem.positions.slice(), pinned: problem.pinned.slice() };
  const messages = new Mailbox<LiveAnswer>();
  const frames = new Mailbox<LiveFrame | undefined>();
  const onUpdate = (frame?: LiveFrame): void => frames.put(frame);
  const result = runTask(liveTask, { problem, settings, centre }, { signal, messages, onUpdate });
  result.then(
    () => onUpdate(),
    () => onUpdate(),
  );

  for (;;) {
    await frames.whenAny();
    for (const frame of frames.takeAll()) {
      if (!frame) return result;
      yield new PackedPositions(snapshot, frame.positions);
      // The runner wakes the layout again for nodes and edges that came or went. Only the first run sees itself out.
      const isOutdated = centre && outline() !== outlineAtStart;
      const disturbance = findDisturbance(snapshot, frame.positions, told);
      messages.put(isOutdated ? 'sleep' : (disturbance ?? (frame.isStill ? 'sleep' : 'continue')));
    }
  }
}
