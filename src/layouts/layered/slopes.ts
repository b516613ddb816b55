// Chooses the slopes at which smooth routes pass through the layers.
import { SPACING } from '../units.js';
import { PORT_GAP, spread } from './lanes.js';
import type { SketchNode } from './sketch.js';

/** An arrowhead is widest this far from its node. */
const ARROW_REACH = 8;
/** Each curve is held in order with this many beside it, this many times over. */
const NEIGHBOURS = 5;
const ROUNDS = 4;

/** Where a lane passes a band: how far the band reaches up and down, what is free, and the slopes that stay in that. */
export interface Gate {
  rank: number;
  x: number;
  y: number;
  up: number;
  down: number;
  left: number;
  right: number;
  slope: number;
  least: number;
  most: number;
}

const withinBounds = ({ least, most }: Gate, slope: number): number => Math.max(least, Math.min(most, slope));

/** Solves for the slopes of the natural spline, by elimination down its three diagonals and back. */
export function fitSlopes(gates: Gate[]): void {
  const last = gates.length - 1;
  const secantAfter = (at: number): number => (gates[at + 1].x - gates[at].x) / (gates[at + 1].y - gates[at].y);
  const ratios: number[] = [];
  const slopes: number[] = [];
  for (let at = 0; at <= last; at++) {
    const before = at > 0 ? 1 / (gates[at].y - gates[at - 1].y) : 0;
    const after = at < last ? 1 / (gates[at + 1].y - gates[at].y) : 0;
    const pivot = 2 * (before + after) - (before && before * ratios[at - 1]);
    const pull =
      (before && before * (3 * secantAfter(at - 1) - slopes[at - 1])) + (after && 3 * after * secantAfter(at));
    ratios.push(after / pivot);
    slopes.push(pull / pivot);
  }
  for (let at = last; at >= 0; at--) {
    if (at < last) slopes[at] -= ratios[at] * slopes[at + 1];
    const before = secantAfter(Math.max(at - 1, 0));
    const after = secantAfter(Math.min(at, last - 1));
    const most = before * after > 0 && before * slopes[at] > 0 ? 3 * Math.min(Math.abs(before), Math.abs(after)) : 0;
    gates[at].slope = withinBounds(gates[at], Math.sign(slopes[at]) * Math.min(Math.abs(slopes[at]), most));
  }
}

/** Turns the edges at a node apart, wherever their ports alone leave their arrowheads on top of each other. */
export function fanOut({ isBox, width, height }: SketchNode, gates: Gate[], way: number): void {
  const angles = gates.map(({ slope }) => Math.atan(way * slope));
  const gaps = gates.slice(1).map(({ x }, at) => {
    const angle = Math.abs(angles[at] + angles[at + 1]) / 2;
    const reach = isBox ? Math.min(height / 2 / Math.cos(angle), width / 2 / Math.sin(angle)) + ARROW_REACH : SPACING;
    return Math.max(0, PORT_GAP - (x - gates[at].x) * Math.cos(angle)) / reach;
  });
  const [first, last] = [gates[0], gates[gates.length - 1]];
  const [low, high] = way > 0 ? [first.least, last.most] : [-first.most, -last.least];
  spread(angles, gaps, Math.atan(low), Math.atan(high)).forEach((angle, at) => {
    gates[at].slope = withinBounds(gates[at], way * Math.tan(angle));
  });
}

/** A piece of a curve, seen from one of its ends. */
interface Stretch {
  near: Gate;
  far: Gate;
  /** How far down its first control point is at most, which is when it goes straight through the band first. */
  reach: number;
}

/** Two cubics between the same layers cannot cross if their control points are in the same order as their ends. */
function partControls(a: Stretch, b: Stretch): void {
  if (a.far.x > b.far.x || a.near.slope === b.near.slope) return;
  const reach = Math.abs(a.reach) < Math.abs(b.reach) ? a.reach : b.reach;
  // They keep a quarter of their distance.
  const most = (0.75 * (b.near.x - a.near.x)) / reach;
  const excess = a.near.slope - b.near.slope - most;
  if (excess * reach <= 0) return;
  // Each gives way by half, and by more if the other cannot.
  a.near.slope = withinBounds(a.near, a.near.slope - excess / 2);
  b.near.slope = withinBounds(b.near, a.near.slope - most);
  a.near.slope = withinBounds(a.near, b.near.slope + most);
}

/** Keeps curves that run side by side from swinging over each other and back. */
export function keepInOrder(curves: Gate[][], layerCount: number): void {
  // Each layer has a row for the stretches that go down from it, and one for those that go up.
  const rows = Array.from({ length: 2 * layerCount }, (): Stretch[] => []);
  for (const gates of curves) {
    for (let at = 1; at < gates.length; at++) {
      const [upper, lower] = [gates[at - 1], gates[at]];
      const third = (lower.y - upper.y - upper.down - lower.up) / 3;
      rows[2 * upper.rank].push({ near: upper, far: lower, reach: upper.down + third });
      rows[2 * lower.rank + 1].push({ near: lower, far: upper, reach: -lower.up - third });
    }
  }
  for (const row of rows) row.sort((a, b) => a.near.x - b.near.x || a.far.x - b.far.x);
  for (let round = 0; round < ROUNDS; round++) {
    for (const row of rows) {
      for (let at = 1; at < row.length; at++) {
        for (let other = Math.max(0, at - NEIGHBOURS); other < at; other++) partControls(row[other], row[at]);
      }
    }
  }
}
