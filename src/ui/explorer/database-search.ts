// The search box's look-ups in the database that the graph came from.
import type { Graph } from '../../graph.js';
import type { DatabaseHits } from '../../sources/public.js';
import { isAbort, messageOf } from '../../support/errors.js';

/** A pause in typing, so that a word costs the database one query. */
const WAIT_MS = 200;

export class DatabaseSearch {
  /** The labels of what was found for the last text, by id. */
  labels: ReadonlyMap<string, string> = new Map();
  hasMore = false;
  failure: string | undefined;
  /** Set while an answer is awaited. */
  pending: Promise<void> | undefined;
  readonly #onChange: () => void;
  #asked: { text: string; database: Graph['database']; controller: AbortController } | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  search({ database }: Graph, text: string): void {
    if (this.#asked?.text === text && this.#asked.database === database) return;
    this.stop();
    if (!database) return;
    const { signal } = (this.#asked = { text, database, controller: new AbortController() }).controller;
    const settle = ({ hits, hasMore }: DatabaseHits, failure?: string): void => {
      if (signal.aborted) return;
      const labels = new Map(hits.map(({ id, label }) => [id, label]));
      Object.assign(this, { labels, hasMore, failure, pending: undefined });
      this.#onChange();
    };
    this.pending = new Promise((resolve) => setTimeout(resolve, WAIT_MS))
      .then(() => database.search(text, { signal }))
      .then(settle, (error) => settle({ hits: [], hasMore: false }, isAbort(error) ? undefined : messageOf(error)));
  }

  stop(): void {
    this.#asked?.controller.abort();
    this.#asked = this.pending = this.failure = undefined;
    this.labels = new Map();
    this.hasMore = false;
  }
}

/** Brings a hit into the graph, and waits until it has its place. The graph reports a failure itself. */
export async function addHit(graph: Graph, id: string): Promise<void> {
  await graph.database
    ?.add(id)
    .then(() => graph.whenIdle())
    .catch(() => undefined);
}
