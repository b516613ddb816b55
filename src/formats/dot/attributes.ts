// Gives DOT's attributes their meaning: labels, types, places and appearance.
import { eachValue } from '../../model/columns.js';
import type { Store } from '../../model/store.js';
import type { Table } from '../../model/table.js';
import type { Builder } from '../builder.js';
import { presentAsDiagram, suitsDiagram } from '../diagram.js';
import { decodeEntities, latinEntity, textOfHtml } from '../entities.js';
import { promoteFields } from '../fields.js';
import { numberIfPlain } from '../values.js';
import { readEdgeLooks, readNodeLooks } from './looks.js';
import { mapFields, PORT, portPlaces, recordFields, tableFields, textOfFields } from './record.js';
import { plainText, type DotText } from './tokens.js';

export type DotAttributes = Map<string, DotText>;

/** Lines that the author has broken are not broken again. */
const NO_WRAPPING = 10_000;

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

function readPositions(builder: Builder): void {
  const { nodes } = builder.store;
  nodes.attributes.get('pos')?.values.forEach((position, slot) => {
    if (typeof position !== 'string') return;
    const [x, y] = position.split(',').map(parseFloat);
    builder.place(slot, x, y);
    if (nodes.isPlaced(slot)) nodes.attributes.write('pos', slot, undefined);
  });
}

/** The options of the layered layout that the graph's own attributes stand for. */
function layoutOptionsOf(graph: DotAttributes): Record<string, unknown> {
  const direction = graph.get('rankdir')?.raw.toUpperCase() ?? '';
  const routing = graph.get('splines')?.raw === 'ortho' ? { routing: 'orthogonal' } : {};
  return /^(BT|LR|RL)$/.test(direction) ? { direction, ...routing } : routing;
}

/** Anchors the edges that name a field of this node, as in `a:f1 -> b`. */
function tieToPorts(store: Store, node: number, places: Map<string, number>, isSideways: boolean): void {
  const { sources, targets, attributes, looks } = store.edges;
  for (const edge of places.size > 0 ? store.edgesAt(node) : []) {
    const [name, path] = sources[edge] === node ? ['tailport', 'path.sourceAnchor'] : ['headport', 'path.targetAnchor'];
    const place = places.get(String(attributes.read(name, edge)).split(':')[0]);
    if (place === undefined || sources[edge] === targets[edge]) continue;
    looks.write(path, edge, isSideways ? { x: 0.5, y: place } : { x: place, y: 0.5 });
  }
}

/** Reads what a node's label holds besides its words: fields, the side that its lines keep to, or nothing at all. */
function readLabel({ store }: Builder, slot: number, label: DotText, graph: DotAttributes, isDiagram: boolean): void {
  const { nodes, attributes } = store;
  const names = { G: typeof attributes.name === 'string' ? attributes.name : '', N: nodes.ids[slot] };
  const isRecord = !label.isHtml && /^m?record$/i.test(String(nodes.attributes.read('shape', slot)));
  const isSideways = /^(LR|RL)$/i.test(graph.get('rankdir')?.raw ?? '');
  const written = isRecord ? recordFields(label.raw, isSideways) : label.isHtml ? tableFields(label.raw) : undefined;
  const fields =
    written &&
    mapFields(written, (raw) => labelText({ ...label, raw: isRecord ? raw.replace(PORT, '').trim() : raw }, names));
  if (fields && isRecord && nodes.labels[slot] !== undefined) nodes.labels[slot] = textOfFields(fields) || undefined;
  if (!isDiagram) return;
  if (written) tieToPorts(store, slot, portPlaces(written, isSideways), isSideways);
  if (fields && (!isRecord || label.raw.includes('|'))) nodes.looks.write('fields', slot, fields);
  else if (label.raw !== '\\N' && !nodes.labels[slot]?.trim()) nodes.looks.write('label.text', slot, '');
  const side = /\\([lr])/.exec(label.isHtml ? '' : label.raw.replaceAll('\\\\', ''))?.[1];
  if (side) nodes.looks.write('label.align', slot, side === 'l' ? 'left' : 'right');
  if (nodes.labels[slot]?.includes('\n')) nodes.looks.write('label.maxWidth', slot, NO_WRAPPING);
}

/** Takes positions, directions and looks from the attributes that Graphviz draws by. `labels` are as written. */
export function interpretAttributes(builder: Builder, graph: DotAttributes, labels: (DotText | undefined)[]): void {
  const { nodes, edges } = builder.store;
  builder.yPointsUp = true;
  inferTypes(nodes);
  inferTypes(edges);
  readPositions(builder);
  const isDiagram = builder.directed === true && suitsDiagram(builder);
  labels.forEach((label, slot) => label && readLabel(builder, slot, label, graph, isDiagram));
  if (nodes.attributes.size > 0 || isDiagram) readNodeLooks(builder, isDiagram);
  if (edges.attributes.size > 0) readEdgeLooks(builder, isDiagram);
  edges.attributes.get('dir')?.values.forEach((dir, slot) => {
    if (dir !== 'none' && dir !== 'forward') return;
    edges.directed[slot] = Number(dir === 'forward');
    edges.attributes.write('dir', slot, undefined);
  });
  promoteFields(builder);
  presentAsDiagram(builder, layoutOptionsOf(graph), isDiagram);
}
