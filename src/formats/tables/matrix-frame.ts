// Tells a matrix from other tables, and finds the names around its entries.
import { parseBoolean, parseLoneNumber } from '../values.js';

const NO_EDGE = /^(|n\/?a|nan|null|nil|none|-|∞)$/i;
/** A pivot table stacks a title, groups and names. */
const MOST_HEADER_ROWS = 5;

export interface Frame {
  /** How many rows stand above the entries. The last of them names the columns. */
  top: number;
  /** Whether the first column names the rows. */
  left: boolean;
}

/** 0 for no edge, which a table of distances writes as infinity. Undefined for anything else than a number. */
export function weightIn(cell: string): number | undefined {
  const weight = cell === '0' || NO_EDGE.test(cell) ? 0 : parseLoneNumber(cell);
  return weight === Infinity ? 0 : weight;
}

const isEntry = (cell: string): boolean => weightIn(cell) !== undefined;
const holdsEntries = (row: string[]): boolean => row.slice(1).every(isEntry);

/** R turns the name "Ann Lee" into Ann.Lee above a column, and 1 into X1 or V1. */
export const spellingOf = (name: string): string =>
  name.toLowerCase().replace(/^[vx](?=\d)|[^\p{L}\p{N}]/gu, '') || name;

/** The row that holds the names of the rows below it, or -1. */
function rowOfNames(sample: string[][]): number {
  return sample.slice(0, MOST_HEADER_ROWS).findIndex(([corner, ...top], position) => {
    const names = new Set(top.map(spellingOf));
    const below = sample.slice(position + 1);
    const named = below.filter(([name]) => name !== '' && names.has(spellingOf(name)));
    // An empty corner with the same names along both sides settles it, whatever else is amiss.
    if (position === 0 && corner === '' && 2 * named.length > below.length) return true;
    // Two rows may be spare: the name of an index, and totals.
    const isEachNamedOnce = new Set(named.map(([name]) => name)).size === named.length;
    const areNamed = isEachNamedOnce && named.length >= Math.max(2, below.length - 2);
    const isUnderHeadings = sample.slice(0, position).every((row) => row.includes('') || row.length !== top.length + 1);
    return areNamed && isUnderHeadings && parseLoneNumber(corner) === undefined && below.every(holdsEntries);
  });
}

/** Judged from the first rows. */
export function frameOf(sample: string[][]): Frame {
  const [first = [], ...rest] = sample;
  const top = rowOfNames(sample) + 1;
  if (top > 0) return { top, left: true };
  const isShort = rest[0]?.length === first.length + 1;
  const left = isShort || (first[0] === '' && rest.length === 1) || rest.some((row) => !isEntry(row[0]));
  // Without its index, pandas still numbers the columns.
  const isNumbered =
    rest.length > 2 && rest.length === first.length && first.every((cell, column) => cell === String(column));
  return { top: Number(isShort || !holdsEntries(first) || (left ? isEntry(first[0]) : isNumbered)), left };
}

/** Names down the side and others along the top, such as people by events. */
export const looksTwoMode = ([first, ...rest]: string[][]): boolean =>
  first?.[0] === '' &&
  first.length > 2 &&
  rest.length > 1 &&
  rest.every((row) => !isEntry(row[0]) && holdsEntries(row));

/** Whether a square of numbers, which no symmetry marks as a matrix, could be edges between numbered nodes. */
export const isAmbiguousSquare = (rows: string[][]): boolean =>
  rows.every((row) => row.length === rows.length && /^0?[1-9]\d*$/.test(row[0] + row[1])) &&
  rows.some((row, index) => row.some((cell, column) => cell !== rows[column][index]));

/** `isAll` says that the sample is the whole table. */
export function looksLikeMatrix(sample: string[][], isAll: boolean): boolean {
  if (rowOfNames(sample) >= 0) return true;
  if (sample.length < 2 || sample[0][0].toLowerCase() === 'id') return false;
  const { top, left } = frameOf(sample);
  const rows = sample.slice(top);
  const size = rows[0].length - Number(left);
  const isSquare = isAll ? rows.length === size : rows.length <= size && size > 10;
  if (!isSquare || !rows.every((row) => row.length === rows[0].length && row.slice(Number(left)).every(isEntry)))
    return false;
  if (top && left) return rows.every((row) => sample[0].includes(row[0]));
  // A few rows of as many numbers are as likely an edge list, unless they have a matrix's marks.
  return (
    size > (isAmbiguousSquare(sample) && !sample.some((row) => row.includes('0', 2)) ? 4 : 3) ||
    rows.every((row, index) => !weightIn(row[index + Number(left)])) ||
    sample.flat().every((cell) => /^[01]$/.test(cell))
  );
}

/** As `weightIn`, with the marks that people tick a cell with. */
export const markIn = (cell: string): number => weightIn(cell) ?? Number(parseBoolean(cell.replace(/^[x✓✔]$/i, '1')));

/** The frame of a table that is mostly marks and gaps, as no table of attributes or of edges is. */
export function incidenceFrameOf(sample: string[][]): Frame | undefined {
  const [first = []] = sample;
  const top = Number(first.slice(1).some((cell) => Number.isNaN(markIn(cell))));
  const rows = sample.slice(top);
  // R leaves the corner out.
  const length = rows[0]?.length ?? 0;
  if (rows.length < 2 || rows.some((row) => row.length !== length) || ![0, top].includes(length - first.length))
    return undefined;
  const left = top > 0 || rows.every(([name]) => !isEntry(name));
  const width = length - Number(left);
  if (width < 3 - top || (left && new Set(rows.map(([name]) => name)).size < rows.length)) return undefined;
  const weights = rows.flatMap((row) => row.slice(Number(left)).map(markIn));
  const gaps = weights.filter((weight) => weight === 0).length;
  if (gaps === 0 || gaps === weights.length) return undefined;
  const [hasIds, isNumbered] = [/^id$/i.test(first[0]), isEntry(rows[0][0])];
  // So few cells could as well be edges, or a node table's flags.
  if (width < 3 ? hasIds || isNumbered : !left && width === 3 && rows.length < 3) return undefined;
  const areCounts =
    top > 0 && width > 2 && !hasIds && !isNumbered && weights.every(Number.isInteger) && 3 * gaps >= weights.length;
  return areCounts || weights.every((weight) => Math.abs(weight) === 1 || weight === 0) ? { top, left } : undefined;
}
