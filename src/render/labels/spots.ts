// The places that a label may take beside its node or along its edge.
import type { ItemKind } from '../../model/types.js';
import { GROUP_LABEL_INSET } from '../../styles/appearance.js';
import { onFill } from '../../styles/boxes/build-box.js';
import { SIDES, type Label, type Side } from '../../styles/looks.js';
import { edgePath, sideAngle } from '../geometry/edge-path.js';
import { lengthOf, pointAlong } from '../geometry/polyline.js';
import type { Scene } from '../scene.js';
import { boxAround, type Box } from '../viewport.js';
import { showsOwnText, SMALLEST_DRAWN_TEXT } from './inscriptions.js';
import { layOutText, type TextBlock } from '../../styles/boxes/text-block.js';

/** A label at a place on the screen. */
export interface Spot {
  /** A `region` is a category's name, written where its nodes lie. Its `slot` is the category's index. */
  kind: ItemKind | 'region';
  slot: number;
  label: Label;
  block: TextBlock;
  /** Its centre. */
  x: number;
  y: number;
  angle: number;
  scale: number;
  /** Together they cover it: one box, or a chain along a turned label. */
  boxes: Box[];
  /** Whether the style left the place open, so that it should keep clear of nodes. */
  isFree: boolean;
}

const GAP = 4;
const SMALLEST_TEXT = 6;
const MOST_EDGES_AVOIDED = 500;
/** A label covers the edges that leave within some 37° of its side. */
const COVERED_COSINE = 0.8;
const FREE_SIDES: readonly Side[] = [
  'right',
  'left',
  'bottom',
  'top',
  'top-right',
  'bottom-right',
  'top-left',
  'bottom-left',
];

function halfSize(label: Label, block: TextBlock, scale: number): [number, number] {
  const padding = label.background?.padding ?? 0;
  return [scale * (block.width / 2 + padding), scale * (block.height / 2 + padding)];
}

export function spotAt(
  kind: Spot['kind'],
  slot: number,
  label: Label,
  x: number,
  y: number,
  { angle = 0, scale = 1, isFree = false } = {},
): Spot {
  const block = layOutText(label);
  const [halfWidth, halfHeight] = halfSize(label, block, scale);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [centreX, centreY] = [
    x + scale * (label.offset.x * cos - label.offset.y * sin),
    y + scale * (label.offset.x * sin + label.offset.y * cos),
  ];
  const links = angle === 0 ? 1 : Math.ceil(halfWidth / halfHeight);
  const halfLink = halfWidth / links;
  const boxes = Array.from({ length: links }, (_, link) => {
    const along = (2 * link + 1) * halfLink - halfWidth;
    const [acrossX, acrossY] = [
      Math.abs(cos) * halfLink + Math.abs(sin) * halfHeight,
      Math.abs(sin) * halfLink + Math.abs(cos) * halfHeight,
    ];
    return boxAround(centreX + along * cos, centreY + along * sin, acrossX, acrossY);
  });
  return { kind, slot, label, block, x: centreX, y: centreY, angle, scale, boxes, isFree };
}

function onNode({ appearance: { theme, nodes } }: Scene, slot: number, label: Label): Label {
  return onFill(label, nodes.color[slot], theme, label.color === theme.text);
}

/** In a small graph, sides where a label would hide an edge or its arrow come last. */
function freeSides({ store, shown, positions }: Scene, slot: number): Iterable<Side> {
  if (store.edges.length > MOST_EDGES_AVOIDED) return FREE_SIDES;
  const angles = store.edgesAt(slot).flatMap((edge) => {
    const other = 2 * (shown.sources[edge] + shown.targets[edge] - slot);
    // A loop comes out as the top, which is where it is drawn.
    return shown.edges[edge]
      ? Math.atan2(positions[other] - positions[2 * slot], positions[2 * slot + 1] - positions[other + 1])
      : [];
  });
  const isClear = (side: Side): boolean => !angles.some((angle) => Math.cos(angle - sideAngle(side)) > COVERED_COSINE);
  return new Set([...FREE_SIDES.filter(isClear), ...FREE_SIDES]);
}

/** What a label is scaled by. In a drawing one that is too small has none, unless it is `wanted`, as on hover. */
function scaleOf({ isDrawing, penScale }: Scene, label: Label, isWanted: boolean): number | undefined {
  if (!isDrawing || label.fontSize * penScale >= SMALLEST_DRAWN_TEXT) return penScale;
  return isWanted || label.always ? 1 : undefined;
}

/** Where a node's label may go, the best place first. A fitted node that shows its own needs none. */
export function* nodeSpots(scene: Scene, slot: number, label: Label, isWanted = false): Generator<Spot> {
  const side = SIDES.find((name) => name === label.position);
  const isBoxed = !side && scene.boxOf(slot) !== undefined;
  if (isBoxed && (showsOwnText(scene, slot) || !(isWanted || label.always))) return;
  const scale = scaleOf(scene, label, isWanted);
  if (scale === undefined) return;
  const { x, y, halfWidth, halfHeight, shape } = scene.figure(slot);
  const [halfTextWidth, halfTextHeight] = halfSize(label, layOutText(label), scale);
  const isGroup = scene.world.isOpenGroup(slot);
  const look = scene.nodeLook(slot);

  if (isGroup && label.position === 'auto') {
    const inset = GROUP_LABEL_INSET * scale;
    const hasHeader = scene.isDrawing ? scale === scene.scale : scene.scale > 0.8 && halfWidth > halfTextWidth + inset;
    yield hasHeader
      ? spotAt(
          'node',
          slot,
          label,
          x - halfWidth + halfTextWidth + inset,
          y - halfHeight + halfTextHeight + inset / 2,
          { scale },
        )
      : spotAt('node', slot, label, x, y - halfHeight - halfTextHeight, { scale });
  } else if (!side && !isGroup && !isBoxed && look.shape === 'rounded-rectangle') {
    if (label.fontSize * scene.scale >= SMALLEST_TEXT)
      yield spotAt('node', slot, onNode(scene, slot, label), x, y, { scale: scene.scale });
  } else if (!side && !isBoxed && label.position !== 'auto') {
    const isWithin = !isGroup && halfTextWidth < halfWidth;
    yield spotAt('node', slot, isWithin ? onNode(scene, slot, label) : label, x, y, { scale });
  } else {
    const gap = GAP * scale + (look.halo?.width ?? 0) * scene.scale + (shape && !look.isFitted ? 0.15 * halfWidth : 0);
    for (const name of side ? [side] : freeSides(scene, slot)) {
      const [outX, outY] = [Math.sin(sideAngle(name)), -Math.cos(sideAngle(name))];
      const centreX = x + outX * (halfWidth + gap) + Math.round(outX) * halfTextWidth;
      const centreY = y + outY * (halfHeight + gap - 1) + Math.round(outY) * halfTextHeight;
      yield spotAt('node', slot, label, centreX, centreY, { scale, isFree: !side });
    }
  }
}

/** Where an edge's label may go. Outside a drawing, an edge that is much shorter than its label has none. */
export function* edgeSpots(scene: Scene, slot: number, label: Label, isWanted = false): Generator<Spot> {
  const scale = scaleOf(scene, label, isWanted);
  const line = scale && edgePath(scene, slot);
  if (!scale || !line) return;
  const length = lengthOf(line);
  const [halfWidth, halfHeight] = halfSize(label, layOutText(label), scale);
  const isFree = label.position === 'auto';
  const room = isFree && !label.autoRotate ? scene.world.routeOf(slot, scene.positions)?.label : undefined;
  if (room) yield spotAt('edge', slot, label, scene.screenX(room.x), scene.screenY(room.y), { scale });
  if (!scene.isDrawing && (length < 2 * halfHeight || (isFree && length < halfWidth))) return;
  const inset = Math.min(length / 2, halfWidth + 14 * scale);
  const source = scene.shown.sources[slot];
  if (isFree && source === scene.shown.targets[slot] && scene.boxOf(source)) {
    // A box's loop is too small to write on.
    const { x, y, angle } = pointAlong(line, length / 2);
    const node = scene.figure(source);
    const [outX, outY] = Math.abs(Math.sin(angle)) > 0.5 ? [Math.sign(x - node.x), 0] : [0, Math.sign(y - node.y)];
    const gap = GAP * scale;
    yield spotAt('edge', slot, label, x + outX * (halfWidth + gap), y + outY * (halfHeight + gap), { scale });
  }
  const stops = isFree ? [0.5, 0.35, 0.65].map((share) => share * length) : [length / 2];
  if (label.position === 'start' || label.position === 'end')
    stops[0] = label.position === 'start' ? inset : length - inset;
  for (const stop of stops) {
    const { x, y, angle } = pointAlong(line, stop);
    const upright = Math.abs(angle) > Math.PI / 2 ? angle - Math.sign(angle) * Math.PI : angle;
    yield spotAt('edge', slot, label, x, y, { angle: label.autoRotate ? upright : 0, scale, isFree });
  }
}
