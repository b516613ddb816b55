// What the results of plain functions and of `runAlgorithm` share: they are read long after the graph was.
import { generatedEdgeId } from '../model/edge-table.js';
import type { Model } from '../model/model.js';
import type { Store } from '../model/store.js';
import type { ItemKind } from '../model/types.js';

const makers = new WeakMap<object, Map<string, () => unknown>>();

/** What makes a fresh value of a property that `defineLazily` defined. */
export const makerOf = (target: object, key: string) => makers.get(target)?.get(key);

/** Gives `target` a property whose value is made when first read. */
export function defineLazily(target: object, key: string, make: () => unknown): void {
  makers.set(target, (makers.get(target) ?? new Map<string, () => unknown>()).set(key, make));
  let made: { value: unknown } | undefined;
  Object.defineProperty(target, key, { enumerable: true, get: () => (made ??= { value: make() }).value });
}

export const isStale = (model: Model, store: Store, version: number): boolean =>
  model.store !== store || store.version !== version;

/**
 * The id of each slot as the slots are now, whatever removals and compactions follow. It costs no copy, since the
 * tables replace these arrays or append to them, and never rewrite an entry.
 */
export function idsAsOfNow({ nodes, edges }: Store, kind: ItemKind): (slot: number) => string {
  const { ids } = nodes;
  const { ownIds, serials } = edges;
  return kind === 'node' ? (slot) => ids[slot] : (slot) => ownIds[slot] ?? generatedEdgeId(serials[slot]);
}
