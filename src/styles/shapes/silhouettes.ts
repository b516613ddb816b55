// The outlines of the built-in shapes that are not boxes.
import type { NodeShape } from '../looks.js';

/** An outline within ±`SHAPE_REACH`, which the canvas, the SVG export and picking all share. */
export interface Silhouette {
  /** The first is the outer one; a later one inside it is a hole. */
  polygons: number[][];
  /** Lines across the face, such as those that suggest a solid. */
  facets?: number[][];
  /** Those of a fitted node, which are drawn with its text in its border's colour. */
  rules?: number[][];
  /** It came from a style's own path, so there may be any number like it. */
  isCustom?: boolean;
}

/** Pointed shapes reach past the unit circle, so that they look as large as one. */
export const SHAPE_REACH = 1.3;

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
export const closed = (polygon: number[]): number[] => [...polygon, ...corner(polygon, 0)];

/** A front face inside an outline, joined to the outline's corners that `steps` lead to. */
function solid(outline: number[], face: number[], steps: number[]): Silhouette {
  const spokes = Array.from({ length: face.length / 2 }, (_, index) =>
    steps.map((step) => [...corner(face, index), ...corner(outline, 2 * index + step)]),
  );
  return { polygons: [outline], facets: [closed(face), ...spokes.flat()] };
}

const triangle = (): number[] => [0, -1.2, 1.17, 0.82, -1.17, 0.82];

const flat = (...corners: number[]): Silhouette => ({ polygons: [corners] });
const mirrored = ({ polygons: [corners] }: Silhouette, axis: 0 | 1): Silhouette =>
  flat(...corners.map((value, index) => (index % 2 === axis ? -value : value)));
const parallelogram = (): Silhouette => flat(-0.8, -0.8, 1.2, -0.8, 0.8, 0.8, -1.2, 0.8);
const trapezoid = (): Silhouette => flat(-0.8, -0.8, 0.8, -0.8, 1.2, 0.8, -1.2, 0.8);
const house = (): Silhouette => flat(0, -1.1, 1, -0.35, 1, 0.9, -1, 0.9, -1, -0.35);

export const ELLIPSE: Silhouette = flat(...ring(96, [1]));

export const SILHOUETTES: Partial<Record<NodeShape, () => Silhouette>> = {
  ellipse: () => ELLIPSE,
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
  pentagon: () => flat(...ring(5, [1.12])),
  octagon: () => flat(...ring(8, [1.05], 1 / 16)),
  parallelogram,
  'parallelogram-left': () => mirrored(parallelogram(), 0),
  trapezoid,
  'inverted-trapezoid': () => mirrored(trapezoid(), 1),
  'inverted-triangle': () => mirrored(flat(...triangle()), 1),
  house,
  'inverted-house': () => mirrored(house(), 1),
  flag: () => flat(-1.1, -0.8, 1.1, -0.8, 1.1, 0.8, -1.1, 0.8, -0.75, 0),
  note: () => ({
    ...flat(-0.95, -0.9, 0.68, -0.9, 0.95, -0.3, 0.95, 0.9, -0.95, 0.9),
    facets: [[0.68, -0.9, 0.68, -0.3, 0.95, -0.3]],
  }),
  subroutine: () => ({
    ...flat(-1, -0.85, 1, -0.85, 1, 0.85, -1, 0.85),
    facets: [-0.72, 0.72].map((x) => [x, -0.85, x, 0.85]),
  }),
  'double-circle': () => ({ ...flat(...ring(64, [1])), facets: [closed(ring(48, [0.75]))] }),
};

/** Stretched around a line of text, these would have long, thin points. */
export const TEXT_SILHOUETTES: typeof SILHOUETTES = {
  hexagon: () => flat(-1, 0, -0.76, -1, 0.76, -1, 1, 0, 0.76, 1, -0.76, 1),
  octagon: () => flat(-1, -0.4, -0.75, -1, 0.75, -1, 1, -0.4, 1, 0.4, 0.75, 1, -0.75, 1, -1, 0.4),
  cylinder: () => ({
    ...flat(...halfEllipse(-0.74, 1, -0.26), ...halfEllipse(0.74, 1, 0.26)),
    facets: [halfEllipse(-0.74, 1, 0.26)],
  }),
};
