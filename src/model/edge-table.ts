// The columns that only edges have.
import { pickValues } from './columns.js';
import type { Route } from './routes.js';
import { Table, type ColumnChange } from './table.js';

const GENERATED_ID = /^_e(0|[1-9]\d*)$/;

export const generatedEdgeId = (serial: number): string => `_e${serial}`;

export class EdgeTable extends Table {
  /** Only the ids that were given. The others follow from the serial, and cost no memory. */
  ownIds: (string | undefined)[] = [];
  sources = new Uint32Array(0);
  targets = new Uint32Array(0);
  directed = new Uint8Array(0);
  /** NaN where no weight was given. */
  weights = new Float64Array(0);
  /** Empty unless a layout has routed the edges. Read them through `routeBetween`, as nodes may have moved since. */
  routes: (Route | undefined)[] = [];

  protected get givenIds(): (string | undefined)[] {
    return this.ownIds;
  }

  idOf(slot: number): string {
    return this.ownIds[slot] ?? generatedEdgeId(this.serials[slot]);
  }

  slotOf(id: string): number {
    const own = this.slotOfGivenId(id);
    if (own >= 0 || !GENERATED_ID.test(id)) return own;
    const slot = this.slotOfSerial(Number(id.slice(2)));
    return slot >= 0 && this.ownIds[slot] === undefined ? slot : -1;
  }

  weightOf(slot: number): number {
    const weight = this.weights[slot];
    if (!Number.isNaN(weight)) return weight;
    const value = this.attributes.read('value', slot);
    return typeof value === 'number' && !Number.isNaN(value) ? value : 1;
  }

  append(source: number, target: number, directed: boolean, id?: string): number {
    if (id === undefined && this.ownIds.length > 0) {
      while (this.slotOfGivenId(generatedEdgeId(this.nextSerial)) >= 0) this.nextSerial++;
    }
    const slot = this.allocate(id);
    this.sources[slot] = source;
    this.targets[slot] = target;
    this.directed[slot] = directed ? 1 : 0;
    if (id !== undefined) this.ownIds[slot] = id;
    return slot;
  }

  protected changeColumns(change: ColumnChange): void {
    this.sources = change(this.sources, 1, 0);
    this.targets = change(this.targets, 1, 0);
    this.directed = change(this.directed, 1, 0);
    this.weights = change(this.weights, 1, NaN);
  }

  protected keepIds(slots: Uint32Array): void {
    this.ownIds = pickValues(this.ownIds, slots);
    this.routes = pickValues(this.routes, slots);
  }
}
