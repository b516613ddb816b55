// Turns what a built-in reader made into chunks, for a subclass to change.
import type { Piece } from './builder.js';
import { LOOKS } from './json/records.js';
import type { Table } from '../model/table.js';
import type { EdgeData, NodeData } from '../model/types.js';
import type { GraphData } from './graph-data.js';

/** Small enough that the loader can pause between chunks before the page stalls. */
const ENTRIES_PER_CHUNK = 10_000;

function entryOf(table: Table, slot: number, fields: Record<string, unknown>): object {
  const given = Object.entries({ ...fields, label: table.labels[slot] }).filter(([, value]) => value !== undefined);
  const looks = table.looks.size > 0 && { [LOOKS]: table.looks.row(slot) };
  return { ...Object.fromEntries(given), data: table.attributes.row(slot), ...looks };
}

/** A piece as the chunks that any source yields. */
export function* toChunks({ store, mentions, listsNodes, defaultDirections, warnings }: Piece): Generator<GraphData> {
  const { nodes, edges } = store;
  const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);
  const total = nodes.length + edges.length;
  for (let start = 0; start === 0 || start < total; start += ENTRIES_PER_CHUNK) {
    const end = Math.min(total, start + ENTRIES_PER_CHUNK);
    const chunk = { nodes: [] as NodeData[], edges: [] as EdgeData[], progress: total ? end / total : 1 };
    for (let slot = start; slot < Math.min(end, nodes.length); slot++) {
      if (listsNodes && mentions[slot] > 0) continue;
      const [x, y] = [known(nodes.positions[2 * slot]), known(nodes.positions[2 * slot + 1])];
      const fields = { id: nodes.ids[slot], x, y, parent: nodes.ids[nodes.parents[slot]] };
      chunk.nodes.push(entryOf(nodes, slot, fields) as NodeData);
    }
    for (let slot = Math.max(0, start - nodes.length); slot < end - nodes.length; slot++) {
      const [source, target] = [nodes.ids[edges.sources[slot]], nodes.ids[edges.targets[slot]]];
      const fields = { id: edges.ownIds[slot], source, target, weight: known(edges.weights[slot]) };
      const directed = defaultDirections?.[slot] ? undefined : edges.directed[slot] === 1;
      chunk.edges.push(entryOf(edges, slot, { ...fields, directed }) as EdgeData);
    }
    yield start === 0 ? { ...chunk, warnings } : chunk;
  }
}
