// Copies and compares the values of attributes and results, which may be anything that a program put there.
import { setOwn } from './objects.js';

/** Data nests a few levels. What goes deeper is a web of objects that refer to each other, as D3 leaves them. */
const DEEPEST = 64;

/** An array or an object literal, from any window. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Undefined for what only its owner knows how to copy, such as a DOM node or an instance of a class. */
function copyLevel(value: object, copyInner: (inner: unknown) => unknown): object | undefined {
  if (Array.isArray(value)) return value.map(copyInner);
  if (value instanceof Set) return new Set(Array.from(value, copyInner));
  if (value instanceof Map) return new Map(Array.from(value, ([key, inner]) => [key, copyInner(inner)]));
  if (value instanceof Date) return new Date(value);
  if (ArrayBuffer.isView(value)) return (value as Partial<Uint8Array>).slice?.();
  if (!isPlain(value)) return undefined;
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value)) setOwn(copy, key, copyInner(value[key]));
  return copy;
}

/**
 * A copy that shares no list or object with `value`. Of a web of objects only the top level is copied: to follow it
 * from each of a graph's nodes would copy the whole graph each time.
 */
export function copyValue<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  /** Null while an object's copy is being made. */
  let copies: Map<object, object | null> | undefined;
  let depth = 0;
  let isWeb = false;
  const copyInner = (inner: unknown): unknown => {
    if (typeof inner !== 'object' || inner === null || isWeb) return inner;
    const known = (copies ??= new Map<object, object | null>([[value, null]])).get(inner);
    isWeb = known === null || depth === DEEPEST;
    if (known || isWeb) return known;
    copies.set(inner, null);
    depth++;
    const copy = copyLevel(inner, copyInner) ?? inner;
    depth--;
    copies.set(inner, copy);
    return copy;
  };
  const copy = copyLevel(value, copyInner) ?? value;
  return (isWeb ? copyLevel(value, (inner) => inner) : copy) as Value;
}

/** Whether two values hold the same. In doubt, as with Maps or a web of objects, they do not. */
export function isSameValue(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth === DEEPEST || !isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isSameValue(a[key], b[key], depth + 1))
  );
}
