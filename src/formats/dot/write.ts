// Writes Graphviz's DOT.
import type { Table } from '../../model/table.js';
import { colorOfChannels } from '../looks.js';
import { ARROWS, POINTS_PER_INCH, SHAPES } from './looks.js';
import { numberIfPlain } from '../values.js';
import { textOf, toJson, type Field, type Output } from '../write/output.js';
import type { Writer } from '../write/writer.js';

type Pairs = Record<string, string | number | undefined>;

const LINES = new Map(Object.entries({ dash: 'dashed', dot: 'dotted', 'dash-dot': 'dashed' }));

/** Graphviz's name for one of ours. */
const nameIn = (names: typeof SHAPES, ours = ''): string | undefined =>
  Object.hasOwn(names, ours) ? names[ours]?.split(' ')[0] : undefined;

const quoted = (text: string | number): string => `"${String(text).replace(/["\\]/g, '\\$&')}"`;
const word = (text: string | number): string =>
  /^([a-z_]\w*|-?\d+(\.\d+)?)$/i.test(String(text)) && !/^(node|edge|(di|sub)?graph|strict)$/i.test(String(text))
    ? String(text)
    : quoted(text);

/** Graphviz reads entities in a label, and in a record's also braces and ports. */
function labelPair(label: string | undefined, shape: unknown): string[] {
  if (label === undefined) return [];
  const text = quoted(label.replace(/&(?=#?\w+;)/g, '&amp;'));
  return [
    `label=${/^m?record$/i.test(String(shape)) ? text.replace(/[{}<>]/g, '\\$&').replaceAll('\n', '\\n') : text}`,
  ];
}

function fieldsOf(output: Output, table: Table, reserved: RegExp): Field[] {
  const fields = output.fields(table, { reserved, lookNames: /^((fill)?color|(pen)?width|height|style)$/ });
  for (const { name, type, values } of fields) {
    const looksTyped = (value: unknown): boolean =>
      value === undefined || /^(true|false)$/.test(value as string) || numberIfPlain(value as string) !== value;
    if (type === 'string' ? values.every(looksTyped) : /\[\]|json/.test(type))
      output.lose('the types of some attributes', name);
  }
  return fields;
}

/** An attribute takes precedence over a look of the same name, since the look was read from it. */
function list(label: string | undefined, own: Pairs, fields: Field[], slot: number): string {
  const pairs = new Map(Object.entries(own));
  for (const { name, type, values } of fields)
    if (values[slot] !== undefined) pairs.set(name, textOf(values[slot], type));
  const written = [
    ...labelPair(label, pairs.get('shape')),
    ...[...pairs].flatMap(([name, value]) => (value === undefined ? [] : `${word(name)}=${word(value)}`)),
  ];
  return written.length > 0 ? ` [${written.join(', ')}]` : '';
}

function looksOf(output: Output, table: Table, slot: number): Pairs {
  if (table.looks.size === 0) return {};
  const look = (path: string): string | undefined => table.looks.read(path, slot) as string | undefined;
  const color = (path: string): string | undefined => {
    const [red, green, blue, alpha] = output.channels(look(path)) ?? [];
    return colorOfChannels(red, green, blue, alpha);
  };
  const fontcolor = color('label.fontColor');
  if (table === output.store.edges) {
    return {
      color: color('line.color'),
      penwidth: look('line.width'),
      style: Number(look('line.opacity')) === 0 ? 'invis' : LINES.get(look('line.type') ?? ''),
      arrowhead: nameIn(ARROWS, look('arrowHead.type')?.replace(/^normal$/, '')),
      arrowtail: nameIn(ARROWS, look('arrowTail.type')?.replace(/^normal$/, '')),
      dir: look('arrowTail.type') && (look('arrowHead.type') === 'none' ? 'back' : 'both'),
      fontcolor,
    };
  }
  const [fillcolor, shape] = [color('group.fill') ?? color('color'), look('shape')];
  const width = Number(look('size')) / POINTS_PER_INCH || undefined;
  const fill = {
    fillcolor,
    style: Number(look('opacity')) === 0 ? 'invis' : fillcolor && 'filled',
    color: color('group.border.color') ?? color('border.color'),
    penwidth: look('border.width'),
  };
  return {
    ...fill,
    shape: shape && ((shape !== 'rounded-rectangle' && nameIn(SHAPES, shape)) || 'box'),
    width,
    height: width,
    fontcolor,
  };
}

export const dot: Writer = {
  lacks: ['attribute descriptions', 'empty text'],
  holdsInvisible: true,
  looks:
    /^(color|size|shape|(group\.)?border\.|group\.fill|min|padding|fields|path\.\w+Anchor|label\.|line\.(color|width|type)|arrow)/,
  *write(output) {
    const { nodes, edges, attributes, presentation } = output.store;
    const { name, ...about } = attributes;
    const direction = presentation.layoutOptions?.layered?.direction;
    if (direction && direction !== 'TB') about.rankdir ??= direction;
    yield `${output.directed ? 'digraph' : 'graph'} ${typeof name === 'string' ? `${word(name)} ` : ''}{`;
    for (const [key, value] of Object.entries(about))
      yield `  ${word(key)}=${word(typeof value === 'string' ? value : (toJson(value) ?? ''))};`;

    const nodeFields = fieldsOf(output, nodes, /^(pos|cluster)$/);
    for (const slot of output.nested()) {
      if (slot < 0) {
        yield '  }';
        continue;
      }
      const [id, place] = [nodes.ids[slot], output.positionWithYUp(slot)];
      const isGroup = nodes.childCounts[slot] > 0;
      const own = {
        cluster: isGroup ? 'true' : undefined,
        pos: place && `${place.x},${place.y}`,
        ...looksOf(output, nodes, slot),
      };
      const attributeList = list(nodes.labels[slot], own, nodeFields, slot);
      yield isGroup ? `  subgraph ${word(id)} { graph${attributeList};` : `  ${word(id)}${attributeList};`;
    }

    for (const { rank, nodes: ids } of presentation.ranks ?? []) {
      yield `  { rank=${rank}; ${ids
        .filter((id) => nodes.slotOf(id) >= 0)
        .map(word)
        .join('; ')} }`;
    }

    const edgeFields = fieldsOf(output, edges, /^id$/);
    for (const slot of edges.liveSlots()) {
      const looks = looksOf(output, edges, slot);
      const dir = looks.dir ?? (output.exception(slot) === undefined ? undefined : 'none');
      const own = { id: edges.ownIds[slot], weight: output.weight(slot), ...looks, dir };
      yield `  ${output
        .ends(slot)
        .map(word)
        .join(output.directed ? ' -> ' : ' -- ')}${list(edges.labels[slot], own, edgeFields, slot)};`;
    }
    yield '}';
  },
};
