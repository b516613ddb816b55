import { isRecord, setOwn } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { entriesOf, isList, startOf, type List } from './batches.js';
import { applyDialect } from './dialects.js';
import { DOCUMENT_FORMAT, readDocument } from './document.js';
import { isEdgeEntry, readElement, readLists } from './entries.js';
import { eachEntry, type Entry } from './records.js';

const NODE_LISTS = ['nodes', 'vertices'];
const EDGE_LISTS = ['edges', 'links', 'relationships', 'rels'];
const LISTS = [...NODE_LISTS, ...EDGE_LISTS, 'arcs', 'combos', 'adjacency'];
/** Keys whose entries describe the graph as a whole. */
const ABOUT_THE_GRAPH = ['graph', 'attributes', 'data', 'metadata'];
const BOOKKEEPING =
  /^(format(_version)?|version|directed|multigraph|options|elements|nodePropertiesMetadata|\$schema)$/;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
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
    if (Array.isArray(value) && isObject(value[0]) && builder.store.edges.count === 0) {
      builder.warn('unread-list', 'A list was not read as nodes or edges. If it holds edges, set "edgesPath".', key);
    }
  }
}

async function readRoot(root: Entry, lists: Entry, builder: Builder): Promise<void> {
  const nodeKey = NODE_LISTS.find((key) => lists[key] != null) ?? 'nodes';
  const edgeKeys = EDGE_LISTS.filter((key) => lists[key] != null);
  const listed = listAt(lists, nodeKey, builder);
  const nodes = lists.combos ? [listed, listAt(lists, 'combos', builder)].flatMap(entriesOf) : listed;
  const edgeLists = edgeKeys.map((key) => listAt(lists, key, builder));
  if (lists.adjacency) edgeLists.push(edgesOfAdjacency(lists, entriesOf(nodes), builder));
  const edges = edgeLists.length === 1 ? edgeLists[0] : edgeLists.flatMap(entriesOf);
  const arcs = listAt(lists, 'arcs', builder);
  builder.directed = statedDirection(lists) ?? statedDirection(root) ?? (lists.arcs ? false : undefined);
  await readLists({ nodes, edges, arcs, mayUsePositions: edgeKeys[0] === 'links' }, builder);
  applyDialect(lists, startOf(nodes)[0], startOf(edges)[0], builder);
  if (root !== lists) keepGraphAttributes(root, lists, builder);
  keepGraphAttributes(lists, lists, builder);
}

async function readArray(list: unknown[], builder: Builder): Promise<string> {
  const isCell = (cell: unknown): boolean => cell === null || typeof cell === 'number' || typeof cell === 'boolean';
  const isMatrixRow = (row: unknown): boolean => Array.isArray(row) && row.length === list.length && row.every(isCell);
  const [first] = list;
  // No edge has four numbers, or starts at a node without a name.
  const isNoEdge = Array.isArray(first) && (first[0] === '' || (first.length > 3 && first.every(isCell)));
  if (builder.options.format === 'matrix' || isNoEdge || (list.length > 0 && list.every(isMatrixRow))) {
    await (await import('../tables/matrix.js')).readNestedArrays(list, builder);
    return 'matrix';
  }
  if (
    list.length > 0 &&
    !list.some((entry) => isEdgeEntry(entry) || (isRecord(entry) && (entry.id ?? entry.data) != null))
  ) {
    const fix = 'The options sourcePath and targetPath can point at the ends of edges.';
    throw builder.error(`no entry of this list has an id, or a source and a target. ${fix}`, 'not-a-graph');
  }
  await eachEntry(list, 'entry', builder, (entry) => readElement(builder, entry));
  applyDialect({}, undefined, list.at(-1), builder);
  return 'json';
}

export const hasPaths = ({ options }: Builder): boolean =>
  Boolean(options.nodesPath ?? options.edgesPath ?? options.idPath ?? options.sourcePath ?? options.targetPath);

/** The object in `root` that holds its lists: itself, or a wrapper's content. */
export function findLists(root: Entry): Entry | undefined {
  const first: unknown = Array.isArray(root.graphs) && root.graphs[0];
  return [root, root.elements, root.graph, root.data, first].find(holdsLists);
}

/** Reads parsed JSON in any dialect, or a graphology graph. Returns the name of the format. */
export async function readJsonValue(given: unknown, builder: Builder): Promise<string> {
  const isGraphology = isRecord(given) && typeof given.export === 'function' && typeof given.forEachEdge === 'function';
  let value = isGraphology ? (given as { export(): unknown }).export() : given;
  if (hasPaths(builder))
    value = (await import('./paths.js')).applyPaths(value, isRecord(value) ? findLists(value) : undefined, builder);
  if (Array.isArray(value)) return readArray(value, builder);
  const root = isRecord(value) ? value : {};
  const lists = findLists(root);
  if (root.format === DOCUMENT_FORMAT) await readDocument(root, builder);
  else if (lists) await readRoot(root, lists, builder);
  else if (Array.isArray(root.elements)) await readArray(root.elements, builder);
  else if (!isRecord(root.elements)) {
    const keys = Object.keys(root).slice(0, 8);
    const found = keys.length > 0 ? ` Its keys are ${keys.join(', ')}.` : '';
    const fix = 'The options nodesPath and edgesPath can point at other lists.';
    throw builder.error(`this JSON has no list of nodes or edges.${found} ${fix}`, 'not-a-graph');
  }
  return isGraphology ? 'graphology' : 'json';
}
