import { DuckDBInstance } from '@duckdb/node-api';

/** A database in this process. */
export async function startDuckDb() {
  const connection = await (await DuckDBInstance.create()).connect();
  return {
    execute: async (sql, params) => (await connection.runAndReadAll(sql, params)).getRowObjects(),
    stop: () => connection.closeSync(),
  };
}
