// Tells a load's node tables from its edge tables.
import type { Builder } from '../builder.js';
import { namedEnds } from './end-names.js';
import { headingOf, idColumn } from './header.js';
import type { Role, RowTable } from './row-table.js';

/** What a table shows itself to be, by its slot, its header and then its name. */
export function roleOf({ slot, name, sample }: RowTable, { options }: Builder): Role {
  const [first = []] = sample;
  if (slot) return slot;
  if (namedEnds(first.map(headingOf)) || first.includes(options.sourceColumn as string)) return 'edges';
  const [saysNodes, saysEdges] = [/node|vert/i.test(name), /edge|link|rel|arc/i.test(name)];
  if (saysNodes !== saysEdges && !first.some((cell) => headingOf(cell).key === 'id'))
    return saysNodes ? 'nodes' : 'edges';
  return idColumn(first.map(headingOf)) >= 0 ? 'nodes' : undefined;
}

const hasIds = ({ sample }: RowTable): boolean => sample[0]?.some((cell) => /^(node)?id$/.test(headingOf(cell).key));

export function rolesOf(tables: RowTable[], builder: Builder): Role[] {
  const roles = tables.map((table) => roleOf(table, builder));
  if (tables.length === 2) {
    // A node table may have columns called from and to, too.
    const byName = tables.filter(({ slot, name }) => !slot && /node|vert/i.test(name));
    if (roles[0] === 'edges' && roles[1] === 'edges' && byName.length === 1 && hasIds(byName[0]))
      roles[tables.indexOf(byName[0])] = 'nodes';
    roles[0] ??= roles[1] === 'edges' ? 'nodes' : 'edges';
    roles[1] ??= roles[0] === 'edges' ? 'nodes' : 'edges';
  } else if (tables.length === 1 && !tables[0].slot) {
    // Alone, a table lists nodes only if it has ids and nobody has said where its edges' ends are.
    const { sourceColumn, idColumn } = builder.options;
    const listsNodes = idColumn !== undefined || (hasIds(tables[0]) && roles[0] === 'nodes');
    return [sourceColumn === undefined && listsNodes ? 'nodes' : 'edges'];
  }
  return roles;
}
