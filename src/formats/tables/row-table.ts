// A table as rows of text, whatever kind of file it came from. Every kind chooses its columns through this shape, so
// that the same cells give the same graph.
import type { AttributeType } from '../../model/types.js';
import type { FilePart } from '../options.js';
import type { EncodedText } from './encoded-text.js';

/** How many rows are looked at to tell what a table is. */
export const SAMPLE_ROWS = 200;

export type Role = FilePart['role'];

export type TypedColumn = ArrayLike<unknown> | EncodedText;

/** The rows from `from` up to `to` of some typed columns, which have `before` rows of the table above them. */
export interface Batch {
  columns: TypedColumn[];
  from: number;
  to: number;
  before: number;
}

export interface RowTable {
  /** The name of its file, or nothing. */
  name: string;
  /** The labelled slot that it came in. */
  slot: Role;
  /** In a workbook: the name of its sheet, and those of all the sheets that have cells. */
  sheet?: string;
  sheets?: string[];
  /** The format to report. */
  format: string;
  /** The first rows, the header included, without any title above them. */
  sample: string[][];
  /** Whether no rows follow the sample. */
  isAll: boolean;
  /** What parts the cells in a text, which shows whether a comma may be a decimal mark. */
  delimiter: string;
  /** Set where the first row counts the nodes and edges. */
  startsWithCounts?: boolean;
  /** Goes through all the rows, with the builder's line following. It may be called again. A row may be reused. */
  eachRow(onRow: (row: string[]) => void): Promise<void>;
  /** For a file whose columns have names and types. `eachBatch` gives the rows below the header without making text. */
  typed?: { types: (AttributeType | undefined)[]; eachBatch(onBatch: (batch: Batch) => void): Promise<void> };
  /** Reads a table whose columns have no roles to choose, such as a matrix. */
  readAsItIs?: () => Promise<void>;
}
