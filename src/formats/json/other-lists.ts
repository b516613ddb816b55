// Finds nodes and edges in JSON whose lists have none of the usual names, or that has no lists at all.
import { isId } from '../../model/records.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { isLinkName } from '../link-names.js';
import { addLinks, linksIn } from '../node-links.js';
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

/** Reads `{ a: ['b', 'c'] }` or `{ a: { b: 4 } }`. Returns false if the object is no such map. */
export function readAdjacencyMap(map: Entry, builder: Builder): boolean {
  const entries = Object.entries(map);
  if (entries.length === 0 || entries.some(([key, value]) => typeof value !== 'object' || key[0] === '@')) return false;
  const links = entries.flatMap(([, value], position) => linksIn(position, value));
  const areKeys = links.some(({ name }) => Object.hasOwn(map, name));
  const areNames =
    entries.length > 1 &&
    entries.every(([, list]) => Array.isArray(list) && list.every((name) => typeof name === 'string'));
  if (!areKeys && !(areNames && links.length > 0)) return false;
  if (!areKeys)
    builder.warn('guessed-format', 'Each key was taken as a node, and its list as the nodes that it links to.');
  const slots = entries.map(([id]) => builder.node(id));
  // A map need not have keys for the nodes that link to nothing.
  for (const link of links) {
    link.from = slots[link.from];
    if (builder.slotOf(link.name) < 0) builder.node(link.name);
  }
  addLinks(links, (name) => builder.slotOf(name), false, builder);
  return true;
}
