// Finds nodes by the words in their names and attributes.
import { timeSlicer } from '../../support/pause.js';
import type { Fields } from './fields.js';
import { fold } from './text.js';

export interface SearchIndex {
  ids: string[];
  /** Each node's label or else its id, folded. */
  names: string[];
  /** Its name, id and attributes, folded. */
  texts: string[];
}

export function textOf(value: unknown, depth = 0): string {
  if (typeof value !== 'object' || value === null) return String((value as string | undefined) ?? '');
  return depth > 3
    ? ''
    : Object.values(value)
        .map((entry) => textOf(entry, depth + 1))
        .join(', ');
}

/** Works in slices, from columns that were all read in the same task. */
export async function buildIndex(source: Fields): Promise<SearchIndex> {
  const fields = source.of('node');
  const ids = source.values('node', 'id') as string[];
  const labels = source.values('node', 'label');
  const columns = fields.filter(({ keys }) => keys[0] === 'data').map(({ path }) => source.values('node', path));
  const index: SearchIndex = { ids, names: [], texts: [] };
  const pause = timeSlicer(15);
  for (let node = 0; node < ids.length; node++) {
    if (node % 500 === 0) await pause();
    const name = textOf(labels[node]) || ids[node];
    const parts = [name, ids[node]];
    for (const column of columns) if (column[node] !== undefined) parts.push(textOf(column[node]));
    index.names.push(fold(name));
    index.texts.push(fold(parts.join(' | ')));
  }
  return index;
}

/** Nodes that have every word of the query. A whole name or id comes first, and a match in an attribute last. */
export function search(
  { ids, names, texts }: SearchIndex,
  query: string,
  most: number,
): { ids: string[]; count: number } {
  const phrase = fold(query.trim());
  const words = phrase.split(/\s+/);
  const ranks: string[][] = [[], [], [], [], []];
  let count = 0;
  nodes: for (let node = 0; node < ids.length; node++) {
    for (const word of words) if (!texts[node].includes(word)) continue nodes;
    count++;
    const name = names[node];
    const at = name.indexOf(phrase);
    const isWhole = name === phrase || (ids[node].length === phrase.length && fold(ids[node]) === phrase);
    const rank = isWhole ? 0 : at === 0 ? 1 : at < 0 ? 4 : name[at - 1] === ' ' ? 2 : 3;
    if (ranks[rank].length < most) ranks[rank].push(ids[node]);
  }
  return { ids: ranks.flat().slice(0, most), count };
}
