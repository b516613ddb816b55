// Finds nodes and edges in JSON whose lists have none of the usual names, or that has no lists at all.
import { isId } from '../../model/records.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { isLinkName } from '../link-names.js';
import { addLinks, linksIn } from '../node-links.js';
import { isTriples } from '../tables/lookalikes.js';
import { entriesOf, isList, startOf, type List } from './batches.js';
import { endsOf, namedEndKeys } from './entries.js';
import type { Entry } from './records.js';

const listsIn = (root: Entry): [string, List][] =>
  Object.entries(root).filter((pair): pair is [string, List] => isList(pair[1]) && pair[1].length > 0);

function without(root: Entry, lists: [string, List][]): Entry {
  return Object.fromEntries(Object.entries(root).filter(([key]) => !lists.some(([name]) => name === key)));
}

/** Gives the name `edges` to lists such as `connections`, whose entries have a source and a target. */
export function withEdgeLists(root: Entry): Entry {
  const found = listsIn(root).filter(([name, list]) => {
    const [first] = startOf(list);
    if (/^(nodes|vertices)$/i.test(name)) return false;
    return Array.isArray(first)
      ? isLinkName(name) && first.length < 4
      : isRecord(first) && namedEndKeys(first, isLinkName(name));
  });
  return found.length === 0 ? root : { ...without(root, found), edges: found.flatMap(([, list]) => entriesOf(list)) };
}

/** Gives the name `nodes` to lists such as `people` or `states`, whose entries the edges name. */
export function withNodeLists(root: Entry, edges: List): Entry {
  const ends = new Set(startOf(edges).slice(0, 200).flatMap(endsOf).filter(isId));
  const isNamed = (entry: unknown): boolean =>
    isRecord(entry)
      ? Object.entries(entry).some(
          ([key, id]) => /^(_?id|key|name)$|[a-z]_?id$/i.test(key) && ends.has(id as string),
        ) && !namedEndKeys(entry)
      : typeof entry === 'string' && ends.has(entry);
  const found = listsIn(root).filter(
    ([name, list]) => list !== edges && (/^(nodes|vertices)$/i.test(name) || entriesOf(list).some(isNamed)),
  );
  // A list of bare names beside the nodes, such as the final states, only picks some out.
  const [longest] = [...found].sort(([, a], [, b]) => b.length - a.length);
  const taken = found.filter((each) => each === longest || isRecord(startOf(each[1])[0]));
  return found.length === 0 ? root : { ...without(root, taken), nodes: taken.flatMap(([, list]) => entriesOf(list)) };
}

/** The rows of a table that is stored by column, as pandas and Plotly write edges. */
export function rowsOfColumns(root: Entry): Entry[] | undefined {
  const keys = namedEndKeys(root);
  const columns = Object.entries(root).map(([name, column]): [string, unknown[]] => [
    name,
    typeof column === 'object' ? Object.values(column ?? {}) : [],
  ]);
  const [[, first] = ['', []]] = columns;
  if (!keys || first.length === 0 || columns.some(([, cells]) => cells.length !== first.length)) return undefined;
  return first.map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])));
}

/** Reads `{ a: ['b', 'c'] }` or `{ a: { b: 4 } }`. */
export function readAdjacencyMap(map: Entry, builder: Builder): void {
  const listed = (id: string): number => (builder.slotOf(id) < 0 ? builder.node(id) : builder.slotOf(id));
  const links = Object.entries(map).flatMap(([id, value]) => linksIn(listed(id), value));
  // A map need not have keys for the nodes that link to nothing.
  for (const { name } of links) listed(name);
  addLinks(links, listed, false, builder);
}

/** Whether an object is such a map. Where no list names a key, that is a guess, and it warns. */
export function isAdjacencyMap(map: Entry, builder: Builder): boolean {
  const entries = Object.entries(map);
  if (entries.some(([key, value]) => typeof value !== 'object' || key[0] === '@')) return false;
  if (entries.some(([, value]) => linksIn(0, value).some(({ name }) => Object.hasOwn(map, name)))) return true;
  const areNames = (list: unknown): boolean => Array.isArray(list) && list.every((name) => typeof name === 'string');
  if (entries.length < 2 || !entries.every(([, list]) => areNames(list)) || Object.values(map).flat().length === 0)
    return false;
  builder.warn('guessed-format', 'Each key was taken as a node, and its list as the nodes that it links to.');
  return true;
}

/** Rows such as `["oak", "is_a", "tree"]`, in the order of an edge's array: source, target and label. */
export function withRelationsLast(edges: List, builder: Builder): List {
  const rows =
    builder.fileCount > 0 && Array.isArray(edges) && Array.isArray(edges[0]) ? (edges as unknown[]).slice(0, 200) : [];
  if (!rows.every((row) => Array.isArray(row) && row.length === 3 && row.every(isId))) return edges;
  if (!isTriples((rows as unknown[][]).map((row) => row.map(String)))) return edges;
  builder.warn('guessed-columns', 'Each list of three was taken as a source, a relation and a target.');
  return (edges as unknown[]).map((row) => (Array.isArray(row) ? [row[0], row[2], row[1]] : row));
}
