// Reads GDF, the format of GUESS: a node table and an edge table with typed headings.
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { promoteFields } from '../fields.js';
import { colorOfChannels } from '../looks.js';
import { warnOfQuote } from '../quotes.js';
import type { Heading } from '../tables/header.js';
import { TableRows } from '../tables/table-rows.js';
import type { TextInput } from '../text-input.js';
import { typeNamed } from '../values.js';
import { quote } from '../warnings.js';

/** GUESS numbers its node styles. */
const GDF_SHAPES = [undefined, 'square', 'circle', 'rounded-rectangle'];

/** A last cell whose quote is still open. */
const OPEN_CELL = /(^|[,;\t]) *"([^"]|"")*$/;

function splitCells(line: string, delimiter: string): string[] {
  if (!/["']/.test(line)) return line.split(delimiter).map((cell) => cell.trim());
  // Gephi does not escape quotes, so one closes a cell only where the cell can end.
  const quoted = `"((?:[^"]|"")*)"|'([^]*?)'|"([^]*?)"`;
  const cell = new RegExp(` *(?:(?:${quoted}) *|([^${delimiter}]*))(${delimiter}|$)`, 'y');
  const cells: string[] = [];
  for (let match; (match = cell.exec(line));) {
    cells.push(match[1]?.replaceAll('""', '"') ?? match[2] ?? match[3] ?? match[4].trim());
    if (match[5] === '') break;
  }
  return cells;
}

/** As in `age INT default 0` or `Modularity Class VARCHAR(20)`. */
function readHeading(text: string): Heading & { fallback?: string } {
  const [declared, fallback] = text.trim().split(/(?<=\S)\s+default\s+/i);
  const [, before, typeName = ''] = /^([^]*\S)\s+(\w+)\s*(?:\([\d\s,]*\))?$/.exec(declared) ?? [];
  const type = typeNamed(typeName);
  const unquote = (word: string): string => word.replace(/^(["'])([^]*)\1$/, '$2');
  const name = unquote(type ? before : declared);
  return { name, key: name.toLowerCase(), type, fallback: fallback && unquote(fallback) };
}

function readLooks(table: Table, builder: Builder): void {
  const isNode = table === builder.store.nodes;
  const valuesOf = (name: string): unknown[] => table.attributes.get(name)?.values ?? [];
  for (const [name, path] of Object.entries({
    color: '',
    strokecolor: 'border.color',
    labelcolor: 'label.fontColor',
  })) {
    valuesOf(name).forEach((value, slot, values) => {
      const [red, green, blue, alpha = 255] = String(value).split(',').map(Number);
      // As CSS text, an attribute called color shows by itself.
      values[slot] = colorOfChannels(red, green, blue, alpha / 255) ?? value;
      if (path) builder.look(table, path, slot, values[slot]);
    });
  }
  valuesOf('width').forEach((width, slot) => builder.look(table, isNode ? 'size' : 'line.width', slot, Number(width)));
  if (isNode) valuesOf('style').forEach((style, slot) => builder.look(table, 'shape', slot, GDF_SHAPES[Number(style)]));
}

export async function readGdf(input: TextInput, builder: Builder): Promise<void> {
  const sections: TableRows[] = [];
  let headings: ReturnType<typeof readHeading>[] = [];
  let delimiter = ',';
  let held = '';
  let heldLine = 0;
  await input.lines((line) => {
    const isOdd = line.split('"').length % 2 === 0;
    const isOpen = held ? !isOdd : isOdd && OPEN_CELL.test(line);
    if (held) line = held + '\n'.repeat(builder.line - heldLine) + line;
    held = isOpen ? line : '';
    heldLine = builder.line;
    if (isOpen) return;
    // A single quote may be an apostrophe, as in 'Tis, so it joins no lines.
    if (/^[^"]*,'[^',][^']*$/.test(line)) warnOfQuote(line, builder);
    const [opening, kind] = /^(node|edge)def\s*>/i.exec(line) ?? [];
    if (opening) {
      delimiter = /[,;\t]/.exec(line.slice(opening.length).trim())?.[0] ?? ',';
      headings = line
        .slice(opening.length)
        .split(new RegExp(`${delimiter}(?!\\s*\\d+\\))`))
        .map(readHeading);
      builder.check('attributes', headings.length - 3);
      const find = (key: string, otherwise: number): number => {
        const position = headings.findIndex((heading) => heading.key === key);
        return position < 0 ? otherwise : position;
      };
      const columns = /node/i.test(kind)
        ? { id: find('name', 0) }
        : { id: find('id', -1), ends: [find('node1', 0), find('node2', 1)] as [number, number] };
      // Rows may stop short, where the defaults take over.
      sections.push(new TableRows({ headings, hasHeader: false, ...columns }, builder));
    } else {
      const rows = sections.at(-1);
      const cells = splitCells(line, delimiter);
      // A whole row that starts with a hashtag is no comment.
      if (line[0] === '#' && (cells.length !== headings.length || !/^#[^\s#]/.test(line))) return;
      if (!rows) throw builder.error('a GDF file must start with "nodedef>".');
      headings.forEach(({ fallback }, column) => fallback && (cells[column] ||= fallback));
      rows.add(cells);
    }
  });
  if (held) throw builder.truncated(`inside ${quote(held)}`);
  for (const rows of sections) await rows.finish(delimiter);
  promoteFields(builder);
  for (const table of [builder.store.nodes, builder.store.edges]) readLooks(table, builder);
}
