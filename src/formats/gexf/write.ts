// Writes GEXF, Gephi's format.
import type { Table } from '../../model/table.js';
import type { Field, Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';
import { element, escapeXml, XML_DECLARATION, xmlText, xmlType, type XmlAttributes } from '../xml/markup.js';
import { OUR_NAMESPACE, Y_UP_MARK } from '../xml/own-marks.js';

/** Version 1.2 is the latest that NetworkX and every Gephi read. */
const NAMESPACE = 'http://www.gexf.net/1.2draft';
const SHAPES = new Map(
  Object.entries({
    circle: 'disc',
    square: 'square',
    triangle: 'triangle',
    diamond: 'diamond',
    solid: 'solid',
    dash: 'dashed',
    dot: 'dotted',
  }),
);

function viz(output: Output, table: Table, slot: number): string {
  const isNode = table === output.store.nodes;
  const look = (nodePath: string, edgePath = ''): string | undefined =>
    table.looks.read(isNode ? nodePath : edgePath, slot) as string | undefined;
  const tag = (name: string, attributes: XmlAttributes): string => element(`viz:${name}`, attributes, output);
  const place = isNode && output.positionWithYUp(slot);
  let text = place ? tag('position', { ...place, z: 0 }) : '';
  if (table.looks.size === 0) return text;

  const [r, g, b, alpha] = output.channels(look('color', 'line.color')) ?? [];
  const a = alpha * Number(look('opacity', 'line.opacity') ?? 1);
  if (r !== undefined)
    text += tag('color', { r: Math.round(r), g: Math.round(g), b: Math.round(b), a: a < 1 ? a : undefined });
  const [size, shape, uri] = [look('size', 'line.width'), look('shape', 'line.type'), look('texture')];
  if (size !== undefined) text += tag(isNode ? 'size' : 'thickness', { value: size });
  if (uri) text += tag('shape', { value: 'image', uri });
  else if (shape && SHAPES.has(shape)) text += tag('shape', { value: SHAPES.get(shape) });
  else if (shape) output.lose('some shapes', shape);
  return text;
}

function content(output: Output, table: Table, fields: Field[], slot: number): string {
  const values = fields.reduce((text, field, index) => {
    const value = field.values[slot];
    return value === undefined
      ? text
      : text + element('attvalue', { for: index, value: xmlText(value, field) }, output);
  }, '');
  return (values && `<attvalues>${values}</attvalues>`) + viz(output, table, slot);
}

function* declarations(output: Output, kind: string, fields: Field[]): Generator<string> {
  if (fields.length === 0) return;
  yield `    <attributes class="${kind}" mode="static">`;
  for (const [id, field] of fields.entries()) {
    const [type, ownType] = xmlType(field);
    const declaration = field.type === 'string[]' ? { type: 'liststring' } : { type, 'gv:type': ownType };
    // NetworkX writes an attribute called key on parallel edges, but fails to read one from GEXF.
    const names =
      kind === 'edge' && field.name === 'key' ? { title: 'edge key', 'gv:name': 'key' } : { title: field.name };
    yield `      ${element('attribute', { id, ...names, ...declaration }, output)}`;
  }
  yield '    </attributes>';
}

export const gexf: Writer = {
  lacks: ['attribute descriptions', 'empty text'],
  looks: /^(color|size|shape|opacity|texture|line\.)/,
  *write(output) {
    const { nodes, edges, attributes } = output.store;
    const [nodeFields, edgeFields] = [output.fields(nodes), output.fields(edges)];
    const meta = Object.entries(attributes).map(([name, value]) => {
      if (/^(creator|description|keywords)$/.test(name) && typeof value === 'string')
        return element(name, {}, output, escapeXml(value, output));
      output.lose('most graph attributes', name);
      return '';
    });
    yield XML_DECLARATION;
    yield `<gexf xmlns="${NAMESPACE}" xmlns:viz="${NAMESPACE}/viz" xmlns:gv="${OUR_NAMESPACE}" ${Y_UP_MARK} version="1.2">`;
    if (meta.some(Boolean)) yield `  <meta>${meta.join('')}</meta>`;
    yield `  <graph defaultedgetype="${output.directed ? 'directed' : 'undirected'}" mode="static">`;
    yield* declarations(output, 'node', nodeFields);
    yield* declarations(output, 'edge', edgeFields);
    yield '    <nodes>';
    for (const [slot, id] of nodes.ids.entries()) {
      const own = { id, label: nodes.labels[slot], pid: nodes.ids[nodes.parents[slot]] };
      yield `      ${element('node', own, output, content(output, nodes, nodeFields, slot))}`;
    }
    yield* ['    </nodes>', '    <edges>'];
    for (const slot of edges.liveSlots()) {
      const [source, target] = output.ends(slot);
      const type = output.exception(slot) === undefined ? undefined : 'undirected';
      const weight = output.weight(slot);
      const own = { id: edges.idOf(slot), source, target, type, label: edges.labels[slot], weight };
      yield `      ${element('edge', own, output, content(output, edges, edgeFields, slot))}`;
    }
    yield* ['    </edges>', '  </graph>', '</gexf>'];
  },
};
