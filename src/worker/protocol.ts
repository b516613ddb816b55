// The messages between the pool and a worker.

export type TaskRequest = { kind: 'run'; name: string; input: unknown } | { kind: 'message'; value: unknown };

export type TaskReply =
  | { kind: 'ready' }
  | { kind: 'update'; value: unknown }
  | { kind: 'result'; value: unknown }
  | { kind: 'error'; code: string; message: string; details: Record<string, unknown> };

/** The buffers of the typed arrays near the top of `value`. */
export function buffersIn(value: unknown, depth = 4, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) found.add(value.buffer);
  } else if (depth > 0 && typeof value === 'object' && value !== null) {
    const inner: unknown[] = Array.isArray(value) ? value.slice(0, 16) : Object.values(value);
    for (const entry of inner) buffersIn(entry, depth - 1, found);
  }
  return found;
}
