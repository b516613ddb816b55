// The renderer's front: it shows one graph in one element, by joining the parts that do the work.
import { requireSlot } from '../model/records.js';
import { measureTextWith } from '../styles/boxes/measurer.js';
import type { Rgba } from '../styles/looks.js';
import { AutoFit } from './auto-fit.js';
import { Camera, type FitOptions } from './camera.js';
import { paintedColor } from './canvas.js';
import { toCss } from './color.js';
import type { Damage } from './damage.js';
import { presetFor } from './detail.js';
import { frame } from './framing.js';
import type { Device } from './gl/device.js';
import { GraphFeed, type DrawnGraph } from './graph-feed.js';
import { Images } from './images.js';
import { prefersReducedMotion } from './motion.js';
import { FrameLoop } from './page/frame-loop.js';
import { PictureLayers } from './page/picture-layers.js';
import { paintForPrinters, type Beneath } from './page/print.js';
import { sharedDevice } from './page/shared-device.js';
import type { Resident } from './paint/painter.js';
import { Picker } from './picking.js';
import { Scene, type Settings, type StillOptions } from './scene.js';
import { pageMeasurerFor, pixelRatioOf, watchSurroundings } from './surroundings.js';
import { createViewport, sameCamera, type CameraState } from './viewport.js';
import { Bundler } from './world/bundles.js';
import { World } from './world/world.js';

/** How long `whenPainted` waits for node images, which may never come. */
const IMAGE_PATIENCE = 400;
/** How often a picture that is too heavy for its dashes to flow is looked at again. */
const FLOW_RETRY_MILLISECONDS = 400;
/** The clock of flow starts over after this many seconds, before a shader's floats get coarse. */
const FLOW_CYCLE = 3600;
/** For a still of an element that is not on show. */
const FALLBACK_SIZE = { width: 1280, height: 800 };

export interface StageListener {
  /** At most once a frame. */
  cameraChanged(state: CameraState): void;
  /** Drawing had failed, and is being tried again with a new graph or a new context. */
  recovered(): void;
}

export class Stage {
  readonly surface = document.createElement('div');
  readonly graph: DrawnGraph;
  readonly world = new World();
  readonly picker = new Picker(() => this.scene());
  readonly images = new Images(
    () => this.#damage('some'),
    (warning) => this.graph.model.events.emit('graph-warning', warning),
  );
  readonly camera = new Camera({
    size: () => this.#size,
    catchUp: () => this.catchUp(),
    framing: (options) => this.#framing(options),
    moved: () => {
      if (!this.#isFitting) this.#loop.noteGesture();
      this.#damage('some');
    },
    insetChanged: (inset) => {
      this.settings = { ...this.settings, inset };
      this.#scene = undefined;
      this.#layers.placeLabelsAgain();
      this.#loop.requestFrame();
    },
  });
  settings: Settings = { lod: presetFor('auto'), hoverEdges: false };
  /** Keeps what lies over the picture in step with it. */
  beforePaint: ((scene: Scene) => void) | undefined;
  /** What lies under the picture, which a print must draw for itself. */
  beneath: Beneath | undefined;

  readonly #layers = new PictureLayers(this.images, () => this.#damage('all'));
  readonly #autoFit = new AutoFit(this.world, this.camera);
  readonly #listener: StageListener;
  readonly #feed: GraphFeed;
  readonly #bundler: Bundler;
  readonly #loop: FrameLoop;
  #size = { width: 0, height: 0, pixelRatio: 1 };
  #scene: Scene | undefined;
  #isFitting = false;
  #flowRetry: number | undefined;
  #announced = this.camera.state;

  constructor(graph: DrawnGraph, listener: StageListener) {
    measureTextWith(pageMeasurerFor);
    this.graph = graph;
    this.#listener = listener;
    this.surface.append(this.#layers.picture.element, this.#layers.overlay.element);
    this.#bundler = new Bundler(graph.model, this.world, () => this.#damage('all'));
    this.#loop = new FrameLoop(
      {
        world: this.world,
        advance: (now, isWanted) => this.#advance(now, isWanted),
        scene: () => this.scene(),
        hasRoom: () => this.#hasRoom,
        isFlying: () => this.camera.flying,
        isLayingOut: () => this.#feed.isLayingOut,
        failureChanged: (failure) => {
          if (failure) graph.model.reportError(failure);
          else listener.recovered();
        },
      },
      this.#layers,
    );
    this.#feed = new GraphFeed(graph, this.world, this.#autoFit, {
      changed: () => this.#loop.requestFrame(),
      glides: () => this.#loop.isLive && !prefersReducedMotion(),
      worldChanged: (refits) => {
        this.#scene = undefined;
        if (refits) this.#fit();
        this.surface.style.setProperty('--theme-background', toCss(this.world.appearance.theme.background));
      },
      replaced: () => {
        this.images.clear();
        this.#bundler.cancel();
        this.#loop.startOver();
      },
      damaged: (damage, fades) => {
        if (damage === 'slots') this.#bundler.cancel();
        if (damage) this.#layers.damage(damage, fades);
        else this.#layers.touchOverlay(fades);
        this.#loop.requestFrame();
      },
      scene: () => this.scene(),
    });
  }

  /** Shows the graph in `host` until `signal` aborts. */
  attach(host: HTMLElement, signal: AbortSignal): void {
    const fontsLoaded = (): void => {
      this.#loop.device?.forgetGlyphs();
      this.world.forgetTextSizes();
      if (this.world.appearance?.boxes.size) this.graph.styles.refresh();
      this.#damage('all');
    };
    const visibilityChanged = (onScreen: boolean): void => {
      this.#loop.onScreen = onScreen;
      this.#loop.requestFrame();
    };
    const resized = (): void => this.#measure();
    watchSurroundings(host, { resized, visibilityChanged, fontsLoaded }, signal);
    paintForPrinters(this, host, signal);
    // The surface's style has an animation for this alone: it restarts on a move, and on a change of slot.
    const showAgain = (): void => [this.#layers.picture, this.#layers.overlay].forEach((layer) => layer.showAgain());
    this.surface.addEventListener('animationstart', showAgain, { signal });
    this.#loop.start(host, signal);
    signal.addEventListener('abort', () => this.#bundler.cancel());
  }

  configure(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes };
    this.#damage('all');
  }

  /** Takes in what has changed in the graph and its styles. It costs next to nothing when nothing has. */
  catchUp(): void {
    if (this.#size.width === 0) this.#measure();
    this.#feed.catchUp();
  }

  /** What the camera sees now. */
  scene(): Scene {
    this.catchUp();
    const { width, height, pixelRatio } = this.#size;
    return (this.#scene ??= new Scene(
      this.world,
      createViewport(this.camera.state, width, height, pixelRatio),
      this.settings,
    ));
  }

  /** The scene of an export or a print. */
  stillScene({ scale, hasPanels, isFramed, ...given }: StillOptions): Scene {
    this.catchUp();
    const own = this.#hasRoom ? this.#size : FALLBACK_SIZE;
    const { width = own.width, height = own.height } = given;
    const fits = isFramed === true || (this.camera.following && (!this.#hasRoom || !hasPanels));
    if (fits && this.world.advance(Infinity)) this.#glided();
    const state = (fits ? frame(this.world, this.settings, { width, height }) : undefined) ?? this.camera.state;
    // The view has its labels where the screen does; a picture of the whole graph has no panels to avoid.
    const inset = fits || !hasPanels ? undefined : this.settings.inset;
    return new Scene(this.world, createViewport(state, width, height, scale), {
      ...this.settings,
      inset,
      showsCards: false,
    });
  }

  /** The device and the graph's copy on it, if the element is on show and can draw. */
  graphics(): { device: Device; resident: Resident } | undefined {
    const { device, failure, isRunning } = this.#loop;
    const canDraw = device && isRunning && !failure && this.#hasRoom;
    return canDraw ? { device, resident: this.#loop.residentOn(device) } : undefined;
  }

  /** The same for any element, whether in a page or not. */
  async withGraphics<Result>(work: (device: Device, resident: Resident) => Promise<Result>): Promise<Result> {
    const device = await sharedDevice();
    try {
      return await work(device, this.#loop.residentOn(device));
    } finally {
      if (!this.#loop.isRunning) this.#loop.freeResident();
    }
  }

  /** Resolves when the picture is whole and on the page, even off screen, or when there is nowhere to show one. */
  async whenPainted(): Promise<void> {
    await this.#whenShown();
    if (await this.images.settle(IMAGE_PATIENCE)) await this.#whenShown();
    if (this.#loop.failure) throw this.#loop.failure;
    if (this.#loop.onScreen && !this.surface.ownerDocument.hidden) {
      await Promise.allSettled(this.surface.getAnimations({ subtree: true }).map(({ finished }) => finished));
    }
  }

  /** Resolves once nodes, edges and camera have arrived where they are going. */
  async whenStill(): Promise<void> {
    this.catchUp();
    if (this.world.glideEnd > 0 || this.camera.flying) await this.#whenShown();
    this.#bundle();
    await this.#bundler.pending;
  }

  /** What is behind the graph: the template's colour, unless the page's CSS says otherwise. */
  background(): Rgba {
    const { backgroundColor } = getComputedStyle(this.surface);
    return backgroundColor ? paintedColor(backgroundColor) : this.scene().appearance.theme.background;
  }

  get #hasRoom(): boolean {
    return this.#size.width * this.#size.height > 0;
  }

  async #whenShown(): Promise<void> {
    this.#measure();
    this.catchUp();
    if (this.#loop.isRunning) this.#bundle();
    if (this.#bundler.pending) await this.#bundler.pending;
    return this.#loop.whenShown();
  }

  #bundle(): void {
    if (!this.#feed.isLayingOut) this.#bundler.update();
  }

  #advance(now: number, isWanted: boolean): void {
    if (this.#size.pixelRatio !== pixelRatioOf(this.surface)) this.#measure();
    if (isWanted) {
      this.catchUp();
      this.#bundle();
    }
    this.camera.advance(now);
    if (isWanted && this.world.advance(now)) this.#glided();
    const wasSettling = this.world.isSettling;
    this.world.isSettling = this.#feed.isLayingOut || this.world.glideEnd > 0;
    if (wasSettling && !this.world.isSettling && this.#loop.isLive) this.#damage('some');
    if (isWanted) this.#flow(now);
    if (isWanted && this.#hasRoom) this.beforePaint?.(this.scene());
    const { state } = this.camera;
    if (sameCamera(state, this.#announced)) return;
    this.#announced = state;
    this.#listener.cameraChanged({ ...state });
  }

  /** Dashes flow while frames are cheap and someone can see them. Nothing runs if none do. */
  #flow(now: number): void {
    if (!this.world.rareLooks.flows || !this.#loop.onScreen || prefersReducedMotion()) return;
    if (!this.#loop.isLive) {
      clearTimeout(this.#flowRetry);
      this.#flowRetry = window.setTimeout(() => this.#loop.requestFrame(), FLOW_RETRY_MILLISECONDS);
      return;
    }
    this.world.flowTime = (now / 1000) % FLOW_CYCLE;
    this.#damage('some');
  }

  #glided(): void {
    this.#damage('all');
    this.#fit();
  }

  #damage(damage: Damage): void {
    this.#scene = undefined;
    this.#layers.damage(damage);
    this.#loop.requestFrame();
  }

  #framing({ nodes, padding }: FitOptions): CameraState | undefined {
    const slots = nodes && Array.from(nodes, (id) => requireSlot(this.world.store, 'node', id));
    return frame(this.world, this.settings, this.#size, { slots, padding, inset: this.camera.inset });
  }

  #fit(exactly = false): void {
    if (!this.camera.following) return;
    this.#isFitting = true;
    this.#autoFit.follow(this.#framing({}), this.#size, exactly);
    this.#isFitting = false;
  }

  #measure(): void {
    const { clientWidth: width, clientHeight: height } = this.surface;
    const [size, pixelRatio] = [this.#size, pixelRatioOf(this.surface)];
    const isSame = width === size.width && height === size.height && pixelRatio === size.pixelRatio;
    if (!this.#loop.isRunning || isSame) return;
    this.#size = { width, height, pixelRatio };
    if (!this.#hasRoom) return this.#loop.releaseWaiters();
    this.catchUp();
    this.#fit(true);
    this.#damage('all');
  }
}
