// The first answer to a table's preview: the load's own choice, unless the rows look like two kinds of thing.
import { entriesOf } from '../../formats/tables/two-mode.js';
import type { ReadOptions, TablePreview } from '../../sources/public.js';

export const SEPARATORS = [';', '|', ',', ' and '];
/** A column is a list if this share of its cells have several entries. */
const LIST_SHARE = 0.25;
/** Headings that plainly name the ends of an edge, or that differ only by a number or a letter, name one kind. */
const ONE_KIND = /source|target|^(from|to|src|dst|parent|child)\b|^column\d|(\d|[ _][ab])$/i;

function separatorIn(cells: string[]): string | undefined {
  const distinct = [...new Set(cells)];
  return SEPARATORS.find((separator) => {
    const lists = distinct.map((cell) => entriesOf(cell, separator));
    const entries = lists.flat();
    // "Smith, Ann" has two parts every time, and a sentence's parts do not come again.
    const isName = separator === ',' && lists.every(({ length }) => length === 2);
    return (
      !isName &&
      lists.filter(({ length }) => length > 1).length >= LIST_SHARE * lists.length &&
      new Set(entries).size < entries.length
    );
  });
}

export function guessColumns(tables: TablePreview[]): ReadOptions {
  const idColumn = tables.find(({ role }) => role === 'nodes')?.id;
  const { columns, rows, ends, role } = tables.find((table) => table.role === 'edges') ?? tables[0];
  const cellsOf = (column: number): string[] => rows.map((row) => row[column] ?? '');
  if (tables.length > 1) return { idColumn, sourceColumn: ends?.[0] ?? 0, targetColumn: ends?.[1] ?? 1 };
  const hasPlainEnds = ends?.some((column) => ONE_KIND.test(columns[column]));
  const list = columns.findIndex(
    (_, column) => (!hasPlainEnds || column === ends?.[1]) && separatorIn(cellsOf(column)),
  );
  if (role === 'nodes' && list < 0) return { idColumn };
  const distinct = columns.map((_, column) => (column === list ? -1 : new Set(cellsOf(column)).size));
  const [sourceColumn, targetColumn] =
    list < 0 || hasPlainEnds ? (ends ?? [0, 1]) : [distinct.indexOf(Math.max(...distinct)), list];
  const targetSeparator = list < 0 ? undefined : separatorIn(cellsOf(list));
  const sources = new Set(cellsOf(sourceColumn));
  const targets = cellsOf(targetColumn).flatMap((cell) => (targetSeparator ? entriesOf(cell, targetSeparator) : cell));
  return {
    sourceColumn,
    targetColumn,
    targetSeparator,
    twoMode: !hasPlainEnds && !targets.some((cell) => sources.has(cell)),
  };
}
