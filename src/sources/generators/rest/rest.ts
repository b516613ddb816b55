// The `rest` source: JSON from an HTTP API, page by page.
import * as z from 'zod/mini';
import { Builder, type Piece } from '../../../formats/builder.js';
import { readJsonValue } from '../../../formats/json/json-value.js';
import { parseJson } from '../../../formats/json/parse.js';
import type { ReadOptions } from '../../../formats/options.js';
import { toChunks } from '../../../formats/to-chunks.js';
import { quote } from '../../../formats/warnings.js';
import { GraphViewerError, throwIfAborted } from '../../../support/errors.js';
import { isRecord } from '../../../support/objects.js';
import { parseOptions } from '../../../support/options.js';
import type { GraphData } from '../../data-source.js';
import { resolveUrl, showUrl } from '../../fetch.js';
import { readOptionsShape } from '../../load-options.js';
import { isBlankLastPage, nextPage, withParam, type PagingConfig } from './paging.js';
import { request, type RequestConfig } from './request.js';

/** The config of the source `rest`. */
export interface RestConfig
  extends
    RequestConfig,
    PagingConfig,
    Pick<ReadOptions, 'directed' | `${'nodes' | 'edges' | 'id' | 'source' | 'target'}Path`> {
  /** Stops after this many pages. */
  maxPages?: number;
}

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

function parseReply(text: string, url: URL, config: RestConfig): unknown {
  const builder = Object.assign(new Builder(config), { file: showUrl(url), line: 1 });
  if (/^\s*</.test(text)) throw builder.error('the reply is an HTML page or XML, not JSON.', 'html-page');
  return parseJson(text, builder);
}

/** GraphQL and JSON:API list what went wrong beside whatever data they have. */
function errorsIn(reply: unknown): string[] {
  const errors: unknown[] = isRecord(reply) && Array.isArray(reply.errors) ? reply.errors : [];
  return errors.map((error) =>
    quote(isRecord(error) ? (error.message ?? error.detail ?? error.title ?? JSON.stringify(error)) : error),
  );
}

async function readReply(reply: unknown, url: URL, config: RestConfig, signal?: AbortSignal): Promise<Piece> {
  const builder = Object.assign(new Builder(config, signal), { file: showUrl(url) });
  const errors = errorsIn(reply);
  if (errors.length === 0) return builder.finish(await readJsonValue(reply, builder));
  for (const error of errors)
    builder.warnings.add('server-errors', 'The reply lists errors, so the graph may be incomplete.', error);
  try {
    return builder.finish(await readJsonValue({ ...(reply as object), errors: undefined }, builder));
  } catch (error) {
    throwIfAborted(signal);
    throw new GraphViewerError('server-errors', `${showUrl(url)} answered with an error: ${errors[0]}`, {
      cause: error,
    });
  }
}

export async function* rest(given: unknown, signal?: AbortSignal): AsyncGenerator<GraphData> {
  const config = readConfig(given);
  const { pageParam, maxPages = Infinity } = config;
  const seen = new Set<string>();
  const addressOf = ({ href }: URL): string => href.split('#')[0];
  let url = resolveUrl(config.url);
  let previous: string | undefined;
  if (pageParam && !url.searchParams.has(pageParam)) url = withParam(url, pageParam, 1);
  for (let pages = 0; pages < maxPages && !seen.has(addressOf(url)); pages++) {
    const { text, response } = await request(url, config, signal);
    // A redirect may lead back to a page that has been read, as from one past the last to the last.
    if (response.status === 204 || response.status === 205 || seen.has(response.url)) return;
    seen.add(addressOf(url)).add(response.url);
    const reply = parseReply(text, url, config);
    if (pages > 0 && isBlankLastPage(reply)) return;
    const piece = await readReply(reply, url, config, signal);
    const isEmpty = piece.store.nodes.count === 0;
    // A server that ignores the parameter would go on for ever. Pages that a filter has emptied are alike by right.
    if (text === previous && (pageParam ?? !isEmpty)) return;
    previous = text;
    for (const chunk of toChunks(piece)) yield { ...chunk, progress: undefined };
    const next = nextPage({ url, response, reply, isEmpty }, config);
    if (next === 'unknown' && pages + 1 < maxPages) {
      const message =
        'The server has more pages, which were not read. Say how to get them with "nextPath", "cursorParam" or "pageParam".';
      yield { warnings: [{ code: 'unread-pages', message, count: 1, examples: [showUrl(url)] }] };
    }
    if (typeof next === 'string') return;
    url = next;
  }
}
