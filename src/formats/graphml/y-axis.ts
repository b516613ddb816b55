// GraphML has no positions of its own, so which way y points depends on the tool.
import type { Store } from '../../model/store.js';

/** OSMnx writes map coordinates with their `crs`, and Gephi its own, beside a colour's three channels. */
export function isFromToolWithYUp({ attributes, nodes }: Store): boolean {
  const isMap = 'crs' in attributes || /^osmnx/i.test(String(attributes.created_with));
  return isMap || ['r', 'g', 'b'].every((channel) => nodes.attributes.has(channel));
}
