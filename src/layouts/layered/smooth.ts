// Smooth routes: a natural cubic spline through an edge's lane, kept from overshooting (Hyman, 1983). Where that would
// come too near a node, the edge goes straight through the node's band, and turns only in the channel.
import type { Across } from './across.js';
import type { Band } from './bands.js';
import type { Grid } from './grid.js';
import type { Fan, Lane } from './lanes.js';
import { fanOut, fitSlopes, keepInOrder, type Gate } from './slopes.js';

const CLEARANCE = 10;
/** How far into that clearance a curve may bulge. */
const LEEWAY = 3;
/** An edge that meets its node any flatter than this hides its arrowhead behind its neighbours'. */
const FLATTEST = 3;
/** At a port it is steep, so that it meets the outline where the port is. */
const FLATTEST_AT_PORT = 0.2;

/** A point of a route, and how far it goes across there for each unit down. */
type Knot = [x: number, y: number, slope: number];

/** For each vertex, the nearest x on one side of it that is taken by a node, a label or perhaps an outline. */
function findWalls(
  { layers, sides, count }: Grid,
  { xs, lefts, rights }: Across,
  way: number,
  heedsOutlines: boolean,
): Float64Array {
  const walls = new Float64Array(count);
  for (const layer of layers) {
    let wall = way * Infinity;
    for (const vertex of way < 0 ? layer : layer.slice().reverse()) {
      walls[vertex] = wall;
      if (lefts[vertex] || (heedsOutlines && sides[vertex]))
        wall = xs[vertex] - way * ((way < 0 ? rights : lefts)[vertex] + CLEARANCE);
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
    const reach = (y - start[1]) / 3;
    curve.push(start[0] + start[2] * reach, start[1] + reach, x - slope * reach, y - reach, x, y);
    wasStraight = isStraight;
  }
  return curve;
}

/** Whether the cubic between two gates stays in what is free, for `reach` below a gate or, if negative, above it. */
function clears(gate: Gate, reach: number, upper: Gate, lower: Gate): boolean {
  const fall = lower.y - upper.y;
  for (let third = 1; third <= 3; third++) {
    const t = (gate.y + (third * reach) / 3 - upper.y) / fall;
    const swing = fall * t * (1 - t) * (upper.slope * (1 - t) - lower.slope * t);
    const aside = upper.x + (lower.x - upper.x) * t * t * (3 - 2 * t) + swing - gate.x;
    if (aside > gate.right + LEEWAY || -aside > gate.left + LEEWAY) return false;
  }
  return true;
}

const knotOf = ({ x, y, slope }: Gate, reach = 0): Knot => [x + slope * reach, y + reach, slope];

/** The layers below which some curve would touch a node. All curves there wait with turning, or they would cross. */
function findTightChannels(curves: Gate[][]): Set<number> {
  const tight = new Set<number>();
  for (const gates of curves) {
    for (let at = 1; at < gates.length; at++) {
      const [upper, lower] = [gates[at - 1], gates[at]];
      if (!clears(upper, upper.down, upper, lower) || !clears(lower, -lower.up, upper, lower)) tight.add(upper.rank);
    }
  }
  return tight;
}

function knotsThrough(gates: Gate[], tight: Set<number>): Knot[] {
  const knots = [knotOf(gates[0])];
  for (let at = 1; at < gates.length; at++) {
    const [upper, lower] = [gates[at - 1], gates[at]];
    if (tight.has(upper.rank)) knots.push(knotOf(upper, upper.down), knotOf(lower, -lower.up));
    knots.push(knotOf(lower));
  }
  return knots;
}

/** The curve of each lane, from the top down. `endsOf` gives the y at which it starts and ends. */
export function smoothCurves(
  grid: Grid,
  across: Across,
  bands: Band[],
  { lanes, fans }: { lanes: Lane[]; fans: Fan[] },
  endsOf: (lane: Lane) => number[],
): number[][] {
  const [wallsWithin, wallsBetween] = [true, false].map((heeds) =>
    [-1, 1].map((way) => findWalls(grid, across, way, heeds)),
  );
  const gatesOf = (lane: Lane): Gate[] => {
    const [start, end] = endsOf(lane);
    const last = lane.chain.length - 1;
    // An edge between groups has to cross outlines anyway.
    const [leftWalls, rightWalls] =
      grid.groups[lane.chain[0]] === grid.groups[lane.chain[last]] ? wallsWithin : wallsBetween;
    // Where a lane goes straight down, it needs gates only at the two ends of that run.
    const isInRun = (step: number): boolean =>
      step > 1 && step < last - 1 && lane.xs[step - 1] === lane.xs[step] && lane.xs[step] === lane.xs[step + 1];
    const steps = [...lane.chain.keys()].filter((step) => !isInRun(step));
    const gates = steps.map((step) => {
      const [vertex, x] = [lane.chain[step], lane.xs[step]];
      const rank = grid.ranks[vertex];
      const band = bands[rank];
      const isTied = (step === 0 || step === last) && grid.portsOf(lane.edge)[step ? 1 : 0] !== undefined;
      const flattest = isInRun(step - 1) || isInRun(step + 1) ? 0 : isTied ? FLATTEST_AT_PORT : FLATTEST;
      const y = step === 0 ? start : step === last ? end : band.y;
      // Only an edge that passes by has to keep out of the outlines of groups.
      const up = step === 0 ? 0 : y - (step === last ? band.y - band.half : band.top);
      const down = step === last ? 0 : (step === 0 ? band.y + band.half : band.bottom) - y;
      const [left, right] = [Math.max(1e-9, x - leftWalls[vertex]), Math.max(1e-9, rightWalls[vertex] - x)];
      const slopeWithin = (below: number, above: number): number =>
        Math.min(flattest, below / Math.max(down, 0), above / Math.max(up, 0));
      return {
        rank,
        x,
        y,
        up,
        down,
        left,
        right,
        slope: 0,
        least: -slopeWithin(left, right),
        most: slopeWithin(right, left),
      };
    });
    fitSlopes(gates);
    return gates;
  };

  const gates = new Map(lanes.map((lane) => [lane, gatesOf(lane)]));
  for (const { node, isOutward, lanes: own } of fans) {
    const ends = own.map((lane) => gates.get(lane)!.at(isOutward ? 0 : -1)!);
    if (ends.length > 1) fanOut(grid.sketch.nodes[node], ends, isOutward ? 1 : -1);
  }
  const curves = [...gates.values()];
  keepInOrder(curves, bands.length);
  const tight = findTightChannels(curves);
  return curves.map((own) => curveThrough(knotsThrough(own, tight)));
}
