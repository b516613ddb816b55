// Curves as polylines.
import { FULL_WAVE } from '../../layouts/bundling/waves.js';
import type { EdgeLook } from '../../styles/looks.js';
import { distance, type Polyline } from './polyline.js';

/** How far a segment may stray from the true curve, in pixels. */
export const TOLERANCE = 0.3;
const MOST_SEGMENTS = 200;

/** Whether the look leaves the path to a layout, which may have found a route. */
export const takesRoute = ({ path }: EdgeLook): boolean => path === 'line' || path === 'loop';

/** Whether the path is the straight line between the nodes' centres, routes, parallel edges and loops aside. */
export function isStraight(look: EdgeLook): boolean {
  return takesRoute(look) && (look.sourceAnchor ?? look.targetAnchor) === undefined;
}

/** How many segments a curve needs that strays this many pixels from its chord. */
export const segmentsFor = (bulge: number): number =>
  Math.min(MOST_SEGMENTS, Math.max(2, Math.ceil(Math.sqrt(bulge / TOLERANCE))));

export function quadratic(ax: number, ay: number, cx: number, cy: number, bx: number, by: number): Polyline {
  const segments = segmentsFor(distance(ax - 2 * cx + bx, ay - 2 * cy + by) / 4);
  const line: Polyline = [];
  for (let i = 0; i <= segments; i++) {
    const t = i / segments;
    const u = 1 - t;
    line.push(u * u * ax + 2 * u * t * cx + t * t * bx, u * u * ay + 2 * u * t * cy + t * t * by);
  }
  return line;
}

export function cubic([ax, ay, cx, cy, dx, dy, bx, by]: readonly number[]): Polyline {
  const bend = Math.max(distance(ax - 2 * cx + dx, ay - 2 * cy + dy), distance(cx - 2 * dx + bx, cy - 2 * dy + by));
  const segments = segmentsFor(0.75 * bend);
  const line: Polyline = [];
  for (let i = 0; i <= segments; i++) {
    const t = i / segments;
    const u = 1 - t;
    const [a, c, d, b] = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
    line.push(a * ax + c * cx + d * dx + b * bx, a * ay + c * cy + d * dy + b * by);
  }
  return line;
}

/** A bundled edge's waves bend it about as sharply as a parabola that bulges by this share of its length. */
export const BUNDLE_BEND = 1;

/** The line from a to b plus sine waves, with the amplitudes that the bundling gave. */
export function waved(ax: number, ay: number, bx: number, by: number, amplitudes: ArrayLike<number>): Polyline {
  const [dx, dy] = [bx - ax, by - ay];
  const segments = segmentsFor(BUNDLE_BEND * distance(dx, dy));
  const line: Polyline = [];
  for (let i = 0; i <= segments; i++) {
    let [along, left] = [i / segments, 0];
    for (let wave = 0; 2 * wave < amplitudes.length; wave++) {
      const sine = Math.sin((Math.PI * (wave + 1) * i) / segments) / FULL_WAVE;
      along += sine * amplitudes[2 * wave];
      left += sine * amplitudes[2 * wave + 1];
    }
    line.push(ax + along * dx + left * dy, ay + along * dy - left * dx);
  }
  return line;
}

/** A circular arc whose middle lies `bulge` to the left of the way from a to b. */
export function arc(ax: number, ay: number, bx: number, by: number, bulge: number): Polyline {
  const chord = distance(bx - ax, by - ay);
  if (Math.abs(bulge) < 0.01) return [ax, ay, bx, by];
  const sweep = 4 * Math.atan((2 * bulge) / chord);
  const centreOffset = 0.5 / Math.tan(sweep / 2);
  const centreX = (ax + bx) / 2 - (by - ay) * centreOffset;
  const centreY = (ay + by) / 2 + (bx - ax) * centreOffset;
  const segments = segmentsFor(1.5 * Math.abs(bulge));
  const line: Polyline = [];
  for (let i = 0; i <= segments; i++) {
    const [cos, sin] = [Math.cos((sweep * i) / segments), Math.sin((sweep * i) / segments)];
    line.push(
      centreX + (ax - centreX) * cos - (ay - centreY) * sin,
      centreY + (ax - centreX) * sin + (ay - centreY) * cos,
    );
  }
  return line;
}
