// Lays JSON out with a line for each node and edge.
import { toJson } from '../write/output.js';

/** A list whose entries are made one at a time, as they are written. They must be plain JSON. */
export class LazyList {
  constructor(
    readonly slots: ArrayLike<number>,
    readonly entryAt: (slot: number) => unknown,
  ) {}
}

const holdsLists = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.values(value).some((inner) => inner instanceof LazyList);

/** JSON with a line for each node and edge, which suits both readers and version control. */
export function* jsonLines(root: object, opening = '', closing = '', indent = ''): Generator<string> {
  const entries = Object.entries(root).filter(([, value]) => value !== undefined);
  const inner = `${indent}  `;
  yield `${indent}${opening}{`;
  for (const [position, [key, value]] of entries.entries()) {
    const [name, comma] = [`"${key}": `, position < entries.length - 1 ? ',' : ''];
    if (value instanceof LazyList) {
      const { slots, entryAt } = value;
      yield `${inner}${name}[`;
      for (let index = 0; index < slots.length; index++) {
        yield `${inner}  ${JSON.stringify(entryAt(slots[index]))}${index < slots.length - 1 ? ',' : ''}`;
      }
      yield `${inner}]${comma}`;
    } else if (holdsLists(value)) yield* jsonLines(value, name, comma, inner);
    else yield `${inner}${name}${toJson(value)}${comma}`;
  }
  yield `${indent}}${closing}`;
}

export const unlessEmpty = <Value extends object>(record: Value): Value | undefined =>
  Object.values(record).some((value) => value !== undefined) ? record : undefined;
