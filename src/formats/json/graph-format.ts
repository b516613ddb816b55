// The JSON Graph Format (jsongraphformat.info), versions 1 and 2, turned into plain nodes and edges.
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import type { Entry } from './records.js';

const hasOnly = (entry: unknown, keys: RegExp): boolean =>
  isRecord(entry) && Object.keys(entry).every((key) => keys.test(key));

/** Many APIs wrap their lists in `graph`, so it takes the format's own keys, and no others, to be one. */
export function isGraphFormat(root: Entry, graph: Entry): boolean {
  if (graph === root || (graph !== root.graph && !root.graphs)) return false;
  const { nodes = {}, edges } = graph;
  const [firstNode = {}] = Object.values(nodes as object) as unknown[];
  const hasRelations = Array.isArray(edges) && isRecord(edges[0]) && 'relation' in edges[0];
  return (
    hasOnly(graph, /^(id|label|type|directed|metadata|nodes|edges|hyperedges)$/) &&
    (hasRelations || hasOnly(firstNode, /^(id|label|type|metadata)$/))
  );
}

export function listsOfGraphFormat({ hyperedges, ...graph }: Entry, builder: Builder): Entry {
  if (hyperedges) builder.warn('unsupported', 'Hyperedges were skipped.');
  const flat = (entry: unknown, id?: string): unknown => {
    if (!isRecord(entry)) return entry;
    const { metadata, ...own } = entry;
    return { id, ...own, label: own.label ?? own.relation, properties: metadata };
  };
  const listOf = (list: unknown): unknown[] =>
    Array.isArray(list)
      ? list.map((entry) => flat(entry))
      : Object.entries(list ?? {}).map(([id, entry]) => flat(entry, id));
  return { directed: true, ...graph, nodes: listOf(graph.nodes), edges: graph.edges ? listOf(graph.edges) : undefined };
}
