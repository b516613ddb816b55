// Finds the data that an element declares, and loads it.
import type { Graph } from '../graph.js';
import { objectValue } from './attribute-values.js';
import type { DeclaringElement } from './attributes.js';

/** The ways in which an element can be told its data, the strongest first. */
export const DATA_ORIGINS = ['data', 'src', 'dataSource', 'script'] as const;
export type DataOrigin = (typeof DATA_ORIGINS)[number];

/** The types of a child script that holds data, and their formats. */
const INLINE_FORMATS = new Map([
  ['application/json', 'json'],
  ['text/vnd.mermaid', 'mermaid'],
  ['text/vnd.graphviz', 'dot'],
]);

const inlineScript = (viewer: HTMLElement): HTMLScriptElement | undefined =>
  [...viewer.querySelectorAll<HTMLScriptElement>(':scope > script')].find(({ type }) =>
    INLINE_FORMATS.has(type.toLowerCase()),
  );

export function inlineData(viewer: HTMLElement): string | undefined {
  return inlineScript(viewer)?.textContent?.trim() || undefined;
}

export function hasData(viewer: DeclaringElement, origin: DataOrigin): boolean {
  return Boolean(origin === 'script' ? inlineData(viewer) : viewer[origin]);
}

/** Two words are a pair of tables only if the first ends like a file, since one URL may hold a space. */
function addresses(src: string, base: string): string[] {
  const parts = src.trim().split(/\s+/);
  const isPair =
    parts.length === 2 &&
    !src.startsWith('data:') &&
    (/\.\w+([?#]|$)/.test(parts[0]) || /^(\w+:|\.*\/)/.test(parts[1]));
  return (isPair ? parts : [src.trim()]).map((address) => new URL(address, base).href);
}

export function loadDeclared(
  viewer: DeclaringElement,
  origin: DataOrigin,
  signal: AbortSignal,
): ReturnType<Graph['load']> {
  const { graph, directed, data } = viewer;
  const options = {
    signal,
    directed: directed ?? undefined,
    mode: viewer.loadMode === 'update' ? 'update' : 'replace',
  } as const;
  const format = viewer.format || undefined;
  if (origin === 'data' && data) return graph.load(data, { ...options, format });
  if (origin === 'script') {
    const own = INLINE_FORMATS.get(inlineScript(viewer)?.type.toLowerCase() ?? '') ?? 'json';
    return graph.loadFromDataSource(format ?? own, { content: inlineData(viewer) }, options);
  }
  if (origin === 'dataSource') {
    const config = objectValue('data-source-config', viewer.dataSourceConfig);
    return graph.loadFromDataSource(viewer.dataSource ?? '', config, options);
  }
  const [first, second] = addresses(viewer.src ?? '', viewer.baseURI);
  return graph.load(second ? [first, second] : first, { ...options, format });
}
