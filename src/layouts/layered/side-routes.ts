// The edges that stay in one layer: loops, and those between two of its nodes.
import { roundCorners } from '../curves.js';
import type { Way } from '../drawing.js';
import type { Across } from './across.js';
import type { Band } from './bands.js';
import type { Grid } from './grid.js';
import { LOOP_REACH, loopRoom } from './sketch.js';

/** An arch clears its layer, or the arch under it, by this much: room for an arrowhead and a corner. */
const ARCH_STEP = 20;

/** How high each flat edge arches over its layer. One between neighbours goes straight across, and has 0. */
export function planArches(grid: Grid, { xs }: Across): { heights: Map<number, number>; byLayer: number[] } {
  const { edges } = grid.sketch;
  const arches = grid.flatEdges.map((edge) => {
    const [left, right] = grid.chainOf(edge).sort((a, b) => xs[a] - xs[b]);
    return { edge, rank: grid.ranks[left], from: grid.places[left], to: grid.places[right] };
  });
  const heights = new Map<number, number>();
  const byLayer: number[] = [];
  // By layer, the top of what is already over each gap between two vertices.
  const skylines: number[][] = [];
  for (const { edge, rank, from, to } of arches.sort((a, b) => a.to - a.from - b.to + b.from)) {
    const skyline = (skylines[rank] ??= Array.from(grid.layers[rank], () => -1));
    const under = skyline.slice(from, to).reduce((a, b) => Math.max(a, b));
    const half = (edges[edge].label?.height ?? 0) / 2;
    const isFree = grid.layers[rank].subarray(from + 1, to).every((vertex) => !half && !grid.isNode(vertex));
    const height = isFree && under < 0 ? 0 : Math.max(under, 0) + (under > 0 ? ARCH_STEP / 2 : ARCH_STEP) + half;
    skyline.fill(height && height + half, from, to);
    heights.set(edge, height);
    byLayer[rank] = Math.max(byLayer[rank] ?? 0, height && height + half);
  }
  return { heights, byLayer };
}

export function routeFlatEdge(grid: Grid, across: Across, bands: Band[], edge: number, height: number): Way {
  const { source, target, label } = grid.sketch.edges[edge];
  const { xs, lefts, rights } = across;
  const { y, half } = bands[grid.ranks[source]];
  const way = Math.sign(xs[target] - xs[source]);
  if (height === 0) {
    const [left, right] = way > 0 ? [source, target] : [target, source];
    const x = (xs[left] + rights[left] + xs[right] - lefts[right]) / 2;
    return { curve: roundCorners([xs[source], y, xs[target], y], 0), label: label && { x, y } };
  }
  // A higher arch stands further out, so that it does not cross those under it.
  const footOf = (node: number): number => (grid.sketch.nodes[node].isBox ? (12 * lefts[node]) / height : 0);
  const [from, to, top] = [xs[source] + way * footOf(source), xs[target] - way * footOf(target), y - half - height];
  const curve = roundCorners([from, y, from, top, to, top, to, y], ARCH_STEP / 2);
  return { curve, label: label && { x: (from + to) / 2, y: top } };
}

/** Gives each loop at a box its way. The renderer draws a dot's loops, as only it knows how large the dot is. */
export function routeLoops(grid: Grid, { xs }: Across, bands: Band[], ways: (Way | undefined)[]): void {
  const earlier = new Map<number, { count: number; room: number }>();
  grid.sketch.edges.forEach((loop, edge) => {
    const { source: node, target, label } = loop;
    const { isBox, width, height } = grid.sketch.nodes[node];
    if (node !== target || !isBox || Math.max(loop.sourceGroup, loop.targetGroup) >= 0) return;
    const { count, room } = earlier.get(node) ?? { count: 0, room: 0 };
    earlier.set(node, { count: count + 1, room: room + loopRoom(loop) });
    const [x, { y }] = [xs[node], bands[grid.ranks[node]]];
    const half = Math.min(8 + 6 * count, 0.45 * height);
    const right = x + width / 2 + room + LOOP_REACH - 4;
    const curve = roundCorners([x, y - half, right, y - half, right, y + half, x, y + half], half);
    ways[edge] = { curve, label: label && { x: right + 4 + label.width / 2, y } };
  });
}
