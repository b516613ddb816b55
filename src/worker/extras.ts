// Loads the second file of the all-in-one script, which has the readers and sources that few pages use. The modules
// need none of this: there, each is a chunk like any other.
import { GraphViewerError } from '../support/errors.js';
import { ownScript } from '../support/own-script.js';
import { trustedUrl } from './thread.js';

const FILE = 'graph-viewer-extras.min.js';
/** Where a worker that starts from the script's text finds the script's address. */
const URL_KEY = 'GRAPH_VIEWER_URL';

const scope = globalThis as {
  document?: Document;
  location?: Location;
  importScripts?: (url: string) => void;
  [URL_KEY]?: string;
};
/** Only while the script is running does its element show. */
const nonce = ownScript && scope.document?.currentScript?.nonce;

export const withOwnUrl = (text: string): string =>
  `self.${URL_KEY}=${JSON.stringify(ownScript?.url ?? scope.document?.baseURI)};${text}`;

async function run(url: string): Promise<void> {
  const page = scope.document;
  if (!page) return scope.importScripts?.(trustedUrl(url));
  const element = Object.assign(page.createElement('script'), { src: trustedUrl(url), nonce });
  await new Promise((resolve) => {
    element.onload = element.onerror = resolve;
    page.head.append(element);
  });
  element.remove();
}

/** Runs an import of one of the extras. `users` completes "… need", as in "Parquet files". */
export async function loadExtras<Module>(users: string, load: () => Promise<Module>): Promise<Module> {
  if (!ownScript || ownScript.hasExtras()) return load();
  const base = ownScript.url ?? scope[URL_KEY] ?? scope.document?.baseURI ?? scope.location?.href;
  let cause: unknown;
  try {
    await run(new URL(FILE, base).href);
  } catch (error) {
    cause = error;
  }
  if (ownScript.hasExtras()) return load();
  const message = `${users} need ${FILE}, which did not load. Put it beside graph-viewer.min.js, from the same build.`;
  throw new GraphViewerError('missing-script', message, { cause });
}
