// A table as rows of text, whatever kind of file it came from. Every kind chooses its columns through this shape, so
// that the same cells give the same graph.
import type { FilePart } from '../options.js';

/** How many rows are looked at to tell what a table is. */
export const SAMPLE_ROWS = 200;

export type Role = FilePart['role'];

export interface RowTable {
  /** The name of its file, or nothing. */
  name: string;
  /** The labelled slot that it came in. */
  slot: Role;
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
  /** Reads a table whose columns have no roles to choose, such as a matrix. */
  readAsItIs?: () => Promise<void>;
}
