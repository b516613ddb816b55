// Turns a JMESPath syntax tree into closures, so that a pass over a graph interprets nothing and runs no text as code.
import { getOwn, isRecord } from '../objects.js';
import { FUNCTIONS } from './functions.js';
import type { Syntax } from './syntax.js';
import { compare, compareWith, isEqual, isTruthy, listOf, timeOf, valuesOf } from './values.js';

/** Takes a slot at the top of an expression, and a value inside a projection. */
type Read = (current: never) => unknown;

export interface Source {
  read: Read;
  /** Reaches a field without building the object around it. */
  field?: (name: string) => Source;
  /** An id is text, but may be written as a number. */
  isId?: boolean;
  /** A quicker way to ask whether a list contains the value. */
  among?: (list: unknown[]) => Read;
}

const CURRENT: Source = { read: (value) => value };

const ORDERS: Record<string, (gap: number) => boolean> = {
  LT: (gap) => gap < 0,
  LTE: (gap) => gap <= 0,
  GT: (gap) => gap > 0,
  GTE: (gap) => gap >= 0,
};

const onValue = (syntax: Syntax) => compile(syntax, CURRENT).read as (value: unknown) => unknown;

function slice(list: unknown[], [from, to, by]: (number | null)[]): unknown[] | null {
  const step = by ?? 1;
  if (step === 0) return null;
  const [low, high] = step > 0 ? [0, list.length] : [-1, list.length - 1];
  const bound = (index: number): number => Math.min(high, Math.max(low, index < 0 ? index + list.length : index));
  const end = bound(to ?? step * Infinity);
  const picked = [];
  for (let i = bound(from ?? -step * Infinity); step > 0 ? i < end : i > end; i += step) picked.push(list[i]);
  return picked;
}

function compileEquality(left: Source, right: Syntax, readRight: Read): Read {
  const { read } = left;
  // In `kind == "x"` the quotes name a field. Two missing fields must not make that match.
  if (right.type === 'Field') return (at) => read(at) != null && isEqual(read(at), readRight(at));
  if (right.type !== 'Literal' || typeof right.value === 'object') return (at) => isEqual(read(at), readRight(at));
  const wanted = left.isId && typeof right.value === 'number' ? String(right.value) : right.value;
  const time = timeOf(wanted);
  return Number.isNaN(time) ? (at) => read(at) === wanted : (at) => timeOf(read(at)) === time;
}

function compileComparison({ name, children }: Syntax, source: Source): Read {
  const [left, right] = children.map((child) => compile(child, source));
  if (name === 'EQ' || name === 'NE') {
    const equals =
      children[0].type === 'Literal'
        ? compileEquality(right, children[0], left.read)
        : compileEquality(left, children[1], right.read);
    return name === 'EQ' ? equals : (at) => !equals(at);
  }
  const holds = ORDERS[name];
  const [readLeft, readRight] = [left.read, right.read];
  const { type, value } = children[1];
  const against = type === 'Literal' && typeof value === 'string' ? compareWith(value) : undefined;
  return (at) => {
    const gap = against ? against(readLeft(at)) : compare(readLeft(at), readRight(at));
    return Number.isNaN(gap) ? null : holds(gap);
  };
}

function compileRead(syntax: Syntax, source: Source): Read {
  const { type, name, value, children } = syntax;
  const { read } = source;
  const child = (index: number): Read => compile(children[index], source).read;
  switch (type) {
    case 'Literal':
      return () => value;
    case 'Field':
      return (at) => {
        const object = read(at);
        return isRecord(object) ? getOwn(object, name) : null;
      };
    case 'Index':
      return (at) => listOf(read(at))?.at(value as number);
    case 'Slice':
      return (at) => {
        const list = listOf(read(at));
        return list && slice(list, children as unknown as number[]);
      };
    case 'Flatten': {
      const list = child(0);
      return (at) => listOf(list(at))?.flat();
    }
    case 'Projection':
    case 'ValueProjection':
    case 'FilterProjection': {
      const [whole, project] = [child(0), onValue(children[1])];
      const entriesOf = type === 'ValueProjection' ? valuesOf : listOf;
      const test = children[2] ? onValue(children[2]) : () => true;
      return (at) =>
        entriesOf(whole(at))
          ?.filter((entry) => isTruthy(test(entry)))
          .map(project)
          .filter((entry) => entry != null);
    }
    case 'Comparator':
      return compileComparison(syntax, source);
    case 'OrExpression':
    case 'AndExpression': {
      const [left, right, stopsOn] = [child(0), child(1), type === 'OrExpression'];
      return (at) => {
        const first = left(at);
        return isTruthy(first) === stopsOn ? first : right(at);
      };
    }
    case 'NotExpression': {
      const operand = child(0);
      return (at) => !isTruthy(operand(at));
    }
    case 'MultiSelectList':
    case 'MultiSelectHash': {
      const isList = type === 'MultiSelectList';
      const parts = children.map((part) => compile(isList ? part : (part.value as Syntax), source).read);
      return (at) => {
        if (!source.field && read(at) == null) return null;
        const values = parts.map((part) => part(at) ?? null);
        return isList ? values : Object.fromEntries(values.map((entry, index) => [children[index].name, entry]));
      };
    }
    case 'ExpressionReference': {
      const reference = onValue(children[0]);
      return () => reference;
    }
    default: {
      const listed = name === 'contains' && children[0].type === 'Literal' ? listOf(children[0].value) : undefined;
      // A selector may list ids by the thousand.
      const isAmong = listed && compile(children[1], source).among?.(listed);
      if (isAmong) return isAmong;
      const [apply, parts] = [FUNCTIONS[name], children.map((_, index) => child(index))];
      return (at) => apply(...parts.map((part) => part(at)));
    }
  }
}

/** Turns a syntax tree into closures over `source`. */
export function compile(syntax: Syntax, source: Source): Source {
  const { type, name, children } = syntax;
  if (type === 'Identity' || type === 'Current') return source;
  if (type === 'Field' && source.field) return source.field(name);
  if (type !== 'Subexpression' && type !== 'IndexExpression' && type !== 'Pipe') {
    return { read: compileRead(syntax, source) };
  }
  const left = compile(children[0], source);
  if (left.field) return compile(children[1], left);
  const [read, next] = [left.read, onValue(children[1])];
  return { read: (at) => next(read(at)) };
}
