// The columns that only nodes have.
import { pickValues } from './columns.js';
import { Table, type ColumnChange } from './table.js';

export class NodeTable extends Table {
  ids: string[] = [];
  /** x and y of each slot; NaN until the node has a place. */
  positions = new Float64Array(0);
  /** The slot of the node's group, or -1. */
  parents = new Int32Array(0);
  /** Above 0 for a group. */
  childCounts = new Uint32Array(0);

  protected get givenIds(): string[] {
    return this.ids;
  }

  idOf(slot: number): string {
    return this.ids[slot];
  }

  slotOf(id: string): number {
    return this.slotOfGivenId(id);
  }

  isPlaced(slot: number): boolean {
    return !Number.isNaN(this.positions[2 * slot]);
  }

  append(id: string): number {
    const slot = this.allocate(id);
    this.ids[slot] = id;
    return slot;
  }

  protected changeColumns(change: ColumnChange): void {
    this.positions = change(this.positions, 2, NaN);
    this.parents = change(this.parents, 1, -1);
    this.childCounts = change(this.childCounts, 1, 0);
  }

  protected keepIds(slots: Uint32Array): void {
    this.ids = pickValues(this.ids, slots);
  }
}
