// `Graph`: a thin front over the model, the loader, the styles, the layouts and the algorithms.
import type { AbstractGraph } from 'graphology-types';
import * as z from 'zod/mini';
import { AlgorithmRunner, type AlgorithmOptions, type AlgorithmRun } from './algorithms/runner.js';
import type { FileContent } from './formats/format.js';
import type { ExportOptions } from './formats/options.js';
import { LayoutRunner, type LayoutOptions } from './layouts/runner.js';
import { CollapsedGroups } from './model/collapsed-groups.js';
import { copyStore } from './model/copy.js';
import * as edits from './model/edits.js';
import type { GraphEvents, LoadReport } from './model/events.js';
import { warningForEvent } from './model/event-names.js';
import { toGraphology } from './model/graphology.js';
import { handleOn, type GraphHandle } from './model/handle.js';
import { groupBy } from './model/grouping.js';
import { membersOf } from './model/hierarchy.js';
import { History, type UndoStep } from './model/history.js';
import { Model } from './model/model.js';
import { degreeOf, edgesBetween, edgesInDirection, neighborsOf } from './model/neighbors.js';
import { project } from './model/projection.js';
import { attachModel, graphHolding, type ReadableGraph } from './model/readable-graph.js';
import { isId, locateItem, readEdge, readItem, readNode, requireList, requireSlot } from './model/records.js';
import { retainItems } from './model/retained-items.js';
import { Store } from './model/store.js';
import type * as Items from './model/types.js';
import type { GroupKey, Id } from './model/types.js';
import type { Database } from './sources/database.js';
import { Loader, type LoadInput, type LoadOptions } from './sources/loader.js';
import { readValues, type ColumnOptions } from './styles/column-reads.js';
import { applyFilter, countVisible, type GraphFilter } from './styles/filter.js';
import { StyleManager } from './styles/style-manager.js';
import { parseOptions } from './support/options.js';

/** A graph's data, and the way to load, lay out, analyse and style it. It needs no DOM. */
export class Graph implements ReadableGraph {
  /** The style layers and the template, and the styles and legend that follow from them. */
  readonly styleManager: StyleManager;
  /** The layout in force: pause, resume or stop it here. */
  readonly layout: LayoutRunner;
  readonly #model: Model;
  readonly #loader: Loader;
  readonly #algorithms: AlgorithmRunner;
  readonly #history: History;
  readonly #collapsed: CollapsedGroups;
  readonly #unknownEvents = new Set<string>();
  #filter: Readonly<GraphFilter> | null = null;

  /** An empty graph. The options set its default direction, and the edges that it refuses. */
  constructor(options: Items.GraphOptions = {}) {
    this.#model = new Model(options);
    attachModel(this, this.#model);
    this.#history = new History(this.#model);
    this.#collapsed = new CollapsedGroups(this.#model);
    this.styleManager = new StyleManager(this.#model);
    this.layout = new LayoutRunner(this.#model, this);
    this.#loader = new Loader(this.#model, this.styleManager);
    this.#algorithms = new AlgorithmRunner(this.#model, this.styleManager, this);
  }

  /** A graph of `[source, target]` or `[source, target, weight]` entries. Nodes are made as they are named. */
  static fromEdges(edges: Iterable<readonly [Id, Id, (number | null)?]>, options?: Items.GraphOptions): Graph {
    const graph = new Graph(options);
    graph.addEdges(Array.from(edges, ([source, target, weight]) => ({ source, target, weight })));
    return graph;
  }

  get #store(): Store {
    return this.#model.store;
  }

  /** How many nodes there are, groups and hidden ones included. */
  get nodeCount(): number {
    return this.#store.nodes.count;
  }

  /** How many edges there are, hidden ones included. */
  get edgeCount(): number {
    return this.#store.edges.count;
  }

  /** How many nodes are neither filtered out nor folded into a collapsed group. */
  get visibleNodeCount(): number {
    return countVisible(this.#model, 'node');
  }

  /** How many edges are drawn. Those that are merged between collapsed groups count as one. */
  get visibleEdgeCount(): number {
    return countVisible(this.#model, 'edge');
  }

  /** What `setFilter` was last given, or null if everything shows. */
  get filter(): Readonly<GraphFilter> | null {
    return this.#filter;
  }

  /** Whether `undo` has a step to take back. */
  get canUndo(): boolean {
    return this.#history.can('undo');
  }

  /** Whether `redo` has a step to make again. */
  get canRedo(): boolean {
    return this.#history.can('redo');
  }

  /** After a load from `sparql`, `sql` or `cypher`: the way to the rest of the graph. Otherwise undefined. */
  get database(): Database | undefined {
    return this.#loader.database;
  }

  /** Attributes of the graph as a whole, as its file gave them. */
  get attributes(): Record<string, unknown> {
    return this.#store.attributes;
  }

  /**
   * Hears an event that needs no page; clicks and the like are heard on the element. Returns a function that removes
   * the listener.
   */
  on<Type extends keyof GraphEvents>(type: Type, listener: (detail: GraphEvents[Type]) => void): () => void {
    this.#warnIfUnknown(String(type));
    return this.#model.events.on(type, listener);
  }

  #warnIfUnknown(type: string): void {
    const warning = warningForEvent(type);
    if (!warning || this.#unknownEvents.has(type)) return;
    this.#unknownEvents.add(type);
    // It is a slip in the code, and its author, who is looking at the console, may not listen for warnings.
    console.warn(warning.message);
    this.#model.events.emit('graph-warning', warning);
  }

  /** Resolves when loading, layout and algorithms are done, and rejects if that work failed. */
  whenIdle(): Promise<void> {
    return this.#model.activity.settled();
  }

  /**
   * Reads a URL, a file, several of those, an object or another graph, in place of the present data. With `mode:
   * 'update'` only the difference is applied, and with `mode: 'merge'` the new data is added.
   */
  load(input: LoadInput, options?: LoadOptions): Promise<LoadReport> {
    this.#model.applyDeclared?.();
    return this.#loader.load(input, options);
  }

  /** Runs a registered source, such as `rest` or `csv`. It adds to the graph, unless `options.mode` says otherwise. */
  loadFromDataSource(type: string, config?: object, options?: LoadOptions): Promise<LoadReport> {
    this.#model.applyDeclared?.();
    return this.#loader.loadFromDataSource(type, config, options);
  }

  /** The graph as a file of a format from `listFormats()`. That is text, unless a plug-in's format writes bytes. */
  async export<Content extends FileContent = string>(format: string, options?: ExportOptions): Promise<Content> {
    return (await import('./formats/export.js')).exportGraph(this, format, options) as Promise<Content>;
  }

  /** Aborts every load, layout and algorithm under way. */
  abort(): void {
    this.#model.applyDeclared?.();
    this.#loader.abort();
    this.layout.stop();
    this.#algorithms.abort();
  }

  /** Aborts all work and removes all data. Your style layers, the filter and the choice of layout stay. */
  clear(): void {
    this.abort();
    this.#model.replaceStore(new Store(this.#store.options));
  }

  /**
   * Keeps hold of the present graph. Once a load or `clear` has replaced it, the returned function puts it back, with
   * its positions, states and results, and the style layers that came with it.
   */
  retain(): () => void {
    const store = this.#store;
    const restoreLayers = this.styleManager.retainRestored();
    return () => {
      if (store === this.#store) return;
      this.abort();
      this.#model.replaceStore(store);
      restoreLayers();
    };
  }

  /**
   * Keeps hold of these nodes, their edges and these other edges. The returned function puts them back with their
   * attributes, looks and results, whether they have been changed or removed. It is the `undo` of an edit.
   */
  retainItems(items: { nodes?: Iterable<Id>; edges?: Iterable<Id> }): () => void {
    return retainItems(this.#store, items);
  }

  /** A way to write to the present data that still reaches it after a load has put it aside. It suits gestures. */
  handle(): GraphHandle {
    return handleOn(this.#store);
  }

  /** An independent copy of the data, positions and results. Styles and states stay behind. */
  clone(): Graph {
    const copy = new Graph(this.#store.options);
    copy.#model.replaceStore(copyStore(this.#store));
    return copy;
  }

  /**
   * A new graph of the nodes that match the selector `keep`. Two are linked if they share a neighbour among the other
   * nodes, and the edge's weight is how many they share. Positions, results and styles stay behind.
   */
  project(options: { keep: string }): Graph {
    const { keep } = parseOptions(z.strictObject({ keep: z.string() }), options, 'project');
    return graphHolding(this, project(this.#store, this.styleManager.select('node', keep)));
  }

  /** A copy as a graphology graph, of the narrowest type that fits. `load` is the way back. */
  toGraphology(): AbstractGraph {
    return toGraphology(this.#store);
  }

  /** Whether a node has this id. `1` and `"1"` are the same id. */
  hasNode(id: Id): boolean {
    return isId(id) && this.#store.nodes.slotOf(String(id)) >= 0;
  }

  /** Whether an edge has this id, given or generated. */
  hasEdge(id: Id): boolean {
    return isId(id) && this.#store.edges.slotOf(String(id)) >= 0;
  }

  /** A copy of the node as it is now, or undefined if there is none. */
  getNode(id: Id): Items.GraphNode | undefined {
    return this.hasNode(id) ? readNode(this.#store, requireSlot(this.#store, 'node', id)) : undefined;
  }

  /** A copy of the edge as it is now, or undefined if there is none. */
  getEdge(id: Id): Items.GraphEdge | undefined {
    return this.hasEdge(id) ? readEdge(this.#store, requireSlot(this.#store, 'edge', id)) : undefined;
  }

  /** A copy of each node, in the order of adding. On a large graph, `getIds` and `getValues` cost far less. */
  getNodes(): Items.GraphNode[] {
    return Array.from(this.#store.nodes.liveSlots(), (slot) => readNode(this.#store, slot));
  }

  /** A copy of each edge, in the order of adding. */
  getEdges(): Items.GraphEdge[] {
    return Array.from(this.#store.edges.liveSlots(), (slot) => readEdge(this.#store, slot));
  }

  /** The ids in the order of `getNodes` or `getEdges`. It makes no objects, so it suits large graphs. */
  getIds(kind: Items.ItemKind, options?: ColumnOptions): string[] {
    return readValues(this.#model, kind, 'id', options) as string[];
  }

  /** A JMESPath field, such as `age` or `x`, for each id of `getIds`. Undefined where it is missing. */
  getValues(kind: Items.ItemKind, field: string, options?: ColumnOptions): unknown[] {
    return readValues(this.#model, kind, field, options);
  }

  /** The edges at a node. An undirected edge leads both in and out. */
  getEdgesOf(id: Id, direction: Items.Direction = 'both'): Items.GraphEdge[] {
    const slots = edgesInDirection(this.#store, requireSlot(this.#store, 'node', id), direction);
    return slots.map((slot) => readEdge(this.#store, slot));
  }

  /** The edges that lead from `source` to `target`, undirected ones included, in the order of adding. */
  findEdges(source: Id, target: Id): Items.GraphEdge[] {
    const store = this.#store;
    const slots = edgesBetween(store, requireSlot(store, 'node', source), requireSlot(store, 'node', target));
    return slots.map((slot) => readEdge(store, slot));
  }

  /** The ids of the adjacent nodes, each once. */
  neighbors(id: Id, direction: Items.Direction = 'both'): string[] {
    const slots = neighborsOf(this.#store, requireSlot(this.#store, 'node', id), direction);
    return slots.map((slot) => this.#store.nodes.ids[slot]);
  }

  /** The number of edge ends at a node. */
  degree(id: Id, direction: Items.Direction = 'both'): number {
    return degreeOf(this.#store, requireSlot(this.#store, 'node', id), direction);
  }

  /** The name, type and description of each attribute that nodes or edges have. */
  describeAttributes(kind: Items.ItemKind): Items.AttributeInfo[] {
    const { attributes } = this.#store.table(kind);
    return [...attributes.keys()].map((name) => attributes.describe(name)).filter(({ count }) => count > 0);
  }

  /** Adds a node and returns it. An id that is taken throws `duplicate-node`. */
  addNode(data: Items.NodeData): Items.GraphNode {
    return readNode(this.#store, edits.addNode(this.#store, data));
  }

  /** Adds all of them or, if one is refused, none. */
  addNodes(nodes: Iterable<Items.NodeData>): void {
    edits.addNodes(this.#store, nodes);
  }

  /** Merges the patch into a node. Null removes a label, a position, a parent or an attribute. */
  updateNode(id: Id, patch: Items.NodePatch): void {
    edits.updateNode(this.#store, id, patch);
  }

  /** Merges each patch into the node that its `id` names: all of them or, if one is refused, none. */
  updateNodes(patches: Iterable<Items.NodeData>): void {
    edits.updateNodes(this.#store, patches);
  }

  /** Removes a node and its edges. The members of a group move up to the group around it. */
  removeNode(id: Id): void {
    this.removeNodes([id]);
  }

  /** Removes all of them or, if one is unknown, none. */
  removeNodes(ids: Iterable<Id>): void {
    edits.removeItems(this.#store, 'node', ids);
  }

  /** Adds an edge and returns it. It creates whichever end is unknown, and an id if it has none. */
  addEdge(data: Items.EdgeData): Items.GraphEdge {
    return readEdge(this.#store, edits.addEdge(this.#store, data));
  }

  /** Adds all of them or, if one is refused, none. */
  addEdges(edges: Iterable<Items.EdgeData>): void {
    edits.addEdges(this.#store, edges);
  }

  /** Merges the patch into an edge, which may give it other ends. Null removes a label, a weight or an attribute. */
  updateEdge(id: Id, patch: Items.EdgePatch): void {
    edits.updateEdge(this.#store, id, patch);
  }

  /** Merges each patch into the edge that its `id` names: all of them or, if one is refused, none. */
  updateEdges(patches: Iterable<Items.EdgePatch & { id: Id }>): void {
    edits.updateEdges(this.#store, patches);
  }

  /** Removes an edge. Its ends stay. */
  removeEdge(id: Id): void {
    this.removeEdges([id]);
  }

  /** Removes all of them or, if one is unknown, none. */
  removeEdges(ids: Iterable<Id>): void {
    edits.removeItems(this.#store, 'edge', ids);
  }

  /** Puts a node or an edge in a state, such as `selected` or one of your own, or takes it out. */
  setItemState(item: Items.ItemReference, state: string, on = true): void {
    const { kind, slot } = locateItem(this.#store, item);
    this.#store.setState(kind, slot, state, on);
  }

  /** Whether a node or an edge is in a state. */
  hasItemState(item: Items.ItemReference, state: string): boolean {
    const { kind, slot } = locateItem(this.#store, item);
    return this.#store.table(kind).states.holds(state, slot);
  }

  /** Puts exactly these in a state or, with `except`, everything but them. It costs no more than the list is long. */
  replaceState(kind: Items.ItemKind, state: string, ids: Iterable<Id>, { except = false } = {}): void {
    const slots = Array.from(requireList(ids, 'ids'), (id) => requireSlot(this.#store, kind, id));
    this.#store.replaceState(kind, state, slots, except);
  }

  /** The nodes that are in a state, in the order of adding. */
  findAllByState(kind: 'node', state: string): Items.GraphNode[];
  /** The edges that are in a state, in the order of adding. */
  findAllByState(kind: 'edge', state: string): Items.GraphEdge[];
  /** The nodes or the edges that are in a state, in the order of adding. */
  findAllByState(kind: Items.ItemKind, state: string): Items.GraphItem[];
  findAllByState(kind: Items.ItemKind, state: string): Items.GraphItem[] {
    const slots = this.#store.table(kind).slotsInState(state);
    return slots.map((slot) => readItem(this.#store, kind, slot));
  }

  /** As `findAllByState`, but it makes no objects. */
  findIdsByState(kind: Items.ItemKind, state: string): string[] {
    const table = this.#store.table(kind);
    return table.slotsInState(state).map((slot) => table.idOf(slot));
  }

  /** Whether other nodes have this one as their `parent`. */
  isGroup(id: Id): boolean {
    return this.#store.nodes.childCounts[requireSlot(this.#store, 'node', id)] > 0;
  }

  /** The ids of a group's members and, with `deep`, of theirs too. */
  getMembers(id: Id, { deep = false } = {}): string[] {
    const { nodes } = this.#store;
    return membersOf(nodes, requireSlot(this.#store, 'node', id), deep).map((slot) => nodes.ids[slot]);
  }

  /** Makes a group for each value of the key. Several keys nest; null brings back the data's own groups. */
  groupBy(key: GroupKey | readonly GroupKey[] | null): void {
    this.#remember(groupBy(this.#store, [key ?? []].flat()));
  }

  /** Folds groups, or the subtrees of other nodes, into one node each. The data stays whole. */
  collapse(ids: Id | Iterable<Id>): void {
    this.#remember(this.#collapsed.set(ids, true));
  }

  /** Opens what `collapse` has folded. An inner group stays as it was. */
  expand(ids: Id | Iterable<Id>): void {
    this.#remember(this.#collapsed.set(ids, false));
  }

  /** How many nodes a collapsed node hides, or how many edges a merged edge stands for. 0 for any other. */
  getFoldedCount(item: Items.ItemReference): number {
    const { kind, slot } = locateItem(this.#store, item);
    return this.#model.view.shown()[kind === 'node' ? 'foldedNodes' : 'mergedEdges'].get(slot) ?? 0;
  }

  /** The ids of the edges that are drawn at a node, and of the nodes that they are drawn to. */
  getVisibleRelations(id: Id): { nodes: string[]; edges: string[] } {
    const store = this.#store;
    const { nodes, edges } = this.#model.view.relations(requireSlot(store, 'node', id));
    return { nodes: nodes.map((slot) => store.nodes.ids[slot]), edges: edges.map((slot) => store.edges.idOf(slot)) };
  }

  /** Takes back the last move, created edge, regrouping or collapse. Returns false if there was none. */
  undo(): boolean {
    return this.#history.replay('undo');
  }

  /** Makes the last undone step again. Returns false if there was none. */
  redo(): boolean {
    return this.#history.replay('redo');
  }

  /** Makes a change of your own, which you have just made, one that `undo` takes back. */
  addUndoStep(step: UndoStep): void {
    this.#history.add(step);
  }

  #remember(step: UndoStep | undefined): void {
    if (step) this.#history.add(step);
  }

  /** Shows only what matches, without changing the data or the layout. Null shows everything. */
  setFilter(filter: GraphFilter | null): void {
    this.#filter = applyFilter(this.#model, filter);
  }

  /**
   * Makes a registered layout the one in force, and runs it. Resolves when it has settled. Every layout takes
   * `visibleOnly`, which lays out what the filter shows and leaves the rest where it is.
   */
  setLayout(type: string, options?: LayoutOptions): Promise<void> {
    this.#model.applyDeclared?.();
    return this.layout.run(type, options);
  }

  /** Runs an algorithm, such as `pagerank` or `custom:rank`, and keeps its results on the nodes and edges. */
  runAlgorithm(name: string, options?: AlgorithmOptions): Promise<AlgorithmRun>;
  /** Runs an algorithm that is named in two parts, such as `'custom', 'rank'`. */
  runAlgorithm(namespace: string, type: string, options?: AlgorithmOptions): Promise<AlgorithmRun>;
  runAlgorithm(name: string, second?: string | AlgorithmOptions, third?: AlgorithmOptions): Promise<AlgorithmRun> {
    if (typeof second === 'string') return this.#algorithms.run(`${name}:${second}`, third);
    return this.#algorithms.run(name, second);
  }

  /** What an algorithm's last run on this graph found. */
  getAlgorithmResult(algorithm: string): AlgorithmRun | undefined {
    return this.#algorithms.getResult(algorithm);
  }

  /**
   * What the legend calls one of an algorithm's communities or components: its best-connected members, such as
   * "Valjean · Javert". Undefined if the algorithm's results are something else, or no node has that number.
   */
  getCommunityName(algorithm: string, community: number): string | undefined {
    return this.#algorithms.getCommunityName(algorithm, community);
  }

  /** Forgets an algorithm's results, and takes off the styles that it suggested. */
  removeAlgorithmResult(algorithm: string): void {
    this.#algorithms.removeResult(algorithm);
  }

  /** Applies the styles that an algorithm's last run suggested, in place of those from its earlier runs. */
  applySuggestedStyles(algorithm: string): void {
    this.#algorithms.applySuggestedStyles(algorithm);
  }
}
