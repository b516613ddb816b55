// A graph's data, and the only ways to change its structure.
import { GraphViewerError } from '../support/errors.js';
import type { Changes, Journal } from './changes.js';
import { checkEdge, checkParent } from './constraints.js';
import { EdgeTable } from './edge-table.js';
import { Incidence } from './incidence.js';
import { NodeTable } from './node-table.js';
import type { Presentation } from './presentation.js';
import type { Route } from './routes.js';
import type { Table } from './table.js';
import type { GraphOptions, GroupKey, ItemKind } from './types.js';

/** Compaction makes every reader start afresh, which so few gaps are not worth. */
const FEWEST_GAPS_TO_COMPACT = 1024;

/** What an algorithm left behind besides its columns. */
export interface ResultRecord {
  summary?: Record<string, unknown>;
  suggestedStyles?: unknown;
  /** The store's `version` when the algorithm read it. */
  version: number;
}

/** What `groupBy` has done to a store, by id, and so what `groupBy(null)` has to undo. It never changes. */
export interface Grouping {
  /** Its own groups. Like the emptied ones, they are not nodes in their own right, so they hide while empty. */
  made: ReadonlySet<string>;
  /** The data's groups. */
  emptied: ReadonlySet<string>;
  /** The group that the data gave a node, for those that had one. */
  ownParents: ReadonlyMap<string, string>;
  /** What it grouped by. Unknown if a function took part and the graph has been saved since. */
  keys: readonly GroupKey[] | undefined;
}

/**
 * A graph's data, addressed by slot. Changes go through these methods; code that writes to a column itself calls
 * `touch` afterwards. A store that is being filled has no journal, and pays nothing for notices.
 */
export class Store {
  readonly nodes = new NodeTable();
  readonly edges = new EdgeTable();
  readonly options: Required<GraphOptions>;
  /** Attributes of the graph as a whole. */
  attributes: Record<string, unknown> = {};
  readonly results = new Map<string, ResultRecord>();
  /** Undefined while the groups are the data's own. */
  grouping: Grouping | undefined;
  presentation: Presentation = {};
  /** Rises with each change to elements or attributes, but not with positions, states or results. */
  version = 0;
  journal: Journal | undefined;
  #incidence: Incidence | undefined;

  constructor(options: GraphOptions = {}) {
    const { acyclic = false, directed = acyclic, allowSelfLoops = true, allowParallelEdges = true } = options;
    this.options = { directed, acyclic, allowSelfLoops, allowParallelEdges };
  }

  table(kind: ItemKind): Table {
    if (kind === 'node') return this.nodes;
    if (kind === 'edge') return this.edges;
    throw new GraphViewerError('invalid-options', `Unknown kind "${String(kind)}". Use node or edge.`);
  }

  /** The id must be new. */
  addNode(id: string): number {
    const slot = this.nodes.append(id);
    this.touch('node', slot, true);
    return slot;
  }

  ensureNode(id: string): number {
    const slot = this.nodes.slotOf(id);
    return slot >= 0 ? slot : this.addNode(id);
  }

  /** The id, if given, must be new. */
  addEdge(source: number, target: number, directed: boolean, id?: string): number {
    checkEdge(this, source, target, directed);
    const slot = this.edges.append(source, target, directed, id);
    this.touch('edge', slot, true);
    return slot;
  }

  rewireEdge(slot: number, source: number, target: number, directed: boolean): void {
    checkEdge(this, source, target, directed, slot);
    this.setEnds(slot, source, target, directed);
  }

  /** As `rewireEdge`, without asking the graph's rules. */
  setEnds(slot: number, source: number, target: number, directed: boolean): void {
    const { edges } = this;
    if (edges.sources[slot] !== source || edges.targets[slot] !== target) {
      this.#incidence = undefined;
      this.setRoute(slot, undefined);
      // The edge will no longer lead a reader of the changes to the nodes that it leaves.
      this.touch('node', edges.sources[slot]);
      this.touch('node', edges.targets[slot]);
    }
    edges.sources[slot] = source;
    edges.targets[slot] = target;
    edges.directed[slot] = directed ? 1 : 0;
    this.touch('edge', slot, true);
  }

  /** Its edges go with it; the members of a group move up to the group around it. */
  removeNode(slot: number): void {
    const { parents, childCounts } = this.nodes;
    for (const edge of this.edgesAt(slot)) this.removeEdge(edge);
    for (let child = 0; childCounts[slot] > 0; child++)
      if (parents[child] === slot) this.setParent(child, parents[slot]);
    this.setParent(slot, -1);
    this.#noteLeftStates('node', slot);
    this.nodes.remove(slot);
    this.touch('node', slot, true);
  }

  removeEdge(slot: number): void {
    this.#noteLeftStates('edge', slot);
    this.setRoute(slot, undefined);
    this.edges.remove(slot);
    this.touch('edge', slot, true);
  }

  setParent(slot: number, parent: number): void {
    const { parents, childCounts } = this.nodes;
    const former = parents[slot];
    if (former === parent) return;
    checkParent(this, slot, parent);
    parents[slot] = parent;
    if (former >= 0) childCounts[former]--;
    if (parent >= 0) childCounts[parent]++;
    for (const changed of [slot, former, parent]) if (changed >= 0) this.touch('node', changed, true);
  }

  moveNode(slot: number, x: number, y: number): void {
    this.nodes.positions[2 * slot] = x;
    this.nodes.positions[2 * slot + 1] = y;
    this.journal?.record((changes) => changes.moved.add(slot));
  }

  setRoute(slot: number, route: Route | undefined): void {
    if (this.edges.routes[slot] === route) return;
    this.edges.routes[slot] = route;
    this.note((changes) => changes.rerouted.add(slot));
  }

  /** Replaces all routes, by slot. */
  setRoutes(routes: (Route | undefined)[]): void {
    if (routes.length + this.edges.routes.length === 0) return;
    this.edges.routes = routes;
    this.note((changes) => changes.rerouted.addAll());
  }

  /** The live edges that touch a node, oldest first, a loop once. */
  edgesAt(node: number): number[] {
    return (this.#incidence ??= new Incidence(this.edges)).edgesAt(node, this.nodes.length);
  }

  setState(kind: ItemKind, slot: number, state: string, on: boolean): void {
    if (!this.table(kind).states.toggle(state, slot, on)) return;
    this.journal?.record(({ [kind]: changes }) => {
      changes.states.add(slot);
      changes.stateNames.add(state);
    });
  }

  /** Puts exactly `slots` in the state or, when `inverted`, everything but them. */
  replaceState(kind: ItemKind, state: string, slots: Iterable<number>, inverted = false): void {
    const { states } = this.table(kind);
    const before = states.get(state) ?? { inverted: false, slots: new Set<number>() };
    const after = new Set(slots);
    const changed = [...before.slots].filter((slot) => !after.has(slot));
    for (const slot of after) if (!before.slots.has(slot)) changed.push(slot);
    if (changed.length === 0 && before.inverted === inverted) return;
    if (inverted || after.size > 0) states.set(state, { inverted, slots: after });
    else states.delete(state);
    this.note(({ [kind]: changes }) => {
      changes.stateNames.add(state);
      if (before.inverted !== inverted) changes.states.addAll();
      else for (const slot of changed) changes.states.add(slot);
    });
  }

  /** Announces that an element's data changed. */
  touch(kind: ItemKind, slot: number, structure = false): void {
    this.version++;
    if (this.journal) this.#noteData(kind, slot, structure);
  }

  /** Announces that any element's data may have changed, and which columns there are. */
  touchAll(kind: ItemKind): void {
    this.version++;
    this.note((changes) => changes[kind].data.addAll());
  }

  note(note: (changes: Changes) => void): void {
    this.journal?.record(note);
  }

  /** Closes the gaps once they outnumber the living. It renumbers slots, so it runs only between tasks. */
  compactIfSparse(): void {
    const { nodes, edges } = this;
    const isSparse = ({ length, count }: Table): boolean => length - count > Math.max(count, FEWEST_GAPS_TO_COMPACT);
    if (!isSparse(nodes) && !isSparse(edges)) return;
    const newSlots = nodes.compact();
    edges.compact();
    for (let edge = 0; edge < edges.length; edge++) {
      edges.sources[edge] = newSlots[edges.sources[edge]];
      edges.targets[edge] = newSlots[edges.targets[edge]];
    }
    nodes.parents = nodes.parents.map((parent) => (parent < 0 ? -1 : newSlots[parent]));
    this.#incidence = undefined;
    this.note((changes) => (changes.renumbered = true));
  }

  #noteData(kind: ItemKind, slot: number, structure: boolean): void {
    this.note((changes) => {
      changes[kind].data.add(slot);
      changes.structure ||= structure;
    });
  }

  #noteLeftStates(kind: ItemKind, slot: number): void {
    for (const state of this.table(kind).states.namesOf(slot)) this.setState(kind, slot, state, false);
  }
}
