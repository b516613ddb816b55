// Keeps the shapes of bundled edges up with the graph, by asking a worker whenever the nodes have come to rest.
import { bundlingTask } from '../../layouts/bundling/task.js';
import { WAVES } from '../../layouts/bundling/waves.js';
import type { Model } from '../../model/model.js';
import { areSame } from '../../support/arrays.js';
import { asGraphViewerError, isAbort } from '../../support/errors.js';
import { runTask } from '../../worker/pool.js';
import type { World } from './world.js';

/** More would take a worker over a minute, and half a gigabyte. */
const MOST_BUNDLED = 1_000_000;

export class Bundler {
  /** Resolves when the bundling under way has been drawn or dropped. */
  pending: Promise<void> | undefined;
  readonly #model: Model;
  readonly #world: World;
  readonly #onBundled: () => void;
  #abort: AbortController | undefined;
  /** The world's revision and the ends that were last sent, so that a restyle that moves no edge costs no bundling. */
  #revision = -1;
  #sent: { slots: Uint32Array; ends: Float64Array } | undefined;

  constructor(model: Model, world: World, onBundled: () => void) {
    this.#model = model;
    this.#world = world;
    this.#onBundled = onBundled;
  }

  /** Starts a bundling if one is due. Meanwhile edges keep their last shapes, stretched between their nodes. */
  update(): void {
    const world = this.#world;
    if (this.pending || world.revision === this.#revision || world.store.nodes.states.has('dragging')) return;
    this.#revision = world.revision;
    const edges = this.#bundledEdges();
    const sent = world.waves && this.#sent;
    if (!edges || (areSame(edges.slots, sent?.slots) && areSame(edges.ends, sent?.ends))) return;
    if (edges.slots.length > MOST_BUNDLED) {
      const message = `Edges are drawn straight, since at most ${MOST_BUNDLED.toLocaleString('en')} can be bundled.`;
      return this.#model.events.emit('graph-warning', { code: 'too-many-to-bundle', message, count: 1, examples: [] });
    }
    this.#sent = edges;
    this.pending = this.#model.activity.track(this.#bundle(edges.slots, edges.ends));
  }

  /** The slots mean something else now, or nobody is looking. */
  cancel(): void {
    this.#abort?.abort();
    this.#revision = -1;
    this.#sent = undefined;
  }

  #bundledEdges(): { slots: Uint32Array; ends: Float64Array } | undefined {
    const { appearance, shown, store } = this.#world;
    const { look, looks } = appearance.edges;
    if (!looks.some(({ path }) => path === 'bundled')) return undefined;
    const { positions } = store.nodes;
    const [slots, ends] = [new Uint32Array(store.edges.length), new Float64Array(4 * store.edges.length)];
    let count = 0;
    for (let slot = 0; slot < slots.length; slot++) {
      const [from, to] = [2 * shown.sources[slot], 2 * shown.targets[slot]];
      if (!shown.edges[slot] || looks[look[slot]].path !== 'bundled' || from === to) continue;
      if (Number.isNaN(positions[from] + positions[to])) continue;
      for (let axis = 0; axis < 2; axis++) {
        ends[4 * count + axis] = positions[from + axis];
        ends[4 * count + 2 + axis] = positions[to + axis];
      }
      slots[count++] = slot;
    }
    return count > 0 ? { slots: slots.slice(0, count), ends: ends.slice(0, 4 * count) } : undefined;
  }

  async #bundle(slots: Uint32Array, ends: Float64Array): Promise<void> {
    const { signal } = (this.#abort = new AbortController());
    const release = this.#model.holdSlots();
    const { store } = this.#world;
    try {
      const found = await runTask(bundlingTask, ends, { signal });
      if (signal.aborted || store !== this.#model.store) return;
      const waves = new Int16Array(2 * WAVES * (slots[slots.length - 1] + 1));
      slots.forEach((slot, index) =>
        waves.set(found.subarray(2 * WAVES * index, 2 * WAVES * (index + 1)), 2 * WAVES * slot),
      );
      this.#world.setWaves(waves);
    } catch (error) {
      const failure = asGraphViewerError(error, 'bundling-failed', 'The edges could not be bundled');
      if (!isAbort(failure)) this.#model.reportError(failure);
    } finally {
      release();
      this.pending = undefined;
      this.#onBundled();
    }
  }
}
