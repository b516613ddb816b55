// A grid over boxes that do not move.
import { emptyBox, type Box } from '../viewport.js';

const ITEMS_PER_CELL = 4;

/**
 * A static spatial index: a pyramid of grids, each item filed once, under its top left corner, at the finest level
 * whose cells are as large as it is. One counting sort builds it, and it keeps four bytes an item.
 */
export class BoxGrid {
  readonly #extent: Box;
  readonly #levels: { side: number; cellSize: number; firstCell: number }[] = [];
  readonly #starts: Uint32Array;
  readonly #items: Uint32Array;

  /** `measure` writes an item's box into its second argument, or returns false to leave the item out. */
  constructor(count: number, extent: Box, measure: (item: number, box: Box) => boolean) {
    this.#extent = extent;
    const span = Math.max(extent.right - extent.left, extent.bottom - extent.top) || 1;
    let cellCount = 0;
    for (let side = 2 ** Math.ceil(Math.log2(Math.max(1, count / ITEMS_PER_CELL)) / 2); side >= 1; side /= 2) {
      this.#levels.push({ side, cellSize: span / side, firstCell: cellCount });
      cellCount += side * side;
    }

    const cells = new Int32Array(count).fill(-1);
    const starts = new Uint32Array(cellCount + 2);
    const box = emptyBox();
    const coarsest = this.#levels.length - 1;
    for (let item = 0; item < count; item++) {
      if (!measure(item, box)) continue;
      const size = Math.max(box.right - box.left, box.bottom - box.top);
      let level = 0;
      while (level < coarsest && this.#levels[level].cellSize < size) level++;
      const { side, cellSize, firstCell } = this.#levels[level];
      cells[item] =
        firstCell + side * step(box.top - extent.top, cellSize, side) + step(box.left - extent.left, cellSize, side);
      starts[cells[item] + 2]++;
    }
    for (let cell = 2; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
    this.#items = new Uint32Array(starts[cellCount + 1]);
    for (let item = 0; item < count; item++) if (cells[item] >= 0) this.#items[starts[cells[item] + 1]++] = item;
    this.#starts = starts;
  }

  /** Runs of items that together hold every item touching the box, and some near it. */
  query(box: Box): Uint32Array[] {
    const { left, top } = this.#extent;
    const runs: Uint32Array[] = [];
    for (const { side, cellSize, firstCell } of this.#levels) {
      const firstColumn = step(box.left - left - cellSize, cellSize, side);
      const lastColumn = step(box.right - left, cellSize, side);
      for (
        let row = step(box.top - top - cellSize, cellSize, side);
        row <= step(box.bottom - top, cellSize, side);
        row++
      ) {
        const rowStart = firstCell + row * side;
        const [start, end] = [this.#starts[rowStart + firstColumn], this.#starts[rowStart + lastColumn + 1]];
        if (end > start) runs.push(this.#items.subarray(start, end));
      }
    }
    return runs;
  }
}

/** Whatever lies outside the grid belongs to the cells along its border. */
function step(offset: number, cellSize: number, side: number): number {
  const cell = offset / cellSize;
  return cell >= side ? side - 1 : cell > 0 ? Math.floor(cell) : 0;
}

export function setToPoint(box: Box, x: number, y: number): void {
  box.left = box.right = x;
  box.top = box.bottom = y;
}
