// Finds the page that follows a reply of the `rest` source.
import { searchFor } from '../../../support/jmespath/search.js';
import { isRecord } from '../../../support/objects.js';
import { parseLinks } from './link-header.js';
import { webUrl } from './redirects.js';

export interface PagingConfig {
  /** JMESPath for the next page's URL in a reply or, with `cursorParam`, for the cursor. */
  nextPath?: string;
  /** The query parameter that takes the cursor. */
  cursorParam?: string;
  /** The query parameter that counts pages, from its value in `url` or else from 1. */
  pageParam?: string;
}

export interface Page {
  /** What was asked for, before any redirect. */
  url: URL;
  response: Response;
  reply: unknown;
  isEmpty: boolean;
}

/** Where replies keep their paging: at the top, or in one of these, as JSON:API, HAL and Relay do. */
const SECTIONS = ['links', '_links', 'meta', 'paging', 'pagination', 'pageInfo'];
const NEXT_KEYS = ['next', '@odata.nextLink'];
const MORE_KEYS = ['hasNextPage', 'hasMore', 'has_more'];
const OTHER_PAGES = ['first', 'prev', 'previous', 'last'];

/** The first value under any of the keys. Null is a value: it says that there is no more. */
function findField(reply: unknown, keys: readonly string[]): unknown {
  if (!isRecord(reply)) return undefined;
  const places = [reply, ...SECTIONS.map((name) => reply[name])].filter(isRecord);
  return places.flatMap((place) => keys.map((key) => place[key])).find((value) => value !== undefined);
}

/** The next page by the `Link` header. Null if it tells of other pages only, and undefined if of none. */
function findLink({ headers, url }: Response): string | null | undefined {
  const links = parseLinks(headers.get('link') ?? '').filter(
    ({ anchor }) => anchor === undefined || webUrl(anchor, url)?.href === url,
  );
  const next = links.find(({ relations }) => relations.includes('next'));
  if (next) return next.target;
  return links.some(({ relations }) => relations.some((name) => OTHER_PAGES.includes(name))) ? null : undefined;
}

export function withParam(url: URL, name: string, value: string | number): URL {
  const changed = new URL(url);
  changed.searchParams.set(name, String(value));
  return changed;
}

const isNothing = (value: unknown): boolean => value === null || value === false || value === '';

/** `unknown` where the reply says that there is more, but not in a way that the config can follow. */
export function nextPage(page: Page, { nextPath, cursorParam, pageParam }: PagingConfig): URL | 'end' | 'unknown' {
  const { url, response, reply } = page;
  const hasMore = findField(reply, MORE_KEYS);
  if (hasMore === false) return 'end';
  const link = nextPath ? undefined : findLink(response);
  const field: unknown = nextPath ? searchFor(nextPath, 'nextPath')(reply) : findField(reply, NEXT_KEYS);
  const promisesMore = hasMore === true || typeof link === 'string' || !(field === undefined || isNothing(field));

  if (pageParam) {
    if (!promisesMore && (page.isEmpty || link === null || isNothing(field))) return 'end';
    const number = Number(url.searchParams.get(pageParam));
    return Number.isNaN(number) ? 'unknown' : withParam(url, pageParam, number + 1);
  }
  if (!promisesMore) return 'end';
  const isCursor = typeof field === 'number' || (typeof field === 'string' && field !== '');
  if (cursorParam && isCursor && (nextPath ?? typeof link !== 'string')) return withParam(url, cursorParam, field);
  const reference = link ?? (isRecord(field) ? field.href : field);
  return (typeof reference === 'string' && reference !== '' && webUrl(reference, response.url)) || 'unknown';
}

const hasEntries = (value: unknown): boolean =>
  Array.isArray(value) ? value.length > 0 : isRecord(value) && Object.values(value).some(hasEntries);

/** Whether a reply says that it is the last page, and has nothing in its lists. It may well lack them altogether. */
export function isBlankLastPage(reply: unknown): boolean {
  const isLast = findField(reply, MORE_KEYS) === false || findField(reply, NEXT_KEYS) === null;
  const holdsData = ([key, value]: [string, unknown]): boolean =>
    hasEntries(value) || (isRecord(value) && !SECTIONS.includes(key));
  return isLast && !Object.entries(reply as object).some(holdsData);
}
