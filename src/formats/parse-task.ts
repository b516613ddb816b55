import { defineTask } from '../worker/task.js';

export const parseTask = defineTask('parse', async () => (await import('./parse.js')).parse);
