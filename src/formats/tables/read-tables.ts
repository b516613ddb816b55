// Reads the tables of one load together, whatever kinds of file they came from.
import type { Builder } from '../builder.js';
import { promoteFields } from '../fields.js';
import { planTable } from './column-plan.js';
import { namedEnds } from './end-names.js';
import { headingOf } from './header.js';
import { rolesOf } from './roles.js';
import type { Role, RowTable } from './row-table.js';
import { TableRows } from './table-rows.js';

async function readColumns(table: RowTable, role: Role, someEnds: Set<string>, builder: Builder): Promise<void> {
  const [first = []] = table.sample;
  const plan = planTable(table, role, someEnds, builder);
  const rows = new TableRows(plan, builder);
  // Neo4j's relationships are directed, and APOC lists them below the nodes in one table.
  const [start, end] = [first.indexOf('_start'), first.indexOf('_end')];
  if (start >= 0 || /:START_ID/.test(first.join())) builder.directed = true;
  const relationships =
    !plan.ends && start >= 0 && end >= 0 && new TableRows({ ...plan, id: -1, ends: [start, end] }, builder);
  let skipsRow = plan.hasHeader || table.startsWithCounts;
  await table.eachRow((row) =>
    skipsRow ? (skipsRow = false) : (relationships && row[start] ? relationships : rows).add(row),
  );
  for (const each of [rows, relationships]) if (each) await each.finish(table.delimiter);
}

/** Reads node tables first, so that the order of the files does not matter. */
export async function readTables(given: RowTable[], builder: Builder): Promise<void> {
  const roles = rolesOf(given, builder);
  const tables = given.map((table, position) => ({ table, role: roles[position] }));
  tables.sort((a, b) => Number(b.role === 'nodes') - Number(a.role === 'nodes'));
  const [edgeHeader = [], ...edgeRows] = tables[1]?.table.sample ?? [];
  const ends = namedEnds(edgeHeader.map(headingOf)) ?? [0, 1];
  const someEnds = new Set(edgeRows.flatMap((row) => ends.map((column) => row[column])));
  for (const { table, role } of tables) {
    builder.enter(table.name);
    builder.format = table.format;
    await (table.readAsItIs?.() ?? readColumns(table, role, someEnds, builder));
    builder.endFile();
  }
  promoteFields(builder);
}
