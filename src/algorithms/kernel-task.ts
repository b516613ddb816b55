// Makes a worker's task of a table of kernels.
import { defineTask, type Task } from '../worker/task.js';
import { runKernel, type Kernel, type KernelInput, type KernelResult } from './shared/kernel.js';

export interface KernelRequest extends KernelInput {
  type: string;
}

export type KernelTask = Task<KernelRequest, KernelResult>;

export function kernelTask(name: string, load: () => Promise<{ KERNELS: Record<string, Kernel> }>): KernelTask {
  return defineTask(name, async () => {
    const { KERNELS } = await load();
    return (request, { update }) => runKernel(KERNELS[request.type], request, update);
  });
}

/** For the definitions that are marked `light`. It stands apart from the other task, which the light worker lacks. */
export const lightAlgorithmTask = kernelTask('light algorithm', () => import('./generated/light-kernels.js'));
