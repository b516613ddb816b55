// The live layout's work, as a task for a worker.
import { defineTask } from '../../worker/task.js';

export const liveTask = defineTask('forceatlas2-live layout', async () => (await import('./work.js')).runLive);
