// Where G6's versions 4 and 5 keep an element's look in its data, by the style property that says the same here.
import type { ItemKind } from '../../model/types.js';
import { isRecord } from '../../support/objects.js';

/** Dotted keys, parted by spaces, and how to turn their values into ours. */
export type G6Keys = [keys: string, convert?: (value: unknown) => unknown];

/** Data that came through a form or a table has its numbers as text. */
const numeric = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(numeric)
    : typeof value === 'string' && Number.isFinite(parseFloat(value))
      ? parseFloat(value)
      : value;

/** `rightTop` is our `top-right`. */
const side = (name: unknown): string =>
  [/top|bottom/i, /left|right/i].flatMap((way) => way.exec(String(name))?.[0].toLowerCase() ?? []).join('-') ||
  String(name);

/** G6's badges are numbered keys beside their shared settings, and their `color` is the background. */
function badges(given: unknown): unknown {
  const { fontSize } = isRecord(given) ? given : { fontSize: undefined };
  return Object.values(given as object)
    .filter(isRecord)
    .map(({ text, color, position }) => ({ text, background: color, fontSize, position: position && side(position) }));
}

const arrow = (ours: string, theirs: string): Record<string, G6Keys> => ({
  [`${ours}.type`]: [`style.${theirs} keyShape.${theirs}`, (given) => (given ? 'normal' : 'none')],
  [`${ours}.path`]: [`style.${theirs}.path keyShape.${theirs}.path`],
  [`${ours}.color`]: [`style.${theirs}.fill`],
  [`${ours}.offset`]: [`style.${theirs}.d`, (distance) => Math.abs(Number(distance))],
});

const SHARED: Record<string, G6Keys> = {
  z: ['zIndex style.zIndex', numeric],
  cursor: ['style.cursor keyShape.cursor'],
  'label.text': ['labelShape.text'],
  'label.position': ['labelCfg.position labelShape.position', side],
  'label.offset.x': ['labelCfg.refX'],
  'label.offset.y': ['labelCfg.refY'],
  'label.fontColor': ['labelCfg.style.fill labelShape.fill'],
  'label.fontSize': ['labelCfg.style.fontSize labelShape.fontSize'],
  'label.fontFamily': ['labelCfg.style.fontFamily labelShape.fontFamily'],
  'label.opacity': ['labelCfg.style.opacity labelShape.opacity'],
  'label.halo.color': ['labelCfg.style.stroke'],
  // A stroke lies half under its letter.
  'label.halo.width': ['labelCfg.style.lineWidth', (width) => Number(width) / 2],
  'label.background.color': ['labelBackgroundShape.fill'],
  'label.background.padding': ['labelBackgroundShape', () => 3],
};

export const G6_KEYS: Record<ItemKind, Partial<Record<string, G6Keys>>> = {
  node: {
    ...SHARED,
    color: ['style.fill keyShape.fill'],
    size: ['keyShape.r keyShape.height'],
    opacity: ['style.opacity keyShape.opacity'],
    'border.color': ['style.stroke keyShape.stroke'],
    'border.width': ['style.lineWidth keyShape.lineWidth'],
    'icon.src': ['iconShape.img'],
    'icon.text': ['iconShape.text'],
    'icon.color': ['iconShape.fill'],
    badges: ['badgeShapes', badges],
    anchors: ['anchorPoints', numeric],
  },
  edge: {
    ...SHARED,
    ...arrow('arrowHead', 'endArrow'),
    ...arrow('arrowTail', 'startArrow'),
    'line.color': ['style.stroke keyShape.stroke'],
    'line.width': ['style.lineWidth keyShape.lineWidth'],
    'line.opacity': ['style.strokeOpacity style.opacity keyShape.opacity'],
    'line.dash': ['style.lineDash keyShape.lineDash', numeric],
    'line.hitWidth': ['style.lineAppendWidth'],
    'line.shadow.color': ['style.shadowColor'],
    'line.shadow.blur': ['style.shadowBlur'],
    'line.shadow.offsetX': ['style.shadowOffsetX'],
    'line.shadow.offsetY': ['style.shadowOffsetY'],
    'path.controlPoints': ['controlPoints'],
    'path.curveOffset': ['curveOffset', numeric],
    'path.loopPosition': ['loopCfg.position', side],
    'path.sourceAnchor': ['sourceAnchor', numeric],
    'path.targetAnchor': ['targetAnchor', numeric],
    'label.autoRotate': ['labelCfg.autoRotate labelShape.autoRotate'],
  },
};
