// The worker's side of the protocol.
import { asGraphViewerError, GraphViewerError } from '../support/errors.js';
import { Mailbox } from './mailbox.js';
import { nodeThreads } from './node-threads.js';
import { buffersIn, type TaskReply, type TaskRequest } from './protocol.js';
import type { AnyTask, TaskContext } from './task.js';

/** Answers requests for `tasks`, one at a time, from inside a worker. */
export function serveTasks(tasks: readonly AnyTask[]): void {
  const nodePort = nodeThreads()?.parentPort;
  const send = (reply: TaskReply, transfer: ArrayBuffer[] = []): void =>
    nodePort ? nodePort.postMessage(reply, transfer) : postMessage(reply, { transfer });
  let messages = new Mailbox<unknown>();

  async function run(name: string, input: unknown): Promise<void> {
    messages = new Mailbox();
    const context: TaskContext<unknown> = { messages, update: (value) => send({ kind: 'update', value }) };
    try {
      const task = tasks.find((task) => task.name === name);
      if (!task) {
        const fix = 'Its script must come from the same release as the page.';
        throw new GraphViewerError('worker-failed', `The worker has no ${name} task. ${fix}`);
      }
      const value = await (await task.load())(input as never, context as never);
      send({ kind: 'result', value }, [...buffersIn(value)]);
    } catch (error) {
      const { code, message, details } = asGraphViewerError(error, 'worker-failed', `The ${name} task failed`);
      send({ kind: 'error', code, message, details });
    }
  }

  function hear(request: TaskRequest): void {
    if (request.kind === 'run') void run(request.name, request.input);
    else messages.put(request.value);
  }

  if (nodePort) nodePort.on('message', hear);
  else addEventListener('message', (event: MessageEvent<TaskRequest>) => hear(event.data));
  send({ kind: 'ready' });
}
