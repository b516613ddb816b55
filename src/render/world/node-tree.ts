// Finds the nodes in a box, and the most important of each neighbourhood, without a pass over all of them.
import { emptyBox, holdsBox, holdsPoint, type Box } from '../viewport.js';

/** Searching this many one by one is as quick as splitting them again. */
const LEAF_SIZE = 8;
/** Past this many moved nodes, a new tree costs less than searching them apart. */
const MOST_STRAYS = 4096;

/** A run of the tree's slots, and the tightest box around them. */
interface Cell extends Box {
  start: number;
  end: number;
  halves?: [Cell, Cell];
  /** Its most important node, by the ranking of that number. */
  leader: number;
  ranking: number;
}

const createCell = (start: number, end: number, box: Box): Cell => ({
  left: box.left,
  top: box.top,
  right: box.right,
  bottom: box.bottom,
  start,
  end,
  halves: undefined,
  leader: -1,
  ranking: -1,
});

const touches = (a: Box, b: Box): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

const spanOf = ({ left, top, right, bottom }: Box): number => Math.max(right - left, bottom - top);

/** It keeps the sides in variables, which is several times faster than growing a box point by point. */
function boxOf(positions: Float64Array, slots: Uint32Array, start: number, end: number): Box {
  let { left, top, right, bottom } = emptyBox();
  for (let i = start; i < end; i++) {
    const x = positions[2 * slots[i]];
    const y = positions[2 * slots[i] + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  return { left, top, right, bottom };
}

/** Moves the slots that lie below `middle` to the front, and returns where they end. A branch would miss half the time. */
function partition(coordinates: Float64Array, slots: Uint32Array, start: number, end: number, middle: number): number {
  let border = start;
  for (let i = start; i < end; i++) {
    const slot = slots[i];
    slots[i] = slots[border];
    slots[border] = slot;
    border += +(coordinates[2 * slot] < middle);
  }
  return border;
}

/**
 * A k-d tree whose cells are split only when a question reaches into them, so that a layout's frame pays for a few
 * levels and a zoom for the part in view. Nodes that have moved since it was made are kept apart, as strays.
 */
export class NodeTree {
  readonly #places: { positions: Float64Array };
  readonly #shows: (slot: number) => boolean;
  readonly #slots: Uint32Array;
  readonly #root: Cell;
  readonly #strays = new Set<number>();
  #ranking = 0;

  /** `slots` are those that pass `shows` now. The tree keeps and reorders them. */
  constructor(places: { positions: Float64Array; bounds: Box }, slots: Uint32Array, shows: (slot: number) => boolean) {
    this.#places = places;
    this.#shows = shows;
    this.#slots = slots;
    this.#root = createCell(0, slots.length, places.bounds);
  }

  /** The node has come, gone or moved. Returns false once the tree is no longer worth keeping. */
  stray(slot: number): boolean {
    return this.#strays.add(slot).size <= MOST_STRAYS;
  }

  /** Some nodes' importance has changed. */
  rankAgain(): void {
    this.#ranking++;
  }

  /** The shown nodes whose centres are in the box, ascending. */
  within(box: Box): Uint32Array {
    const found = this.#straysIn(box);
    this.#visit(
      this.#root,
      box,
      (cell) => holdsBox(box, cell),
      (cell) => this.#gather(cell, box, found),
    );
    return Uint32Array.from(found).sort();
  }

  /** How many those are. Above `exactUpTo` it may count a stray twice. */
  count(box: Box, exactUpTo: number): number {
    let count = 0;
    const edge: number[] = this.#straysIn(box);
    const isInside = (cell: Cell): boolean => holdsBox(box, cell);
    this.#visit(this.#root, box, isInside, (cell) => {
      if (isInside(cell)) count += cell.end - cell.start;
      else this.#gather(cell, box, edge);
    });
    count += edge.length;
    return this.#strays.size > 0 && count - this.#strays.size <= exactUpTo ? this.within(box).length : count;
  }

  /** The node of the highest rank in each neighbourhood of the box that is at most `span` across. */
  leaders(box: Box, span: number, rank: (slot: number) => number): number[] {
    const found = this.#straysIn(box);
    const isSmall = (cell: Cell): boolean => spanOf(cell) <= span;
    this.#visit(this.#root, box, isSmall, (cell) => {
      if (!isSmall(cell)) return this.#gather(cell, box, found);
      const leader = this.#leaderOf(cell, rank);
      if (this.#holds(box, leader) && !this.#strays.has(leader)) found.push(leader);
    });
    return found;
  }

  #visit(cell: Cell, box: Box, isFinal: (cell: Cell) => boolean, take: (cell: Cell) => void): void {
    if (cell.end === cell.start || !touches(cell, box)) return;
    const halves = isFinal(cell) ? undefined : (cell.halves ??= this.#split(cell));
    if (!halves) return take(cell);
    this.#visit(halves[0], box, isFinal, take);
    this.#visit(halves[1], box, isFinal, take);
  }

  /** Halves the longer side. Tight boxes keep a far outlier from costing more than one level. */
  #split(cell: Cell): [Cell, Cell] | undefined {
    const { start, end, left, top, right, bottom } = cell;
    if (end - start <= LEAF_SIZE || !(spanOf(cell) > 0)) return undefined;
    const { positions } = this.#places;
    const slots = this.#slots;
    const isWide = right - left >= bottom - top;
    const middle = isWide ? (left + right) / 2 : (top + bottom) / 2;
    const border = partition(positions.subarray(isWide ? 0 : 1), slots, start, end, middle);
    const [low, high] = [boxOf(positions, slots, start, border), boxOf(positions, slots, border, end)];
    if (border > start && border < end) return [createCell(start, border, low), createCell(border, end, high)];
    // The box was loose, since some have strayed, or its sides are neighbouring numbers.
    const tight = border > start ? low : high;
    const hasShrunk = spanOf(tight) < spanOf(cell);
    return hasShrunk ? [createCell(start, end, tight), createCell(end, end, tight)] : undefined;
  }

  #leaderOf(cell: Cell, rank: (slot: number) => number): number {
    if (cell.ranking === this.#ranking) return cell.leader;
    const rivals = cell.halves
      ? cell.halves.filter(({ start, end }) => end > start).map((half) => this.#leaderOf(half, rank))
      : this.#slots.subarray(cell.start, cell.end);
    let best = -Infinity;
    for (let i = 0; i < rivals.length; i++) {
      const value = rank(rivals[i]);
      // Ties go to the first slot, so that the answer does not depend on what was asked before.
      if (value > best || (value === best && rivals[i] < cell.leader)) [best, cell.leader] = [value, rivals[i]];
    }
    cell.ranking = this.#ranking;
    return cell.leader;
  }

  #gather({ start, end }: Cell, box: Box, found: number[]): void {
    const hasStrays = this.#strays.size > 0;
    for (let i = start; i < end; i++) {
      const slot = this.#slots[i];
      if (this.#holds(box, slot) && !(hasStrays && this.#strays.has(slot))) found.push(slot);
    }
  }

  #straysIn(box: Box): number[] {
    return [...this.#strays].filter((slot) => this.#holds(box, slot) && this.#shows(slot));
  }

  #holds(box: Box, slot: number): boolean {
    const { positions } = this.#places;
    return holdsPoint(box, positions[2 * slot], positions[2 * slot + 1]);
  }
}
