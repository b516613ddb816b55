// Runs one task with further workers to help it. They talk over ports of their own, so the caller's thread is left out.
import { asGraphViewerError } from '../support/errors.js';
import { Mailbox } from './mailbox.js';
import { runTask, type RunOptions } from './pool.js';
import type { Task } from './task.js';

/** It is given one end of a channel to the main task, and must end when it is sent a message. */
export type HelperTask = Task<MessagePort, void, unknown>;

/**
 * As `runTask`, with a port to each of `count` helpers in the input. The task must not count on them: one may start
 * late, or never. A helper that fails takes the task with it, which might otherwise wait for ever.
 */
export async function runWithHelpers<Input, Output>(
  task: Task<Input & { helpers?: MessagePort[] }, Output>,
  input: NoInfer<Input>,
  helper: HelperTask,
  count: number,
  { signal, transfer = [], ...options }: RunOptions = {},
): Promise<Output> {
  const team = new AbortController();
  const abort = (): void => team.abort(signal?.reason);
  if (signal?.aborted) abort();
  signal?.addEventListener('abort', abort);
  const members = Array.from({ length: count }, () => {
    const [{ port1, port2 }, messages] = [new MessageChannel(), new Mailbox<unknown>()];
    runTask(helper, port2, { signal: team.signal, messages, transfer: [port2] }).catch((error: unknown) =>
      team.abort(asGraphViewerError(error, 'worker-failed', `The ${helper.name} task failed`)),
    );
    return { port: port1, messages };
  });
  const helpers = members.map(({ port }) => port);
  try {
    return await runTask(
      task,
      { ...input, helpers },
      { ...options, signal: team.signal, transfer: [...transfer, ...helpers] },
    );
  } finally {
    signal?.removeEventListener('abort', abort);
    for (const { messages } of members) messages.put('end');
  }
}
