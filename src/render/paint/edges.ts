// Edges as strokes and marks: every edge of an SVG, and on the screen those that are not resident.
import { mix, remembering } from '../../styles/colors.js';
import type { ArrowLook, EdgeLook, Rgba, Theme } from '../../styles/looks.js';
import { alphaOf, fade } from '../color.js';
import { arrowFor, hasTail } from '../geometry/arrows.js';
import { edgePath, pathBetween } from '../geometry/edge-path.js';
import { lengthOf, pointAlong, reverse, shorten, type Polyline } from '../geometry/polyline.js';
import { clamp } from '../motion.js';
import type { Scene } from '../scene.js';
import { emptyBox, overlaps, padBox, toWorldBox, type Box } from '../viewport.js';
import type { Painter } from './painter.js';
import { paintPattern } from './patterns.js';

/** Eight bits cannot blend a lower opacity. Edges that should be fainter get paler instead, down to `PALEST`. */
export const FAINTEST = 0.03;
export const PALEST = 0.35;

/** The colour that a faint edge pales towards. */
export const paperOf = ({ background, dark }: Theme): Rgba => (alphaOf(background) > 0.5 ? background : dark ? 0 : -1);

/** Draws the edges that touch one region of a scene. */
export class EdgePainter {
  readonly #leastOpacity: number;
  readonly #strength: number;
  readonly #pale: (color: Rgba) => Rgba;
  readonly #scene: Scene;
  readonly #painter: Painter;
  readonly #region: Box;
  readonly #worldRegion: Box;
  readonly #scratch = emptyBox();

  /** `leastOpacity` is for edges whose look leaves the opacity open. */
  constructor(scene: Scene, painter: Painter, region: Box, leastOpacity: number) {
    this.#scene = scene;
    this.#painter = painter;
    this.#region = region;
    this.#worldRegion = toWorldBox(scene.viewport, padBox(region, scene.edgeReach));
    this.#leastOpacity = leastOpacity;
    this.#strength = clamp(leastOpacity / FAINTEST, PALEST, 1);
    const paper = paperOf(scene.appearance.theme);
    this.#pale = remembering((color) => mix((paper & ~255) | (color & 255), color, this.#strength));
  }

  /** Returns whether the edge is near enough to be drawn. */
  paint(slot: number, look: EdgeLook, color: Rgba, styledWidth: number): boolean {
    const scene = this.#scene;
    const line = this.#isNear(slot) ? edgePath(scene, slot, look) : undefined;
    if (!line) return false;
    const [source, target] = [scene.shown.sources[slot], scene.shown.targets[slot]];
    const inkOf = (own: Rgba): Rgba =>
      look.opacity === undefined ? this.#suited(source, target, own) : fade(own, look.opacity);
    const [first, last] = scene.edgeColors(source, target, look, color);
    const isDirected = scene.store.edges.directed[slot] === 1;
    this.paintPath(line, look, [inkOf(first), inkOf(last)], scene.lineWidth(slot, styledWidth), isDirected);
    return true;
  }

  /** A thin, half-clear, straight line, whatever the style. */
  paintSimple(slot: number, look: EdgeLook, own: Rgba): boolean {
    const scene = this.#scene;
    const [source, target] = [scene.shown.sources[slot], scene.shown.targets[slot]];
    if (source === target || !this.#isNear(slot)) return false;
    const line = pathBetween(scene, source, target, { path: 'line' }, 0);
    const [color, endColor] = scene
      .edgeColors(source, target, look, own)
      .map((end) => this.#suited(source, target, end, 0.5));
    if (line) this.#painter.stroke(line, { width: 1, color, endColor });
    return true;
  }

  paintShadow(slot: number, look: EdgeLook, styledWidth: number): void {
    const { shadow } = look;
    const line = shadow && this.#isNear(slot) ? edgePath(this.#scene, slot, look) : undefined;
    if (!shadow || !line) return;
    const { scale } = this.#scene;
    this.#painter.stroke(
      line.map((value, i) => value + scale * (i % 2 ? shadow.offsetY : shadow.offsetX)),
      { width: this.#scene.lineWidth(slot, styledWidth), color: shadow.color, blur: shadow.blur * scale },
    );
  }

  /** The colours, at the start and at the end, are faded already. */
  paintPath(line: Polyline, look: EdgeLook, colors: [Rgba, Rgba], width: number, isDirected: boolean): void {
    const room = lengthOf(line) * 0.6;
    this.#paintArrow(line, look.arrowHead, isDirected, width, room, colors[1], look.opacity);
    if (hasTail(look)) {
      this.#paintArrow(reverse(line), look.arrowTail, false, width, room / 1.5, colors[0], look.opacity);
      reverse(line);
    }
    const { penScale: scale, world } = this.#scene;
    const flowed = look.flow * world.flowTime;
    if (width > 0) paintPattern(this.#painter, line, look, width, colors, this.#region, { scale, flowed });
  }

  /** The colour, faded to suit the density about the edge. */
  #suited(source: number, target: number, color: Rgba, mostOpacity = 1): Rgba {
    const opacity = clamp(this.#scene.edgeOpacity(source, target), this.#leastOpacity, mostOpacity);
    if (this.#strength === 1) return fade(color, opacity);
    return fade(this.#pale(color), clamp(opacity / this.#strength, FAINTEST, 1));
  }

  #isNear(slot: number): boolean {
    return this.#scene.world.measureEdge(slot, this.#scratch) && overlaps(this.#scratch, this.#worldRegion);
  }

  /** Draws an arrow at the end of the line, and shortens the line to meet it. */
  #paintArrow(
    line: Polyline,
    look: ArrowLook,
    isHead: boolean,
    width: number,
    room: number,
    color: Rgba,
    opacity = 1,
  ): void {
    const arrow = arrowFor(look, isHead);
    if (!arrow) return;
    const { leastArrow, arrowGain, scale } = this.#scene;
    const length = Math.min(room, look.size * (leastArrow + arrowGain * width));
    shorten(line, Math.min(room / 2, look.offset * scale));
    const tipX = line[line.length - 2];
    const tipY = line[line.length - 1];
    const base = pointAlong(line, lengthOf(line) - length);
    shorten(line, arrow.lineInset * length);
    // An arrow with a colour of its own asked to be seen.
    const fill = look.color === undefined ? color : fade(look.color, opacity);
    const angle = Math.atan2(base.y - tipY, base.x - tipX);
    const [radius, centre] = [arrow.radius * length, arrow.centre * length];
    const [x, y] = [tipX + centre * Math.cos(angle), tipY + centre * Math.sin(angle)];
    this.#painter.mark({
      x,
      y,
      halfWidth: radius,
      halfHeight: radius,
      shape: arrow.shape,
      cornerRadius: 0,
      angle,
      fill,
    });
  }
}
