import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { decodeEntities, latinEntity, textOfHtml } from '../entities.js';
import { promoteFields } from '../fields.js';
import { colorOfChannels, lineTypeNamed, shapeNamed } from '../looks.js';
import { numberIfPlain } from '../values.js';
import { plainText, type DotText } from './tokens.js';

export type DotAttributes = Map<string, DotText>;

/** Graphviz's sizes are in inches, and its positions in points. */
export const POINTS_PER_INCH = 72;

/** `names` gives the text for escapes such as \N. */
function labelText({ raw, isHtml }: DotText, names: Record<string, string>): string {
  const text = isHtml
    ? textOfHtml(raw)
    : raw.replace(/\\([^])/g, (_, char: string, at: number) =>
        /[nlr]/.test(char) ? (at + 2 < raw.length ? '\n' : '') : (names[char] ?? char),
      );
  return decodeEntities(text, latinEntity);
}

export function writeAttributes(
  attributes: DotAttributes,
  table: Table,
  slot: number,
  builder: Builder,
  graphName: string,
): void {
  const { nodes, edges } = builder.store;
  for (const [name, value] of attributes) {
    if (name !== 'label') {
      if (value.raw !== '' || table.attributes.has(name))
        builder.column(table, name).values[slot] = plainText(value) || undefined;
    } else if (value.raw === '\\N' || value.raw === '') table.labels[slot] = undefined;
    else if (table === nodes) table.labels[slot] = labelText(value, { G: graphName, N: nodes.ids[slot] });
    else {
      const [T, H] = [nodes.ids[edges.sources[slot]], nodes.ids[edges.targets[slot]]];
      table.labels[slot] = labelText(value, { G: graphName, T, H, E: `${T}${builder.directed ? '->' : '--'}${H}` });
    }
  }
}

/** Graphviz also has lists of colours, hue-saturation-value triples and X11's numbered names. */
function colorOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const name = value
    .split(/[:;]/)[0]
    .replace(/^\/\w*\//, '')
    .trim()
    .toLowerCase();
  if (/^[\d.]+[, ]+[\d.]+[, ]+[\d.]+$/.test(name)) {
    const [hue, saturation, brightness] = name.split(/[, ]+/).map(Number);
    const [red, green, blue] = [5, 3, 1].map((offset) => {
      const sector = (offset + hue * 6) % 6;
      return 255 * brightness * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
    });
    return colorOfChannels(red, green, blue);
  }
  const gray = 2.55 * Number(/^gr[ae]y(\d+)$/.exec(name)?.[1]);
  return colorOfChannels(gray, gray, gray) ?? name.replace(/^([a-z]+)[1-4]$/, '$1');
}

/** DOT has no types: a column is numbers or booleans if all of it is. */
function inferTypes({ attributes }: Table): void {
  for (const column of attributes.values()) {
    const all = (fits: (text: string) => boolean): boolean =>
      column.values.every((value) => value === undefined || fits(value as string));
    if (all((text) => typeof text === 'string' && typeof numberIfPlain(text) === 'number'))
      column.values = column.values.map((value) => value && Number(value));
    else if (all((text) => text === 'true' || text === 'false'))
      column.values = column.values.map((value) => value && value === 'true');
  }
}

function readNodeLooks(builder: Builder): void {
  const { nodes } = builder.store;
  for (let slot = 0; slot < nodes.length; slot++) {
    const get = (name: string): unknown => nodes.attributes.read(name, slot);
    const look = (path: string, value: unknown): void => builder.look(nodes, path, slot, value);
    look('color', colorOf(get('fillcolor') ?? get('color')));
    look('border.color', colorOf(get('fillcolor') && get('color')));
    look('border.width', Number(get('penwidth')));
    look('label.fontColor', colorOf(get('fontcolor')));
    look('shape', shapeNamed(get('shape')));
    look(
      'size',
      POINTS_PER_INCH * Math.min(Number(get('width') ?? get('height')), Number(get('height') ?? get('width'))),
    );
    if (/record$/i.test(String(get('shape')))) {
      const fields = nodes.labels[slot]?.replace(/<[^<>]*>|[{}]/g, '').split('|');
      nodes.labels[slot] = fields
        ?.map((field) => field.trim())
        .filter(Boolean)
        .join(' | ');
    }
    const position = get('pos');
    if (typeof position !== 'string') continue;
    const [x, y] = position.split(',').map(parseFloat);
    builder.place(slot, x, y);
    if (nodes.isPlaced(slot)) nodes.attributes.write('pos', slot, undefined);
  }
}

/** Takes positions, directions and looks from the attributes that Graphviz draws by. */
export function interpretAttributes(builder: Builder): void {
  const { nodes, edges } = builder.store;
  inferTypes(nodes);
  inferTypes(edges);
  if (nodes.attributes.size > 0) readNodeLooks(builder);
  const each = (name: string, use: (value: unknown, slot: number) => void): void =>
    edges.attributes.get(name)?.values.forEach(use);
  each('color', (color, slot) => builder.look(edges, 'line.color', slot, colorOf(color)));
  each('fontcolor', (color, slot) => builder.look(edges, 'label.fontColor', slot, colorOf(color)));
  each('penwidth', (width, slot) => builder.look(edges, 'line.width', slot, Number(width)));
  each('style', (style, slot) => builder.look(edges, 'line.type', slot, lineTypeNamed(style)));
  each('dir', (dir, slot) => {
    if (dir !== 'none' && dir !== 'forward') return;
    edges.directed[slot] = Number(dir === 'forward');
    edges.attributes.write('dir', slot, undefined);
  });
  promoteFields(builder);
}
