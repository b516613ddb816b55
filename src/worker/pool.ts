// Runs tasks on a few workers that are kept for the next, or on the caller's thread where none can start.
import { abortError, asGraphViewerError, GraphViewerError, throwIfAborted } from '../support/errors.js';
import { nextTask } from '../support/pause.js';
import { hasLightWorker, launchThread } from './launch.js';
import { Mailbox } from './mailbox.js';
import { nodeCoreCount } from './node-threads.js';
import type { AnyTask, Task } from './task.js';
import type { Thread } from './thread.js';

export interface RunOptions<Message = never> {
  signal?: AbortSignal;
  onUpdate?: (value: never) => void;
  /** Parts of the input that the caller has no more use for, such as buffers, which are moved and not copied. */
  transfer?: Transferable[];
  /** What is put here reaches the running task. Such a task may wait for ever, so it does not count to `threadLimit`. */
  messages?: Mailbox<Message>;
}

const cores = globalThis.navigator?.hardwareConcurrency ?? nodeCoreCount() ?? 2;
/** How many tasks run at once; the rest wait their turn. Each worker has a heap of its own, so there are not many. */
export const threadLimit = Math.min(8, Math.max(2, cores));
/** How many helpers can run beside a task without taking its core. */
export const threadsToSpare = Math.min(cores, threadLimit) - 1;

const idle = new Set<Thread>();
const waiting = new Set<() => void>();
/** The starts of workers whose task was aborted meanwhile. */
const unclaimed = new Set<AbortController>();
let running = 0;
let lightTasks: readonly AnyTask[] = [];

/** Tells the pool which tasks the light worker can run. */
export function setLightTasks(tasks: readonly AnyTask[]): void {
  lightTasks = tasks;
}

function takeTurn(signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      waiting.delete(start);
      reject(abortError(signal));
    };
    const start = (): void => {
      waiting.delete(start);
      signal?.removeEventListener('abort', giveUp);
      running++;
      resolve();
    };
    if (running < threadLimit) return start();
    waiting.add(start);
    signal?.addEventListener('abort', giveUp, { once: true });
  });
}

function endTurn(): void {
  running--;
  waiting.values().next().value?.();
}

function retire(thread: Thread): void {
  idle.delete(thread);
  thread.stop();
}

function rest(thread: Thread): void {
  thread.onDeath = () => retire(thread);
  thread.setBusy(false);
  idle.add(thread);
  if (idle.size > threadLimit) retire([...idle].find(({ light }) => light) ?? thread);
}

/** An abort ends the wait and not the start, so that a run of quickly replaced tasks still comes by a worker. */
function startThread(light: boolean, signal: AbortSignal | undefined): Promise<Thread | undefined> {
  return new Promise((resolve, reject) => {
    const start = new AbortController();
    const giveUp = (): void => {
      if (unclaimed.size < threadLimit) unclaimed.add(start);
      else start.abort();
      reject(abortError(signal));
    };
    const hand = (thread?: Thread): void => {
      signal?.removeEventListener('abort', giveUp);
      unclaimed.delete(start);
      if (thread) thread.light = light;
      if (!signal?.aborted) resolve(thread);
      else if (thread) rest(thread);
    };
    signal?.addEventListener('abort', giveUp);
    launchThread(light, start.signal).then(hand, reject);
  });
}

function takeThread(name: string, signal: AbortSignal | undefined): Thread | Promise<Thread | undefined> {
  throwIfAborted(signal);
  const isLight = lightTasks.some((task) => task.name === name);
  const rested = [...idle].find(({ light }) => isLight || !light);
  return rested && idle.delete(rested) ? rested : startThread(isLight && hasLightWorker(), signal);
}

async function forward(messages: Mailbox<unknown>, thread: Thread, ended: AbortSignal): Promise<void> {
  while (!ended.aborted) {
    for (const value of messages.takeAll()) thread.send({ kind: 'message', value }, []);
    await messages.whenAny(ended);
  }
}

function runOn(
  thread: Thread,
  name: string,
  input: unknown,
  { signal, onUpdate, transfer = [], messages }: RunOptions<unknown>,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const ended = new AbortController();
    const end = (keepThread: boolean): void => {
      ended.abort();
      signal?.removeEventListener('abort', abort);
      thread.onReply = () => undefined;
      if (keepThread) rest(thread);
      else thread.stop();
    };
    // A busy worker hears no message, so stopping it is the only prompt way out.
    const abort = (): void => {
      end(false);
      reject(abortError(signal));
    };
    if (signal?.aborted) return abort();
    signal?.addEventListener('abort', abort);
    thread.onDeath = (cause) => {
      end(false);
      reject(new GraphViewerError('worker-failed', `The worker died during the ${name} task: ${cause}.`));
    };
    thread.onReply = (reply) => {
      if (reply.kind === 'update') return onUpdate?.(reply.value as never);
      end(true);
      if (reply.kind === 'error') reject(new GraphViewerError(reply.code, reply.message, { details: reply.details }));
      else if (reply.kind === 'result') resolve(reply.value);
    };
    thread.setBusy(true);
    try {
      thread.send({ kind: 'run', name, input }, transfer);
      if (messages) void forward(messages, thread, ended.signal);
    } catch (error) {
      end(true);
      reject(asGraphViewerError(error, 'invalid-options', `The ${name} task cannot be sent to a worker`));
    }
  });
}

async function runHere<Input, Output, Message>(
  task: Task<Input, Output, Message>,
  input: Input,
  { signal, onUpdate, transfer, messages = new Mailbox() }: RunOptions<Message>,
): Promise<Output> {
  // The copy is made first, as sending would: the task may write to its input.
  const copy = structuredClone(input, { transfer });
  const work = await task.load();
  await nextTask();
  const update = (value: unknown): void => {
    throwIfAborted(signal);
    onUpdate?.(value as never);
  };
  throwIfAborted(signal);
  const result = await work(copy, { update, messages, signal });
  throwIfAborted(signal);
  return result;
}

/** Runs a task in a worker or, where none can start, on this thread. The input is copied when the task starts. */
export async function runTask<Input, Output, Message = never>(
  task: Task<Input, Output, Message>,
  input: NoInfer<Input>,
  options: RunOptions<Message> = {},
): Promise<Output> {
  const { signal, messages } = options;
  throwIfAborted(signal);
  if (!messages) await takeTurn(signal);
  try {
    const thread = await takeThread(task.name, signal);
    return thread ? ((await runOn(thread, task.name, input, options)) as Output) : await runHere(task, input, options);
  } finally {
    if (!messages) endTurn();
  }
}

/** Frees the workers that have nothing to do, also those that are still starting. Later tasks start new ones. */
export function stopIdleWorkers(): void {
  for (const thread of idle) retire(thread);
  for (const start of unclaimed) start.abort();
  unclaimed.clear();
}
