// Puts labels down one at a time, each only where it touches no earlier one.
import type { ItemKind } from '../../model/types.js';
import type { Label } from '../../styles/looks.js';
import type { Scene } from '../scene.js';
import { boxAround, holdsBox, overlaps, padBox, screenBox, type Box } from '../viewport.js';
import { onGround } from './ground.js';
import { Occupancy } from './occupancy.js';
import { edgeSpots, nodeSpots, type Spot } from './spots.js';

export class Placer {
  readonly spots: Spot[] = [];
  /** The area that labels with no set place may still take. */
  inkLeft = Infinity;
  readonly #scene: Scene;
  readonly #view: Box;
  readonly #labels: Occupancy;
  readonly #nodes: Occupancy;
  readonly #spacing: number;
  readonly #enlarges: boolean;

  /** With `enlarges`, text that is too small in a drawing is set at its own size instead of being left out. */
  constructor(scene: Scene, obstacles: Iterable<number>, spacing: number, enlarges = false) {
    this.#enlarges = enlarges;
    this.#scene = scene;
    this.#view = screenBox(scene.viewport);
    this.#labels = new Occupancy(this.#view);
    this.#nodes = new Occupancy(this.#view);
    this.#spacing = spacing;
    for (const slot of obstacles) {
      const { x, y, halfWidth, halfHeight } = scene.figure(slot);
      this.#nodes.take(boxAround(x, y, 0.8 * halfWidth - 0.5, 0.8 * halfHeight - 0.5));
    }
  }

  /** With `insists`, a label that finds no clear place covers as few nodes as it can. */
  place(kind: ItemKind, slot: number, label: Label | undefined, insists: boolean): void {
    if (!label) return;
    let best: Spot | undefined;
    let bestPenalty = insists ? Infinity : 1;
    for (const spot of (kind === 'node' ? nodeSpots : edgeSpots)(this.#scene, slot, label, this.#enlarges)) {
      if (spot.isFree && this.inkLeft <= 0) return;
      if (!this.#isClear(spot)) continue;
      const penalty = spot.isFree ? this.#penalty(spot) : 0;
      if (penalty < bestPenalty) [best, bestPenalty] = [spot, penalty];
      if (penalty === 0) break;
    }
    if (best) this.#take(best);
  }

  /** Takes the clear one of a region's places that hides the fewest hubs. */
  placeRegion(spots: readonly Spot[]): Spot | undefined {
    if (this.inkLeft <= 0) return undefined;
    const [best] = spots.filter((spot) => this.#isClear(spot)).sort((a, b) => this.#penalty(a) - this.#penalty(b));
    if (best) this.#take(best);
    return best;
  }

  /** For a label that must show: it takes its first place even if that is not clear. */
  force(kind: ItemKind, slot: number, label: Label | undefined): void {
    const count = this.spots.length;
    this.place(kind, slot, label, true);
    if (!label || this.spots.length > count) return;
    const [spot] = (kind === 'node' ? nodeSpots : edgeSpots)(this.#scene, slot, label, this.#enlarges);
    if (spot?.boxes.some((box) => overlaps(box, this.#view))) this.#take(spot);
  }

  /** With `yields`, a label that could have gone elsewhere must be clear of the obstacles too. */
  keep(spot: Spot, yields = false): boolean {
    const isClear =
      this.#isClear(spot) && !(yields && spot.isFree && spot.boxes.some((box) => this.#nodes.conflicts(box)));
    if (isClear) this.#take(spot);
    return isClear;
  }

  #penalty({ boxes }: Spot): number {
    const hiding = (box: Box): number => (holdsBox(this.#view, box) ? this.#underPanel(box) : 20);
    return boxes.reduce((sum, box) => sum + this.#nodes.conflicts(box) + hiding(box), 0);
  }

  /** The corner is covered for certain, but panels along a side may leave gaps. */
  #underPanel({ left, top, right, bottom }: Box): number {
    const { inset } = this.#scene.settings;
    if (!inset) return 0;
    const [pastLeft, pastBottom] = [left - inset.left, this.#view.bottom - inset.bottom - bottom];
    if (pastLeft < inset.cornerWidth && pastBottom < inset.cornerHeight && inset.cornerWidth > 0) return 2;
    return Math.min(pastLeft, pastBottom, top - inset.top, this.#view.right - inset.right - right) < 0 ? 0.9 : 0;
  }

  #isClear({ boxes }: Spot): boolean {
    return boxes.some((box) => overlaps(box, this.#view)) && !boxes.some((box) => this.#labels.conflicts(box) > 0);
  }

  #take(spot: Spot): void {
    const spacing = (spot.isFree ? this.#spacing : 1) * Math.min(1, spot.scale);
    const aside = spacing + 2 * Math.min(1, spot.scale);
    for (const box of spot.boxes)
      this.#labels.take({ ...padBox(box, spacing / 2), left: box.left - aside, right: box.right + aside });
    if (spot.isFree || spot.kind === 'region') this.inkLeft -= spot.block.width * spot.block.height;
    const scene = this.#scene;
    const isOnNode = spot.kind === 'node' && spot.label.position === 'center';
    this.spots.push(
      scene.isDrawing && !isOnNode ? { ...spot, label: onGround(scene, spot.label, spot.x, spot.y) } : spot,
    );
  }
}
