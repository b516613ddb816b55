// Writes the node or the edge table as CSV or TSV.
import type { Table } from '../../model/table.js';
import { inferType, type Cells } from './cells.js';
import { headingOf } from './header.js';
import { FORMULA } from './split.js';
import { isNumeral } from '../values.js';
import { PLAIN_LOOKS, textOf, type Field, type Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

export interface TextColumn {
  name: string;
  cells: Cells;
}

export const cellsOf = ({ values, type }: Field): Cells =>
  Array.from(values, (value) => (value === undefined ? undefined : textOf(value, type) || undefined));

/** A table's fields as text. Those that no row has are left out. */
export function fieldColumns(output: Output, table: Table, directionName: string): TextColumn[] {
  const { nodes, edges } = output.store;
  const direction = directionName === 'type' ? ['Undirected', 'Directed'] : ['false', 'true'];
  const readers: Record<string, (slot: number) => string | number | undefined> =
    table === nodes
      ? {
          label: (slot) => nodes.labels[slot],
          x: (slot) => output.position(slot)?.x,
          y: (slot) => output.position(slot)?.y,
          parent: (slot) => nodes.ids[nodes.parents[slot]],
        }
      : {
          weight: (slot) => output.weight(slot),
          [directionName]: (slot) => (output.arcs > 0 ? direction[edges.directed[slot]] : undefined),
          id: (slot) => edges.ownIds[slot],
          label: (slot) => edges.labels[slot],
        };
  return Object.entries(readers)
    .map(([name, read]) => ({ name, cells: Array.from({ length: table.length }, (_, slot) => read(slot)?.toString()) }))
    .filter(({ cells }) => cells.some((cell) => cell !== undefined));
}

/** An apostrophe keeps a spreadsheet from running text as a formula, and our reader takes it off again. */
export function escapeCell(cell = ''): string {
  const guarded = FORMULA.test(cell) && !(cell[0] === '-' && isNumeral(cell)) ? `'${cell}` : cell;
  // Any delimiter is quoted, since a spreadsheet may split on another than ours.
  return /[",;\t\r\n]|^[\s#%]|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** The type goes in the header only where a reader would infer another. */
function attributeColumn(field: Field): TextColumn {
  const { name, type } = field;
  const cells = cellsOf(field);
  const heading = headingOf(name);
  const hasMarkers = cells.some((cell) => cell?.includes(',')) && inferType(cells, true) === 'number';
  const looksLikeDirection = heading.key === 'type' && /directed|mutual/i.test(cells.find(Boolean) ?? '');
  const isClear = inferType(cells) === type && !heading.type && !hasMarkers && !looksLikeDirection;
  return { name: isClear ? name : `${name}:${type}`, cells };
}

function* writeTable(output: Output, delimiter: string, isNodes: boolean): Generator<string> {
  const { nodes, edges } = output.store;
  const table = isNodes ? nodes : edges;
  const ids = (nodes.ids = output.idsMatching(/[^]/));
  const endsIn = (slots: Uint32Array): Cells => Array.from(slots.subarray(0, edges.length), (slot) => ids[slot]);
  const clean = (name: string): string => {
    const isReserved = (isNodes ? /^(id|parent)$/ : /^(id|directed|source|target)$/).test(headingOf(name).key);
    return isReserved ? `${name.replace(':', ' ').trim()}_value` : name.trim() || '_';
  };
  const fields = output.fields(table, { clean, plainLooks: true });
  const hasType = fields.some(({ name }) => headingOf(name).key === 'type');
  const columns: TextColumn[] = [
    ...(isNodes
      ? [{ name: 'id', cells: ids }]
      : [
          { name: 'source', cells: endsIn(edges.sources) },
          { name: 'target', cells: endsIn(edges.targets) },
        ]),
    ...fieldColumns(output, table, hasType ? 'directed' : 'type'),
    ...fields.map(attributeColumn),
  ];
  yield columns.map(({ name }) => escapeCell(name)).join(delimiter);
  for (let slot = 0; slot < table.length; slot++)
    yield columns.map(({ cells }) => escapeCell(cells[slot])).join(delimiter);
}

export function csvWriter(delimiter: string, table: 'nodes' | 'edges' = 'edges'): Writer {
  const lacks: Writer['lacks'] = ['graph attributes', 'attribute descriptions', 'empty text'];
  if (table === 'edges') lacks.push('node attributes', 'node labels', 'positions', 'groups', 'nodes without edges');
  return { lacks, looks: PLAIN_LOOKS, write: (output) => writeTable(output, delimiter, table === 'nodes') };
}
