// A move of several nodes, which can be taken back.
import type { Graph } from '../../graph.js';
import type { GraphHandle } from '../../model/handle.js';
import type { Point } from '../../model/types.js';

interface StartingPlace extends Point {
  id: string;
  wasPinned: boolean;
}

/** Moves some nodes and groups together, and can put them back. Whatever is removed meanwhile is passed over. */
export class NodeMove {
  /** Those that were asked for, but for the ones inside another of them. */
  readonly items: string[];
  /** The items and all that is inside them. */
  readonly all = new Set<string>();
  readonly #graph: Graph;
  readonly #handle: GraphHandle;
  readonly #starts: StartingPlace[] = [];
  readonly #formerParents: (string | undefined)[];
  #shift: Point = { x: 0, y: 0 };

  constructor(graph: Graph, ids: readonly string[]) {
    this.#graph = graph;
    this.#handle = graph.handle();
    const inside = new Set(ids.flatMap((id) => graph.getMembers(id, { deep: true })));
    this.items = ids.filter((id) => !inside.has(id));
    this.#formerParents = this.items.map((id) => graph.getNode(id)?.parent);
    for (const id of [...this.items, ...inside]) {
      this.all.add(id);
      const { x, y } = graph.getNode(id)!;
      // A group has no place of its own: it follows its members.
      if (x === undefined || y === undefined || graph.isGroup(id)) continue;
      this.#starts.push({ id, x, y, wasPinned: graph.hasItemState(id, 'pinned') });
    }
  }

  /** Puts them this far, in world units, from where they began. */
  shiftBy(shift: Point): void {
    this.#shift = shift;
    for (const { id, x, y } of this.#starts) this.#handle.moveNode(id, x + shift.x, y + shift.y);
  }

  /** Pins them all, or only those that were pinned before. */
  pin(all: boolean): void {
    for (const { id, wasPinned } of this.#starts) this.#handle.setNodeState(id, 'pinned', all || wasPinned);
  }

  /** Puts them back, pinned as they were. */
  revert(): void {
    this.shiftBy({ x: 0, y: 0 });
    this.pin(false);
  }

  /** Ends the move. With a `parent`, null for none, the items change their group. */
  finish({
    pin = true,
    parent,
    undoable = true,
  }: { pin?: boolean; parent?: string | null; undoable?: boolean } = {}): void {
    const shift = this.#shift;
    const regroup = (parentAt: (position: number) => string | null | undefined): void => {
      if (parent === undefined) return;
      this.items.forEach((id, position) => this.#regroup(id, parentAt(position) ?? null));
    };
    const redo = (): void => {
      this.shiftBy(shift);
      this.pin(pin);
      regroup(() => parent);
    };
    const undo = (): void => {
      this.revert();
      regroup((position) => this.#formerParents[position]);
    };
    redo();
    if (undoable && (shift.x || shift.y || parent !== undefined)) this.#graph.addUndoStep({ undo, redo });
  }

  #regroup(id: string, parent: string | null): void {
    const graph = this.#graph;
    if (graph.hasNode(id) && (parent === null || graph.hasNode(parent))) graph.updateNode(id, { parent });
  }
}
