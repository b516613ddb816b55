// The built-ins' work, as tasks for a worker.
import { kernelTask, lightAlgorithmTask } from './kernel-task.js';

export const algorithmTask = kernelTask('algorithm', () => import('./generated/kernels.js'));

export const ALGORITHM_TASKS = [lightAlgorithmTask, algorithmTask];
