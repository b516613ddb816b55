// Turns one JSON entry into a node or an edge.
import { isId } from '../../model/records.js';
import type { Table } from '../../model/table.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { batchesOf, type List } from './batches.js';

export type Entry = Record<string, unknown>;

/** Under this key a built-in source's chunks carry a file's own appearance, so that a subclass passes it on. */
export const LOOKS = Symbol('looks');

/** A few milliseconds of work, beside which looking at the clock costs nothing. */
const ENTRIES_PER_PAUSE = 4096;

/** An id, also from a whole node (as D3 and Neo4j leave at an edge's end) or from a tuple (as NetworkX writes). */
export function idOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (isId(value)) return String(value);
  if (Array.isArray(value)) return value.every(isId) ? `(${value.join(', ')})` : undefined;
  return isRecord(value) && isId(value.id) ? String(value.id) : undefined;
}

/** Visits a list in time slices, with the builder's place following. */
export async function eachEntry(
  list: List,
  unit: string,
  builder: Builder,
  visit: (entry: unknown, position: number) => void,
): Promise<void> {
  let visited = 0;
  const visitRange = (batch: readonly unknown[], start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      builder.line = ++visited;
      visit(batch[index], visited - 1);
    }
  };
  builder.unit = unit;
  for (const batch of batchesOf(list)) {
    for (let start = 0; start < batch.length; start += ENTRIES_PER_PAUSE) {
      if (visited > 0) await builder.pause();
      visitRange(batch, start, Math.min(batch.length, start + ENTRIES_PER_PAUSE));
    }
  }
  builder.line = 0;
}

/** Numbers that were saved as text count where only a number makes sense. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && value.trim() !== '' ? Number(value) : NaN;
}

/** Writes a label, weight or coordinate. Returns false if the value does not suit the field, or there is no field. */
function writeField(builder: Builder, table: Table, slot: number, key: string, value: unknown): boolean {
  const { nodes, edges } = builder.store;
  if (key === 'label') {
    if (isId(value)) table.labels[slot] = String(value);
    return isId(value);
  }
  if (table === nodes) {
    if (key !== 'x' && key !== 'y') return false;
    const coordinate = numberOf(value);
    if (Number.isFinite(coordinate)) nodes.positions[2 * slot + (key === 'x' ? 0 : 1)] = coordinate;
    return Number.isFinite(coordinate);
  }
  if (key !== 'weight') return false;
  if (!Number.isNaN((edges.weights[slot] = numberOf(value)))) return true;
  builder.warn('bad-cell', 'Weights that are not numbers were kept as attributes.', isId(value) ? value : '…', key);
  return false;
}

/** Writes all of an entry but the three keys that the caller has read. */
function writeEntry(builder: Builder, table: Table, slot: number, entry: Entry, a: string, b = a, c = a): void {
  for (const key in entry) {
    if (key === a || key === b || key === c) continue;
    const value = entry[key];
    if (value == null || value !== value) continue;
    if (typeof value === 'object' && (key === 'data' || key === 'properties' || key === 'attributes')) {
      if (isRecord(value)) writeNested(builder, table, slot, value, entry);
      else builder.set(table, key, slot, value);
    } else if (key === 'parent' && table === builder.store.nodes && isId(value)) {
      if (value !== '') builder.setParent(slot, String(value));
    } else if (key === 'directed' && table === builder.store.edges && typeof value === 'boolean') {
      builder.store.edges.directed[slot] = Number(value);
    } else if (!writeField(builder, table, slot, key, value) && !(key === 'algorithmResults' && isRecord(value))) {
      builder.set(table, key, slot, value);
    }
  }
  const looks = (entry as { [LOOKS]?: Entry })[LOOKS];
  if (looks) for (const path in looks) builder.look(table, path, slot, looks[path]);
}

function writeNested(builder: Builder, table: Table, slot: number, nested: Entry, outer: Entry): void {
  for (const key in nested) {
    const value = nested[key];
    if (value == null || value !== value) continue;
    if (outer[key] !== undefined || !writeField(builder, table, slot, key, value)) builder.set(table, key, slot, value);
  }
}

/** `idKey` is the key that `id` came from, which is then no attribute. */
export function addNode(builder: Builder, id: string | undefined, entry: unknown, idKey = 'id'): void {
  if (id === undefined) return builder.skipNode();
  const slot = builder.node(id);
  if (!isRecord(entry)) return;
  const { nodes } = builder.store;
  writeEntry(builder, nodes, slot, entry, idKey);
  const [x, y] = [nodes.positions[2 * slot], nodes.positions[2 * slot + 1]];
  if (Number.isNaN(x) === Number.isNaN(y)) return;
  // Half a position is no position, but it is data.
  builder.set(nodes, Number.isNaN(x) ? 'y' : 'x', slot, Number.isNaN(x) ? y : x);
  nodes.positions.fill(NaN, 2 * slot, 2 * slot + 2);
}

export interface EdgeKeys {
  id: string;
  source: string;
  target: string;
}

/** Returns the edge's slot, or -1 if it lacks an end. */
export function addEdge(builder: Builder, source: unknown, target: unknown, entry: Entry, keys: EdgeKeys): number {
  const from = idOf(source);
  const to = idOf(target);
  if (from === undefined || to === undefined) {
    builder.skipEdge(from ?? to);
    return -1;
  }
  const id = entry[keys.id];
  const slot = builder.edge(builder.end(from), builder.end(to), undefined, id === undefined ? id : idOf(id));
  writeEntry(builder, builder.store.edges, slot, entry, keys.source, keys.target, keys.id);
  return slot;
}
