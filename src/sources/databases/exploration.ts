// `graph.database`: brings in a node's edges a page at a time.
import * as z from 'zod/mini';
import { Warnings } from '../../formats/warnings.js';
import type { LoadReport } from '../../model/events.js';
import { requireSlot } from '../../model/records.js';
import type { Id } from '../../model/types.js';
import { asGraphViewerError } from '../../support/errors.js';
import { parseOptions } from '../../support/options.js';
import type { GraphData } from '../data-source.js';
import type { Database, DatabaseHits, DatabaseHost } from '../database.js';
import { describeAll, EdgeNamer } from './chunks.js';
import { isPartial, PARTIAL, type Call, type Connection, type Edge, type Side } from './connection.js';
import { Signs } from './signs.js';

/** How far one side of a node has been read. */
interface Cursor {
  side: Side;
  offset: number;
  namer: EdgeNamer;
  isDone: boolean;
}

type NamedEdge = Edge & { id: string };

export class Exploration implements Database {
  readonly #connection: Connection;
  readonly #host: DatabaseHost;
  readonly #sides: Side[];
  readonly #signs: Signs;
  /** By the serial of a node that has more to come. One that is removed and comes back thus starts afresh. */
  readonly #cursors = new Map<number, Cursor[]>();
  /** By node, the expansion that the next must wait for. */
  readonly #turns = new Map<string, Promise<unknown>>();

  constructor(connection: Connection, host: DatabaseHost, ids: string[]) {
    const { direction } = connection.options;
    this.#connection = connection;
    this.#host = host;
    this.#sides = direction === 'both' ? ['out', 'in'] : [direction];
    this.#signs = new Signs(connection, host, this.#sides);
    this.#signs.count(ids);
  }

  async expand(id: Id, options?: { signal?: AbortSignal }): Promise<LoadReport> {
    requireSlot(this.#host.model.store, 'node', id);
    return this.add(id, options);
  }

  add(given: Id, { signal }: { signal?: AbortSignal } = {}): Promise<LoadReport> {
    const id = String(given);
    const earlier = this.#turns.get(id);
    const work = earlier ? earlier.then(() => this.#addPage(id, signal)) : this.#addPage(id, signal);
    const turn: Promise<unknown> = work
      .catch(() => undefined)
      .then(() => this.#turns.get(id) === turn && this.#turns.delete(id));
    this.#turns.set(id, turn);
    return work;
  }

  async search(text: string, options?: { limit?: number; signal?: AbortSignal }): Promise<DatabaseHits> {
    const schema = z.strictObject({
      limit: z._default(z.int().check(z.gte(1)), 20),
      signal: z.optional(z.instanceof(AbortSignal)),
    });
    const { limit, signal } = parseOptions(schema, options, 'Search options');
    const call = { signal, warnings: new Warnings() };
    try {
      const found = text.trim() ? await this.#connection.search(text.trim(), limit + 1, call) : [];
      const hits = found.filter(({ id }, position) => found.findIndex((hit) => hit.id === id) === position);
      return { hits: hits.slice(0, limit), hasMore: found.length > limit || isPartial(call) };
    } catch (error) {
      throw asGraphViewerError(error, 'database-error', 'The search failed');
    }
  }

  /** Nothing is noted until the page is in the graph, so that a failure can be tried again. */
  async #addPage(id: string, signal: AbortSignal | undefined): Promise<LoadReport> {
    const { store } = this.#host.model;
    const serialOf = (): number => store.nodes.serials[store.nodes.slotOf(id)];
    const isNew = (node: string): boolean => store.nodes.slotOf(node) < 0;
    const fresh = this.#sides.map((side) => ({ side, offset: 0, namer: new EdgeNamer(), isDone: false }));
    const cursors = (this.#cursors.get(serialOf()) ?? fresh).map((cursor) => ({ ...cursor }));
    let added: string[] = [];
    const fetchPage = async (ownSignal: AbortSignal): Promise<GraphData> => {
      const call = { signal: ownSignal, warnings: new Warnings() };
      const edges = await this.#nextEdges(id, cursors, call);
      added = [...new Set([id, ...edges.flatMap(({ source, target }) => [source, target])])].filter(isNew);
      // The first query may have said little of the node itself.
      const nodes = await describeAll(this.#connection, [...new Set([id, ...added])], call, isNew);
      this.#checkEnd(id, cursors, call);
      // An edge that was named by its place may take another's values, and must then lose those that it lacks.
      const known = edges.filter((edge) => store.edges.slotOf(edge.id) >= 0);
      const patches = known.map(({ id, label, weight, data }) => ({ id, label, weight, data }));
      return { nodes, edges, update: { edges: patches }, warnings: call.warnings.list() };
    };
    const report = await this.#host.merge(fetchPage, signal);
    const isDone = cursors.every((cursor) => cursor.isDone);
    if (isDone) this.#cursors.delete(serialOf());
    else this.#cursors.set(serialOf(), cursors);
    this.#signs.noteExpansion(id, isDone);
    this.#signs.count(added.filter((node) => node !== id || !isDone));
    return report;
  }

  /** Reads on past pages that the graph already shows, so that an expansion adds something while there is more. */
  async #nextEdges(id: string, cursors: Cursor[], call: Call): Promise<NamedEdge[]> {
    const connection = this.#connection;
    const { edges: shown } = this.#host.model.store;
    if (!connection.canName(id)) for (const cursor of cursors) cursor.isDone = true;
    const edges = new Map<string, NamedEdge>();
    while (cursors.some(({ isDone }) => !isDone)) {
      const page = await this.#readPage(id, cursors, call);
      const usable = page.filter(({ source, target }) => connection.canName(source) && connection.canName(target));
      for (let skipped = usable.length; skipped < page.length; skipped++)
        call.warnings.add('unnamed-node', 'Edges to nodes that no query can name, such as blank nodes, were left out.');
      // A loop comes from both sides.
      for (const edge of usable) edges.set(edge.id, edge);
      if (isPartial(call) || usable.some((edge) => shown.slotOf(edge.id) < 0)) break;
    }
    return [...edges.values()];
  }

  /** The sides share a page evenly, and one that has few edges leaves its room to the other. It moves the cursors on. */
  async #readPage(id: string, cursors: Cursor[], call: Call): Promise<NamedEdge[]> {
    const { pageSize } = this.#connection.options;
    const open = cursors.filter(({ isDone }) => !isDone);
    const answers = await Promise.all(
      open.map(async (cursor) => {
        // One more than fits shows whether there are more.
        const edges = await this.#connection.edgesAt(id, cursor.side, cursor.offset, pageSize + 1, call);
        return { cursor, edges };
      }),
    );
    answers.sort((a, b) => a.edges.length - b.edges.length);
    let room = pageSize;
    return answers.flatMap(({ cursor, edges }, position) => {
      const taken = edges.slice(0, Math.ceil(room / (answers.length - position)));
      room -= taken.length;
      cursor.offset += taken.length;
      cursor.isDone = taken.length === edges.length && !isPartial(call);
      return (cursor.namer = new EdgeNamer(cursor.namer)).name(taken);
    });
  }

  /** A server may cut an answer short without a word. Only the count then shows it. */
  #checkEnd(id: string, cursors: Cursor[], call: Call): void {
    const read = cursors.reduce((sum, { offset }) => sum + offset, 0);
    const total = this.#signs.countOf(id) ?? 0;
    if (cursors.some(({ isDone }) => !isDone) || read >= total) return;
    const message =
      'The database gave fewer edges than it had counted, perhaps for a limit on rows. Expand again for more.';
    call.warnings.add(PARTIAL, message, `${id}: ${read} of ${total}`);
    for (const cursor of cursors) cursor.isDone = false;
  }
}
