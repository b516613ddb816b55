// Turns an element's properties, as layers wrote them, into the numbers that are drawn.
import type { Point } from '../../model/types.js';
import { contrast, fade, isTint, parseColor } from '../colors.js';
import type { ArrowLook, Border, EdgeLook, GroupLook, Label, NodeLook, Outline, Rgba, Side } from '../looks.js';
import type { Layer } from '../layer.js';
import { categoryColor, paletteNamed } from '../scales/palettes.js';
import type { Palette } from '../theme.js';
import type { Anchor, BadgeStyle, PieSlice } from '../property-types.js';
import type { Values } from './collect.js';

const [WHITE, BLACK] = [0xffffffff, 0x000000ff];
const BADGE_SIDES: Side[] = ['top-right', 'bottom-right', 'bottom-left', 'top-left', 'right', 'bottom', 'left', 'top'];
const BORDER_DASHES: Partial<Record<string, number[]>> = { dash: [5, 3.5], dot: [1.2, 2.4] };
/** Pixels a second: a dash passes about twice in that time, which shows the way without drawing the eye. */
const USUAL_FLOW = 24;
const IMAGE_URL = /^(https?|data|blob):|\.(png|svg|jpe?g|webp)$/;
/** Enough for an address or a record. A longer text is a paragraph, which would hide the graph. */
const MOST_WRITTEN_LINES = 8;
const GENERIC_OR_LIST = /[,"']|^[a-z-]+$/;

/** Reads checked values, with a fallback for those that no layer set. */
function reader(values: Values, { colors }: Palette) {
  const get = <Value>(path: string, fallback: Value): Value => (values.get(path) as Value | undefined) ?? fallback;
  const maybe = <Value>(path: string): Value | undefined => values.get(path) as Value | undefined;
  const paint = (text: string | undefined): Rgba | undefined => (text === undefined ? undefined : colors.resolve(text));
  const color = (path: string): Rgba | undefined => paint(maybe(path));
  const hasAny = (prefix: string, ...keys: string[]): boolean => keys.some((key) => values.has(`${prefix}.${key}`));
  const outline = (prefix: string, fallback: Rgba, usualWidth: number): Outline | undefined => {
    const width = get(`${prefix}.width`, values.has(`${prefix}.color`) ? usualWidth : 0);
    return width > 0 ? { color: color(`${prefix}.color`) ?? fallback, width } : undefined;
  };
  const dashed = (prefix: string, line: Outline | undefined): Border | undefined => {
    const dash = BORDER_DASHES[get(`${prefix}.type`, 'solid')];
    return line && dash ? { ...line, dash } : line;
  };
  const item = { z: get('z', 0), cursor: maybe<string>('cursor') };
  return { get, maybe, paint, color, hasAny, outline, dashed, item };
}

/** A name such as Font Awesome 6 spoils the whole `font` unless it is quoted. */
const quoteFamily = (family: string): string =>
  GENERIC_OR_LIST.test(family) ? family : `${JSON.stringify(family)}, sans-serif`;

export function shapeOf(values: Values): string {
  const shape = values.get('shape') as string | undefined;
  return shape === 'box' ? 'square' : shape === 'sphere' ? 'circle' : (shape ?? 'circle');
}

/** The icon's text or its image's URL. */
export function iconOf(values: Values): { text?: string; src?: string } | undefined {
  const [words, src] = ['icon.text', 'icon.src'].map((path) => (values.get(path) as string | undefined) || undefined);
  return IMAGE_URL.test(words ?? '') ? { src: words } : (words ?? src) ? { text: words, src } : undefined;
}

function toPoint(anchor: Anchor): Point {
  if (typeof anchor !== 'string') return 'x' in anchor ? anchor : { x: anchor[0], y: anchor[1] };
  const along = (low: string, high: string): number => (anchor.includes(low) ? 0 : anchor.includes(high) ? 1 : 0.5);
  return { x: along('left', 'right'), y: along('top', 'bottom') };
}

const toAnchor = (anchor: Anchor | number | undefined): Point | number | undefined =>
  anchor === 'center' || anchor === undefined ? undefined : typeof anchor === 'number' ? anchor : toPoint(anchor);

export function buildNodeLook(values: Values, palette: Palette): NodeLook {
  const { get, paint, color, outline, dashed, item } = reader(values, palette);
  const { theme, colors } = palette;
  const [icon, isFitted] = [iconOf(values), values.get('fit') === 'label'];
  const slices = get<PieSlice[]>('pie', []);
  const total = slices.reduce((sum, { value }) => sum + value, 0);
  const sliceColor = (index: number) =>
    parseColor(categoryColor(paletteNamed('categorical', theme.dark), index, colors)) ?? 0;
  const badges = get<(BadgeStyle | string | number)[]>('badges', []).map((given, index) => {
    const badge = typeof given === 'object' ? given : { text: given };
    const background = paint(badge.background) ?? theme.accent;
    return {
      text: String(badge.text),
      color: paint(badge.color) ?? (contrast(background, WHITE) > 2.5 ? WHITE : BLACK),
      background,
      fontSize: badge.fontSize ?? 10,
      position: badge.position ?? BADGE_SIDES[index % BADGE_SIDES.length],
    };
  });
  return {
    ...item,
    shape: shapeOf(values),
    isFitted,
    isCard: get('isCard', false),
    anchors: get<Anchor[]>('anchors', []).map(toPoint),
    aspect: get('aspect', 1),
    opacity: get('opacity', 1),
    border: dashed('border', outline('border', theme.background, 1)),
    halo: outline('halo', fade(theme.accent, 0.4), 4),
    texture: get('texture', '') || undefined,
    icon: icon && {
      ...icon,
      color: color('icon.color') ?? WHITE,
      fontFamily: quoteFamily(get('icon.fontFamily', 'sans-serif')),
      size: get('icon.size', 0.6),
    },
    badges: badges.filter((badge) => badge.text !== ''),
    pie: slices
      .map((slice, index) => ({ share: slice.value / total, color: paint(slice.color) ?? sliceColor(index) }))
      .filter(({ share }) => share > 0),
  };
}

/** Where no layer names a type, it is one that shows the other properties. */
export function pathTypeOf(values: Values): EdgeLook['path'] {
  const named = values.get('path.type') as EdgeLook['path'] | undefined;
  const bends = (values.get('path.controlPoints') as Point[] | undefined)?.length;
  const isCurved =
    values.get('line.bezier') ?? (!bends && (values.get('path.curvature') || values.get('path.curveOffset')));
  return named ?? (isCurved ? 'quadratic' : bends ? 'polyline' : 'line');
}

/** `values` has no colour from the defaults. */
export function buildEdgeLook(values: Values, palette: Palette): EdgeLook {
  const { get, maybe, color, hasAny, item } = reader(values, palette);
  const arrow = (end: string): ArrowLook => {
    const [type, path] = [get<ArrowLook['type']>(`${end}.type`, 'auto'), maybe<string>(`${end}.path`)];
    return {
      type: path ? 'normal' : type,
      path,
      size: get(`${end}.size`, 1),
      offset: get(`${end}.offset`, 0),
      color: color(`${end}.color`),
    };
  };
  const dash = get<number[]>('line.dash', []);
  const shadowColor =
    color('line.shadow.color') ?? (hasAny('line.shadow', 'blur', 'offsetX', 'offsetY') ? fade(BLACK, 0.4) : 0);
  const shadow = {
    color: shadowColor,
    blur: get('line.shadow.blur', 4),
    offsetX: get('line.shadow.offsetX', 0),
    offsetY: get('line.shadow.offsetY', 0),
  };
  const lineColor = values.get('line.color');
  const givenFlow = get<number | boolean>('line.flow', 0);
  const [type, flow] = [
    get<EdgeLook['type']>('line.type', 'solid'),
    givenFlow === true ? USUAL_FLOW : Number(givenFlow),
  ];
  return {
    ...item,
    type: flow && type === 'solid' ? 'dash' : type,
    flow,
    tint: isTint(lineColor) ? lineColor : undefined,
    hasDefaultColor: lineColor === undefined,
    dash: dash.some((length) => length > 0) ? dash.concat(dash.length % 2 ? dash : []) : undefined,
    opacity: maybe('line.opacity'),
    shadow: shadowColor ? shadow : undefined,
    hitWidth: get('line.hitWidth', 0),
    path: pathTypeOf(values),
    controlPoints: maybe('path.controlPoints'),
    curvature: maybe('path.curvature'),
    curveOffset: maybe('path.curveOffset'),
    linkCenter: get('path.linkCenter', false),
    loopPosition: maybe('path.loopPosition'),
    sourceAnchor: toAnchor(maybe('path.sourceAnchor')),
    targetAnchor: toAnchor(maybe('path.targetAnchor')),
    arrowHead: arrow('arrowHead'),
    arrowTail: arrow('arrowTail'),
  };
}

export function labelTextOf(values: Values): string {
  const text = values.get('label.text') as string | number | false | undefined;
  return text === false ? '' : String(text ?? '');
}

export type Sources = ReadonlyMap<string, Layer>;

export const isDefault = (sources: Sources, path: string): boolean => sources.get(path)?.origin === 'default';

/** Where no layer sets a limit, each line of the text gets one of its own. */
export function maxLinesOf(values: Values, sources: Sources): number {
  if (!isDefault(sources, 'label.maxLines') || values.get('fit') === 'label')
    return values.get('label.maxLines') as number;
  return Math.min(
    MOST_WRITTEN_LINES,
    labelTextOf(values)
      .trim()
      .split(/\r\n?|\n/).length,
  );
}

export function buildLabel(values: Values, sources: Sources, palette: Palette, opacity: number): Label | undefined {
  const text = labelTextOf(values);
  if (text === '') return undefined;
  const { get, color, hasAny, outline } = reader(values, palette);
  const { theme } = palette;
  const fontSize = get('label.fontSize', 12);
  const fill =
    color('label.background.color') ?? (hasAny('label.background', 'padding', 'radius') ? theme.background : 0);
  const halo = outline('label.halo', theme.background, 2);
  return {
    text,
    font: `${get('label.fontStyle', '')} ${get('label.fontWeight', '')} ${fontSize}px ${quoteFamily(get('label.fontFamily', ''))}`,
    fontSize,
    color: color('label.fontColor') ?? theme.text,
    position: get('label.position', 'auto'),
    offset: { x: get('label.offset.x', 0), y: get('label.offset.y', 0), z: get('label.offset.z', 0) },
    align: get('label.align', 'center'),
    opacity: opacity * get('label.opacity', 1),
    background: fill
      ? { color: fill, padding: get('label.background.padding', 3), radius: get('label.background.radius', 3) }
      : undefined,
    // On a background of its own, the usual halo would show as a smear.
    halo: fill && halo?.color === theme.background ? undefined : halo,
    maxWidth: get('label.maxWidth', 160),
    maxLines: Math.round(maxLinesOf(values, sources)),
    keepsWords: values.get('fit') === 'label' && isDefault(sources, 'label.maxWidth'),
    autoRotate: get('label.autoRotate', false),
    always: get('label.always', false),
    isRanked: isDefault(sources, 'label.fontSize') && isDefault(sources, 'label.fontWeight'),
  };
}

/** A group takes a wash of its node's colour. */
export function buildGroupLook(values: Values, palette: Palette): GroupLook {
  const { get, color, dashed } = reader(values, palette);
  const [own, width] = [color('color') ?? 0, get('group.border.width', 1)];
  // Diagram editors give groups pale colours, which would leave no outline to see.
  const leastContrast = palette.theme.dark ? 2.5 : 1.6;
  const line = contrast(own, palette.theme.background) < leastContrast ? fade(palette.theme.text, 0.6) : own;
  return {
    fill: color('group.fill') ?? fade(own, palette.theme.dark ? 0.1 : 0.07),
    border: dashed(
      'group.border',
      width > 0 ? { color: color('group.border.color') ?? fade(line, 0.5), width } : undefined,
    ),
    padding: get('group.padding', 16),
  };
}
