// Undoes crossings in trees and tree-like graphs. Forces act between nodes alone, so nothing keeps a twig from lying
// across a long edge. Here each such twig is swung about its stem to where it crosses least.
import { gather, scatter, transform, translate } from '../geometry.js';
import { neighbourhoodsOf } from './coarsen.js';
import { cross, findCrossings } from './crossings.js';
import type { Bodies } from './system.js';

/** With more crossings than this for each edge, a picture is not nearly planar, and undoing a few would not show. */
const MOST_CROSSINGS_PER_EDGE = 0.1;
/** A larger branch finds no free place, and trying takes long. */
const MOST_IN_A_TWIG = 40;
/** In degrees, the least first, so that a twig moves no further than it must. */
const SWINGS = [0, 15, -15, 30, -30, 50, -50, 75, -75, 105, -105, 140, -140, 180];
const STEM_LENGTHS = [1, 0.6];
/** Against one crossing. An overlap is pushed apart afterwards, which only sometimes makes a new crossing. */
const OVERLAP_COST = 0.3;

interface Twigs {
  /** The body that each one hangs from, or -1. */
  stems: Int32Array;
  /** Each body with all that hangs from it. */
  members: number[][];
}

/** Peels off leaves until only cycles, pinned bodies and large branches are left. */
function findTwigs(bodies: Bodies): Twigs {
  const { starts, others } = neighbourhoodsOf(bodies);
  const stems = new Int32Array(bodies.nodeCount).fill(-1);
  const degrees = stems.map((_, body) => starts[body + 1] - starts[body]);
  const members = Array.from(stems, (_, body) => [body]);
  const leaves = [...degrees.keys()].filter((body) => degrees[body] === 1);
  for (const leaf of leaves) {
    if (degrees[leaf] !== 1 || members[leaf].length > MOST_IN_A_TWIG || !Number.isNaN(bodies.pins[2 * leaf])) continue;
    const stem = (stems[leaf] = others.subarray(starts[leaf], starts[leaf + 1]).find((other) => stems[other] < 0)!);
    members[stem].push(...members[leaf]);
    if (--degrees[stem] === 1) leaves.push(stem);
  }
  return { stems, members };
}

/** Returns whether the twig that starts at `root` found a better place. */
function swing(bodies: Bodies, positions: Float64Array, { stems, members }: Twigs, root: number): boolean {
  const { sources, targets, radii } = bodies;
  const twig = members[root];
  const [x, y] = gather(positions, [stems[root]]);
  const original = gather(positions, twig);
  const costUpTo = (limit: number): number => {
    let cost = 0;
    for (let index = 0; index < twig.length && cost < limit; index++) {
      const body = twig[index];
      for (let edge = 0; edge < sources.length; edge++) {
        if (cross(positions, body, stems[body], sources[edge], targets[edge])) cost++;
      }
      for (let other = 0; other < radii.length; other++) {
        const squared =
          (positions[2 * body] - positions[2 * other]) ** 2 + (positions[2 * body + 1] - positions[2 * other + 1]) ** 2;
        if (other !== body && squared < (radii[body] + radii[other]) ** 2) cost += OVERLAP_COST;
      }
    }
    return cost;
  };

  let [best, least] = [original, costUpTo(Infinity)];
  for (const degrees of SWINGS) {
    for (const length of STEM_LENGTHS) {
      const tried = translate(
        original.slice(),
        -x + (length - 1) * (original[0] - x),
        -y + (length - 1) * (original[1] - y),
      );
      scatter(positions, twig, translate(transform(tried, 1, (degrees * Math.PI) / 180), x, y));
      const cost = costUpTo(least);
      if (cost < least - OVERLAP_COST / 2) [best, least] = [tried, cost];
    }
  }
  scatter(positions, twig, best);
  return best !== original;
}

/** Returns whether anything moved. It compares every pair of edges, so it is for small systems. */
export function swingTwigsClear(bodies: Bodies, positions: Float64Array): boolean {
  const { sources, targets } = bodies;
  const most = 2 + MOST_CROSSINGS_PER_EDGE * sources.length;
  const crossings = findCrossings(bodies, positions, most);
  if (crossings.length === 0 || crossings.length > most) return false;
  const twigs = findTwigs(bodies);
  const roots = new Set<number>();
  for (const edge of crossings.flat()) {
    const root = twigs.stems[sources[edge]] === targets[edge] ? sources[edge] : targets[edge];
    const stem = twigs.stems[root];
    if (stem !== sources[edge] && stem !== targets[edge]) continue;
    // It may take the twig that this one is part of to get it clear.
    for (const body of [stem, root]) if (twigs.stems[body] >= 0) roots.add(body);
  }
  return [...roots].filter((root) => swing(bodies, positions, twigs, root)).length > 0;
}
