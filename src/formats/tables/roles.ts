// Tells a load's node tables from its edge tables.
import type { Builder } from '../builder.js';
import { isParentName } from '../link-names.js';
import { endsByHeading, isMoment } from './column-plan.js';
import { namedEnds, type Ends } from './end-names.js';
import { headingOf, idColumn, type Heading } from './header.js';
import { overlappingColumns } from './lookalikes.js';
import type { Role, RowTable } from './row-table.js';

const headingsOf = ({ sample }: RowTable): Heading[] => (sample[0] ?? []).map(headingOf);

export const isIdHeading = ({ key }: { key: string }): boolean => /^(node)?id$/.test(key);
const hasIds = (table: RowTable): boolean => headingsOf(table).some(isIdHeading);

function roleSaidBy(name = ''): Role {
  const [saysNodes, saysEdges] = [
    /node|vert/i.test(name),
    /edge|link|relat|(?<![a-z])(rel|arc)s?(?![a-z])/i.test(name),
  ];
  return saysNodes === saysEdges ? undefined : saysNodes ? 'nodes' : 'edges';
}

/** The name of a workbook says nothing of one among its several sheets. */
export const roleByName = ({ name, sheet, sheets = [] }: RowTable): Role =>
  roleSaidBy(sheet) ?? (sheets.length > 1 ? undefined : roleSaidBy(name));

/** What a table shows itself to be, by its slot, its header and then its name. */
export function roleOf(table: RowTable, { options }: Builder): Role {
  const headings = headingsOf(table);
  if (table.slot) return table.slot;
  if (namedEnds(headings) || table.sample[0]?.includes(options.sourceColumn as string)) return 'edges';
  const byName = headings.some(({ key }) => key === 'id') ? undefined : roleByName(table);
  return byName ?? (idColumn(headings) >= 0 ? 'nodes' : undefined);
}

/** Two columns besides the ids that could be the ends of edges. */
export function possibleEnds(table: RowTable): Ends | undefined {
  const [headings, rows] = [headingsOf(table), table.sample.slice(1)];
  const ends = endsByHeading(headings, rows) ?? overlappingColumns(rows, headings.length);
  const areFractions = ends && rows.some((row) => /^-?\d+\.\d*[1-9]/.test(row[ends[0]]));
  const areMoments = ends && rows.every((row) => isMoment(row[ends[0]]));
  return ends?.some((column) => isIdHeading(headings[column])) || areFractions || areMoments ? undefined : ends;
}

/** Whether a table with ids lists edges all the same, though its header does not plainly name their ends. */
function listsEdgesWithIds(table: RowTable): boolean {
  const [headings, rows] = [headingsOf(table), table.sample.slice(1)];
  const byName = roleByName(table);
  if (table.slot ?? (byName === 'nodes' || headings.length < 3)) return false;
  if (headings.some(({ name }) => isParentName(name)) && !headings.some(({ key }) => key.startsWith('child')))
    return false;
  const ends = possibleEnds(table);
  if (!ends) return byName === 'edges';
  const ids = new Set(rows.map((row) => row[headings.findIndex(isIdHeading)]));
  // As father and mother do.
  const namesRows = rows.some((row) => ids.has(row[ends[0]]) && !/^\d+$/.test(row[ends[0]]));
  const isSeries = headings.some(({ key }) => key.includes('3') && key === headings[ends[1]].key.replace('2', '3'));
  // Roads have names too, but then both the headings and the cells must point to two ends.
  const isPlain =
    !/\d/.test(headings[ends[0]].key) && endsByHeading(headings, rows) && overlappingColumns(rows, headings.length);
  const hasNames = !isPlain && headings.some(({ key }) => key === 'name' || key === 'title');
  return byName === 'edges' || !(namesRows || isSeries || hasNames);
}

function rolesOfPair(tables: RowTable[], [first, second]: Role[]): Role[] {
  if (first && first === second) {
    // A node table may have columns called from and to, and an edge table may have ids.
    const isOther = (table: RowTable): boolean =>
      first === 'nodes' ? listsEdgesWithIds(table) : !table.slot && roleByName(table) === 'nodes' && hasIds(table);
    const other = first === 'nodes' ? 'edges' : 'nodes';
    return tables.filter(isOther).length === 1
      ? tables.map((table) => (isOther(table) ? other : first))
      : [first, first];
  }
  first ??= second === 'edges' ? 'nodes' : second ? 'edges' : undefined;
  first ??= possibleEnds(tables[1]) && !possibleEnds(tables[0]) ? 'nodes' : 'edges';
  return [first, second ?? (first === 'edges' ? 'nodes' : 'edges')];
}

export function rolesOf(tables: RowTable[], builder: Builder): Role[] {
  const roles = tables.map((table) => roleOf(table, builder));
  if (tables.length === 2) return rolesOfPair(tables, roles);
  const [table] = tables;
  if (tables.length > 2 || table.slot) return roles;
  // Alone, a table lists nodes only if it has ids and nobody has said where its edges' ends are.
  const { sourceColumn, idColumn } = builder.options;
  const listsNodes = idColumn !== undefined || (hasIds(table) && roles[0] === 'nodes' && !listsEdgesWithIds(table));
  return [sourceColumn === undefined && listsNodes ? 'nodes' : 'edges'];
}
