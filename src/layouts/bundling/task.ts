// Edge bundling as a task for a worker.
import { defineTask } from '../../worker/task.js';

export const bundlingTask = defineTask('bundling', async () => (await import('./kernel-density.js')).bundleEdges);
