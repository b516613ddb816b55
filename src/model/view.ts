// Applies the filter and the folds, and keeps the outcome until it is out of date.
import type { Changes, Journal } from './changes.js';
import { fold } from './folding.js';
import { outermostGroups } from './hierarchy.js';
import type { Shown } from './shown.js';
import { Store } from './store.js';

export type { Shown };

/** What a view needs of its model. */
interface Viewed {
  readonly store: Store;
  readonly journal: Journal;
}

/** Makes a test of slots for the store as it is now. */
export type SlotFilter = (store: Store) => (slot: number) => boolean;

const NONE: ReadonlyMap<number, number> = new Map();

/** Whether a filter asks for something, as `age > 30` does, where `id != 'a'` only rules something out. */
function refusesBareNode(filter: SlotFilter): boolean {
  const bare = new Store();
  bare.addNode('');
  return !filter(bare)(0);
}

/** A group that is ruled out hides its members. Any other is shown for as long as one of its members is. */
function showNodes(store: Store, filter: SlotFilter | undefined): Uint8Array {
  const { nodes } = store;
  const { alive, parents, childCounts } = nodes;
  const { made = [], emptied: dataGroups = [] } = store.grouping ?? {};
  const emptied = [...made, ...dataGroups].map((id) => nodes.slotOf(id)).filter((at) => childCounts[at] === 0);
  if (!filter && emptied.length === 0) return alive;
  const keeps = filter?.(store) ?? (() => true);
  const shown = alive.map((isAlive, slot) => Number(isAlive && childCounts[slot] === 0 && keeps(slot)));
  for (const slot of emptied) shown[slot] = 0;
  if (!childCounts.some(Boolean)) return shown;

  const isRefused = new Uint8Array(nodes.length);
  if (filter && !refusesBareNode(filter))
    isRefused.forEach((_, at) => (isRefused[at] = +(childCounts[at] && !keeps(at))));
  outermostGroups(nodes, (group) => isRefused[group] === 1).forEach((refusedGroup, slot) => {
    if (refusedGroup >= 0) shown[slot] = 0;
    for (let at = parents[slot]; shown[slot] && at >= 0 && !shown[at]; at = parents[at]) shown[at] = 1;
  });
  return shown;
}

/** Filtering and collapsing: they change what is shown, never the data. Being collapsed is the state `collapsed`. */
export class View {
  readonly #model: Viewed;
  readonly #takeChanges: () => Changes;
  #filters: { nodes?: SlotFilter; edges?: SlotFilter } = {};
  #shown: Shown | undefined;

  constructor(model: Viewed) {
    this.#model = model;
    this.#takeChanges = model.journal.follow();
  }

  setFilters(filters: { nodes?: SlotFilter; edges?: SlotFilter }): void {
    this.#filters = filters;
    this.#model.store.note((changes) => (changes.view = true));
  }

  /** The same object for as long as nothing that it depends on changes. */
  shown(): Shown {
    const { renumbered, structure, view, node, edge, results } = this.#takeChanges();
    const isFiltered = Boolean(this.#filters.nodes ?? this.#filters.edges);
    const filterInputChanged = isFiltered && (!node.data.empty || !edge.data.empty || results.size > 0);
    if (!this.#shown || renumbered || structure || view || filterInputChanged || node.stateNames.has('collapsed')) {
      this.#shown = this.#compute(this.#model.store);
    }
    return this.#shown;
  }

  /** The shown edges at a node, merged ones included, and the nodes at their other ends. */
  relations(node: number): { nodes: number[]; edges: number[] } {
    const { store } = this.#model;
    const { edges: isShown, sources, targets, foldedNodes } = this.shown();
    const candidates = foldedNodes.has(node) ? store.edges.liveSlots() : store.edgesAt(node);
    const edges = Array.from(
      candidates.filter((edge) => isShown[edge] && (sources[edge] === node || targets[edge] === node)),
    );
    const nodes = new Set(edges.map((edge) => (sources[edge] === node ? targets[edge] : sources[edge])));
    nodes.delete(node);
    return { nodes: [...nodes], edges };
  }

  #compute(store: Store): Shown {
    const { sources, targets, alive } = store.edges;
    const nodes = showNodes(store, this.#filters.nodes);
    const keepsEdge = this.#filters.edges?.(store);
    const showsEdge = (isAlive: number, slot: number): number =>
      Number(isAlive && nodes[sources[slot]] && nodes[targets[slot]] && (keepsEdge?.(slot) ?? true));
    const edges = keepsEdge || nodes !== store.nodes.alive ? alive.map(showsEdge) : alive;
    const filtered = { nodes, edges, sources, targets, mergedEdges: NONE, foldedNodes: NONE };
    return store.nodes.states.has('collapsed') ? fold(store, filtered) : filtered;
  }
}
