// Finds a way to start a worker that the page's origin and policies allow.
import { abortError, messageOf, throwIfAborted } from '../support/errors.js';
import { ownScript } from '../support/own-script.js';
import { loadEmbeddedScript } from './embedded-script.js';
import { withOwnUrl } from './extras.js';
import { startBrowserThread, startNodeThread, WORKER_NAME, type Thread } from './thread.js';

/** The all-in-one script is its own worker. */
const script = ownScript;

/** A script that loads but is not our worker never answers. */
const LONGEST_START_MILLISECONDS = 30_000;

interface Way {
  key: string;
  start(): Thread | Promise<Thread>;
}

let chosenUrl: string | undefined;
let hasWarned = false;
/** Why each way failed. It is not tried again. */
const failures = new Map<string, string>();

/** Sets where workers load their script from, for pages whose policy rules out the usual ways. */
export function setWorkerSource(url: string | undefined): void {
  if (url !== chosenUrl) failures.clear();
  chosenUrl = url;
}

/** Whether a worker that is started for light tasks can run only those. */
export const hasLightWorker = (): boolean => !script && !chosenUrl;

function ownUrl(light: boolean): string | undefined {
  // The script knows its own address, and a bundle that is no ES module has none.
  if (script || !import.meta.url) return script?.url;
  return (light ? new URL('./worker-light.js', import.meta.url) : new URL('./worker.js', import.meta.url)).href;
}

const blobUrls = new Map<string, string>();

function fromBlob(key: string, text: () => string | Promise<string>): Way {
  const start = async (): Promise<Thread> => {
    const url = blobUrls.get(key) ?? URL.createObjectURL(new Blob([await text()], { type: 'text/javascript' }));
    blobUrls.set(key, url);
    return startBrowserThread(url);
  };
  return { key: `a blob of ${key}`, start };
}

function fromDataUrl(key: string, text: () => Promise<string>): Way {
  return { key, start: async () => startNodeThread(`data:text/javascript,${encodeURIComponent(await text())}`) };
}

/** A blob's worker inherits the page's Trusted Types rules. */
const importing = (url: string): string =>
  `{const u=${JSON.stringify(url)};importScripts(self.trustedTypes?.createPolicy('${WORKER_NAME}',{createScriptURL:()=>u}).createScriptURL(u)??u)}`;

function resolved(url: string): URL | undefined {
  try {
    return new URL(url, (globalThis as { document?: Document }).document?.baseURI ?? location.href);
  } catch {
    failures.set(url, 'it is not a URL');
    return undefined;
  }
}

/** A worker's script must share the page's origin; a blob does, and may import a script from anywhere. */
function waysToStart(light: boolean): Way[] {
  const inNode = typeof Worker === 'undefined' || typeof location === 'undefined';
  const ways: Way[] = [];
  // Rollup loses sight of a thread that comes out of `map`, and then drops the arguments of its listeners.
  for (const url of [chosenUrl, ownUrl(light)]) {
    if (url && inNode) ways.push({ key: url, start: () => startNodeThread(url) });
    const address = url && !inNode && resolved(url);
    if (!address) continue;
    const { href, origin, protocol } = address;
    const isOwnOrigin = origin === location.origin && protocol !== 'file:';
    if (isOwnOrigin) ways.push({ key: href, start: () => startBrowserThread(href) });
    else if (url !== script?.url) ways.push(fromBlob(href, () => importing(href)));
  }
  if (script && !inNode) ways.push(fromBlob('the script', () => withOwnUrl(script.text())));
  // Some bundlers, such as esbuild, do not copy the files that `ownUrl` names.
  if (loadEmbeddedScript) ways.push((inNode ? fromDataUrl : fromBlob)('the bundled script', loadEmbeddedScript));
  return ways;
}

function whenReady(thread: Thread, signal: AbortSignal): Promise<Thread> {
  return new Promise((resolve, reject) => {
    const settle = (error?: Error): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      if (!error) return resolve(thread);
      thread.stop();
      reject(error);
    };
    const abort = (): void => settle(abortError(signal));
    const timer = setTimeout(() => thread.onDeath('it did not answer'), LONGEST_START_MILLISECONDS);
    signal.addEventListener('abort', abort);
    thread.onReply = () => settle();
    thread.onDeath = (cause) => settle(new Error(cause));
    if (signal.aborted) abort();
  });
}

function warnOnce(): void {
  if (hasWarned) return;
  hasWarned = true;
  const causes = [...failures].map(([key, cause]) => `${key}: ${cause}`).join('; ') || 'there is no script for it';
  console.warn(
    `graph-viewer: no worker could start (${causes}), so parsing, layouts and algorithms run on the main thread and ` +
      'may freeze it. Serve dist/worker.js from your own origin and name it in worker-src or setWorkerSource().',
  );
}

/** Resolves to undefined where no worker can start. */
export async function launchThread(light: boolean, signal: AbortSignal): Promise<Thread | undefined> {
  // Only the build makes a worker's script.
  if (import.meta.url?.endsWith('.ts')) return undefined;
  for (const way of waysToStart(light)) {
    if (failures.has(way.key)) continue;
    try {
      return await whenReady(await way.start(), signal);
    } catch (error) {
      throwIfAborted(signal);
      failures.set(way.key, messageOf(error));
    }
  }
  warnOnce();
  return undefined;
}
