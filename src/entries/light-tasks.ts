// What the light worker holds: the tasks that a first picture may need. Any other makes the page fetch the full worker.
import { lightAlgorithmTask } from '../algorithms/kernel-task.js';
import { fixedTask, forceAtlas2Task, forcesTask, settleTask } from '../layouts/tasks.js';
import type { AnyTask } from '../worker/task.js';

export const LIGHT_TASKS: AnyTask[] = [forceAtlas2Task, forcesTask, fixedTask, settleTask, lightAlgorithmTask];
