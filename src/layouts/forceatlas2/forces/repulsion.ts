// ForceAtlas2's repulsion, the product of two masses over their distance, in linear time. Where Barnes–Hut compares
// each body with far cells, this compares cell with cell, as the fast multipole method does, and hands each cell's
// field and its gradient down the tree (Dehnen, 2002). A body's field does not depend on which others are asked for,
// so threads can share the bodies in any way. assembly/forces.ts does the same arithmetic: change both together.
import type { CellTree } from '../cell-tree.js';

/** Keeps the force between coincident bodies finite. */
const SOFTENING = 1e-6;

/** The length of the array `lists`: two lists for each level above the bodies, and the root's. */
export const listLengthFor = (levelStarts: number[]): number => 2 * (levelStarts.at(-1)! - levelStarts[1]) + 2;

/**
 * For the bodies `from` to `to` in the tree's order, sets three numbers of `field`: x and y of the force on a unit of
 * mass, and how fast its near part changes. Cells act as wholes when their radii add up to less than `theta` times
 * their distance.
 */
export function repel(
  tree: CellTree,
  lists: Uint32Array,
  field: Float64Array,
  theta: number,
  from: number,
  to: number,
): void {
  const { cells, levelStarts, rootLevel } = tree;
  const thetaSquared = theta * theta;
  /** For the cell in hand at each level: its x and y, the field there, and the two numbers of the field's gradient. */
  const path = new Float64Array(6 * (rootLevel + 1));

  function finishLeaf(leaf: number, list: number, listEnd: number): void {
    for (let body = 4 * leaf; body < 4 * leaf + 4; body++) {
      const x = cells[4 * body];
      const y = cells[4 * body + 1];
      let sumX = path[8] + path[10] * (x - path[6]) + path[11] * (y - path[7]);
      let sumY = path[9] + path[11] * (x - path[6]) - path[10] * (y - path[7]);
      let change = 0;
      for (let entry = list; entry < listEnd; entry++) {
        for (let other = 4 * lists[entry], end = other + 16; other < end; other += 4) {
          const dx = x - cells[other];
          const dy = y - cells[other + 1];
          const felt = cells[other + 2] / (dx * dx + dy * dy + SOFTENING);
          sumX += dx * felt;
          sumY += dy * felt;
          change += felt;
        }
      }
      field[3 * body] = sumX;
      field[3 * body + 1] = sumY;
      // The body was among those near it.
      field[3 * body + 2] = change - cells[4 * body + 2] / SOFTENING;
    }
  }

  /** `list` to `listEnd` hold the first child of each cell that is too near to `parent` to act on it as a whole. */
  function descend(parentLevel: number, parent: number, list: number, listEnd: number): void {
    if (parentLevel === 1) return finishLeaf(parent, list, listEnd);
    const level = parentLevel - 1;
    const start = levelStarts[level];
    const below = levelStarts[level - 1];
    const ownList = 2 * (start - levelStarts[1]);
    const above = 6 * parentLevel;
    for (let child = 4 * parent; child < 4 * parent + 4; child++) {
      if (child << (2 * level) >= to || (child + 1) << (2 * level) <= from) continue;
      const x = cells[4 * (start + child)];
      const y = cells[4 * (start + child) + 1];
      const radius = cells[4 * (start + child) + 3];
      let stretch = path[above + 4];
      let shear = path[above + 5];
      let fieldX = path[above + 2] + stretch * (x - path[above]) + shear * (y - path[above + 1]);
      let fieldY = path[above + 3] + shear * (x - path[above]) - stretch * (y - path[above + 1]);
      let ownEnd = ownList;
      for (let entry = list; entry < listEnd; entry++) {
        for (let cell = lists[entry], end = cell + 4; cell < end; cell++) {
          const dx = x - cells[4 * cell];
          const dy = y - cells[4 * cell + 1];
          const squared = dx * dx + dy * dy;
          const reach = radius + cells[4 * cell + 3];
          if (reach * reach < thetaSquared * squared) {
            const inverse = 1 / squared;
            const unitX = dx * inverse;
            const unitY = dy * inverse;
            const pushX = cells[4 * cell + 2] * unitX;
            const pushY = cells[4 * cell + 2] * unitY;
            fieldX += pushX;
            fieldY += pushY;
            stretch += pushY * unitY - pushX * unitX;
            shear -= (pushX + pushX) * unitY;
          } else lists[ownEnd++] = below + 4 * (cell - start);
        }
      }
      path[above - 6] = x;
      path[above - 5] = y;
      path[above - 4] = fieldX;
      path[above - 3] = fieldY;
      path[above - 2] = stretch;
      path[above - 1] = shear;
      descend(level, child, ownList, ownEnd);
    }
  }

  const rootList = 2 * (levelStarts[rootLevel] - levelStarts[1]);
  lists[rootList] = levelStarts[rootLevel - 1];
  descend(rootLevel, 0, rootList, rootList + 1);
}
