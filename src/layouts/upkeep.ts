// Notices what outdates a layout besides new data: folds, boxes that have grown, and nodes moved off their routes.
import type { Changes } from '../model/changes.js';
import type { Model } from '../model/model.js';
import type { Store } from '../model/store.js';
import type { Size } from '../styles/looks.js';
import type { StyledGraph } from './read-problem.js';
import { MOST_NODES_MEASURED } from './units.js';

/** A box may grow by this much, as when a font arrives, within the room that layouts leave around it. */
const SLACK = 2;
/** More nodes than this are not moved by hand. */
const MOST_MOVED = 100;

/** What a layout has read. Nodes are by serial, and `serialLimit` is that of the first node that it has not seen. */
interface Reading {
  folds: number[];
  boxes: Map<number, Size>;
  hasEdgeLabels: boolean;
  serialLimit: number;
}

const foldsOf = ({ nodes }: Store): number[] => nodes.slotsInState('collapsed').map((slot) => nodes.serials[slot]);

export class Upkeep {
  readonly #model: Model;
  readonly #graph: StyledGraph;
  readonly #readings = new WeakMap<Store, Reading>();
  /** The serials of the nodes that have moved since routes were last mended. */
  #moved: Set<number> | undefined;

  constructor(model: Model, graph: StyledGraph) {
    this.#model = model;
    this.#graph = graph;
  }

  /** A layout is about to read the graph. */
  noteReading(): void {
    const { store } = this.#model;
    const { serials, count, nextSerial } = store.nodes;
    const appearance = count <= MOST_NODES_MEASURED ? this.#graph.styleManager.appearance() : undefined;
    this.#readings.set(store, {
      folds: foldsOf(store),
      boxes: new Map(Array.from(appearance?.boxes ?? [], ([slot, box]) => [serials[slot], box])),
      hasEdgeLabels: appearance?.hasEdgeLabels ?? false,
      serialLimit: nextSerial,
    });
  }

  /** The serials of the nodes that have been collapsed or opened since the last layout. */
  refolded(): number[] {
    const { store } = this.#model;
    const [now, then] = [new Set(foldsOf(store)), new Set(this.#readings.get(store)?.folds)];
    return [...now, ...then].filter((serial) => now.has(serial) !== then.has(serial));
  }

  /** Whether boxes have come, gone or grown since the last layout, or with `heedsLabels`, edges' labels have come. */
  isOutgrown(heedsLabels: boolean): boolean {
    const { nodes } = this.#model.store;
    const reading = this.#readings.get(this.#model.store);
    if (!reading || nodes.count > MOST_NODES_MEASURED) return false;
    const { boxes, hasEdgeLabels } = this.#graph.styleManager.appearance();
    if (heedsLabels && hasEdgeLabels && !reading.hasEdgeLabels) return true;
    for (const [slot, { width, height }] of boxes) {
      const was = reading.boxes.get(nodes.serials[slot]);
      const hasGrown = !was || width > was.width + SLACK || height > was.height + SLACK;
      if (hasGrown && nodes.serials[slot] < reading.serialLimit) return true;
    }
    return boxes.size === 0 && reading.boxes.size > 0;
  }

  /** Mends the routes that these changes have outdated, once no drag is under way. */
  followMoves({ moved, node }: Changes): void {
    const model = this.#model;
    const { store } = model;
    const { nodes } = store;
    if (store.edges.routes.length === 0) return void (this.#moved = undefined);
    if (!moved.empty || node.stateNames.has('collapsed')) this.#moved ??= new Set();
    if (moved.slots.size <= MOST_MOVED) for (const slot of moved.slots) this.#moved?.add(nodes.serials[slot]);
    const serials = this.#moved;
    if (!serials || nodes.states.has('dragging')) return;
    this.#moved = undefined;
    void model.activity.track(
      import('./detours.js').then(({ mendRoutes }) => {
        const slots = Array.from(serials, (serial) => nodes.slotOfSerial(serial));
        if (store === model.store) mendRoutes(model, this.#graph.styleManager.appearance(), slots);
      }),
    );
  }
}
