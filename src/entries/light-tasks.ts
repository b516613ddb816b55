// What the light worker holds: the tasks that a first picture may need. Any other makes the page fetch the full worker.
import { commonAlgorithmsTask } from '../algorithms/algorithm-task.js';
import { forceAtlas2Task, settleTask } from '../layouts/tasks.js';
import type { AnyTask } from '../worker/task.js';

export const LIGHT_TASKS: AnyTask[] = [forceAtlas2Task, settleTask, commonAlgorithmsTask];
