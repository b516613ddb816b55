// Finds the edges near a part of the world, for culling and picking.
import type { Box } from '../viewport.js';
import { BoxGrid } from './box-grid.js';

/** Past this many changed edges, a new grid costs less than searching them apart. */
const MOST_STRAYS = 4096;

interface Edges {
  count: number;
  extent: Box;
  measure: (slot: number, box: Box) => boolean;
}

/** The grid is built on first use, and small changes only add to a list of strays. */
export class EdgeIndex {
  readonly #describe: () => Edges;
  #grid: BoxGrid | undefined;
  readonly #strays = new Set<number>();

  constructor(describe: () => Edges) {
    this.#describe = describe;
  }

  get built(): boolean {
    return this.#grid !== undefined;
  }

  invalidate(): void {
    this.#grid = undefined;
    this.#strays.clear();
  }

  /** The slot is new, or no longer where the grid has it. */
  stray(slot: number): void {
    if (this.#grid && this.#strays.add(slot).size > MOST_STRAYS) this.invalidate();
  }

  /** Ascending, each once. Some may be dead, hidden or just outside the box. */
  near(box: Box): Uint32Array {
    if (!this.#grid) {
      const { count, extent, measure } = this.#describe();
      this.#grid = new BoxGrid(count, extent, measure);
    }
    const runs = [...this.#grid.query(box), Uint32Array.from(this.#strays)];
    const slots = new Uint32Array(runs.reduce((total, run) => total + run.length, 0));
    let length = 0;
    for (const run of runs) {
      slots.set(run, length);
      length += run.length;
    }
    slots.sort();
    return this.#strays.size > 0 ? slots.filter((slot, position) => slot !== slots[position - 1]) : slots;
  }
}
