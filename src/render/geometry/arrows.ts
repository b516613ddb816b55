// The shapes of arrowheads.
import type { ArrowLook, ArrowType, EdgeLook } from '../../styles/looks.js';
import { distance } from './polyline.js';
import { ring, type Shape } from './shapes.js';

/** An arrow's shape points towards negative x. */
export interface Arrow {
  shape: Shape;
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
const PATH_SAMPLES = 240;

const arrow = (lineInset: number, ...polygons: number[][]): Arrow => ({ shape: { polygons }, radius: 0.5, centre: 0.5, lineInset }); // prettier-ignore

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
};

/** Lets the browser trace the path. A jump between samples starts another polygon. */
function tracePath(data: string): Arrow | undefined {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  path.setAttribute('d', data);
  const step = path.getTotalLength() / PATH_SAMPLES;
  if (!(step > 0)) return undefined;
  const points = Array.from({ length: PATH_SAMPLES + 1 }, (_, sample) => path.getPointAtLength(sample * step));
  const xs = points.map(({ x }) => x);
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  const centre = (left + right) / 2;
  const radius = Math.max(right - centre, ...points.map(({ y }) => Math.abs(y)));
  const polygons: number[][] = [];
  points.forEach(({ x, y }, sample) => {
    const previous = points[sample - 1] as DOMPoint | undefined;
    if (!previous || distance(x - previous.x, y - previous.y) > 1.5 * step) polygons.push([]);
    polygons[polygons.length - 1].push((x - centre) / radius, y / radius);
  });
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

/** `scale` is below 1 where nodes are too small for a full arrow. */
export const arrowLength = (lineWidth: number, scale: number): number =>
  (FULL_ARROW + 2 * lineWidth) * Math.max(LEAST_ARROW_SCALE, scale);
