// Smooth routes. An edge goes straight through each band, as steeply as it must to miss what is in it, and changes
// course in the channels, by monotone cubic interpolation (Fritsch and Butland, 1984).
import type { Across } from './across.js';
import type { Band } from './bands.js';
import type { Grid } from './grid.js';
import type { Lane } from './lanes.js';

const CLEARANCE = 6;
/** An edge that meets its node any flatter than this hides its arrowhead behind its neighbours'. */
const FLATTEST = 2;
/** An edge goes on straight this far past its node's band, for its arrowhead to lie on. */
const STUB = 6;
/** Between edges that link the same two dots. */
const PARALLEL_GAP = 12;

/** A point of a route, and how far it goes across there for each unit down. */
type Knot = [x: number, y: number, slope: number];

/** For each vertex, the nearest x on one side of it that is taken by a node, a label or an outline. */
function findWalls({ layers, sides, count }: Grid, { xs, lefts, rights }: Across, way: number): Float64Array {
  const walls = new Float64Array(count);
  for (const layer of layers) {
    let wall = way * Infinity;
    for (const vertex of way < 0 ? layer : layer.slice().reverse()) {
      walls[vertex] = wall;
      if (lefts[vertex] || sides[vertex]) wall = xs[vertex] - way * ((way < 0 ? rights : lefts)[vertex] + CLEARANCE);
    }
  }
  return walls;
}

function curveThrough(knots: Knot[]): number[] {
  const curve = [knots[0][0], knots[0][1]];
  let wasStraight = false;
  for (let at = 1, start = knots[0]; at < knots.length; at++) {
    const [former, [x, y, slope]] = [knots[at - 1], knots[at]];
    if (y - former[1] < 1e-6) continue;
    const isStraight = Math.abs(former[2] - slope) < 1e-6 && Math.abs(former[0] + slope * (y - former[1]) - x) < 1e-3;
    if (isStraight && wasStraight) curve.length -= 6;
    else start = former;
    // Controls further in than a third make a rounder turn.
    const reach = (y - start[1]) * (isStraight ? 1 / 3 : 0.42);
    curve.push(start[0] + start[2] * reach, start[1] + reach, x - slope * reach, y - reach, x, y);
    wasStraight = isStraight;
  }
  return curve;
}

/** How far to the side each lane must bow, to be told from others between the same two neighbouring nodes. */
function findBows({ sketch: { nodes } }: Grid, lanes: Lane[]): Map<Lane, number> {
  const bundles = new Map<number, Lane[]>();
  for (const lane of lanes) {
    const [upper, lower] = lane.chain;
    if (lane.chain.length > 2 || nodes[upper].isBox || nodes[lower].isBox) continue;
    const key = upper * nodes.length + lower;
    (bundles.get(key) ?? bundles.set(key, []).get(key)!).push(lane);
  }
  const bows = new Map<Lane, number>();
  for (const bundle of bundles.values()) {
    const gap = Math.min(PARALLEL_GAP, (4 * PARALLEL_GAP) / bundle.length);
    bundle.forEach((lane, at) => bows.set(lane, gap * (at - (bundle.length - 1) / 2)));
  }
  return bows;
}

/** The curve of each lane, from the top down. `endsOf` gives the y at which it starts and ends. */
export function smoothCurves(
  grid: Grid,
  across: Across,
  bands: Band[],
  lanes: Lane[],
  endsOf: (lane: Lane) => number[],
): number[][] {
  const [leftWalls, rightWalls] = [findWalls(grid, across, -1), findWalls(grid, across, 1)];
  const bows = findBows(grid, lanes);
  return lanes.map((lane) => {
    const { chain, xs } = lane;
    const first = grid.ranks[chain[0]];
    const last = chain.length - 1;
    const [start, end] = endsOf(lane);
    const bow = bows.get(lane) ?? 0;
    const yAt = (step: number): number => (step === 0 ? start : step === last ? end : bands[first + step].y);
    const secant = (step: number): number => (xs[step + 1] - xs[step]) / (yAt(step + 1) - yAt(step));
    const knots: Knot[] = [];
    chain.forEach((vertex, step) => {
      const [x, y, band] = [xs[step], yAt(step), bands[first + step]];
      const isEnd = step === 0 || step === last;
      const stub = isEnd
        ? Math.min(STUB, (bands[first + (step || 1)].top - bands[first + (step || 1) - 1].bottom) / 4)
        : 0;
      const up = step === 0 ? 0 : y - (isEnd ? band.y - band.half - stub : band.top);
      const down = step === last ? 0 : (isEnd ? band.y + band.half + stub : band.bottom) - y;
      const [before, after] = [secant(Math.max(step - 1, 0)), secant(Math.min(step, last - 1))];
      let slope = before * after > 0 ? (2 * before * after) / (before + after) : 0;
      // The first of these turns an edge into a curve that ends pointing at its node.
      if (isEnd && last > 1) slope *= 1.25;
      slope += ((step ? -4 : 4) * bow) / (end - start);
      const [left, right] = [Math.max(0, x - leftWalls[vertex]), Math.max(0, rightWalls[vertex] - x)];
      const most = Math.min(
        FLATTEST,
        (slope > 0 ? right : left) / (down || 1e-9),
        (slope > 0 ? left : right) / (up || 1e-9),
      );
      slope = Math.sign(slope) * Math.min(Math.abs(slope), most);
      knots.push([x - slope * up, y - up, slope], [x + slope * down, y + down, slope]);
    });
    return curveThrough(knots);
  });
}
