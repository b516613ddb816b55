// Where a slice of painting goes, and what it has cost.
import { emptyBox, includeBox, padBox, type Box } from '../viewport.js';

/** Rasterising this many pixels costs about as much as setting up one quad. */
export const PIXELS_PER_QUAD = 120;

/** A tile of the screen, mapped to the top left of the GL canvas. */
export class Target {
  tile: Box = emptyBox();
  /** Device pixels per CSS pixel. */
  ratio = 1;
  /** From screen coordinates to clip space. */
  scaleX = 1;
  scaleY = 1;
  shiftX = 0;
  shiftY = 0;
  /** Geometry is cut to this, since far coordinates lose their precision in 32 bits. */
  limits: Box = emptyBox();
  /** What has been painted on, in screen coordinates. */
  inked: Box = emptyBox();
  /** The cost so far, in quads. */
  work = 0;
  #mostWork = 0;

  /** How much more work the slice can take. */
  get room(): number {
    return this.#mostWork - this.work;
  }

  aim(region: Box, ratio: number, canvas: { width: number; height: number }, mostWork: number): void {
    this.tile = region;
    this.#mostWork = mostWork;
    this.ratio = ratio;
    this.scaleX = (2 * ratio) / canvas.width;
    this.scaleY = (-2 * ratio) / canvas.height;
    this.shiftX = -1 - region.left * this.scaleX;
    this.shiftY = 1 - region.top * this.scaleY;
    this.limits = padBox(region, 100);
    this.inked = emptyBox();
    this.work = 0;
  }

  /** Accounts for a quad within a box that covers `area` CSS pixels. */
  charge(left: number, top: number, right: number, bottom: number, area: number): void {
    const { inked } = this;
    if (left < inked.left) inked.left = left;
    if (top < inked.top) inked.top = top;
    if (right > inked.right) inked.right = right;
    if (bottom > inked.bottom) inked.bottom = bottom;
    this.work += 1 + (area * this.ratio * this.ratio) / PIXELS_PER_QUAD;
  }

  /** Accounts for drawing that may reach anywhere in the tile. */
  chargeTile(work: number): void {
    includeBox(this.inked, this.tile);
    this.work += work;
  }

  chargeSegment(ax: number, ay: number, bx: number, by: number, length: number, half: number): void {
    const left = Math.min(ax, bx) - half;
    const right = Math.max(ax, bx) + half;
    this.charge(left, Math.min(ay, by) - half, right, Math.max(ay, by) + half, 2 * half * length);
  }
}
