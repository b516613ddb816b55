// Collapses and expands groups, and ties a collapsed one's position to its members'.
import type { Changes } from './changes.js';
import { outermostGroups } from './hierarchy.js';
import type { UndoStep } from './history.js';
import type { Model } from './model.js';
import { requireSlot } from './records.js';
import type { Id, Point } from './types.js';

const isSame = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

/** Keeps each collapsed group at the centre of its members: whichever of the two is moved, the other follows. */
export class CollapsedGroups {
  readonly #model: Model;
  readonly #takeChanges: () => Changes;
  /** By serial, where a group and its members' centre were when last seen. */
  #seen = new Map<number, { place: Point; centre: Point }>();

  constructor(model: Model) {
    this.#model = model;
    this.#takeChanges = model.journal.follow();
    model.events.on('graph-change', () => this.#catchUp());
  }

  /** Returns the step that it took, if anything changed. */
  set(ids: Id | Iterable<Id>, collapsed: boolean): UndoStep | undefined {
    const { store } = this.#model;
    const { nodes } = store;
    const changed = Array.from(typeof ids === 'object' && ids ? ids : [ids], (id) => requireSlot(store, 'node', id))
      .filter((slot) => nodes.states.holds('collapsed', slot) !== collapsed)
      .map((slot) => nodes.ids[slot]);
    const apply = (on: boolean): void => {
      for (const slot of changed.map((id) => nodes.slotOf(id)))
        if (slot >= 0) store.setState('node', slot, 'collapsed', on);
      this.#catchUp();
    };
    apply(collapsed);
    return changed.length > 0 ? { undo: () => apply(!collapsed), redo: () => apply(collapsed) } : undefined;
  }

  #catchUp(): void {
    const { replaced, structure, moved, node } = this.#takeChanges();
    if (replaced) this.#seen.clear();
    if (!replaced && !structure && moved.empty && !node.stateNames.has('collapsed')) return;
    const { store } = this.#model;
    const { nodes } = store;
    const placeOf = (slot: number): Point => ({ x: nodes.positions[2 * slot], y: nodes.positions[2 * slot + 1] });

    const shifts = new Map<number, Point>();
    const former = new Map(Array.from(this.#seen, ([serial, seen]) => [nodes.slotOfSerial(serial), seen]));
    const wasMoved = (slot: number): boolean => nodes.isPlaced(slot) && !isSame(placeOf(slot), former.get(slot)!.place);
    const candidates = [...former.keys()].filter((slot) => slot >= 0 && wasMoved(slot));
    for (const [slot, centre] of this.#centres(candidates)) {
      const { x, y } = placeOf(slot);
      if (isSame(centre, former.get(slot)!.centre)) shifts.set(slot, { x: x - centre.x, y: y - centre.y });
    }
    this.#eachMember(shifts, (slot, { x, y }) => store.moveNode(slot, placeOf(slot).x + x, placeOf(slot).y + y));

    this.#seen = new Map();
    for (const [slot, centre] of this.#centres(nodes.slotsInState('collapsed'))) {
      const known = former.get(slot);
      const stays = shifts.has(slot) || (known && isSame(centre, known.centre) && nodes.isPlaced(slot));
      if (!stays) store.moveNode(slot, centre.x, centre.y);
      this.#seen.set(nodes.serials[slot], { place: placeOf(slot), centre });
    }
  }

  /** The mean place of the members, for those of the groups that are not inside another of them. */
  #centres(groups: readonly number[]): [number, Point][] {
    const { positions } = this.#model.store.nodes;
    const sums = new Map(groups.map((slot) => [slot, { x: 0, y: 0, count: 0 }]));
    this.#eachMember(sums, (slot, sum) => {
      sum.x += positions[2 * slot];
      sum.y += positions[2 * slot + 1];
      sum.count++;
    });
    return [...sums]
      .filter(([, { count }]) => count > 0)
      .map(([slot, { x, y, count }]) => [slot, { x: x / count, y: y / count }]);
  }

  #eachMember<Value>(groups: ReadonlyMap<number, Value>, visit: (slot: number, value: Value) => void): void {
    if (groups.size === 0) return;
    const { nodes } = this.#model.store;
    outermostGroups(nodes, (group) => groups.has(group)).forEach((group, slot) => {
      if (group >= 0 && nodes.childCounts[slot] === 0 && nodes.isPlaced(slot)) visit(slot, groups.get(group)!);
    });
  }
}
