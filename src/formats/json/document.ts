// Reads our own document.
import type { Table } from '../../model/table.js';
import type { AttributeType } from '../../model/types.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { isList } from './batches.js';
import { eachEntry, idOf, type Entry } from './records.js';
import { readPresentation, readRoute } from './saved-drawing.js';
import { takeGrouping } from './saved-grouping.js';
import { untag } from './tagged.js';

export const DOCUMENT_FORMAT = 'graph-viewer';
const LATEST_VERSION = 2;
export const ATTRIBUTE_TYPES = ['string', 'number', 'boolean', 'date', 'string[]', 'number[]', 'json'];

const recordAt = (value: unknown): Entry => (isRecord(value) ? value : {});

function readColumns(table: Table, declared: unknown, builder: Builder): void {
  for (const entry of Array.isArray(declared) ? declared : []) {
    const { name, type, description } = recordAt(entry);
    const column = builder.column(table, String(name));
    if (ATTRIBUTE_TYPES.includes(type as string)) column.type = type as AttributeType;
    if (typeof description === 'string') column.description = description;
  }
}

function readRow(table: Table, slot: number, entry: Entry, builder: Builder): void {
  const [data, looks, results] = [recordAt(entry.data), recordAt(entry.looks), recordAt(entry.algorithmResults)];
  if (typeof entry.label === 'string') table.labels[slot] = entry.label;
  for (const name in data) builder.set(table, name, slot, untag(data[name]));
  for (const path in looks) table.looks.write(path, slot, untag(looks[path]));
  for (const key in results) table.results.ensure(key).values[slot] = untag(results[key]);
}

/** Reads our own document. Nothing in it is guessed at: `data` is data, whatever its keys are called. */
export async function readDocument(root: Entry, builder: Builder): Promise<void> {
  const { store } = builder;
  const { nodes, edges, version } = root;
  if (version !== 1 && version !== LATEST_VERSION) {
    const found = `this is version ${JSON.stringify(version)} of the ${DOCUMENT_FORMAT} document`;
    const message = `${found}, and this release reads up to version ${LATEST_VERSION}. Open it with a later release.`;
    throw builder.error(message, 'unsupported-version', { version });
  }
  builder.isOwnDocument = true;
  if (!isList(nodes) || !isList(edges)) throw builder.error('"nodes" and "edges" must both be lists.');
  if (typeof root.directed === 'boolean') builder.directed = root.directed;
  store.attributes = recordAt(untag(root.attributes));
  takeGrouping(store);
  readPresentation(root.presentation, builder);
  readColumns(store.nodes, root.nodeAttributes, builder);
  readColumns(store.edges, root.edgeAttributes, builder);

  const parents = new Map<number, string>();
  await eachEntry(nodes, 'node', builder, (listed) => {
    const id = idOf(recordAt(listed).id);
    if (id === undefined) return builder.skipNode();
    const [slot, entry] = [builder.node(id), listed as Entry];
    builder.place(slot, entry.x as number, entry.y as number);
    if (typeof entry.parent === 'string') parents.set(slot, entry.parent);
    readRow(store.nodes, slot, entry, builder);
  });
  // Parents come second, so that a group that follows its members keeps its place in the order.
  for (const [slot, parent] of parents) builder.setParent(slot, parent);
  await eachEntry(edges, 'edge', builder, (listed) => {
    const entry = recordAt(listed);
    const [source, target] = [idOf(entry.source), idOf(entry.target)];
    if (source === undefined || target === undefined) return builder.skipEdge(source ?? target);
    const directed = typeof entry.directed === 'boolean' ? entry.directed : undefined;
    const slot = builder.edge(builder.end(source), builder.end(target), directed, idOf(entry.id));
    if (entry.weight != null) store.edges.weights[slot] = Number(untag(entry.weight));
    if (entry.route !== undefined) readRoute(entry.route, slot, builder);
    readRow(store.edges, slot, entry, builder);
  });

  for (const [key, record] of Object.entries(recordAt(root.results))) {
    const { summary, suggestedStyles, stale } = recordAt(record);
    const restored = summary === undefined ? undefined : recordAt(untag(summary));
    store.results.set(key, { summary: restored, suggestedStyles, version: stale ? -1 : 0 });
  }
  builder.styles = root.styles;
}
