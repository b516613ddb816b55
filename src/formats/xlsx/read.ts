// Reads an Excel workbook: finds the sheets of edges and of nodes, and reads each exactly as its CSV file would be.
import { suggestName } from '../../support/nearest-name.js';
import { Builder } from '../builder.js';
import { unpack } from '../decode.js';
import { endsByHeading } from '../tables/column-plan.js';
import { headingOf } from '../tables/header.js';
import { possibleEnds, roleByName, roleOf } from '../tables/roles.js';
import type { Role, RowTable } from '../tables/row-table.js';
import { openTextTable } from '../tables/text-table.js';
import { TextInput } from '../text-input.js';
import { readWorkbook, type Sheet } from './workbook.js';

async function openSheet(sheet: Sheet, all: Sheet[], file: TextInput, role: Role, builder: Builder): Promise<RowTable> {
  const { name } = file.part;
  const place = all.length === 1 ? name : [name, `sheet "${sheet.name}"`].filter(Boolean).join(', ');
  const input = new TextInput({ content: sheet.csv, name: place, role }, builder);
  input.delimiter = ',';
  builder.enter(place);
  for (builder.line of sheet.unknownRows) {
    const message = 'Some formulas have no saved value, and were read as empty. Save the file from a spreadsheet.';
    builder.warn('formula-without-value', message);
  }
  builder.line = 0;
  await input.open();
  const [table] = await openTextTable(input, builder);
  return { ...table, format: 'xlsx', sheet: sheet.name, sheets: all.map((each) => each.name) };
}

/** The table with the highest score above 0, and the first of equals. */
const best = (tables: RowTable[], score: (table: RowTable) => number): RowTable | undefined =>
  tables.filter((table) => score(table) > 0).sort((a, b) => score(b) - score(a))[0];

/** Whether one of the table's columns has the names that stand at the edges' ends. */
function listsEndsOf(edges: RowTable, { sample }: RowTable): boolean {
  const [header, ...rows] = edges.sample;
  const ends = endsByHeading(header.map(headingOf), rows) ?? [0, 1];
  const names = new Set(rows.flatMap((row) => ends.map((column) => row[column])).filter(Boolean));
  return sample[0].some((_, column) => {
    const cells = sample.slice(1).map((row) => row[column]);
    const found = cells.filter((cell) => names.has(cell)).length;
    return new Set(cells).size === cells.length && 2 * found > Math.min(cells.length, names.size);
  });
}

/** By a sheet's name and header, and else by what its cells look like. */
function guessSheets(tables: RowTable[], wanted: Role, builder: Builder): [RowTable | undefined, Role][] {
  const isNamed = (table: RowTable, role: Role): number => Number(roleByName(table) === role);
  const is = (table: RowTable, role: Role): number => Number(roleOf(table, builder) === role);
  const looksLinked = (table: RowTable): number => Number(Boolean(table.readAsItIs ?? possibleEnds(table)));
  const edgeScore = (table: RowTable): number =>
    4 * is(table, 'edges') + 2 * isNamed(table, 'edges') + looksLinked(table) - 4 * isNamed(table, 'nodes');
  const edges = best(tables, edgeScore);
  const others = tables.filter((table) => table !== edges && !table.readAsItIs);
  const nodes = best(others, (table) => {
    const fits = edges ? listsEndsOf(edges, table) && !is(table, 'edges') : is(table, 'nodes');
    return 4 * isNamed(table, 'nodes') + Number(fits) * (1 + is(table, 'nodes'));
  });
  const largest = best(tables, ({ sample }) => sample.length * sample[0].length);
  if (wanted) return [[(wanted === 'nodes' ? nodes : edges) ?? largest, wanted]];
  if (!edges || !nodes) return [[edges ?? nodes ?? largest, undefined]];
  return [
    [nodes, 'nodes'],
    [edges, 'edges'],
  ];
}

async function chooseSheets(sheets: Sheet[], file: TextInput, builder: Builder): Promise<[Sheet, Role][]> {
  const { role } = file.part;
  const named = (name: string): Sheet => {
    const names = sheets.map((sheet) => sheet.name);
    if (names.includes(name)) return sheets[names.indexOf(name)];
    const message = `there is no sheet "${name}" with cells. ${suggestName(name, names)}`;
    throw builder.error(message, 'unknown-sheet', { sheets: names });
  };
  const asked = [builder.options.sheet ?? []].flat();
  if (asked.length > 0) return asked.map((name) => [named(name), role]);
  if (sheets.length === 1) return [[sheets[0], role]];

  // What is wrong with a sheet that is only looked at is nobody's concern.
  const scratch = Object.assign(new Builder(builder.options), { fileCount: 1 });
  const opened = await Promise.allSettled(sheets.map((sheet) => openSheet(sheet, sheets, file, undefined, scratch)));
  const tables = opened
    .flatMap((result) => (result.status === 'fulfilled' ? result.value : []))
    .filter(({ sample }) => sample.length > 1);
  const chosen = guessSheets(tables, role, scratch).map(([table, slot]): [Sheet, Role] => [
    table?.sheet ? named(table.sheet) : sheets[0],
    slot,
  ]);
  const isChosen = (name?: string): boolean => chosen.some(([sheet]) => sheet.name === name);
  const left = tables.filter(({ sheet, sample }) => sample[0].length > 1 && !isChosen(sheet));
  if (left.length > 0 && !role) {
    const [read, unread] = [chosen.map(([{ name }]) => name), left.map(({ sheet }) => sheet)];
    const message = `Of the sheets, "${read.join('" and "')}" ${read[1] ? 'were' : 'was'} read, and not "${unread.join('", "')}".`;
    builder.warn('guessed-sheet', `${message} To choose, set "sheet".`);
  }
  return chosen;
}

export async function readXlsx(input: TextInput, builder: Builder): Promise<RowTable[]> {
  if (!input.head.startsWith('PK')) throw builder.error('this is not an Excel workbook.');
  const sheets = await readWorkbook(new Uint8Array(await (await unpack(input.part, builder)).arrayBuffer()), builder);
  if (sheets.length === 0) throw builder.error('the workbook is empty.', 'empty-file');
  const chosen = await chooseSheets(sheets, input, builder);
  // Each sheet counts as a file, since a lone table is read differently from one of a pair.
  builder.fileCount += chosen.length - 1;
  const tables: RowTable[] = [];
  for (const [sheet, role] of chosen) tables.push(await openSheet(sheet, sheets, input, role, builder));
  return tables;
}
