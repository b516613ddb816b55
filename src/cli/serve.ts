// Serves the explorer and the named files on loopback, and nothing else, and tells its pages when a file changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watchFile } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { GraphViewerError, messageOf } from '../support/errors.js';
import type { Command } from './command.js';
import { bytesOf, type Input } from './inputs.js';
import { servedPage } from './served-page.js';
import { say } from './terminal.js';

/** Polling also sees a file that an editor replaces, and one on a network drive. */
const POLL_MS = 200;
/** Longer than a poll, so that a file that is still being written is not read. */
const QUIET_MS = 300;

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
};

type Route = [type: string, content: () => Promise<Buffer> | string];

function onChange(inputs: Input[], listener: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  for (const input of inputs) {
    if (!('path' in input)) continue;
    watchFile(input.path, { interval: POLL_MS }, (stats) => {
      clearTimeout(timer);
      if (stats.isFile()) timer = setTimeout(listener, QUIET_MS);
    });
  }
}

function openBrowser(url: string): void {
  const openers: Record<string, string[]> = { darwin: ['open'], win32: ['rundll32', 'url.dll,FileProtocolHandler'] };
  const [program, ...args] = process.env.BROWSER ? [process.env.BROWSER] : (openers[process.platform] ?? ['xdg-open']);
  const child = spawn(program, [...args, url], { stdio: 'ignore', detached: true });
  child.on('error', () => say('No browser could be opened. Go to the address yourself.')).unref();
}

export async function serve(inputs: Input[], command: Command): Promise<void> {
  // By the time, so that a page that outlives this server loads afresh from the next.
  let version = Date.now();
  const listeners = new Set<ServerResponse>();
  const paths = inputs.map(
    ({ name }, position) => `/files/${position}/${encodeURIComponent(name).replaceAll("'", '%27')}`,
  );
  const title = inputs.map(({ name }) => name).join(', ') || 'graph-viewer';
  const routes = new Map<string, Route>([
    ['/', ['text/html; charset=utf-8', () => servedPage(title, paths, version, command)]],
  ]);
  for (const name of ['graph-viewer.min.js', 'graph-viewer-extras.min.js'])
    routes.set(`/${name}`, ['text/javascript', () => readFile(new URL(`../${name}`, import.meta.url))]);
  inputs.forEach((input, position) => routes.set(paths[position], ['application/octet-stream', () => bytesOf(input)]));

  async function answer({ method, url = '', headers }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const start = (status: number, type = 'text/plain'): ServerResponse =>
      response.writeHead(status, { ...HEADERS, 'content-type': type });
    // Another site can point a name of its own at this address, but cannot send this header.
    if (!/^(localhost|127\.0\.0\.1)(:\d+)?$/i.test(headers.host ?? ''))
      return start(403).end('Use the address that was printed.');
    if (method !== 'GET' && method !== 'HEAD') return start(405).end('Method not allowed');
    const [path] = url.split('?');
    if (path === '/changes') {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return start(200, 'text/event-stream').write(`data: ${version}\n\n`);
    }
    const [type, content] = routes.get(path) ?? [];
    if (!content) return start(404).end('Not found');
    try {
      const body = await content();
      return start(200, type).end(body);
    } catch (error) {
      return start(404).end(messageOf(error));
    }
  }

  const server = createServer((request, response) => void answer(request, response)).listen(command.port, '127.0.0.1');
  await once(server, 'listening').catch((error: NodeJS.ErrnoException) => {
    const reason = error.code === 'EADDRINUSE' ? 'it is in use' : error.message;
    throw new GraphViewerError('port-error', `Cannot serve on port ${command.port}: ${reason}.`);
  });
  onChange(inputs, () => {
    version = Date.now();
    for (const response of listeners) response.write(`data: ${version}\n\n`);
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  console.log(url);
  say(`Serving ${title}. Press Ctrl+C to stop.`);
  if (command.open) openBrowser(url);
}
