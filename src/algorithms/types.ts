// The public types of a run.
import type { SuggestedStyles } from '../styles/types.js';

/** Results for the whole graph, as plain data. */
export type AlgorithmSummary = Record<string, unknown>;

/** What an algorithm's `run` returns. The Maps are by id. */
export interface AlgorithmResult {
  /** Each value also shows in its node's `algorithmResults`. */
  nodeResults?: ReadonlyMap<string, unknown>;
  /** Each value also shows in its edge's `algorithmResults`. */
  edgeResults?: ReadonlyMap<string, unknown>;
  /** `converged: false` or `truncated: true` here raises a warning, which ends with `advice` if there is any. */
  summary?: AlgorithmSummary;
  /** What `applySuggestedStyles` applies. */
  suggestedStyles?: SuggestedStyles;
}

/** What a plain function of `graph-viewer/algorithms` returns. */
export interface AlgorithmOutput<NodeValue = unknown, EdgeValue = unknown, Summary = AlgorithmSummary> {
  /** By id. A node without a result is left out. */
  readonly nodeResults: Map<string, NodeValue>;
  /** By id. An edge without a result is left out. */
  readonly edgeResults: Map<string, EdgeValue>;
  /** Results for the whole graph. */
  readonly summary: Summary;
  /** True once the graph's elements or attributes have changed since the algorithm read them. */
  readonly stale: boolean;
}

/** What `runAlgorithm` resolves to. */
export interface AlgorithmRun extends AlgorithmOutput {
  /** What `applySuggestedStyles` applies. */
  readonly suggestedStyles: SuggestedStyles | undefined;
}

/** What every run takes, whatever its algorithm. */
export interface AlgorithmControls {
  /** Ends the run with the error `aborted`. */
  signal?: AbortSignal;
  /** Hears a fraction from 0 to 1, or undefined while the size of the work is unknown. */
  onProgress?: (fraction: number | undefined) => void;
}

/** The options of `runAlgorithm`: these, and the algorithm's own. */
export interface AlgorithmOptions extends AlgorithmControls {
  /** Leaves out whatever is filtered out or folded away. */
  visibleOnly?: boolean;
  [option: string]: unknown;
}

/** The third argument of `run`. */
export interface AlgorithmContext {
  /** Aborts when the caller's signal does, and when the graph is replaced. */
  signal: AbortSignal;
  /** Call it with a fraction from 0 to 1, or undefined while the size of the work is unknown. */
  onProgress: (fraction: number | undefined) => void;
}
