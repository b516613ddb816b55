// The copy of a graph that is written. It has no gaps, and does not change while the writer pauses.
import { copyStore } from '../../model/copy.js';
import type { Model } from '../../model/model.js';
import type { Store } from '../../model/store.js';

export function snapshot(model: Model, visibleOnly = false): Store {
  const { store } = model;
  if (!visibleOnly) return copyStore(store);
  const shown = model.view.shown();
  const [nodes, edges] = [store.nodes.liveSlots(), store.edges.liveSlots()];
  return copyStore(
    store,
    nodes.filter((slot) => shown.nodes[slot]),
    edges.filter((slot) => shown.edges[slot]),
  );
}
