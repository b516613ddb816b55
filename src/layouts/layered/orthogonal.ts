// Routes at right angles. An edge goes straight down through each band, and across on a track of its own in a channel.
import { roundCorners } from '../curves.js';
import type { Across } from './across.js';
import type { Band } from './bands.js';
import type { Grid } from './grid.js';
import type { Lane } from './lanes.js';

const TRACK_GAP = 8;
/** Between a band and the nearest track: room for an arrowhead and a corner. */
const TRACK_MARGIN = 20;
/** Less than the margin of a passage. */
const ASIDE = 5;
const CORNER_RADIUS = 6;
/** A channel is told apart into this many stretches at most, which bounds the work for each edge. */
const MOST_STRETCHES = 1024;

/** A lane's move across a channel, to its vertex number `step`. */
interface Jog {
  lane: Lane;
  step: number;
  from: number;
  to: number;
  track: number;
}

/** Moves a port by a little where that saves a jog. */
function straighten({ sketch: { nodes } }: Grid, across: Across, { chain, xs }: Lane): void {
  for (const [end, next] of [
    [0, 1],
    [xs.length - 1, xs.length - 2],
  ]) {
    const { isBox, width } = nodes[chain[end]];
    const isOnSide = isBox && Math.abs(xs[next] - across.xs[chain[end]]) < 0.4 * width;
    if (isOnSide && Math.abs(xs[end] - xs[next]) <= TRACK_GAP) xs[end] = xs[next];
  }
}

/** Of two jogs that go the same way, the one that starts further ahead turns first, so that they do not cross. */
function assignTracks(jogs: Jog[]): number {
  const ways = (jog: Jog): number => Math.sign(jog.to - jog.from);
  jogs.sort((a, b) => ways(b) - ways(a) || ways(a) * (b.from - a.from || b.to - a.to));
  const left = jogs.reduce((least, { from, to }) => Math.min(least, from, to), Infinity);
  const right = jogs.reduce((most, { from, to }) => Math.max(most, from, to), -Infinity);
  const unit = Math.max(TRACK_GAP / 2, (right - left) / MOST_STRETCHES);
  const skyline = new Uint32Array(Math.ceil((right - left) / unit) + 2);
  for (const jog of jogs) {
    const [from, to] = [Math.min(jog.from, jog.to), Math.max(jog.from, jog.to)].map((x) => (x - left) / unit);
    const stretch = skyline.subarray(Math.floor(from), Math.floor(to) + 2);
    jog.track = stretch.reduce((a, b) => Math.max(a, b));
    stretch.fill(jog.track + 1);
  }
  return skyline.reduce((a, b) => Math.max(a, b));
}

/** An edge that comes down where another has yet to turn off would run on top of it, so it ends a little aside. */
function partOverlaps(jogs: Jog[], { xs }: Across): void {
  const tracksByStart = new Map(jogs.map(({ from, track }) => [Math.round(from), track]));
  for (const { lane, step, from, to, track } of jogs) {
    const isOnTop = [-2, -1, 0, 1, 2].some((near) => (tracksByStart.get(Math.round(to) + near) ?? -1) > track);
    if (!isOnTop) continue;
    const aside = to + ASIDE * (Math.sign(xs[lane.chain[step]] - to) || Math.sign(from - to));
    for (let next = step; lane.xs[next] === to; next++) lane.xs[next] = aside;
  }
}

export class Tracks {
  /** By layer, the depth that the channel below it needs. */
  readonly depths: number[] = [];
  readonly #grid: Grid;
  /** For each lane, by step: how far down its channel its track is, from 0 to 1. */
  readonly #shares = new Map<Lane, number[]>();

  constructor(grid: Grid, across: Across, lanes: Lane[]) {
    this.#grid = grid;
    const passing = grid.layers.map((): Lane[] => []);
    for (const lane of lanes) {
      straighten(grid, across, lane);
      this.#shares.set(lane, []);
      for (const vertex of lane.chain.slice(0, -1)) passing[grid.ranks[vertex]].push(lane);
    }
    passing.forEach((own, rank) => {
      const jogs = own.flatMap((lane) => {
        const step = rank + 1 - grid.ranks[lane.chain[0]];
        const [from, to] = [lane.xs[step - 1], lane.xs[step]];
        return from === to ? [] : { lane, step, from, to, track: 0 };
      });
      if (jogs.length === 0) return;
      const count = assignTracks(jogs);
      partOverlaps(jogs, across);
      const depth = (this.depths[rank] = 2 * TRACK_MARGIN + TRACK_GAP * (count - 1));
      for (const { lane, step, track } of jogs)
        this.#shares.get(lane)![step] = (TRACK_MARGIN + TRACK_GAP * track) / depth;
    });
  }

  /** A lane's curve, from the top down, between those two values of y. */
  curveOf(lane: Lane, bands: Band[], [start, end]: number[]): number[] {
    const { chain, xs } = lane;
    const corners = [xs[0], start];
    this.#shares.get(lane)!.forEach((share, step) => {
      const rank = this.#grid.ranks[chain[step]];
      const y = bands[rank - 1].bottom + share * (bands[rank].top - bands[rank - 1].bottom);
      corners.push(xs[step - 1], y, xs[step], y);
    });
    return roundCorners([...corners, xs[xs.length - 1], end], CORNER_RADIUS);
  }
}
