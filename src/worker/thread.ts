// One interface over a browser's workers and Node's threads.
import { messageOf } from '../support/errors.js';
import { nodeThreads } from './node-threads.js';
import type { TaskReply, TaskRequest } from './protocol.js';

/** A worker, in a browser or in Node. */
export interface Thread {
  onReply: (reply: TaskReply) => void;
  onDeath: (cause: string) => void;
  send(request: TaskRequest, transfer: Transferable[]): void;
  /** An idle thread must not keep a Node process alive. */
  setBusy(busy: boolean): void;
  stop(): void;
  /** It can run only the tasks given to `setLightTasks`. */
  light?: boolean;
}

/** Of our workers, and of the Trusted Types policy that starts them. */
export const WORKER_NAME = 'graph-viewer';

interface TrustedTypes {
  createPolicy(name: string, rules: { createScriptURL(url: string): string }): { createScriptURL(url: string): string };
}

let policy: { createScriptURL(url: string): string } | undefined;

export function trustedUrl(url: string): string {
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  policy ??= trustedTypes?.createPolicy(WORKER_NAME, { createScriptURL: (text) => text });
  return policy?.createScriptURL(url) ?? url;
}

// Rollup drops the arguments of calls to a handler whose first value it sees take none. It cannot see into this one.
const ignore: (value: unknown) => void = Boolean;

export function startBrowserThread(url: string): Thread {
  const worker = new Worker(trustedUrl(url), { name: WORKER_NAME });
  const thread: Thread = {
    onReply: ignore,
    onDeath: ignore,
    send: (request, transfer) => worker.postMessage(request, transfer),
    setBusy: ignore,
    stop: () => worker.terminate(),
  };
  worker.onmessage = (event: MessageEvent<TaskReply>) => thread.onReply(event.data);
  worker.onmessageerror = () => thread.onDeath('its reply could not be read');
  worker.onerror = (event) => {
    event.preventDefault();
    thread.onDeath(event.message || 'its script did not load');
  };
  return thread;
}

export function startNodeThread(url: string): Thread {
  const threads = nodeThreads();
  if (!threads) throw new Error('this runtime has no workers');
  const worker = new threads.Worker(/^(file|data):/.test(url) ? new URL(url) : url, { execArgv: [] });
  const thread: Thread = {
    onReply: ignore,
    onDeath: ignore,
    send: (request, transfer) => worker.postMessage(request, transfer),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
  worker.on('message', (reply: TaskReply) => thread.onReply(reply));
  worker.on('error', (error: unknown) => thread.onDeath(messageOf(error)));
  worker.on('exit', (status: number) => thread.onDeath(`it exited with status ${status}`));
  return thread;
}
