// What `graph.database` is, and how a load hands it to the graph.
import type { LoadReport } from '../model/events.js';
import type { Model } from '../model/model.js';
import type { Id } from '../model/types.js';
import type { GraphData } from './data-source.js';

/** What `graph.database.search` finds. */
export interface DatabaseHits {
  /** The shortest names come first. */
  hits: { id: string; label: string }[];
  /** Whether the database may have other matches. */
  hasMore: boolean;
}

/** The rest of a graph of which only a part is loaded. A call that fails or is aborted changes nothing. */
export interface Database {
  /** Adds the next page of a node's edges, with the nodes at their other ends. */
  expand(id: Id, options?: { signal?: AbortSignal }): Promise<LoadReport>;
  /** Finds nodes by a part of their name, in any case. It gives at most `limit`, which is 20 by default. */
  search(text: string, options?: { limit?: number; signal?: AbortSignal }): Promise<DatabaseHits>;
  /** Adds a node, such as one that `search` found, with the first page of its edges. */
  add(id: Id, options?: { signal?: AbortSignal }): Promise<LoadReport>;
}

/** What a database may do to the graph that it was loaded into. */
export interface DatabaseHost {
  model: Model;
  /** Aborts when the graph's work is aborted, or a newer load begins. */
  workSignal(): AbortSignal;
  /** Whether the graph still holds this database's data. */
  isCurrent(): boolean;
  /** Calls back when nodes or edges have come or gone, for as long as that is so. */
  onStructureChange(listener: () => void): void;
  /** Runs a merging load of one chunk. */
  merge(fetch: (signal: AbortSignal) => Promise<GraphData>, signal?: AbortSignal): Promise<LoadReport>;
}

export type Attach = (host: DatabaseHost) => Database;
