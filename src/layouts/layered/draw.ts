// Takes one sketch through the steps of Sugiyama's method: layers, order, places and routes.
import { reverseCurve } from '../curves.js';
import type { Drawing, Way } from '../drawing.js';
import type { LevelOptions } from '../levels.js';
import { placeAcross } from './across.js';
import { placeBands } from './bands.js';
import { easeBends } from './easing.js';
import { Grid } from './grid.js';
import { findLanes, type Lane } from './lanes.js';
import { orderLayers } from './order.js';
import { Tracks } from './orthogonal.js';
import { assignRanks } from './ranks.js';
import { planArches, routeFlatEdge, routeLoops } from './side-routes.js';
import type { Sketch } from './sketch.js';
import { smoothCurves } from './smooth.js';

/** Work for each node and edge. The simplex method ends well within its share on all but the largest graphs. */
const SIMPLEX_WORK = { each: 4000, most: 1e8 };
/** Work on further starts for the order. They halve a small graph's crossings in a blink, and barely help a large one. */
const restartWork = (size: number): number => Math.min(8000 * size, 1.2e9 / size);

/** Yields how far it is. `share` is the sketch's share of the whole graph, and so of the work. */
export function* draw(sketch: Sketch, options: LevelOptions, share: number): Generator<number, Drawing> {
  const { nodes, edges } = sketch;
  const size = nodes.length + edges.length;
  const allowance = Math.min(SIMPLEX_WORK.each * size, SIMPLEX_WORK.most * share);
  const stride = edges.some(({ label, source, target }) => label && source !== target) ? 2 : 1;
  const ranks = assignRanks(sketch, allowance).map((rank) => stride * rank);
  const grid = new Grid(sketch, ranks);
  for (const fraction of orderLayers(grid, restartWork(size / share) * share)) yield 0.1 + 0.6 * fraction;
  const across = placeAcross(grid, allowance);
  yield 0.9;

  const isOrthogonal = options.routing === 'orthogonal';
  const needs = { stride, levelSpacing: options.levelSpacing, arches: [], channels: [] };
  if (!isOrthogonal) easeBends(grid, across, placeBands(grid, across, [], needs));
  const { lanes, fans } = isOrthogonal ? findLanes(grid, across, 0.35, 0) : findLanes(grid, across, 0.25, 0.3);
  const tracks = isOrthogonal ? new Tracks(grid, across, lanes) : undefined;
  const arches = planArches(grid, across);
  const bands = placeBands(grid, across, lanes, { ...needs, arches: arches.byLayer, channels: tracks?.depths ?? [] });
  const positions = new Float64Array(nodes.flatMap((_, node) => [across.xs[node], bands[ranks[node]].y]));
  const left = across.xs.reduce((least, x, vertex) => Math.min(least, x - across.lefts[vertex]), Infinity);
  const right = across.xs.reduce((most, x, vertex) => Math.max(most, x + across.rights[vertex]), -Infinity);
  const bounds = {
    left,
    top: bands[0].top,
    width: right - left,
    height: bands[bands.length - 1].bottom - bands[0].top,
  };
  const ways = edges.map((): Way | undefined => undefined);
  if (options.routing === 'none') return { positions, ways, bounds };

  // An edge at a group stops short of the member that stands in for it.
  const endsOf = ({ edge, chain }: Lane): number[] =>
    [chain[0], chain[chain.length - 1]].map((node, isLower) => {
      const group = node === edges[edge].source ? edges[edge].sourceGroup : edges[edge].targetGroup;
      return bands[ranks[node]].y + (group < 0 ? 0 : (isLower ? -1 : 1) * (nodes[node].height / 2 + 2));
    });
  const curves = tracks
    ? lanes.map((lane) => tracks.curveOf(lane, bands, endsOf(lane)))
    : smoothCurves(grid, across, bands, { lanes, fans }, endsOf);
  lanes.forEach(({ edge, chain, xs }, at) => {
    const step = chain.indexOf(grid.labelOf(edge));
    ways[edge] = {
      curve: chain[0] === edges[edge].source ? curves[at] : reverseCurve(curves[at]),
      label: step < 0 ? undefined : { x: xs[step], y: bands[grid.ranks[chain[step]]].y },
    };
  });
  for (const [edge, height] of arches.heights) ways[edge] = routeFlatEdge(grid, across, bands, edge, height);
  routeLoops(grid, across, bands, ways);
  return { positions, ways, bounds };
}
