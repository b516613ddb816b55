// The few questions that exploring puts to a database, in whatever language it speaks.
import * as z from 'zod/mini';
import type { Limits } from '../../formats/options.js';
import type { Warnings } from '../../formats/warnings.js';
import type { EdgeData, NodeData } from '../../model/types.js';
import type { DatabaseHits } from '../database.js';

/** What the sources `sparql`, `sql` and `cypher` all take. */
export interface DatabaseConfig {
  /** Gives the first picture. */
  query: string;
  /** How many edges an expansion adds. 100 by default. */
  pageSize?: number;
  /** Which of a node's edges an expansion follows. `both` by default. */
  direction?: 'both' | 'out' | 'in';
  /** With false, nodes' edges are not counted, and each node shows that it may have more until it is expanded. */
  countEdges?: boolean;
  /** With `url`: sent with each request. */
  headers?: Record<string, string>;
  /** With `url`: whether cookies go with a request, as for `fetch`. */
  credentials?: 'omit' | 'same-origin' | 'include';
  /** Milliseconds for each query. 30,000 by default, and 0 for no limit. */
  timeout?: number;
  /** With `url`: the most bytes that one answer may have. */
  limits?: Partial<Pick<Limits, 'bytes'>>;
}

export const urlSchema = () => z.union([z.string(), z.instanceof(URL)]);

export const commonShape = () => ({
  query: z.string().check(z.minLength(1)),
  pageSize: z._default(z.int().check(z.gte(1)), 100),
  direction: z._default(z.enum(['both', 'out', 'in']), 'both'),
  countEdges: z._default(z.boolean(), true),
  headers: z.optional(z.record(z.string(), z.string())),
  credentials: z.optional(z.enum(['omit', 'same-origin', 'include'])),
  timeout: z._default(z.number().check(z.gte(0)), 30_000),
  limits: z.optional(z.strictObject({ bytes: z.optional(z.number().check(z.gte(0))) })),
});

export type CommonOptions = z.output<z.ZodMiniObject<ReturnType<typeof commonShape>>>;

export type Side = 'out' | 'in';
export type Node = NodeData & { id: string; label?: string; data?: Record<string, unknown> };
export type Edge = EdgeData & { source: string; target: string };

/** What all the queries of one load or search share. */
export interface Call {
  signal: AbortSignal | undefined;
  warnings: Warnings;
}

/** The code of the warning that an answer is not the whole. */
export const PARTIAL = 'partial-answer';

export const isPartial = ({ warnings }: Call): boolean => warnings.list().some(({ code }) => code === PARTIAL);

export interface Connection {
  options: CommonOptions;
  /** Runs the config's query. The ends that `nodes` lacks are then asked for. */
  start(call: Call): Promise<{ nodes: Node[]; edges: Edge[] }>;
  /** In an order that stays the same, with the edges between the same two nodes together. */
  edgesAt(id: string, side: Side, offset: number, limit: number, call: Call): Promise<Edge[]>;
  /** Those of the nodes about which the database knows more than their ids. */
  describe(ids: string[], call: Call): Promise<Node[]>;
  /** How many edges each has on a side. One that has none may be left out. */
  count(ids: string[], side: Side, call: Call): Promise<[id: string, count: number][]>;
  search(text: string, limit: number, call: Call): Promise<DatabaseHits['hits']>;
  /** False for an id that no query can name. */
  canName(id: string): boolean;
  /** The label of a node that has none. */
  nameOf?(id: string): string;
}
