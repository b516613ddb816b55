// The public camera.
import type { Id, Point } from '../model/types.js';
import { GraphViewerError } from '../support/errors.js';
import { easedProgress, mix, prefersReducedMotion } from './motion.js';
import { sameCamera, type Box, type CameraState } from './viewport.js';

/** What every move of the camera takes. */
export interface MoveOptions {
  /** In milliseconds. The move is instant by default, and for users who prefer reduced motion. */
  duration?: number;
}

/** What `camera.fit` takes. */
export interface FitOptions extends MoveOptions {
  /** The nodes to frame. All that are shown by default. */
  nodes?: Iterable<Id>;
  /** Free space at each side, in CSS pixels. */
  padding?: number;
}

/** The CSS pixels that panels cover at each side, and in the bottom left corner of what that leaves. */
export interface Inset extends Box {
  cornerWidth: number;
  cornerHeight: number;
}

/** @internal */
export interface CameraHost {
  size(): { width: number; height: number };
  /** Takes in the graph's latest changes, which may move a following camera. */
  catchUp(): void;
  framing(options: FitOptions): CameraState | undefined;
  moved(): void;
  insetChanged(inset: Inset): void;
}

/** Which part of the graph is in view. Screen coordinates are CSS pixels from the element's top left corner. */
export class Camera {
  /** @internal Whether it keeps the graph framed, which it does until someone moves it. */
  following = true;
  readonly #host: CameraHost;
  #state: CameraState = { x: 0, y: 0, zoom: 1 };
  #inset: Inset = { left: 0, top: 0, right: 0, bottom: 0, cornerWidth: 0, cornerHeight: 0 };
  #flight: { from: CameraState; to: CameraState; start: number; duration: number } | undefined;

  /** @internal */
  constructor(host: CameraHost) {
    this.#host = host;
  }

  /** The world point at the middle of the element. */
  get x(): number {
    return this.#current().x;
  }

  /** The y of the world point in the middle of the view. */
  get y(): number {
    return this.#current().y;
  }

  /** CSS pixels per world unit. */
  get zoom(): number {
    return this.#current().zoom;
  }

  /** The zoom at which the whole graph fits. Worlds come in every size, so limits are best stated against it. */
  get fitZoom(): number {
    this.#host.catchUp();
    return this.#host.framing({})?.zoom ?? 1;
  }

  /** Fitting keeps the graph clear of it. */
  get inset(): Inset {
    return { ...this.#inset };
  }

  /**
   * Changes the given parts. A camera that follows the graph frames it anew, and then this returns true. With
   * `reframe: false` it stays where it is, and heeds the change when it next fits.
   */
  setInset(changes: Partial<Inset>, options?: MoveOptions & { reframe?: boolean }): boolean {
    const inset = { ...this.#inset, ...changes };
    if (!Object.values(inset).every(Number.isFinite)) {
      throw new GraphViewerError('invalid-options', "Each part of the camera's inset must be a finite number.");
    }
    if (JSON.stringify(inset) === JSON.stringify(this.#inset)) return false;
    this.#inset = inset;
    this.#host.insetChanged(inset);
    if (options?.reframe === false) return false;
    if (this.following) this.reset(options);
    return this.following;
  }

  /** Goes to a place and a zoom. Parts that are left out stay. */
  set(state: Partial<CameraState>, options: MoveOptions = {}): void {
    const current = this.#current();
    const { x = current.x, y = current.y, zoom = current.zoom } = state;
    if (![x, y, zoom].every(Number.isFinite) || zoom <= 0) {
      const given = `x: ${x}, y: ${y}, zoom: ${zoom}`;
      throw new GraphViewerError(
        'invalid-options',
        `The camera needs finite numbers and a zoom above 0, not ${given}.`,
      );
    }
    this.following = false;
    this.#go({ x, y, zoom }, options);
  }

  /** Moves the picture by screen pixels. */
  panBy({ x, y }: Point, options?: MoveOptions): void {
    const current = this.#current();
    this.set({ x: current.x - x / current.zoom, y: current.y - y / current.zoom }, options);
  }

  /** Multiplies the zoom, keeping the screen point `around` (the middle by default) where it is. */
  zoomBy(factor: number, options: MoveOptions & { around?: Point } = {}): void {
    const { x, y, zoom } = this.#flight?.to ?? this.#current();
    const anchor = options.around ? this.toWorld(options.around) : { x, y };
    this.set({ x: mix(anchor.x, x, 1 / factor), y: mix(anchor.y, y, 1 / factor), zoom: zoom * factor }, options);
  }

  /** Frames some nodes, or the whole graph. */
  fit(options: FitOptions = {}): void {
    this.#host.catchUp();
    const framing = this.#host.framing(options);
    this.following = options.nodes === undefined && options.padding === undefined;
    if (framing) this.#go(framing, options);
  }

  /** Goes back to how it started: framing the whole graph, and following it as it changes. */
  reset(options: MoveOptions = {}): void {
    this.fit({ duration: options.duration });
  }

  /** A world point in CSS pixels from the element's top left corner. */
  toScreen(world: Point): Point {
    const { x, y, zoom } = this.#current();
    const { width, height } = this.#host.size();
    return { x: (world.x - x) * zoom + width / 2, y: (world.y - y) * zoom + height / 2 };
  }

  /** The world point under a point of the screen. */
  toWorld(screen: Point): Point {
    const { x, y, zoom } = this.#current();
    const { width, height } = this.#host.size();
    return { x: (screen.x - width / 2) / zoom + x, y: (screen.y - height / 2) / zoom + y };
  }

  /** @internal */
  get state(): CameraState {
    return this.#state;
  }

  /** @internal */
  get flying(): boolean {
    return this.#flight !== undefined;
  }

  /** @internal Moves without ending `following`. A flight under way is redirected. */
  follow(state: CameraState): void {
    if (this.#flight) this.#flight.to = state;
    else this.#place(state);
  }

  /** @internal */
  advance(now: number): void {
    if (!this.#flight) return;
    const { from, to, start, duration } = this.#flight;
    const share = easedProgress(start, duration, now);
    if (share === 1) return this.#go(to, {});
    // Mixing the visible width, not the zoom, keeps every point on a straight course.
    const zoom = 1 / mix(1 / from.zoom, 1 / to.zoom, share);
    this.#place({ x: mix(from.x, to.x, share), y: mix(from.y, to.y, share), zoom });
  }

  #current(): CameraState {
    this.#host.catchUp();
    return this.#state;
  }

  #go(to: CameraState, { duration = 0 }: MoveOptions): void {
    const flies = duration > 0 && !prefersReducedMotion() && this.#host.size().width > 0;
    this.#flight = flies ? { from: this.#state, to, start: performance.now(), duration } : undefined;
    if (flies) this.#host.moved();
    else this.#place(to);
  }

  #place(state: CameraState): void {
    if (sameCamera(state, this.#state)) return;
    this.#state = state;
    this.#host.moved();
  }
}
