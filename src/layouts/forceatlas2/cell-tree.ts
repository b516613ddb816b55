// A packed Hilbert tree (Kamel and Faloutsos, 1993) of discs: each four bodies in a row are a leaf, each four leaves a
// cell, and so on. It needs no pointers, and is built in a few passes, which matters as every step builds one.
import { HilbertOrder } from './hilbert-order.js';

/** Each level is filled up to a multiple of four with cells that weigh nothing and are too far away to be opened. */
const NOWHERE = 1e100;

/** Where each level starts among the cells. Level 0 is the bodies; the last entry is for the root, which has no cell. */
export function levelStartsFor(bodyCount: number): number[] {
  const starts = [0];
  for (let count = bodyCount; count > 1 || starts.length < 2; count = Math.ceil(count / 4)) {
    starts.push(starts[starts.length - 1] + 4 * Math.ceil(count / 4));
  }
  return starts;
}

export class CellTree {
  readonly levelStarts: number[];
  /** x and y of each cell's centre of mass, its mass, and the radius around that centre which holds its bodies. */
  readonly cells: Float64Array;
  readonly #curve: HilbertOrder;

  /** `allocate` lets the cells lie in a WebAssembly memory. */
  constructor(bodyCount: number, allocate = (length: number): Float64Array => new Float64Array(length)) {
    this.levelStarts = levelStartsFor(bodyCount);
    this.cells = allocate(4 * this.levelStarts[this.rootLevel]);
    this.#curve = new HilbertOrder(bodyCount);
  }

  /** The body in each cell of level 0. */
  get order(): Uint32Array {
    return this.#curve.order;
  }

  get rootLevel(): number {
    return this.levelStarts.length - 1;
  }

  /** Without `radii`, bodies are points. `angle` turns the lines along which the plane is divided. */
  build(positions: Float64Array, masses: Float64Array, angle: number, radii?: Float64Array): void {
    this.#curve.sort(positions, angle);
    const { cells, order, levelStarts } = this;
    for (let at = 0; at < order.length; at++) {
      const body = order[at];
      cells[4 * at] = positions[2 * body];
      cells[4 * at + 1] = positions[2 * body + 1];
      cells[4 * at + 2] = masses[body];
      cells[4 * at + 3] = radii ? radii[body] : 0;
    }
    for (let level = 0, count = order.length; level < this.rootLevel; level++, count = Math.ceil(count / 4)) {
      for (let cell = levelStarts[level] + count; cell < levelStarts[level + 1]; cell++) {
        cells[4 * cell] = cells[4 * cell + 1] = NOWHERE;
        cells[4 * cell + 2] = cells[4 * cell + 3] = 0;
      }
      if (level + 1 < this.rootLevel) this.#gather(levelStarts[level], count, levelStarts[level + 1]);
    }
  }

  #gather(first: number, count: number, firstParent: number): void {
    const { cells } = this;
    const end = 4 * (first + count);
    for (let start = 4 * first, parent = 4 * firstParent; start < end; start += 16, parent += 4) {
      const mass = cells[start + 2] + cells[start + 6] + cells[start + 10] + cells[start + 14];
      let x = 0;
      let y = 0;
      for (let at = start; at < start + 16; at += 4) {
        x += cells[at + 2] * cells[at];
        y += cells[at + 2] * cells[at + 1];
      }
      x /= mass;
      y /= mass;
      let radius = 0;
      for (let at = start; at < start + 16 && at < end; at += 4) {
        const dx = cells[at] - x;
        const dy = cells[at + 1] - y;
        const reach = Math.sqrt(dx * dx + dy * dy) + cells[at + 3];
        // The greater of the two, without a branch that would be mispredicted half the time.
        radius = (radius + reach + Math.abs(radius - reach)) / 2;
      }
      cells[parent] = x;
      cells[parent + 1] = y;
      cells[parent + 2] = mass;
      cells[parent + 3] = radius;
    }
  }
}
