// The shapes of arrowheads.
import type { ArrowLook, ArrowType, EdgeLook } from '../../styles/looks.js';
import { ring, type Silhouette } from '../../styles/shapes/silhouettes.js';
import { polygonsOfPath } from '../../styles/shapes/svg-path.js';

/** An arrow's shape points towards negative x. */
export interface Arrow {
  shape: Silhouette;
  /** Half its length, and how far behind the tip its centre lies, in arrow lengths. */
  radius: number;
  centre: number;
  /** How far behind the tip the line stops, in arrow lengths. */
  lineInset: number;
}

/** Half the plain triangle's width, in arrow lengths. */
export const ARROW_SPREAD = 0.42;
/** A custom path is drawn in pixels on a line of this arrow length, and grows with it. */
const PATH_UNIT = 9;

const arrow = (lineInset: number, ...polygons: number[][]): Arrow => ({ shape: { polygons }, radius: 0.5, centre: 0.5, lineInset }); // prettier-ignore

// prettier-ignore
const CROSS = [0, -0.26, 0.74, -1, 1, -0.74, 0.26, 0, 1, 0.74, 0.74, 1, 0, 0.26, -0.74, 1, -1, 0.74, -0.26, 0, -1, -0.74, -0.74, -1];

const BUILDERS: Record<Exclude<ArrowType, 'none'>, () => Arrow> = {
  normal: () => arrow(1, [-1, 0, 1, -2 * ARROW_SPREAD, 1, 2 * ARROW_SPREAD]),
  inverted: () => arrow(0.6, [-1, -0.85, 1, 0, -1, 0.85]),
  vee: () => arrow(0.4, [-1, 0, 1, -1, 0, 0, 1, 1]),
  diamond: () => ({ ...arrow(1.1, [-1, 0, 0, -0.62, 1, 0, 0, 0.62]), radius: 0.68, centre: 0.68 }),
  box: () => ({ ...arrow(0.8, [-1, -1, 1, -1, 1, 1, -1, 1]), radius: 0.4, centre: 0.4 }),
  dot: () => ({ ...arrow(0.68, ring(28, [1])), radius: 0.35, centre: 0.35 }),
  sphere: () => ({ ...arrow(0.98), shape: { polygons: [ring(32, [1])], facets: [ring(24, [0.6]).slice(32, 48)] } }),
  tee: () => arrow(0.25, [-1, -1.2, -0.5, -1.2, -0.5, 1.2, -1, 1.2]),
  crow: () =>
    arrow(0.9, [1, -0.14, 1, 0.14, -1, 1.2, -1, 0.86, 0.3, 0.14, -1, 0.14, -1, -0.14, 0.3, -0.14, -1, -0.86, -1, -1.2]),
  'half-open': () => arrow(0.3, [-1, -0.1, 1, 1.1, 0.5, -0.1]),
  hollow: () => ({
    ...arrow(1.2, [-1, 0, 1, -0.9, 1, 0.9], [-0.5, 0, 0.8, -0.59, 0.8, 0.59]),
    radius: 0.62,
    centre: 0.62,
  }),
  'hollow-diamond': () => ({
    ...arrow(1.36, [-1, 0, 0, -0.62, 1, 0, 0, 0.62], [-0.69, 0, 0, -0.43, 0.69, 0, 0, 0.43]),
    radius: 0.75,
    centre: 0.75,
  }),
  'hollow-dot': () => ({ ...arrow(0.8, ring(28, [1]), ring(28, [0.68])), radius: 0.42, centre: 0.42 }),
  'hollow-box': () => ({ ...arrow(0.8, ring(4, [1.41], 1 / 8), ring(4, [0.98], 1 / 8)), radius: 0.42, centre: 0.42 }),
  cross: () => ({ ...arrow(0.5, CROSS), radius: 0.42, centre: 0.55 }),
};

function tracePath(data: string): Arrow | undefined {
  const parts = polygonsOfPath(data);
  const [xs, ys] = [0, 1].map((axis) => parts.flat().filter((_, index) => index % 2 === axis));
  const centre = (Math.min(...xs) + Math.max(...xs)) / 2;
  const radius = Math.max(Math.max(...xs) - centre, ...ys.map(Math.abs));
  if (!(radius > 0)) return undefined;
  const polygons = parts.map((part) => part.map((value, index) => (index % 2 ? value : value - centre) / radius));
  return {
    shape: { polygons, isCustom: true },
    radius: radius / PATH_UNIT,
    centre: centre / PATH_UNIT,
    lineInset: Math.max(0, centre) / PATH_UNIT,
  };
}

const builtIn = new Map<ArrowType, Arrow>();
const traced = new WeakMap<ArrowLook, Arrow | undefined>();

export function arrowFor(look: ArrowLook, isHeadOfDirectedEdge: boolean): Arrow | undefined {
  if (look.path) {
    if (!traced.has(look)) traced.set(look, tracePath(look.path));
    return traced.get(look);
  }
  const type = look.type !== 'auto' ? look.type : isHeadOfDirectedEdge ? 'normal' : 'none';
  if (type === 'none') return undefined;
  if (!builtIn.has(type)) builtIn.set(type, BUILDERS[type]());
  return builtIn.get(type);
}

/** Whether the look is the plain triangle, or nothing. An arrow with a path of its own has the type `normal`. */
export const isBare = ({ type, path, color, size }: ArrowLook): boolean =>
  (type === 'auto' || type === 'normal') && !path && color === undefined && size === 1;

export const hasTail = ({ arrowTail: { type } }: EdgeLook): boolean => type !== 'none' && type !== 'auto';

/** An arrow's length on a line of no width, in pixels, and the least share of it that a crowd leaves. */
export const FULL_ARROW = 7;
export const LEAST_ARROW_SCALE = 0.35;
/** The first of those in a drawing, where it follows the zoom. */
export const DRAWN_ARROW = 8;
