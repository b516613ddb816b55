// Measuring, cutting and walking along lines of straight segments.
import type { Box } from '../viewport.js';

/** x, y, x, y, … */
export type Polyline = number[];

export function distance(dx: number, dy: number): number {
  // Math.hypot is several times slower.
  return Math.sqrt(dx * dx + dy * dy);
}

export function distanceToSegment(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return distance(x - ax - share * dx, y - ay - share * dy);
}

export function distanceToPolyline(line: readonly number[], x: number, y: number): number {
  let least = Infinity;
  for (let i = 2; i < line.length; i += 2) {
    least = Math.min(least, distanceToSegment(x, y, line[i - 2], line[i - 1], line[i], line[i + 1]));
  }
  return least;
}

export function polygonHolds(polygon: readonly number[], x: number, y: number): boolean {
  let inside = false;
  for (let i = 0, j = polygon.length - 2; i < polygon.length; j = i, i += 2) {
    const crosses = polygon[i + 1] > y !== polygon[j + 1] > y;
    const share = (y - polygon[i + 1]) / (polygon[j + 1] - polygon[i + 1]);
    if (crosses && x < polygon[i] + share * (polygon[j] - polygon[i])) inside = !inside;
  }
  return inside;
}

export function lengthOf(line: readonly number[]): number {
  let length = 0;
  for (let i = 2; i < line.length; i += 2) length += distance(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  return length;
}

/** The point that far along the line, and the line's direction there. */
export function pointAlong(line: readonly number[], length: number): { x: number; y: number; angle: number } {
  let remaining = length;
  for (let i = 2; ; i += 2) {
    const dx = line[i] - line[i - 2];
    const dy = line[i + 1] - line[i - 1];
    const step = distance(dx, dy);
    if (remaining <= step || i + 2 >= line.length) {
      const share = Math.min(1, remaining / step || 0);
      return { x: line[i - 2] + share * dx, y: line[i - 1] + share * dy, angle: Math.atan2(dy, dx) };
    }
    remaining -= step;
  }
}

export function reverse(line: Polyline): Polyline {
  for (let i = 0, j = line.length - 2; i < j; i += 2, j -= 2) {
    const x = line[i];
    const y = line[i + 1];
    line[i] = line[j];
    line[i + 1] = line[j + 1];
    line[j] = x;
    line[j + 1] = y;
  }
  return line;
}

/** Takes `length` off the end of the line, in place. At least one segment remains. */
export function shorten(line: Polyline, length: number): void {
  for (let remaining = length; remaining > 0; line.length -= 2) {
    const last = line.length - 2;
    const dx = line[last] - line[last - 2];
    const dy = line[last + 1] - line[last - 1];
    const step = distance(dx, dy);
    if (remaining < step || last === 2) {
      const share = Math.min(1, remaining / step);
      line[last] -= share * dx;
      line[last + 1] -= share * dy;
      return;
    }
    remaining -= step;
  }
}

/** Takes off the end of the line, in place, for as long as it is `inside`. Returns false if nothing remains. */
export function trimInside(line: Polyline, inside: (x: number, y: number) => boolean): boolean {
  let last = line.length - 2;
  if (!inside(line[last], line[last + 1])) return true;
  while (last > 0 && inside(line[last - 2], line[last - 1])) last -= 2;
  if (last === 0) return false;
  line.length = last + 2;
  let outX = line[last - 2];
  let outY = line[last - 1];
  for (let gap = Math.abs(outX - line[last]) + Math.abs(outY - line[last + 1]); gap > 0.1; gap /= 2) {
    const x = (outX + line[last]) / 2;
    const y = (outY + line[last + 1]) / 2;
    if (inside(x, y)) {
      line[last] = x;
      line[last + 1] = y;
    } else {
      outX = x;
      outY = y;
    }
  }
  return true;
}

/** The shares of a segment between which it lies in the box (Liang and Barsky), or undefined if it never does. */
export function clipSegment(box: Box, ax: number, ay: number, bx: number, by: number): [number, number] | undefined {
  const left = (box.left - ax) / (bx - ax);
  const right = (box.right - ax) / (bx - ax);
  const top = (box.top - ay) / (by - ay);
  const bottom = (box.bottom - ay) / (by - ay);
  const from = Math.max(0, Math.min(left, right), Math.min(top, bottom));
  const to = Math.min(1, Math.max(left, right), Math.max(top, bottom));
  return from < to ? [from, to] : undefined;
}

/** Visits every multiple of `spacing` along the line, moved on by `shift`, that falls in the box, with the unit direction there. */
export function walk(
  line: readonly number[],
  spacing: number,
  box: Box,
  visit: (x: number, y: number, dx: number, dy: number, step: number) => void,
  shift = 0,
): void {
  let travelled = -shift;
  for (let i = 2; i < line.length; i += 2) {
    const [ax, ay, bx, by] = [line[i - 2], line[i - 1], line[i], line[i + 1]];
    const length = distance(bx - ax, by - ay);
    const [from, to] = clipSegment(box, ax, ay, bx, by) ?? [0, 0];
    const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
    for (
      let step = Math.ceil((travelled + from * length) / spacing);
      step * spacing < travelled + to * length;
      step++
    ) {
      const along = step * spacing - travelled;
      visit(ax + along * dx, ay + along * dy, dx, dy, step);
    }
    travelled += length;
  }
}
