import * as z from 'zod/mini';
import { Builder } from '../../formats/builder.js';
import { parseJson } from '../../formats/json/parse.js';
import { readJsonValue } from '../../formats/json/json-value.js';
import type { ReadOptions } from '../../formats/options.js';
import { GraphViewerError, throwIfAborted } from '../../support/errors.js';
import { searchFor } from '../../support/jmespath/search.js';
import { isRecord } from '../../support/objects.js';
import { parseOptions } from '../../support/options.js';
import type { GraphData } from '../data-source.js';
import { httpError, networkError, readBody, resolveUrl, showUrl } from '../fetch.js';
import { readOptionsShape } from '../load-options.js';
import { toChunks } from '../../formats/to-chunks.js';
import { backoff, sleep } from './wait.js';

export interface RestConfig extends Pick<
  ReadOptions,
  'directed' | 'limits' | `${'nodes' | 'edges' | 'id' | 'source' | 'target'}Path`
> {
  url: string | URL;
  /** Sent only to the origin of `url`. */
  headers?: Record<string, string>;
  method?: string;
  /** An object is sent as JSON. With a body, the method is POST by default. */
  body?: string | object;
  credentials?: 'omit' | 'same-origin' | 'include';
  /** Milliseconds for each request, its body included. 30,000 by default. */
  timeout?: number;
  /** Further tries after a network fault, a timeout, or a status of 408, 429 or 5xx. 3 by default. */
  retries?: number;
  /** Milliseconds before the first retry, unless the server sends `Retry-After`. 500 by default. */
  retryDelay?: number;
  /** JMESPath for the next page's URL in a reply or, with `cursorParam`, for the cursor. */
  nextPath?: string;
  /** The query parameter that takes the cursor. */
  cursorParam?: string;
  /** The query parameter that counts pages, from its value in `url` or else from 1. */
  pageParam?: string;
  maxPages?: number;
}

const LONGEST_RETRY_AFTER_MS = 300_000;
const NEXT_LINK = /<([^>]*)>[^,<]*\brel="?[^",]*\bnext\b/i;

function readConfig(config: unknown): RestConfig {
  const text = z.optional(z.string());
  const amount = z.optional(z.number().check(z.minimum(0)));
  const { directed, limits, nodesPath, edgesPath, idPath, sourcePath, targetPath } = readOptionsShape();
  const schema = z.strictObject({
    ...{ directed, limits, nodesPath, edgesPath, idPath, sourcePath, targetPath },
    url: z.union([z.string(), z.custom<URL>((value) => value instanceof URL)]),
    headers: z.optional(z.record(z.string(), z.string())),
    body: z.optional(z.custom<string | object>()),
    credentials: z.optional(z.enum(['omit', 'same-origin', 'include'])),
    ...{ method: text, nextPath: text, cursorParam: text, pageParam: text },
    ...{ timeout: amount, retries: amount, retryDelay: amount, maxPages: amount },
  });
  return parseOptions(schema, config, 'Data source "rest"');
}

/** In milliseconds. The header holds seconds or a date. */
function retryAfter(response: Response | undefined): number | undefined {
  const header = response?.headers.get('retry-after');
  const delay = !header ? NaN : /^[\d.]+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now();
  return Number.isNaN(delay) ? undefined : Math.max(0, delay);
}

async function request(
  url: URL,
  config: RestConfig,
  signal?: AbortSignal,
): Promise<{ text: string; response: Response }> {
  const { body, credentials, timeout = 30_000, retries = 3, retryDelay = 500 } = config;
  // A reply may link anywhere, and the headers may hold a secret.
  const headers = new Headers(url.origin === resolveUrl(config.url).origin ? config.headers : {});
  if (typeof body === 'object' && !headers.has('content-type')) headers.set('content-type', 'application/json');
  const method = config.method ?? (body === undefined ? 'GET' : 'POST');
  const init = { method, headers, credentials, body: typeof body === 'object' ? JSON.stringify(body) : body };

  for (let failures = 0; ; failures++) {
    const attempt = new AbortController();
    const abort = (): void => attempt.abort();
    const timer = timeout > 0 ? setTimeout(abort, timeout) : undefined;
    signal?.addEventListener('abort', abort);
    let response: Response | undefined;
    let error: GraphViewerError;
    try {
      throwIfAborted(signal);
      response = await fetch(url, { ...init, signal: attempt.signal });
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
    const mayPass =
      error.code === 'http-error' ? /^(408|429|5..)$/.test(String(response?.status)) : error.code !== 'limit-exceeded';
    const delay = retryAfter(response) ?? backoff(retryDelay, failures);
    if (!mayPass || failures >= retries || delay > LONGEST_RETRY_AFTER_MS) throw error;
    await sleep(delay, signal);
  }
}

function withParam(url: URL, name: string, value: string | number): URL {
  const changed = new URL(url);
  changed.searchParams.set(name, String(value));
  return changed;
}

function nextPage(
  url: URL,
  reply: unknown,
  response: Response,
  { nextPath, cursorParam, pageParam }: RestConfig,
): URL | undefined {
  const fields = isRecord(reply) ? reply : {};
  if ([fields.hasNextPage, fields.hasMore, fields.has_more].includes(false)) return undefined;
  if (pageParam) return withParam(url, pageParam, Number(url.searchParams.get(pageParam)) + 1);
  const link = NEXT_LINK.exec(response.headers.get('link') ?? '')?.[1];
  const next: unknown = nextPath ? searchFor(nextPath, 'nextPath')(reply) : (link ?? fields.next);
  if (cursorParam && (typeof next === 'number' || (typeof next === 'string' && next)))
    return withParam(url, cursorParam, next);
  return typeof next === 'string' && next ? new URL(next, response.url) : undefined;
}

export async function* rest(given: unknown, signal?: AbortSignal): AsyncGenerator<GraphData> {
  const config = readConfig(given);
  const { pageParam, maxPages = Infinity } = config;
  const seen = new Set<string>();
  let url: URL | undefined = resolveUrl(config.url);
  let previous: string | undefined;
  if (pageParam && !url.searchParams.has(pageParam)) url = withParam(url, pageParam, 1);
  while (url && seen.size < maxPages && !seen.has(url.href)) {
    seen.add(url.href);
    const { text, response } = await request(url, config, signal);
    // A server that ignores the page parameter would go on for ever.
    if (response.status === 204 || text === previous) return;
    previous = text;
    const builder = Object.assign(new Builder(config, signal), { file: showUrl(url), line: 1 });
    if (/^\s*</.test(text)) throw builder.error('the reply is an HTML page or XML, not JSON.', 'html-page');
    const reply = parseJson(text, builder);
    builder.line = 0;
    const piece = builder.finish(await readJsonValue(reply, builder));
    if (pageParam && piece.store.nodes.count === 0) return;
    for (const chunk of toChunks(piece)) yield { ...chunk, progress: undefined };
    url = nextPage(url, reply, response, config);
  }
}
