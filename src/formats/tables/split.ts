// Cuts text into rows and cells.

const [LINE_FEED, RETURN, SPACE, QUOTE, APOSTROPHE] = [10, 13, 32, 34, 39];

/** Text that a spreadsheet would run, perhaps behind the apostrophes that stop it. */
export const FORMULA = /^'*(\s*[=+\-@]|[\t\r])/;

/** The row is reused from one call to the next. `start` is the position of its first character. */
export type OnRow = (row: string[], start: number) => void;

const unguard = (cell: string): string =>
  cell.charCodeAt(0) === APOSTROPHE && FORMULA.test(cell) ? cell.slice(1) : cell;

/**
 * Splits delimited text as RFC 4180 says, and trims the cells that are not quoted. Returns where the first incomplete
 * row starts; on the last text, that is short of its length only if a quote is never closed.
 */
export function splitRows(text: string, delimiter: string, isLast: boolean, onRow: OnRow): number {
  const separator = delimiter.charCodeAt(0);
  const { length } = text;
  const row: string[] = [];
  let rowStart = 0;
  let cells = 0;
  let position = 0;
  while (rowStart < length) {
    while (text.charCodeAt(position) === SPACE && separator !== SPACE) position++;
    let quoted: string | undefined;
    if (text.charCodeAt(position) === QUOTE) {
      let close = text.indexOf('"', position + 1);
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
      if (close < 0) return rowStart;
      quoted = text.slice(position + 1, close);
      if (quoted.includes('"')) quoted = quoted.replaceAll('""', '"');
      position = close + 1;
    }
    const start = position;
    let code = 0;
    while (
      position < length &&
      (code = text.charCodeAt(position)) !== separator &&
      code !== LINE_FEED &&
      code !== RETURN
    ) {
      position++;
    }
    if (!isLast && position >= length - 1) return rowStart;
    const plain = text.slice(start, position);
    // Text after a closing quote shows that the quotes were part of the cell, as in: "Big" Al.
    if (quoted === undefined) row[cells++] = unguard(plain.trim());
    else row[cells++] = plain.trim() === '' ? unguard(quoted) : `"${quoted}"${plain.trimEnd()}`;
    if (position++ < length && code === separator) continue;
    if (code === RETURN && text.charCodeAt(position) === LINE_FEED) position++;
    if (row.length !== cells) row.length = cells;
    onRow(row, rowStart);
    rowStart = position;
    cells = 0;
  }
  return length;
}

/** The words of a line, of which those in double quotes may hold spaces. */
export function splitWords(line: string): string[] {
  if (!line.includes('"')) return line.split(/\s+/);
  return Array.from(line.matchAll(/"((?:[^"\\]|\\.)*)"(?!\S)|\S+/g), ([word, quoted]) =>
    quoted === undefined
      ? word
      : quoted.replace(/\\(["\\nr])/g, (_, char: string) => ({ n: '\n', r: '\r' })[char] ?? char),
  );
}
