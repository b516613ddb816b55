// The light and dark colours, and the layer of defaults that follows from them.
import { Colors, contrast, formatColor, mix } from './colors.js';
import { checkLayer, type Layer } from './layer.js';
import type { Rgba, StyleEnvironment, Theme } from './looks.js';
import type { StyleTemplateDefinition } from './types.js';

const LIGHT = { background: 0xffffffff, text: 0x1f2633ff, accent: 0xe5246bff, node: '#4c82d4', edge: '#7d8799' };
const DARK = { background: 0x12151cff, text: 0xe4e8f0ff, accent: 0xff5c97ff, node: '#6a9eee', edge: '#8590a6' };

/** A node that holds its text is pale, so that the text leads. */
export const boxColors = ({ dark }: Theme): { fill: string; border: string } =>
  dark ? { fill: '#1f2f4a', border: '#5f8fd9' } : { fill: '#eaf1fc', border: '#5b8bd6' };

/** A fill as it looks on the background. */
export const flattened = (fill: Rgba, { background }: Theme): Rgba =>
  mix(background | 255, fill | 255, (fill & 255) / 255);

/** The theme's text colour where that is plain to read on the fill, and otherwise black or white. */
export function textOn(fill: Rgba, theme: Theme): Rgba {
  const [behind, black, white] = [flattened(fill, theme), 0x0b0d12ff, 0xffffffff];
  if (contrast(behind, theme.text) >= 7) return theme.text;
  return contrast(behind, black) > contrast(behind, white) ? black : white;
}

const FONT_FAMILY = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

/** A template's colours in one environment. */
export interface Palette {
  theme: Theme;
  colors: Colors;
  defaults: Layer;
}

function defaultLayer({ dark, background, text }: Theme): Layer {
  const base = dark ? DARK : LIGHT;
  const label = {
    fontSize: 12,
    fontColor: formatColor(text),
    fontFamily: FONT_FAMILY,
    fontWeight: 400,
    fontStyle: 'normal',
    position: 'auto',
    offset: { x: 0, y: 0 },
    halo: { color: formatColor(background), width: 2 },
    maxWidth: 160,
    maxLines: 1,
  };
  const arrow = { type: 'auto', size: 1 };
  const styles = {
    node: {
      color: base.node,
      size: 1,
      shape: 'circle',
      opacity: 1,
      border: { color: formatColor(background), width: 1 },
    },
    label: { ...label, text: { field: "[label, id][?type(@) == 'string'] | [0]" } },
    edge: { line: { type: 'solid', width: 1, color: base.edge }, arrowHead: arrow, arrowTail: arrow },
    edgeLabel: {
      ...label,
      text: { field: 'label' },
      fontSize: 11,
      fontColor: formatColor(mix(text, background, 0.25)),
      autoRotate: false,
    },
  };
  return checkLayer({ name: 'Defaults', styles }, 'default', 'default');
}

export function resolvePalette(template: StyleTemplateDefinition, environment: StyleEnvironment): Palette {
  const colors = new Colors(environment);
  const own = (name: 'background' | 'text' | 'accent') => {
    const color = template.theme?.[name];
    return color === undefined || color === 'accent' ? undefined : colors.resolve(color);
  };
  const wantsDark = (template.extends ?? 'auto') === 'auto' ? environment.dark : template.extends === 'dark';
  const background = own('background') ?? (wantsDark ? DARK : LIGHT).background;
  // What is drawn must suit the background, unless the page shows through it.
  const dark =
    (background & 255) < 128 ? wantsDark : contrast(background, DARK.text) > contrast(background, LIGHT.text);
  const base = dark ? DARK : LIGHT;
  const theme = { dark, background, text: own('text') ?? base.text, accent: own('accent') ?? base.accent };
  colors.accent = theme.accent;
  return { theme, colors, defaults: defaultLayer(theme) };
}
