// A tidy tree in polar coordinates, with its rings as far apart as the fullest needs.
import { tree as tidyTree } from 'd3-hierarchy';
import { layOutForest, type Branch } from './forest.js';
import { pack } from './packing.js';
import type { Problem } from './problem.js';
import { SPACING } from './units.js';

/** The least radius at which the nodes of one level, in order of their angle `x`, are clear of each other. */
function leastRadius(level: Branch[], distanceOf: (a: Branch, b: Branch) => number): number {
  if (level.length < 2) return 0;
  return level.reduce((radius, branch, index) => {
    const former = level.at(index - 1)!;
    return Math.max(radius, distanceOf(former, branch) / Math.abs(2 * Math.sin((branch.x! - former.x!) / 2)));
  }, 0);
}

export function radial(
  problem: Problem,
  { spacing, levelSpacing }: { spacing?: number; levelSpacing?: number },
): Float64Array {
  const pieces = layOutForest('radial', problem, (branches, radii) => {
    const distanceOf = (a: Branch, b: Branch): number =>
      Math.max(spacing ?? 0.8 * SPACING, spacing && !problem.boxes ? 0 : radii[a.data] + radii[b.data]);
    tidyTree<number>()
      .size([2 * Math.PI, 1])
      .separation((a, b) => (distanceOf(a, b) * (a.parent === b.parent ? 1 : 1.4)) / Math.max(a.depth, b.depth, 1))(
      branches[0],
    );

    const levels: Branch[][] = [];
    for (const branch of branches) (levels[branch.depth] ??= []).push(branch);
    const least = branches.reduce((most, { data }) => Math.max(most, 2 * radii[data]), 2 * SPACING);
    const step =
      levelSpacing ??
      levels.reduce((most, level, depth) => Math.max(most, leastRadius(level, distanceOf) / (depth || 1)), least);
    return new Float64Array(
      branches.flatMap(({ x = 0, depth }) => [depth * step * Math.sin(x), -depth * step * Math.cos(x)]),
    );
  });
  return pack(pieces, problem.nodeCount);
}
