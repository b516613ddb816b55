import { defineTask, type Task } from '../worker/task.js';
import type { KernelInput } from './pack.js';
import { runKernel, type Kernel, type Outcome } from './shared/net.js';

export interface AlgorithmRequest extends KernelInput {
  type: string;
  family: string;
}

export type AlgorithmTask = Task<AlgorithmRequest, Outcome>;

export function kernelsTask(name: string, load: () => Promise<Record<string, Kernel>>): AlgorithmTask {
  return defineTask(`${name} algorithm`, async () => {
    const kernels = await load();
    // A kernel is exported under its type, in camel case.
    const nameOf = (type: string): string => type.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    return (request, { update }) => runKernel(kernels[nameOf(request.type)], request, update);
  });
}

export const commonAlgorithmsTask = kernelsTask('common', () => import('./kernels/common.js'));
