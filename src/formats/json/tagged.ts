// How our own document spells the values that JSON lacks.
import { isRecord } from '../../support/objects.js';

// Values that JSON lacks are written as an object with one key, their tag. `$object` shields data that looks like one.

const TAG = /^\$(number|bigint|map|set|object)$/;

const mapValues = (record: object, change: (value: unknown) => unknown): Record<string, unknown> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

function tagOf(record: object): string | undefined {
  const keys = Object.keys(record);
  return keys.length === 1 && TAG.test(keys[0]) ? keys[0] : undefined;
}

export function tag(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $number: String(value) };
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  if (value instanceof Map) return { $map: [...value].map(tag) };
  if (value instanceof Set) return { $set: [...value].map(tag) };
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], tag);
  return tagOf(value) ? { $object: mapValues(value, tag) } : mapValues(value, tag);
}

export function untag(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(untag);
  if (!isRecord(value)) return value;
  switch (tagOf(value)) {
    case '$number':
      return Number(value.$number);
    case '$bigint':
      return /^-?\d{1,9999}$/.test(value.$bigint as string) ? BigInt(value.$bigint as string) : value;
    case '$map':
      return Array.isArray(value.$map) && value.$map.every(Array.isArray)
        ? new Map(untag(value.$map) as [unknown, unknown][])
        : value;
    case '$set':
      return Array.isArray(value.$set) ? new Set(value.$set.map(untag)) : value;
    case '$object':
      return isRecord(value.$object) ? mapValues(value.$object, untag) : value;
    default:
      return mapValues(value, untag);
  }
}
