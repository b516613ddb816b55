// Truth, equality and order as JMESPath has them, with ISO dates ordered by time.
import { isRecord } from '../objects.js';

// In compiled expressions, undefined stands for null as well.

const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** The time of an ISO date, else NaN. One without a zone is in UTC, so that a style means the same everywhere. */
export function timeOf(value: unknown): number {
  const match = typeof value === 'string' && ISO_DATE.exec(value);
  return match ? Date.parse(match[0].replace(' ', 'T') + (match[1] && !match[4] ? 'Z' : '')) : NaN;
}

export function isTruthy(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return value === 0 || Boolean(value);
  return (Array.isArray(value) ? value : Object.keys(value)).length > 0;
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  if (a === b || typeof a !== 'object' || typeof b !== 'object') return a === b;
  const entries = Object.entries(a);
  if (Array.isArray(a) !== Array.isArray(b) || entries.length !== Object.keys(b).length) return false;
  return entries.every(([key, value]) => Object.hasOwn(b, key) && isEqual(value, (b as Record<string, unknown>)[key]));
}

/** Negative when `a` comes first, and NaN when the two have no order. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (typeof a !== 'string' || typeof b !== 'string') return NaN;
  const gap = timeOf(a) - timeOf(b);
  return Number.isNaN(gap) ? Number(a > b) - Number(a < b) : gap;
}

const TWO_DAYS = 2 * 86_400_000;

/** `compare` against a constant. Text that is days away from a date sorts by its spelling, and is never parsed. */
export function compareWith(constant: unknown): (value: unknown) => number {
  const [early, late] = [-TWO_DAYS, TWO_DAYS].map((gap) => new Date(timeOf(constant) + gap).toJSON());
  if (Number.isNaN(timeOf(early) + timeOf(late))) return (value) => compare(value, constant);
  return (value) =>
    typeof value !== 'string' ? NaN : value < early ? -1 : value > late ? 1 : compare(value, constant);
}

export const listOf = (value: unknown): unknown[] | undefined => (Array.isArray(value) ? value : undefined);

export const valuesOf = (value: unknown): unknown[] | undefined => (isRecord(value) ? Object.values(value) : undefined);
