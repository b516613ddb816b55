// Decides what each column of a table is, from its header, its first rows and the options.
import type { Builder } from '../builder.js';
import { parseLoneNumber } from '../values.js';
import { isDate } from './cells.js';
import { hintedEnds, namedEnds, tripleColumns, type Ends } from './end-names.js';
import { chosenColumn, headingOf, idColumn, isHeader, standsApart, type Heading } from './header.js';
import { isTriples, mayBeTriples, overlappingColumns } from './lookalikes.js';
import type { Role, RowTable } from './row-table.js';

/** What each column of a table is. It has `ends` if it lists edges. */
export interface ColumnPlan {
  headings: Heading[];
  hasHeader: boolean;
  ends?: Ends;
  /** -1 when an edge table has no ids, or a node table's are to be chosen once all its rows are known. */
  id: number;
  /** The column that names each edge's relation, in a table of statements. */
  relation?: number;
  /** The columns that options name as the labels and the weights. They stay attributes too. */
  label?: number;
  weight?: number;
}

export const isMoment = (cell = ''): boolean => /^(1[89]|20)\d\d$|^\d\d?:\d\d/.test(cell) || isDate(cell);

/** Columns called from and to may hold a period, beside the two that hold the names. */
function holdsPeriods(ends: Ends, rows: string[][]): boolean {
  const cells = rows.flatMap((row) => ends.map((column) => row[column])).filter(Boolean);
  const names = rows[0]?.filter((cell, column) => !ends.includes(column) && parseLoneNumber(cell) === undefined);
  return cells.length > 0 && cells.every(isMoment) && names.length > 1;
}

/** The ends by their headings, if the cells bear those out. */
export function endsByHeading(headings: Heading[], rows: string[][]): Ends | undefined {
  const ends = namedEnds(headings) ?? hintedEnds(headings);
  return ends && (/source|node/.test(headings[ends[0]].key) || !holdsPeriods(ends, rows)) ? ends : undefined;
}

/** As user_id and movie_id, both counted from 1: one number would stand for two things. */
function warnOfSharedNumbers([source, target]: Ends, headings: Heading[], rows: string[][], builder: Builder): void {
  const sources = new Set(rows.map((row) => row[source]).filter((cell) => /^\d+$/.test(cell)));
  const areIds = [source, target].every((column) => /.id$/.test(headings[column].key));
  if (!areIds || !rows.some((row) => sources.has(row[target]))) return;
  const columns = `"${headings[source].name}" and "${headings[target].name}"`;
  builder.warn('guessed-columns', `The same number in the columns ${columns} was taken as the same node.`);
}

/** As level1, level2 and level3, or three authors: a row may be a path or a team, of which only two are linked. */
function warnOfSeries([source, target]: Ends, headings: Heading[], builder: Builder): void {
  const nextKey = headings[target].key.replace(/\d+/, (number) => String(Number(number) + 1));
  const next = headings.find(({ key }, column) => key === nextKey && column !== target);
  if (!next) return;
  const taken = `"${headings[source].name}" and "${headings[target].name}"`;
  builder.warn('guessed-columns', `Only the columns ${taken} were linked, though "${next.name}" is of their kind.`);
}

function findEnds(headings: Heading[], rows: string[][], hasHeader: boolean, builder: Builder): Ends {
  const [source, target] = [
    chosenColumn('sourceColumn', headings, builder),
    chosenColumn('targetColumn', headings, builder),
  ];
  if (source !== undefined && target !== undefined) return [source, target];
  const columns = headings.map(({ name }) => name);
  const unexplained = headings.flatMap(({ key }, column) =>
    /^(weight|value|label|type|id|)$/.test(key) ? [] : [column],
  );
  let ends = hasHeader ? endsByHeading(headings, rows) : undefined;
  if (ends) warnOfSeries(ends, headings, builder);
  if (!hasHeader && isTriples(rows)) {
    ends = [0, 2];
    const taken = 'Each row was taken as a source, a relation and a target.';
    builder.warn('guessed-columns', `${taken} If it is not, set "sourceColumn" and "targetColumn".`, rows[0].join(' '));
  } else if (!hasHeader) {
    ends = [0, 1];
    const taken = 'The first two cells of each row were taken as its source and target.';
    if (mayBeTriples(rows))
      builder.warn('guessed-columns', `${taken} If they are not, set "targetColumn".`, rows[0].join(' '));
  }
  // Beside ids, two columns of unknown names could as well describe nodes.
  const hasIds = headings.length > 2 && headings.some(({ key }) => key === 'id');
  if (!ends && unexplained.length === 2 && !(hasIds && overlappingColumns(rows, headings.length))) {
    ends = [unexplained[0], unexplained[1]];
    if (!builder.options.twoMode) warnOfSharedNumbers(ends, headings, rows, builder);
  }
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

export function planTable({ sample, typed }: RowTable, role: Role, builder: Builder): ColumnPlan {
  const { options } = builder;
  const [first = ['']] = sample;
  builder.check('attributes', first.length - 3);
  const isNamed = [options.sourceColumn, options.idColumn].some((name) => first.includes(name as string));
  const isNodeHeader = role === 'nodes' && idColumn(first.map(headingOf)) >= 0;
  // A word that recurs below is no heading.
  const recursIn = (row: string[]): boolean => first.slice(0, 3).some((cell) => row.includes(cell));
  const startsWithStatement = role !== 'nodes' && isTriples(sample) && sample.slice(1).some(recursIn);
  let hasHeader =
    (typed && true) ??
    options.header ??
    (isNamed || isNodeHeader || (!startsWithStatement && isHeader(sample.length > 0 ? sample : [first])));
  // A first row that starts with # may be a header, a comment or data.
  if (
    hasHeader === undefined ||
    (first[0][0] === '#' && !typed && options.header === undefined && !isNodeHeader && !namedEnds(first.map(headingOf)))
  ) {
    // Node tables are hardly ever written without a header; edge lists often are.
    hasHeader ??= role === 'nodes' || first.length > 3 || (sample.length > 0 && standsApart(sample));
    const message = `The first row was taken as ${hasHeader ? 'a header' : 'data'}. If it is not, set "header".`;
    if (sample.length > 1) builder.warn('guessed-header', message, first.join(' '));
  }
  const rows = sample.slice(Number(hasHeader));
  const isWeight = (row: string[]): boolean => !row[2] || parseLoneNumber(row[2]) !== undefined;
  const third = role !== 'nodes' && !isTriples(rows) && rows.filter(isWeight).length > rows.length / 2 ? 'weight' : '';
  const width = Math.max(...sample.map((row) => row.length), 1);
  const names = hasHeader ? first : Array.from({ length: width }, (_, column) => (column === 2 ? third : ''));
  const headings = withDistinctNames(names.map(headingOf));
  typed?.types.forEach((type, column) => (headings[column].type ??= type));

  if (role === 'nodes') {
    return {
      headings,
      hasHeader,
      id: chosenColumn('idColumn', headings, builder) ?? Math.max(0, idColumn(headings)),
    };
  }
  const ends = findEnds(headings, rows, hasHeader, builder);
  // A row that makes several edges cannot give them its id.
  const id = options.targetSeparator
    ? -1
    : headings.findIndex(({ key }, column) => key === 'id' && !ends.includes(column));
  const relation = hasHeader ? tripleColumns(headings)?.relation : ends[1] === 2 && isTriples(rows) ? 1 : undefined;
  return { headings, hasHeader, ends, id, relation, weight: chosenColumn('weightColumn', headings, builder) };
}
