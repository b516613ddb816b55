// The events of a graph, and what each carries.
import type { GraphViewerError, Warning } from '../support/errors.js';

/** How far a load, a layout or an algorithm has got. */
export interface Progress {
  phase: 'load' | 'layout' | 'algorithm';
  /** The format, layout or algorithm at work. */
  name: string;
  /** From 0 to 1; undefined when the size of the work is unknown. */
  fraction: number | undefined;
  /** True on the last notice of this piece of work, whether it succeeded or not. */
  done: boolean;
}

/** What a load resolves to. */
export interface LoadReport {
  /** The format that was found, or the source that ran. */
  format: string;
  /** How many nodes and edges the load brought. */
  nodes: number;
  edges: number;
  /** What was skipped, guessed or repaired. */
  warnings: Warning[];
  /** Present only after a load in update mode. The counts are then those of the new data. */
  mode?: 'update';
  /** Present only when the data was read as a tree: the column or key that made it one, such as `children`. */
  hierarchy?: string;
}

/** One notice for all the changes of a task. */
export interface GraphChange {
  /** A replacing load or `clear`. */
  replaced: boolean;
  /** Nodes or edges came or went, or were rewired or regrouped. */
  structure: boolean;
  /** Anything about nodes or edges but their positions, states and results. */
  data: boolean;
  /** Some node moved. */
  positions: boolean;
  /** The filter. */
  view: boolean;
  /** The states that something entered or left. */
  states: string[];
  /** The algorithms whose results came or went. */
  results: string[];
}

/** What `graph.on` hears. The element dispatches each as a DOM event with this `detail`. */
export interface GraphEvents {
  /** The data, positions, states, results or filter changed. */
  'graph-change': GraphChange;
  /** A load, a layout or an algorithm has begun, got further or ended. */
  'graph-progress': Progress;
  /** A load has ended well, or its source has turned out to be a live stream. */
  'graph-load': LoadReport;
  /** Something was wrong, and the work went on. */
  'graph-warning': Warning;
  /** Some work failed. Work that was only aborted does not count. */
  'graph-error': { error: GraphViewerError; code: string; message: string };
  /** A layout has come to rest. */
  'layout-settle': { layout: string };
  /** An algorithm's results are in the graph. */
  'algorithm-complete': { algorithm: string; summary: Record<string, unknown> | undefined };
  /** The ids of everything that is selected now. */
  'selection-change': { nodes: string[]; edges: string[] };
  /** A step was added, undone or redone, or the graph was replaced. */
  'history-change': { canUndo: boolean; canRedo: boolean };
  /** Layers or the template changed. */
  'style-change': Record<string, never>;
}
