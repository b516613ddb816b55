// The source `sql`: a table of edges, and perhaps one of nodes.
import * as z from 'zod/mini';
import { parseOptions } from '../../support/options.js';
import type { DatabaseHits } from '../database.js';
import { configError } from '../fetch.js';
import { clickHouseAt } from './clickhouse.js';
import { commonShape, urlSchema } from './connection.js';
import type { Call, Connection, DatabaseConfig, Edge, Node, Side } from './connection.js';
import { engineOf, type Column, type Execute, type Result, type SqlEngine, type Statement } from './sql-engine.js';
import { checkChosen, edgeColumns, edgeOf, nodeColumns, nodeOf, textIn, unclearColumns } from './sql-table.js';
import type { EdgeColumns, NodeColumns } from './sql-table.js';

/** What the source `sql` takes: one of `execute` and `url`. Its query gives rows of edges, or else of nodes. */
export interface SqlConfig extends DatabaseConfig {
  execute?: Execute;
  /** With `execute`: how a parameter is written. `$1` by default. */
  placeholder?: '$1' | '?';
  /** With `execute`: the parameters of `query`. */
  params?: unknown[];
  /** Of ClickHouse's HTTP interface. Its query string may hold settings, and `database`. */
  url?: string | URL;
  /** With `url`. */
  user?: string;
  password?: string;
  /** The table or view of edges, perhaps after a schema and a dot. `edges` by default. */
  edges?: string;
  /** The same edges, in a table that is sorted by target, for an engine that has no indexes. */
  edgesByTarget?: string;
  /** The table of nodes. */
  nodes?: string;
  /** Columns of the edges, where their names do not show it. */
  sourceColumn?: string;
  targetColumn?: string;
  weightColumn?: string;
  /** Columns of the nodes. A search looks through both. */
  idColumn?: string;
  labelColumn?: string;
}

function schema() {
  const text = z.optional(z.string());
  return z.strictObject({
    ...commonShape(),
    execute: z.optional(z.custom<Execute>((value) => typeof value === 'function', 'give a function.')),
    placeholder: z.optional(z.enum(['$1', '?'])),
    params: z.optional(z.array(z.unknown())),
    url: z.optional(urlSchema()),
    edges: z._default(z.string(), 'edges'),
    ...{ user: text, password: text, edgesByTarget: text, nodes: text },
    ...{ sourceColumn: text, targetColumn: text, weightColumn: text, idColumn: text, labelColumn: text },
  });
}

/** Enough to see a value in most columns, which is how `execute` shows their types. */
const PROBED_ROWS = 20;

const isInteger = (text: string): boolean => /^(0|-?[1-9]\d*)$/.test(text);

export class Sql implements Connection {
  readonly options: z.output<ReturnType<typeof schema>>;
  readonly #engine: SqlEngine;
  /** Undefined while a table is empty. */
  #edges: EdgeColumns | undefined;
  #nodes: NodeColumns | undefined;
  /** What settles the order of the edges between the same two nodes. */
  #tieBreakers: Column[] = [];

  constructor(config: unknown) {
    const options = (this.options = parseOptions(schema(), config, 'Data source "sql"'));
    const { execute, url } = options;
    if (execute && !url) this.#engine = engineOf(execute, options);
    else if (url && !execute) this.#engine = clickHouseAt(url, options);
    else throw configError('sql', 'give exactly one of "execute" and "url".');
    const needs = {
      url: ['user', 'password', 'headers', 'credentials', 'limits'],
      execute: ['params', 'placeholder'],
      nodes: ['idColumn', 'labelColumn'],
    } as const;
    for (const [needed, keys] of Object.entries(needs)) {
      const stray = keys.find((key) => options[key] !== undefined);
      if (stray && !options[needed as keyof typeof needs]) throw configError('sql', `"${stray}" needs "${needed}".`);
    }
  }

  canName = (id: string): boolean => id !== '' && (this.#edges?.source.kind !== 'integer' || isInteger(id));

  async start(call: Call): Promise<{ nodes: Node[]; edges: Edge[] }> {
    const { options } = this;
    const probe = async (table: string | undefined): Promise<Result | undefined> =>
      table === undefined
        ? undefined
        : this.#engine.run(() => `SELECT * FROM ${this.#table(table)} LIMIT ${PROBED_ROWS}`, call);
    const [{ rows, columns }, edges, nodes] = await Promise.all([
      this.#engine.start(call),
      probe(options.edges),
      probe(options.nodes),
    ]);
    this.#learnColumns(edges?.columns ?? [], nodes?.columns ?? []);
    if (rows.length === 0) return { nodes: [], edges: [] };

    const asEdges = edgeColumns(columns, options);
    if (asEdges) {
      // Both must name an edge in the same way, or it would come twice.
      if (this.#edges && !asEdges.id) this.#edges.id = undefined;
      if (!this.#edges?.id) asEdges.id = undefined;
      const all = rows.map((row) => edgeOf(row, asEdges));
      const whole = all.filter(({ source, target }) => source && target);
      for (let left = whole.length; left < all.length; left++)
        call.warnings.add('invalid-edge', 'Edges without a source or a target were skipped.');
      return { nodes: [], edges: whole };
    }
    const asNodes = nodeColumns(columns, options);
    if (!asNodes) throw unclearColumns('The query', columns, 'Call two of them source and target, or one id.');
    return { nodes: rows.map((row) => nodeOf(row, asNodes)), edges: [] };
  }

  async edgesAt(id: string, side: Side, offset: number, limit: number, call: Call): Promise<Edge[]> {
    const edges = this.#edges;
    if (!edges) return [];
    const order = [side === 'out' ? edges.target : edges.source, ...this.#tieBreakers].map((column) =>
      this.#name(column),
    );
    const statement: Statement = (bind) =>
      `SELECT * ${this.#atNodes([id], side, edges, bind)} ORDER BY ${order.join(', ')} LIMIT ${limit} OFFSET ${offset}`;
    return (await this.#engine.run(statement, call)).rows.map((row) => edgeOf(row, edges));
  }

  async describe(ids: string[], call: Call): Promise<Node[]> {
    const [nodes, table] = [this.#nodes, this.options.nodes];
    if (!nodes || !table) return [];
    const statement: Statement = (bind) =>
      `SELECT * FROM ${this.#table(table)} WHERE ${this.#isOneOf(nodes.id, ids, bind)}`;
    return (await this.#engine.run(statement, call)).rows.map((row) => nodeOf(row, nodes));
  }

  async count(ids: string[], side: Side, call: Call): Promise<[string, number][]> {
    const edges = this.#edges;
    if (!edges) return [];
    const own = side === 'out' ? edges.source : edges.target;
    const statement: Statement = (bind) =>
      `SELECT ${this.#name(own)}, COUNT(*) AS edge_count ${this.#atNodes(ids, side, edges, bind)} GROUP BY ${this.#name(own)}`;
    return (await this.#engine.run(statement, call)).rows.map((row) => [textIn(row, own), Number(row.edge_count)]);
  }

  /** Through the nodes' labels and ids or, without a table of nodes, through the edges' ends. */
  async search(text: string, limit: number, call: Call): Promise<DatabaseHits['hits']> {
    const [nodes, edges, { options }] = [this.#nodes, this.#edges, this];
    const places: [table: string, searched: Column | undefined, NodeColumns][] = [];
    if (nodes && options.nodes) places.push([options.nodes, nodes.label, nodes], [options.nodes, nodes.id, nodes]);
    else if (edges)
      places.push(
        [this.#edgeTable('out'), edges.source, { id: edges.source }],
        [this.#edgeTable('in'), edges.target, { id: edges.target }],
      );

    const found = places.map(async ([table, searched, { id, label }]) => {
      // A part of a number means nothing, and a whole one can be found by an index.
      if (!searched || (searched.kind === 'integer' && !isInteger(text))) return [];
      const names = [...new Set([id, label ?? id])].map((column) => this.#name(column)).join(', ');
      const name = this.#name(searched);
      const statement: Statement = (bind) => {
        // As a parameter, a number that is too large for the column would be an error.
        const test =
          searched.kind === 'integer' ? `${name} = ${BigInt(text)}` : this.#engine.contains(name, text, bind);
        const order = `LENGTH(${this.#engine.asText(name)}), ${name}`;
        return `SELECT ${names} FROM ${this.#table(table)} WHERE ${test} GROUP BY ${names} ORDER BY ${order} LIMIT ${limit}`;
      };
      const { rows } = await this.#engine.run(statement, call);
      return rows.map((row) => ({
        id: textIn(row, id),
        label: textIn(row, label) || textIn(row, id),
        match: textIn(row, searched),
      }));
    });
    const hits = (await Promise.all(found)).flat().sort((a, b) => a.match.length - b.match.length);
    return [...new Map(hits.map(({ id, label }) => [id, { id, label }])).values()];
  }

  #learnColumns(ofEdges: Column[], ofNodes: Column[]): void {
    const { options } = this;
    const { sourceColumn, targetColumn, weightColumn, idColumn, labelColumn } = options;
    if (ofEdges.length > 0) {
      checkChosen(options.edges, ofEdges, { sourceColumn, targetColumn, weightColumn });
      const edges = (this.#edges = edgeColumns(ofEdges, options));
      if (!edges)
        throw unclearColumns(`The table "${options.edges}"`, ofEdges, 'Set "sourceColumn" and "targetColumn".');
      const others = ofEdges.filter(
        (column) => column !== edges.source && column !== edges.target && column.kind !== 'other',
      );
      this.#tieBreakers = edges.id ? [edges.id] : others;
    }
    if (ofNodes.length === 0) return;
    checkChosen(options.nodes ?? '', ofNodes, { idColumn, labelColumn });
    this.#nodes = nodeColumns(ofNodes, options);
    if (!this.#nodes) throw unclearColumns(`The table "${options.nodes}"`, ofNodes, 'Set "idColumn".');
  }

  #name = ({ name }: Column): string => this.#engine.quote(name);

  #table(name: string): string {
    return name
      .split('.')
      .map((part) => this.#engine.quote(part))
      .join('.');
  }

  #edgeTable(side: Side): string {
    return (side === 'in' && this.options.edgesByTarget) || this.options.edges;
  }

  #isOneOf(column: Column, ids: string[], bind: Parameters<Statement>[0]): string {
    const values = ids.filter((id) => column.kind !== 'integer' || isInteger(id)).map((id) => bind(column.fromId(id)));
    const name = this.#name(column);
    return values.length > 1
      ? `${name} IN (${values.join(', ')})`
      : values.length > 0
        ? `${name} = ${values[0]}`
        : '0 = 1';
  }

  #atNodes(ids: string[], side: Side, { source, target }: EdgeColumns, bind: Parameters<Statement>[0]): string {
    const [own, other] = side === 'out' ? [source, target] : [target, source];
    return `FROM ${this.#table(this.#edgeTable(side))} WHERE ${this.#isOneOf(own, ids, bind)} AND ${this.#name(other)} IS NOT NULL`;
  }
}
