// Reads JSON and JSON Lines from text.
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import type { TextInput } from '../text-input.js';
import { parseInBatches } from './batches.js';
import { applyDialect } from './dialects.js';
import { isEdgeEntry, namedEndKeys, readElement } from './entries.js';
import { hasPaths, readJsonValue } from './json-value.js';
import { findLists, readLinksInNodes } from './named-lists.js';
import { rowsOfColumns } from './other-lists.js';
import { parseJson } from './parse.js';
import type { Entry } from './records.js';

/** A whole object on the first line, and another opening on the next. */
const isJsonLines = (head: string): boolean => /^\s*\{.*\}[ \t]*\n\s*\{/.test(head);

/** Such lines are read together, as the list that they stand for. */
const hasUnusualKeys = (entry: Entry): boolean =>
  (entry.id ?? entry.data) === undefined || Boolean(namedEndKeys(entry));

async function readLines(input: TextInput, builder: Builder): Promise<void> {
  const isMapped = hasPaths(builder);
  const held: unknown[] = [];
  const rows: unknown[] = [];
  let isUniform: boolean | undefined;
  await input.lines((line) => {
    const value = parseJson(line, builder);
    if (isMapped || (isRecord(value) && value.id === undefined && findLists(value))) held.push(value);
    else if (isRecord(value) && !isEdgeEntry(value) && (isUniform ??= hasUnusualKeys(value))) rows.push(value);
    else readElement(builder, value);
  });
  applyDialect({}, undefined, undefined, builder);
  for (const value of isMapped ? [held] : rows.length > 0 ? [rows, ...held] : held) await readJsonValue(value, builder);
  if (held.length + rows.length === 0) readLinksInNodes(builder);
}

export async function readJsonText(input: TextInput, builder: Builder): Promise<void> {
  if (isJsonLines(input.head)) return readLines(input, builder);
  const isLong = !input.headIsAll && !hasPaths(builder) && /^\s*\{/.test(input.head);
  const value = isLong ? await parseInBatches(input, builder) : parseJson(await input.all(), builder);
  builder.line = 0;
  const isOneLine =
    isRecord(value) &&
    !hasPaths(builder) &&
    !findLists(value) &&
    (value.type === 'node' || isEdgeEntry(value)) &&
    !rowsOfColumns(value);
  builder.format = await readJsonValue(isOneLine ? [value] : value, builder);
}
