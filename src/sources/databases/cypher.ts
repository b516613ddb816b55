// The source `cypher`: Neo4j, and other databases that speak Bolt.
import * as z from 'zod/mini';
import { elementsIn, joinedInteger } from '../../formats/json/neo4j.js';
import { isRecord } from '../../support/objects.js';
import { parseOptions } from '../../support/options.js';
import type { DatabaseHits } from '../database.js';
import { configError } from '../fetch.js';
import { plainValue } from './chunks.js';
import { commonShape, urlSchema } from './connection.js';
import type { Call, Connection, DatabaseConfig, Edge, Node, Side } from './connection.js';
import { throughDriver, throughQueryApi, type CypherDriver, type RunCypher } from './cypher-transport.js';

/** What the source `cypher` takes: one of `driver` and `url`. Its query returns nodes, relationships or paths. */
export interface CypherConfig extends DatabaseConfig {
  /** What `neo4j.driver(…)` gave. */
  driver?: CypherDriver;
  /** Of a server with the Query API, such as `http://localhost:7474`. */
  url?: string | URL;
  /** With `url`. */
  user?: string;
  password?: string;
  /** By default the server's own with `driver`, and `neo4j` with `url`. */
  database?: string;
  /** The parameters of `query`. */
  params?: Record<string, unknown>;
  /** The property that gives labels, which a search looks through. By default `label`, `name` or `title`. */
  labelProperty?: string;
}

function schema() {
  const text = z.optional(z.string());
  const isDriver = (value: unknown): boolean => isRecord(value) && typeof value.session === 'function';
  return z.strictObject({
    ...commonShape(),
    driver: z.optional(z.custom<CypherDriver>(isDriver, 'give what neo4j.driver() returns.')),
    url: z.optional(urlSchema()),
    params: z.optional(z.record(z.string(), z.unknown())),
    ...{ user: text, password: text, database: text, labelProperty: text },
  });
}

const valueOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(valueOf) : plainValue(joinedInteger(value));

/** Servers other than Neo4j 5 and later find an element by its number, and only make up an element id from that. */
function idIn(elementId: unknown, identity: unknown): string {
  const isMadeUp = typeof elementId !== 'string' || (identity !== undefined && /^([a-z]+_)?\d+$/.test(elementId));
  return isMadeUp ? String(valueOf(identity)) : elementId;
}

/** FalkorDB pastes a Bolt parameter into the query as it is, so quotes and backslashes travel as private characters. */
const masked = (text: string): string => text.replaceAll("'", '\uF8F1').replaceAll('\\', '\uF8F2');
const unmasked = (parameter: string): string => `replace(replace(${parameter}, '\uF8F1', "'"), '\uF8F2', '\\\\')`;

const PATTERNS = { out: '(n)-[r]->()', in: '(n)<-[r]-()' };

export class Cypher implements Connection {
  readonly options: z.output<ReturnType<typeof schema>>;
  readonly #run: RunCypher;
  readonly #labelKeys: string[];

  constructor(config: unknown) {
    const options = (this.options = parseOptions(schema(), config, 'Data source "cypher"'));
    const { driver, url, labelProperty } = options;
    if (driver && !url) this.#run = throughDriver(driver, options);
    else if (url && !driver) this.#run = throughQueryApi(url, options);
    else throw configError('cypher', 'give exactly one of "driver" and "url".');
    const stray = (['user', 'password', 'headers', 'credentials', 'limits'] as const).find(
      (key) => options[key] !== undefined,
    );
    if (driver && stray) throw configError('cypher', `"${stray}" needs "url". A driver has its own.`);
    this.#labelKeys = labelProperty ? [labelProperty] : ['label', 'name', 'title'];
  }

  canName = (id: string): boolean => /^[\w:.-]+$/.test(id);

  async start(call: Call): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const rows = await this.#run(this.options.query, this.options.params ?? {}, call.signal);
    const found = this.#elements(rows);
    if (rows.length > 0 && found.nodes.length + found.edges.length === 0)
      throw configError('cypher', '"query" must return nodes, relationships or paths, and not only their properties.');
    return found;
  }

  async edgesAt(id: string, side: Side, offset: number, limit: number, call: Call): Promise<Edge[]> {
    const { match, idOf } = this.#matching([id]);
    const statement = `${match} MATCH ${PATTERNS[side]} RETURN r ORDER BY ${idOf}(r) SKIP ${offset} LIMIT ${limit}`;
    return this.#elements(await this.#run(statement, { ids: [id] }, call.signal)).edges;
  }

  async describe(ids: string[], call: Call): Promise<Node[]> {
    return this.#elements(await this.#run(`${this.#matching(ids).match} RETURN n`, { ids }, call.signal)).nodes;
  }

  async count(ids: string[], side: Side, call: Call): Promise<[string, number][]> {
    const statement = `${this.#matching(ids).match} MATCH ${PATTERNS[side]} RETURN wanted, count(r)`;
    return (await this.#run(statement, { ids }, call.signal)).map(([id, count]) => [
      String(id),
      Number(valueOf(count)),
    ]);
  }

  async search(text: string, limit: number, call: Call): Promise<DatabaseHits['hits']> {
    const name = `toStringOrNull(coalesce(${this.#labelKeys.map((_, position) => `n[$keys[${position}]]`).join(', ')}))`;
    const statement = `MATCH (n) WITH n, ${name} AS name WHERE toLower(name) CONTAINS toLower(${unmasked('$text')}) RETURN n ORDER BY size(name), name LIMIT ${limit}`;
    const { nodes } = this.#elements(
      await this.#run(statement, { keys: this.#labelKeys, text: masked(text) }, call.signal),
    );
    return nodes.map(({ id, label }) => ({ id, label: label ?? id }));
  }

  /** Binds `n` to each node of `$ids`. An element id is never just digits, and a number from before them always is. */
  #matching(ids: string[]): { match: string; idOf: string } {
    const isNumbered = ids.every((id) => /^\d+$/.test(id));
    const test = isNumbered ? 'id(n) = toInteger(wanted)' : 'elementId(n) = wanted';
    return {
      match: `UNWIND $ids AS wanted MATCH (n) WHERE ${test} WITH wanted, n`,
      idOf: isNumbered ? 'id' : 'elementId',
    };
  }

  #elements(rows: unknown[][]): { nodes: Node[]; edges: Edge[] } {
    const [nodes, edges] = [new Map<string, Node>(), new Map<string, Edge>()];
    for (const element of elementsIn(rows, Infinity)) {
      const id = idIn(element.elementId, element.identity);
      const data = Object.fromEntries(
        Object.entries(element.properties as object).map(([key, value]) => [key, valueOf(value)]),
      );
      if (Array.isArray(element.labels)) {
        const name = this.#labelKeys.map((key) => data[key]).find((value) => value != null);
        const label = typeof name === 'string' || typeof name === 'number' ? String(name) : undefined;
        nodes.set(id, { id, label, data: { labels: element.labels, ...data } });
      } else {
        const [source, target] = [
          idIn(element.startNodeElementId, element.start),
          idIn(element.endNodeElementId, element.end),
        ];
        const weight = typeof data.weight === 'number' ? data.weight : undefined;
        if (weight !== undefined) delete data.weight;
        const label = String(element.type);
        edges.set(id, { id, source, target, label, weight, directed: true, data: { type: label, ...data } });
      }
    }
    return { nodes: [...nodes.values()], edges: [...edges.values()] };
  }
}
