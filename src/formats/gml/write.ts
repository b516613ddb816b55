// Writes GML, within what NetworkX and yEd accept.
import type { Table } from '../../model/table.js';
import { isRecord } from '../../support/objects.js';
import { colorOfChannels } from '../looks.js';
import { toJson, type Field, type Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

const SHAPES = new Map(
  Object.entries({ circle: 'ellipse', square: 'rectangle', 'rounded-rectangle': 'roundrectangle' }),
);
const LINES = new Map(Object.entries({ dash: 'dashed', dot: 'dotted', 'dash-dot': 'dashed_dotted' }));
const KEY = /^[A-Za-z]\w*$/;
const GRAPH_KEYS = /^(node|edge|directed|multigraph)$/;

const keyFor = (name: string): string => name.replace(/\W/g, '_').replace(/^(?![A-Za-z])/, 'a');

/** GML is ASCII, and NetworkX wants a point in every real number. */
function scalar(value: string | number): string {
  if (typeof value === 'string') return `"${value.replace(/[^ -~]|["&]/gu, (char) => `&#${char.codePointAt(0)};`)}"`;
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'NAN' : value > 0 ? '+INF' : '-INF';
  const text = String(value);
  return Number.isInteger(value) && Math.abs(value) < 2 ** 31 ? text : text.replace(/^(-?\d+)(?=e|$)/, '$1.0');
}

function pair(output: Output, key: string, value: unknown): string {
  if (value == null) return '';
  if (typeof value === 'string' || typeof value === 'number') return ` ${key} ${scalar(value)}`;
  if (isRecord(value) && Object.keys(value).every((inner) => KEY.test(inner)))
    return ` ${key} [${pairs(output, value)} ]`;
  if (Array.isArray(value) && value.length > 0 && value.every((entry) => entry != null && !Array.isArray(entry))) {
    const entries: unknown[] = value.length > 1 ? value : ['_networkx_list_start', value[0]];
    return entries.map((entry) => pair(output, key, entry)).join('');
  }
  const isBoolean = typeof value === 'boolean';
  output.lose(
    isBoolean ? 'booleans, so they became 1 and 0' : 'some lists and nested values, so they became text',
    key,
  );
  return ` ${key} ${scalar(isBoolean ? Number(value) : (toJson(value) ?? ''))}`;
}

const pairs = (output: Output, record: Record<string, unknown>): string =>
  Object.entries(record)
    .map(([key, value]) => pair(output, key, value))
    .join('');

function row(output: Output, fields: Field[], slot: number, graphics: Record<string, unknown>): string {
  const attributes = fields.map(({ name, values }) => pair(output, name, values[slot])).join('');
  return (
    attributes +
    (Object.values(graphics).some((value) => value !== undefined) ? pair(output, 'graphics', graphics) : '')
  );
}

function hexAt(output: Output, table: Table, path: string, slot: number): string | undefined {
  const [red, green, blue, alpha] = output.channels(table.looks.read(path, slot)) ?? [];
  return colorOfChannels(red, green, blue, alpha);
}

export const gml: Writer = {
  lacks: ['attribute descriptions'],
  looks: /^(color|size|shape|border\.|line\.(color|width|type))/,
  *write(output) {
    const { nodes, edges, attributes } = output.store;
    const keepsIds = nodes.ids.every((id) => /^(0|[1-9]\d{0,8})$/.test(id));
    const numberOf = (slot: number): number | undefined =>
      slot < 0 ? undefined : keepsIds ? Number(nodes.ids[slot]) : slot;
    // Gephi's y points up, and our reader knows its files by this first key.
    const isForGephi = attributes.Creator === 'Gephi';
    yield 'graph [';
    if (isForGephi) yield '  Creator "Gephi"';
    yield `  directed ${Number(output.directed)}`;
    if (output.hasParallelEdges()) yield '  multigraph 1';
    for (const [name, value] of Object.entries(attributes)) {
      if (isForGephi && name === 'Creator') continue;
      const key = GRAPH_KEYS.test(name) ? `${name}_` : keyFor(name);
      if (key !== name) output.lose('some attribute names, so they were changed', `${name} → ${key}`);
      yield ` ${pair(output, key, value)}`;
    }

    const nodeFields = output.fields(nodes, {
      clean: keyFor,
      reserved: /^(id|gid|isGroup|graphViewer|(LabelG|g)raphics)$/,
    });
    for (const [slot, label] of output.distinctLabels().entries()) {
      const [size, shape] = [nodes.looks.read('size', slot), nodes.looks.read('shape', slot) as string];
      const own = {
        id: keepsIds ? undefined : nodes.ids[slot],
        label: label === nodes.labels[slot] ? undefined : (nodes.labels[slot] ?? ''),
      };
      const start = pairs(output, {
        id: numberOf(slot),
        label,
        isGroup: nodes.childCounts[slot] > 0 ? 1 : undefined,
        gid: numberOf(nodes.parents[slot]),
        graphViewer: (own.id ?? own.label) === undefined ? undefined : own,
      });
      const graphics = {
        ...(isForGephi ? output.positionWithYUp(slot) : output.position(slot)),
        ...{ w: size, h: size, type: SHAPES.get(shape) ?? shape, fill: hexAt(output, nodes, 'color', slot) },
        ...{
          outline: hexAt(output, nodes, 'border.color', slot),
          outlineWidth: nodes.looks.read('border.width', slot),
        },
      };
      yield `  node [${start}${row(output, nodeFields, slot, graphics)} ]`;
    }

    const edgeFields = output.fields(edges, {
      clean: keyFor,
      reserved: /^(id|source|target|directed|(LabelG|g)raphics)$/,
    });
    for (const slot of edges.liveSlots()) {
      const start = pairs(output, {
        id: edges.ownIds[slot],
        source: numberOf(edges.sources[slot]),
        target: numberOf(edges.targets[slot]),
        directed: output.exception(slot) === undefined ? undefined : 0,
        weight: output.weight(slot),
        label: edges.labels[slot],
      });
      const style = LINES.get(edges.looks.read('line.type', slot) as string);
      const graphics = {
        fill: hexAt(output, edges, 'line.color', slot),
        width: edges.looks.read('line.width', slot),
        style,
      };
      yield `  edge [${start}${row(output, edgeFields, slot, graphics)} ]`;
    }
    yield ']';
  },
};
