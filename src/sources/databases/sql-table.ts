// Gives the columns of a database's table their roles, by the names that a file's would have, and reads its rows.
import { hintedEnds, namedEnds } from '../../formats/tables/end-names.js';
import { headingOf, idColumn } from '../../formats/tables/header.js';
import { textOfValue } from '../../formats/tables/typed-cells.js';
import { suggestName } from '../../support/nearest-name.js';
import { GraphViewerError } from '../../support/errors.js';
import { plainRecord, plainValue } from './chunks.js';
import type { Edge, Node } from './connection.js';
import type { Column, Row } from './sql-engine.js';

export interface EdgeColumns {
  source: Column;
  target: Column;
  id?: Column;
  label?: Column;
  weight?: Column;
}

export interface NodeColumns {
  id: Column;
  label?: Column;
}

export interface ChosenColumns {
  sourceColumn?: string;
  targetColumn?: string;
  idColumn?: string;
  labelColumn?: string;
  weightColumn?: string;
}

const headingsOf = (columns: Column[]) => columns.map(({ name }) => headingOf(name));

function columnCalled(columns: Column[], ...keys: string[]): Column | undefined {
  const known = headingsOf(columns).map(({ key }) => key);
  return columns[keys.map((key) => known.indexOf(key)).find((position) => position >= 0) ?? -1];
}

/** Throws if an option names a column that the table lacks. */
export function checkChosen(table: string, columns: Column[], chosen: Record<string, string | undefined>): void {
  const names = columns.map(({ name }) => name);
  for (const [option, name] of Object.entries(chosen)) {
    if (name === undefined || names.includes(name)) continue;
    const message = `The ${option} "${name}" is not in the table "${table}". ${suggestName(name, names)}`;
    throw new GraphViewerError('unknown-column', message, { details: { columns: names } });
  }
}

export function unclearColumns(place: string, columns: Column[], fix: string): GraphViewerError {
  const names = columns.map(({ name }) => name);
  const message = `${place}: cannot tell the roles of the columns ${names.join(', ')}. ${fix}`;
  return new GraphViewerError('ambiguous-columns', message, { details: { columns: names } });
}

/** Undefined where no two columns are named as ends. */
export function edgeColumns(columns: Column[], chosen: ChosenColumns): EdgeColumns | undefined {
  const named = (name: string | undefined): Column | undefined => columns.find((column) => column.name === name);
  const ends = namedEnds(headingsOf(columns)) ?? hintedEnds(headingsOf(columns)) ?? [-1, -1];
  const source = named(chosen.sourceColumn) ?? columns[ends[0]];
  const target = named(chosen.targetColumn) ?? columns[ends[1]];
  if (!source || !target || source === target) return undefined;
  const others = columns.filter((column) => column !== source && column !== target);
  const weight = named(chosen.weightColumn) ?? columnCalled(others, 'weight');
  return { source, target, weight, id: columnCalled(others, 'id'), label: columnCalled(others, 'label') };
}

export function nodeColumns(columns: Column[], chosen: ChosenColumns): NodeColumns | undefined {
  const named = (name: string | undefined): Column | undefined => columns.find((column) => column.name === name);
  const id = named(chosen.idColumn) ?? columns[idColumn(headingsOf(columns))];
  return id && { id, label: named(chosen.labelColumn) ?? columnCalled(columns, 'label', 'name', 'title') };
}

/** Empty for null. */
export const textIn = (row: Row, column: Column | undefined): string =>
  column ? textOfValue(plainValue(row[column.name])) : '';

/** A column called label or weight becomes that field. One of another name also stays an attribute. */
function dataOf(row: Row, ...taken: (Column | undefined)[]): Row {
  const data = plainRecord(row);
  for (const column of taken) if (column) delete data[column.name];
  return data;
}

const ifCalled = (key: string, column: Column | undefined): Column | undefined => column && columnCalled([column], key);

export function edgeOf(row: Row, { source, target, id, label, weight }: EdgeColumns): Edge {
  const number = Number(textIn(row, weight) || NaN);
  return {
    id: textIn(row, id) || undefined,
    source: textIn(row, source),
    target: textIn(row, target),
    label: label && (textIn(row, label) || null),
    weight: weight && (Number.isNaN(number) ? null : number),
    data: dataOf(row, source, target, id, label, ifCalled('weight', weight)),
  };
}

export const nodeOf = (row: Row, { id, label }: NodeColumns): Node => ({
  id: textIn(row, id),
  label: textIn(row, label) || undefined,
  data: dataOf(row, id, ifCalled('label', label)),
});
