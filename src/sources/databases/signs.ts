// Keeps in the state `expandable` the nodes that have more edges in the database than in the graph.
import { Warnings } from '../../formats/warnings.js';
import type { Store } from '../../model/store.js';
import { isAbort, messageOf } from '../../support/errors.js';
import type { DatabaseHost } from '../database.js';
import { batchesOf } from './chunks.js';
import { isPartial, type Connection, type Side } from './connection.js';

/** A first picture may be large, and counting for more nodes than this would keep a server busy for minutes. */
const MOST_COUNTED = 5000;
/** For a node that may have more, for all that is known. */
const UNKNOWN = Infinity;

export class Signs {
  readonly #connection: Connection;
  readonly #host: DatabaseHost;
  readonly #sides: Side[];
  readonly #store: Store;
  /** By node, how many edges it has in the database. */
  readonly #totals = new Map<string, number>();
  /** Nodes whose last page has come since they were last asked about. */
  readonly #finished = new Set<string>();
  #mayCount: boolean;

  constructor(connection: Connection, host: DatabaseHost, sides: Side[]) {
    this.#connection = connection;
    this.#host = host;
    this.#sides = sides;
    this.#store = host.model.store;
    this.#mayCount = connection.options.countEdges;
    host.onStructureChange(() => this.#show());
  }

  /** Undefined unless the database has said. */
  countOf(id: string): number | undefined {
    const total = this.#totals.get(id);
    return total === UNKNOWN ? undefined : total;
  }

  noteExpansion(id: string, isDone: boolean): void {
    if (isDone) this.#finished.add(id);
    if (isDone) this.#totals.set(id, this.#shownEnds()[this.#store.nodes.slotOf(id)]);
    else if (!this.#totals.has(id)) this.#totals.set(id, UNKNOWN);
    this.#show();
  }

  /** The picture does not wait for this, though `whenIdle` does. */
  count(given: string[]): void {
    const ids = given.filter((id) => this.#connection.canName(id));
    for (const id of ids) this.#finished.delete(id);
    const { model } = this.#host;
    const work = this.#fetchCounts(ids.slice(0, MOST_COUNTED)).catch((error: unknown) => {
      if (isAbort(error)) return;
      this.#mayCount = false;
      const message = `Edges could not be counted, so every node shows that it may have more. ${messageOf(error)}`;
      model.events.emit('graph-warning', { code: 'count-failed', message, count: 1, examples: [] });
    });
    void model.activity.track(
      work.then(() => {
        for (const id of ids) if (!this.#totals.has(id)) this.#totals.set(id, UNKNOWN);
        this.#show();
      }),
    );
  }

  async #fetchCounts(ids: string[]): Promise<void> {
    const signal = this.#host.workSignal();
    for (const batch of batchesOf(this.#mayCount ? ids : [])) {
      const call = { signal, warnings: new Warnings() };
      const counts = await Promise.all(this.#sides.map((side) => this.#connection.count(batch, side, call)));
      if (isPartial(call)) continue;
      const totals = new Map(batch.map((id) => [id, 0]));
      for (const [id, count] of counts.flat()) if (totals.has(id)) totals.set(id, (totals.get(id) ?? 0) + count);
      for (const [id, total] of totals) if (!this.#finished.has(id)) this.#totals.set(id, total);
    }
  }

  /** By slot, the ends of the graph's edges that a count would take in. */
  #shownEnds(): Uint32Array {
    const { nodes, edges } = this.#store;
    const isNamed = nodes.ids.map((id) => this.#connection.canName(id));
    const ends = new Uint32Array(nodes.length);
    const [out, into] = [Number(this.#sides.includes('out')), Number(this.#sides.includes('in'))];
    for (const slot of edges.liveSlots()) {
      if (!isNamed[edges.sources[slot]] || !isNamed[edges.targets[slot]]) continue;
      ends[edges.sources[slot]] += out;
      ends[edges.targets[slot]] += into;
    }
    return ends;
  }

  #show(): void {
    if (!this.#host.isCurrent()) return;
    const store = this.#store;
    const shown = this.#shownEnds();
    for (const [id, total] of this.#totals) {
      const slot = store.nodes.slotOf(id);
      if (slot >= 0) store.setState('node', slot, 'expandable', total > shown[slot]);
    }
  }
}
