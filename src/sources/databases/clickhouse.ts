// ClickHouse, through its HTTP interface. Older releases have no parameters, so values go as escaped literals.
import { parseExactJson } from '../../formats/json/parse.js';
import { plainInteger } from '../../formats/tables/typed-cells.js';
import { PARTIAL, type Call, type CommonOptions } from './connection.js';
import { databaseError, Endpoint, refusal } from './endpoint.js';
import type { Column, Result, Row, SqlEngine } from './sql-engine.js';

interface Reply {
  meta?: { name: string; type: string }[];
  data?: Row[];
  exception?: string;
}

const quoted = (text: string, mark: string): string =>
  mark + text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`) + mark;

class Uuid {
  constructor(readonly text: string) {}
}

function literal(value: unknown): string {
  if (value instanceof Uuid) return `toUUID(${literal(value.text)})`;
  return typeof value === 'bigint' ? String(value) : quoted(String(value), "'");
}

function columnOf({ name, type }: { name: string; type: string }): Column {
  const inner = type.replace(/(Nullable|LowCardinality)\(/g, '');
  if (/^U?Int\d/.test(inner)) return { name, kind: 'integer', fromId: BigInt };
  if (/^UUID/.test(inner)) return { name, kind: 'text', fromId: (id) => new Uuid(id) };
  const kind = /^(Fixed)?String/.test(inner)
    ? 'text'
    : /^(Float|Date|Decimal|Bool|Enum)/.test(inner)
      ? 'plain'
      : 'other';
  return { name, kind, fromId: String };
}

/** The settings under which a server gives part of an answer, and says nothing. */
const SILENT_CUTS = `SELECT name FROM system.settings WHERE (name LIKE '%overflow_mode%' AND value != 'throw')
  OR (name IN ('skip_unavailable_shards', 'limit') AND value NOT IN ('0', 'false'))`;

interface ClickHouseOptions extends CommonOptions {
  user?: string;
  password?: string;
}

export function clickHouseAt(url: string | URL, options: ClickHouseOptions): SqlEngine {
  const endpoint = new Endpoint('sql', url, options);
  // All of this goes in the URL, since a header would need a preflight, which not every release answers.
  const { searchParams, origin } = endpoint.url;
  const page = (globalThis as { origin?: string }).origin;
  searchParams.set('default_format', 'JSON');
  if (page && page !== origin && !searchParams.has('add_http_cors_header'))
    searchParams.set('add_http_cors_header', '1');
  for (const key of ['user', 'password'] as const) if (options[key] !== undefined) searchParams.set(key, options[key]);

  async function send(sql: string, { signal }: Call): Promise<Result> {
    const answer = await endpoint.post(sql, signal);
    const { meta, data: rows, exception } = (parseExactJson(answer.text) ?? {}) as Reply;
    // Once rows have been sent, an error can only follow them, under a status of 200.
    const complaint =
      exception ?? (rows ? undefined : /Code: \d+[^\n]*(?![^]*Code: \d)/.exec(answer.text.slice(-8192))?.[0]);
    if (complaint) throw databaseError(complaint, { status: answer.response.status });
    if (!answer.response.ok || !meta || !rows) throw refusal(answer);
    const columns = meta.map(columnOf);
    // Integers of 64 bits may come in quotes.
    for (const { name } of columns.filter(({ kind }) => kind === 'integer'))
      for (const row of rows) if (typeof row[name] === 'string') row[name] = plainInteger(BigInt(row[name]));
    return { rows, columns };
  }

  let cuts: string[] = [];
  function warnOfCuts({ warnings }: Call): void {
    if (cuts.length === 0) return;
    const message = `The server may leave out rows without saying so, since it has set ${cuts.join(' and ')}.`;
    if (!warnings.list().some((warning) => warning.message === message)) warnings.add(PARTIAL, message);
  }

  return {
    async start(call) {
      // A user may be kept from the table of settings.
      const [result, settings] = await Promise.all([
        send(options.query, call),
        send(SILENT_CUTS, call).catch(() => undefined),
      ]);
      cuts = settings?.rows.map(({ name }) => String(name)) ?? [];
      warnOfCuts(call);
      return result;
    },
    run: (statement, call) => (warnOfCuts(call), send(statement(literal), call)),
    quote: (name) => quoted(name, '`'),
    asText: (expression) => `toString(${expression})`,
    contains: (expression, part, bind) => `positionCaseInsensitiveUTF8(toString(${expression}), ${bind(part)}) > 0`,
  };
}
