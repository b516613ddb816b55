// What is left of a graph after filtering and folding.

/** The graph as it is shown. Arrays are by slot, and hold for the store as it was when this was asked for. */
export interface Shown {
  /** 1 for each live node that is neither filtered out nor folded away. */
  nodes: Uint8Array;
  edges: Uint8Array;
  /** The ends of each edge, moved to the collapsed group that hides them. */
  sources: Uint32Array;
  targets: Uint32Array;
  /** For an edge that stands for several between collapsed groups, how many. */
  mergedEdges: ReadonlyMap<number, number>;
  /** For a collapsed node, how many nodes it hides. */
  foldedNodes: ReadonlyMap<number, number>;
}
