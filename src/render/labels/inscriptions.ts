// The text within fitted nodes. It has its place already, and is left out only where it is too small or covered.
import { layOutText } from '../../styles/boxes/text-block.js';
import type { NodeBox, Outline } from '../../styles/looks.js';
import type { Scene } from '../scene.js';
import { boxAround, overlaps, screenBox } from '../viewport.js';
import { Occupancy } from './occupancy.js';

/** Text smaller than this, in pixels, is a smudge. */
export const SMALLEST_DRAWN_TEXT = 3.5;
/** Past this many nodes in view, no text in them can be read. */
const MOST_INSCRIBED = 6000;

/** What a fitted node holds, at a place on the screen. */
export interface Inscription extends Pick<NodeBox, 'texts' | 'rules'> {
  slot: number;
  x: number;
  y: number;
  scale: number;
  opacity: number;
  /** What the rules are drawn with. */
  line: Outline | undefined;
}

/** Whether the node shows its own label at this zoom, so that it needs none beside it. */
export function showsOwnText(scene: Scene, slot: number): boolean {
  const box = scene.boxOf(slot);
  if (!box) return false;
  const isLegible = box.texts.some(({ label }) => label.fontSize * box.scale * scene.boxZoom >= SMALLEST_DRAWN_TEXT);
  return isLegible || scene.showsCard(scene.nodeLook(slot));
}

/** Those in view. `raised` are drawn over the picture, and so over all the others. */
export function inscriptionsOf(scene: Scene, raised: ReadonlySet<number>): Inscription[] {
  const { appearance, world, boxZoom } = scene;
  if (appearance.boxes.size === 0 || scene.detail.simpleNodes) return [];
  const view = screenBox(scene.viewport);
  if (world.nodeTree.count(scene.worldInView(), 2 * MOST_INSCRIBED) > MOST_INSCRIBED) return [];
  const slots = Array.from(scene.nodesNear(view)).filter((slot) => scene.showsNode(slot) && scene.boxOf(slot));
  slots.sort((a, b) => Number(raised.has(b)) - Number(raised.has(a)) || scene.compareDepths(b, a));

  const covered = new Occupancy(view);
  return slots.flatMap((slot) => {
    const [box, look] = [scene.boxOf(slot)!, scene.nodeLook(slot)];
    const { x, y, halfWidth, halfHeight } = scene.figure(slot);
    const outline = boxAround(x, y, halfWidth, halfHeight);
    if (!overlaps(outline, view) || scene.showsCard(look)) return [];
    const scale = box.scale * boxZoom;
    const texts = box.texts.filter(({ label, ...place }) => {
      if (label.fontSize * scale < SMALLEST_DRAWN_TEXT) return false;
      const { width, height } = layOutText(label);
      return !covered.conflicts(
        boxAround(x + place.x * scale, y + place.y * scale, (scale * width) / 2, 0.3 * scale * height),
      );
    });
    const rules = box.rules.length > 0 && covered.conflicts(outline) === 0 ? box.rules : [];
    if (appearance.nodes.color[slot] & 255) covered.take(outline);
    const line = look.border && { ...look.border, width: scene.borderWidth(look, halfHeight) / scale };
    const opacity = raised.has(slot) ? 1 : look.opacity;
    return texts.length + rules.length > 0 ? { slot, texts, rules, x, y, scale, opacity, line } : [];
  });
}
