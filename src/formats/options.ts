// The options of reading and of writing, and the limits on a file.
import { GraphViewerError, type Warning } from '../support/errors.js';
import type { JsonDialect } from './json/dialect-names.js';

/** The most that one load may hold. */
export interface Limits {
  /** Of one file, before and after decompression. */
  bytes: number;
  nodes: number;
  edges: number;
  /** Distinct attribute names, for nodes and for edges. */
  attributes: number;
  /** Levels of nesting. */
  depth: number;
}

export const DEFAULT_LIMITS: Limits = { bytes: 2 ** 30, nodes: 5e6, edges: 2e7, attributes: 5000, depth: 200 };

/** How to read a file, where it does not show that itself. */
export interface ReadOptions {
  /** Overrides what a file says of its edges as a whole. An edge that states its own direction keeps it. */
  directed?: boolean;
  /** A file past one of these is refused. */
  limits?: Partial<Limits>;
  /** A label that `TextDecoder` knows, such as `shift_jis`. */
  encoding?: string;
  /** Tables: the character between cells. */
  delimiter?: string;
  /** Tables: whether the first row names the columns. */
  header?: boolean;
  /** Tables: a column's name, or its position from 0. */
  sourceColumn?: string | number;
  /** Tables: as `sourceColumn`. */
  targetColumn?: string | number;
  /** Tables: the column of a node table that edges name its rows by. */
  idColumn?: string | number;
  /** Tables: the column that holds the labels of a node table or, in a lone table of edges, of those. */
  labelColumn?: string | number;
  /** Tables: the column that holds the edges' weights. */
  weightColumn?: string | number;
  /** Tables: sources and targets are two kinds of node. Each node gets its column's name as its attribute `type`. */
  twoMode?: boolean;
  /** Tables: what parts several targets in one cell, as `;` does in a list of authors. Each gets an edge. */
  targetSeparator?: string;
  /** Workbooks: the name of the sheet to read, or those of a node sheet and an edge sheet. */
  sheet?: string | string[];
  /** Tables: settles dates such as 01/02/2024. */
  dateOrder?: 'day-first' | 'month-first';
  /**
   * Whether nested children, or a lone table's column of parents such as `manager_id`, make a tree. They do by default.
   * A name chooses the column.
   */
  hierarchy?: boolean | string;
  /** JSON: a JMESPath expression for the list of nodes. */
  nodesPath?: string;
  /** JSON: the same for the list of edges. */
  edgesPath?: string;
  /** JSON: a JMESPath expression for a node's id, within its entry. */
  idPath?: string;
  /** JSON: the same for an edge's source. */
  sourcePath?: string;
  /** JSON: the same for an edge's target. */
  targetPath?: string;
}

/** One input as a reader gets it. */
export interface FilePart {
  content: Blob | Uint8Array | string;
  /** Empty when the content has no name. */
  name: string;
  /** The labelled slot that a table came in. */
  role?: 'nodes' | 'edges';
}

export interface ReadRequest extends ReadOptions {
  format?: string;
  /** The graph's direction for edges of which nobody states one. */
  directedByDefault?: boolean;
  /** The data joins a graph that has nodes, which its edges may name. */
  addsToGraph?: boolean;
}

export function checkLimit(options: ReadOptions, limit: keyof Limits, amount: number, place: string): void {
  const most = options.limits?.[limit] ?? DEFAULT_LIMITS[limit];
  if (amount <= most) return;
  const unit = limit === 'depth' ? 'levels of nesting' : limit;
  throw new GraphViewerError(
    'limit-exceeded',
    `${place}: more than the limit of ${most.toLocaleString('en-US')} ${unit}. The option limits.${limit} raises it.`,
    { details: { limit, most } },
  );
}

/** What `graph.export` takes. */
export interface ExportOptions {
  /** For `json`: whose JSON to write. By default our own document, which holds everything. */
  dialect?: JsonDialect;
  /** For `csv` and `tsv`: which table to write. The edges by default. */
  table?: 'nodes' | 'edges';
  /** Writes only the nodes that are shown, and the shown edges between them. */
  visibleOnly?: boolean;
  /** Writes the colours and sizes that the style layers give, in place of those that the data came with. */
  styled?: boolean;
  /** Hears of each thing that the format cannot hold, as `graph-warning` does. */
  onWarning?: (warning: Warning) => void;
}
