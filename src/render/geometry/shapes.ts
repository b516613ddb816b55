// The outlines of nodes, in proportion and on the screen.
import type { NodeLook } from '../../styles/looks.js';
import { fittedSilhouette, silhouetteOf } from '../../styles/shapes/shape.js';
import { closed, ELLIPSE, type Silhouette } from '../../styles/shapes/silhouettes.js';
import { distance, distanceToPolyline, polygonHolds, type Polyline } from './polyline.js';

export const FACET_WIDTH = 0.08;
export const FACET_COLOR = 0xffffffa0;
/** The room between a rounded rectangle's text and its outline, and its largest corner radius, in pixels. */
export const BOX_PADDING = { x: 10, y: 5 };
export const LARGEST_CORNER = 7;
/** In pixels. A drawing's lines and borders shrink with the zoom, but not out of sight. */
export const THINNEST_LINE = 0.75;
/** A collapsed group is this much larger than a node of its size. */
export const FOLDED_GROWTH = 1.6;

export const drawnWidth = (width: number, zoom: number): number =>
  Math.max(width * zoom, Math.min(width, THINNEST_LINE));

export const isRound = ({ shape, aspect, isFitted }: NodeLook): boolean =>
  shape === 'circle' && aspect === 1 && !isFitted;

/** Whether its outline depends on its text. A rounded rectangle grows to hold that even without `fit`. */
export const holdsText = ({ shape, isFitted }: NodeLook): boolean => isFitted || shape === 'rounded-rectangle';

/** A node's outline in radii. A rounded rectangle has no set `corner`, and grows to hold its text. */
export interface Proportions {
  width: number;
  height: number;
  corner: number | undefined;
  shape: Silhouette | undefined;
}

/** A fitted node has only its `shape` from here, and the rest from its box. */
export function proportionsOf({ shape, aspect, isFitted }: NodeLook): Proportions {
  if (isFitted) return { width: 0, height: 0, corner: 0, shape: fittedSilhouette(shape, aspect) };
  if (shape === 'square' || shape === 'text')
    return { width: 0.92 * aspect, height: 0.92, corner: 0, shape: undefined };
  if (shape === 'rounded-rectangle') {
    return { width: aspect === 1 ? 1.3 : 0.85 * aspect, height: 0.85, corner: undefined, shape: undefined };
  }
  if (shape === 'stadium') {
    const width = aspect === 1 ? 1.4 : 0.8 * aspect;
    return { width, height: 0.8, corner: Math.min(width, 0.8), shape: undefined };
  }
  if (shape === 'circle' && aspect === 1) return { width: 1, height: 1, corner: 1, shape: undefined };
  const width = shape === 'ellipse' && aspect === 1 ? 1.4 : aspect;
  return { width, height: 1, corner: 0, shape: silhouetteOf(shape) ?? ELLIPSE };
}

/** How far from the origin a ray, along a unit vector, last crosses the polygon. */
export function reachOfPolygon(polygon: readonly number[], dx: number, dy: number): number {
  let reach = 0;
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const [from, to] = [polygon[j] * dy - polygon[j + 1] * dx, polygon[i] * dy - polygon[i + 1] * dx];
    if (from > 0 === to > 0) continue;
    const [start, end] = [polygon[j] * dx + polygon[j + 1] * dy, polygon[i] * dx + polygon[i + 1] * dy];
    reach = Math.max(reach, start + ((end - start) * from) / (from - to));
  }
  return reach;
}

/** A shape at a place on the screen. */
export interface Figure {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  /** Scaled by `halfWidth` and `halfHeight`. Without it the figure is a box with `cornerRadius`. */
  shape: Silhouette | undefined;
  cornerRadius: number;
}

export function figureHolds(figure: Figure, x: number, y: number): boolean {
  const { shape, halfWidth, halfHeight } = figure;
  // A hole counts as part of the node.
  if (shape)
    return shape.polygons.some((part) => polygonHolds(part, (x - figure.x) / halfWidth, (y - figure.y) / halfHeight));
  return gapToFigure(figure, x, y) <= 0;
}

/** How far a point outside the figure is from its outline. */
export function gapToFigure(figure: Figure, x: number, y: number): number {
  const { shape, halfWidth, halfHeight, cornerRadius } = figure;
  if (shape) return Math.min(...outlinesOf(figure, 0).map((line) => distanceToPolyline(line, x, y)));
  const beyondX = Math.max(0, Math.abs(x - figure.x) - halfWidth + cornerRadius);
  const beyondY = Math.max(0, Math.abs(y - figure.y) - halfHeight + cornerRadius);
  return distance(beyondX, beyondY) - cornerRadius;
}

/** The outline as closed lines, `inset` pixels inside it. */
export function outlinesOf({ x, y, halfWidth, halfHeight, shape, cornerRadius }: Figure, inset: number): Polyline[] {
  const [across, down] = [halfWidth - inset, halfHeight - inset];
  const radius = Math.max(0, cornerRadius - inset);
  const steps = radius > 0 ? Math.ceil(Math.sqrt(2 * radius)) : 0;
  const corner = (wayX: number, wayY: number, quarter: number): number[] =>
    Array.from({ length: steps + 1 }, (_, step) => {
      const angle = (Math.PI / 2) * (quarter + step / (steps || 1));
      return [wayX * (across - radius) + radius * Math.sin(angle), wayY * (down - radius) - radius * Math.cos(angle)];
    }).flat();
  const parts = shape?.polygons.map((part) => part.map((value, i) => value * (i % 2 ? down : across))) ?? [
    [...corner(1, -1, 0), ...corner(1, 1, 1), ...corner(-1, 1, 2), ...corner(-1, -1, 3)],
  ];
  return parts.map((part) => closed(part).map((value, i) => value + (i % 2 ? y : x)));
}
