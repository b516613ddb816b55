// Nodes as discs and marks: every node of an SVG, and on the screen those that are not resident.
import type { Border, NodeLook, Rgba } from '../../styles/looks.js';
import { fade } from '../color.js';
import { sideAngle } from '../geometry/edge-path.js';
import { isRound, outlinesOf, type Figure } from '../geometry/shapes.js';
import type { Images } from '../images.js';
import { FONT_FAMILY, textWidth } from '../../styles/boxes/text-block.js';
import type { Scene } from '../scene.js';
import { holdsPoint, padBox, type Box } from '../viewport.js';
import type { Mark, Painter } from './painter.js';

/** Text smaller than this is a smudge. */
const SMALLEST_TEXT = 4;
const BADGE_TEXT = 10;

/** Whether the node shows more than a shape: an image, text, a pie or a broken border. */
export const isDecorated = ({ texture, icon, badges, pie, border }: NodeLook): boolean =>
  Boolean(texture ?? icon ?? border?.dash) || badges.length > 0 || pie.length > 0;

const isPlain = (look: NodeLook): boolean => isRound(look) && !look.halo && !isDecorated(look);

/** A figure with a border of any kind. */
export function paintBordered(painter: Painter, mark: Mark, border: Border | undefined): void {
  painter.mark({ ...mark, border: border?.dash ? undefined : border });
  if (!border?.dash) return;
  const [color, { width }] = [fade(border.color, mark.opacity ?? 1), border];
  const dash = border.dash.map((length) => length * Math.max(1, width));
  painter.flush();
  for (const line of outlinesOf(mark, width / 2)) painter.stroke(line, { color, width, dash });
}

/** Draws the nodes that touch one region of a scene. */
export class NodePainter {
  readonly #scene: Scene;
  readonly #painter: Painter;
  readonly #images: Images;
  readonly #region: Box;

  constructor(scene: Scene, painter: Painter, images: Images, region: Box) {
    this.#scene = scene;
    this.#painter = painter;
    this.#images = images;
    this.#region = padBox(region, scene.nodeReach + 10);
  }

  /** Draws the node if it is a plain disc. Returns false if it is in the region and needs `paintRich` instead. */
  paintPlain(slot: number, look: NodeLook, color: Rgba, size: number): boolean {
    const scene = this.#scene;
    const x = scene.screenX(scene.positions[2 * slot]);
    const y = scene.screenY(scene.positions[2 * slot + 1]);
    if (!holdsPoint(this.#region, x, y) || !scene.showsNode(slot)) return true;
    const { simpleNodes } = scene.detail;
    const { foldedNodes } = scene.shown;
    if (!simpleNodes && (!isPlain(look) || (foldedNodes.size > 0 && foldedNodes.has(slot)))) return false;
    const radius = scene.radius(slot, size);
    const border = simpleNodes ? 0 : scene.borderWidth(look, radius);
    this.#painter.disc(x, y, radius, fade(color, look.opacity), border, fade(look.border?.color ?? 0, look.opacity));
    return true;
  }

  paintRich(slot: number, look: NodeLook, fill: Rgba, size: number): void {
    const scene = this.#scene;
    const figure = scene.figure(slot, look, size);
    const { opacity, border, halo, pie, icon } = look;
    const texture = this.#images.get(look.texture);
    const ring = {
      ...figure,
      opacity,
      halo: halo && { color: halo.color, width: halo.width * Math.max(0.5, scene.scale) },
    };
    if (scene.showsCard(look)) this.#painter.mark({ ...ring, fill: 0 });
    else {
      const mark: Mark = { ...ring, fill, pie, image: texture && { element: texture, fit: 'cover' } };
      paintBordered(this.#painter, mark, border && { ...border, width: scene.borderWidth(look, figure.halfHeight) });
      if (icon) this.#paintIcon(slot, figure, icon, opacity);
    }
    // A card lies over the picture, and would hide half of a badge.
    const rim = scene.showsCard(look)
      ? { ...figure, halfHeight: figure.halfHeight + 0.7 * BADGE_TEXT * scene.boxZoom }
      : figure;
    for (const badge of look.badges) this.#paintBadge(rim, badge, opacity);
    const folded = scene.shown.foldedNodes.get(slot);
    if (folded) {
      const { background, text } = scene.appearance.theme;
      this.#paintBadge(
        rim,
        { text: `+${folded}`, color: background, background: text, position: 'top-right', fontSize: BADGE_TEXT },
        opacity,
      );
    }
  }

  #paintIcon(slot: number, node: Figure, icon: NonNullable<NodeLook['icon']>, opacity: number): void {
    const box = this.#scene.boxOf(slot);
    // In a fitted node it stands before the text.
    const [place, scale] = [box?.icon, (box?.scale ?? 0) * this.#scene.boxZoom];
    const [x, y] = place ? [node.x + place.x * scale, node.y + place.y * scale] : [node.x, node.y];
    const half = place ? (place.size * scale) / 2 : node.halfHeight * icon.size;
    const element = this.#images.get(icon.src);
    if (element) {
      const figure = { x, y, halfWidth: half, halfHeight: half, shape: undefined, cornerRadius: 0 };
      this.#painter.mark({ ...figure, fill: 0, opacity, image: { element, fit: 'contain' } });
    } else if (icon.text && 2 * half >= SMALLEST_TEXT) {
      this.#painter.glyphs(icon.text, x, y, 2 * half, icon.fontFamily, fade(icon.color, opacity));
    }
  }

  #paintBadge(node: Figure, badge: NodeLook['badges'][number], opacity: number): void {
    const fontSize = badge.fontSize * Math.min(this.#scene.penScale, node.halfHeight / 7);
    const halfHeight = 0.75 * fontSize;
    const halfText = (textWidth(badge.text, `${BADGE_TEXT}px ${FONT_FAMILY}`) * fontSize) / BADGE_TEXT / 2;
    const halfWidth = Math.max(halfHeight, halfText + 0.45 * fontSize);
    const angle = sideAngle(badge.position);
    const [outX, outY] = [Math.round(Math.sin(angle)), -Math.round(Math.cos(angle))];
    // On a corner it sits where the rounded outline is, and a long one grows away from the node.
    const inset = outX && outY ? 0.29 * node.cornerRadius : 0;
    // A wide node has room for it along its top or bottom, and a neighbour close by.
    const growth = outY && node.halfWidth > 3 * halfWidth ? 0.5 * halfHeight - halfWidth : halfWidth - 0.7 * halfHeight;
    const x = node.x + outX * (node.halfWidth - inset + growth);
    const y = node.y + outY * (node.halfHeight - inset + 0.3 * halfHeight);
    const halo = { color: this.#scene.appearance.theme.background, width: fontSize / BADGE_TEXT };
    this.#painter.mark({
      x,
      y,
      halfWidth,
      halfHeight,
      shape: undefined,
      cornerRadius: halfHeight,
      fill: badge.background,
      halo,
      opacity,
    });
    if (fontSize >= SMALLEST_TEXT) {
      this.#painter.glyphs(badge.text, x, y, fontSize, FONT_FAMILY, fade(badge.color, opacity));
    }
  }
}
