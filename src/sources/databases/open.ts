// Connects to a database, and fetches the first picture.
import { Warnings } from '../../formats/warnings.js';
import type { GraphData } from '../data-source.js';
import type { Attach } from '../database.js';
import { describeAll, EdgeNamer } from './chunks.js';
import { Cypher } from './cypher.js';
import { Exploration } from './exploration.js';
import { Sparql } from './sparql.js';
import { Sql } from './sql.js';

const CONNECTIONS = { sparql: Sparql, sql: Sql, cypher: Cypher };

export async function open(
  type: keyof typeof CONNECTIONS,
  config: unknown,
  signal: AbortSignal | undefined,
): Promise<{ start: GraphData; attach: Attach }> {
  const connection = new CONNECTIONS[type](config);
  const call = { signal, warnings: new Warnings() };
  const { nodes: listed, edges } = await connection.start(call);
  const known = new Set(listed.map(({ id }) => id));
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]).filter((id) => !known.has(id)));
  const nodes = [...listed, ...(await describeAll(connection, [...ends], call))];
  const ids = nodes.map(({ id }) => id);
  return {
    start: { nodes, edges: new EdgeNamer().name(edges), warnings: call.warnings.list() },
    attach: (host) => new Exploration(connection, host, ids),
  };
}
