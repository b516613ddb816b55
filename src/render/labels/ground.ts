// Suits a drawing's labels to what they are written on, which within a group is that group's fill.
import { contrast } from '../../styles/colors.js';
import type { Label, Rgba } from '../../styles/looks.js';
import { flattened, textOn } from '../../styles/theme.js';
import type { Scene } from '../scene.js';
import { holdsPoint } from '../viewport.js';

/** WCAG's least for large text. Below it, a label takes another colour. */
const LEAST_CONTRAST = 3;
/** Wide enough to break a line that runs through a space between words. */
const HALO_WIDTH = 2.75;

const fills = new WeakMap<Scene, Map<number, Rgba>>();

function groundAt(scene: Scene, x: number, y: number): Rgba {
  const { appearance } = scene;
  const known = fills.get(scene) ?? new Map<number, Rgba>();
  fills.set(scene, known);
  let { background } = appearance.theme;
  for (const [slot, box] of scene.groupBoxes()) {
    if (!holdsPoint(box, x, y)) continue;
    const fill = known.get(slot) ?? appearance.group(slot).fill;
    known.set(slot, fill);
    background = flattened(fill, { ...appearance.theme, background });
  }
  return background;
}

/** A label that has a background or a halo of its own stays as it is. */
export function onGround(scene: Scene, label: Label, x: number, y: number): Label {
  const { theme } = scene.appearance;
  if (label.background || (label.halo && label.halo.color !== theme.background)) return label;
  const ground = groundAt(scene, x, y);
  const isLost = ground !== theme.background && contrast(label.color, ground) < LEAST_CONTRAST;
  const halo = label.halo && { color: ground, width: Math.max(HALO_WIDTH, label.halo.width) };
  return { ...label, halo, color: isLost ? textOn(ground, theme) : label.color };
}
