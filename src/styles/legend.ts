// Describes the scales and captioned layers that some element shows.
import { COLUMN_PATHS } from './cascade/column-resolver.js';
import type { Binding, Rule } from './cascade/rules.js';
import type { TableStyles } from './cascade/table-styles.js';
import { formatColor, isTint } from './colors.js';
import type { Layer } from './layer.js';
import type { GhostEdges } from './looks.js';
import type { ScaleDescription } from './scales/fit.js';
import { titleOf } from './scales/format.js';
import type { LegendEntry, LegendItem } from './legend-types.js';

type Styles = TableStyles<unknown>;

/** The later bindings of the same property, each with its layer's test. */
function bindingsAbove({ rules }: Styles, rule: Rule, path: string): (Binding & Pick<Rule, 'test'>)[] {
  return rules.own.slice(rules.own.indexOf(rule) + 1).flatMap(({ layer, test, bindings }) =>
    // States come and go, and the legend should not flicker with them.
    bindings
      .filter((binding) => binding.path === path && layer.definition.state === undefined)
      .map((binding) => ({ test, ...binding })),
  );
}

/** For each item whose elements have all been given one other value by later layers, that value. */
function overridesOf(
  styles: Styles,
  rule: Rule,
  path: string,
  itemAt: ScaleDescription['itemAt'],
): Map<LegendItem, unknown> {
  const above = bindingsAbove(styles, rule, path);
  const values = new Map<LegendItem, unknown>();
  if (!itemAt || above.length === 0) return values;
  for (let slot = 0; slot < styles.table.length; slot++) {
    const item = itemAt(slot);
    if (!item || (values.has(item) && values.get(item) === undefined)) continue;
    const value = above.findLast(({ test, read }) => test?.(slot) !== false && read(slot) !== undefined)?.read(slot);
    const isShared = typeof value !== 'function' && (!values.has(item) || values.get(item) === value);
    values.set(item, isShared ? value : undefined);
  }
  return values;
}

/** Whether any element still shows what the binding gave it. */
function isInForce(styles: Styles, rule: Rule, { path, read }: Binding): boolean {
  const { table } = styles;
  const above = bindingsAbove(styles, rule, path);
  if (above.some(({ test, isConstant }) => !test && isConstant)) return false;
  for (let slot = 0; slot < table.length; slot++) {
    if (!table.alive[slot] || rule.test?.(slot) === false || read(slot) === undefined) continue;
    if (!above.some((higher) => higher.test?.(slot) !== false && higher.read(slot) !== undefined)) return true;
  }
  return false;
}

function cssOf({ context }: Styles, written: unknown): string {
  const color = context.colors.resolve(written as string);
  return color === undefined ? (written as string) : formatColor(color);
}

/** What a swatch needs to show one property's value. */
function swatchOf(styles: Styles, { path, isColor }: Binding, value: unknown): Partial<LegendItem> {
  if (isColor && isTint(value)) return { tint: value };
  if (isColor || path === 'pie') return { color: cssOf(styles, value) };
  if (/(size|width)$/i.test(path)) return { size: value as number };
  if (path.endsWith('opacity')) return { opacity: value as number };
  return path === 'shape' || path === 'line.type' ? { shape: value as string } : {};
}

function scaleEntries(styles: Styles, rule: Rule, mostCategories?: number): LegendEntry[] {
  const { layer, scope } = rule;
  const within = (predicate: string): string =>
    `[?${layer.predicate ? `(${layer.predicate.text}) && ` : ''}${predicate}]`;
  return rule.bindings.flatMap((binding, index) => {
    const scale = layer[scope.kind][index]?.scale;
    if (!scale || !binding.describe || !isInForce(styles, rule, binding)) return [];
    const { items, gradient, itemAt, ...description } = binding.describe(mostCategories);
    const overrides = overridesOf(styles, rule, binding.path, itemAt);
    return {
      layer: layer.id,
      title: scale.title ?? (layer.definition.legend || titleOf(scale.field)),
      target: scope.kind,
      property: binding.path,
      field: scale.field,
      ...description,
      gradient: gradient?.map((color) => cssOf(styles, color)),
      items: items.map((item) => ({
        ...item,
        ...swatchOf(styles, binding, overrides.get(item) ?? item.value),
        selector: item.selector && within(item.selector),
      })),
    };
  });
}

function captionEntries(styles: Styles, rule: Rule, caption: string): LegendEntry[] {
  const { layer, scope, test } = rule;
  const { table } = styles;
  const shown = rule.bindings.filter((binding) => binding.isConstant && isInForce(styles, rule, binding));
  if (shown.length === 0) return [];
  let count = 0;
  for (let slot = 0; slot < table.length; slot++) if (table.alive[slot] && test?.(slot) !== false) count++;
  // Later ones win, so that the element's own colour and size count before those of a border or a label.
  const main = COLUMN_PATHS[scope.kind];
  const ordered = [
    ...shown.filter(({ path, isColor }) => !main.includes(path) && (isColor || !/size|width/i.test(path))),
    ...shown.filter(({ path }) => main.includes(path)),
  ];
  const item: LegendItem = {
    label: caption,
    count,
    selector: layer.definition.state ? undefined : (layer.definition.selector ?? '*'),
  };
  for (const binding of ordered) Object.assign(item, swatchOf(styles, binding, binding.read(0)));
  return [
    { layer: layer.id, title: caption, target: scope.kind, property: shown[0].path, kind: 'constant', items: [item] },
  ];
}

export function describeLegend(styles: Styles, mostCategories?: number): LegendEntry[] {
  return styles.rules.own.flatMap((rule) => {
    const { legend } = rule.layer.definition;
    if (legend === false) return [];
    const isScaled = rule.bindings.some(({ describe }) => describe);
    return legend && !isScaled ? captionEntries(styles, rule, legend) : scaleEntries(styles, rule, mostCategories);
  });
}

export function describeGhosts({ id, name }: Layer, { sources, color, width }: GhostEdges): LegendEntry {
  const item = { label: name, count: sources.length, color: formatColor(color), size: width, shape: 'dash' };
  return { layer: id, title: name, target: 'edge', property: 'line.type', kind: 'constant', items: [item] };
}
