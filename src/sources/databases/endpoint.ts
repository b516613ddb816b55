// Sends a query to the server that a config names, and to no other.
import { GraphViewerError, messageOf, abortError } from '../../support/errors.js';
import { checkedHeaders, networkError, readBody, resolveUrl, showUrl } from '../fetch.js';
import { LONGEST_TIMER_MS } from '../generators/connection.js';
import type { CommonOptions } from './connection.js';

/** Enough for a server's own message, without its stack trace. */
const LONGEST_MESSAGE = 400;

export function databaseError(
  complaint: string,
  details: Record<string, unknown> = {},
  cause?: unknown,
): GraphViewerError {
  const message = complaint.replace(/\s+/g, ' ').trim().slice(0, LONGEST_MESSAGE);
  return new GraphViewerError('database-error', `The database reported an error: ${message}`, { details, cause });
}

/** Runs a query with a signal that also aborts when its time is up. It rejects then, even if the query goes on. */
export async function inTime<Result>(
  timeout: number,
  signal: AbortSignal | undefined,
  query: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (signal?.aborted) throw abortError(signal);
  const own = new AbortController();
  const abort = (): void => own.abort(abortError(signal));
  const giveUp = (): void =>
    own.abort(new GraphViewerError('timeout', `The database did not answer within ${timeout} ms.`));
  const timer = timeout > 0 ? setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER_MS)) : undefined;
  signal?.addEventListener('abort', abort);
  try {
    return await new Promise<Result>((resolve, reject) => {
      own.signal.addEventListener('abort', () => reject(abortError(own.signal)));
      query(own.signal).then(resolve, reject);
    });
  } catch (error) {
    throw error instanceof GraphViewerError ? error : databaseError(messageOf(error), {}, error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
  }
}

export interface Answer {
  text: string;
  response: Response;
}

export class Endpoint {
  readonly url: URL;
  readonly #headers: Headers;
  readonly #options: CommonOptions;

  constructor(source: string, url: string | URL, options: CommonOptions, headers: Record<string, string> = {}) {
    this.url = resolveUrl(url);
    this.#options = options;
    this.#headers = checkedHeaders(source, this.url, headers);
    checkedHeaders(source, this.url, options.headers).forEach((value, name) => this.#headers.set(name, value));
  }

  /** Resolves to any answer but a redirect, which could take the headers and the query to another server. */
  post(body: string | URLSearchParams, signal: AbortSignal | undefined, accept?: string): Promise<Answer> {
    const { url } = this;
    const { timeout, credentials, limits } = this.#options;
    const headers = new Headers(this.#headers);
    if (accept) headers.set('accept', accept);
    return inTime(timeout, signal, async (ownSignal) => {
      const init = { method: 'POST', headers, body, credentials, redirect: 'manual', signal: ownSignal } as const;
      const response = await fetch(url, init).catch((error: unknown) => Promise.reject(networkError(url, error)));
      if (response.type === 'opaqueredirect' || (response.status >= 300 && response.status < 400)) {
        await response.body?.cancel();
        throw new GraphViewerError(
          'bad-redirect',
          `${showUrl(url)} redirects, which is not followed. Give the final URL.`,
        );
      }
      return { text: await (await readBody(url, response, { limits }, {})).text(), response };
    });
  }
}

/** The error for an answer that is not what was asked for. A failure in mid-stream leaves its message at the end. */
export function refusal({ text, response }: Answer): GraphViewerError {
  const { ok, status, statusText } = response;
  const plain = /^\s*<(!doctype|html)/i.test(text) ? text.replace(/<(script|style)[^]*?<\/\1>|<[^<>]*>/gi, ' ') : text;
  const said = ok
    ? `its answer is incomplete or no result. It ends: ${plain.slice(-300)}`
    : `${status} ${statusText}. ${plain}`;
  return databaseError(said, { status });
}
