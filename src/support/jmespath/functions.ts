// The built-in functions of the JMESPath specification.
import { isRecord } from '../objects.js';
import { compare, isEqual, listOf, valuesOf } from './values.js';

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isText = (value: unknown): value is string => typeof value === 'string';
const itself = (value: unknown): unknown => value;

const ofNumber = (apply: (value: number) => number) => (value: unknown) => (isNumber(value) ? apply(value) : null);

function sum(list: unknown): number | null {
  return Array.isArray(list) && list.every(isNumber) ? list.reduce((total, value) => total + value, 0) : null;
}

function sortBy(list: unknown, key: unknown, direction = 1): unknown[] | undefined {
  if (!Array.isArray(list) || typeof key !== 'function') return undefined;
  const keys = list.map(key as typeof itself);
  if (!keys.every(isNumber) && !keys.every(isText)) return undefined;
  const order = [...keys.keys()].sort((a, b) => direction * compare(keys[a], keys[b]));
  return order.map((index): unknown => list[index]);
}

/** JMESPath's functions. Where the specification raises a type error they give null, which matches nothing. */
export const FUNCTIONS: Record<string, (...values: unknown[]) => unknown> = {
  abs: ofNumber(Math.abs),
  ceil: ofNumber(Math.ceil),
  floor: ofNumber(Math.floor),
  sum,
  avg(list) {
    const [total, count] = [sum(list), listOf(list)?.length];
    return total !== null && count ? total / count : null;
  },
  contains(whole, part) {
    return isText(whole) ? isText(part) && whole.includes(part) : listOf(whole)?.some((entry) => isEqual(entry, part));
  },
  starts_with: (text, start) => (isText(text) && isText(start) ? text.startsWith(start) : null),
  ends_with: (text, end) => (isText(text) && isText(end) ? text.endsWith(end) : null),
  join: (glue, list) => (isText(glue) && Array.isArray(list) && list.every(isText) ? list.join(glue) : null),
  keys: (value) => (isRecord(value) ? Object.keys(value) : null),
  values: valuesOf,
  length: (value) => (isText(value) ? [...value] : (listOf(value) ?? valuesOf(value)))?.length,
  map: (read, list) =>
    typeof read === 'function' ? listOf(list)?.map((entry) => (read as typeof itself)(entry) ?? null) : null,
  max: (list) => sortBy(list, itself, -1)?.[0],
  min: (list) => sortBy(list, itself)?.[0],
  max_by: (list, key) => sortBy(list, key, -1)?.[0],
  min_by: (list, key) => sortBy(list, key)?.[0],
  sort: (list) => sortBy(list, itself),
  sort_by: (list, key) => sortBy(list, key),
  merge: (...values) => (values.every(isRecord) ? Object.fromEntries(values.flatMap(Object.entries)) : null),
  not_null: (...values) => values.find((value) => value != null),
  reverse: (value) => (isText(value) ? [...value].reverse().join('') : listOf(value)?.slice().reverse()),
  to_array: (value) => listOf(value) ?? [value ?? null],
  to_number(value) {
    const number = isNumber(value) || (isText(value) && value.trim()) ? Number(value) : NaN;
    return Number.isNaN(number) ? null : number;
  },
  to_string(value) {
    try {
      return isText(value) || value == null ? value : JSON.stringify(value);
    } catch {
      // A cycle or a bigint has no JSON.
      return null;
    }
  },
  type: (value) => (value == null ? 'null' : Array.isArray(value) ? 'array' : typeof value),
};
