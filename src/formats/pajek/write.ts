// Writes Pajek networks.
import type { Table } from '../../model/table.js';
import { colorOfChannels } from '../looks.js';
import { quoteWord, warnOfNumbering } from '../write/lines.js';
import type { Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

const SHAPES = new Map(Object.entries({ circle: 'ellipse', square: 'box', diamond: 'diamond', triangle: 'triangle' }));
const NODE_KEYS = {
  size: 'x_fact y_fact',
  color: 'ic',
  'border.color': 'bc',
  'border.width': 'bw',
  'label.fontColor': 'lc',
};
const EDGE_KEYS = { 'line.color': 'c', 'line.width': 'w', 'line.type': 'p', 'label.fontColor': 'lc' };

function parameters(output: Output, table: Table, slot: number, keys: Record<string, string>): string {
  let text = '';
  for (const [path, { values }] of table.looks) {
    let value = values[slot] as string | number | undefined;
    if (value === undefined || !Object.hasOwn(keys, path)) continue;
    if (path === 'line.type') value = value === 'solid' ? 'Solid' : value === 'dot' ? 'Dots' : 'Dashed';
    else if (/color/i.test(path)) {
      const [red, green, blue] = output.channels(value) ?? [];
      value = colorOfChannels(red, green, blue)?.toUpperCase().replace('#', 'RGB');
    }
    if (value !== undefined) for (const key of keys[path].split(' ')) text += ` ${key} ${value}`;
  }
  return text;
}

export const pajek: Writer = {
  lacks: ['node attributes', 'edge attributes', 'graph attributes', 'edge ids', 'groups'],
  looks: /^(color|size|shape|border\.|label\.|line\.(color|width|type))/,
  *write(output) {
    const { nodes, edges } = output.store;
    warnOfNumbering(output);
    const isUnplaced = nodes.ids.every((_, slot) => !nodes.isPlaced(slot));
    yield `*Vertices ${nodes.length}`;
    for (const [slot, label] of output.distinctLabels().entries()) {
      if (label !== (nodes.labelOf(slot) ?? nodes.ids[slot]))
        output.lose('equal labels, so ids were added to them', label);
      const place = output.position(slot);
      const shape = nodes.looks.read('shape', slot) as string | undefined;
      if (shape && !SHAPES.has(shape)) output.lose('some shapes', shape);
      const rest = parameters(output, nodes, slot, NODE_KEYS);
      // NetworkX counts words: it finds a place, and what follows, only where x, y and a shape all stand.
      const { x, y } = place ?? (isUnplaced && (rest || shape) ? { x: 0, y: 0 } : {});
      const words = [slot + 1, quoteWord(label), x, y, SHAPES.get(shape ?? '') ?? (x === undefined ? x : 'ellipse')];
      yield words.filter((word) => word !== undefined).join(' ') + rest;
    }
    for (const directed of [1, 0]) {
      const slots = edges.liveSlots().filter((slot) => edges.directed[slot] === directed);
      if (slots.length > 0 || (edges.length === 0 && output.directed === Boolean(directed)))
        yield directed ? '*Arcs' : '*Edges';
      for (const slot of slots) {
        const label = edges.labelOf(slot);
        const start = `${edges.sources[slot] + 1} ${edges.targets[slot] + 1} ${edges.weightOf(slot)}`;
        yield (
          start + (label === undefined ? '' : ` l ${quoteWord(label)}`) + parameters(output, edges, slot, EDGE_KEYS)
        );
      }
    }
  },
};
