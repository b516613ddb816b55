// Describes, for the renderer, the categories that colour the nodes.
import type { NodeCategories } from '../looks.js';
import { topValue } from './collect.js';
import type { RuleSet } from './rule-set.js';
import type { StyleContext } from './rules.js';

export function describeCategories(rules: RuleSet, { store, colors }: StyleContext): NodeCategories | undefined {
  const rule = rules.categoryColors;
  const scale = rule?.bindings[0].categories;
  if (!rule || !scale) return undefined;
  // States come and go, and a region's name should not move with the pointer.
  const above = rules.colors
    .slice(rules.colors.indexOf(rule) + 1)
    .filter(({ layer }) => layer.definition.state === undefined);
  const list = scale
    .list()
    .map(({ color, ...category }) => ({ ...category, color: colors.resolve(color) ?? 0, count: 0 }));
  const indices = new Int32Array(store.nodes.length).fill(-1);
  for (let slot = 0; slot < indices.length; slot++) {
    const rank = scale.rankOf(slot);
    if (rank < 0 || rule.test?.(slot) === false || topValue(above, slot) !== undefined) continue;
    indices[slot] = rank;
    list[rank].count++;
  }
  return { indices, list };
}
