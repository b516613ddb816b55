// Cuts long JSON into batches of entries, so that it is never parsed whole.
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { parseJson } from './parse.js';

const [QUOTE, COMMA, OPEN_LIST, BACKSLASH, CLOSE_LIST, OPEN, CLOSE] = [34, 44, 91, 92, 93, 123, 125];
const LIST_KEY = /[{,]\s*"(nodes|edges|links)"\s*:\s*$/;

/** A long list that is still text. Parsing it a batch at a time lets its objects die young, and bounds the memory. */
export class BatchedList {
  length = 0;
  readonly texts: { text: string; line: number }[] = [];

  constructor(readonly builder: Builder) {}

  *batches(): Generator<unknown[]> {
    for (const { text, line } of this.texts) {
      const { unit } = this.builder;
      Object.assign(this.builder, { unit: 'line', line });
      const batch = parseJson(`[${text}]`, this.builder, true) as unknown[];
      Object.assign(this.builder, { unit, line: 0 });
      yield batch;
    }
  }
}

export type List = readonly unknown[] | BatchedList;

export const isList = (value: unknown): value is List => Array.isArray(value) || value instanceof BatchedList;
export const batchesOf = (list: List): Iterable<readonly unknown[]> =>
  list instanceof BatchedList ? list.batches() : [list];
export const entriesOf = (list: List): readonly unknown[] =>
  list instanceof BatchedList ? [...list.batches()].flat() : list;

/** Some of the first entries, or all of them. */
export function startOf(list: List): readonly unknown[] {
  for (const batch of batchesOf(list)) return batch;
  return [];
}

export function everyEntry(list: List, holds: (entry: unknown) => boolean): boolean {
  for (const batch of batchesOf(list)) if (!batch.every(holds)) return false;
  return true;
}

/** The position of the quote that closes the string opening at `start`, or -1. */
function endOfString(text: string, start: number): number {
  for (let position = start + 1; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === QUOTE) return position;
    if (code === BACKSLASH) position++;
  }
  return -1;
}

/** Parses JSON, but for the lists of nodes and edges at its top, which it only cuts between entries. */
export async function parseInBatches(input: TextInput, builder: Builder): Promise<unknown> {
  const lists: Record<string, BatchedList> = {};
  let rest = '';
  let list: BatchedList | undefined;
  let depth = 0;
  let deepest = 0;

  await input.scan((text, isLast) => {
    let [taken, lastComma, commas, position] = [0, -1, 0, 0];
    const takeBatch = (into: BatchedList, end: number): void => {
      input.advanceTo(taken);
      const [batch, line] = [text.slice(taken, end), builder.line];
      if (/\S/.test(batch)) into.length += commas + Number(end !== lastComma);
      into.texts.push({ text: batch, line });
      input.advanceTo(end);
      // The line feeds stay, so that a fault in the rest is placed right.
      rest += '\n'.repeat(builder.line - line);
      [taken, lastComma, commas] = [end + 1, -1, 0];
    };
    for (let level = depth; position < text.length; position++, depth = level) {
      const code = text.charCodeAt(position);
      if (code === QUOTE) {
        const end = endOfString(text, position);
        if (end < 0) break;
        position = end;
      } else if (code === COMMA) {
        if (level !== 2 || !list) continue;
        lastComma = position;
        commas++;
      } else if (code === OPEN || code === OPEN_LIST) {
        if (++level > deepest) builder.check('depth', (deepest = level));
        if (level !== 2 || code === OPEN) continue;
        const before = text.slice(taken, position);
        const key = LIST_KEY.exec(before.slice(-200))?.[1];
        if (!key) continue;
        rest += `${before}0`;
        taken = position + 1;
        list = lists[key] = new BatchedList(builder);
      } else if ((code === CLOSE || code === CLOSE_LIST) && --level === 1 && list) {
        takeBatch(list, position);
        list = undefined;
      }
    }
    if (list && isLast) throw (input.advanceTo(text.length), builder.truncated('in the middle of its JSON'));
    if (list) {
      if (lastComma >= 0) takeBatch(list, lastComma);
      depth = 2;
    } else {
      const end = isLast ? text.length : position;
      rest += text.slice(taken, end);
      taken = end;
    }
    input.advanceTo(taken);
    return taken;
  });
  builder.line = 1;
  return Object.assign(parseJson(rest, builder) ?? {}, lists);
}
