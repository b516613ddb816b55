// What the sources that talk to a server share: waiting, backing off, and encoding what they send.
import { throwIfAborted } from '../../support/errors.js';

/** A server that is back should not have to wait long for its clients. */
const LONGEST_BACKOFF_MS = 30_000;
/** A timer that is set for longer fires at once. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What is sent for a value: itself if it is text or bytes or a form, and otherwise its JSON. */
export function bodyOf(value: string | object): string | object {
  const isReady = [Blob, ArrayBuffer, URLSearchParams, FormData].some((kind) => value instanceof kind);
  return typeof value === 'string' || isReady || ArrayBuffer.isView(value) ? value : JSON.stringify(value);
}

/** Waits until `listen` calls back, or rejects on abort. `listen` may return a function that stops listening. */
export async function waitFor(listen: (done: () => void) => (() => void) | void, signal?: AbortSignal): Promise<void> {
  throwIfAborted(signal);
  let done = (): void => undefined;
  const finished = new Promise<void>((resolve) => (done = resolve));
  const stop = listen(done);
  signal?.addEventListener('abort', done);
  await finished;
  signal?.removeEventListener('abort', done);
  stop?.();
  throwIfAborted(signal);
}

export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return waitFor((done) => {
    const timer = setTimeout(done, milliseconds);
    return () => clearTimeout(timer);
  }, signal);
}

/** The wait doubles with each failure in a row. Up to a quarter more, at random, keeps clients from returning as one. */
export const backoff = (first: number, failures: number): number =>
  Math.min(LONGEST_BACKOFF_MS, first * 2 ** failures) * (1 + Math.random() / 4);
