// Moves what a worker has read to the page, in messages too small to hold the page up.
import { eachValue, isSparse, type Column } from '../model/columns.js';
import { Store } from '../model/store.js';
import type { Table } from '../model/table.js';
import type { Piece } from './builder.js';

/** Few enough values that the page unpacks one message in a few milliseconds. */
const VALUES_PER_MESSAGE = 20_000;
const COLUMN_SETS = ['attributes', 'looks', 'results'] as const;

/** Part of the list of values that the packed piece refers to by number. */
export interface ListPart {
  list: number;
  values: unknown[];
}

interface PackedTable {
  /** Counts and typed columns, which move between threads without a copy. */
  fields: Record<string, unknown>;
  lists: Record<string, number>;
  idHashes: Table['idHashes'];
  /** A sparse column comes as a list of its values, and one of their slots. */
  columns: [
    set: (typeof COLUMN_SETS)[number],
    name: string,
    column: Omit<Column, 'values'>,
    list: number,
    slots?: number,
  ][];
}

export interface PackedPiece
  extends Omit<Piece, 'store'>, Pick<Store, 'options' | 'attributes' | 'results' | 'grouping' | 'presentation'> {
  nodes: PackedTable;
  edges: PackedTable;
}

/** Sends a piece's ids, labels and attribute values ahead in parts, and returns the rest. */
export function packPiece({ store, ...piece }: Piece, send: (part: ListPart) => void): PackedPiece {
  let lists = 0;
  const sendList = (values: unknown[]): number => {
    for (let start = 0; start < values.length; start += VALUES_PER_MESSAGE) {
      send({ list: lists, values: values.slice(start, start + VALUES_PER_MESSAGE) });
    }
    return lists++;
  };
  const packTable = (table: Table): PackedTable => {
    const packed: PackedTable = { fields: {}, lists: {}, columns: [], idHashes: table.idHashes };
    for (const [name, value] of Object.entries(table) as [string, unknown][]) {
      if (Array.isArray(value)) packed.lists[name] = sendList(value);
      else if (typeof value === 'number' || ArrayBuffer.isView(value)) packed.fields[name] = value;
    }
    for (const set of COLUMN_SETS) {
      for (const [name, { values, ...column }] of table[set]) {
        if (!isSparse(values)) packed.columns.push([set, name, column, sendList(values)]);
        else {
          const [filled, slots]: unknown[][] = [[], []];
          eachValue(values, (value, slot) => (filled.push(value), slots.push(slot)));
          packed.columns.push([set, name, column, sendList(filled), sendList(slots)]);
        }
      }
    }
    return packed;
  };
  const { options, attributes, results, grouping, presentation } = store;
  return {
    ...piece,
    options,
    attributes,
    results,
    grouping,
    presentation,
    nodes: packTable(store.nodes),
    edges: packTable(store.edges),
  };
}

/** `parts` holds, for each list, the values of its messages in order. */
export function unpackPiece(packed: PackedPiece, parts: unknown[][][]): Piece {
  const { options, attributes, results, grouping, presentation, nodes, edges, ...piece } = packed;
  const store = new Store(options);
  const listOf = (list: number): unknown[] => ([] as unknown[]).concat(...(parts[list] ?? []));
  const fill = (table: Table, { fields, lists, columns, idHashes }: PackedTable): void => {
    Object.assign(table, fields);
    for (const [name, list] of Object.entries(lists)) Object.assign(table, { [name]: listOf(list) });
    table.idHashes = idHashes;
    for (const [set, name, column, list, slots] of columns) {
      const filled = listOf(list);
      const values = slots === undefined ? filled : [];
      if (slots !== undefined) listOf(slots).forEach((slot, index) => (values[slot as number] = filled[index]));
      table[set].set(name, { ...column, values });
    }
  };
  fill(store.nodes, nodes);
  fill(store.edges, edges);
  store.attributes = attributes;
  store.grouping = grouping;
  store.presentation = presentation;
  for (const [key, record] of results) store.results.set(key, record);
  return { ...piece, store };
}
