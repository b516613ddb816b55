// Reads a table's first row, and tells whether it is a header.
import type { AttributeType } from '../../model/types.js';
import { suggestName } from '../../support/nearest-name.js';
import type { Builder } from '../builder.js';
import { keyOf } from '../link-names.js';
import { NO_VALUE, parseLoneNumber, typeNamed } from '../values.js';
import { hintedEnds, namedEnds } from './end-names.js';

export interface Heading {
  name: string;
  /** The name in lower case, without spaces or punctuation. */
  key: string;
  type?: AttributeType;
}

const ID_KEYS = ['id', 'nodeid', 'key', 'node', 'vertex', 'name'];
const HEADER_WORD = /^(weight|label|type|value|count|source|target|from|to|id|name)$/;
/** Words for kinds of things. One may be a node, but two in a first row are a header. */
const KIND_WORD = new RegExp(
  `^(${`account actor airport album amount artist author book brand buyer category character child city class club code
  company country course customer date department description director disease drug email employee entity event film
  friend gene genre group host ingredient institution item job journal keyword language location manager member movie
  node organi[sz]ation owner package page paper parent partner person place player price product project protein
  publisher rating recipe region relation relationship role school score seller skill song species state student
  subject supplier tag task teacher team time title topic user vertex word year`.replace(
    /\s+/g,
    '|',
  )})s?(id|name)?[12ab]?$`,
);

export function headingOf(cell: string): Heading {
  const text = cell.trim();
  const [, before, suffix] = (text.includes(':') && /^([^]*):\s*([\w[\]]+)(?:\([^()]*\))?$/.exec(text)) || [];
  const type = suffix === undefined ? undefined : typeNamed(suffix);
  const name = type ? before.trim() : text;
  // Neo4j's import files mark the id column as personId:ID.
  const key = suffix === 'ID' ? 'id' : keyOf(name);
  return { name, key, type };
}

export const isHeaderWord = (cell: string): boolean => {
  const { key } = headingOf(cell);
  return HEADER_WORD.test(key) || KIND_WORD.test(key);
};

export function idColumn(headings: Heading[]): number {
  const keys = headings.map(({ key }) => key);
  return ID_KEYS.map((key) => keys.indexOf(key)).find((position) => position >= 0) ?? -1;
}

export function chosenColumn(
  option: 'sourceColumn' | 'targetColumn' | 'idColumn' | 'labelColumn' | 'weightColumn',
  headings: Heading[],
  builder: Builder,
): number | undefined {
  const wanted = builder.options[option];
  if (wanted === undefined || (typeof wanted === 'number' && wanted in headings)) return wanted;
  const columns = headings.map(({ name }) => name);
  const exact = columns.indexOf(String(wanted));
  const position = exact >= 0 ? exact : headings.findIndex(({ key }) => key === headingOf(String(wanted)).key);
  if (position >= 0) return position;
  const message = `the ${option} "${wanted}" is not in the table. ${suggestName(String(wanted), columns)}`;
  throw builder.error(message, 'unknown-column', { columns });
}

const isNumber = (cell: string): boolean => parseLoneNumber(cell) !== undefined;
const shapeOf = (cell = ''): string =>
  cell
    .replace(/\p{Lu}+/gu, 'A')
    .replace(/\p{Ll}+/gu, 'a')
    .replace(/\d+/g, '0');

/** Whether the first of these rows names the columns. Undefined when nothing shows it either way. */
export function isHeader([first, ...rest]: string[][]): boolean | undefined {
  const headings = first.map(headingOf);
  if (headings.some(({ type }) => type) || namedEnds(headings) || /^(s,p,o|h,r,t)$/i.test(first.join())) return true;
  const isNumeric = (column: number): boolean =>
    rest.some((row) => row[column]) && rest.every((row) => !row[column] || isNumber(row[column]));
  const ends = new Set(rest.flatMap((row) => row.slice(0, 2)));
  if (first.slice(0, 2).some((cell) => cell !== '' && ends.has(cell))) return false;
  const isTitle = (cell: string): boolean => cell !== '' && !isNumber(cell) && !NO_VALUE.test(cell);
  if (first.some((cell, column) => isTitle(cell) && isNumeric(column))) return true;
  if (first.some(isNumber)) return false;
  if (headings.some(({ key }) => HEADER_WORD.test(key)) || first.filter(isHeaderWord).length > 1) return true;
  const isAlike = (column: number): boolean => rest.some((row) => shapeOf(row[column]) === shapeOf(first[column]));
  if (rest.length > 0 && !isAlike(0) && !isAlike(1)) return true;
  return first[0].length > 2 && hintedEnds(headings) && !(isAlike(0) && /\d/.test(first[0])) ? true : undefined;
}

/** Whether the first row has a value of its own in each column, where below it some column only repeats a few. */
export function standsApart([first, ...rest]: string[][]): boolean {
  const columns = first.map((_, column) => rest.map((row) => row[column]));
  const onlyRepeats = (cells: string[]): boolean =>
    cells.every((cell) => cells.indexOf(cell) !== cells.lastIndexOf(cell));
  return (
    rest.length > 3 && columns.every((cells, column) => !cells.includes(first[column])) && columns.some(onlyRepeats)
  );
}
