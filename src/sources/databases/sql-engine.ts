// What the source `sql` needs of an engine, and the one that is reached through the page's own function.
import { isRecord } from '../../support/objects.js';
import { configError } from '../fetch.js';
import type { Call } from './connection.js';
import { inTime } from './endpoint.js';

export type Row = Record<string, unknown>;

export interface Column {
  name: string;
  /** `integer` is compared without quotes, and `other` cannot be sorted by. */
  kind: 'integer' | 'text' | 'plain' | 'other';
  /** Makes an id the kind of value that the column holds. */
  fromId(id: string): unknown;
}

export interface Result {
  rows: Row[];
  columns: Column[];
}

/** Writes a statement. `bind` gives what stands for a value in it. */
export type Statement = (bind: (value: unknown) => string) => string;

export interface SqlEngine {
  /** Runs the config's own query. */
  start(call: Call): Promise<Result>;
  run(statement: Statement, call: Call): Promise<Result>;
  quote(name: string): string;
  asText(expression: string): string;
  /** A condition that the text has a part, in any case. */
  contains(expression: string, part: string, bind: (value: unknown) => string): string;
}

/** Runs one statement with its parameters, and gives the rows as objects. It should cancel when `signal` aborts. */
export type Execute = (
  sql: string,
  params: unknown[],
  options: { signal: AbortSignal },
) => Promise<object[] | { rows: object[] }> | object[] | { rows: object[] };

function columnOf(name: string, rows: Row[]): Column {
  const value = rows.find((row) => row[name] != null)?.[name];
  if (typeof value === 'bigint') return { name, kind: 'integer', fromId: BigInt };
  if (Number.isInteger(value)) return { name, kind: 'integer', fromId: Number };
  const isPlain = typeof value === 'number' || typeof value === 'boolean' || value instanceof Date;
  return { name, kind: typeof value === 'string' ? 'text' : isPlain ? 'plain' : 'other', fromId: String };
}

interface ExecuteOptions {
  query: string;
  params?: unknown[];
  placeholder?: '$1' | '?';
  timeout: number;
}

export function engineOf(execute: Execute, { query, params = [], placeholder, timeout }: ExecuteOptions): SqlEngine {
  let last: Promise<unknown> = Promise.resolve();
  /** One at a time, since the function may well use a single connection. */
  async function send(sql: string, values: unknown[], call: Call): Promise<Result> {
    const answer = last.then(() => inTime(timeout, call.signal, async (signal) => execute(sql, values, { signal })));
    last = answer.catch(() => undefined);
    const given: unknown = await answer;
    const rows: unknown = isRecord(given) ? given.rows : given;
    if (!Array.isArray(rows) || !rows.every(isRecord))
      throw configError('sql', '"execute" must give a list of rows, each an object by column name, or { rows }.');
    return { rows, columns: Object.keys(rows[0] ?? {}).map((name) => columnOf(name, rows)) };
  }
  const asText = (expression: string): string => `CAST(${expression} AS VARCHAR)`;
  return {
    start: (call) => send(query, params, call),
    run(statement, call) {
      const values: unknown[] = [];
      const sql = statement((value) => (values.push(value), placeholder === '?' ? '?' : `$${values.length}`));
      return send(sql, values, call);
    },
    quote: (name) => `"${name.replaceAll('"', '""')}"`,
    asText,
    contains: (expression, part, bind) =>
      `LOWER(${asText(expression)}) LIKE LOWER(${bind(`%${part.replace(/[!%_]/g, '!$&')}%`)}) ESCAPE '!'`,
  };
}
