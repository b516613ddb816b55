// Nodes, edges and their kin, as the API takes and gives them.

/** Which of the two kinds of element is meant. */
export type ItemKind = 'node' | 'edge';
/** An id as it may be given. It is kept as text, so `1` and `"1"` are the same. */
export type Id = string | number | bigint;
/** Which of a node's edges count. An undirected edge leads both in and out. */
export type Direction = 'in' | 'out' | 'both';

/** A place. y points down. */
export interface Point {
  x: number;
  y: number;
}

/** A node as it was when asked for. Change it through `Graph.updateNode`. */
export interface GraphNode {
  /** Unique among the nodes. */
  id: string;
  /** Its label or, failing that, its attribute `name`. */
  label: string | undefined;
  /** Undefined until the node has a place. */
  x: number | undefined;
  /** It points down. */
  y: number | undefined;
  /** The id of its group. */
  parent: string | undefined;
  /** Every other attribute. */
  data: Record<string, unknown>;
  /** By algorithm, such as `builtin:pagerank`. */
  algorithmResults: Record<string, unknown>;
}

/** An edge as it was when asked for. Change it through `Graph.updateEdge`. */
export interface GraphEdge {
  /** Unique among the edges. One that was given none has one such as `_e12`. */
  id: string;
  /** The id of the node that it starts at. */
  source: string;
  /** The id of the node that it ends at. */
  target: string;
  /** Its weight or, failing that, its attribute `value`, or 1. */
  weight: number;
  /** Whether it leads only from its source to its target. */
  directed: boolean;
  /** Its label or, failing that, its attribute `name`. */
  label: string | undefined;
  /** Every other attribute. */
  data: Record<string, unknown>;
  /** By algorithm, such as `builtin:pagerank`. */
  algorithmResults: Record<string, unknown>;
}

/** A node or an edge. Only an edge has a `source`. */
export type GraphItem = GraphNode | GraphEdge;

/** A node or an edge, or its id. An id names a node if there is one, and otherwise an edge. */
export type ItemReference = Id | { id: Id; source?: Id; target?: Id };

/** Other keys are attributes, as are the keys of a nested `data`, `properties` or `attributes`. Null removes one. */
export interface NodePatch {
  /** The text that is drawn beside it. */
  label?: string | number | null;
  /** With `y`, its place. Null for either takes the place away. */
  x?: number | null;
  y?: number | null;
  /** The id of its group, which is created if it is unknown. */
  parent?: Id | null;
  [attribute: string]: unknown;
}

/** A new node, or a patch that names its node. */
export interface NodeData extends NodePatch {
  id: Id;
}

/** Changes to an edge. Other keys are attributes, as in a `NodePatch`. */
export interface EdgePatch {
  /** The node that it starts at, which is created if it is unknown. */
  source?: Id;
  /** The node that it ends at, likewise. */
  target?: Id;
  /** What layouts and algorithms take as its strength or length. */
  weight?: number | null;
  /** A new edge that does not say has the graph's default direction. */
  directed?: boolean;
  /** The text that is drawn on it. */
  label?: string | number | null;
  [attribute: string]: unknown;
}

/** A new edge. */
export interface EdgeData extends EdgePatch {
  /** Generated if left out. */
  id?: Id;
  source: Id;
  target: Id;
}

/** An attribute, an algorithm whose results are in, or a function that names a node's group. */
export type GroupKey = string | ((node: GraphNode) => unknown);

/** A graph's rules. They hold for edits and for loads. */
export interface GraphOptions {
  /** The direction of edges that state none. False by default. */
  directed?: boolean;
  /** Refuses an edge that would close a cycle. Edges are then directed by default. */
  acyclic?: boolean;
  /** False refuses an edge from a node to itself. */
  allowSelfLoops?: boolean;
  /** False refuses a second edge between the same ends. */
  allowParallelEdges?: boolean;
}

/** A date is held as ISO 8601 text. `json` is any nested or mixed value. */
export type AttributeType = 'string' | 'number' | 'boolean' | 'date' | 'string[]' | 'number[]' | 'json';

/** One attribute of the nodes or of the edges. */
export interface AttributeInfo {
  name: string;
  /** As the file declared it, for as long as the values bear that out. */
  type: AttributeType;
  /** As the file gave it. */
  description: string | undefined;
  /** How many nodes or edges have it. */
  count: number;
}
