export type ItemKind = 'node' | 'edge';
export type Id = string | number | bigint;
export type Direction = 'in' | 'out' | 'both';

export interface Point {
  x: number;
  y: number;
}

/** A node as it was when asked for. Change it through `Graph.updateNode`. */
export interface GraphNode {
  id: string;
  label: string | undefined;
  /** Undefined until the node has a place. */
  x: number | undefined;
  y: number | undefined;
  parent: string | undefined;
  data: Record<string, unknown>;
  algorithmResults: Record<string, unknown>;
}

/** An edge as it was when asked for. Change it through `Graph.updateEdge`. */
export interface GraphEdge {
  id: string;
  source: string;
  target: string;
  weight: number;
  directed: boolean;
  label: string | undefined;
  data: Record<string, unknown>;
  algorithmResults: Record<string, unknown>;
}

export type GraphItem = GraphNode | GraphEdge;

/** A node or an edge, or its id. An id names a node if there is one, and otherwise an edge. */
export type ItemReference = Id | { id: Id; source?: Id; target?: Id };

/** Other keys are attributes, as are the keys of a nested `data`, `properties` or `attributes`. Null removes one. */
export interface NodePatch {
  label?: string | number | null;
  x?: number | null;
  y?: number | null;
  parent?: Id | null;
  [attribute: string]: unknown;
}

export interface NodeData extends NodePatch {
  id: Id;
}

export interface EdgePatch {
  source?: Id;
  target?: Id;
  weight?: number | null;
  directed?: boolean;
  label?: string | number | null;
  [attribute: string]: unknown;
}

export interface EdgeData extends EdgePatch {
  id?: Id;
  source: Id;
  target: Id;
}

/** An attribute, an algorithm whose results are in, or a function that names a node's group. */
export type GroupKey = string | ((node: GraphNode) => unknown);

export interface GraphOptions {
  /** The direction of edges that state none. False by default. */
  directed?: boolean;
  /** Refuses an edge that would close a cycle. Edges are then directed by default. */
  acyclic?: boolean;
  allowSelfLoops?: boolean;
  allowParallelEdges?: boolean;
}

/** A date is held as ISO 8601 text. `json` is any nested or mixed value. */
export type AttributeType = 'string' | 'number' | 'boolean' | 'date' | 'string[]' | 'number[]' | 'json';

export interface AttributeInfo {
  name: string;
  type: AttributeType;
  description: string | undefined;
  /** How many nodes or edges have it. */
  count: number;
}
