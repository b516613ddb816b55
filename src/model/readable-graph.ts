// How the folders below `Graph` speak of one without importing it.
import { GraphViewerError } from '../support/errors.js';
import type { Model } from './model.js';
import type { Store } from './store.js';
import type {
  AttributeInfo,
  Direction,
  GraphEdge,
  GraphNode,
  GraphOptions,
  Id,
  ItemKind,
  ItemReference,
} from './types.js';

/**
 * The part of `Graph` that reads its data. A layout, an algorithm or a format is handed the `Graph` itself, so a
 * plug-in may declare its parameter as either.
 */
export interface ReadableGraph {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly attributes: Record<string, unknown>;
  hasNode(id: Id): boolean;
  hasEdge(id: Id): boolean;
  getNode(id: Id): GraphNode | undefined;
  getEdge(id: Id): GraphEdge | undefined;
  getNodes(): GraphNode[];
  getEdges(): GraphEdge[];
  getIds(kind: ItemKind, options?: { visibleOnly?: boolean }): string[];
  getValues(kind: ItemKind, field: string, options?: { visibleOnly?: boolean }): unknown[];
  getEdgesOf(id: Id, direction?: Direction): GraphEdge[];
  findEdges(source: Id, target: Id): GraphEdge[];
  neighbors(id: Id, direction?: Direction): string[];
  degree(id: Id, direction?: Direction): number;
  describeAttributes(kind: ItemKind): AttributeInfo[];
  hasItemState(item: ItemReference, state: string): boolean;
  isGroup(id: Id): boolean;
  getMembers(id: Id, options?: { deep?: boolean }): string[];
}

// A shared symbol rather than a WeakMap, since a page may hand the script's graph to a function from the modules.
const MODEL = Symbol.for('graph-viewer.model');

const findModel = (value: unknown): Model | undefined => (value as { [MODEL]?: Model } | null | undefined)?.[MODEL];

/** Called once, by `Graph`. */
export function attachModel(graph: ReadableGraph, model: Model): void {
  Object.defineProperty(graph, MODEL, { value: model });
}

export const isGraph = (value: unknown): value is ReadableGraph => findModel(value) !== undefined;

/**
 * The model of a graph that has come in through the public API. Call it once, at that entrance, and hand the model on:
 * whatever a `Graph` or the element makes is given its model instead.
 */
export function modelOf(graph: ReadableGraph, complaint = 'A Graph is needed here.'): Model {
  const model = findModel(graph);
  if (!model) throw new GraphViewerError('invalid-graph', complaint);
  return model;
}

/** A new graph of the same class as `like`, which holds `store`. */
export function graphHolding<Kind extends ReadableGraph>(like: Kind, store: Store): Kind {
  const graph = new (like.constructor as new (options: GraphOptions) => Kind)(store.options);
  modelOf(graph).replaceStore(store);
  return graph;
}
