// The outlines of nodes.
import type { NodeLook, NodeShape } from '../../styles/looks.js';
import { distance, polygonHolds } from './polyline.js';

/** An outline within ±`SHAPE_REACH`, which the canvas, the SVG export and picking all share. */
export interface Shape {
  /** The first is the outer one; a later one inside it is a hole. */
  polygons: number[][];
  /** Lines across the face that suggest a solid. */
  facets?: number[][];
  /** It came from a user's path, so there may be any number like it. */
  isCustom?: boolean;
}

/** Pointed shapes reach past the unit circle, so that they look as large as one. */
export const SHAPE_REACH = 1.3;
export const FACET_WIDTH = 0.08;
export const FACET_COLOR = 0xffffffa0;
/** The room between a rounded rectangle's text and its outline, and its largest corner radius, in pixels. */
export const BOX_PADDING = { x: 10, y: 5 };
export const LARGEST_CORNER = 7;
/** A collapsed group is this much larger than a node of its size. */
export const FOLDED_GROWTH = 1.6;

/** Corners spaced evenly from the top, their distance cycling through `radii`. */
export function ring(corners: number, radii: readonly number[], turn = 0): number[] {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    const radius = radii[corner % radii.length];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  }).flat();
}

/** Half an ellipse: from left to right over the top if `radiusY` is negative, and from right to left below if not. */
function halfEllipse(y: number, radiusX: number, radiusY: number): number[] {
  return Array.from({ length: 13 }, (_, step) => {
    const angle = (Math.PI * step) / 12;
    return [Math.sign(radiusY) * radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
  }).flat();
}

const corner = (polygon: number[], index: number): number[] => {
  const start = (2 * index) % polygon.length;
  return polygon.slice(start, start + 2);
};
const closed = (polygon: number[]): number[] => [...polygon, ...corner(polygon, 0)];

/** A front face inside an outline, joined to the outline's corners that `steps` lead to. */
function solid(outline: number[], face: number[], steps: number[]): Shape {
  const spokes = Array.from({ length: face.length / 2 }, (_, index) =>
    steps.map((step) => [...corner(face, index), ...corner(outline, 2 * index + step)]),
  );
  return { polygons: [outline], facets: [closed(face), ...spokes.flat()] };
}

const triangle = (): number[] => [0, -1.2, 1.17, 0.82, -1.17, 0.82];

const BUILDERS: Partial<Record<NodeShape, () => Shape>> = {
  triangle: () => ({ polygons: [triangle()] }),
  diamond: () => ({ polygons: [ring(4, [1.2])] }),
  hexagon: () => ({ polygons: [ring(6, [1.08], 1 / 12)] }),
  star: () => ({ polygons: [ring(10, [1.28, 0.58])] }),
  cylinder: () => ({
    polygons: [[...halfEllipse(-0.72, 0.85, -0.33), ...halfEllipse(0.72, 0.85, 0.33)]],
    facets: [halfEllipse(-0.72, 0.85, 0.33)],
  }),
  cone: () => ({ polygons: [[0, -1.2, ...halfEllipse(0.68, 0.92, 0.38)]], facets: [halfEllipse(0.68, 0.92, -0.3)] }),
  torus: () => ({ polygons: [ring(48, [1.05]), ring(32, [0.47])] }),
  tetrahedron: () => ({
    polygons: [[0, -1.2, 1.2, 0.45, 0.25, 1.1, -1.15, 0.62]],
    facets: [[0, -1.2, 0.25, 1.1]],
  }),
  octahedron: () => ({
    polygons: [[0, -1.28, 0.95, 0, 0, 1.28, -0.95, 0]],
    facets: [
      [-0.95, 0, 0.25, 0.25, 0.95, 0],
      [0, -1.28, 0.25, 0.25, 0, 1.28],
    ],
  }),
  icosahedron: () => solid(ring(6, [1.12]), ring(3, [0.66]), [0, 1, 5]),
  dodecahedron: () => solid(ring(10, [1.06]), ring(5, [0.64]), [0]),
};

const built = new Map<NodeShape, Shape | undefined>();

/** Undefined for the circle, the square and the rounded rectangle, which are all boxes with some corner radius. */
export function polygonShape(name: NodeShape): Shape | undefined {
  if (!built.has(name)) built.set(name, BUILDERS[name]?.());
  return built.get(name);
}

export const isRound = ({ shape, aspect }: NodeLook): boolean => shape === 'circle' && aspect === 1;

/** A node's outline in radii. A rounded rectangle has no set `corner`, and grows to hold its text. */
export interface Proportions {
  width: number;
  height: number;
  corner: number | undefined;
  shape: Shape | undefined;
}

const ELLIPSE: Shape = { polygons: [ring(64, [1])] };

export function proportionsOf({ shape, aspect }: NodeLook): Proportions {
  if (shape === 'square') return { width: 0.92 * aspect, height: 0.92, corner: 0, shape: undefined };
  if (shape === 'rounded-rectangle') {
    return { width: aspect === 1 ? 1.3 : 0.85 * aspect, height: 0.85, corner: undefined, shape: undefined };
  }
  if (shape === 'circle' && aspect === 1) return { width: 1, height: 1, corner: 1, shape: undefined };
  return { width: aspect, height: 1, corner: 0, shape: polygonShape(shape) ?? ELLIPSE };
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
  shape: Shape | undefined;
  cornerRadius: number;
}

export function figureHolds(figure: Figure, x: number, y: number): boolean {
  const { shape, halfWidth, halfHeight, cornerRadius } = figure;
  if (shape) return polygonHolds(shape.polygons[0], (x - figure.x) / halfWidth, (y - figure.y) / halfHeight);
  const beyondX = Math.max(0, Math.abs(x - figure.x) - halfWidth + cornerRadius);
  const beyondY = Math.max(0, Math.abs(y - figure.y) - halfHeight + cornerRadius);
  return distance(beyondX, beyondY) <= cornerRadius;
}
