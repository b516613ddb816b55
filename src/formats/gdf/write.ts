// Writes GDF, the format of GUESS.
import type { Table } from '../../model/table.js';
import { isNumeral } from '../values.js';
import { cellsOf, fieldColumns } from '../tables/write-csv.js';
import type { Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

const GDF_TYPES = { number: 'DOUBLE', boolean: 'BOOLEAN' } as Record<string, string | undefined>;
const GDF_FIELD_TYPES = { x: 'DOUBLE', y: 'DOUBLE', weight: 'DOUBLE', directed: 'BOOLEAN' } as Record<
  string,
  string | undefined
>;

function* gdfSection(output: Output, table: Table): Generator<string> {
  const { nodes, edges } = output.store;
  const { ids } = nodes;
  const isNodes = table === nodes;
  const reserved = isNodes ? /^(name|parent)$/i : /^(node[12]|id|directed)$/i;
  const clean = (name: string): string =>
    name
      .replace(/[\s,;'"]+/g, (run) => (run === ' ' ? run : '_'))
      .replace(/ default( |$)/gi, '_default$1')
      .trim() || '_';
  const columns = fieldColumns(output, table, 'directed').map((column) => ({
    ...column,
    type: GDF_FIELD_TYPES[column.name],
  }));
  // Here "name" is the id, so a name that serves as the label must become one.
  if (isNodes && nodes.attributes.has('name')) {
    const cells = nodes.ids.map((_, slot) => nodes.labelOf(slot));
    columns.splice(0, Number(columns[0]?.name === 'label'), { name: 'label', cells, type: undefined });
  }
  const fields = output.fields(table, { reserved, clean, lookNames: /^(color|width)$/ });
  for (const field of fields) {
    if (/\[\]|json/.test(field.type)) output.lose('lists and nested values, so they became text', field.name);
    columns.push({ name: field.name, cells: cellsOf(field), type: GDF_TYPES[field.type] });
  }
  for (const [name, path] of Object.entries(
    isNodes ? { color: 'color', width: 'size' } : { color: 'line.color', width: 'line.width' },
  )) {
    const values = table.looks.get(path)?.values;
    if (!values || fields.some((field) => field.name === name)) continue;
    const cells = Array.from(values, (value) =>
      name === 'color' ? output.channels(value)?.slice(0, 3).join(',') : (value as number | undefined)?.toString(),
    );
    columns.push({ name, cells, type: name === 'width' ? 'DOUBLE' : undefined });
  }

  const cell = (text = ''): string =>
    text === '' || isNumeral(text) || /^\w+$/.test(text) ? text : `"${output.oneLine(text).replaceAll('"', '""')}"`;
  const headings = columns.map(({ name, type = 'VARCHAR' }) => `,${name} ${type}`).join('');
  yield (isNodes ? 'nodedef>name VARCHAR' : 'edgedef>node1 VARCHAR,node2 VARCHAR') + headings;
  for (let slot = 0; slot < table.length; slot++) {
    const start = isNodes ? [ids[slot]] : [ids[edges.sources[slot]], ids[edges.targets[slot]]];
    yield [...start, ...columns.map(({ cells }) => cells[slot])].map((text) => cell(text)).join(',');
  }
}

export const gdf: Writer = {
  lacks: ['graph attributes', 'attribute descriptions', 'empty text'],
  looks: /^(color|size|line\.(color|width))$/,
  *write(output) {
    const { nodes, edges } = output.store;
    nodes.ids = output.idsMatching(/^[^\r\n]+$/);
    yield* gdfSection(output, nodes);
    yield* gdfSection(output, edges);
  },
};
