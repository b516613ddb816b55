// Attributes, looks and results, held as one list for each name.
import { binarySearch } from '../support/arrays.js';
import { setOwn } from '../support/objects.js';
import { copyValue } from '../support/values.js';
import type { AttributeInfo, AttributeType } from './types.js';

export interface Column {
  /** By slot. A hole or undefined is a missing value. */
  values: unknown[];
  /** As the source declared it; otherwise it follows from the values. */
  type?: AttributeType;
  description?: string;
}

const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

function typeOfValue(value: unknown): AttributeType {
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string') return ISO_DATE.test(value) ? 'date' : 'string';
  if (!Array.isArray(value)) return 'json';
  if (value.every((entry) => typeof entry === 'string')) return 'string[]';
  return value.every((entry) => typeof entry === 'number') ? 'number[]' : 'json';
}

const isText = (type: AttributeType): boolean => type === 'string' || type === 'date';

function widen(known: AttributeType | undefined, value: unknown): AttributeType {
  if (known === 'json' || (known === 'string' && typeof value === 'string')) return known;
  if (known === 'number[]' && Array.isArray(value) && value.length === 0) return known;
  const type = typeOfValue(value);
  if (known === undefined || known === type) return type;
  return isText(known) && isText(type) ? 'string' : 'json';
}

/** Below this length, walking every slot costs no more than finding out how full a column is. */
const SHORTEST_SPARSE = 1024;
const PROBES = 61;

/** Whether few slots have a value, by a probe at even steps. A wrong answer costs only time. */
export function isSparse(values: readonly unknown[]): boolean {
  if (values.length < SHORTEST_SPARSE) return false;
  let filled = 0;
  for (let probe = 0; probe < PROBES; probe++) if (Math.floor((probe * values.length) / PROBES) in values) filled++;
  return filled <= 2;
}

/** Visits the slots that have a value, in order. Thousands of sparse columns then cost what they hold, not their length. */
export function eachValue<Value>(
  values: readonly Value[],
  visit: (value: NonNullable<Value>, slot: number) => void,
): void {
  const slots = isSparse(values) ? Object.keys(values).map(Number) : undefined;
  for (let index = 0; index < (slots ?? values).length; index++) {
    const slot = slots ? slots[index] : index;
    if (values[slot] !== undefined) visit(values[slot] as NonNullable<Value>, slot);
  }
}

/** Named columns over the slots of one table. */
export class Columns extends Map<string, Column> {
  ensure(name: string): Column {
    let column = this.get(name);
    if (!column) this.set(name, (column = { values: [] }));
    return column;
  }

  read(name: string, slot: number): unknown {
    return this.get(name)?.values[slot];
  }

  /** Keeps a copy, so that the caller's list stays the caller's. Null and undefined remove the value. */
  write(name: string, slot: number, value: unknown): void {
    if (value != null) this.ensure(name).values[slot] = value instanceof Date ? value.toJSON() : copyValue(value);
    else if (this.read(name, slot) !== undefined) this.ensure(name).values[slot] = undefined;
  }

  row(slot: number): Record<string, unknown> {
    const row: Record<string, unknown> = {};
    for (const [name, { values }] of this) if (values[slot] !== undefined) setOwn(row, name, values[slot]);
    return row;
  }

  /** As `row`, for a caller outside the package, who may change what it gets. */
  copyRow(slot: number): Record<string, unknown> {
    const row = this.row(slot);
    for (const name in row) if (typeof row[name] === 'object') row[name] = copyValue(row[name]);
    return row;
  }

  clearRow(slot: number): void {
    for (const { values } of this.values()) if (values[slot] !== undefined) values[slot] = undefined;
  }

  /** The declared type stands for as long as the values bear it out. */
  describe(name: string): AttributeInfo {
    const column = this.get(name);
    let type = column?.type;
    let count = 0;
    eachValue(column?.values ?? [], (value) => {
      type = widen(type, value);
      count++;
    });
    return { name, type: type ?? 'string', description: column?.description, count };
  }

  /** Keeps the given slots, renumbered in that order. */
  keep(slots: Uint32Array): void {
    const isAscending = this.size > 0 && slots.every((slot, index) => index === 0 || slot > slots[index - 1]);
    for (const column of this.values()) column.values = pickValues(column.values, slots, isAscending);
  }
}

export function pickValues<Value>(values: readonly Value[], slots: Uint32Array, isAscending = false): Value[] {
  const picked: Value[] = [];
  if (values.length === 0) return picked;
  // Each value finds its own place, which needs the slots to ascend.
  if (isSparse(values) && isAscending) {
    eachValue(values, (value, slot) => {
      const position = binarySearch(slots, slot, slots.length);
      if (position >= 0) picked[position] = value;
    });
    return picked;
  }
  for (let i = 0; i < slots.length; i++) {
    const value = values[slots[i]];
    if (value !== undefined) picked[i] = value;
  }
  return picked;
}
