// What the writers with a line for each element have in common.
import type { Feature } from './losses.js';
import type { Output } from './output.js';

export const ALL_BUT_STRUCTURE: Feature[] = [
  'node attributes',
  'edge attributes',
  'graph attributes',
  'edge ids',
  'positions',
  'groups',
];

export const quoteWord = (text: string): string =>
  `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;

/** For formats whose nodes are 1 to n: other ids survive only as the labels of nodes that have none. */
export function warnOfNumbering(output: Output): void {
  const { ids } = output.store.nodes;
  const changed = ids.filter((id, slot) => id !== String(slot + 1));
  if (changed.length > 0) output.lose('node ids, so the nodes were numbered', changed[0], changed.length);
}
