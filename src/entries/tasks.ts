// Everything that a worker can be asked to do.
import { ALGORITHM_TASKS } from '../algorithms/tasks.js';
import { parseTask } from '../formats/parse-task.js';
import { LAYOUT_TASKS } from '../layouts/catalogue.js';
import type { AnyTask } from '../worker/task.js';

export const TASKS: AnyTask[] = [parseTask, ...LAYOUT_TASKS, ...ALGORITHM_TASKS];
