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

/** Node's `worker_threads`, reached without an import that a bundler would try to resolve. */
export function nodeThreads(): NodeThreads | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => NodeThreads } };
  return process?.getBuiltinModule?.('node:worker_threads');
}
