// Reads an object with lists of nodes and edges, and keeps what else it says as the graph's attributes.
import { isRecord, setOwn } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { linksIn, readHierarchy, readLinkLists } from '../node-links.js';
import { entriesOf, isList, startOf, type List } from './batches.js';
import { isCanvas, listsOfCanvas } from './canvas.js';
import { applyDialect } from './dialects.js';
import { isEdgeEntry, readLists } from './entries.js';
import { isGraphFormat, listsOfGraphFormat } from './graph-format.js';
import { readAdjacencyMap, withEdgeLists, withNodeLists, withRelationsLast } from './other-lists.js';
import { idOf, type Entry } from './records.js';
import { childKeysOf, readTree } from './tree.js';

export const NODE_LISTS = ['nodes', 'vertices'];
const EDGE_LISTS = ['edges', 'links', 'relationships', 'rels'];
const LISTS = [...NODE_LISTS, ...EDGE_LISTS, 'arcs', 'combos', 'adjacency'];
/** Keys whose entries describe the graph as a whole. */
const ABOUT_THE_GRAPH = ['graph', 'attributes', 'data', 'metadata'];
const BOOKKEEPING =
  /^(format(_version)?|version|directed|multigraph|options|elements|nodePropertiesMetadata|\$schema)$/;

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const holdsLists = (value: unknown): value is Entry => isRecord(value) && LISTS.some((key) => isObject(value[key]));

/** Lists also come as other iterables, and as objects keyed by id. */
function listAt(root: Entry, key: string, builder: Builder): List {
  const list = root[key] ?? [];
  if (isList(list)) return list;
  if (!isObject(list)) throw builder.error(`"${key}" must be a list, not a ${typeof list}.`);
  if (Symbol.iterator in list && !(list instanceof Map)) return Array.from(list as Iterable<unknown>);
  const entries = list instanceof Map ? [...(list as Map<unknown, unknown>)] : Object.entries(list);
  return entries.map(([id, entry]: unknown[]) => (isRecord(entry) ? { id, ...entry } : entry));
}

/** NetworkX's `adjacency_data` lists an undirected edge from both of its ends. */
function edgesOfAdjacency(root: Entry, nodes: readonly unknown[], builder: Builder): unknown[] {
  const done = new Set<unknown>();
  return entriesOf(listAt(root, 'adjacency', builder)).flatMap((neighbors, position) => {
    const source = (nodes[position] as Entry | undefined)?.id;
    const fresh = (Array.isArray(neighbors) ? neighbors : []).filter(isRecord).filter(({ id }) => !done.has(id));
    if (!root.directed) done.add(source);
    return fresh.map(({ id, ...rest }) => ({ ...rest, source, target: id }));
  });
}

function statedDirection({ directed, options, metadata }: Entry): boolean | undefined {
  if (typeof directed === 'boolean') return directed;
  const type = (isRecord(options) && options.type) || (isRecord(metadata) && metadata.graph_type);
  return type === 'directed' || type === 'mixed' ? true : type === 'undirected' ? false : undefined;
}

function keepGraphAttributes(root: Entry, lists: unknown, builder: Builder): void {
  const { attributes } = builder.store;
  for (const [key, value] of Object.entries(root)) {
    if (value == null || value === lists || BOOKKEEPING.test(key) || (root === lists && LISTS.includes(key))) continue;
    if (ABOUT_THE_GRAPH.includes(key) && isRecord(value)) {
      for (const [name, inner] of Object.entries(value)) setOwn(attributes, name, inner);
      continue;
    }
    setOwn(attributes, key, value);
  }
}

export const hasAny = (lists: Entry, keys: string[]): boolean => keys.some((key) => lists[key] != null);
const listsEdges = (lists: Entry): boolean => hasAny(lists, [...EDGE_LISTS, 'arcs', 'adjacency']);

/** Where a load has nodes and nothing else, they may name each other. */
export function readLinksInNodes(builder: Builder): void {
  if (builder.fileCount === 1 && builder.store.edges.length === 0 && !readHierarchy(builder)) readLinkLists(builder);
}

/** The keys under which these entries nest, if they are to be read as a tree. */
export function treeKeysOf(entries: readonly unknown[], builder: Builder): string[] | undefined {
  const keys = builder.fileCount === 1 && builder.options.hierarchy !== false ? childKeysOf(entries) : [];
  return keys.length > 0 ? keys : undefined;
}

/** Edges may be keyed by their own ids, or be each node's neighbours. */
function isKeyedByNode(edges: unknown, nodes: List): boolean {
  if (!isRecord(edges) || isList(edges) || Symbol.iterator in edges) return false;
  const [[key, first] = []] = Object.entries(edges);
  if (key === undefined || (isRecord(first) && isEdgeEntry(first))) return false;
  const isNamed = (value: unknown): boolean => linksIn(0, value).some(({ name }) => Object.hasOwn(edges, name));
  return nodes.length === 0 ? Object.values(edges).some(isNamed) : entriesOf(nodes).some((node) => idOf(node) === key);
}

export async function readNamedLists(lists: Entry, builder: Builder): Promise<void> {
  const nodeKey = NODE_LISTS.find((key) => lists[key] != null) ?? 'nodes';
  const listed = listAt(lists, nodeKey, builder);
  const mapKey = [...EDGE_LISTS, 'adjacency'].find((key) => isKeyedByNode(lists[key], listed));
  const edgeKeys = EDGE_LISTS.filter((key) => lists[key] != null && key !== mapKey);
  const nodes = lists.combos ? [listed, listAt(lists, 'combos', builder)].flatMap(entriesOf) : listed;
  const edgeLists = edgeKeys.map((key) => listAt(lists, key, builder));
  if (lists.adjacency && mapKey !== 'adjacency') edgeLists.push(edgesOfAdjacency(lists, entriesOf(nodes), builder));
  const edges = edgeLists.length === 1 ? withRelationsLast(edgeLists[0], builder) : edgeLists.flatMap(entriesOf);
  const arcs = listAt(lists, 'arcs', builder);
  builder.directed = statedDirection(lists) ?? builder.directed ?? (lists.arcs ? false : undefined);
  const hasOnlyNodes = !listsEdges(lists) && !lists.combos;
  const treeKeys = hasOnlyNodes && treeKeysOf(startOf(nodes), builder);
  if (treeKeys) await readTree(entriesOf(nodes), treeKeys, builder);
  else await readLists({ nodes, edges, arcs, mayUsePositions: edgeKeys[0] === 'links' }, builder);
  if (mapKey) readAdjacencyMap(lists[mapKey] as Entry, builder);
  applyDialect(lists, startOf(nodes)[0], startOf(edges)[0], builder);
  if (hasOnlyNodes) readLinksInNodes(builder);
  keepGraphAttributes(lists, lists, builder);
}

/** The same lists under the names that `readNamedLists` knows. A source's chunks have those already. */
function withUsualNames(root: Entry, found: Entry, builder: Builder): Entry {
  if (builder.fileCount === 0) return found;
  if (isCanvas(found)) return listsOfCanvas(found);
  if (isGraphFormat(root, found)) return listsOfGraphFormat(found, builder);
  const lists = listsEdges(found) ? found : withEdgeLists(found);
  const edges = EDGE_LISTS.map((key) => lists[key]).find(isList);
  return edges && !hasAny(lists, NODE_LISTS) ? withNodeLists(lists, edges) : lists;
}

export async function readRoot(root: Entry, found: Entry, builder: Builder): Promise<void> {
  builder.directed = statedDirection(root) ?? builder.directed;
  if (root !== found) keepGraphAttributes(root, found, builder);
  if (Array.isArray(root.graphs) && root.graphs[0] === found) {
    delete builder.store.attributes.graphs;
    if (root.graphs.length > 1) builder.warn('several-graphs', 'The file holds several graphs. The first was read.');
  }
  await readNamedLists(withUsualNames(root, found, builder), builder);
}

/** The object in `root` that holds its lists: itself, or a wrapper's content. */
export function findLists(root: Entry): Entry | undefined {
  const first: unknown = Array.isArray(root.graphs) && root.graphs[0];
  return [root, root.elements, root.graph, root.data, first].find(holdsLists);
}
