// Downloads a file within the limit on its size, and names the cause when that fails.
import { checkLimit, type ReadOptions } from '../formats/options.js';
import { asMemoryError, GraphViewerError, messageOf, throwIfAborted } from '../support/errors.js';
import { timeSlicer } from '../support/pause.js';

/** Copied in about a millisecond. */
const BYTES_PER_BLOB = 1 << 21;
/** A larger body is left to the browser to collect, at the price of hearing no progress. */
const MOST_BYTES_STREAMED = 1 << 23;

interface NodeFiles {
  readFile(url: URL): Promise<Uint8Array>;
}

/** Against the page's base, if there is a page. */
export function resolveUrl(address: string | URL): URL {
  const page = globalThis as { document?: { baseURI: string }; location?: { href: string } };
  try {
    return new URL(address, page.document?.baseURI ?? page.location?.href);
  } catch {
    const fix = 'Give a whole URL (file: for a file on disk), or pass text as a Blob or as { content }.';
    throw new GraphViewerError('invalid-url', `${JSON.stringify(String(address).slice(0, 80))} is not a URL. ${fix}`);
  }
}

export const configError = (source: string, problem: string): GraphViewerError =>
  new GraphViewerError('invalid-options', `Data source "${source}": ${problem}`);

/** The headers for a source's request. It refuses what `fetch` would, whose own messages quote the secret at fault. */
export function checkedHeaders(source: string, url: URL, given: Record<string, string> = {}): Headers {
  if (url.username || url.password)
    throw configError(source, 'a URL cannot hold a user name or a password. Send them in "headers".');
  const headers = new Headers();
  for (const [name, value] of Object.entries(given)) {
    try {
      headers.append(name, value);
    } catch {
      throw configError(source, `the header ${JSON.stringify(name)} has a character that HTTP does not allow.`);
    }
  }
  return headers;
}

/** For messages: a query or a user name may hold a secret. */
export function showUrl(url: URL): string {
  return url.protocol === 'data:' ? 'the data: URL' : `${url.protocol}//${url.host}${url.pathname}`;
}

export function networkError(url: URL, error: unknown): GraphViewerError {
  const page = (globalThis as { location?: { origin: string; protocol: string } }).location;
  let cause = `${messageOf((error as Error).cause ?? error)}.`;
  if (page && url.protocol === 'file:') cause = 'A page may not read files by URL. Serve the folder over HTTP.';
  else if (page && url.origin !== page.origin) {
    cause =
      'The server cannot be reached, or the cross-origin request was blocked (CORS: the server must send Access-Control-Allow-Origin).';
  }
  return new GraphViewerError('network-error', `Could not fetch ${showUrl(url)}. ${cause}`, { cause: error });
}

export function httpError(url: URL, { status, statusText }: Response): GraphViewerError {
  const answer = `${status} ${statusText}`.trim();
  return new GraphViewerError('http-error', `Could not fetch ${showUrl(url)}. The server answered ${answer}.`, {
    details: { status },
  });
}

export interface DownloadContext {
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** Collects a body, giving up as soon as it passes the limit on size. */
export async function readBody(
  url: URL,
  response: Response,
  options: ReadOptions,
  context: DownloadContext,
): Promise<Blob> {
  const expected = Number(response.headers.get('content-length'));
  // Streaming a large body through script holds a page up for over 100 ms at a time. Its stated length bounds it.
  const isLarge = expected > MOST_BYTES_STREAMED && !response.headers.has('content-encoding');
  const reader = isLarge ? undefined : response.body?.getReader();
  const blobs: Blob[] = [];
  const held: Uint8Array<ArrayBuffer>[] = [];
  const pause = timeSlicer(10);
  let received = 0;
  try {
    checkLimit(options, 'bytes', expected, showUrl(url));
    if (isLarge) return await response.blob();
    for (let next; reader && !(next = await reader.read()).done;) {
      checkLimit(options, 'bytes', (received += next.value.length), showUrl(url));
      held.push(next.value);
      // Copying into a blob as the bytes come spares the page one long task at the end.
      if (received > (blobs.length + 1) * BYTES_PER_BLOB) blobs.push(new Blob(held.splice(0)));
      if (expected > 0) context.onProgress?.(Math.min(1, received / expected));
      // Bytes that have already arrived are read without a turn of the event loop.
      await pause();
    }
  } catch (error) {
    (reader ?? response.body)?.cancel().catch(() => undefined);
    throwIfAborted(context.signal);
    if (error instanceof GraphViewerError) throw error;
    const message = `${showUrl(url)} is truncated: the connection broke before its end.`;
    throw asMemoryError(error, showUrl(url)) ?? new GraphViewerError('truncated-file', message, { cause: error });
  }
  return new Blob([...blobs, ...held]);
}

export async function download(url: URL, options: ReadOptions, context: DownloadContext): Promise<Blob | Uint8Array> {
  const { process } = globalThis as { process?: { getBuiltinModule?: (name: string) => NodeFiles } };
  const files = url.protocol === 'file:' ? process?.getBuiltinModule?.('node:fs/promises') : undefined;
  const failed = (error: unknown): never => {
    throwIfAborted(context.signal);
    throw asMemoryError(error, showUrl(url)) ?? networkError(url, error);
  };
  if (files) return files.readFile(url).catch(failed);
  const response = await fetch(url, { signal: context.signal }).catch(failed);
  if (response.ok) return readBody(url, response, options, context);
  response.body?.cancel().catch(() => undefined);
  throw httpError(url, response);
}
