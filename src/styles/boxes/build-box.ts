// Sizes a node to its text, and places that inside it.
import { buildLabel, iconOf, isDefault, shapeOf, type Sources } from '../cascade/build-looks.js';
import type { Values } from '../cascade/collect.js';
import { contrast } from '../colors.js';
import type { Label, NodeBox, Rgba, Size, Theme } from '../looks.js';
import { fittedSilhouette, isCircle } from '../shapes/shape.js';
import { closed, ring } from '../shapes/silhouettes.js';
import { textOn, type Palette } from '../theme.js';
import type { RecordField } from '../property-types.js';
import { measureRecord, shiftOf, type Contents } from './record.js';
import { layOutText, sizeOfLabel } from './text-block.js';
import { sizeAround } from './text-room.js';

const CORNER_RADIUS = 6;
/** From the outline to a double circle's inner ring, and to a subroutine's bars. */
const INNER_LINE = { 'double-circle': 4, subroutine: 7 } as Partial<Record<string, number>>;
/** An icon's side and the gap after it, in font sizes. */
const ICON = { side: 1.3, gap: 0.45 };
/** A shape that tapers leaves room of its own beside the text, so it needs only this share of the padding. */
const TAPERED_PADDING = 0.4;
/** Below this, a colour that a file chose for paper cannot be read on the fill. */
const LEAST_CONTRAST = 2.5;

/** On a node's own colour the theme's text may not read, and the usual halo would blot it. */
export function onFill(label: Label, fill: Rgba, theme: Theme, isOpen: boolean): Label {
  const halo = label.halo && label.halo.color >>> 8 !== theme.background >>> 8 ? label.halo : undefined;
  return { ...label, halo, color: label.background || !isOpen ? label.color : textOn(fill, theme) };
}

function labelInBox(values: Values, sources: Sources, palette: Palette): Label | undefined {
  // A record's fields need a style even where the node has no label.
  if (values.has('fields')) values.set('label.text', '…');
  const label = buildLabel(values, sources, palette, 1);
  if (!label || !(label.position === 'auto' || label.position === 'center')) return undefined;
  const fill = palette.colors.resolve(values.get('color') as string) ?? 0;
  const isLost =
    sources.get('label.fontColor')?.origin === 'file' &&
    contrast(label.color, fill & 255 ? fill : palette.theme.background) < LEAST_CONTRAST;
  return onFill(label, fill, palette.theme, isLost || isDefault(sources, 'label.fontColor'));
}

/** The outline's size around `content`, and how far below the middle that goes, from -1 to 1. */
function outlineAround(content: Size, shape: string, aspect: number, [padX, padY]: number[]): Size & { y: number } {
  const inner = 2 * (INNER_LINE[shape] ?? 0);
  const padded = { width: content.width + 2 * padX + inner, height: content.height + 2 * padY, y: 0 };
  if (isCircle(shape)) {
    const height = Math.hypot(content.width / aspect, content.height) + 1.5 * padY + inner;
    return { width: height * aspect, height, y: 0 };
  }
  if (shape === 'stadium') return { ...padded, width: padded.width + content.height / 2 };
  const silhouette = fittedSilhouette(shape, aspect);
  const [width, height] = [content.width + 2 * TAPERED_PADDING * padX, content.height + 2 * TAPERED_PADDING * padY];
  return silhouette ? sizeAround(silhouette, { width, height }, padded) : padded;
}

function rulesOf(shape: string, aspect: number, { width, height }: Size): number[][] {
  const [x, y, inset] = [width / 2, height / 2, INNER_LINE[shape] ?? 0];
  const stretched = (line: number[], less: number): number[] =>
    line.map((value, i) => value * ((i % 2 ? y : x) - less));
  if (shape === 'subroutine') return [inset - x, x - inset].map((bar) => [bar, -y, bar, y]);
  if (shape === 'double-circle') return [stretched(closed(ring(72, [1])), inset)];
  return fittedSilhouette(shape, aspect)?.rules?.map((line) => stretched(line, 0)) ?? [];
}

/** `card` is the size of the element that stands for the node, if one does. The text then has to fit that. */
export function buildBox(values: Values, sources: Sources, palette: Palette, card: Size | undefined): NodeBox {
  const number = (path: string, fallback = 0): number => (values.get(path) as number | undefined) ?? fallback;
  const [shape, aspect, scale] = [shapeOf(values), number('aspect', 1), number('size', 1)];
  const [padX, padY] = [number('padding.x'), number('padding.y')];
  let label = labelInBox(values, sources, palette);
  if (label && card) {
    const maxLines = Math.max(1, Math.floor((card.height - padY) / layOutText({ ...label, text: 'x' }).height));
    label = { ...label, maxWidth: Math.max(1, card.width - padX), maxLines, keepsWords: false };
  }
  const fields = card ? undefined : (values.get('fields') as RecordField[] | undefined);
  const record = label && fields && measureRecord(fields, label, [0.7 * padX, 0.7 * padY]);
  const text = label ? sizeOfLabel(label) : { width: 0, height: 0 };
  const iconSide =
    iconOf(values) && !record ? (ICON.side * number('label.fontSize') * number('icon.size', 0.6)) / 0.6 : 0;
  const lead = iconSide && iconSide + (label ? ICON.gap * label.fontSize : 0);
  const content = { width: lead + text.width, height: Math.max(iconSide, text.height) };

  const least = record ?? outlineAround(content, shape, aspect, [padX, padY]);
  let [width, height] = [Math.max(least.width, number('minWidth')), Math.max(least.height, number('minHeight'))];
  if (aspect !== 1 || isCircle(shape))
    [width, height] = [Math.max(width, height * aspect), Math.max(height, width / aspect)];
  if (card) ({ width, height } = card);

  const contents: Contents = { texts: [], rules: rulesOf(shape, aspect, { width, height }) };
  const x = label && !card ? shiftOf(label, width - least.width) : 0;
  const y = 'y' in least ? (least.y * height) / 2 : 0;
  if (record) record.place([-width / 2, -height / 2], [width, height], contents);
  else if (label) contents.texts.push({ label, x: x + lead / 2, y });
  const isRound = isCircle(shape) ? aspect === 1 : shape === 'stadium';
  const corner = isRound ? Infinity : shape === 'rounded-rectangle' || shape === 'text' ? CORNER_RADIUS : 0;
  return {
    ...contents,
    width: scale * width,
    height: scale * height,
    cornerRadius: scale * Math.min(corner, width / 2, height / 2),
    scale,
    icon: iconSide ? { x: x + (iconSide - content.width) / 2, y, size: iconSide } : undefined,
  };
}
