// Everything that a worker can be asked to do.
import { ALGORITHM_TASKS } from '../algorithms/tasks.js';
import { parseTask } from '../formats/parse-task.js';
import { bundlingTask } from '../layouts/bundling/task.js';
import { LAYOUT_TASKS } from '../layouts/catalogue.js';
import type { AnyTask } from '../worker/task.js';

export const TASKS: AnyTask[] = [parseTask, bundlingTask, ...LAYOUT_TASKS, ...ALGORITHM_TASKS];
