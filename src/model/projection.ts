// Folds a two-mode network to one mode: the simple weighted projection (Breiger, 1974).
import { GraphViewerError } from '../support/errors.js';
import { copyStore } from './copy.js';
import { neighborsOf } from './neighbors.js';
import type { Store } from './store.js';

/** A node with k neighbours makes k²/2 edges, so one hub can ask for more than a page can hold. */
const MOST_EDGES = 1e7;

/** The kept nodes, without positions or results, linked by how many of the other nodes they share as neighbours. */
export function project(from: Store, keptIds: readonly string[]): Store {
  const kept = Uint32Array.from(keptIds, (id) => from.nodes.slotOf(id));
  const store = copyStore(from, kept, new Uint32Array(0), {});
  const { nodes, edges } = store;
  for (const results of [store.results, nodes.results, edges.attributes, edges.looks, edges.results]) results.clear();
  nodes.positions.fill(NaN);
  store.grouping = undefined;
  store.presentation = {};

  const copies = new Int32Array(from.nodes.length).fill(-1);
  kept.forEach((slot, copy) => (copies[slot] = copy));
  const members: (number[] | undefined)[] = new Array<undefined>(from.nodes.length);
  const shared = new Uint32Array(kept.length);
  // Each node meets those before it, and then joins the lists in which later ones will find it.
  kept.forEach((slot, copy) => {
    const met: number[] = [];
    for (const between of neighborsOf(from, slot, 'both')) {
      if (copies[between] >= 0) continue;
      const others = (members[between] ??= []);
      for (const other of others) if (shared[other]++ === 0) met.push(other);
      others.push(copy);
    }
    for (const other of met) {
      const edge = edges.append(other, copy, false);
      edges.weights[edge] = shared[other];
      shared[other] = 0;
    }
    if (edges.length > MOST_EDGES) {
      const message =
        'The projection would have over ten million edges. Remove the nodes that nearly all others share.';
      throw new GraphViewerError('limit-exceeded', message);
    }
  });
  return store;
}
