// Reads numbers, booleans and lists from text.
import type { AttributeType } from '../model/types.js';

const NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/;
const GROUPED_BY_COMMAS = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const DECIMAL_COMMA = /^[-+]?([1-9]\d{0,2}(\.\d{3})+|\d+)(,\d+)?([eE][-+]?\d+)?$/;

/** What R, pandas, databases and spreadsheets write for "no value". */
export const NO_VALUE = /^(n\/?a|nan|null|none|-|#[A-Z/0]+[!?]?)$/i;

export const isNumeral = (text: string): boolean => NUMBER.test(text);

/** Digits that a number would not give back: a leading zero or plus, or an integer past 2^53. */
export function isCode(text: string): boolean {
  return /^(-?0|\+)\d/.test(text) || (text.length > 15 && /^-?\d+$/.test(text) && String(Number(text)) !== text);
}

/** Undefined for anything but a number. `Number` alone would take "", "0x1f" and "1_0" in its own ways. */
export function parseNumber(given: string, decimalComma = false): number | undefined {
  if (!decimalComma && NUMBER.test(given)) return Number(given);
  const text = given
    .normalize('NFKC')
    .trim()
    .replace('\u2212', '-')
    .replace(/(?<=\d)[ '’](?=\d{3}\b)/g, '');
  if (decimalComma && DECIMAL_COMMA.test(text)) return Number(text.replaceAll('.', '').replace(',', '.'));
  if (NUMBER.test(text) || GROUPED_BY_COMMAS.test(text)) return Number(text.replaceAll(',', ''));
  return /^[-+]?inf(inity)?$/i.test(text) ? (text[0] === '-' ? -Infinity : Infinity) : undefined;
}

/** For a number without a column to show whether a comma is its decimal mark. */
export const parseLoneNumber = (text = ''): number | undefined => parseNumber(text) ?? parseNumber(text, true);

/** Whether a column's commas are decimal marks. In a file with semicolons, 1,234 is taken that way too. */
export function hasDecimalCommas(cells: readonly (string | undefined)[], isLikely: boolean): boolean {
  return cells.some(
    (cell) => cell?.includes(',') && DECIMAL_COMMA.test(cell) && (isLikely || !GROUPED_BY_COMMAS.test(cell)),
  );
}

export function parseBoolean(text: string): boolean | undefined {
  return /^\s*(true|t|yes|y|1)\s*$/i.test(text) ? true : /^\s*(false|f|no|n|0)\s*$/i.test(text) ? false : undefined;
}

export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A JSON array, Gephi's or Python's `[a, 'b, c']`, or entries between pipes. */
function parseList(text: string): string[] {
  const isBracketed = text.startsWith('[') && text.endsWith(']');
  const parsed = isBracketed ? tryJson(text) : undefined;
  if (Array.isArray(parsed)) return parsed.map((entry) => (typeof entry === 'string' ? entry : JSON.stringify(entry)));
  const entries = isBracketed
    ? Array.from(text.slice(1, -1).matchAll(/(["'])(.*?)\1|[^,\s][^,]*/g), ([entry, , quoted]) => quoted ?? entry)
    : text.split('|');
  return entries.map((entry) => entry.trim()).filter(Boolean);
}

/** The value of text whose type is declared, or undefined if it is not of that type. Dates stay as written. */
export function parseTyped(text: string, type: AttributeType, decimalComma = false): unknown {
  switch (type) {
    case 'number':
      return parseNumber(text, decimalComma);
    case 'boolean':
      return parseBoolean(text);
    case 'string[]':
      return parseList(text);
    case 'number[]': {
      const numbers = parseList(text).map((entry) => parseNumber(entry, decimalComma));
      return numbers.includes(undefined) ? undefined : numbers;
    }
    case 'json':
      return tryJson(text) ?? text;
    default:
      return text;
  }
}

/** The attribute type for a type name of GraphML, GEXF, GDF or a table's header. */
export function typeNamed(name: string): AttributeType | undefined {
  const list = /^list(.+)|(.+)\[\]$/i.exec(name);
  if (list) return /^(string|char|bool)/i.test(list[1] ?? list[2]) ? 'string[]' : 'number[]';
  if (/^(number|(big|tiny|small)?int(eger)?|long|short|byte|float|double|real|(big)?decimal)$/i.test(name))
    return 'number';
  if (/^(bool(ean)?|bit)$/i.test(name)) return 'boolean';
  if (/^(string|text|(var)?char)$/i.test(name)) return 'string';
  return /^date(time)?$/i.test(name) ? 'date' : name === 'json' ? name : undefined;
}

/** For formats whose attributes are untyped text: a number where that loses nothing. */
export function numberIfPlain(text: string): string | number {
  return NUMBER.test(text) && !isCode(text) ? Number(text) : text;
}
