// Tells which shape parsed JSON has, and hands it to the reader of that shape.
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { isLinkName } from '../link-names.js';
import { entriesOf, isList } from './batches.js';
import { applyDialect } from './dialects.js';
import { DOCUMENT_FORMAT, readDocument } from './document.js';
import { isEdgeEntry, namedEndKeys, readElement, readLists } from './entries.js';
import {
  findLists,
  hasAny,
  isObject,
  NODE_LISTS,
  readLinksInNodes,
  readNamedLists,
  readRoot,
  treeKeysOf,
} from './named-lists.js';
import { isNeo4jResult, listsOfNeo4j } from './neo4j.js';
import { isAdjacencyMap, readAdjacencyMap, rowsOfColumns, withEdgeLists, withRelationsLast } from './other-lists.js';
import { eachEntry, type Entry } from './records.js';
import { edgesOfElk, readTree } from './tree.js';

const namesOthers = (entry: unknown): boolean => isRecord(entry) && Object.keys(entry).some(isLinkName);

/** Reads a list whose entries are all edges with unusual keys, or all nodes that hold the links. */
async function readUniformList(list: readonly unknown[], builder: Builder): Promise<boolean> {
  const [first] = list;
  if (builder.fileCount === 0 || !isRecord(first) || isEdgeEntry(first)) return false;
  if (namedEndKeys(first)) await readNamedLists({ edges: list }, builder);
  else if (list.some(isEdgeEntry)) return false;
  else if (treeKeysOf(list, builder)) await readNamedLists({ nodes: list }, builder);
  else if (
    first.id === undefined &&
    list.some(namesOthers) &&
    Object.keys(first).some((key) => /(id|name|key)$/i.test(key) && !isLinkName(key))
  )
    await readNamedLists({ nodes: list }, builder);
  else return false;
  return true;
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
  if (await readUniformList(list, builder)) return 'json';
  const isElement = (entry: unknown): boolean =>
    isEdgeEntry(entry) || (isRecord(entry) && (entry.id ?? entry.data) != null);
  if (list.length > 0 && !list.some(isElement)) {
    const fix = 'The options sourcePath and targetPath can point at the ends of edges.';
    throw builder.error(`no entry of this list has an id, or a source and a target. ${fix}`, 'not-a-graph');
  }
  await eachEntry(withRelationsLast(list, builder), 'entry', builder, (entry) => readElement(builder, entry));
  applyDialect({}, undefined, list.at(-1), builder);
  readLinksInNodes(builder);
  return 'json';
}

/** Reads an object that has no list of the usual names. Returns false if nothing in it is a graph. */
async function readOtherShape(root: Entry, builder: Builder, depth = 0): Promise<boolean> {
  const values = Object.values(root);
  const objects = values.filter(isObject);
  const rows = rowsOfColumns(root);
  if (typeof root.directed === 'boolean') builder.directed = root.directed;
  if (rows) await readNamedLists({ edges: rows }, builder);
  else if (withEdgeLists(root) !== root) await readRoot(root, root, builder);
  else if (
    values.every(isRecord) &&
    values.some(namesOthers) &&
    values.length > 1 &&
    !values.some((value) => hasAny(value, NODE_LISTS))
  )
    await readNamedLists({ nodes: root }, builder);
  else if (isAdjacencyMap(root, builder)) readAdjacencyMap(root, builder);
  // A reply often wraps its data once or twice, beside a status or a count.
  else if (objects.length !== 1 || depth === 2) return false;
  else if (!Array.isArray(objects[0])) return readRecord(objects[0] as Entry, builder, depth + 1);
  else if (objects[0].some((entry) => isRecord(entry) && entry.id != null) && objects[0].some(namesOthers))
    await readNamedLists({ nodes: objects[0] }, builder);
  else return readUniformList(objects[0], builder);
  return true;
}

/** Returns false if nothing in it is a graph. */
async function readRecord(root: Entry, builder: Builder, depth = 0): Promise<boolean> {
  const lists = findLists(root);
  const treeKeys = hasAny(root, NODE_LISTS) ? undefined : treeKeysOf([root], builder);
  const elkEdges =
    treeKeys?.[0] === 'children' && isList(root.edges)
      ? edgesOfElk({ ...root, edges: entriesOf(root.edges) }, builder)
      : [];
  if (treeKeys && elkEdges.length > 0) {
    await readTree(root.children as unknown[], ['children', 'edges'], builder, true);
    await readLists({ nodes: [], edges: elkEdges, arcs: [], mayUsePositions: false }, builder);
  } else if (
    treeKeys &&
    (!lists || lists === root) &&
    (/child/i.test(treeKeys[0]) || root.name !== undefined || root.id !== undefined)
  ) {
    await readTree([root], treeKeys, builder);
    applyDialect({}, undefined, undefined, builder);
  } else if (lists) await readRoot(root, lists, builder);
  else if (Array.isArray(root.elements)) await readArray(root.elements, builder);
  else return isRecord(root.elements) || (builder.fileCount > 0 && readOtherShape(root, builder, depth));
  return true;
}

export const hasPaths = ({ options }: Builder): boolean =>
  Boolean(options.nodesPath ?? options.edgesPath ?? options.idPath ?? options.sourcePath ?? options.targetPath);

/** Reads parsed JSON in any dialect, or a graphology graph. Returns the name of the format. */
export async function readJsonValue(given: unknown, builder: Builder): Promise<string> {
  const isGraphology = isRecord(given) && typeof given.export === 'function' && typeof given.forEachEdge === 'function';
  let value = isGraphology ? (given as { export(): unknown }).export() : given;
  const usualLists = isRecord(value) ? findLists(value) : undefined;
  if (hasPaths(builder)) value = (await import('./paths.js')).applyPaths(value, usualLists, builder);
  else if (!usualLists && isNeo4jResult(value)) value = listsOfNeo4j(value);
  else if (value instanceof Map) value = Object.fromEntries(value);
  if (Array.isArray(value)) return readArray(value, builder);
  const root = isRecord(value) ? value : {};
  if (root.format === DOCUMENT_FORMAT) await readDocument(root, builder);
  else if (!(await readRecord(root, builder))) {
    const keys = Object.keys(root).slice(0, 8);
    const found =
      '@context' in root
        ? ' It is JSON-LD, which cannot be read.'
        : keys.length > 0
          ? ` Its keys are ${keys.join(', ')}.`
          : '';
    const fix = 'The options nodesPath and edgesPath can point at other lists.';
    throw builder.error(`this JSON has no list of nodes or edges.${found} ${fix}`, 'not-a-graph');
  }
  return isGraphology ? 'graphology' : 'json';
}
