// One element's style as the API reports it, and the layer behind each of its values.
import type { ItemKind } from '../model/types.js';
import type { Tables } from './appearance.js';
import { labelTextOf, maxLinesOf, pathTypeOf } from './cascade/build-looks.js';
import { topValue, type Values } from './cascade/collect.js';
import { colorOfTint, formatColor, isTint } from './colors.js';
import { copyOf, type Layer } from './layer.js';
import type { Tint } from './looks.js';
import type { StyleSource } from './types.js';

/** An end's colour is given as it was written, like the node's own. */
function tintColor({ node }: Tables, slot: number, tint: Tint): string {
  const { store, colors } = node.context;
  const [source, target] = [store.edges.sources[slot], store.edges.targets[slot]].map(
    (end) => topValue(node.rules.colors, end) as string,
  );
  if (tint !== 'gradient') return tint === 'source' ? source : target;
  return formatColor(colorOfTint(tint, colors.resolve(source) ?? 0, colors.resolve(target) ?? 0));
}

/** An element's properties, with those that follow from others or from the element filled in. */
function completeValues(tables: Tables, kind: ItemKind, slot: number, sources = new Map<string, Layer>()): Values {
  const values = tables[kind].valuesOf(slot, sources);
  const { store } = tables[kind].context;
  values.set('label.text', labelTextOf(values));
  values.set('label.maxLines', maxLinesOf(values, sources));
  if (kind === 'node') return values;
  const color = values.get('line.color');
  if (isTint(color)) values.set('line.color', tintColor(tables, slot, color));
  if (values.get('arrowHead.type') === 'auto')
    values.set('arrowHead.type', store.edges.directed[slot] ? 'normal' : 'none');
  if (values.get('arrowTail.type') === 'auto') values.set('arrowTail.type', 'none');
  values.set('path.type', pathTypeOf(values));
  values.set('line.bezier', values.get('line.bezier') ?? false);
  return values.set('line.opacity', values.get('line.opacity') ?? 1);
}

export function computedStyle(tables: Tables, kind: ItemKind, slot: number): unknown {
  const style: Record<string, unknown> = {};
  for (const [path, value] of completeValues(tables, kind, slot)) {
    const keys = path.split('.');
    const last = keys.pop() as string;
    keys.reduce((outer, key) => (outer[key] ??= {}) as typeof style, style)[last] = copyOf(value);
  }
  return style;
}

export function explainStyle(tables: Tables, kind: ItemKind, slot: number): Record<string, StyleSource> {
  const sources = new Map<string, Layer>();
  const entries = [...completeValues(tables, kind, slot, sources)].map(([path, value]): [string, StyleSource] => {
    const source = sources.get(path) ?? (path === 'path.type' ? sources.get('line.bezier') : undefined);
    const { id, name, origin, priority } = source ?? tables[kind].context.defaults;
    return [path, { value: copyOf(value), layer: id, name, origin, priority }];
  });
  return Object.fromEntries(entries);
}
