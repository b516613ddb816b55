// A picture on the page. The next one is painted out of sight, and until it is whole the last is moved by CSS.
import type { Device } from '../gl/device.js';
import type { Steps } from '../paint/painter.js';
import { windowOf } from '../surroundings.js';
import { sameCamera, type Box, type Viewport } from '../viewport.js';
import { Sheet } from './sheet.js';

export const FADE_MILLISECONDS = 120;

export interface Job {
  viewport: Viewport;
  stepsFor: (tile: Box) => Steps;
  /** The revision of the scene that it shows. */
  revision: number;
  /** It is expected to take one slice, so it may be painted over what is on show. */
  isWhole: boolean;
  /** Cross-fades from what was there. */
  fades?: boolean;
  /** Draws over the finished painting. */
  finish?: (context: CanvasRenderingContext2D) => void;
}

export class Layer {
  readonly element = document.createElement('div');
  /** What is on show, and whether it is whole. */
  shown: { viewport: Viewport; revision: number; whole: boolean } | undefined;
  job: (Job & { work: number; slices: number; sheet: Sheet }) | undefined;
  readonly #onPixelsLost: () => void;
  #front: Sheet | undefined;
  #fading: Sheet | undefined;

  constructor(onPixelsLost: () => void) {
    this.#onPixelsLost = onPixelsLost;
    this.element.style.isolation = 'isolate';
  }

  begin(job: Job): void {
    this.cancel();
    const { width, height, pixelRatio } = job.viewport;
    const sheet = job.isWhole && !job.fades && this.#front ? this.#front : new Sheet(this.#onPixelsLost);
    // Text is set in the fonts of the canvas's own document.
    if (sheet !== this.#front) this.element.ownerDocument.adoptNode(sheet.element);
    sheet.begin(
      { width: Math.ceil(width * pixelRatio), height: Math.ceil(height * pixelRatio) },
      pixelRatio,
      job.stepsFor,
    );
    this.job = { ...job, work: 0, slices: 0, sheet };
  }

  cancel(): void {
    if (this.job?.sheet === this.#front) this.job?.sheet.cancel();
    else this.job?.sheet.release();
    this.job = undefined;
  }

  clear(): void {
    this.cancel();
    this.#endFade();
    this.#front?.release();
    this.#front = this.shown = undefined;
  }

  /** Paints one slice of the job. Returns the job's work and slices so far. */
  advance(device: Device): { work: number; slices: number } {
    const { job } = this;
    if (!job) return { work: 0, slices: 0 };
    const { viewport, revision, sheet, isWhole } = job;
    const { done, work } = sheet.advance(device, { isWhole, timers: windowOf(this.element) });
    job.work += work;
    job.slices++;
    // With nothing whole to show meanwhile, the painting is shown as it grows.
    if (done || sheet === this.#front || !this.shown?.whole) {
      if (done) job.finish?.(sheet.context());
      this.#show(sheet, done && job.fades === true);
      this.shown = { viewport, revision, whole: done };
    }
    if (done) this.job = undefined;
    return job;
  }

  /** Repaints a region of what is on show, if one slice is enough. Returns whether it was. */
  patch(device: Device, steps: Steps, region: Box, revision: number): boolean {
    if (!this.shown || !this.#front?.patch(device, steps, region, windowOf(this.element))) return false;
    this.shown.revision = revision;
    return true;
  }

  /** WebKit shows a canvas blank after its box has been made anew, until it next changes. */
  showAgain(): void {
    this.#front?.touch();
  }

  /** Moves and scales what is on show to where the camera is now. */
  align(viewport: Viewport): void {
    if (!this.shown || !this.#front) return;
    const from = this.shown.viewport;
    const scale = viewport.zoom / from.zoom;
    const [x, y] = [viewport.offsetX - from.offsetX * scale, viewport.offsetY - from.offsetY * scale];
    const isAligned = sameCamera(from, viewport) && x === 0 && y === 0;
    if (!isAligned) this.#endFade();
    this.#front.element.style.transform = isAligned ? '' : `translate(${x}px, ${y}px) scale(${scale})`;
  }

  #show(sheet: Sheet, fades: boolean): void {
    const former = this.#front;
    this.#endFade();
    if (former === sheet) return;
    this.#front = sheet;
    this.element.append(sheet.element);
    if (!former) return;
    if (!fades) return former.release();
    // Adding the two keeps what they share at full strength all through.
    this.#fading = former;
    sheet.element.style.mixBlendMode = 'plus-lighter';
    former.element.animate({ opacity: [1, 0] }, { duration: FADE_MILLISECONDS, fill: 'forwards' });
    sheet.element.animate({ opacity: [0, 1] }, FADE_MILLISECONDS).onfinish = () => {
      if (this.#fading === former) this.#endFade();
    };
  }

  #endFade(): void {
    if (!this.#fading || !this.#front) return;
    this.#fading.release();
    this.#fading = undefined;
    this.#front.element.style.mixBlendMode = '';
    for (const animation of this.#front.element.getAnimations()) animation.finish();
  }
}
