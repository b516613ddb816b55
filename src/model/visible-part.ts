// A copy of what is shown, for a plug-in that is asked to work on that alone.
import { copyStore } from './copy.js';
import type { Model } from './model.js';
import { Snapshot } from './network.js';
import { graphHolding, type ReadableGraph } from './readable-graph.js';
import type { Store } from './store.js';

export function visiblePart(graph: ReadableGraph, { store, view }: Model): ReadableGraph {
  const shown = view.shown();
  const { slots } = new Snapshot(store, shown);
  // The shown ends of an edge differ from its own when a collapsed group hides one.
  const edges = Object.create(store.edges, {
    sources: { value: shown.sources },
    targets: { value: shown.targets },
  }) as object;
  const shownStore = Object.create(store, { edges: { value: edges } }) as Store;
  return graphHolding(graph, copyStore(shownStore, slots.node, slots.edge));
}
