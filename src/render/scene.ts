// The graph as one camera sees it: sizes, outlines and opacities, in screen coordinates.
import { NODE_RADIUS } from '../layouts/units.js';
import type { Store } from '../model/store.js';
import type { Shown } from '../model/view.js';
import type { Appearance, EdgeLook, NodeBox, NodeLook, Rgba } from '../styles/looks.js';
import { SHAPE_REACH } from '../styles/shapes/silhouettes.js';
import type { Inset } from './camera.js';
import { detailAt, type Detail, type LODConfig, type RenderHints } from './detail.js';
import { DRAWN_ARROW, FULL_ARROW, LEAST_ARROW_SCALE } from './geometry/arrows.js';
import * as shapes from './geometry/shapes.js';
import { layOutText, type TextBlock } from '../styles/boxes/text-block.js';
import { measureGroups } from './group-boxes.js';
import { clamp } from './motion.js';
import * as boxes from './viewport.js';
import { COMFORTABLE_RADIUS, coverCellAt, edgeOpacity, unitRadius } from './world/density.js';
import { hubGain, NO_HUBS, type HubCurve } from './world/size-range.js';
import { FEWEST_EDGES_TO_MAP } from './world/tone.js';
import type { World } from './world/world.js';

type Figure = shapes.Figure;
type Box = boxes.Box;

export interface Settings extends RenderHints {
  lod: LODConfig;
  hoverEdges: boolean;
  /** What panels cover. Labels keep out of it where they have the choice. */
  inset?: Inset;
  /** Elements of the page stand for the nodes that have them, which then leave only their halos. */
  showsCards?: boolean;
}

/** A picture that is not the screen's. Its size is the element's by default. */
export interface StillOptions {
  /** Pixels per CSS pixel. */
  scale: number;
  /** Whether it should match the screen, where panels cover a part. */
  hasPanels: boolean;
  /** Shows the whole graph, wherever the camera is. */
  isFramed?: boolean;
  width?: number;
  height?: number;
}

/** `count` slots: those listed or, without a list, the first ones. */
export interface Candidates {
  count: number;
  slots: Uint32Array | undefined;
}

export const listed = (slots: Uint32Array | number[]): Candidates => ({
  count: slots.length,
  slots: Uint32Array.from(slots),
});

/** Below this radius, whatever is measured in pixels shrinks along with the nodes. */
const FULL_SCALE_RADIUS = 4;
/** Going over so few costs less than asking an index. */
const FEWEST_TO_INDEX = 2000;
/** Hubs keep their full lift until the graph spans less than this share of the view. */
const LEAST_SPAN_FOR_HUBS = 0.3;

export class Scene {
  readonly world: World;
  readonly viewport: boxes.Viewport;
  readonly settings: Settings;
  readonly store: Store;
  readonly shown: Shown;
  readonly positions: Float64Array;
  /** The radius of a node of size 1. */
  readonly unit: number;
  /** Multiplies arrows, halos, wide lines and the like. It is at most 1, but in a drawing it follows the zoom. */
  readonly scale: number;
  /** Pixels for each unit of a fitted node's box. */
  readonly boxZoom: number;
  readonly isDrawing: boolean;
  /** Multiplies what only a drawing scales: labels, thin lines and dashes. */
  readonly penScale: number;
  /** How many views wide or high the graph is: about 1 when it is fitted. */
  readonly span: number;
  readonly hubs: HubCurve;
  readonly typicalEdgeOpacity: number;
  readonly detail: Detail;
  readonly #boxes: Appearance['boxes'];
  readonly #nodeSlots: number;
  readonly #edgeSlots: number;
  readonly #fixedNodes: ((slot: number) => boolean) | undefined;
  #nodeReach: number | undefined;
  #opacities: Float32Array | undefined;
  #groupBoxes: Map<number, Box> | undefined;

  constructor(world: World, viewport: boxes.Viewport, settings: Settings) {
    this.world = world;
    this.viewport = viewport;
    this.settings = settings;
    this.store = world.store;
    this.shown = world.shown;
    this.positions = world.positions;
    this.#boxes = world.appearance.boxes;
    this.#nodeSlots = this.store.nodes.length;
    this.#edgeSlots = this.store.edges.length;
    this.boxZoom = viewport.zoom * world.boxUnit;
    this.isDrawing = world.isDrawing;
    this.penScale = this.isDrawing ? this.boxZoom : 1;
    this.unit = this.isDrawing ? NODE_RADIUS * this.boxZoom : unitRadius(world.density, viewport.zoom);
    this.scale = this.isDrawing ? this.boxZoom : Math.min(1, this.unit / FULL_SCALE_RADIUS);
    const { left, top, right, bottom } = boxes.toScreenBox(viewport, world.bounds);
    this.span = Math.max((right - left) / viewport.width, (bottom - top) / viewport.height);
    this.hubs =
      world.appearance.hasSizeScale && !this.isDrawing
        ? world.sizes.node.hubCurve(this.unit, viewport, clamp(this.span / LEAST_SPAN_FOR_HUBS, 0, 1))
        : NO_HUBS;
    this.typicalEdgeOpacity = edgeOpacity(world.density.edgeCover, viewport.zoom);
    const { fixed, nodesOnly, lod } = settings;
    if (fixed?.size) this.#fixedNodes = (slot) => this.store.nodes.states.holds(fixed.state, slot);
    this.detail = nodesOnly
      ? { edges: 'none', mostEdges: 0, labels: false, simpleNodes: true }
      : detailAt(lod, viewport.zoom, () => this.countInView());
  }

  /** Always the latest, since a picture painted over several frames may outlive the styles that it began with. */
  get appearance(): Appearance {
    return this.world.appearance;
  }

  get fans(): Float32Array | undefined {
    return this.world.topology.fans;
  }

  /** The least opacity of edges whose style leaves it open. A diagram's are plain to see until they are a haze. */
  get plainEdgeOpacity(): number {
    const isDiagram = this.isDrawing || this.store.edges.routes.length > 0;
    return isDiagram ? Math.min(1, 2.2 * this.typicalEdgeOpacity + Math.max(0, this.boxZoom - 0.3)) : 0;
  }

  /** Whether edges of the default colour take their ends' colours, as they do in a large graph coloured by category. */
  get tintsEdges(): boolean {
    return this.appearance.hasCategoryColors && this.world.topology.shownEdges >= FEWEST_EDGES_TO_MAP;
  }

  /** Whether every shown edge is drawn in full. A level of detail or a hint may say otherwise. */
  get drawsAllEdges(): boolean {
    return this.detail.edges === 'full' && this.detail.mostEdges === Infinity && !this.settings.hoverEdges;
  }

  /** Whether the view leaves out so much of the graph that culling pays. */
  get showsSmallPart(): boolean {
    return this.#isSmallPart(boxes.padBox(boxes.screenBox(this.viewport), this.edgeReach));
  }

  /** How far from its centre a node may leave ink. */
  get nodeReach(): number {
    if (this.#nodeReach !== undefined) return this.#nodeReach;
    const unit = Math.max(this.unit, this.#fixedNodes ? COMFORTABLE_RADIUS : 0);
    const isFolded = this.shown.foldedNodes.size > 0;
    const radius = (unit * this.world.sizes.node.largest + this.hubs.gain) * (isFolded ? shapes.FOLDED_GROWTH : 1);
    // The margins are for a halo, and for a badge or a count of ordinary length.
    let [reach, margin] = [0, isFolded ? 40 : 2];
    for (const { halo, badges, shape, aspect } of this.appearance.nodes.looks) {
      margin = Math.max(margin, 2 + (halo?.width ?? 0) + (badges.length > 0 ? 80 : 0));
      reach = Math.max(reach, SHAPE_REACH * radius * Math.max(1, aspect));
      if (shape === 'rounded-rectangle') reach = Math.max(reach, 200 * this.scale);
    }
    return (this.#nodeReach = Math.max(reach, this.#boxReach) + margin * Math.max(1, this.scale));
  }

  /** How far an edge may stray from its box in the world: by its width, arrows, shadow, fan or loop. */
  get edgeReach(): number {
    const { node, edge } = this.world.sizes;
    return (
      3 * (this.unit * node.largest + this.hubs.gain) +
      this.#boxReach +
      4 * edge.largest * this.penScale +
      120 * Math.max(0.3, this.scale)
    );
  }

  get #boxReach(): number {
    return (this.appearance.largestBox * this.boxZoom) / 2;
  }

  screenX(x: number): number {
    return x * this.viewport.zoom + this.viewport.offsetX;
  }

  screenY(y: number): number {
    return y * this.viewport.zoom + this.viewport.offsetY;
  }

  showsNode(slot: number): boolean {
    return this.world.showsNode(slot, this.positions);
  }

  nodeLook(slot: number): NodeLook {
    const { look, looks } = this.appearance.nodes;
    return looks[look[slot]];
  }

  edgeLook(slot: number): EdgeLook {
    const { look, looks } = this.appearance.edges;
    return looks[look[slot]];
  }

  /** The box of a fitted node, unless it is drawn as a group's outline or a plain dot. */
  boxOf(slot: number): NodeBox | undefined {
    const box = this.#boxes.size > 0 ? this.#boxes.get(slot) : undefined;
    return box && !this.detail.simpleNodes && !this.world.isOpenGroup(slot) ? box : undefined;
  }

  showsCard({ isCard }: NodeLook): boolean {
    return isCard && this.settings.showsCards === true;
  }

  /** Positive if the first node is drawn over the second. */
  compareDepths(a: number, b: number): number {
    const { size } = this.appearance.nodes;
    return this.nodeLook(a).z - this.nodeLook(b).z || size[a] - size[b] || a - b;
  }

  /** A dot's border gives way as that gets small, so that its colour still shows. */
  borderWidth({ border, isFitted }: NodeLook, halfHeight: number): number {
    if (!border) return 0;
    if (isFitted) return Math.min(shapes.drawnWidth(border.width, this.boxZoom), halfHeight / 2);
    return Math.min(border.width * clamp((halfHeight - 1.5) / 4, 0, 1), halfHeight);
  }

  /** An arrow's length on a line of no width. */
  get leastArrow(): number {
    const { isDrawing, scale } = this;
    // A drawing's arrows shrink more slowly than it does, so that the direction still shows in a large one.
    return (
      (isDrawing ? DRAWN_ARROW : FULL_ARROW) * Math.max(LEAST_ARROW_SCALE, scale, isDrawing ? Math.sqrt(scale) : 0)
    );
  }

  /** What it gains for each pixel of the line's width. */
  get arrowGain(): number {
    return 2 * clamp(this.scale, LEAST_ARROW_SCALE, 1);
  }

  radius(slot: number, size = this.appearance.nodes.size[slot]): number {
    const unit = this.#fixedNodes?.(slot) ? Math.max(this.unit, COMFORTABLE_RADIUS) : this.unit;
    const { foldedNodes } = this.shown;
    const isFolded = foldedNodes.size > 0 && foldedNodes.has(slot) && this.store.nodes.childCounts[slot] > 0;
    return this.radiusOfSize(size, unit) * (isFolded ? shapes.FOLDED_GROWTH : 1);
  }

  radiusOfSize(size: number, unit = this.unit): number {
    return unit * size + hubGain(this.hubs, size);
  }

  /** An edge's colours at its source and at its target. */
  edgeColors(source: number, target: number, { tint, hasDefaultColor }: EdgeLook, own: Rgba): [Rgba, Rgba] {
    const from = tint ?? (hasDefaultColor && this.tintsEdges ? 'gradient' : undefined);
    if (!from) return [own, own];
    const { color } = this.appearance.nodes;
    return [color[from === 'target' ? target : source], color[from === 'source' ? source : target]];
  }

  /** The opacity that suits an edge between these nodes, if its style leaves that open. */
  edgeOpacity(source: number, target: number): number {
    const { positions } = this;
    const { covers, grid } = this.world.density;
    const cell = coverCellAt(
      grid,
      (positions[2 * source] + positions[2 * target]) / 2,
      (positions[2 * source + 1] + positions[2 * target + 1]) / 2,
    );
    return ((this.#opacities ??= new Float32Array(covers.length))[cell] ||= edgeOpacity(
      covers[cell],
      this.viewport.zoom,
    ));
  }

  /** An edge that stands for several between collapsed groups is wider. */
  mergedWidth(slot: number, width: number): number {
    const merged = this.shown.mergedEdges.size > 0 ? (this.shown.mergedEdges.get(slot) ?? 1) : 1;
    return merged > 1 ? width * (1 + Math.log2(merged) / 2) : width;
  }

  lineWidth(slot: number, width: number): number {
    const full = this.mergedWidth(slot, width);
    const { fixed } = this.settings;
    return fixed?.lineWidth && this.store.edges.states.holds(fixed.state, slot) ? full : this.widthOnScreen(full);
  }

  widthOnScreen(width: number): number {
    if (this.isDrawing) return shapes.drawnWidth(width, this.scale);
    return width <= 1 ? width : 1 + (width - 1) * this.scale;
  }

  /** The text that a rounded rectangle grows to hold. */
  heldText(slot: number): TextBlock | undefined {
    const label = this.world.nodeLabel(slot);
    return label && (label.position === 'auto' || label.position === 'center') ? layOutText(label) : undefined;
  }

  /** The outline of a node or an open group. Its x is NaN if it has no place. */
  figure(slot: number, look = this.nodeLook(slot), size?: number): Figure {
    if (this.world.isOpenGroup(slot)) {
      const { left, top, right, bottom } = this.groupBoxes().get(slot) ?? boxes.emptyBox();
      const [halfWidth, halfHeight] = [(right - left) / 2, (bottom - top) / 2];
      const cornerRadius = Math.min(10 * this.penScale, halfWidth, halfHeight);
      return { x: left + halfWidth, y: top + halfHeight, halfWidth, halfHeight, shape: undefined, cornerRadius };
    }
    const radius = this.radius(slot, size);
    const x = this.screenX(this.positions[2 * slot]);
    const y = this.screenY(this.positions[2 * slot + 1]);
    const box = this.boxOf(slot);
    if (box) {
      const [halfWidth, halfHeight] = [(box.width * this.boxZoom) / 2, (box.height * this.boxZoom) / 2];
      const { shape } = shapes.proportionsOf(look);
      return { x, y, halfWidth, halfHeight, shape, cornerRadius: box.cornerRadius * this.boxZoom };
    }
    if (shapes.isRound(look) || this.detail.simpleNodes) {
      return { x, y, halfWidth: radius, halfHeight: radius, shape: undefined, cornerRadius: radius };
    }
    const { width, height, corner, shape } = shapes.proportionsOf(look);
    const text = corner === undefined ? this.heldText(slot) : undefined;
    const halfWidth = Math.max(width * radius, text ? (text.width / 2 + shapes.BOX_PADDING.x) * this.scale : 0);
    const halfHeight = Math.max(height * radius, text ? (text.height / 2 + shapes.BOX_PADDING.y) * this.scale : 0);
    const cornerRadius =
      corner === undefined ? Math.min(shapes.LARGEST_CORNER, halfWidth / 2, halfHeight / 2) : corner * radius;
    return { x, y, halfWidth, halfHeight, shape, cornerRadius };
  }

  /** The boxes of the open groups that have a member to show, outer ones first. */
  groupBoxes(): ReadonlyMap<number, Box> {
    return (this.#groupBoxes ??= measureGroups(this));
  }

  /** At least the shown nodes that touch the box, ascending. */
  nodesNear(box: Box): Uint32Array {
    return this.world.nodeTree.within(boxes.toWorldBox(this.viewport, boxes.padBox(box, this.nodeReach)));
  }

  nodeCandidates(box: Box): Candidates {
    const pays = this.#indexPays(this.#nodeSlots, boxes.padBox(box, this.nodeReach));
    return pays ? this.#below(this.#nodeSlots, this.nodesNear(box)) : { count: this.#nodeSlots, slots: undefined };
  }

  edgeCandidates(box: Box): Candidates {
    const padded = boxes.padBox(box, this.edgeReach);
    if (!this.#indexPays(this.#edgeSlots, padded)) return { count: this.#edgeSlots, slots: undefined };
    return this.#below(this.#edgeSlots, this.world.edgeIndex.near(boxes.toWorldBox(this.viewport, padded)));
  }

  /** The part of the world that is in view, or within `margin` pixels of it. */
  worldInView(margin = 0): Box {
    return boxes.toWorldBox(this.viewport, boxes.padBox(boxes.screenBox(this.viewport), margin));
  }

  /** How many shown nodes have their centres there. */
  countInView(margin = 0): number {
    return this.world.nodeTree.count(this.worldInView(margin), FEWEST_TO_INDEX);
  }

  #indexPays(count: number, box: Box): boolean {
    return count >= FEWEST_TO_INDEX && this.world.positions === this.positions && this.#isSmallPart(box);
  }

  #isSmallPart(box: Box): boolean {
    const { bounds } = this.world;
    return boxes.areaOf(boxes.intersection(boxes.toWorldBox(this.viewport, box), bounds)) < boxes.areaOf(bounds) / 8;
  }

  /** A scene that is painted over several frames knows nothing of the slots that came since. */
  #below(count: number, slots: Uint32Array): Candidates {
    const known = (slots.at(-1) ?? 0) < count ? slots : slots.filter((slot) => slot < count);
    return { count: known.length, slots: known };
  }
}
