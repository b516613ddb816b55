// The `websocket` source: a chunk for each message, for as long as the server goes on.
import * as z from 'zod/mini';
import { Builder } from '../../formats/builder.js';
import { parseJson } from '../../formats/json/parse.js';
import { quote } from '../../formats/warnings.js';
import { GraphViewerError } from '../../support/errors.js';
import { isRecord } from '../../support/objects.js';
import { parseOptions } from '../../support/options.js';
import type { GraphData } from '../data-source.js';
import { resolveUrl, showUrl } from '../fetch.js';
import { backoff, bodyOf, sleep, waitFor } from './connection.js';

/** The config of the source `websocket`. */
export interface WebSocketConfig {
  /** A `ws:` or `wss:` URL. One that is relative, or starts with `http`, is turned into one. */
  url: string | URL;
  /** As for `WebSocket`. */
  protocols?: string | string[];
  /** Sent each time the socket opens, such as a subscription. An object other than bytes is sent as JSON. */
  send?: string | object;
  /** Whether to connect again when the connection breaks, or the server restarts or is in trouble. True by default. */
  reconnect?: boolean;
  /** How many tries in a row may fail before the load does. 10 by default. */
  retries?: number;
  /** Milliseconds before the first of them. 500 by default. */
  retryDelay?: number;
}

/** How a connection closed, and what had come of it. */
interface Closing {
  code: number;
  reason: string;
  /** Undefined if it never opened. */
  openedAt: number | undefined;
  broughtData: boolean;
}

// Close codes, from section 7.4 of RFC 6455 and IANA's registry. Any other is a refusal, which a new try would meet again.
/** A normal close, and one that gives no code, which is what a plain `close()` sends. */
const ENDED = [1000, 1005];
/** Going away, broken without a close frame, and restarting. */
const INTERRUPTED = [1001, 1006, 1012];
/** An internal error, overload, and a bad gateway. */
const IN_TROUBLE = [1011, 1013, 1014];
const [BROKEN, INTERNAL_ERROR] = [1006, 1011];

/** With the usual delay they span about two and a half minutes, which outlasts a restart. */
const USUAL_RETRIES = 10;
/** An error in the server's code that comes three times running is there to stay. */
const RETRIES_AFTER_INTERNAL_ERROR = 2;
/** A connection that lasts this long has worked, however it ends. */
const MS_OF_A_SOUND_CONNECTION = 10_000;

function isChunk(message: unknown): message is GraphData {
  if (!isRecord(message)) return false;
  const parts = [message, message.update, message.remove].filter((part) => part !== undefined);
  const lists = parts
    .flatMap((part) => (isRecord(part) ? [part.nodes, part.edges, part.links] : [0]))
    .filter((list) => list != null);
  return lists.length > 0 && lists.every(Array.isArray);
}

/** One bad message should not end a stream. */
function chunkOf(data: string | ArrayBuffer): GraphData {
  const text = typeof data === 'string' ? data : new TextDecoder().decode(data);
  try {
    const message = parseJson(text, new Builder({}));
    if (isChunk(message)) return { ...message, warnings: undefined };
  } catch {
    // It is reported below, like JSON of the wrong shape.
  }
  const message = 'Messages that are not JSON with nodes, edges, update or remove were skipped.';
  return { warnings: [{ code: 'bad-message', message, count: 1, examples: [quote(text)] }] };
}

/** Yields one connection's messages, and returns how it closed. */
async function* listen(
  url: URL,
  { protocols, send }: WebSocketConfig,
  signal?: AbortSignal,
): AsyncGenerator<GraphData, Closing> {
  const socket = new WebSocket(url, protocols);
  const queue: (string | ArrayBuffer)[] = [];
  let openedAt: number | undefined;
  let broughtData = false;
  let closed: Pick<Closing, 'code' | 'reason'> | undefined;
  let wake = (): void => undefined;
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => {
    openedAt = performance.now();
    if (send !== undefined) socket.send(bodyOf(send) as string | Blob);
  };
  socket.onmessage = (event: MessageEvent<string | ArrayBuffer>) => (queue.push(event.data), wake());
  socket.onclose = ({ code, reason }) => ((closed = { code, reason }), wake());
  // Some runtimes report a refused connection by an error alone.
  socket.onerror = () => ((closed ??= { code: BROKEN, reason: '' }), wake());
  try {
    for (;;) {
      for (const data of queue.splice(0)) {
        const chunk = chunkOf(data);
        broughtData ||= !chunk.warnings;
        yield chunk;
      }
      if (queue.length > 0) continue;
      if (closed) return { ...closed, openedAt, broughtData };
      await waitFor((done) => void (wake = done), signal);
    }
  } finally {
    socket.close(ENDED[0]);
  }
}

/** Whether the count of failures starts afresh. That it opened is not enough: a server may accept only to close. */
function wasSound({ code, openedAt, broughtData }: Closing): boolean {
  if (broughtData && INTERRUPTED.includes(code)) return true;
  return openedAt !== undefined && performance.now() - openedAt > MS_OF_A_SOUND_CONNECTION;
}

function closeError(url: URL, { code, reason }: Closing, hasEverOpened: boolean): GraphViewerError {
  const isLost = code === BROKEN || !hasEverOpened;
  const what = isLost
    ? hasEverOpened
      ? 'Lost the connection'
      : 'Could not connect'
    : 'The server closed the connection';
  const message = `${what} to ${showUrl(url)} (close code ${code})${reason ? `: ${reason}` : '.'}`;
  return new GraphViewerError('network-error', message, { details: reason ? { code, reason } : { code } });
}

export async function* websocket(given: unknown, signal?: AbortSignal): AsyncGenerator<GraphData> {
  const amount = z.optional(z.number().check(z.minimum(0)));
  const schema = z.strictObject({
    url: z.union([z.string(), z.custom<URL>((value) => value instanceof URL)]),
    protocols: z.optional(z.union([z.string(), z.array(z.string())])),
    send: z.optional(z.custom<string | object>()),
    reconnect: z.optional(z.boolean()),
    retries: amount,
    retryDelay: amount,
  });
  const config = parseOptions(schema, given, 'Data source "websocket"');
  const { reconnect = true, retries, retryDelay = 500 } = config;
  const url = new URL(resolveUrl(config.url).href.replace(/^http/, 'ws'));
  // A socket's URL may have no fragment, not even an empty one.
  url.hash = '';
  if (typeof WebSocket === 'undefined') {
    throw new GraphViewerError(
      'unsupported',
      'This runtime has no WebSocket. In Node 20, pass --experimental-websocket.',
    );
  }
  let hasEverOpened = false;
  for (let failures = 0; ; failures++) {
    const closing = yield* listen(url, config, signal);
    const { code } = closing;
    if (ENDED.includes(code)) return;
    hasEverOpened ||= closing.openedAt !== undefined;
    if (wasSound(closing)) failures = 0;
    // An address that never answered is more likely wrong than down, so its error is not held back.
    const usualRetries = !hasEverOpened ? 0 : code === INTERNAL_ERROR ? RETRIES_AFTER_INTERNAL_ERROR : USUAL_RETRIES;
    const mayPass = INTERRUPTED.includes(code) || IN_TROUBLE.includes(code);
    if (!reconnect || !mayPass || failures >= (retries ?? usualRetries)) throw closeError(url, closing, hasEverOpened);
    await sleep(backoff(retryDelay, failures), signal);
  }
}
