// The page's one PixiJS renderer, which viewers take turns to paint on.
import type { WebGLRenderer } from 'pixi.js';
import type { Painter, Steps } from '../paint/painter.js';
import type { Box } from '../viewport.js';
import type { World } from '../world/world.js';
import { Gpu } from './gpu.js';
import { createRenderer } from './renderer.js';
import { Programs } from './resident/programs.js';
import { ResidentGraph } from './resident/resident-graph.js';
import { GpuSpeed } from './speed.js';
import { GlPainter } from './streamed/gl-painter.js';

/** How long the page's thread may spend on one slice, and on a picture that is meant to be done in one. */
const THREAD_MILLISECONDS = { slice: 30, whole: 200 };

export interface Size {
  width: number;
  height: number;
}

/** Whoever has pixels on the GL canvas. It may show that canvas itself until another needs it. */
export interface CanvasUser {
  /** The canvas is now this user's, and blank. */
  takeCanvas(canvas: HTMLCanvasElement): void;
  /** The last chance to copy what is on the canvas. */
  leaveCanvas(canvas: HTMLCanvasElement): void;
}

export interface SliceRequest {
  steps: Steps;
  /** The part of the screen that goes to the top left of the canvas. It lies on whole device pixels. */
  tile: Box;
  pixelRatio: number;
  user: CanvasUser;
  /** Starts from a blank canvas, even if this user has it already. */
  clears: boolean;
  /** The picture is expected to fit in one slice, and would flicker if the thread's time cut it short. */
  isWhole: boolean;
  /** Whose timers wait for the GPU. A hidden window's are slowed. */
  timers: Pick<Window, 'setTimeout'>;
}

export class Device {
  readonly speed = new GpuSpeed();
  /** The largest tile, in device pixels. */
  readonly largest: Size;
  readonly #gpu: Gpu;
  readonly #painter: GlPainter;
  readonly #programs: Programs;
  readonly #canvas: HTMLCanvasElement;
  #user: CanvasUser | undefined;
  #request: SliceRequest | undefined;
  /** The slices that the GPU has yet to finish, oldest first. */
  readonly #inFlight: { work: number; done: Promise<void> }[] = [];
  #lastFinished = 0;

  static async create(canvas: HTMLCanvasElement, context: WebGL2RenderingContext): Promise<Device> {
    const device = new Device(await createRenderer(canvas, context));
    device.#programs.warmUp();
    return device;
  }

  private constructor(renderer: WebGLRenderer) {
    const { gl } = renderer;
    this.#canvas = renderer.canvas;
    this.#gpu = new Gpu(renderer, () => this.#openCanvas());
    this.#painter = new GlPainter(this.#gpu);
    this.#programs = new Programs(this.#gpu);
    const side = Math.min(this.#gpu.largestTexture, gl.getParameter(gl.MAX_RENDERBUFFER_SIZE) as number);
    const [width, height] = gl.getParameter(gl.MAX_VIEWPORT_DIMS) as Int32Array;
    this.largest = { width: Math.min(side, width), height: Math.min(side, height) };
    this.#resize(this.#canvas);
  }

  /** Draws what is not resident. */
  get painter(): Painter {
    return this.#painter;
  }

  get lost(): boolean {
    return this.#gpu.renderer.gl.isContextLost();
  }

  /** Resolves when the GPU has finished all that it was given. Undefined once it has. */
  get pending(): Promise<void> | undefined {
    return this.#inFlight.at(-1)?.done;
  }

  /** What to wait for before painting more. Live frames may overlap a little; slices never do. */
  get busy(): Promise<void> | undefined {
    const queue = this.#inFlight;
    const isFull = queue.length > 3 || queue.some(({ work }) => work > this.speed.frameWork);
    return isFull ? queue[0].done : undefined;
  }

  /** A copy of a graph on the GPU. The caller destroys it. */
  createResident(world: World): ResidentGraph {
    return new ResidentGraph(this.#gpu, this.#programs, world);
  }

  /** Rasterised text is void once a font has loaded. */
  forgetGlyphs(): void {
    this.#painter.forgetGlyphs();
  }

  /**
   * Makes the canvas large enough for a picture, or as large as the browser allows, and returns the size of the tiles
   * to paint it in. Resizing is slow, so the canvas grows to suit every viewer, and shrinks only from an export's size.
   */
  makeRoom({ width, height }: Size): Size {
    const canvas = this.#canvas;
    const screenPixels = screen.width * screen.height * devicePixelRatio ** 2;
    const isOversized = canvas.width * canvas.height > 2 * screenPixels + 4 * width * height;
    if (isOversized && !this.#user) this.#resize({ width, height });
    else this.#resize({ width: Math.max(width, canvas.width), height: Math.max(height, canvas.height) });
    return { width: Math.min(width, canvas.width), height: Math.min(height, canvas.height) };
  }

  /** Runs the steps until they end or a slice is full. `inked` is the part of the screen that was drawn on. */
  paint(request: SliceRequest): { done: boolean; work: number; inked: Box } {
    const start = performance.now();
    const { steps, tile, pixelRatio, isWhole } = request;
    const { target } = this.#gpu;
    const deadline = start + THREAD_MILLISECONDS[isWhole ? 'whole' : 'slice'];
    const pixels = (length: number): number => Math.round(length * pixelRatio);
    const [width, height] = [pixels(tile.right - tile.left), pixels(tile.bottom - tile.top)];
    if (width > this.#canvas.width || height > this.#canvas.height) this.makeRoom({ width, height });
    target.aim(tile, pixelRatio, this.#canvas, this.speed.sliceWork);
    this.#request = { ...request };
    try {
      // What this user had on the canvas must go even if nothing is drawn in its place.
      if (request.clears && request.user === this.#user) this.#gpu.drawTo();
      let done = false;
      // A step is not begun if one as long as the last would overrun.
      for (let before = start, now = start; !done && target.room > 0 && 2 * now - before < deadline;) {
        done = steps.next().done === true;
        [before, now] = [now, performance.now()];
      }
      this.#painter.flush();
      if (target.work > 0) this.#awaitGpu(target.work, request.timers);
      return { done, work: target.work, inked: target.inked };
    } finally {
      this.#request = undefined;
    }
  }

  isUsedBy(user: CanvasUser): boolean {
    return user === this.#user;
  }

  /** Has the user leave the canvas now, if it has it. */
  evict(user: CanvasUser | undefined = this.#user): void {
    if (!user || user !== this.#user) return;
    this.#user = undefined;
    user.leaveCanvas(this.#canvas);
  }

  destroy(): void {
    this.evict();
    this.#gpu.renderer.destroy();
  }

  /** Returns whether the canvas must be cleared for the slice under way. */
  #openCanvas(): boolean {
    const request = this.#request;
    if (!request) return false;
    const { user, clears } = request;
    request.clears = false;
    if (user === this.#user) return clears;
    this.evict();
    this.#user = user;
    user.takeCanvas(this.#canvas);
    return true;
  }

  /** A browser may give a smaller drawing buffer than was asked for, whatever its stated limits, and says nothing. */
  #resize(wanted: Size): void {
    const { renderer } = this.#gpu;
    const [canvas, { gl }] = [this.#canvas, renderer];
    const [width, height] = [Math.min(wanted.width, this.largest.width), Math.min(wanted.height, this.largest.height)];
    if (canvas.width !== width || canvas.height !== height) {
      this.evict();
      renderer.resize(width, height);
    }
    const given = { width: gl.drawingBufferWidth, height: gl.drawingBufferHeight };
    if (this.lost || given.width * given.height === 0 || (given.width >= width && given.height >= height)) return;
    if (given.width < width) this.largest.width = given.width;
    if (given.height < height) this.largest.height = given.height;
    this.#resize(given);
  }

  /** Polls a fence, which unlike a read-back leaves the page's thread free, and learns from the time that it takes. */
  #awaitGpu(work: number, timers: SliceRequest['timers']): void {
    const { gl } = this.#gpu.renderer;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    const submitted = performance.now();
    // A browser may answer from what it knew a task ago, so only the look before last is sure to have been in time.
    let [sureUnfinished, lastLook] = [submitted, submitted];
    const done = new Promise<void>((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      let hasEnded = false;
      const lookAgain = (): void => {
        clearTimeout(timer);
        timers.setTimeout(look, 1);
        // Another window's timers end when it closes, and every viewer would wait for ever.
        if (timers !== globalThis) timer = setTimeout(look, 500);
      };
      const look = (): void => {
        if (hasEnded) return;
        const now = performance.now();
        if (fence && !this.lost && gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED) {
          [sureUnfinished, lastLook] = [lastLook, now];
          return lookAgain();
        }
        hasEnded = true;
        gl.deleteSync(fence);
        this.speed.learn(work, sureUnfinished - Math.max(submitted, this.#lastFinished), now - submitted);
        this.#lastFinished = now;
        this.#inFlight.splice(this.#inFlight.indexOf(flight), 1);
        resolve();
      };
      lookAgain();
    });
    const flight = { work, done };
    this.#inFlight.push(flight);
  }
}
