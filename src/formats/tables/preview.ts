// Shows the start of a load's tables, and the columns that the load would choose, without reading them as a graph.
import { Builder } from '../builder.js';
import type { FilePart, ReadRequest } from '../options.js';
import { readFile } from '../read.js';
import { TextInput } from '../text-input.js';
import { planTable, type ColumnPlan } from './column-plan.js';
import { rolesOf } from './roles.js';
import type { Role, RowTable } from './row-table.js';

/** The start of one table. Columns are given by their positions from 0. */
export interface TablePreview {
  /** The name of its file, or nothing. */
  name: string;
  /** In a workbook: the name of its sheet, and those of all the sheets that have cells. */
  sheet?: string;
  sheets?: string[];
  /** What a load would take its rows for. */
  role: 'nodes' | 'edges';
  hasHeader: boolean;
  /** From the header, or else made up. */
  columns: string[];
  /** The first rows below the header, as text. */
  rows: string[][];
  /** The columns of each edge's source and target. Undefined for nodes, and where a load could not tell. */
  ends?: [source: number, target: number];
  /** The column of the nodes' ids. */
  id?: number;
}

function describe(table: RowTable, role: Role, builder: Builder): TablePreview {
  let plan: ColumnPlan;
  try {
    plan = planTable(table, role, builder);
  } catch {
    // A node table always has a plan, which names the columns.
    plan = planTable(table, 'nodes', builder);
  }
  const { headings, hasHeader, ends, id } = plan;
  return {
    name: table.name,
    sheet: table.sheet,
    sheets: table.sheets,
    role: role ?? 'edges',
    hasHeader,
    columns: headings.map(({ name }) => name),
    rows: table.sample.slice(Number(hasHeader)),
    ends: ends && [...ends],
    id: role === 'nodes' ? id : undefined,
  };
}

export async function previewFiles(parts: FilePart[], request: ReadRequest): Promise<TablePreview[]> {
  const builder = new Builder(request);
  builder.fileCount = parts.length;
  const tables: RowTable[] = [];
  for (const part of parts) {
    const input = new TextInput(part, builder);
    tables.push(...(await readFile(input, builder).finally(() => input.close())));
  }
  const roles = tables.length > 0 ? rolesOf(tables, builder) : [];
  return tables.map((table, position) => describe(table, roles[position], builder));
}
