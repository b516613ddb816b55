// The chunks that formats and sources yield.
import type { EdgeData, EdgePatch, Id, NodeData } from '../model/types.js';
import type { Warning } from '../support/errors.js';

/** One chunk from a source or a format. It is applied in the order of these keys. */
export interface GraphData {
  /** An id that the graph already has gets the attributes given here, and keeps its others. */
  nodes?: NodeData[];
  /** They may come before their nodes. */
  edges?: EdgeData[];
  /** Patches for what is there, as `graph.updateNode` and `graph.updateEdge` take them: null removes an attribute. */
  update?: { nodes?: NodeData[]; edges?: (EdgePatch & { id: Id })[] };
  /** An edge without an id is named by its ends. */
  remove?: { nodes?: Id[]; edges?: (Id | { source: Id; target: Id })[] };
  /** How much of the whole has arrived, from 0 to 1. */
  progress?: number;
  /** Problems to add to the load's report. */
  warnings?: Warning[];
}
