import type { Builder } from '../builder.js';
import { parseLoneNumber } from '../values.js';
import { hintedEnds, namedEnds } from './end-names.js';
import { chosenColumn, headingOf, idColumn, isHeader, type Heading } from './header.js';
import { isTriples, overlappingColumns } from './lookalikes.js';
import type { Role, RowTable } from './row-table.js';

/** What each column of a table is. It has `ends` if it lists edges. */
export interface ColumnPlan {
  headings: Heading[];
  hasHeader: boolean;
  ends?: [number, number];
  /** -1 when an edge table has no ids. */
  id: number;
}

/** Without a column called id, it is the one that holds the edges' ends: perhaps `person_id` rather than `name`. */
function findIds(headings: Heading[], rows: string[][], ends: Set<string>): number {
  const usual = Math.max(0, idColumn(headings));
  const holdsEnds = (column: number): boolean =>
    rows.some((row) => ends.has(row[column])) && new Set(rows.map((row) => row[column])).size === rows.length;
  if (/^(node)?id$/.test(headings[usual].key) || rows.some((row) => ends.has(row[usual]))) return usual;
  return [...headings.keys()].find((column) => headings[column].key !== '' && holdsEnds(column)) ?? usual;
}

function findEnds(headings: Heading[], rows: string[][], hasHeader: boolean, builder: Builder): [number, number] {
  const [source, target] = [
    chosenColumn('sourceColumn', headings, builder),
    chosenColumn('targetColumn', headings, builder),
  ];
  if (source !== undefined && target !== undefined) return [source, target];
  const columns = headings.map(({ name }) => name);
  const unexplained = headings.flatMap(({ key }, column) =>
    /^(weight|value|label|type|id|)$/.test(key) ? [] : [column],
  );
  let ends = hasHeader ? (namedEnds(headings) ?? hintedEnds(headings)) : undefined;
  if (!hasHeader && !isTriples(rows)) ends = [0, 1];
  if (!ends && unexplained.length === 2) ends = [unexplained[0], unexplained[1]];
  if (!ends && (ends = overlappingColumns(rows, headings.length))) {
    const taken = `"${columns[ends[0]]}" and "${columns[ends[1]]}"`;
    builder.warn('guessed-columns', `The columns ${taken} were taken as source and target, since they share names.`);
  }
  if (ends && headings.length > 1 && (source ?? ends[0]) !== (target ?? ends[1]))
    return [source ?? ends[0], target ?? ends[1]];
  const message = `cannot tell the source and target among the columns ${columns.slice(0, 20).join(', ')}.`;
  throw builder.error(`${message} Set "sourceColumn" and "targetColumn".`, 'ambiguous-columns', { columns });
}

function withDistinctNames(headings: Heading[]): Heading[] {
  const taken = new Set<string>();
  return headings.map((heading, column) => {
    let name = heading.name || `column${column + 1}`;
    while (taken.has(name)) name += `_${column + 1}`;
    taken.add(name);
    return { ...heading, name };
  });
}

/** `someEnds` are ids from the edge table that came with a node table. */
export function planTable({ sample }: RowTable, role: Role, someEnds: Set<string>, builder: Builder): ColumnPlan {
  const { options } = builder;
  const [first = ['']] = sample;
  builder.check('attributes', first.length - 3);
  const isNamed = [options.sourceColumn, options.idColumn].some((name) => first.includes(name as string));
  const isNodeHeader = role === 'nodes' && idColumn(first.map(headingOf)) >= 0;
  let hasHeader = options.header ?? (isNamed || isNodeHeader || isHeader(sample.length > 0 ? sample : [first]));
  // A first row that starts with # may be a header, a comment or data.
  if (
    hasHeader === undefined ||
    (first[0][0] === '#' && options.header === undefined && !isNodeHeader && !namedEnds(first.map(headingOf)))
  ) {
    // Node tables are hardly ever written without a header; edge lists often are.
    hasHeader ??= role === 'nodes' || first.length > 3;
    const message = `The first row was taken as ${hasHeader ? 'a header' : 'data'}. If it is not, set "header".`;
    if (sample.length > 1) builder.warn('guessed-header', message, first.join(' '));
  }
  const rows = sample.slice(Number(hasHeader));
  const isWeight = (row: string[]): boolean => !row[2] || parseLoneNumber(row[2]) !== undefined;
  const third = role !== 'nodes' && rows.filter(isWeight).length > rows.length / 2 ? 'weight' : '';
  const width = Math.max(...sample.map((row) => row.length), 1);
  const names = hasHeader ? first : Array.from({ length: width }, (_, column) => (column === 2 ? third : ''));
  const headings = withDistinctNames(names.map(headingOf));

  if (role === 'nodes') {
    return {
      headings,
      hasHeader,
      id: chosenColumn('idColumn', headings, builder) ?? findIds(headings, rows, someEnds),
    };
  }
  const ends = findEnds(headings, rows, hasHeader, builder);
  const id = headings.findIndex(({ key }, column) => key === 'id' && !ends.includes(column));
  return { headings, hasHeader, ends, id };
}
