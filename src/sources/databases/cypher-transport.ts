// Runs Cypher through the page's own neo4j-driver, or through Neo4j's Query API.
import { parseExactJson } from '../../formats/json/parse.js';
import type { CommonOptions } from './connection.js';
import { databaseError, Endpoint, inTime, refusal } from './endpoint.js';

/** Resolves to the rows, each a list of values. */
export type RunCypher = (
  statement: string,
  parameters: object,
  signal: AbortSignal | undefined,
) => Promise<unknown[][]>;

/** The part of a neo4j-driver `Driver` that is used. */
export interface CypherDriver {
  session(config: { database?: string }): {
    run(statement: string, parameters: object): PromiseLike<{ records: { values(): Iterable<unknown> }[] }>;
    close(): Promise<void>;
  };
}

interface CypherOptions extends CommonOptions {
  database?: string;
  user?: string;
  password?: string;
}

/** Closing a session is what cancels its query. The driver stays the page's to close. */
export function throughDriver(driver: CypherDriver, { database, timeout }: CypherOptions): RunCypher {
  return (statement, parameters, given) =>
    inTime(timeout, given, async (signal) => {
      // No access mode is given, since FalkorDB would take it for the name of a graph.
      const session = driver.session({ database });
      const close = (): Promise<void> => session.close().catch(() => undefined);
      signal.addEventListener('abort', () => void close());
      try {
        return (await session.run(statement, parameters)).records.map((record) => [...record.values()]);
      } finally {
        await close();
      }
    });
}

const base64 = (text: string): string => btoa(String.fromCharCode(...new TextEncoder().encode(text)));

export function throughQueryApi(url: string | URL, options: CypherOptions): RunCypher {
  const { user, password = '', database = 'neo4j' } = options;
  const login = user !== undefined && { authorization: `Basic ${base64(`${user}:${password}`)}` };
  const endpoint = new Endpoint('cypher', url, options, { 'content-type': 'application/json', ...login });
  const path = endpoint.url.pathname.replace(/\/$/, '');
  if (!path.endsWith('/query/v2')) endpoint.url.pathname = `${path}/db/${encodeURIComponent(database)}/query/v2`;
  return async (statement, parameters, signal) => {
    const answer = await endpoint.post(JSON.stringify({ statement, parameters }), signal, 'application/json');
    const { data, errors } = (parseExactJson(answer.text) ?? {}) as {
      data?: { values?: unknown[][] };
      errors?: { code?: string; message?: string }[];
    };
    // The status is sent before the query has run, so a failure can come with 202 and some rows.
    if (errors?.[0]) throw databaseError(`${errors[0].code}: ${errors[0].message}`, { status: answer.response.status });
    if (!answer.response.ok || !Array.isArray(data?.values)) throw refusal(answer);
    return data.values;
  };
}
