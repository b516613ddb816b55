// Tells what a text without a signature is: a table with a delimiter, a matrix, an adjacency list or a list of edges
// between spaces. Each `as…` function takes the text or passes it on, and they are asked in order.
import type { Builder } from '../builder.js';
import { isParentName } from '../link-names.js';
import type { TextInput } from '../text-input.js';
import { isNumeral } from '../values.js';
import { quote } from '../warnings.js';
import { arrowSyntaxOf, readArrows } from './arrows.js';
import { isCommentLine, MATRIX_MARKET, readEdgeList } from './edge-list.js';
import { hintedEnds, namedEnds } from './end-names.js';
import { headingOf, isHeader, isHeaderWord } from './header.js';
import { isAdjacencyList, isTriples, startsWithCounts } from './lookalikes.js';
import { incidenceFrameOf, isAmbiguousSquare, looksLikeMatrix, looksTwoMode } from './matrix-frame.js';
import { readMatrix } from './matrix.js';
import { roleOf } from './roles.js';
import type { RowTable } from './row-table.js';
import { BY_WORDS, isComment, layoutByDelimiter, layoutByWords, type TextLayout } from './text-layout.js';
import { tableOfText } from './text-rows.js';

const SNAP_HEADER = /^# (un)?directed /i;

/** What the start of a text shows, each way of cutting it included. */
interface Evidence {
  input: TextInput;
  builder: Builder;
  delimited: TextLayout;
  words: TextLayout;
  /** By the better of the two layouts. */
  table: RowTable;
  /** The option or the file's name says CSV or TSV. */
  isCsv: boolean;
  /** The header, an option or a slot gives the columns their roles. */
  isNamed: boolean;
  /** Lines end in NetworkX's dictionaries. */
  hasDictionaries: boolean;
  /** As in "a b 1,5". */
  hasDecimalCommas: boolean;
}

function examine(input: TextInput, builder: Builder): Evidence {
  const { options } = builder;
  const [delimited, words] = [layoutByDelimiter(input, builder, input.format), layoutByWords(input)];
  const isCsv = input.format === 'csv' || input.format === 'tsv' || /\.[ct]sv(\.gz)?$/i.test(input.part.name);
  const hasDictionaries = /^( *([#%].*)?\n)*[^\s,;].*[ \t,;]\{['}]/.test(input.head);
  const hasDecimalCommas =
    !isCsv &&
    words.sample.length > 0 &&
    words.sample.every((row) => row.length === 3 && /^[\d,-]+$/.test(row[2]) && !/,/.test(row[0] + row[1]));
  const isOneColumn = isCsv && words.fit < 0.5;
  const stated = input.delimiter ?? options.delimiter;
  const isDelimited = stated
    ? stated !== BY_WORDS
    : (delimited.fit > 0.5 && !hasDictionaries && !hasDecimalCommas) || isOneColumn;
  const table = tableOfText(input, isDelimited ? delimited : words, builder);
  const [first = []] = table.sample;
  const isNamed =
    options.sourceColumn !== undefined || Boolean(namedEnds(first.map(headingOf)) ?? options.header ?? table.slot);
  return { input, builder, delimited, words, table, isCsv, isNamed, hasDictionaries, hasDecimalCommas };
}

/** Names the table's first line, and the option that settles the guess. */
function warnOfGuess({ input, builder }: Evidence, [first]: string[][], option: string, taken: string): void {
  builder.line = 1 + input.head.split('\n').findIndex((line) => !isCommentLine(line) && line.includes(first[0]));
  const message = `The first row was taken as ${taken}. If it is not, set "${option}".`;
  builder.warn(`guessed-${option}`, message, first.join(' '));
}

function withCounts(text: Evidence, table: RowTable): RowTable {
  const { input, builder } = text;
  table.startsWithCounts =
    builder.options.header === undefined &&
    roleOf(table, builder) !== 'nodes' &&
    !SNAP_HEADER.test(input.head) &&
    !MATRIX_MARKET.test(input.head) &&
    startsWithCounts(table.sample, table.isAll);
  if (table.startsWithCounts) warnOfGuess(text, table.sample, 'header', 'a count');
  return table;
}

function edgeList(text: Evidence): RowTable {
  const { input, builder, words } = text;
  const table = withCounts(text, tableOfText(input, words, builder));
  return { ...table, format: 'edgelist', readAsItIs: () => readEdgeList(input, builder, table.startsWithCounts) };
}

const asMatrixMarket = (text: Evidence): RowTable | false => MATRIX_MARKET.test(text.input.head) && edgeList(text);

function asArrows({ input, builder, table }: Evidence): RowTable | false {
  const { header, sourceColumn, delimiter } = builder.options;
  const isLeftOpen =
    [header, sourceColumn, delimiter].every((option) => option === undefined) && table.slot !== 'nodes';
  const syntax = isLeftOpen && input.format !== 'matrix' && arrowSyntaxOf(input);
  return syntax ? { ...table, format: 'edgelist', readAsItIs: () => readArrows(input, syntax, builder) } : false;
}

/** Members by events, or nodes by edges, with nothing in its corner to show that it is a matrix. */
function asIncidenceMatrix(text: Evidence): RowTable | false {
  const { input, builder, table } = text;
  const isLeftOpen = input.format === undefined && !text.isNamed && builder.options.idColumn === undefined;
  const frame = isLeftOpen && builder.fileCount === 1 && incidenceFrameOf(table.sample);
  if (!frame) return false;
  warnOfGuess(text, table.sample, 'format', frame.top ? 'the columns of a matrix' : 'part of a matrix');
  return { ...table, format: 'matrix', readAsItIs: () => readMatrix(table, builder, frame) };
}

function asMatrix(text: Evidence): RowTable | false {
  const { input, builder, table } = text;
  const { sample } = table;
  const matrix = { ...table, format: 'matrix', readAsItIs: () => readMatrix(table, builder) };
  if (input.format ?? text.isNamed) return input.format === 'matrix' && matrix;
  const isMatrix = looksLikeMatrix(sample, table.isAll) || (builder.fileCount === 1 && looksTwoMode(sample));
  if (sample.length > 0 && isAmbiguousSquare(sample) && (isMatrix || sample[0][3]))
    warnOfGuess(text, sample, 'format', isMatrix ? 'part of a matrix' : 'an edge');
  return isMatrix && matrix;
}

function asAdjacencyList(text: Evidence): RowTable | false {
  const { input, builder, delimited, words } = text;
  if (input.format ?? (text.isNamed || text.hasDictionaries)) return false;
  const ragged = delimited.fit > 0 && !text.hasDecimalCommas ? delimited : words;
  const rows = ragged.rows.map((row) => row.filter(Boolean)).filter((row) => row[1] && !isComment(row));
  const isAdjacency = !startsWithCounts(rows, text.table.isAll) && isAdjacencyList(rows);
  if (isAdjacency === false || roleOf(text.table, builder) === 'nodes' || isHeader(ragged.sample)) return false;
  warnOfGuess(text, rows, 'format', isAdjacency ? 'an adjacency list' : 'an edge');
  const table = tableOfText(input, { ...ragged, skipped: 0, sample: rows }, builder);
  const addRow = (row: string[]): void => {
    const [source, ...targets] = isComment(row) ? [] : row.filter(Boolean).map((id) => builder.end(id));
    for (const target of targets) builder.edge(source, target);
  };
  return isAdjacency === true && { ...table, format: 'edgelist', readAsItIs: () => table.eachRow(addRow) };
}

/** Tabs also part the words of edge lists, whose comments a table's reader would take for rows. */
function asTabbedEdgeList(text: Evidence): RowTable | false {
  const { input, builder, delimited, words, isCsv } = text;
  const { delimiter, sample } = text.table;
  const hasComments =
    !isCsv && /^[#%]/m.test(input.head) && delimited.rows.some(isComment) && !/\s/.test(sample[0]?.join('') ?? '');
  const isPlain = input.format === 'edgelist' && !sample.flat().some((cell) => cell.includes(' '));
  const hasSnapHeader = !isCsv && !builder.options.delimiter && SNAP_HEADER.test(input.head) && words.fit === 1;
  return ((delimiter === '\t' && (hasComments || isPlain)) || hasSnapHeader) && edgeList(text);
}

function asColumns(text: Evidence): RowTable | false {
  const { table } = text;
  const { sample } = table;
  const [first = []] = sample;
  // Names between spaces vary freely, so a header must stand above numbers or hint at the ends.
  const isAboveNumbers = sample.every((row, position) => isNumeral(row[row.length - 1]) === position > 0);
  const hasHeader =
    first.length > 1 &&
    !first.some(isNumeral) &&
    (isAboveNumbers || hintedEnds(first.map(headingOf)) || first.every(isHeaderWord) || first.some(isParentName)) &&
    isHeader(sample);
  const isColumns =
    table.delimiter !== BY_WORDS || text.isNamed || (!text.hasDictionaries && (hasHeader || isTriples(sample)));
  return isColumns && withCounts(text, table);
}

function asWords(text: Evidence): RowTable {
  const { input, builder, words, table } = text;
  const [first = []] = words.sample;
  // One line without a delimiter, where a table was promised, is a server's complaint.
  if (text.isCsv && !input.format && input.headIsAll && words.sample.length === 1 && !text.hasDictionaries)
    throw builder.error(`this is no table, but the text ${quote(first.join(' '))}.`, 'unknown-format');
  const isProse = words.sample.length > 0 && words.sample.every((row) => row.length > 3 && !isNumeral(row[2]));
  if (input.format ?? (words.fit > 0.5 && !isProse)) return edgeList(text);
  if (first.length === 1 && roleOf(table, builder) === 'nodes') return table;
  throw builder.error('the format cannot be told from the content or the name. Set "format".', 'unknown-format');
}

export async function openTextTable(input: TextInput, builder: Builder): Promise<RowTable[]> {
  await input.lengthenHead();
  const text = examine(input, builder);
  return [
    asMatrixMarket(text) ||
      asArrows(text) ||
      asMatrix(text) ||
      asIncidenceMatrix(text) ||
      asAdjacencyList(text) ||
      asTabbedEdgeList(text) ||
      asColumns(text) ||
      asWords(text),
  ];
}
