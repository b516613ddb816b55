// Takes groups, places and appearance from the attributes in which each tool's JSON keeps them.
import { isId } from '../../model/records.js';
import type { Table } from '../../model/table.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import { colorOfNumber, isSizePair, lineTypeNamed, shapeNamed } from '../looks.js';
import { numberOf, type Entry } from './records.js';

// Entries are first read as plain attributes. What a dialect means by some of them is then taken column by column.

/** The keys of a G6 or Cytoscape `style` for each path of the style language. */
export const NODE_STYLE_KEYS = {
  color: ['fill', 'background-color'],
  size: ['size', 'width'],
  opacity: ['opacity'],
  'border.color': ['stroke', 'border-color'],
  'border.width': ['lineWidth', 'border-width'],
  'label.fontColor': ['labelFill', 'color'],
};
export const EDGE_STYLE_KEYS = {
  'line.color': ['stroke', 'line-color'],
  'line.width': ['lineWidth', 'width'],
  'line.opacity': ['opacity'],
  'label.fontColor': ['labelFill', 'color'],
};

/** Visits a column's values. Those for which `use` returns true have become fields, and leave the column. */
function take(table: Table, name: string, use: (value: unknown, slot: number) => boolean | void): void {
  const values = table.attributes.get(name)?.values;
  if (!values) return;
  values.forEach((value, slot) => value !== undefined && use(value, slot) && (values[slot] = undefined));
  if (values.every((value) => value === undefined)) table.attributes.delete(name);
}

function readStyles(builder: Builder, table: Table, keysByPath: Record<string, string[]>): void {
  take(table, 'style', (style, slot) => {
    if (!isRecord(style)) return false;
    const rest = { ...style };
    for (const [path, keys] of Object.entries(keysByPath)) {
      const key = keys.find((each) => isId(style[each]));
      if (key === undefined) continue;
      builder.look(table, path, slot, /color/i.test(path) ? style[key] : parseFloat(String(style[key])));
      delete rest[key];
    }
    if (table === builder.store.nodes) {
      builder.look(table, 'shape', slot, shapeNamed(style.shape));
      builder.place(slot, style.x as number, style.y as number);
      if (isSizePair(style.size)) {
        builder.look(table, 'size', slot, style.size[1]);
        builder.look(table, 'aspect', slot, style.size[0] / style.size[1]);
        delete rest.size;
      }
    } else {
      builder.look(table, 'line.type', slot, style.lineDash ? 'dash' : lineTypeNamed(style['line-style']));
      builder.look(table, 'line.dash', slot, style.lineDash);
      if (style.endArrow != null) builder.store.edges.directed[slot] = Number(Boolean(style.endArrow));
    }
    if (isId(style.labelText)) table.labels[slot] ??= String(style.labelText);
    for (const key of ['x', 'y', 'shape', 'lineDash', 'line-style', 'endArrow', 'labelText']) delete rest[key];
    // The styles read an arrow's own path from the attribute.
    return Object.keys(rest).length === 0 && !isRecord(style.endArrow);
  });
}

function readPlaces(builder: Builder): void {
  const { nodes } = builder.store;
  for (const name of ['position', 'pos']) {
    take(nodes, name, (place, slot) => {
      if (nodes.isPlaced(slot)) return;
      if (Array.isArray(place)) builder.place(slot, place[0] as number, place[1] as number);
      else if (isRecord(place)) builder.place(slot, place.x as number, place.y as number);
    });
  }
}

/** NetFogVis writes colours as numbers. Elsewhere, small numbers under `color` are classes, as from a colouring. */
function readNumericColors(builder: Builder, table: Table, paths: Record<string, string>, isNetFogVis: boolean): void {
  for (const [name, path] of Object.entries(paths)) {
    const values = table.attributes.get(name)?.values ?? [];
    if (!isNetFogVis && !values.some((value) => typeof value === 'number' && value > 0xfff)) continue;
    values.forEach((value, slot) => builder.look(table, path, slot, colorOfNumber(value)));
  }
}

function readVis(builder: Builder): void {
  const { nodes, edges } = builder.store;
  take(nodes, 'color', (color, slot) => {
    if (!isRecord(color)) return;
    builder.look(nodes, 'color', slot, color.background);
    builder.look(nodes, 'border.color', slot, color.border);
  });
  take(nodes, 'shape', (shape, slot) => {
    if (shapeNamed(shape) !== shape) builder.look(nodes, 'shape', slot, shapeNamed(shape));
  });
  take(nodes, 'image', (image, slot) => {
    if (/image$/i.test(String(nodes.attributes.read('shape', slot)))) builder.look(nodes, 'texture', slot, image);
  });
  take(edges, 'color', (color, slot) => void (isRecord(color) && builder.look(edges, 'line.color', slot, color.color)));
  take(edges, 'width', (width, slot) => builder.look(edges, 'line.width', slot, Number(width)));
  take(edges, 'dashes', (dashes, slot) => builder.look(edges, 'line.type', slot, dashes ? 'dash' : undefined));
  take(edges, 'arrows', (arrows, slot) => {
    const has = (end: string): boolean => {
      if (!isRecord(arrows)) return String(arrows).includes(end);
      return isRecord(arrows[end]) ? arrows[end].enabled !== false : Boolean(arrows[end]);
    };
    edges.directed[slot] = Number(has('to') !== has('from'));
    if (has('from') && !has('to'))
      [edges.sources[slot], edges.targets[slot]] = [edges.targets[slot], edges.sources[slot]];
    return arrows === 'to';
  });
}

export function applyDialect(root: Entry, firstNode: unknown, firstEdge: unknown, builder: Builder): void {
  const { nodes, edges } = builder.store;
  const toParent = (parent: unknown, slot: number): boolean => {
    if (isId(parent)) builder.setParent(slot, String(parent));
    return isId(parent);
  };
  if (root.combos) for (const name of ['combo', 'comboId', 'parentId']) take(nodes, name, toParent);
  if (isRecord(firstNode) && 'key' in firstNode) {
    take(nodes, 'parent', toParent);
    take(edges, 'undirected', (undirected, slot) => ((edges.directed[slot] = Number(!undirected)), true));
  }
  if (root.format === 'yog-generic') {
    for (const table of [nodes, edges]) {
      take(table, 'data', (data, slot) => {
        if (table === edges && typeof data === 'number') edges.weights[slot] = data;
        else if (isId(data)) table.labels[slot] = String(data);
        return isId(data);
      });
    }
  }
  if (isRecord(firstEdge) && 'from' in firstEdge) readVis(builder);
  // Data that D3 read from CSV has its numbers as text.
  take(edges, 'value', (value, slot) => {
    if (typeof value === 'string' && Number.isNaN(edges.weights[slot])) edges.weights[slot] = numberOf(value);
  });
  readPlaces(builder);
  readStyles(builder, nodes, NODE_STYLE_KEYS);
  readStyles(builder, edges, EDGE_STYLE_KEYS);
  const nodeColors = { color: 'color', borderColor: 'border.color', labelColor: 'label.fontColor' };
  readNumericColors(builder, nodes, nodeColors, 'arcs' in root);
  readNumericColors(builder, edges, { color: 'line.color' }, 'arcs' in root);

  for (const [name, about] of Object.entries(root.nodePropertiesMetadata ?? {})) {
    const column = nodes.attributes.get(name);
    if (column && isRecord(about) && typeof about.description === 'string') column.description = about.description;
  }
}
