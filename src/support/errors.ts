// The package's one kind of error, its warnings, and the ways to make them from other failures.

/** Every failure of this package. `code` is stable; `message` names the cause, the place and the fix. */
export class GraphViewerError extends Error {
  override readonly name = 'GraphViewerError';
  /** What went wrong, such as `unknown-node`. It stays the same between releases, where the message may not. */
  readonly code: string;
  /** Facts a program can act on, such as a line number or the nodes of a cycle. */
  readonly details: Readonly<Record<string, unknown>>;

  constructor(code: string, message: string, options: { cause?: unknown; details?: Record<string, unknown> } = {}) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined);
    this.code = code;
    this.details = options.details ?? {};
  }
}

/** A problem that did not stop the work. Like problems are counted together. */
export interface Warning {
  /** What kind of problem it is, such as `missing-node`. */
  code: string;
  /** The problem, and what was done about it. */
  message: string;
  /** How often it came up. */
  count: number;
  /** The first few places or values. */
  examples: string[];
  /** The column or attribute at fault, where there is one. */
  column?: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What Chromium, Firefox and Safari say when an array, a Map or a text cannot grow. */
const OUT_OF_MEMORY =
  /allocation failed|allocation size overflow|maximum size exceeded|invalid string length|out of memory/i;

/** The error to report if `error` says that memory ran out. Otherwise undefined. */
export function asMemoryError(error: unknown, context: string): GraphViewerError | undefined {
  // Firefox throws bare text. A plain Error is somebody's own, and may be passing on a server's words.
  const isFromEngine = typeof error === 'string' || (error instanceof Error && error.name !== 'Error');
  if (!isFromEngine || !OUT_OF_MEMORY.test(messageOf(error))) return undefined;
  const message = `${context}: there is not enough memory for a graph of this size (${messageOf(error)}).`;
  return new GraphViewerError('out-of-memory', message, { cause: error });
}

/** Passes our own errors through, and wraps any other with `context` before its message. */
export function asGraphViewerError(error: unknown, code: string, context: string): GraphViewerError {
  if (error instanceof GraphViewerError) return error;
  return (
    asMemoryError(error, context) ?? new GraphViewerError(code, `${context}: ${messageOf(error)}`, { cause: error })
  );
}

export function abortError(signal?: AbortSignal): GraphViewerError {
  const reason: unknown = signal?.reason;
  if (reason instanceof GraphViewerError) return reason;
  return new GraphViewerError('aborted', 'The work was aborted.', { cause: reason });
}

export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw abortError(signal);
}

export function isAbort(error: unknown): boolean {
  return error instanceof GraphViewerError && error.code === 'aborted';
}
