// Reads lists of nodes and edges, whichever keys their entries use for ids and ends.
import { isId } from '../../model/records.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { isLinkName, keyOf } from '../link-names.js';
import { lookupFor } from '../node-links.js';
import { hintedEnds, namedEnds, tripleColumns } from '../tables/end-names.js';
import { entriesOf, everyEntry, startOf, type List } from './batches.js';
import { addEdge, addNode, eachEntry, idOf, type EdgeKeys, type Entry } from './records.js';

const END_KEYS =
  'source target,from to,start end,src dst,src dest,sourceId targetId,fromId toId,source_id target_id,startNode endNode,Source Target'
    .split(',')
    .map((pair) => ({ id: 'id', source: pair.split(' ')[0], target: pair.split(' ')[1] }));
const [PLAIN_KEYS] = END_KEYS;
const GRAPHOLOGY_KEYS = { ...PLAIN_KEYS, id: 'key' };

/** Cytoscape keeps an element's id and ends inside `data`, and its place beside it. */
function unwrap(entry: Entry): Entry {
  const { data } = entry;
  if (!isRecord(data) || entry.id !== undefined || entry.source !== undefined) return entry;
  if (data.id === undefined && data.source === undefined) return entry;
  const { position, classes, style = entry.css } = entry;
  const hasClasses = classes !== undefined && classes !== '';
  return { ...data, ...(isRecord(position) && position), ...(hasClasses && { classes }), ...(!!style && { style }) };
}

function endKeysOf(entry: Entry): EdgeKeys | undefined {
  return END_KEYS.find(({ source, target }) => entry[source] !== undefined && entry[target] !== undefined);
}

/** The same by any names that a table's ends may have. Weak ones count only for what is known to be an edge. */
export function namedEndKeys(entry: Entry, isEdge = false): EdgeKeys | undefined {
  const names = Object.keys(entry);
  const headings = names.map((name) => ({ key: keyOf(name) }));
  const ends = namedEnds(headings) ?? (isEdge ? hintedEnds(headings) : undefined);
  return ends && { id: 'id', source: names[ends[0]], target: names[ends[1]] };
}

/** Neo4j marks each entry with a `type` that is no attribute. Any other type is a relationship's own. */
function withoutNeo4jType(entry: Entry): Entry {
  const isMarked = entry.type === 'node' ? 'labels' in entry || 'properties' in entry : entry.type === 'relationship';
  return isMarked ? { ...entry, type: undefined } : entry;
}

function readEdge(builder: Builder, listed: unknown, nodeAt?: (end: unknown) => unknown, idKey?: EdgeKeys): number {
  let entry: Entry;
  if (Array.isArray(listed)) {
    const [source, target, third] = listed as unknown[];
    entry = { source, target, [isRecord(third) ? 'data' : typeof third === 'string' ? 'label' : 'weight']: third };
  } else if (isRecord(listed)) entry = listed;
  else entry = {};

  let keys = idKey ?? PLAIN_KEYS;
  if (entry[keys.source] === undefined || entry[keys.target] === undefined || entry.start !== undefined) {
    entry = unwrap(entry);
    keys =
      entry.type === 'relationship' && entry.start !== undefined
        ? END_KEYS[2]
        : (endKeysOf(entry) ?? namedEndKeys(entry, true) ?? keys);
    if (keys.source === 'start' || keys.source === 'startNode') entry = { directed: true, ...withoutNeo4jType(entry) };
  }
  const source = entry[keys.source];
  const target = entry[keys.target];
  return addEdge(builder, nodeAt ? nodeAt(source) : source, nodeAt ? nodeAt(target) : target, entry, keys);
}

function readNode(builder: Builder, listed: unknown, idKey: string): void {
  if (!isRecord(listed)) {
    const hasData = Array.isArray(listed) && isRecord(listed[1]);
    return hasData
      ? addNode(builder, idOf(listed[0]), { data: listed[1] as Entry })
      : addNode(builder, idOf(listed), 0);
  }
  const entry =
    listed.type === 'node' ? withoutNeo4jType(listed) : listed[idKey] === undefined ? unwrap(listed) : listed;
  // A name or a label that serves as the id is still the label.
  addNode(builder, idOf(entry[idKey]), entry, idKey === 'name' || idKey === 'label' ? 'id' : idKey);
}

export function isEdgeEntry(entry: unknown): boolean {
  if (!isRecord(entry)) return Array.isArray(entry);
  if (entry.group === 'nodes' || (entry.type === 'node' && 'id' in entry)) return false;
  return entry.group === 'edges' || endKeysOf(unwrap(entry)) !== undefined;
}

/** One of a list in which nodes and edges are mixed. */
export function readElement(builder: Builder, entry: unknown): void {
  if (isEdgeEntry(entry)) readEdge(builder, entry);
  else readNode(builder, entry, 'id');
}

export function endsOf(edge: unknown): unknown[] {
  if (!isRecord(edge)) return Array.isArray(edge) ? edge.slice(0, 2) : [];
  const entry = unwrap(edge);
  const keys = endKeysOf(entry) ?? namedEndKeys(entry, true) ?? PLAIN_KEYS;
  return [entry[keys.source], entry[keys.target]];
}

/** Undefined when the nodes have no ids, so that their positions in the list must serve. */
function idKeyOf(nodes: readonly unknown[], firstEdge: unknown): string | undefined {
  const sample = nodes.slice(0, 100).map((node) => (isRecord(node) ? unwrap(node) : { id: node }));
  const has = (key: string): boolean => sample.some((node) => node[key] != null);
  const [end] = endsOf(firstEdge);
  const isByName = firstEdge === undefined || typeof end === 'string' || isRecord(end);
  const holdsEnd = (key: string): boolean => typeof end === 'string' && sample.some((node) => node[key] === end);
  const keys = Object.keys(sample[0] ?? {});
  const isDistinct = (key: string): boolean => new Set(sample.map((node) => node[key])).size === sample.length;
  return (
    ['id', 'key', 'Id', 'ID', '_id'].find(has) ??
    keys.find(
      (key) => /id$/i.test(key) && !isLinkName(key) && isDistinct(key) && (firstEdge === undefined || holdsEnd(key)),
    ) ??
    (isByName && has('name') ? 'name' : keys.find(holdsEnd))
  );
}

export interface Lists {
  nodes: List;
  edges: List;
  /** Directed, whatever the rest are. */
  arcs: List;
  /** D3 and older NetworkX may name a link's ends by their positions among the nodes. */
  mayUsePositions: boolean;
}

function usesPositions({ nodes, edges, mayUsePositions }: Lists, firstEdge: unknown, builder: Builder): boolean {
  const isPosition = (end: unknown): boolean =>
    Number.isInteger(end) && (end as number) >= 0 && (end as number) < nodes.length;
  const isKnown = (end: unknown): boolean => builder.slotOf(String(end)) >= 0;
  const { ids } = builder.store.nodes;
  if (firstEdge === undefined || !endsOf(firstEdge).every(isPosition) || ids.every((_, slot) => isKnown(slot)))
    return false;
  // Among named nodes, a number can be nothing but a position.
  if (!mayUsePositions && ids.some((id) => /^-?\d+$/.test(id))) return false;
  const allEnds = (holds: (end: unknown) => boolean): boolean => everyEntry(edges, (edge) => endsOf(edge).every(holds));
  return allEnds(isPosition) && !allEnds(isKnown);
}

/** Edges may name their nodes by a name or a code, though the nodes have ids. */
function byOtherNames(firstEdges: unknown[], builder: Builder): ((end: unknown) => unknown) | undefined {
  const { ids } = builder.store.nodes;
  if (builder.fileCount === 0 || ids.length === 0) return undefined;
  const names = firstEdges.flatMap(endsOf).filter((end) => typeof end === 'string');
  const lookup = names.some((name) => builder.slotOf(name) >= 0) ? undefined : lookupFor(new Set(names), builder);
  return lookup && ((end) => (isId(end) && builder.slotOf(String(end)) < 0 ? (ids[lookup(String(end))] ?? end) : end));
}

export async function readLists(lists: Lists, builder: Builder): Promise<void> {
  const { nodes, edges, arcs } = lists;
  const { store } = builder;
  builder.check('nodes', nodes.length);
  builder.check('edges', edges.length + arcs.length);
  store.nodes.reserve(nodes.length);
  store.edges.reserve(edges.length + arcs.length);

  const firstEdges = startOf(edges).slice(0, 100);
  const [firstEdge] = firstEdges;
  const idKey = idKeyOf(startOf(nodes), firstEdge ?? startOf(arcs)[0]);
  const areNumbered = idKey === undefined && edges.length + arcs.length > 0;
  await eachEntry(nodes, 'node', builder, (node, position) => {
    if (areNumbered) addNode(builder, String(position), node);
    else readNode(builder, node, idKey ?? 'id');
  });

  let nodeAt: ((end: unknown) => unknown) | undefined;
  if (idKey === undefined) nodeAt = (end) => (isRecord(end) ? (end.id ?? end.index) : end);
  else if (usesPositions(lists, firstEdge, builder)) {
    const listed = entriesOf(nodes);
    nodeAt = (end) => idIn(listed[end as number], idKey);
  } else if (idKey !== 'id') nodeAt = (end) => idIn(end, idKey);
  nodeAt = byOtherNames(firstEdges, builder) ?? nodeAt;
  const rareKeys = isRecord(firstEdge) && !endKeysOf(unwrap(firstEdge)) ? namedEndKeys(firstEdge, true) : undefined;
  const keys = rareKeys ?? (idKey === 'key' ? GRAPHOLOGY_KEYS : undefined);
  const names = rareKeys ? Object.keys(firstEdge as Entry) : [];
  const relation = names[tripleColumns(names.map((name) => ({ key: keyOf(name) })))?.relation ?? -1] as
    string | undefined;
  if (relation) builder.directed ??= true;
  await eachEntry(edges, 'edge', builder, (edge) => {
    const slot = readEdge(builder, edge, nodeAt, keys);
    if (relation && slot >= 0) store.edges.labels[slot] ??= idOf((edge as Entry)[relation]);
  });
  await eachEntry(arcs, 'arc', builder, (arc) => {
    const slot = readEdge(builder, arc, nodeAt, keys);
    if (slot >= 0) store.edges.directed[slot] = 1;
  });
}

const idIn = (node: unknown, idKey: string): unknown => (isRecord(node) && isId(node[idKey]) ? node[idKey] : node);
