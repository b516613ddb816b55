// Streams the rows of a text whose layout is known.
import type { Builder } from '../builder.js';
import { warnOfQuote } from '../quotes.js';
import type { TextInput } from '../text-input.js';
import { isCommentLine } from './edge-list.js';
import { SAMPLE_ROWS, type RowTable } from './row-table.js';
import { splitRows, splitWords } from './split.js';
import { BY_WORDS, isBlank, type TextLayout } from './text-layout.js';

function eachRow(
  input: TextInput,
  layout: TextLayout,
  builder: Builder,
  onRow: (row: string[]) => void,
): Promise<void> {
  if (layout.delimiter === BY_WORDS) return input.lines((line) => isCommentLine(line) || onRow(splitWords(line)));
  let { skipped } = layout;
  // A quote left open takes in the delimiters of about a row for each line, or ends in the middle of a cell.
  const holdsRows = (cell: string): boolean =>
    cell.split(layout.delimiter).length > (cell.split('\n').length - 1) * (layout.sample[0]?.length - 1) ||
    cell[0] === '"';
  return input.scan((text, isLast) => {
    const hasQuotes = text.includes('"');
    const end = splitRows(text, layout.delimiter, isLast, (row, start) => {
      input.advanceTo(start);
      if (hasQuotes) for (const cell of row) if (cell.includes('\n') && holdsRows(cell)) warnOfQuote(cell, builder);
      if (!isBlank(row) && skipped-- <= 0) onRow(row);
    });
    input.advanceTo(end);
    if (isLast && end < text.length) throw builder.truncated('inside a quoted cell that starts in this row');
    return end;
  }, true);
}

export function tableOfText(input: TextInput, layout: TextLayout, builder: Builder): RowTable {
  const { sample, delimiter } = layout;
  return {
    name: input.part.name,
    slot: input.part.role,
    format: delimiter === '\t' && input.format !== 'csv' ? 'tsv' : 'csv',
    sample,
    isAll: input.headIsAll && layout.rows.length < SAMPLE_ROWS,
    delimiter,
    eachRow: (onRow) => eachRow(input, layout, builder, onRow),
  };
}
