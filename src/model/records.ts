// Translates between the objects of the API and the columns of a store.
import { GraphViewerError } from '../support/errors.js';
import { isRecord } from '../support/objects.js';
import type { Store } from './store.js';
import type { Table } from './table.js';
import type { GraphEdge, GraphNode, ItemKind } from './types.js';

type Fields = Readonly<Record<string, unknown>>;

const NESTS = ['data', 'properties', 'attributes'];

export function isId(value: unknown): value is string | number | bigint {
  return typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value);
}

/** `what` opens the message, as in "A node's id". */
export function toId(value: unknown, what: string): string {
  if (isId(value)) return String(value);
  const found = value == null ? 'is missing' : `is ${typeof value === 'number' ? value : `of type ${typeof value}`}`;
  throw new GraphViewerError('invalid-id', `${what} ${found}: it must be a string or a number.`);
}

/** A string is iterable too, but its letters are not what was meant. */
export function requireList<Entry>(list: Iterable<Entry>, what: string): Iterable<Entry> {
  if (typeof list === 'object' && list !== null && Symbol.iterator in list) return list;
  throw new GraphViewerError('invalid-options', `The ${what} must be given as an array.`);
}

export function requireSlot(store: Store, kind: ItemKind, id: unknown): number {
  const name = toId(id, `The ${kind}'s id`);
  const slot = store.table(kind).slotOf(name);
  if (slot < 0) throw new GraphViewerError(`unknown-${kind}`, `The graph has no ${kind} "${name}".`);
  return slot;
}

/** A value that does not suit its field, such as a weight of "heavy", is kept as an attribute of that name. */
function writeLabel(table: Table, slot: number, value: unknown): boolean {
  if (value != null && !isId(value)) return false;
  if (value != null || table.labels[slot] !== undefined) table.labels[slot] = value?.toString();
  return true;
}

/** Calls `writeField` for each key, nested ones first; the keys that it declines become attributes. */
function writeFields(
  table: Table,
  slot: number,
  record: Fields,
  writeField: (key: string, value: unknown, nested: boolean) => boolean,
): void {
  for (const nest of NESTS) {
    const nested = record[nest];
    if (!isRecord(nested)) continue;
    for (const key of Object.keys(nested)) {
      const isField = record[key] === undefined && writeField(key, nested[key], true);
      if (!isField) table.attributes.write(key, slot, nested[key]);
    }
  }
  for (const key of Object.keys(record)) {
    const value = record[key];
    if (value === undefined || writeField(key, value, false)) continue;
    // Results are skipped so that a node read from one graph can be added to another.
    const isContainer = isRecord(value) && (key === 'algorithmResults' || NESTS.includes(key));
    if (!isContainer) table.attributes.write(key, slot, value);
  }
}

/** The names of all the attributes that writing `record` may set or remove. */
export function attributeNamesIn(record: Fields): string[] {
  const names = Object.keys(record);
  for (const nest of NESTS) if (isRecord(record[nest])) names.push(...Object.keys(record[nest]));
  return names;
}

/** Applies a node's fields and attributes; the caller has dealt with its id. */
export function writeNode(store: Store, slot: number, record: Fields): void {
  const { nodes } = store;
  if (isId(record.parent) && record.parent !== '') store.setParent(slot, store.ensureNode(String(record.parent)));
  else if (record.parent === null) store.setParent(slot, -1);

  let x: unknown;
  let y: unknown;
  let hasData = false;
  writeFields(nodes, slot, record, (key, value, nested) => {
    if (key === 'id') return !nested;
    if ((key === 'x' || key === 'y') && (value === null || Number.isFinite(value))) {
      if (key === 'x') x = value;
      else y = value;
      return true;
    }
    hasData = true;
    if (key === 'parent') return !nested && (value === null || isId(value));
    return key === 'label' && writeLabel(nodes, slot, value);
  });

  if (x === null || y === null) store.moveNode(slot, NaN, NaN);
  else if (x !== undefined || y !== undefined) {
    const newX = (x as number | undefined) ?? nodes.positions[2 * slot];
    const newY = (y as number | undefined) ?? nodes.positions[2 * slot + 1];
    if (!Number.isNaN(newX + newY)) store.moveNode(slot, newX, newY);
    else {
      // Half a position is no position, but it is data.
      nodes.attributes.write(x === undefined ? 'y' : 'x', slot, x ?? y);
      hasData = true;
    }
  }
  if (hasData) store.touch('node', slot);
}

/** Applies an edge's weight, label and attributes; the caller has dealt with its id, ends and direction. */
export function writeEdge(store: Store, slot: number, record: Fields): void {
  const { edges } = store;
  writeFields(edges, slot, record, (key, value, nested) => {
    if (key === 'id' || key === 'source' || key === 'target') return !nested;
    if (key === 'directed') return !nested && typeof value === 'boolean';
    if (key !== 'weight') return key === 'label' && writeLabel(edges, slot, value);
    const isWeight = value === null || typeof value === 'number';
    edges.weights[slot] = isWeight ? (value ?? NaN) : NaN;
    if (isWeight && !nested && !isRecord(record.data)) edges.attributes.write('weight', slot, undefined);
    return isWeight;
  });
  store.touch('edge', slot);
}

export function readNode({ nodes }: Store, slot: number): GraphNode {
  const placed = nodes.isPlaced(slot);
  return {
    id: nodes.ids[slot],
    label: nodes.labelOf(slot),
    x: placed ? nodes.positions[2 * slot] : undefined,
    y: placed ? nodes.positions[2 * slot + 1] : undefined,
    parent: nodes.parents[slot] < 0 ? undefined : nodes.ids[nodes.parents[slot]],
    data: nodes.attributes.copyRow(slot),
    algorithmResults: nodes.results.copyRow(slot),
  };
}

export function readEdge({ nodes, edges }: Store, slot: number): GraphEdge {
  return {
    id: edges.idOf(slot),
    source: nodes.ids[edges.sources[slot]],
    target: nodes.ids[edges.targets[slot]],
    weight: edges.weightOf(slot),
    directed: edges.directed[slot] === 1,
    label: edges.labelOf(slot),
    data: edges.attributes.copyRow(slot),
    algorithmResults: edges.results.copyRow(slot),
  };
}

export function readItem(store: Store, kind: ItemKind, slot: number): GraphNode | GraphEdge {
  return kind === 'node' ? readNode(store, slot) : readEdge(store, slot);
}

/** Finds the element that an `ItemReference` means. */
export function locateItem(store: Store, item: unknown): { kind: ItemKind; slot: number } {
  const id = toId(isRecord(item) ? item.id : item, "The item's id");
  const isEdge = isRecord(item) ? 'source' in item : store.nodes.slotOf(id) < 0 && store.edges.slotOf(id) >= 0;
  const kind = isEdge ? 'edge' : 'node';
  return { kind, slot: requireSlot(store, kind, id) };
}
