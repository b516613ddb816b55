// Makes a database's answers into the nodes and edges of a chunk.
import { plainInteger, textOfValue } from '../../formats/tables/typed-cells.js';
import { isPlain } from '../../support/values.js';
import type { Call, Connection, Edge, Node } from './connection.js';

/** Short of every engine's limit on a query's length and on its parameters. */
const IDS_PER_QUERY = 400;

export function* batchesOf(ids: string[]): Generator<string[]> {
  for (let start = 0; start < ids.length; start += IDS_PER_QUERY) yield ids.slice(start, start + IDS_PER_QUERY);
}

/** A node for each id, with what the database knows of it. Only a new one is given a label for want of its own. */
export async function describeAll(
  connection: Connection,
  ids: string[],
  call: Call,
  isNew: (id: string) => boolean = () => true,
): Promise<Node[]> {
  const found = new Map<string, Node>();
  for (const batch of batchesOf(ids.filter((id) => connection.canName(id))))
    for (const node of await connection.describe(batch, call)) found.set(node.id, node);
  return ids.map((id) => {
    const node = found.get(id) ?? { id };
    return isNew(id) ? { ...node, label: node.label ?? connection.nameOf?.(id) } : node;
  });
}

/** Gives an edge without an id one from its ends and its place among the edges between them, so that it comes only once. */
export class EdgeNamer {
  readonly #counts: Map<string, number>;

  /** It goes on from where `earlier` stopped, which stays as it is. */
  constructor(earlier?: EdgeNamer) {
    // A page can only continue the last pair of the one before.
    this.#counts = new Map(earlier && [...earlier.#counts].slice(-1));
  }

  name(edges: Edge[]): (Edge & { id: string })[] {
    return edges.map((edge) => {
      if (edge.id != null) return { ...edge, id: String(edge.id) };
      const pair = JSON.stringify([edge.source, edge.target]);
      const count = (this.#counts.get(pair) ?? 0) + 1;
      this.#counts.set(pair, count);
      return { ...edge, id: count > 1 ? `${pair}${count}` : pair };
    });
  }
}

/** A driver's value as plain data. Its own classes, for such things as decimals and periods, become their text. */
export function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return plainInteger(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date || value instanceof Uint8Array) return textOfValue(value);
  if (Array.isArray(value)) return value.map(plainValue);
  return isPlain(value) ? plainRecord(value) : (value as { toString(): string }).toString();
}

export const plainRecord = (record: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, plainValue(value)]));
