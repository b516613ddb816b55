// The entry of the all-in-one script, which a page and its workers both run.
import { TASKS } from './entries/tasks.js';
import { serveTasks } from './worker/serve.js';
import { WORKER_NAME } from './worker/thread.js';

export * from './algorithms/index.js';
export * from './index.js';

// A user's own worker may import the script too, and its messages are not ours.
if ('importScripts' in globalThis && self.name === WORKER_NAME) serveTasks(TASKS);
