// The built-in looks of states.
import type { Store } from '../../model/store.js';
import type { ItemKind } from '../../model/types.js';
import { fade, formatColor } from '../colors.js';
import { builtInLayer, PRIORITIES } from '../layer.js';
import type { Theme } from '../looks.js';
import type { Binding, StyleContext, Rule } from './rules.js';

/** Faint enough to fall back, while the shape of the graph can still be made out. */
export const REST_OPACITY = 0.2;

/** The states that are drawn over the picture. Where an element is in several, the later has the last word. */
export const EMPHASES = ['active', 'hover', 'selected', 'focus'];

/** Whether everything is `inactive` but a few. */
export const isDimmed = ({ nodes }: Store): boolean => nodes.states.get('inactive')?.inverted ?? false;

const wider = (extra: number) => (width: number) => width + extra;

function looksOf(kind: ItemKind, { accent, text }: Theme): Record<string, Record<string, unknown>> {
  const tint = (opacity: number): string => formatColor(fade(accent, opacity));
  if (kind === 'node') {
    return {
      expandable: { 'halo.color': formatColor(fade(text, 0.55)), 'halo.width': 1.5 },
      inactive: { opacity: (opacity: number) => opacity * REST_OPACITY },
      active: { 'halo.color': tint(0.3), 'halo.width': 2 },
      hover: { 'halo.color': tint(0.4), 'halo.width': 5 },
      selected: { 'halo.color': tint(1), 'halo.width': 2.5 },
      focus: { 'halo.color': formatColor(text), 'halo.width': 3.5 },
    };
  }
  return {
    inactive: { 'line.opacity': (opacity = 0.5) => opacity * REST_OPACITY },
    active: { 'line.opacity': 1, 'line.width': wider(0.5) },
    hover: { 'line.opacity': 1, 'line.width': wider(1), 'line.color': tint(1) },
    selected: { 'line.opacity': 1, 'line.width': wider(1.5), 'line.color': tint(1) },
    focus: { 'line.opacity': 1, 'line.width': wider(1.5), 'line.color': formatColor(text) },
  };
}

/** The built-in looks of states. Each property gives way to a layer among `others` that sets it for the same state. */
export function bindStateLooks({ store, kind, theme }: StyleContext, others: readonly Rule[]): Rule[] {
  const { states } = store.table(kind);
  return Object.entries(looksOf(kind, theme)).map(([state, look]) => {
    const bindings = Object.entries(look).map(([path, value]): Binding => {
      const isColor = path.endsWith('color');
      const rivals = others
        .filter(({ layer }) => layer.definition.state === state)
        .flatMap(({ test, bindings }) =>
          bindings
            .filter((own) => own.path === path)
            .map((own) => (slot: number) => test?.(slot) && own.read(slot) !== undefined),
        );
      // Selecting the focused element must show.
      if (state === 'focus' && isColor) rivals.push((slot) => states.holds('selected', slot));
      const read = (slot: number): unknown => (rivals.some((test) => test(slot)) ? undefined : value);
      return { path, isColor, isConstant: rivals.length === 0, read };
    });
    return {
      layer: builtInLayer(`state:${state}`, `State "${state}"`, 'state', PRIORITIES.state, state),
      scope: { store, kind },
      test: (slot: number) => states.holds(state, slot),
      bindings,
      update: () => true,
    };
  });
}
