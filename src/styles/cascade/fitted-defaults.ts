// Which nodes are as large as their text, and the defaults that they have in place of a dot's.
import { contrast, formatColor, mix, remembering } from '../colors.js';
import type { SlotTest } from '../selectors/selector.js';
import { boxColors, flattened, textOn } from '../theme.js';
import { topValue } from './collect.js';
import { mapBindings, type Binding, type Rule, type StyleContext } from './rules.js';

/** The layers' rules, with only the properties that match. */
type RulesFor = (paths: RegExp) => Rule[];

const CONSTANTS = {
  fit: 'label',
  shape: 'rounded-rectangle',
  'padding.x': 14,
  'padding.y': 8,
  'label.fontSize': 14,
  'label.maxWidth': 200,
  'label.maxLines': 40,
};

/** A fill of less contrast than this with the background needs its border to be seen. */
const FAINT_FILL = 1.45;

const hasCard = ({ cards, store }: StyleContext, slot: number): boolean =>
  cards?.sizeOf(store.nodes.ids[slot]) !== undefined;

/** A record, a card and plain text have no other way to be drawn, so they need not say `fit`. */
export function fitTest(rulesFor: RulesFor, context: StyleContext): SlotTest | undefined {
  const [fits, fields, shapes] = [/^fit$/, /^fields$/, /^shape$/].map((path) =>
    mapBindings(rulesFor(path), (binding) => ({ ...binding, read: binding.readerAside?.() ?? binding.read })),
  );
  const mayBeText = shapes.some(({ bindings: [{ isConstant, read }] }) => !isConstant || read(0) === 'text');
  if (fits.length + fields.length === 0 && !mayBeText && !context.cards) return undefined;
  return (slot) => {
    const fit = topValue(fits, slot);
    if (fit) return fit === 'label';
    return hasCard(context, slot) || topValue(fields, slot) !== undefined || topValue(shapes, slot) === 'text';
  };
}

export function bindFittedDefaults(test: SlotTest, rulesFor: RulesFor, context: StyleContext): Rule {
  const { store, kind, theme, colors, defaults } = context;
  const [fills, shapes] = [rulesFor(/^color$/).slice(1), rulesFor(/^shape$/)];
  const usual = boxColors(theme);
  const isBare = (slot: number): boolean => topValue(shapes, slot) === 'text';
  // A shade of the fill, further from the background.
  const borderOf = remembering((written: unknown): string => {
    const fill = written === undefined ? undefined : colors.resolve(written as string);
    if (fill === undefined) return usual.border;
    const solid = flattened(fill, theme);
    const isFaint = contrast(solid, theme.background) < FAINT_FILL;
    // Going on from the background through a faint fill deepens its hue, where the text colour alone would grey it.
    const deepened = isFaint ? mix(theme.background | 255, solid, 2.5) : solid;
    return formatColor(mix(deepened, theme.text, contrast(deepened, theme.background) < FAINT_FILL ? 0.45 : 0.22));
  });
  const iconOf = remembering((written: unknown): string =>
    written === undefined ? usual.border : formatColor(textOn(colors.resolve(written as string) ?? 0, theme)),
  );
  const varying = (path: string, read: Binding['read']): Binding => ({ path, isColor: path.endsWith('color'), read });
  const bindings = [
    ...Object.entries(CONSTANTS).map(([path, value]) => ({ ...varying(path, () => value), isConstant: true })),
    varying('color', (slot) => (isBare(slot) ? 'transparent' : usual.fill)),
    varying('border.color', (slot) => borderOf(topValue(fills, slot))),
    varying('border.width', (slot) => (isBare(slot) ? 0 : 1.25)),
    varying('icon.color', (slot) => iconOf(topValue(fills, slot))),
    varying('isCard', (slot) => hasCard(context, slot) || undefined),
  ];
  return { layer: defaults, scope: { store, kind }, test, bindings, update: () => true };
}
