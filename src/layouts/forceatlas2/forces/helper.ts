// A further worker that computes part of each step's forces. Arrays are moved to and fro, as most pages may not
// share memory.
import type { TaskContext } from '../../../worker/task.js';
import type { System } from '../system.js';
import { ForceKernel, type ForceLaw } from './force-kernel.js';

/** One step's work for a helper. It comes back filled in, and its arrays are used again. */
export interface Assignment {
  /** Given when they differ from the last step's. */
  load?: { system: System; law: ForceLaw };
  positions: Float64Array<ArrayBuffer>;
  angle: number;
  /** The places in the tree's order whose field it finds, and puts at the start of `field`. */
  from: number;
  to: number;
  field: Float64Array<ArrayBuffer>;
  /** Empty, unless the springs are its job. */
  pulls: Float64Array<ArrayBuffer>;
  /** How long it took. */
  milliseconds: number;
}

export const buffersOf = ({ positions, field, pulls }: Assignment): ArrayBuffer[] => [
  positions.buffer,
  field.buffer,
  pulls.buffer,
];

/** Says that it is ready, and then does assignments until it is sent any message. */
export async function help(port: MessagePort, { messages, signal }: TaskContext<unknown>): Promise<void> {
  const kernel = new ForceKernel();
  port.onmessage = ({ data: { load, ...work } }: MessageEvent<Assignment>) => {
    if (load) kernel.load(load.system, load.law);
    const start = performance.now();
    if (work.pulls.length > 0) {
      kernel.pull(work.positions);
      work.pulls.set(kernel.pulls);
    }
    if (work.to > work.from) {
      kernel.repel(work.positions, work.angle, work.from, work.to);
      work.field.set(kernel.field.subarray(3 * work.from, 3 * work.to));
    }
    port.postMessage({ ...work, milliseconds: performance.now() - start }, buffersOf(work));
  };
  // On the caller's thread, where a task has a signal, it would only be in the way.
  if (!signal) {
    port.postMessage('ready');
    await messages.whenAny();
  }
  port.close();
}
