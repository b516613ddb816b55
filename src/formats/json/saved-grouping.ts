// Our document keeps what `groupBy` has done under a reserved name among the graph's attributes. That needs no new
// version of the document, so every release opens it.
import * as z from 'zod/mini';
import type { Store } from '../../model/store.js';

const NAME = 'graph-viewer:grouping';

export function attributesWithGrouping({ attributes, grouping, nodes }: Store): Record<string, unknown> {
  if (!grouping) return attributes;
  const isThere = (id: string): boolean => nodes.slotOf(id) >= 0;
  const saved = {
    made: [...grouping.made].filter(isThere),
    emptied: [...grouping.emptied].filter(isThere),
    ownParents: [...grouping.ownParents].filter((pair) => pair.every(isThere)),
    keys: grouping.keys?.every((key) => typeof key === 'string') ? grouping.keys : undefined,
  };
  return { ...attributes, [NAME]: saved };
}

/** Moves the grouping out of the attributes of a store that has just been read. One that is faulty stays there. */
export function takeGrouping(store: Store): void {
  if (!(NAME in store.attributes)) return;
  const ids = z.array(z.string());
  const ownParents = z.array(z.tuple([z.string(), z.string()]));
  const { data } = z
    .object({ made: ids, emptied: ids, ownParents, keys: z.optional(ids) })
    .safeParse(store.attributes[NAME]);
  if (!data) return;
  delete store.attributes[NAME];
  store.grouping = {
    made: new Set(data.made),
    emptied: new Set(data.emptied),
    ownParents: new Map(data.ownParents),
    keys: data.keys,
  };
}
