// Data that a program already holds, as a load takes it: with nothing shared between the two.
import type { Piece } from '../formats/builder.js';
import { checkLimit, type ReadOptions } from '../formats/options.js';
import { eachValue } from '../model/columns.js';
import { copyStore } from '../model/copy.js';
import type { Store } from '../model/store.js';
import { copyValue } from '../support/values.js';

/** Another graph's data, positions and results. Its rules stay behind, like its styles and states. */
export function pieceOfStore(other: Store, options: ReadOptions & { directedByDefault?: boolean }): Piece {
  checkLimit(options, 'nodes', other.nodes.count, 'The graph');
  checkLimit(options, 'edges', other.edges.count, 'The graph');
  const store = copyStore(other, undefined, undefined, { directed: options.directedByDefault });
  for (const record of store.results.values()) if (record.version !== other.version) record.version = -1;
  const mentions = new Int32Array(store.nodes.length);
  return { format: 'graph', store, mentions, mentionUnit: '', listsNodes: true, warnings: [] };
}

/** Readers keep the lists and objects that they are given, and the caller may go on to change those. */
export async function detachValues(store: Store, pause: () => Promise<void>): Promise<void> {
  store.attributes = copyValue(store.attributes);
  for (const { values } of [...store.nodes.attributes.values(), ...store.edges.attributes.values()]) {
    eachValue(values, (value, slot) => typeof value === 'object' && (values[slot] = copyValue(value)));
    await pause();
  }
}
