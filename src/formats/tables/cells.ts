// Gives a column of text its type.
import type { AttributeType } from '../../model/types.js';
import type { Builder } from '../builder.js';
import { isParentName } from '../link-names.js';
import { hasDecimalCommas, isCode, NO_VALUE, parseNumber, parseTyped } from '../values.js';
import { isDayFirst, parseDate } from './dates.js';
import { SAMPLE_ROWS } from './row-table.js';

/** A column's text by row. An empty cell is undefined. */
export type Cells = (string | undefined)[];

/** As Excel, pandas and R name a table's margins. */
export const TOTAL = /^((grand |row |column )?(total|sum)s?|all)$/i;

export const isDate = (cell: string): boolean => Boolean(parseDate(cell, true) ?? parseDate(cell, false));

export function inferType(cells: Cells, decimalComma = false): AttributeType {
  const all = (fits: (cell: string) => boolean): boolean => {
    let found = false;
    for (const cell of cells) {
      if (cell === undefined) continue;
      if (fits(cell)) found = true;
      else if (!NO_VALUE.test(cell)) return false;
    }
    return found;
  };
  if (all((cell) => parseNumber(cell, decimalComma) !== undefined && !isCode(cell))) return 'number';
  if (all((cell) => /^(true|false)$/i.test(cell))) return 'boolean';
  if (all(isDate)) return 'date';
  return all((cell) => cell.includes('|')) ? 'string[]' : 'string';
}

export interface CellColumn {
  name: string;
  type?: AttributeType;
  /** Those that are not empty. */
  cells: string[];
}

/** The line of the file for a position among a column's cells. */
type LineOf = (position: number) => number;

/** A column of text that is mostly numbers has probably lost its type to a slip, which its owner should hear of. */
function warnOfStrays({ name, cells }: CellColumn, lineOf: LineOf, decimalComma: boolean, builder: Builder): void {
  const isStray = (cell: string): boolean => parseNumber(cell, decimalComma) === undefined;
  const sample = cells.slice(0, SAMPLE_ROWS);
  if (sample.filter(isStray).length * 3 > sample.length) return;
  const message = `Column "${name}" was read as text, since some of its cells are not numbers.`;
  cells.forEach((cell, row) => {
    builder.line = lineOf(row);
    if (isStray(cell)) builder.warn('mixed-column', message, cell, name);
  });
}

/** Turns a column's text into values, in place, and counts the cells that do not fit. */
export function convertColumn(column: CellColumn, lineOf: LineOf, delimiter: string, builder: Builder): AttributeType {
  const { name, cells } = column;
  const values: unknown[] = cells;
  const isWeight = /^weight$/i.test(name);
  const declared = column.type ?? (isWeight ? 'number' : /^label$/i.test(name) ? 'string' : undefined);
  const mayHaveCommas = declared === undefined ? delimiter !== ',' : declared.startsWith('number');
  const decimalComma = mayHaveCommas && hasDecimalCommas(cells, delimiter === ';');
  const type = declared ?? inferType(cells, decimalComma);
  if (type === 'string') {
    if (!declared) warnOfStrays(column, lineOf, decimalComma, builder);
    return type;
  }

  const { dateOrder } = builder.options;
  const dayFirst = type === 'date' && (dateOrder ? dateOrder === 'day-first' : isDayFirst(cells));
  const unclear = `Column "${name}" was kept as text, since day and month could be swapped. Set "dateOrder".`;
  const fate = isWeight ? 'count as missing weights' : 'were left out';
  const unfit = `Cells of column "${name}" that are not of type ${type} ${fate}.`;
  const warn = (code: string, message: string, row: number, cell: string): void => {
    builder.line = lineOf(row);
    builder.warn(code, message, cell, name);
  };
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (dayFirst === undefined) warn('ambiguous-date', unclear, row, cell);
    else {
      values[row] = type === 'date' ? parseDate(cell, dayFirst) : parseTyped(cell, type, decimalComma);
      if (values[row] !== undefined) continue;
      // That is how a database writes the parent of a root.
      if (!(NO_VALUE.test(cell) && isParentName(name))) warn('bad-cell', unfit, row, cell);
      if (isWeight && !column.type && !NO_VALUE.test(cell)) values[row] = cell;
    }
  }
  return dayFirst === undefined ? 'string' : type;
}
