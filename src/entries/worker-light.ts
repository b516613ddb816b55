// The entry of dist/worker-light.js.
import { serveTasks } from '../worker/serve.js';
import { LIGHT_TASKS } from './light-tasks.js';

serveTasks(LIGHT_TASKS);
