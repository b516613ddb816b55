// The entry of dist/worker.js.
import { serveTasks } from '../worker/serve.js';
import { TASKS } from './tasks.js';

serveTasks(TASKS);
