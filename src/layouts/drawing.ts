// Turns the parts that a layout of levels has drawn, with their routes, and packs them into one solution.
import type { Point } from '../model/types.js';
import { isSideways, orient, type FlowDirection } from './direction.js';
import { scatter, translate, type Box } from './geometry.js';
import { pack } from './packing.js';
import type { Problem, Solution } from './problem.js';
import { GAP } from './units.js';

/** An edge's curve, as in a `Route`, and the middle of its label. */
export interface Way {
  curve: number[];
  label?: Point;
}

/** A part of the graph, flowing downwards. */
export interface Drawing {
  positions: Float64Array;
  ways: (Way | undefined)[];
  bounds: Box;
}

/** A drawing, with the problem's numbers for its nodes and its ways. */
export interface DrawnPart extends Drawing {
  nodes: ArrayLike<number>;
  edges: number[];
}

export function assemble(
  { nodeCount, edgeCount }: Problem,
  parts: DrawnPart[],
  direction: FlowDirection,
  isOrthogonal: boolean,
): Solution {
  const tiles = parts.map(({ bounds: { left, top, width, height } }, index) => ({
    nodes: [index],
    positions: orient(Float64Array.of(left + width / 2, top + height / 2), direction),
    radii: [(Math.max(width, height) + GAP) / 2],
    halfSizes: (isSideways(direction) ? Float64Array.of(height, width) : Float64Array.of(width, height)).map(
      (side) => side / 2,
    ),
  }));
  const centres = pack(tiles, parts.length);

  const offsets = new Uint32Array(edgeCount + 1);
  for (const { edges, ways } of parts) ways.forEach((way, at) => (offsets[edges[at] + 1] = way?.curve.length ?? 0));
  for (let edge = 0; edge < edgeCount; edge++) offsets[edge + 1] += offsets[edge];
  const positions = new Float64Array(2 * nodeCount);
  const [curves, labels] = [new Float64Array(offsets[edgeCount]), new Float64Array(2 * edgeCount).fill(NaN)];
  parts.forEach((part, index) => {
    const [dx, dy] = [0, 1].map((axis) => centres[2 * index + axis] - tiles[index].positions[axis]);
    const write = (into: Float64Array, at: number, numbers: number[]): void => {
      into.set(numbers, at);
      translate(orient(into.subarray(at, at + numbers.length), direction), dx, dy);
    };
    scatter(positions, part.nodes, orient(part.positions, direction), dx, dy);
    part.ways.forEach((way, at) => {
      if (way) write(curves, offsets[part.edges[at]], way.curve);
      if (way?.label) write(labels, 2 * part.edges[at], [way.label.x, way.label.y]);
    });
  });
  return curves.length > 0 ? { positions, routes: { offsets, curves, labels, isOrthogonal } } : positions;
}
