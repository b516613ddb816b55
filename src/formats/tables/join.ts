// Finds the column of a node table that the edges, or the table's own parents, name its rows by. Every row counts.
import type { HeldColumn } from './table-rows.js';

/** Published tables have the odd repeated row, and the odd edge to a node that they lack. */
const NEARLY_ALL = 0.9;

export function countFound({ cells }: HeldColumn, names: ReadonlySet<string>): number {
  const found = new Set<string>();
  for (let row = 0; row < cells.length && found.size < names.size; row++)
    if (names.has(cells[row])) found.add(cells[row]);
  return found.size;
}

export const holdsNearlyAll = (column: HeldColumn, names: ReadonlySet<string>): boolean =>
  countFound(column, names) >= NEARLY_ALL * names.size;

/** Of the columns whose cells differ, the one that holds the most of the names, and the first of equals. */
export function columnHolding(columns: HeldColumn[], names: ReadonlySet<string>): HeldColumn | undefined {
  const rowCount = Math.max(...columns.map(({ cells }) => cells.length));
  let [best, most]: [HeldColumn | undefined, number] = [undefined, 0];
  for (const column of columns) {
    const found = countFound(column, names);
    if (found > most && new Set(column.cells).size >= NEARLY_ALL * rowCount) [best, most] = [column, found];
  }
  return best;
}
