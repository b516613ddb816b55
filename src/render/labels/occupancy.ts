// Collision tests for labels.
import { intersection, overlaps, type Box } from '../viewport.js';

const CELL = 64;

/** The parts of the screen that are taken. */
export class Occupancy {
  readonly #cells = new Map<number, Box[]>();
  readonly #limits: Box;

  constructor(limits: Box) {
    this.#limits = limits;
  }

  take(box: Box): void {
    for (const key of this.#keys(box)) {
      const cell = this.#cells.get(key);
      if (cell) cell.push(box);
      else this.#cells.set(key, [box]);
    }
  }

  /** How many taken boxes this one touches; one that spans cells may count more than once. */
  conflicts(box: Box): number {
    let count = 0;
    for (const key of this.#keys(box))
      for (const taken of this.#cells.get(key) ?? []) if (overlaps(taken, box)) count++;
    return count;
  }

  #keys(box: Box): number[] {
    const { left, top, right, bottom } = intersection(box, this.#limits);
    const keys: number[] = [];
    for (let row = Math.floor(top / CELL); row * CELL <= bottom; row++) {
      for (let column = Math.floor(left / CELL); column * CELL <= right; column++) keys.push(row * 4096 + column);
    }
    return keys;
  }
}
