// Gives DOT's attributes their meaning: labels, types, places and appearance.
import { eachValue } from '../../model/columns.js';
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
export function labelText({ raw, isHtml }: DotText, names: Record<string, string>): string {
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
  for (const { values } of attributes.values()) {
    let [areNumbers, areBooleans] = [true, true];
    eachValue(values, (text) => {
      areNumbers &&= typeof text === 'string' && typeof numberIfPlain(text) === 'number';
      areBooleans &&= text === 'true' || text === 'false';
    });
    if (areNumbers || areBooleans)
      eachValue(values, (text, slot) => (values[slot] = areNumbers ? Number(text) : text === 'true'));
  }
}

const isInvisible = (style: unknown): boolean => /\binvis/.test(String(style));

/** What is invisible still shapes the layout, so it stays in the graph. */
function hide({ looks }: Table, opacityPath: string, slot: number): void {
  looks.write(opacityPath, slot, 0);
  looks.write('label.text', slot, '');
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
    if (isInvisible(get('style'))) hide(nodes, 'opacity', slot);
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
  builder.yPointsUp = true;
  inferTypes(nodes);
  inferTypes(edges);
  if (nodes.attributes.size > 0) readNodeLooks(builder);
  const each = (name: string, use: (value: unknown, slot: number) => void): void =>
    edges.attributes.get(name)?.values.forEach(use);
  each('color', (color, slot) => builder.look(edges, 'line.color', slot, colorOf(color)));
  each('fontcolor', (color, slot) => builder.look(edges, 'label.fontColor', slot, colorOf(color)));
  each('penwidth', (width, slot) => builder.look(edges, 'line.width', slot, Number(width)));
  each('style', (style, slot) => {
    builder.look(edges, 'line.type', slot, lineTypeNamed(style));
    if (isInvisible(style)) hide(edges, 'line.opacity', slot);
  });
  each('dir', (dir, slot) => {
    // These move the arrowheads alone: the edge still leads from its tail, which is what ranks its ends.
    if (dir === 'back' || dir === 'both') {
      builder.look(edges, 'arrowHead.type', slot, dir === 'back' ? 'none' : 'normal');
      builder.look(edges, 'arrowTail.type', slot, 'normal');
    }
    if (dir !== 'none' && dir !== 'forward') return;
    edges.directed[slot] = Number(dir === 'forward');
    edges.attributes.write('dir', slot, undefined);
  });
  promoteFields(builder);
}
