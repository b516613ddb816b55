// Turns and packs the parts that a layout of levels has drawn, with their routes, and makes one solution of them.
import type { Point } from '../model/types.js';
import { orient, type FlowDirection } from './direction.js';
import { scatter, translate, type Box } from './geometry.js';
import { pack } from './packing.js';
import type { Problem, Solution } from './problem.js';
import { GAP } from './units.js';

/** An edge's curve, as in a `Route`, and the middle of its label. */
export interface Way {
  curve: number[];
  label?: Point;
}

export interface Drawing {
  positions: Float64Array;
  ways: (Way | undefined)[];
  bounds: Box;
}

/** A drawing, with the problem's numbers for its nodes and its ways. */
export interface DrawnPart extends Drawing {
  nodes: number[];
  edges: number[];
}

/** Has `move` change every list of x and y in a drawing. */
function moveAll(drawing: Drawing, move: (points: Float64Array | number[]) => unknown): void {
  const moved = (x: number, y: number, point = [x, y]): Point => (move(point), { x: point[0], y: point[1] });
  const { left, top, width, height } = drawing.bounds;
  const [a, b] = [moved(left, top), moved(left + width, top + height)];
  const size = { width: Math.abs(b.x - a.x), height: Math.abs(b.y - a.y) };
  drawing.bounds = { left: Math.min(a.x, b.x), top: Math.min(a.y, b.y), ...size };
  move(drawing.positions);
  for (const way of drawing.ways) {
    if (way) move(way.curve);
    if (way?.label) way.label = moved(way.label.x, way.label.y);
  }
}

export const shift = (drawing: Drawing, x: number, y: number): void =>
  moveAll(drawing, (points) => translate(points, x, y));

/** Turns parts that flow downwards into `direction`, and puts them side by side. */
export function arrange(parts: DrawnPart[], direction: FlowDirection): DrawnPart[] {
  const tiles = parts.map((part, index) => {
    moveAll(part, (points) => orient(points, direction));
    const { left, top, width, height } = part.bounds;
    return {
      nodes: [index],
      positions: Float64Array.of(left + width / 2, top + height / 2),
      radii: [(Math.max(width, height) + GAP) / 2],
      halfSizes: Float64Array.of(width / 2, height / 2),
    };
  });
  const centres = pack(tiles, parts.length);
  tiles.forEach(({ positions: [x, y] }, at) => shift(parts[at], centres[2 * at] - x, centres[2 * at + 1] - y));
  return parts;
}

/** Of two parts that place a node, the later counts. */
export function toSolution({ nodeCount, edgeCount }: Problem, parts: DrawnPart[], isOrthogonal: boolean): Solution {
  const offsets = new Uint32Array(edgeCount + 1);
  for (const { edges, ways } of parts) ways.forEach((way, at) => (offsets[edges[at] + 1] = way?.curve.length ?? 0));
  for (let edge = 0; edge < edgeCount; edge++) offsets[edge + 1] += offsets[edge];
  const positions = new Float64Array(2 * nodeCount);
  const [curves, labels] = [new Float64Array(offsets[edgeCount]), new Float64Array(2 * edgeCount).fill(NaN)];
  for (const part of parts) {
    scatter(positions, part.nodes, part.positions);
    part.ways.forEach((way, at) => {
      if (way) curves.set(way.curve, offsets[part.edges[at]]);
      if (way?.label) labels.set([way.label.x, way.label.y], 2 * part.edges[at]);
    });
  }
  return curves.length > 0 ? { positions, routes: { offsets, curves, labels, isOrthogonal } } : positions;
}
