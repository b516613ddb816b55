// Fetches so that a request's own headers, which may hold a key, never follow a redirect to another origin. `fetch` by
// itself drops only `Authorization` there.
import { GraphViewerError } from '../../../support/errors.js';
import { showUrl } from '../../fetch.js';

// These three are those of "HTTP-redirect fetch" in the Fetch standard.
const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
const BODY_HEADERS = ['content-encoding', 'content-language', 'content-location', 'content-type'];

/** They describe the request, and say nothing of who sends it. */
const HARMLESS_HEADERS = ['accept', 'accept-language', ...BODY_HEADERS];

export type Init = Omit<RequestInit, 'headers'> & { method: string; headers: Headers };

export const harmlessPart = (headers: Headers): Headers =>
  new Headers([...headers].filter(([name]) => HARMLESS_HEADERS.includes(name)));

const badRedirect = (url: URL, problem: string): GraphViewerError =>
  new GraphViewerError('bad-redirect', `Could not fetch ${showUrl(url)}. ${problem}`);

/** A link or a redirect must not lead from the web to a `file:` or a `data:` URL. Undefined for those, and for no URL. */
export function webUrl(reference: string, base: string | URL): URL | undefined {
  try {
    const url = new URL(reference, base);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

function afterRedirect(init: Init, status: number, leavesOrigin: boolean): Init {
  const headers = leavesOrigin ? harmlessPart(init.headers) : new Headers(init.headers);
  const becomesGet = status === 303 ? init.method !== 'HEAD' : status <= 302 && init.method === 'POST';
  if (!becomesGet) return { ...init, headers };
  for (const name of BODY_HEADERS) headers.delete(name);
  return { ...init, headers, method: 'GET', body: undefined };
}

/** Follows each redirect by hand. A browser shows no redirect's target, so there the first is refused. */
async function fetchStepByStep(first: URL, firstInit: Init): Promise<Response> {
  let url = first;
  let init = firstInit;
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const response = await fetch(url, { ...init, redirect: 'manual' });
    if (response.type === 'opaqueredirect') throw hiddenRedirect(url);
    const location = REDIRECTS.includes(response.status) ? response.headers.get('location') : null;
    if (location === null) return response;
    await response.body?.cancel();
    const next = webUrl(location, url);
    if (!next) throw badRedirect(url, 'It redirects to something that is not an HTTP URL.');
    init = afterRedirect(init, response.status, next.origin !== url.origin);
    url = next;
  }
  throw badRedirect(first, `It redirects more than ${MOST_REDIRECTS} times.`);
}

const hiddenRedirect = (url: URL): GraphViewerError =>
  badRedirect(url, 'It redirects, perhaps to another origin, which must not get the headers. Give the final URL.');

/** `mayRepeat` allows a second request, to learn why the first failed. */
export async function fetchKeepingHeadersHome(url: URL, init: Init, mayRepeat: boolean): Promise<Response> {
  if ([...init.headers].every(([name]) => HARMLESS_HEADERS.includes(name))) return fetch(url, init);
  if (url.origin !== (globalThis as { origin?: string }).origin) return fetchStepByStep(url, init);
  try {
    // In this mode the browser follows the redirects that stay on the page's origin, and fails on any other.
    return await fetch(url, { ...init, mode: 'same-origin' });
  } catch (error) {
    if (!mayRepeat) throw error;
    return fetchStepByStep(url, init);
  }
}
