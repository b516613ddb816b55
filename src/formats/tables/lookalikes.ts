// Patterns in a table's first rows that show it to be something other than one edge in each row's first two cells.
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
    // Two columns that only agree within a row are copies.
    const meets = (b: number): boolean => rows.some((row) => row[b] !== row[a] && shared.includes(row[b]));
    names.forEach((second, b) => b > a && shared.some((name) => second.has(name)) && meets(b) && pairs.push([a, b]));
  });
  return pairs.length === 1 ? pairs[0] : undefined;
}

/** As `_kind_of`, `is_a`, `hasPart` or `r12`. */
const RELATION = /^_|[_ ](of|to|by|in|on|with|a)$|^(is|has)[_ A-Z]|^r(el)?\d+$/;

const meet = (some: string[], others: string[]): boolean => some.some((name) => others.includes(name));

/** Rows such as `a likes b`, perhaps with a date after: a word of a small vocabulary between two names of one kind. */
export function isTriples(rows: string[][]): boolean {
  const hasWord = (row: string[]): boolean => row.length > 2 && row[1] !== '' && parseNumber(row[1]) === undefined;
  if (rows.length === 0 || !rows.every((row) => row.length === rows[0].length && hasWord(row))) return false;
  const [heads, relations, tails] = [0, 1, 2].map((column) => rows.map((row) => row[column]));
  const distinct = (names: string[]): number => new Set(names).size;
  const isNumbered = (names: string[]): boolean => names.every(isWhole);
  if (meet(relations, heads) || meet(relations, tails) || isNumbered(heads) !== isNumbered(tails)) return false;
  if (relations.every((name) => RELATION.test(name)) && !heads.some((name) => RELATION.test(name))) return true;
  // In a large file, the first rows may have no name in common.
  const isFewest = rows[0].length === 3 && distinct(relations) < Math.min(distinct(heads), distinct(tails));
  if (isNumbered(heads)) return distinct(relations) <= distinct(tails) && (isFewest || meet(heads, tails));
  return meet(heads, tails) || (isFewest && tails.some((name) => parseNumber(name) === undefined));
}

/** Three words in each row, of which nothing shows the first two to be of one kind. */
export function mayBeTriples(rows: string[][]): boolean {
  const areWords = rows.every(
    (row) => row.length === 3 && row.every((cell) => cell && parseNumber(cell) === undefined),
  );
  return (
    rows.length > 1 &&
    areWords &&
    !meet(
      rows.map((row) => row[0]),
      rows.map((row) => row[1]),
    )
  );
}
