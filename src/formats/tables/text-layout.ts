// Finds what parts the cells of a text, and where its table starts.
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { isNumeral } from '../values.js';
import { namedEnds } from './end-names.js';
import { headingOf, idColumn } from './header.js';
import { isCommentLine, splitEdgeLine } from './edge-list.js';
import { SAMPLE_ROWS } from './row-table.js';
import { splitRows } from './split.js';

/** In order of preference when several fit: a comma may be a decimal mark, and a pipe may part a list. */
const DELIMITERS = ['\t', ';', ',', '|'];
/** Statistics offices put about this many lines of notes above a table. */
const MOST_TITLE_ROWS = 30;
/** The delimiter of a table whose cells stand between any white space. */
export const BY_WORDS = ' ';

/** How a delimited file is laid out, judged from its start. */
export interface TextLayout {
  delimiter: string;
  /** How many rows, blank ones aside, come before the table. */
  skipped: number;
  /** The first rows, with those before the table. */
  rows: string[][];
  /** The table's first rows. */
  sample: string[][];
  /** The share of rows that are as wide as most are; 0 if that is a single cell. */
  fit: number;
}

export const isBlank = (row: string[]): boolean => row[0] === '' && row.every((cell) => cell === '');

const filled = (row: string[]): number => row.filter(Boolean).length;
/** A hashtag with cells beside it is a name. */
export const isComment = (row: string[]): boolean =>
  /^([#%]|sep=)/i.test(row[0]) && !(row[1] && /^#[^\s#]+$/.test(row[0]));

function layoutWith(delimiter: string, { head, headIsAll }: TextInput, builder: Builder): TextLayout {
  const rows: string[][] = [];
  splitRows(head, delimiter, headIsAll, (row) => rows.length < SAMPLE_ROWS && !isBlank(row) && rows.push([...row]));
  const body = rows.filter((row) => !isComment(row));
  const counts = new Map<number, number>();
  for (const { length } of body) counts.set(length, (counts.get(length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];

  const top = rows.slice(0, MOST_TITLE_ROWS);
  const { sourceColumn, header } = builder.options;
  const namesEnds = (row: string[]): boolean =>
    Boolean(namedEnds(row.map(headingOf))) ||
    (typeof sourceColumn === 'string' && row.length > 1 && row.includes(sourceColumn));
  const isAbove = (position: number): boolean =>
    top.slice(0, position).every((row) => filled(row) < Math.max(3, filled(top[position])));
  const namesIds = (row: string[]): boolean =>
    row.length >= width && /id$/.test(headingOf(row[idColumn(row.map(headingOf))] ?? '').key);
  let skipped =
    header === false ? -1 : top.findIndex((row, position) => (namesEnds(row) || namesIds(row)) && isAbove(position));
  const isNamed = skipped >= 0 && top[skipped].length > 1;
  if (skipped < 0)
    skipped = top.findIndex(
      (row) =>
        !isComment(row) &&
        filled(row) + Number(row[0] === '' && width === 2) >= Math.min(2, width) &&
        row.length >= Math.min(3, width - 1),
    );
  if (skipped < 0) skipped = /^sep=/i.test(head) ? 1 : 0;
  return {
    delimiter,
    skipped,
    rows,
    sample: rows.slice(skipped),
    fit: isNamed ? 2 : width > 1 ? count / body.length : 0,
  };
}

export function layoutByDelimiter(input: TextInput, builder: Builder, format?: string): TextLayout {
  const stated =
    input.delimiter ??
    builder.options.delimiter ??
    /^"?sep=(.)/i.exec(input.head)?.[1] ??
    (format === 'tsv' ? '\t' : undefined);
  const layouts = (stated ? [stated] : DELIMITERS).map((delimiter) => layoutWith(delimiter, input, builder));
  return layouts.reduce((best, layout) => (layout.fit > best.fit ? layout : best));
}

/** Here `fit` is the share of lines that could be an edge. */
export function layoutByWords({ head, headIsAll }: TextInput): TextLayout {
  const lines = head.split('\n').slice(0, headIsAll ? undefined : -1);
  const kept = lines.map((line) => line.trim()).filter((line) => line !== '' && !isCommentLine(line));
  const sample = kept.slice(0, SAMPLE_ROWS).map((line) => splitEdgeLine(line).words);
  const isEdge = (words: string[]): boolean =>
    words.length === 2 ||
    words.length === 3 ||
    (words.length > 3 && (isNumeral(words[2]) || words.length === sample[0].length));
  const fit = sample.length > 0 ? sample.filter(isEdge).length / sample.length : 1;
  return { delimiter: BY_WORDS, skipped: 0, rows: sample, sample, fit };
}
