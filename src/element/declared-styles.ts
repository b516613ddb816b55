// Reads `style-template`, `filter` and `initial-camera`.
import type { Graph } from '../graph.js';
import { GraphViewerError, messageOf, throwIfAborted } from '../support/errors.js';
import { invalidAttribute, objectValue } from './attribute-values.js';

const isInlineJson = (text: string): boolean => text.trimStart().startsWith('{');

async function fetchTemplate(url: string, signal: AbortSignal): Promise<object> {
  try {
    const response = await fetch(url, { signal });
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`);
    return (await response.json()) as object;
  } catch (cause) {
    throwIfAborted(signal);
    throw new GraphViewerError('invalid-template', `The style template at ${url} did not load: ${messageOf(cause)}.`, {
      cause,
    });
  }
}

/** Takes a name, inline JSON, a URL or the template itself. */
export function applyTemplate(
  graph: Graph,
  value: string | object | undefined,
  signal: AbortSignal,
): Promise<void> | void {
  const { styleManager } = graph;
  if (!value) return styleManager.setTemplate('auto');
  if (typeof value !== 'string' || isInlineJson(value))
    return styleManager.setTemplate(objectValue('style-template', value));
  if (!/\/|\.json\b|^(blob|data):/.test(value)) return styleManager.setTemplate(value.trim());
  return fetchTemplate(value, signal).then((template) => styleManager.setTemplate(template));
}

/** Takes a selector for nodes, or `{ nodes, edges }`. */
export function filterValue(value: string | object | undefined): object | null {
  if (!value) return null;
  return typeof value === 'string' && !isInlineJson(value) ? { nodes: value } : objectValue('filter', value);
}

export function cameraValue(text: string): { x: number; y: number; zoom: number } {
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  if (numbers.length !== 3) throw invalidAttribute('initial-camera', 'must be three numbers: x, y and zoom.');
  return { x: numbers[0], y: numbers[1], zoom: numbers[2] };
}
