// Asks for frames while the picture is behind the scene, paints them, and tells whoever waits when it has caught up.
import type { Store } from '../../model/store.js';
import { asGraphViewerError, type GraphViewerError } from '../../support/errors.js';
import { FrameClock } from '../frame-clock.js';
import type { Device, Size } from '../gl/device.js';
import type { Resident } from '../paint/painter.js';
import type { Scene } from '../scene.js';
import { pixelRatioOf, windowOf } from '../surroundings.js';
import type { World } from '../world/world.js';
import type { PictureLayers } from './picture-layers.js';
import { onDeviceLost, sharedDevice } from './shared-device.js';
import { Waiters } from './waiters.js';

/** A camera that has been still for this long is at rest. */
const REST_MILLISECONDS = 150;
/** A draft must give way to the whole picture if its layout is paused, which no event announces. */
const DRAFT_CHECK_MILLISECONDS = 500;
/** Taking in a large graph's changes for this long is enough for one task. */
const LONG_CATCH_UP_MILLISECONDS = 30;

/** What the loop shows. */
export interface Subject {
  readonly world: World;
  /** Takes in the graph's changes, if a picture is wanted, and moves every animation on. */
  advance(now: number, isWanted: boolean): void;
  scene(): Scene;
  hasRoom(): boolean;
  isFlying(): boolean;
  /** Positions are a running layout's. */
  isLayingOut(): boolean;
  /** Drawing has failed, or with undefined may work again. */
  failureChanged(failure: GraphViewerError | undefined): void;
}

export class FrameLoop {
  device: Device | undefined;
  failure: GraphViewerError | undefined;
  /** Off screen, nothing is painted unless someone waits for it. */
  onScreen = true;
  readonly #subject: Subject;
  readonly #layers: PictureLayers;
  readonly #waiters = new Waiters();
  readonly #clock = new FrameClock(() => this.#frame());
  #host: HTMLElement | undefined;
  #resident: { device: Device; graph: Resident } | undefined;
  #awaitsGpu = false;
  #putOffPainting = false;
  #lastGesture = -Infinity;

  constructor(subject: Subject, layers: PictureLayers) {
    this.#subject = subject;
    this.#layers = layers;
  }

  get isRunning(): boolean {
    return this.#host !== undefined;
  }

  /** Whether a picture is on screen, and cheap enough to draw on every frame. */
  get isLive(): boolean {
    return this.onScreen && this.#layers.picture.shown !== undefined && !this.#layers.isHeavy(this.device);
  }

  /** Runs until `signal` aborts. */
  start(host: HTMLElement, signal: AbortSignal): void {
    const pixels = (side: number): number => Math.ceil(side * pixelRatioOf(host)) || 1;
    const size = (): Size => ({ width: pixels(host.clientWidth), height: pixels(host.clientHeight) });
    this.#host = host;
    this.#clock.runIn(windowOf(host));
    onDeviceLost(() => this.#acquireDevice(size()), signal);
    this.#acquireDevice(size());
    signal.addEventListener('abort', () => {
      this.#host = undefined;
      this.#clock.stop();
      this.#clear();
      this.freeResident();
      this.releaseWaiters();
    });
  }

  /** The graph's copy on a device. */
  residentOn(device: Device): Resident {
    if (this.#resident?.device !== device) {
      this.freeResident();
      this.#resident = { device, graph: device.createResident(this.#subject.world) };
    }
    return this.#resident.graph;
  }

  freeResident(): void {
    this.#resident?.graph.destroy();
    this.#resident = undefined;
  }

  /** There is another graph, which may be drawn even though the last could not. */
  startOver(): void {
    this.#clear();
    if (this.device) this.#setFailure(undefined);
    this.requestFrame();
  }

  noteGesture(): void {
    this.#lastGesture = performance.now();
  }

  requestFrame(): void {
    if (!this.#host) return;
    // A hidden tab gets no frames, and someone is waiting.
    if (this.#host.ownerDocument.hidden && this.#waiters.any) this.#clock.after(0);
    else this.#clock.atNextFrame();
  }

  /** Resolves when the picture is whole and on the page, even off screen, or when there is nowhere to show one. */
  whenShown(): Promise<void> {
    // Waiting for rest would only delay someone who has asked for the finished picture.
    this.#lastGesture = -Infinity;
    const shown = this.#waiters.add(this.#subject.world.glideEnd);
    this.releaseWaiters();
    if (this.#waiters.any) this.requestFrame();
    return shown;
  }

  releaseWaiters(): void {
    if (!this.#host || this.failure || !this.#subject.hasRoom()) return this.#waiters.release();
    const layers = this.#layers;
    this.#waiters.release({
      cameraIsFlying: this.#subject.isFlying(),
      glideEnd: this.#subject.world.glideEnd,
      revision: layers.revision,
      hasShown: (revision) => !this.#awaitsGpu && layers.hasShown(revision),
    });
  }

  #frame(): void {
    if (!this.#host) return;
    const now = performance.now();
    const subject = this.#subject;
    const isWanted = this.onScreen || this.#waiters.any;
    subject.advance(now, isWanted);
    if (subject.isFlying()) this.requestFrame();
    this.releaseWaiters();
    const { device } = this;
    if (!device || device.lost || this.failure || !isWanted || !subject.hasRoom()) return;

    const layers = this.#layers;
    const scene = subject.scene();
    // A graph that keeps changing must be painted too, so painting is never put off twice running.
    this.#putOffPainting = !this.#putOffPainting && performance.now() - now > LONG_CATCH_UP_MILLISECONDS;
    if (this.#putOffPainting) return this.#clock.after(0);
    const { busy } = device;
    const inGesture = subject.isFlying() || now - this.#lastGesture < REST_MILLISECONDS;
    const layingOut = subject.isLayingOut() && !this.#waiters.any;
    const hasMore = !busy && this.#paint(device, scene, inGesture, layingOut);
    layers.align(scene.viewport);

    // Whoever found the GPU busy goes first when it is free, so that one viewer cannot keep it from the others.
    if (busy) this.#clock.asSoonAs(busy);
    else if (hasMore || this.#waiters.any) this.#continueAfter(device.pending, hasMore);
    else if (!layers.hasShown(layers.revision) && (inGesture || layingOut)) {
      this.#clock.after(inGesture ? REST_MILLISECONDS : DRAFT_CHECK_MILLISECONDS);
    }
  }

  /** Returns whether more is ready to be painted at once. */
  #paint(device: Device, scene: Scene, inGesture: boolean, layingOut: boolean): boolean {
    try {
      return this.#layers.paint({ device, resident: this.residentOn(device), scene, inGesture, layingOut });
    } catch (error) {
      // Everything fails on a lost context, and its replacement is on the way.
      if (!device.lost) this.#fail(error);
      return false;
    }
  }

  #continueAfter(painting: Promise<void> | undefined, hasMore: boolean): void {
    this.#awaitsGpu = true;
    void Promise.resolve(painting).then(() => {
      this.#awaitsGpu = false;
      this.releaseWaiters();
      // The slices of a heavy picture are out of sight, and need not wait for frames.
      if (this.#host && this.#layers.picture.job && !this.#clock.isRequested) this.#clock.after(0);
      else if (hasMore || this.#waiters.any) this.requestFrame();
    });
  }

  #acquireDevice(size: Size): void {
    this.device = undefined;
    this.#setFailure(undefined);
    sharedDevice(size).then(
      (device) => {
        this.device = device;
        this.#layers.damage('slots');
        this.requestFrame();
      },
      (error: unknown) => this.#fail(error),
    );
  }

  #clear(): void {
    const store = this.#subject.world.store as Store | undefined;
    this.#layers.reset(store ? store.nodes.count + store.edges.count : 0);
  }

  #fail(error: unknown): void {
    this.#clear();
    this.freeResident();
    this.#setFailure(asGraphViewerError(error, 'renderer-failed', 'This graph cannot be drawn'));
    this.releaseWaiters();
  }

  #setFailure(failure: GraphViewerError | undefined): void {
    if (failure === this.failure) return;
    this.failure = failure;
    this.#subject.failureChanged(failure);
  }
}
