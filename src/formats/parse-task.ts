// The task by which the pool has files read in a worker.
import { defineTask } from '../worker/task.js';

export const parseTask = defineTask('parse', async () => (await import('./parse.js')).parse);
