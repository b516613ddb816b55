// Reads the tables of one load together, whatever kinds of file they came from.
import type { Builder } from '../builder.js';
import { promoteFields } from '../fields.js';
import { isParentName, namesNoParent } from '../link-names.js';
import { readHierarchy } from '../node-links.js';
import { planTable, type ColumnPlan } from './column-plan.js';
import { namedEnds } from './end-names.js';
import { chosenColumn, headingOf } from './header.js';
import { columnHolding, countFound, holdsNearlyAll } from './join.js';
import { isIdHeading, possibleEnds, rolesOf } from './roles.js';
import type { RowTable } from './row-table.js';
import { TableRows, type HeldColumn } from './table-rows.js';
import { readEnds } from './two-mode.js';

interface PlannedTable {
  table: RowTable;
  /** None for a table that is read as it is. */
  plan?: ColumnPlan;
}

async function eachDataRow({ table, plan }: PlannedTable, onRow: (row: string[]) => void): Promise<void> {
  let skipsRow = plan?.hasHeader === true || table.startsWithCounts;
  await table.eachRow((row) => (skipsRow ? (skipsRow = false) : onRow(row)));
}

async function readColumns(table: RowTable, plan: ColumnPlan, builder: Builder): Promise<void> {
  const [first = []] = table.sample;
  const rows = new TableRows(plan, builder);
  // Neo4j's relationships are directed, as statements are, and APOC lists them below the nodes in one table.
  const [start, end] = [first.indexOf('_start'), first.indexOf('_end')];
  if (start >= 0 || /:START_ID/.test(first.join()) || (plan.hasHeader && plan.relation !== undefined))
    builder.directed = true;
  const relationships =
    !plan.ends && start >= 0 && end >= 0 && new TableRows({ ...plan, id: -1, ends: [start, end] }, builder);
  const mayRepeatHeader = plan.hasHeader && plan.ends;
  const add = (row: string[]): void => {
    if (mayRepeatHeader && row[0] === first[0] && first.every((cell, column) => cell === row[column]))
      builder.warn('repeated-header', 'Rows that repeat the header were skipped.', row.join(' | '));
    else (relationships && row[start] ? relationships : rows).add(row);
  };
  const eachRow = (onRow: typeof add): Promise<void> => eachDataRow({ table, plan }, onRow);
  const { twoMode, targetSeparator } = builder.options;
  const { ends } = plan;
  if (ends && (twoMode || targetSeparator)) await readEnds(plan, eachRow, add, builder);
  else if (ends && table.typed) await table.typed.eachBatch((batch) => rows.addEdges(batch, ends));
  else await eachRow(add);
  for (const each of [rows, relationships]) if (each) await each.finish(table.delimiter);
}

/** Takes all the rows of a node table, and leaves the choice of its ids open. */
async function holdRows(table: RowTable, plan: ColumnPlan, builder: Builder): Promise<TableRows> {
  const rows = new TableRows({ ...plan, id: -1 }, builder);
  await eachDataRow({ table, plan }, (row) => rows.add(row));
  return rows;
}

/** The usual column, unless another holds the edges' ends better: perhaps `code` rather than `name`. */
async function chooseIds(
  columns: HeldColumn[],
  usual: HeldColumn,
  edgeTables: PlannedTable[],
  builder: Builder,
): Promise<HeldColumn> {
  const names = new Set<string>();
  const collect = (plan: ColumnPlan | undefined) => (row: string[]) => {
    for (const column of plan?.ends ?? [0, 1]) if (row[column]) names.add(row[column]);
  };
  for (const { table, plan } of edgeTables) table.sample.slice(plan?.hasHeader ? 1 : 0).forEach(collect(plan));
  if (holdsNearlyAll(usual, names)) return usual;
  const { file } = builder;
  for (const each of edgeTables) {
    builder.enter(each.table.name);
    if (!each.table.isAll) await eachDataRow(each, collect(each.plan));
  }
  builder.enter(file);
  const best = columnHolding([usual, ...columns], names) ?? usual;
  const margin = isIdHeading(usual) ? 2 : 1;
  if (countFound(best, names) <= margin * countFound(usual, names)) return usual;
  if (isIdHeading(usual))
    builder.warn('guessed-columns', `The edges name their nodes by "${best.name}", so that was taken as the id.`);
  return best;
}

/** Reads a table without a column called id as nodes, if a column of parents names the cells of another. */
async function readAsHierarchy(table: RowTable, builder: Builder): Promise<boolean> {
  const { hierarchy = true, sourceColumn, header } = builder.options;
  const headings = (table.sample[0] ?? []).map(headingOf);
  const isOfProcesses = headings.some(({ key }) => key === 'ppid');
  const isParents = ({ name }: { name: string }): boolean =>
    hierarchy === true ? isParentName(name) && !(isOfProcesses && /^pid$/i.test(name)) : name === hierarchy;
  const listsEdges =
    table.slot ?? sourceColumn ?? namedEnds(headings) ?? headings.find(({ key }) => /^child/.test(key));
  if (header === false || !headings.some(isParents) || (listsEdges !== undefined && hierarchy === true)) return false;
  const label = chosenColumn('labelColumn', headings, builder);
  const rows = await holdRows(table, { headings, hasHeader: true, id: -1, label }, builder);
  for (const parents of rows.columns.filter(isParents)) {
    const names = new Set(parents.cells.filter((cell) => !namesNoParent(cell)));
    const others = rows.columns.filter((column) => column !== parents && column.key !== '');
    const ids = columnHolding(others, names);
    if (!ids || 2 * countFound(ids, names) < names.size) continue;
    rows.listNodes(ids);
    await rows.finish(table.delimiter);
    return true;
  }
  return false;
}

function warnOfUnreadEnds(table: RowTable, builder: Builder): void {
  const [first] = table.sample;
  const keys = first.flatMap((cell, column) => (/.id$/.test(headingOf(cell).key) ? [column] : []));
  const ends = possibleEnds(table) ?? (keys.length > 1 ? keys : undefined);
  if (!ends) return;
  const message = `The table was read as nodes, but the columns "${first[ends[0]]}" and "${first[ends[1]]}" look like links.`;
  builder.warn('unread-links', `${message} If they are, set "sourceColumn" and "targetColumn".`);
}

async function readPlanned(all: PlannedTable[], builder: Builder): Promise<void> {
  const listsNodes = ({ plan }: PlannedTable): boolean => plan !== undefined && !plan.ends;
  const edgeTables = all.filter((each) => !listsNodes(each));
  const labelled = all.find(listsNodes) ?? all[0];
  builder.enter(labelled.table.name);
  if (labelled.plan) labelled.plan.label = chosenColumn('labelColumn', labelled.plan.headings, builder);
  // Nodes come first, so that the order of the files does not matter.
  for (const { table, plan } of [...all.filter(listsNodes), ...edgeTables]) {
    builder.enter(table.name);
    builder.format = table.format;
    if (!plan) await table.readAsItIs?.();
    else if (plan.ends !== undefined || builder.options.idColumn !== undefined || edgeTables.length === 0)
      await readColumns(table, plan, builder);
    else {
      const rows = await holdRows(table, plan, builder);
      rows.listNodes(await chooseIds(rows.columns, rows.columns[plan.id], edgeTables, builder));
      await rows.finish(table.delimiter);
    }
    builder.endFile();
  }
}

export async function readTables(tables: RowTable[], builder: Builder): Promise<void> {
  const roles = rolesOf(tables, builder);
  const lone = tables.length === 1 && builder.fileCount === 1 && !tables[0].readAsItIs ? tables[0] : undefined;
  if (lone && roles[0] === 'edges' && (await readAsHierarchy(lone, builder))) builder.format = lone.format;
  else {
    const plan = (table: RowTable, position: number): PlannedTable => {
      builder.enter(table.name);
      return { table, plan: table.readAsItIs ? undefined : planTable(table, roles[position], builder) };
    };
    await readPlanned(tables.map(plan), builder);
  }
  promoteFields(builder);
  builder.line = 0;
  if (!lone || builder.store.edges.length > 0) return;
  if (!readHierarchy(builder) && roles[0] === 'nodes' && !lone.slot && builder.options.idColumn === undefined)
    warnOfUnreadEnds(lone, builder);
}
