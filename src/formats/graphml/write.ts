// Writes GraphML.
import { Columns } from '../../model/columns.js';
import type { Table } from '../../model/table.js';
import type { Field, Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';
import { element, escapeXml, openTag, XML_DECLARATION, xmlText, xmlType } from '../xml/markup.js';
import { OUR_NAMESPACE, Y_UP_MARK } from '../xml/own-marks.js';
import { isFromToolWithYUp } from './y-axis.js';

function keysFor(output: Output, table: Table): Field[] {
  const { nodes } = output.store;
  const isYUp = isFromToolWithYUp(output.store);
  const numbers = (name: string, read: (slot: number) => number | undefined): Field => ({
    name,
    type: 'number',
    values: Array.from({ length: table.length }, (_, slot) => read(slot)),
  });
  const own: Field[] = [{ name: 'label', type: 'string', values: table.labels }];
  if (table === nodes)
    own.push(
      numbers('x', (slot) => output.position(slot)?.x),
      numbers('y', (slot) => (isYUp ? output.positionWithYUp(slot) : output.position(slot))?.y),
    );
  else own.push(numbers('weight', (slot) => output.weight(slot)));
  const fields = output.fields(table, { lookNames: /^(color|size)$/ });
  for (const [look, { values }] of table.looks) {
    const name = table.attributes.has(look) ? `viz.${look}` : look;
    fields.push({ name, look, values, type: table.looks.describe(look).type });
  }
  return [...own.filter(({ values }) => values.some((value) => value !== undefined)), ...fields];
}

function graphKeys({ store }: Output): Field[] {
  const columns = new Columns();
  for (const [name, value] of Object.entries(store.attributes)) columns.write(name, 0, value);
  return Array.from(columns, ([name, { values }]) => ({ name, values, type: columns.describe(name).type }));
}

export const graphml: Writer = {
  lacks: ['empty text'],
  looks: /^/,
  *write(output) {
    const { nodes, edges } = output.store;
    const keys = { graph: graphKeys(output), node: keysFor(output, nodes), edge: keysFor(output, edges) };
    const data = (domain: keyof typeof keys, slot: number): string =>
      keys[domain].reduce((text, field, index) => {
        const value = field.values[slot];
        return value === undefined
          ? text
          : `${text}<data key="${domain[0]}${index}">${escapeXml(xmlText(value, field), output)}</data>`;
      }, '');
    const edgedefault = output.directed ? 'directed' : 'undirected';
    const mark = isFromToolWithYUp(output.store) ? ` ${Y_UP_MARK}` : '';

    yield XML_DECLARATION;
    yield `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:gv="${OUR_NAMESPACE}"${mark}>`;
    for (const [domain, fields] of Object.entries(keys)) {
      for (const [index, field] of fields.entries()) {
        const [type, ownType] = xmlType(field);
        const declaration = { id: domain[0] + index, for: domain, 'attr.name': field.name, 'attr.type': type };
        const description = field.description && `<desc>${escapeXml(field.description, output)}</desc>`;
        yield `  ${element('key', { ...declaration, 'gv:type': ownType, 'gv:look': field.look }, output, description)}`;
      }
    }
    yield `  <graph edgedefault="${edgedefault}">${data('graph', 0)}`;
    for (const slot of output.nested()) {
      const id = nodes.ids[slot];
      if (slot < 0) yield '    </graph></node>';
      else if (nodes.childCounts[slot] === 0) yield `    ${element('node', { id }, output, data('node', slot))}`;
      else {
        // yEd and NetworkX look inside a node only when it has this mark.
        const tag = openTag('node', { id, 'yfiles.foldertype': 'group' }, output);
        yield `    ${tag}${data('node', slot)}<graph edgedefault="${edgedefault}">`;
      }
    }
    for (const slot of edges.liveSlots()) {
      const [source, target] = output.ends(slot);
      yield `    ${element('edge', { id: edges.ownIds[slot], source, target, directed: output.exception(slot) }, output, data('edge', slot))}`;
    }
    yield* ['  </graph>', '</graphml>'];
  },
};
