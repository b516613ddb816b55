// The little that is used of Node's threads, typed here so that the source needs none of Node's types.

export interface NodePort {
  on(type: 'message' | 'error' | 'exit', listener: (value: never) => void): void;
  postMessage(message: unknown, transfer?: Transferable[]): void;
}

export interface NodeWorker extends NodePort {
  ref(): void;
  unref(): void;
  terminate(): Promise<number>;
}

interface NodeThreads {
  Worker: new (url: URL | string, options: { execArgv: string[] }) => NodeWorker;
  parentPort: NodePort | null;
}

/** One of Node's own modules, reached without an import that a bundler would try to resolve. */
function builtIn<Module>(name: string): Module | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => Module } };
  return process?.getBuiltinModule?.(name);
}

export const nodeThreads = (): NodeThreads | undefined => builtIn('node:worker_threads');

/** Node 20 has no `navigator` to ask. */
export const nodeCoreCount = (): number | undefined =>
  builtIn<{ availableParallelism(): number }>('node:os')?.availableParallelism();
