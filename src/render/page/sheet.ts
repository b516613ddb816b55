// The pixels of one painting. They stay on the shared GL canvas, which is then shown as it is, until another painting
// needs that: only then are they copied to a canvas of their own. So a lone viewer's live frames copy nothing.
import { createContext } from '../canvas.js';
import type { CanvasUser, Device, Size } from '../gl/device.js';
import type { Steps } from '../paint/painter.js';
import { emptyBox, includeBox, intersection, isEmptyBox, padBox, type Box } from '../viewport.js';

export interface Slice {
  done: boolean;
  work: number;
}

export interface SliceOptions {
  /** The painting is expected to take one slice. */
  isWhole?: boolean;
  timers?: Pick<Window, 'setTimeout'>;
}

function show(canvas: HTMLCanvasElement, ratio: number): void {
  Object.assign(canvas.style, { width: `${canvas.width / ratio}px`, height: `${canvas.height / ratio}px` });
}

export class Sheet implements CanvasUser {
  readonly element = document.createElement('div');
  readonly #onPixelsLost: (() => void) | undefined;
  #size: Size = { width: 0, height: 0 };
  #ratio = 1;
  #context: CanvasRenderingContext2D | undefined;
  #device: Device | undefined;
  /** The part of the screen that is on the GL canvas, and the part of that which has been drawn on. */
  #tile = emptyBox();
  #inked = emptyBox();
  #isBlank = true;
  /** The tiles still to paint, the last first, and the steps of the one under way. */
  #work: { wanted: Size; tiles?: Box[]; stepsFor: (tile: Box) => Steps; steps?: Steps } | undefined;

  /** `onPixelsLost` is called when the browser has thrown its canvas's pixels away. */
  constructor(onPixelsLost?: () => void) {
    this.#onPixelsLost = onPixelsLost;
    this.element.style.transformOrigin = '0 0';
  }

  /** Starts over, at a size in device pixels. What is on the GL canvas stays until the first slice replaces it. */
  begin(size: Size, ratio: number, stepsFor: (tile: Box) => Steps, largestTile = Infinity): void {
    this.cancel();
    const isSameSize = size.width === this.#size.width && size.height === this.#size.height && ratio === this.#ratio;
    [this.#size, this.#ratio, this.#inked, this.#isBlank] = [size, ratio, emptyBox(), true];
    if (!isSameSize) this.#dropContext();
    this.#context?.resetTransform();
    this.#context?.clearRect(0, 0, size.width, size.height);
    const wanted = { width: Math.min(size.width, largestTile), height: Math.min(size.height, largestTile) };
    this.#work = { wanted, stepsFor };
  }

  /** Ends the painting under way, which gives back what it has borrowed. */
  cancel(): void {
    this.#work?.steps?.return();
    this.#work = undefined;
  }

  /** Paints one slice. */
  advance(device: Device, { isWhole = false, timers = globalThis }: SliceOptions = {}): Slice {
    const work = this.#work;
    if (!work) return { done: true, work: 0 };
    this.#device = device;
    const tiles = (work.tiles ??= this.#tilesOf(device.makeRoom(work.wanted)));
    if (!work.steps) {
      // The tile before this one must be put in its place first.
      if (!isEmptyBox(this.#inked)) device.evict(this);
      this.#tile = tiles[tiles.length - 1];
      work.steps = work.stepsFor(this.#tile);
    }
    const request = { steps: work.steps, tile: this.#tile, pixelRatio: this.#ratio, clears: this.#isBlank };
    const slice = device.paint({ ...request, user: this, isWhole, timers });
    this.#isBlank = false;
    if (device.isUsedBy(this)) includeBox(this.#inked, slice.inked);
    if (slice.done) {
      tiles.pop();
      work.steps = undefined;
    }
    // The GL canvas can stand only at the top left, and only in the window that made it.
    const isElsewhere = this.#tile.left + this.#tile.top > 0 || timers !== globalThis;
    if (isElsewhere) device.evict(this);
    if (tiles.length === 0) this.#work = undefined;
    return { done: tiles.length === 0, work: slice.work };
  }

  /** The sheet's own canvas, with all that has been painted. */
  context(): CanvasRenderingContext2D {
    this.#device?.evict(this);
    return this.#ownContext();
  }

  /**
   * Repaints a region, if one slice is enough, and returns whether it was. It is painted in the same place of the GL
   * canvas as the whole was, so that every pixel comes out the same and no seam shows.
   */
  patch(device: Device, steps: Steps, region: Box, timers: SliceOptions['timers'] = globalThis): boolean {
    const tiles = this.#tilesOf(device.makeRoom(this.#size));
    if (tiles.length > 1) return false;
    const context = this.context();
    let painted: HTMLCanvasElement | undefined;
    const user = { takeCanvas: (canvas: HTMLCanvasElement) => (painted = canvas), leaveCanvas: () => undefined };
    const request = { steps, tile: tiles[0], pixelRatio: this.#ratio, user, clears: true, isWhole: true, timers };
    const { done } = device.paint(request);
    steps.return();
    const [left, top, right, bottom] = this.#pixelsOf(region);
    if (done) {
      context.resetTransform();
      context.clearRect(left, top, right - left, bottom - top);
      if (painted)
        context.drawImage(painted, left, top, right - left, bottom - top, left, top, right - left, bottom - top);
    }
    device.evict(user);
    return done;
  }

  /** Changes a canvas without changing its pixels. */
  touch(): void {
    if (this.#work || !(this.#context ?? this.#device?.isUsedBy(this))) return;
    const context = this.context();
    context.resetTransform();
    context.fillStyle = '#0000';
    context.fillRect(0, 0, 1, 1);
  }

  /** Frees everything. */
  release(): void {
    this.cancel();
    this.#inked = emptyBox();
    this.#device?.evict(this);
    this.#dropContext();
    this.element.remove();
  }

  takeCanvas(canvas: HTMLCanvasElement): void {
    show(canvas, this.#ratio);
    // A canvas that is put in another window's document may lose its context along with that window.
    if (this.element.ownerDocument === document) this.element.append(canvas);
  }

  leaveCanvas(canvas: HTMLCanvasElement): void {
    // The element may have taken it along to another window, with which it would lose its context.
    document.adoptNode(canvas);
    const inked = intersection(padBox(this.#inked, 2), this.#tile);
    this.#inked = emptyBox();
    if (isEmptyBox(inked)) return;
    const [left, top, right, bottom] = this.#pixelsOf(inked);
    const [tileLeft, tileTop] = this.#pixelsOf(this.#tile);
    const [width, height] = [right - left, bottom - top];
    const context = this.#ownContext();
    context.resetTransform();
    context.drawImage(canvas, left - tileLeft, top - tileTop, width, height, left, top, width, height);
  }

  /** The device pixels that hold a box of the screen. The allowance keeps a side that is on a pixel from rounding past it. */
  #pixelsOf({ left, top, right, bottom }: Box): number[] {
    const ratio = this.#ratio;
    return [
      ...[left, top].map((side) => Math.floor(side * ratio + 1e-6)),
      ...[right, bottom].map((side) => Math.ceil(side * ratio - 1e-6)),
    ];
  }

  #tilesOf(tile: Size): Box[] {
    const [{ width, height }, ratio] = [this.#size, this.#ratio];
    const tiles: Box[] = [];
    for (let top = 0; top < height; top += tile.height) {
      for (let left = 0; left < width; left += tile.width) {
        const [right, bottom] = [Math.min(width, left + tile.width), Math.min(height, top + tile.height)];
        tiles.unshift({ left: left / ratio, top: top / ratio, right: right / ratio, bottom: bottom / ratio });
      }
    }
    return tiles;
  }

  #ownContext(): CanvasRenderingContext2D {
    if (this.#context) return this.#context;
    const context = createContext(this.#size.width, this.#size.height, this.element.ownerDocument);
    if (this.#onPixelsLost) context.canvas.addEventListener('contextrestored', this.#onPixelsLost);
    show(context.canvas, this.#ratio);
    this.element.prepend(context.canvas);
    return (this.#context = context);
  }

  #dropContext(): void {
    const canvas = this.#context?.canvas;
    this.#context = undefined;
    if (!canvas) return;
    canvas.remove();
    // Some browsers keep the pixels until garbage is collected.
    canvas.width = canvas.height = 0;
  }
}
