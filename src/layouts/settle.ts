// Finds new nodes a free spot among their neighbours, and moves no other.
import { GOLDEN_ANGLE } from './units.js';

export interface SettleRequest {
  /** x and y of every node; NaN for one that is to be ignored. */
  positions: Float64Array;
  movers: Uint32Array;
  /** For each mover, the nodes that it should be near. */
  ties: number[][];
  spacing: number;
}

/** A pull travels one newcomer further in each round, and chains of newcomers are seldom longer. */
const ROUNDS = 20;
/** How many spots a node tries, along a spiral, before it takes the roomiest. */
const MOST_TRIES = 600;
/** The clear distance that a newcomer asks for, in spacings. */
const ROOM = 1;

/** Moves each newcomer between the nodes that it is tied to, and from there to the nearest free spot. */
export function settle({ positions, movers, ties, spacing }: SettleRequest): Float64Array {
  // A node with one tie is well placed in the ring around it, and says nothing of where that one belongs.
  const leaves = new Map<number, number>();
  movers.forEach((node, index) => new Set(ties[index]).size === 1 && leaves.set(node, ties[index][0]));
  const start = positions.slice();
  for (let round = 0; round < ROUNDS; round++) {
    movers.forEach((node, index) => {
      const anchors = ties[index].filter((tie) => !leaves.has(tie));
      if (new Set(anchors).size > 1) moveBetween(positions, node, anchors, spacing);
    });
  }
  for (const [leaf, host] of leaves) {
    for (const axis of [0, 1]) positions[2 * leaf + axis] += positions[2 * host + axis] - start[2 * host + axis];
  }

  const occupied = new OccupancyGrid(positions, ROOM * spacing);
  const moving = new Set(movers);
  for (let node = 0; node < positions.length / 2; node++) if (!moving.has(node)) occupied.add(node);
  const settled = new Float64Array(2 * movers.length);
  movers.forEach((node, index) => {
    occupied.squeezeIn(node);
    settled.set(positions.subarray(2 * node, 2 * node + 2), 2 * index);
  });
  return settled;
}

/** A step towards the geometric median, which one far neighbour cannot drag out of a cluster. */
function moveBetween(positions: Float64Array, node: number, anchors: number[], spacing: number): void {
  let [x, y, total] = [0, 0, 0];
  for (const anchor of anchors) {
    const [anchorX, anchorY] = [positions[2 * anchor], positions[2 * anchor + 1]];
    const weight = 1 / (Math.hypot(anchorX - positions[2 * node], anchorY - positions[2 * node + 1]) + 2 * spacing);
    x += weight * anchorX;
    y += weight * anchorY;
    total += weight;
  }
  positions[2 * node] = x / total;
  positions[2 * node + 1] = y / total;
}

/** The nodes that have their place, hashed by grid cell. */
class OccupancyGrid {
  readonly #positions: Float64Array;
  readonly #room: number;
  readonly #first: Int32Array;
  readonly #next: Int32Array;

  constructor(positions: Float64Array, room: number) {
    this.#positions = positions;
    this.#room = room;
    this.#first = new Int32Array(positions.length + 1).fill(-1);
    this.#next = new Int32Array(positions.length / 2);
  }

  add(node: number): void {
    if (Number.isNaN(this.#positions[2 * node])) return;
    const bucket = this.#bucket(this.#positions[2 * node], this.#positions[2 * node + 1], 0, 0);
    this.#next[node] = this.#first[bucket];
    this.#first[bucket] = node;
  }

  squeezeIn(node: number): void {
    const [wantedX, wantedY] = this.#positions.subarray(2 * node);
    for (let attempt = 0, best = -1; attempt < MOST_TRIES && best < this.#room; attempt++) {
      const radius = 0.4 * this.#room * Math.sqrt(attempt);
      const x = wantedX + radius * Math.cos((node + attempt) * GOLDEN_ANGLE);
      const y = wantedY + radius * Math.sin((node + attempt) * GOLDEN_ANGLE);
      const clearance = this.#clearance(x, y, best);
      if (clearance <= best) continue;
      best = clearance;
      this.#positions.set([x, y], 2 * node);
    }
    this.add(node);
  }

  /** The distance to the nearest node, up to the room asked for. It gives up once that is no more than `floor`. */
  #clearance(x: number, y: number, floor: number): number {
    let nearest = this.#room;
    for (let cell = 0; cell < 9; cell++) {
      const bucket = this.#bucket(x, y, (cell % 3) - 1, Math.floor(cell / 3) - 1);
      for (let node = this.#first[bucket]; node >= 0 && nearest > floor; node = this.#next[node]) {
        const squared = (this.#positions[2 * node] - x) ** 2 + (this.#positions[2 * node + 1] - y) ** 2;
        nearest = Math.min(nearest, Math.sqrt(squared));
      }
    }
    return nearest;
  }

  #bucket(x: number, y: number, right: number, down: number): number {
    const [column, row] = [Math.floor(x / this.#room) + right, Math.floor(y / this.#room) + down];
    return ((Math.imul(column, 73856093) ^ Math.imul(row, 19349663)) >>> 0) % this.#first.length;
  }
}
