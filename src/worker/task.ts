// What a task is. Tasks are defined beside their work and gathered by the workers' entries, so the pool knows none.
import type { Mailbox } from './mailbox.js';

export interface TaskContext<Message = never> {
  /** Sends an interim value, such as progress or a layout's positions, to the caller's `onUpdate`. */
  update: (value: unknown) => void;
  /** What the caller sends while the task runs. A worker hears it only when the task yields to the event loop. */
  messages: Mailbox<Message>;
  /** Only where the task runs on the caller's thread. A worker is stopped from outside. */
  signal?: AbortSignal;
}

/** Input, updates and output must survive structured cloning. Typed arrays in the output are moved, not copied. */
export type Work<Input, Output, Message = never> = (
  input: Input,
  context: TaskContext<Message>,
) => Output | Promise<Output>;

export interface Task<Input, Output, Message = never> {
  /** How a worker finds it, so unique. Errors call it "the <name> task". */
  name: string;
  /** Imports the work, which the caller's thread then fetches only if no worker can start. */
  load: () => Promise<Work<Input, Output, Message>>;
}

/** A task of any input, output and messages. */
export interface AnyTask {
  name: string;
  load: () => Promise<(input: never, context: never) => unknown>;
}

/** Names a piece of work, so that `runTask` can ask a worker for it. It must also be listed in entries/tasks.ts. */
export function defineTask<Input, Output, Message = never>(
  name: string,
  load: () => Promise<Work<Input, Output, Message>>,
): Task<Input, Output, Message> {
  return { name, load };
}
