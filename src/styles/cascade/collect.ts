// The cascade itself, for one element: each rule in turn overwrites the properties that it sets.
import { isTint } from '../colors.js';
import type { Layer } from '../layer.js';
import type { Rule } from './rules.js';

/** One element's properties by path, as the layers wrote them. */
export type Values = Map<string, unknown>;

/** Setting the one puts the other aside, which would otherwise go on replacing it. */
const RIVALS = new Map([
  ['line.type', 'line.dash'],
  ['line.bezier', 'path.type'],
  ['path.type', 'line.bezier'],
  ['arrowHead.type', 'arrowHead.path'],
  ['arrowTail.type', 'arrowTail.path'],
  ['path.curvature', 'path.curveOffset'],
  ['path.curveOffset', 'path.curvature'],
  ['icon.text', 'icon.src'],
  ['icon.src', 'icon.text'],
]);

/** Edges fade with the density, but a colour that someone chose is shown as it is. A tint is meant for a crowd. */
const makesOpaque = ({ origin }: Layer, color: unknown): boolean =>
  (origin === 'user' || origin === 'suggested') && !isTint(color);

/** Applies the rules in order. `sources` receives the layer that had the last word on each path. */
export function collect(rules: readonly Rule[], slot: number, sources?: Map<string, Layer>): Values {
  const values: Values = new Map();
  let isOpacityImplied = false;
  for (const { layer, test, bindings } of rules) {
    if (test && !test(slot)) continue;
    for (const { path, read } of bindings) {
      const value = read(slot);
      if (value === undefined) continue;
      values.set(path, typeof value === 'function' ? (value as (lower: unknown) => unknown)(values.get(path)) : value);
      sources?.set(path, layer);
      const rival = RIVALS.get(path);
      if (rival) values.delete(rival);
      if (path === 'line.opacity') isOpacityImplied = false;
      if (path !== 'line.color') continue;
      if (makesOpaque(layer, value) && !values.has('line.opacity')) {
        values.set('line.opacity', 1);
        sources?.set('line.opacity', layer);
        isOpacityImplied = true;
      } else if (isOpacityImplied && isTint(value)) {
        values.delete('line.opacity');
        sources?.delete('line.opacity');
      }
    }
  }
  return values;
}

/** As `collect`, for rules that set one and the same property. It makes nothing, so it suits a pass over a graph. */
export function topValue(rules: readonly Rule[], slot: number): unknown {
  for (let index = rules.length - 1; index >= 0; index--) {
    const { test, bindings } = rules[index];
    if (test && !test(slot)) continue;
    // A layer may give a label's property twice, under `node.label` and under `label`.
    for (let at = bindings.length - 1; at >= 0; at--) {
      const value = bindings[at].read(slot);
      if (value !== undefined) return value;
    }
  }
  return undefined;
}
