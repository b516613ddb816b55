// Removes overlaps by pushing each pair apart in turn, the smaller giving way more.
import { transform } from '../geometry.js';
import { GOLDEN_ANGLE } from '../units.js';
import { CellTree } from './cell-tree.js';

/** Circles are pushed a little further apart than they must be, so that the pushing comes to an end. */
const MARGIN = 0.04;
const MOST_MARGIN = 20;

/** Pushes overlapping circles apart or, given `halfSizes`, the boxes within them. */
export class Overlaps {
  readonly #positions: Float64Array;
  readonly #radii: Float64Array;
  readonly #halfSizes: Float64Array | undefined;
  /** How readily each circle gives way. */
  readonly #mobility: Float64Array;
  readonly #isPinned: boolean;
  readonly #tree: CellTree;
  #worst = 1;

  constructor(positions: Float64Array, radii: Float64Array, held: readonly number[], halfSizes?: Float64Array) {
    this.#halfSizes = halfSizes;
    this.#positions = positions;
    this.#radii = radii;
    this.#mobility = radii.map((radius) => 1 / radius ** 2);
    for (const node of held) this.#mobility[node] = 0;
    this.#isPinned = held.length > 0;
    this.#tree = new CellTree(radii.length);
  }

  /** Goes on until nothing overlaps. Where pushing is not enough, it spreads the whole, unless something is pinned. */
  *remove<Step>(step: Step): Generator<Step> {
    for (let pass = 0; pass < 500 && this.ease() > 1; pass++) {
      if (pass >= 60 && !this.#isPinned) transform(this.#positions, Math.min(this.#worst, 1 + pass / 12_000));
      yield step;
    }
  }

  /** One round of pushing. Returns by what factor the worst pair was too close, which is 1 once nothing moves. */
  ease(): number {
    // The radii serve as masses, which only choose the cells' centres.
    this.#tree.build(this.#positions, this.#radii, 0, this.#radii);
    this.#worst = 1;
    this.#visit(this.#tree.rootLevel, 0, 0);
    return this.#worst;
  }

  /** Pushes the pairs of circles that have one in cell `a` of that level and one in cell `b`, which may be the same. */
  #visit(parentLevel: number, a: number, b: number): void {
    const { cells, order, levelStarts } = this.#tree;
    const start = levelStarts[parentLevel - 1];
    for (let i = 4 * a; i < 4 * a + 4 && cells[4 * (start + i) + 2] > 0; i++) {
      const own = 4 * (start + i);
      for (let j = a === b ? i : 4 * b; j < 4 * b + 4; j++) {
        const other = 4 * (start + j);
        const dx = cells[own] - cells[other];
        const dy = cells[own + 1] - cells[other + 1];
        const reach = cells[own + 3] + cells[other + 3];
        if (dx * dx + dy * dy >= reach * reach) continue;
        if (parentLevel > 1) this.#visit(parentLevel - 1, i, j);
        else if (i !== j) this.#push(order[i], order[j]);
      }
    }
  }

  #push(a: number, b: number): void {
    const positions = this.#positions;
    const mobility = this.#mobility;
    let least = this.#radii[a] + this.#radii[b];
    let dx = positions[2 * a] - positions[2 * b];
    let dy = positions[2 * a + 1] - positions[2 * b + 1];
    if (dx * dx + dy * dy >= least * least || mobility[a] + mobility[b] === 0) return;
    if (dx === 0 && dy === 0) {
      dx = Math.cos(a * GOLDEN_ANGLE);
      dy = Math.sin(a * GOLDEN_ANGLE);
    }
    const distance = Math.sqrt(dx * dx + dy * dy);
    const halves = this.#halfSizes;
    if (halves) {
      const across = (halves[2 * a] + halves[2 * b]) / Math.abs(dx);
      least = distance * Math.min(across, (halves[2 * a + 1] + halves[2 * b + 1]) / Math.abs(dy));
      if (distance >= least) return;
    }
    this.#worst = Math.max(this.#worst, least / distance);
    const push = ((least + Math.min(MARGIN * least, MOST_MARGIN)) / distance - 1) / (mobility[a] + mobility[b]);
    positions[2 * a] += dx * push * mobility[a];
    positions[2 * a + 1] += dy * push * mobility[a];
    positions[2 * b] -= dx * push * mobility[b];
    positions[2 * b + 1] -= dy * push * mobility[b];
  }
}
