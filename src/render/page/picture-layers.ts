// Decides what to repaint, and when. There are two regimes. Where a whole picture fits in a frame it is live: every
// frame draws everything. Where it does not it is heavy: a gesture moves the last one, and the next comes in slices.
import type { Damage } from '../damage.js';
import type { Device } from '../gl/device.js';
import type { Images } from '../images.js';
import { CanvasPen, drawLabels } from '../labels/pen.js';
import { placeEmphasis, placeLabels } from '../labels/placement.js';
import type { Spot } from '../labels/spots.js';
import { prefersReducedMotion } from '../motion.js';
import { hasEmphasis, paintEmphasis } from '../paint/emphasis.js';
import type { Painting, Resident, Steps } from '../paint/painter.js';
import { paintPicture } from '../paint/picture.js';
import type { Scene } from '../scene.js';
import * as boxes from '../viewport.js';
import { FADE_MILLISECONDS, Layer } from './layer.js';

/** How long a painting may be put off by changes that keep restarting it. */
const LONGEST_RESTARTING = 1000;
/** The opacity of a picture that stands still while nodes are dragged over it. */
const UNDER_DRAG = 0.3;
/** A first picture of a few slices appears whole, since showing each of them would only flicker and delay it. */
const MOST_SLICES_UNSEEN = 4;
/** A picture that keeps the page's thread this long is heavy, however little the GPU has to do. */
const MOST_THREAD_MILLISECONDS = 60;
/** After a slice of a heavy picture that kept the thread this long, the overlay gets a task of its own. */
const LONG_SLICE_MILLISECONDS = 15;

/** What is going on, as far as it bears on when to paint. */
export interface Conditions {
  /** The camera moved a moment ago, and may well move again. */
  inGesture: boolean;
  /** Positions are interim, so a heavy picture is only drafted. */
  layingOut: boolean;
}

/** What one frame paints with. */
export interface Frame extends Conditions {
  device: Device;
  resident: Resident;
  scene: Scene;
}

function* nothing(): Steps {}

/** Keeps two layers up with the scene: the picture, and over it the emphasis and the labels. */
export class PictureLayers {
  readonly picture: Layer;
  readonly overlay: Layer;
  /** Rises with every change. */
  revision = 0;
  readonly #images: Images;
  /** The last revision that touched the picture, and the screen box that holds all since it was painted, if one does. */
  #pictureRevision = 0;
  #patchBox: boxes.Box | undefined;
  #outdatedSince: number | undefined;
  /** What a whole picture costs the GPU, as last seen, and how many in a row have been slow on the page's thread. */
  #work = 0;
  #slowPaintings = 0;
  #threadTime = 0;
  #showsDraft = false;
  /** Up to this revision the picture on show may be a draft. */
  #draftRevision = -1;
  /** A live frame draws the emphasis in the picture, so that nothing has to be copied off the GL canvas. */
  #holdsEmphasis = false;
  #fades = false;
  #isOverlaysTurn = false;
  #labels: { spots: Spot[]; viewport: boxes.Viewport; revision: number } | undefined;

  constructor(images: Images, onPixelsLost: () => void) {
    this.#images = images;
    this.picture = new Layer(onPixelsLost);
    this.overlay = new Layer(onPixelsLost);
  }

  isHeavy(device: Device | undefined): boolean {
    return this.#work > (device?.speed.frameWork ?? 0) || this.#slowPaintings >= 2;
  }

  /** Whether everything up to that revision is on show, whole. */
  hasShown(revision: number): boolean {
    const picture = this.picture.shown;
    const overlay = this.overlay.shown;
    if (!picture?.whole || !overlay?.whole || this.#showsDraft || overlay.revision < revision) return false;
    return picture.revision > this.#draftRevision && picture.revision >= Math.min(revision, this.#pictureRevision);
  }

  /** Starts over with blank layers, expecting a picture of about this many elements. */
  reset(elements: number): void {
    this.picture.clear();
    this.overlay.clear();
    [this.#work, this.#slowPaintings] = [1.5 * elements, 0];
    this.#labels = undefined;
    this.damage('slots');
  }

  /** `fades` is for a change of state, which is eased in where that is cheap. */
  touchOverlay(fades = false): void {
    this.revision++;
    this.#fades = fades;
    if (this.#holdsEmphasis) [this.#pictureRevision, this.#patchBox] = [this.revision, undefined];
  }

  placeLabelsAgain(): void {
    this.#labels = undefined;
    this.touchOverlay();
  }

  damage(damage: Damage, fades = false): void {
    const isIntact = this.picture.shown?.revision === this.#pictureRevision && !this.picture.job;
    if (typeof damage === 'string') this.#patchBox = undefined;
    else if (isIntact) this.#patchBox = damage;
    else if (this.#patchBox) boxes.includeBox(this.#patchBox, damage);
    this.touchOverlay(fades);
    this.#pictureRevision = this.revision;

    const now = performance.now();
    this.#outdatedSince ??= now;
    if (damage === 'slots' || (damage === 'all' && now - this.#outdatedSince < LONGEST_RESTARTING))
      this.picture.cancel();
    if (damage === 'slots') this.overlay.cancel();
  }

  align(viewport: boxes.Viewport): void {
    this.picture.align(viewport);
    this.overlay.align(viewport);
  }

  /** Does one frame's painting. Returns whether more is ready to be done at once. */
  paint(frame: Frame): boolean {
    const { device, resident, scene, inGesture, layingOut } = frame;
    if (this.#showsDraft && !layingOut) {
      this.#showsDraft = false;
      this.damage('slots');
      this.#draftRevision = this.revision - 1;
    }
    // Unless culling will help, the cost of this view is known beforehand, and need not be found out by a slow frame.
    if (!this.picture.job && !scene.showsSmallPart) this.#work = Math.max(this.#work, resident.workOf(scene));
    const heavy = this.isHeavy(device);
    const holdsStill = heavy && this.picture.shown?.whole === true;
    const dragging = holdsStill && scene.store.nodes.states.has('dragging');
    const coasting = holdsStill && inGesture && this.#stillServes(scene);
    const fades = this.#fades && !heavy && !inGesture && !prefersReducedMotion();
    this.#fades = false;

    const heldEmphasis = this.#holdsEmphasis;
    const paintsPicture = !dragging && !coasting;
    const start = performance.now();
    if (paintsPicture && !this.#isOverlaysTurn) this.#paintPicture(frame, fades);
    this.#isOverlaysTurn =
      heavy && performance.now() - start > LONG_SLICE_MILLISECONDS && this.overlay.shown?.revision !== this.revision;
    const paintsOverlay = !(holdsStill && inGesture) || this.overlay.shown === undefined;
    if (paintsOverlay && !this.#isOverlaysTurn) this.#paintOverlay(frame, dragging, fades);

    const isNearlyDone =
      this.picture.shown?.whole === false && this.#work <= MOST_SLICES_UNSEEN * device.speed.sliceWork;
    for (const { element } of [this.picture, this.overlay]) element.style.visibility = isNearlyDone ? 'hidden' : '';
    const { style } = this.picture.element;
    const isInstant = heavy || heldEmphasis || this.#holdsEmphasis || prefersReducedMotion();
    style.transition = isInstant ? '' : `opacity ${FADE_MILLISECONDS}ms`;
    style.opacity = String(Math.min(this.#holdsEmphasis ? 1 : scene.appearance.restOpacity, dragging ? UNDER_DRAG : 1));
    const pictureIsBehind =
      this.picture.job !== undefined || (this.picture.shown?.revision ?? -1) < this.#pictureRevision;
    const overlayIsBehind = this.overlay.job !== undefined || (this.overlay.shown?.revision ?? -1) < this.revision;
    return (paintsPicture && pictureIsBehind) || (paintsOverlay && overlayIsBehind);
  }

  /** Whether the picture on show, moved and scaled, is still a fair stand-in for this view. */
  #stillServes({ viewport, world }: Scene): boolean {
    const from = this.picture.shown?.viewport ?? viewport;
    const wanted = boxes.intersection(boxes.toWorldBox(viewport, boxes.screenBox(viewport)), world.bounds);
    const covered = boxes.intersection(wanted, boxes.toWorldBox(from, boxes.screenBox(from)));
    return viewport.zoom < 6 * from.zoom && boxes.areaOf(covered) >= 0.4 * boxes.areaOf(wanted);
  }

  #painting({ device, resident, scene }: Frame, region: boxes.Box): Painting {
    return { scene, painter: device.painter, resident, images: this.#images, region };
  }

  #paintPicture(frame: Frame, fades: boolean): void {
    const { device, scene, inGesture, layingOut } = frame;
    const { picture } = this;
    const { viewport } = scene;
    const heavy = this.isHeavy(device);
    const isOvertaken = picture.job && !boxes.sameViewport(picture.job.viewport, viewport);
    if (isOvertaken && !(heavy && inGesture)) picture.cancel();
    if (!picture.job) {
      if (picture.shown?.whole && picture.shown.revision >= this.#pictureRevision) return;
      if (heavy && this.#patch(frame)) return;
      const isWhole = !heavy && picture.shown?.whole === true;
      const takesEmphasis = isWhole && !fades && hasEmphasis(scene);
      this.#showsDraft = heavy && layingOut;
      const { frameWork, sliceWork } = device.speed;
      const options = { cullsAbove: frameWork, mostElements: this.#showsDraft ? sliceWork / 2 : Infinity };
      const paintingOf = (tile: boxes.Box): Painting => this.#painting(frame, tile);
      const stepsFor = function* (tile: boxes.Box): Steps {
        yield* paintPicture(paintingOf(tile), options);
        if (!takesEmphasis) return;
        if (scene.appearance.restOpacity < 1) frame.resident.fade(scene.appearance.restOpacity);
        yield* paintEmphasis(paintingOf(tile), false);
      };
      const revision = this.#pictureRevision;
      picture.begin({ viewport, stepsFor, revision, isWhole, fades: fades && !this.#holdsEmphasis });
      [this.#holdsEmphasis, this.#patchBox, this.#threadTime] = [takesEmphasis, undefined, 0];
    }
    const start = performance.now();
    const { work } = picture.advance(device);
    this.#threadTime += performance.now() - start;
    if (!picture.job) this.#outdatedSince = undefined;
    if (this.#showsDraft) return;
    this.#work = picture.job ? Math.max(this.#work, work) : work;
    if (!picture.job) this.#slowPaintings = this.#threadTime > MOST_THREAD_MILLISECONDS ? this.#slowPaintings + 1 : 0;
  }

  #patch(frame: Frame): boolean {
    const { viewport } = frame.scene;
    if (!this.#patchBox || this.#showsDraft || !boxes.sameViewport(this.picture.shown?.viewport, viewport))
      return false;
    const inView = boxes.intersection(this.#patchBox, boxes.screenBox(viewport));
    const region = boxes.isEmptyBox(inView) ? boxes.boxAround(1, 1, 1) : inView;
    this.#patchBox = undefined;
    // The margin covers the pixels that the region's sides run through.
    const steps = paintPicture(this.#painting(frame, boxes.padBox(region, 2)), { cullsAbove: 0 });
    const isPatched = this.picture.patch(frame.device, steps, region, this.#pictureRevision);
    if (isPatched) this.#outdatedSince = undefined;
    return isPatched;
  }

  #paintOverlay(frame: Frame, dragging: boolean, fades: boolean): void {
    const { overlay, revision } = this;
    const { scene } = frame;
    const { viewport } = scene;
    if (!overlay.job) {
      if (overlay.shown?.whole && overlay.shown.revision >= revision) return;
      const { emphasised, rest } = placeEmphasis(scene, this.#pictureLabels(scene, dragging));
      const { restOpacity } = scene.appearance;
      const finish = (context: CanvasRenderingContext2D): void => {
        const pen = new CanvasPen(context, viewport.pixelRatio);
        drawLabels(pen, rest, restOpacity, viewport.pixelRatio);
        drawLabels(pen, emphasised, 1, viewport.pixelRatio);
      };
      const isBare = !dragging && (this.#holdsEmphasis || !hasEmphasis(scene));
      const stepsFor = (tile: boxes.Box): Steps =>
        isBare ? nothing() : paintEmphasis(this.#painting(frame, tile), dragging);
      const count = scene.appearance.emphasisedNodes().slots.length + scene.appearance.emphasisedEdges().slots.length;
      const isWhole = isBare || count < frame.device.speed.frameWork / 10;
      overlay.begin({ viewport, revision, fades, finish, stepsFor, isWhole });
    }
    // Each tile takes a slice, however little is in it.
    while (overlay.advance(frame.device).work === 0 && overlay.job?.isWhole);
  }

  #pictureLabels(scene: Scene, dragging: boolean): Spot[] {
    const known = this.#labels;
    const isCurrent =
      boxes.sameViewport(known?.viewport, scene.viewport) && (dragging || known?.revision === this.#pictureRevision);
    if (known && isCurrent) {
      return dragging
        ? known.spots.filter(({ kind, slot }) => kind === 'node' && !scene.store.nodes.states.holds('dragging', slot))
        : known.spots;
    }
    this.#labels = { spots: placeLabels(scene), viewport: scene.viewport, revision: this.#pictureRevision };
    return this.#labels.spots;
  }
}
