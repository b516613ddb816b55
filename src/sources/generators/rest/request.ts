// One request of the `rest` source, with its timeout and its retries.
import type { ReadOptions } from '../../../formats/options.js';
import { GraphViewerError, throwIfAborted } from '../../../support/errors.js';
import { checkedHeaders, configError, httpError, networkError, readBody, resolveUrl, showUrl } from '../../fetch.js';
import { backoff, bodyOf, LONGEST_TIMER_MS, sleep } from '../connection.js';
import { fetchKeepingHeadersHome, harmlessPart, type Init } from './redirects.js';

export interface RequestConfig extends Pick<ReadOptions, 'limits'> {
  /** The first page. */
  url: string | URL;
  /** Sent only to the origin of `url`, whatever links and redirects say. */
  headers?: Record<string, string>;
  /** GET by default, or POST with a body. */
  method?: string;
  /** An object is sent as JSON, unless `fetch` knows it. With a body, the method is POST by default. */
  body?: string | object;
  /** Whether cookies go with the request, as for `fetch`. */
  credentials?: 'omit' | 'same-origin' | 'include';
  /** Milliseconds for each request, its body included. 30,000 by default. */
  timeout?: number;
  /** Further tries after a network fault, a timeout, or a status of 408, 429 or 5xx. 3 by default. */
  retries?: number;
  /** Milliseconds before the first retry, unless the server sends `Retry-After`. 500 by default. */
  retryDelay?: number;
}

/** Nobody watches a progress bar for longer, so a longer wait is reported as the failure that it is. */
const LONGEST_RETRY_AFTER_MS = 300_000;

/** In milliseconds. The header holds seconds or a date (RFC 9110, section 10.2.3). */
function retryAfter(response: Response | undefined): number | undefined {
  const header = response?.headers.get('retry-after');
  if (!header) return undefined;
  // Each form of date is in GMT, though the oldest does not say so.
  const date = Date.parse(header.endsWith('GMT') ? header : `${header} GMT`);
  const delay = /^[\d.]+$/.test(header) ? 1000 * Number(header) : date - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

/** Refuses what `fetch` would, which is no use trying again. */
function initFor(url: URL, config: RequestConfig): Init {
  const given = checkedHeaders('rest', url, config.headers);
  // A reply may link anywhere.
  const headers = url.origin === resolveUrl(config.url).origin ? given : harmlessPart(given);
  const body = config.body == null ? undefined : (bodyOf(config.body) as BodyInit);
  if (body !== undefined && body !== config.body && !headers.has('content-type'))
    headers.set('content-type', 'application/json');
  const method = (config.method ?? (body === undefined ? 'GET' : 'POST')).toUpperCase();
  if (body !== undefined && (method === 'GET' || method === 'HEAD'))
    throw configError('rest', `a ${method} request cannot have a body.`);
  return { method, headers, body, credentials: config.credentials };
}

function mayPass({ code, details }: GraphViewerError): boolean {
  if (code === 'http-error') return /^(408|429|5..)$/.test(String(details.status));
  return code !== 'limit-exceeded' && code !== 'bad-redirect';
}

/** Resolves to a successful reply, with its body read. */
export async function request(
  url: URL,
  config: RequestConfig,
  signal?: AbortSignal,
): Promise<{ text: string; response: Response }> {
  const { timeout = 30_000, retries = 3, retryDelay = 500 } = config;
  const init = initFor(url, config);
  for (let failures = 0; ; failures++) {
    const attempt = new AbortController();
    const abort = (): void => attempt.abort();
    const timer = timeout > 0 ? setTimeout(abort, Math.min(timeout, LONGEST_TIMER_MS)) : undefined;
    signal?.addEventListener('abort', abort);
    let response: Response | undefined;
    let error: GraphViewerError;
    try {
      throwIfAborted(signal);
      const mayRepeat = init.method === 'GET' || failures < retries;
      response = await fetchKeepingHeadersHome(url, { ...init, signal: attempt.signal }, mayRepeat);
      if (response.ok) return { text: await (await readBody(url, response, config, {})).text(), response };
      await response.body?.cancel();
      error = httpError(url, response);
    } catch (thrown) {
      throwIfAborted(signal);
      if (attempt.signal.aborted)
        error = new GraphViewerError('timeout', `${showUrl(url)} did not answer within ${timeout} ms.`);
      else error = thrown instanceof GraphViewerError ? thrown : networkError(url, thrown);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
    const delay = retryAfter(response) ?? backoff(retryDelay, failures);
    if (!mayPass(error) || failures >= retries || delay > LONGEST_RETRY_AFTER_MS) throw error;
    await sleep(delay, signal);
  }
}
