// Files that pass for a list of edges, but hold something else.
import { parseNumber } from '../values.js';

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
const endsOf = (rows: string[][]): Set<string> => new Set(rows.flatMap((row) => row.slice(0, 2)));

/** Whether the first row counts the nodes and edges below it. `isAll` says that no rows follow these. */
export function startsWithCounts([first = [], ...rest]: string[][], isAll: boolean): boolean {
  const [nodes, edges] = first.map(Number);
  return (
    first.length === 2 &&
    edges > 1 &&
    (isAll ? edges === rest.length : edges >= nodes - 1) &&
    [...endsOf(rest)].every((end, position) => position < nodes && !(Number(end) > nodes))
  );
}

/** Whether each row is a node and its neighbours. Undefined when the rows differ in length, and little else shows it. */
export function isAdjacencyList(rows: string[][]): boolean | undefined {
  const extras = rows.flatMap((row) => row.slice(2));
  const isNumbered = isWhole(rows[0]?.[0]);
  if (
    rows.every((row) => row.length === rows[0].length) ||
    new Set(rows.map((row) => row[0])).size < rows.length ||
    extras.some((cell) => (isNumbered ? !isWhole(cell) : /^[-\d]/.test(cell)))
  )
    return false;
  const ends = endsOf(rows);
  // A third number may be a weight that some rows lack.
  const mayBeWeights = isNumbered && rows.every((row) => row.length < 4);
  return (!mayBeWeights && 2 * extras.filter((cell) => ends.has(cell)).length >= extras.length) || undefined;
}

/** The only two columns that hold the same names. */
export function overlappingColumns(rows: string[][], width: number): [number, number] | undefined {
  const names = Array.from({ length: Math.min(width, 50) }, (_, column) => new Set(rows.map((row) => row[column])));
  const pairs: [number, number][] = [];
  names.forEach((first, a) => {
    const shared = [...first].filter(
      (name) => name && parseNumber(name) === undefined && !/^(true|false|yes|no)$/i.test(name),
    );
    names.forEach((second, b) => b > a && shared.some((name) => second.has(name)) && pairs.push([a, b]));
  });
  return pairs.length === 1 ? pairs[0] : undefined;
}

/** Rows such as `a likes b` or `a -> b`. */
export const isTriples = (rows: string[][]): boolean =>
  rows.every((row) => row.length === 3) && overlappingColumns(rows, 3)?.join() === '0,2';
