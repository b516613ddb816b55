// Selectors and functions as filters of what is shown.
import * as z from 'zod/mini';
import type { Model } from '../model/model.js';
import { readItem } from '../model/records.js';
import type { Store } from '../model/store.js';
import type { GraphEdge, GraphItem, GraphNode, ItemKind } from '../model/types.js';
import type { SlotFilter } from '../model/view.js';
import { messageOf } from '../support/errors.js';
import { parseOptions } from '../support/options.js';
import { bindPredicate, parseSelector } from './selectors/selector.js';

/** What stays visible. An edge is hidden with either of its ends. */
export interface GraphFilter {
  /** A selector, or a function that is true for the nodes that stay. */
  nodes?: string | ((node: GraphNode) => unknown);
  /** Likewise for edges. */
  edges?: string | ((edge: GraphEdge) => unknown);
}

function selectorFilter(kind: ItemKind, selector: string, place: string): SlotFilter | undefined {
  const predicate = parseSelector(selector, place);
  return predicate && ((store) => bindPredicate(predicate, { store, kind }));
}

export function selectIds(store: Store, kind: ItemKind, selector: string): string[] {
  parseOptions(z.object({ kind: z.enum(['node', 'edge']), selector: z.string() }), { kind, selector }, 'select');
  const table = store.table(kind);
  const matches = selectorFilter(kind, selector, 'Selector')?.(store);
  const ids = [];
  for (let slot = 0; slot < table.length; slot++)
    if (table.alive[slot] && (matches?.(slot) ?? true)) ids.push(table.idOf(slot));
  return ids;
}

/** An element for which the function throws stays visible. */
function functionFilter(model: Model, kind: ItemKind, keeps: (item: GraphItem) => unknown): SlotFilter {
  let isReported = false;
  return (store) => (slot) => {
    try {
      return Boolean(keeps(readItem(store, kind, slot)));
    } catch (error) {
      if (isReported) return true;
      isReported = true;
      const message = `The filter function for ${kind}s threw: ${messageOf(error)}`;
      model.events.emit('graph-warning', {
        code: 'filter-function',
        message,
        count: 1,
        examples: [store.table(kind).idOf(slot)],
      });
      return true;
    }
  };
}

/** Checks a filter and puts it in force. Returns a frozen copy, or null if it is empty. */
export function applyFilter(model: Model, filter: GraphFilter | null | undefined): Readonly<GraphFilter> | null {
  const part = z.nullish(z.union([z.string(), z.custom((value) => typeof value === 'function')]));
  const checked = parseOptions(z.strictObject({ nodes: part, edges: part }), filter, 'Filter');
  const given = Object.entries(checked).filter(([, test]) => test != null);
  const filters = given.map(([key, test]): [string, SlotFilter | undefined] => {
    const kind = key === 'nodes' ? 'node' : 'edge';
    if (typeof test === 'string') return [key, selectorFilter(kind, test, `Filter of ${key}`)];
    return [key, functionFilter(model, kind, test as (item: GraphItem) => unknown)];
  });
  model.view.setFilters(Object.fromEntries(filters));
  return given.length > 0 ? Object.freeze(Object.fromEntries(given)) : null;
}

const counts = new WeakMap<object, Partial<Record<ItemKind, number>>>();

export function countVisible(model: Model, kind: ItemKind): number {
  const shown = model.view.shown();
  const known = counts.get(shown) ?? {};
  counts.set(shown, known);
  if (known[kind] !== undefined) return known[kind];
  const flags = kind === 'node' ? shown.nodes : shown.edges;
  let count = 0;
  for (let slot = 0; slot < flags.length; slot++) count += flags[slot];
  return (known[kind] = count);
}
