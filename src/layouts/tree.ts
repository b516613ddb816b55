// A tidy tree: d3-hierarchy's linear-time Reingold–Tilford (Buchheim, Jünger and Leipert, 2002).
import { tree as tidyTree } from 'd3-hierarchy';
import { layOutForest } from './forest.js';
import { packLevels, type LevelOptions } from './levels.js';
import type { Problem } from './problem.js';
import { SPACING } from './units.js';

export function tree(problem: Problem, options: LevelOptions): Float64Array {
  const pieces = layOutForest('tree', problem, (branches, radii) => {
    tidyTree<number>()
      .nodeSize([1, 1])
      .separation(
        (a, b) =>
          (options.spacing ?? Math.max(SPACING, radii[a.data] + radii[b.data])) * (a.parent === b.parent ? 1 : 1.4),
      )(branches[0]);
    return new Float64Array(branches.flatMap(({ x = 0, depth }) => [x, depth]));
  });
  return packLevels(problem, pieces, options);
}
