// Writes a layout's frames into the store.
import { findStandIns } from '../model/folding.js';
import type { Snapshot } from '../model/network.js';
import type { Route } from '../model/routes.js';
import type { Store } from '../model/store.js';
import type { Point } from '../model/types.js';
import { GraphViewerError } from '../support/errors.js';
import { translate } from './geometry.js';
import { copyPositions, type PositionCopy } from './position-copy.js';
import type { LayoutClass, LayoutPositions } from './layout.js';
import type { PackedRoutes, Solution } from './problem.js';
import { groupsFromOutside } from './read-problem.js';

/** A built-in layout's positions. They read like anyone's, but are written without making an object per node. */
export class PackedPositions {
  readonly coordinates: Float64Array;
  readonly routes: PackedRoutes | undefined;

  /** With `closesFolds`, the nodes that are folded away go under those that hide them. */
  constructor(
    readonly snapshot: Snapshot,
    solution: Solution,
    readonly closesFolds = false,
  ) {
    [this.coordinates, this.routes] = 'routes' in solution ? [solution.positions, solution.routes] : [solution];
  }

  /** Shifts it all, so that the node with this serial stays where it is now. */
  holdStill(serial: number): void {
    const { nodes } = this.snapshot.store;
    const slot = nodes.slotOfSerial(serial);
    const index = slot < 0 ? -1 : this.snapshot.currentSlots('node').indexOf(slot);
    const [dx, dy] = [0, 1].map((axis) => nodes.positions[2 * slot + axis] - this.coordinates[2 * index + axis]);
    if (Number.isNaN(dx + dy)) return;
    for (const points of [this.coordinates, this.routes?.curves, this.routes?.labels])
      if (points) translate(points, dx, dy);
  }

  *[Symbol.iterator](): Iterator<[string, Point]> {
    for (const [index, slot] of this.snapshot.currentSlots('node').entries()) {
      const point = { x: this.coordinates[2 * index], y: this.coordinates[2 * index + 1] };
      if (slot >= 0) yield [this.snapshot.store.nodes.ids[slot], point];
    }
  }
}

/** Writes the frames of one run. It leaves alone whatever is pinned, or has been moved by someone else meanwhile. */
export class PositionWriter {
  readonly #movedByOthers = new Set<number>();
  readonly #store: Store;
  readonly #subject: string;
  readonly #isLive: boolean;
  #expected: PositionCopy;

  constructor(store: Store, { type, live }: Pick<LayoutClass, 'type' | 'live'>, atStart: PositionCopy) {
    this.#store = store;
    this.#subject = `Layout "${type}"`;
    this.#isLive = live ?? false;
    this.#expected = atStart;
  }

  /** Whether most nodes are where the layout put them. */
  placedMost(): boolean {
    this.#noticeMoves();
    return this.#movedByOthers.size <= this.#store.nodes.count / 2;
  }

  write(frame: LayoutPositions): void {
    const { nodes } = this.#store;
    const [slots, coordinates] =
      frame instanceof PackedPositions ? [frame.snapshot.currentSlots('node'), frame.coordinates] : this.#pack(frame);
    this.#noticeMoves();
    const written = new Uint8Array(nodes.length);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (slot < 0 || this.#isHeld(slot)) continue;
      nodes.positions[2 * slot] = coordinates[2 * index];
      nodes.positions[2 * slot + 1] = coordinates[2 * index + 1];
      written[slot] = 1;
    }
    if (frame instanceof PackedPositions && frame.closesFolds) this.#gatherFolded(written);
    this.#centreGroups(written);
    this.#writeRoutes(frame, written);
    // A live layout goes on from where a node was put.
    if (this.#isLive) this.#movedByOthers.clear();
    this.#expected = copyPositions(this.#store);
    this.#store.note((changes) => changes.moved.addAll());
  }

  #isHeld(slot: number): boolean {
    const { nodes } = this.#store;
    const isHeld = nodes.states.holds('pinned', slot) || this.#movedByOthers.has(nodes.serials[slot]);
    return isHeld && nodes.isPlaced(slot);
  }

  #noticeMoves(): void {
    const { nodes } = this.#store;
    this.#expected.serials.forEach((serial, former) => {
      const slot = nodes.serials[former] === serial ? former : nodes.slotOfSerial(serial);
      const hasStayed =
        Object.is(nodes.positions[2 * slot], this.#expected.positions[2 * former]) &&
        Object.is(nodes.positions[2 * slot + 1], this.#expected.positions[2 * former + 1]);
      if (slot >= 0 && !hasStayed) this.#movedByOthers.add(serial);
    });
  }

  #gatherFolded(written: Uint8Array): void {
    const { positions } = this.#store.nodes;
    findStandIns(this.#store).forEach((standIn, slot) => {
      if (!written[slot] && !this.#isHeld(slot)) positions.copyWithin(2 * slot, 2 * standIn, 2 * standIn + 2);
    });
  }

  /** An edge keeps an earlier route only if the layout has moved neither of its ends. */
  #writeRoutes(frame: LayoutPositions, written: Uint8Array): void {
    const { nodes, edges } = this.#store;
    const routes: (Route | undefined)[] = [];
    edges.routes.forEach((route, slot) => {
      if (route && !written[edges.sources[slot]] && !written[edges.targets[slot]]) routes[slot] = route;
    });
    if (frame instanceof PackedPositions && frame.routes) {
      const { snapshot, coordinates } = frame;
      const { offsets, curves, labels, isOrthogonal } = frame.routes;
      const { sources, targets } = snapshot.network;
      // A route remembers where the layout put its ends, even a pinned one. An open group is where its members are.
      const endAt = (slot: number, node: number): Float64Array =>
        nodes.childCounts[slot] > 0 && !written[slot]
          ? nodes.positions.subarray(2 * slot, 2 * slot + 2)
          : coordinates.subarray(2 * node, 2 * node + 2);
      snapshot.currentSlots('edge').forEach((slot, edge) => {
        if (slot < 0 || offsets[edge] === offsets[edge + 1]) return;
        routes[slot] = {
          curve: Array.from(curves.subarray(offsets[edge], offsets[edge + 1])),
          ends: [...endAt(edges.sources[slot], sources[edge]), ...endAt(edges.targets[slot], targets[edge])],
          label: Number.isNaN(labels[2 * edge]) ? undefined : { x: labels[2 * edge], y: labels[2 * edge + 1] },
          isOrthogonal,
        };
      });
    }
    this.#store.setRoutes(routes);
  }

  /** A group that the layout did not place goes to the middle of its members. */
  #centreGroups(written: Uint8Array): void {
    const { nodes } = this.#store;
    const { positions, parents } = nodes;
    const groups = groupsFromOutside(nodes);
    if (groups.length === 0) return;
    const sums = new Float64Array(3 * nodes.length);
    const addToParent = (slot: number): void => {
      if (parents[slot] < 0 || !nodes.isPlaced(slot)) return;
      sums[3 * parents[slot]] += positions[2 * slot];
      sums[3 * parents[slot] + 1] += positions[2 * slot + 1];
      sums[3 * parents[slot] + 2]++;
    };
    for (let slot = 0; slot < nodes.length; slot++) if (nodes.childCounts[slot] === 0) addToParent(slot);
    for (const group of groups.reverse()) {
      if (!written[group] && !this.#isHeld(group)) {
        positions[2 * group] = sums[3 * group] / sums[3 * group + 2];
        positions[2 * group + 1] = sums[3 * group + 1] / sums[3 * group + 2];
      }
      addToParent(group);
    }
  }

  /** Checks the whole frame before any of it is written. An unknown id may be a node that has just been removed. */
  #pack(frame: LayoutPositions): [number[], number[]] {
    if (typeof frame !== 'object' || frame === null) {
      throw this.#invalid(`gave ${String(frame)}, not a Map or a record of positions by node id`);
    }
    const [slots, coordinates]: number[][] = [[], []];
    for (const entry of Symbol.iterator in frame ? frame : Object.entries(frame)) {
      if (!Array.isArray(entry)) throw this.#invalid('gave a list, not a Map or a record of positions by node id');
      const [id, point] = entry as [string | number, Point | undefined];
      if (!point || !Number.isFinite(point.x) || !Number.isFinite(point.y)) {
        throw this.#invalid(`gave node "${id}" the position ${point?.x}, ${point?.y}: x and y must be finite numbers`);
      }
      slots.push(this.#store.nodes.slotOf(String(id)));
      coordinates.push(point.x, point.y);
    }
    return [slots, coordinates];
  }

  #invalid(problem: string): GraphViewerError {
    return new GraphViewerError('layout-failed', `${this.#subject} ${problem}.`);
  }
}
