// Gives each sheet of an Excel workbook as the text of its CSV file. read-excel-file reads the cells.
import { strFromU8, strToU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import type { Builder } from '../builder.js';

export interface Sheet {
  name: string;
  csv: string;
  /** The numbers of the rows in which a formula has no saved value. */
  unknownRows: number[];
}

const OTHER_ARCHIVES = {
  'xl/workbook.bin': 'a binary Excel workbook (.xlsb). Save it as .xlsx',
  'content.xml': 'an OpenDocument file. Save it as .xlsx',
};

/** The parts that hold cells. An entry never unpacks to more than it declares. */
function unzip(bytes: Uint8Array, builder: Builder): Unzipped {
  const names: string[] = [];
  let size = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    names.push(name);
    return /^xl\/.*\.xml(\.rels)?$/.test(name) && !/^xl\/(pivot|draw|chart|theme|calc)/.test(name)
      ? (builder.check('bytes', (size += originalSize)), true)
      : false;
  };
  let parts: Unzipped;
  try {
    parts = unzipSync(bytes, { filter });
  } catch (error) {
    if (typeof (error as { code?: unknown }).code !== 'number') throw error;
    throw builder.error('this zip archive or Excel workbook is truncated or damaged.', 'unknown-format');
  }
  if (names.includes('xl/workbook.xml')) return parts;
  const [, what] = Object.entries(OTHER_ARCHIVES).find(([name]) => names.includes(name)) ?? [];
  throw builder.error(`this is ${what ?? 'a zip archive, but no Excel workbook. Unpack it'}.`, 'unknown-format');
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);

/** What an empty cell costs once it is read. */
const BYTES_PER_CELL = 8;

function checkSheet(xml: string, builder: Builder): void {
  let [width, height] = ['', 0];
  for (const [, letters, row] of xml.matchAll(/\br=["']([A-Z]+)(\d+)["'][^<>/]*>/g)) {
    if (letters.length > width.length || (letters.length === width.length && letters > width)) width = letters;
    height = Math.max(height, Number(row));
  }
  // One far cell makes a grid of all those before it.
  builder.check('bytes', BYTES_PER_CELL * columnNumber(width) * height);
}

/** A program that writes formulas without running them, as openpyxl does, saves no values. */
const FORMULA_WITHOUT_VALUE = /<c (r="\w+")(?![^<>]*t="str")[^<>]*><f\b[^<]*(?:<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g;
/** Stands in such a cell, so that it can be told from an empty one. It is of Unicode's private use. */
const NO_VALUE = '\uF8F0';

/** The library cuts a reference such as &#128512; to 16 bits, so emoji go to it as themselves. */
const withWholeCharacters = (xml: string): string =>
  xml.replace(/&#(\d{5,7}|x[\da-f]{5,6});/gi, (reference, digits: string) => {
    const code = Number(`0${digits}`);
    return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : reference;
  });

/** Excel has no time zones, and a day's fraction is not exact below a second. A time alone lies on `dayZero`. */
function textOfDate(date: Date, dayZero: string): string {
  const text = new Date(Math.round(date.getTime() / 1000) * 1000).toJSON().slice(0, 19);
  return text.startsWith(dayZero) ? text.slice(11) : text.replace('T00:00:00', '');
}

function textOfCell(cell: unknown, dayZero: string): string {
  if (cell === NO_VALUE) return '';
  if (typeof cell === 'string') return /[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  // Excel shows 15 digits. Those beyond are the noise of a formula's arithmetic.
  if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(15)));
  return cell instanceof Date ? textOfDate(cell, dayZero) : typeof cell === 'boolean' ? String(cell) : '';
}

/** The sheets that are not empty. */
export async function readWorkbook(bytes: Uint8Array, builder: Builder): Promise<Sheet[]> {
  const parts = unzip(bytes, builder);
  for (const [name, part] of Object.entries(parts)) {
    const xml = strFromU8(part);
    if (name.startsWith('xl/worksheets/')) checkSheet(xml, builder);
    const mended = withWholeCharacters(xml).replace(FORMULA_WITHOUT_VALUE, `<c $1 t="str"><v>${NO_VALUE}</v></c>`);
    if (mended !== xml) parts[name] = strToU8(mended);
    await builder.pause();
  }
  const dayZero = /date1904=["'](1|true)/.test(strFromU8(parts['xl/workbook.xml'])) ? '1904-01-01' : '1899-12-30';
  // For entries that are only stored, the library starts no workers of its own, which a page's policy may forbid.
  const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer);
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({
      name: sheet,
      csv: data.map((row) => `${row.map((cell) => textOfCell(cell, dayZero)).join()}\n`).join(''),
      unknownRows: data.flatMap((row, position) => (row.includes(NO_VALUE) ? position + 1 : [])),
    }));
}
