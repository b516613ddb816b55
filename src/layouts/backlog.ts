// Keeps account of the nodes and edges that no layout has seen yet, and says what work they call for.
import type { SlotSet } from '../model/changes.js';
import type { Store } from '../model/store.js';
import type { LayoutClass } from './layout.js';
import { placeNodes } from './placement.js';
import { typicalSpacing } from './spacing.js';

/** Enough nodes to tell whether most have been moved or regrouped, without a pass over all at each change. */
const SAMPLED_NODES = 32;
/** Settling only finds each node a free spot. Past this many, and this share of all, they need a shape of their own. */
const MOST_TO_SETTLE = 50;
const GREATEST_SHARE_TO_SETTLE = 0.2;

/** A full layout; a layout of the newcomers around the rest; or just a free spot for each of them. */
type DueWork = 'layout' | 'fit-in' | 'settle';

/** The x that we gave each node, by serial. A node that is anywhere else has been placed by someone who knows better. */
type RoughPlaces = Map<number, number>;

interface Sample {
  serial: number;
  x: number;
  group: number;
}

/** What has come into a store since it was last laid out, and so what a layout still has to do for it. */
export class LayoutBacklog {
  /** A layout was cut short, or chosen and not yet run. */
  isUnfinished = false;
  /** A layout has to run as soon as no load is under way. */
  isDeferred = false;
  readonly #store: Store;
  /** Nodes that have only a first, rough place. */
  readonly #unsettled: RoughPlaces = new Map();
  /** Nodes that were placed before they had an edge. */
  readonly #edgeless: RoughPlaces = new Map();
  #isNew = true;
  /** A few nodes as the last layout left them. Empty while the positions are the data's own. */
  #samples: Sample[] = [];
  /** Each node's group when the last layout started: it knows nothing of a regrouping that came later. */
  #parents = new Int32Array(0);
  /** The counts when the last layout started. */
  #nodes = 0;
  #edges = 0;
  #placedSince = 0;
  #grewDuringLayout = false;
  /** An update has brought changes that `due` has yet to judge. */
  #wasUpdated = false;
  /** Where all nodes were when they were at one point. The rest of that load may come to the same point. */
  #pile: [number, number] | undefined;
  #nextEdge = 0;
  /** The size of the graph before the load that is under way or has just ended. */
  #sizeBeforeLoad = 0;
  #spacing: { value: number; nodes: number } | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  /** How far apart the placed nodes are, whatever their unit. It is kept, so that a stream cannot make it drift. */
  get spacing(): number {
    const { positions, length, count } = this.#store.nodes;
    if (!this.#spacing || count > 2 * this.#spacing.nodes) {
      this.#spacing = { value: typicalSpacing(positions.subarray(0, 2 * length), count > 5e4 ? 7 : 31), nodes: count };
    }
    return this.#spacing.value;
  }

  /** How many times larger the graph is than at the last layout. */
  get growth(): number {
    return (this.#store.nodes.count + this.#store.edges.count) / (this.#nodes + this.#edges);
  }

  /** Answers true at most once. Without a chosen layout, a graph that brings all its positions keeps them. */
  needsFirstLayout(isChosen: boolean): boolean {
    if (!this.#isNew || this.#store.nodes.count === 0) return false;
    this.#noteSize();
    return isChosen || this.#unplaced().length > 0 || this.#isAtOnePoint();
  }

  /** Whether the data brings no positions that tell its nodes apart. */
  get isWithoutPlaces(): boolean {
    const { nodes } = this.#store;
    return nodes.liveSlots().every((slot) => !nodes.isPlaced(slot)) || this.#isAtOnePoint();
  }

  /** Whether most nodes are still where the last layout put them. */
  get isLaidOut(): boolean {
    return this.#holdsForMost((was, slot) => this.#store.nodes.positions[2 * slot] === was.x);
  }

  beginLoad(): void {
    this.#sizeBeforeLoad = this.#store.nodes.count + this.#store.edges.count;
  }

  /** An update promises that the nodes which it keeps stay where they are, however much else it changes. */
  noteUpdate(): void {
    this.#wasUpdated = true;
  }

  /** Places the nodes that have lost their place, and returns whether any work may be due. */
  noticeMoves(moved: SlotSet, firstSerial?: number): boolean {
    return this.placeNewcomers(moved.slots, firstSerial) || (!moved.empty && this.#isAtOnePoint());
  }

  beginLayout(): void {
    this.isUnfinished = true;
    this.isDeferred = this.#wasUpdated = false;
    this.#unsettled.clear();
    this.#edgeless.clear();
    this.#parents = this.#store.nodes.parents.slice();
    this.#noteSize();
  }

  /** `isOwn` is false if most nodes got their positions from elsewhere while the layout ran. */
  endLayout(isOwn: boolean): void {
    const { nodes } = this.#store;
    this.isUnfinished = false;
    this.#spacing = undefined;
    this.#grewDuringLayout = this.growth > 1;
    this.#samples = [];
    for (let slot = 0; isOwn && slot < nodes.length; slot += Math.ceil(nodes.length / SAMPLED_NODES)) {
      const group = slot < this.#parents.length ? (nodes.serials[this.#parents[slot]] ?? -1) : this.#groupOf(slot);
      this.#samples.push({ serial: nodes.serials[slot], x: nodes.positions[2 * slot], group });
    }
    // Those that came meanwhile were put beside neighbours that have moved since.
    for (const slot of this.takeUnsettled()) this.#store.moveNode(slot, NaN, NaN);
    this.#placedSince = 0;
  }

  /** Places those of `slots` (by default, all) that have no place and whose serial is at least `firstSerial`. */
  placeNewcomers(slots?: Iterable<number>, firstSerial = 0): boolean {
    const store = this.#store;
    const { nodes } = store;
    const linked = this.#takeNewlyLinked();
    const fresh = this.#unplaced(slots && [...slots, ...linked]).filter((slot) => nodes.serials[slot] >= firstSerial);
    if (fresh.length === 0) return false;
    const { rings, strays } = placeNodes(store, fresh, this.spacing);
    for (const slot of fresh) this.#note(this.#unsettled, slot);
    for (const slot of strays) this.#note(this.#edgeless, slot);
    // The neighbours of one node are complete where they are, however many they may be.
    if (rings === 1 && strays.length === 0 && fresh.length > 1) {
      this.#nodes += fresh.length;
      this.#edges += fresh.length;
    } else this.#placedSince += fresh.length - linked.length;
    return true;
  }

  /** Gives a place to the nodes with serials below `end` that a layout has left without. */
  placeLeftovers(end = Infinity): void {
    const leftovers = this.#unplaced().filter((slot) => this.#store.nodes.serials[slot] < end);
    if (!this.#isNew && leftovers.length > 0) placeNodes(this.#store, leftovers, this.spacing);
  }

  /** The slots of the nodes that have only a rough place, and may be given a better one. */
  takeUnsettled(): number[] {
    const slots = [...this.#unsettled.keys()].map((serial) => this.#slotIfUnmoved(this.#unsettled, serial));
    this.#unsettled.clear();
    return slots.filter((slot) => slot >= 0);
  }

  settleAt(slot: number, x: number, y: number): void {
    this.#store.moveNode(slot, x, y);
    if (this.#edgeless.has(this.#store.nodes.serials[slot])) this.#note(this.#edgeless, slot);
  }

  /** The work that is due under that layout. */
  due({ type, live }: LayoutClass, isLoading: boolean): DueWork | undefined {
    const { nodes, edges } = this.#store;
    const cameWithLoad = !isLoading && this.#sizeBeforeLoad < (nodes.count + edges.count) / 2;
    if (!isLoading) this.#sizeBeforeLoad = Infinity;
    if (nodes.count === 0) return undefined;
    if (this.isDeferred) return isLoading ? undefined : 'layout';
    const local = this.#unsettled.size > 0 ? 'settle' : undefined;
    if (type === 'fixed' || live) return local;
    if (type === 'forceatlas2' && (this.#isAtOnePoint() || (!isLoading && this.#takePile()))) return 'layout';
    if (type === 'forceatlas2' && this.#wasUpdated) return this.#dueAfterUpdate();

    const { isLaidOut } = this;
    const newEdges = isLaidOut ? edges.count - this.#edges : 0;
    const isRegrouped = isLaidOut && this.#holdsForMost((was, slot) => ![-1, was.group].includes(this.#groupOf(slot)));
    // A new node has no place in a circle or a tree unless the others make room.
    if (type !== 'forceatlas2') return local || newEdges > 0 || isRegrouped ? 'layout' : undefined;

    // Growth counts, and turnover does not: a graph that keeps its size is never reshuffled bit by bit.
    const newNodes = Math.min(this.#placedSince, Math.max(nodes.count - this.#nodes, this.#unsettled.size));
    // When the load that brought the graph ends, less is enough: anything, if the picture never came to rest.
    const share = cameWithLoad && isLaidOut ? (this.#grewDuringLayout ? 0 : 0.2) : 0.5;
    const isMostlyNew = newNodes > share * nodes.count || newEdges > share * Math.max(edges.count, nodes.count / 2);
    return isMostlyNew || isRegrouped ? 'layout' : local;
  }

  #holdsForMost(test: (was: Sample, slot: number) => boolean): boolean {
    const holds = (was: Sample, slot = this.#store.nodes.slotOfSerial(was.serial)): boolean =>
      slot >= 0 && test(was, slot);
    return this.#samples.filter((was) => holds(was)).length > this.#samples.length / 2;
  }

  #dueAfterUpdate(): DueWork | undefined {
    const { count, length, alive, childCounts, serials } = this.#store.nodes;
    let hasSurvivors = false;
    for (let slot = 0; slot < length && !hasSurvivors; slot++) {
      hasSurvivors = alive[slot] > 0 && childCounts[slot] === 0 && !this.#unsettled.has(serials[slot]);
    }
    if (!hasSurvivors) return 'layout';
    // The picture now counts as the data's own, so that this growth does not bring on a layout later.
    this.#wasUpdated = false;
    this.#samples = [];
    this.#noteSize();
    if (this.#unsettled.size === 0) return undefined;
    return this.#unsettled.size > Math.max(MOST_TO_SETTLE, GREATEST_SHARE_TO_SETTLE * count) ? 'fit-in' : 'settle';
  }

  /** Tools write 0,0 for nodes that they have not laid out. In any other graph this ends at the second node. */
  #isAtOnePoint(): boolean {
    const { length, alive, childCounts, positions, states } = this.#store.nodes;
    let [first, members, isAnyFree] = [-1, 0, false];
    for (let slot = 0; slot < length; slot++) {
      if (!alive[slot] || childCounts[slot] > 0) continue;
      if (members++ === 0) first = slot;
      if (positions[2 * slot] !== positions[2 * first] || positions[2 * slot + 1] !== positions[2 * first + 1])
        return false;
      isAnyFree ||= !states.holds('pinned', slot);
    }
    if (members < 2 || !isAnyFree) return false;
    this.#pile = [positions[2 * first], positions[2 * first + 1]];
    return true;
  }

  /** Whether nodes have come to the pile since it was laid out. It is then forgotten. */
  #takePile(): boolean {
    const { length, alive, childCounts, positions } = this.#store.nodes;
    const pile = this.#pile;
    this.#pile = undefined;
    for (let slot = 0; pile && slot < length; slot++) {
      const isOnPile = positions[2 * slot] === pile[0] && positions[2 * slot + 1] === pile[1];
      if (isOnPile && alive[slot] && childCounts[slot] === 0) return true;
    }
    return false;
  }

  #groupOf(slot: number): number {
    const { serials, parents } = this.#store.nodes;
    return serials[parents[slot]] ?? -1;
  }

  #note(places: RoughPlaces, slot: number): void {
    const { nodes } = this.#store;
    places.set(nodes.serials[slot], nodes.positions[2 * slot]);
    if (places.size <= 2 * nodes.count) return;
    for (const serial of places.keys()) if (nodes.slotOfSerial(serial) < 0) places.delete(serial);
  }

  #slotIfUnmoved(places: RoughPlaces, serial: number): number {
    const { nodes } = this.#store;
    const slot = nodes.slotOfSerial(serial);
    return nodes.positions[2 * slot] === places.get(serial) && !nodes.states.holds('pinned', slot) ? slot : -1;
  }

  /** Takes away the place of each edgeless node that has gained an edge, so that it gets one beside its neighbour. */
  #takeNewlyLinked(): number[] {
    const { nodes, edges } = this.#store;
    const linked: number[] = [];
    for (let edge = edges.length - 1; this.#edgeless.size > 0 && edges.serials[edge] >= this.#nextEdge; edge--) {
      for (const end of edges.alive[edge] ? [edges.sources[edge], edges.targets[edge]] : []) {
        if (!this.#edgeless.has(nodes.serials[end])) continue;
        if (this.#slotIfUnmoved(this.#edgeless, nodes.serials[end]) >= 0) linked.push(end);
        this.#edgeless.delete(nodes.serials[end]);
      }
    }
    this.#nextEdge = edges.nextSerial;
    for (const slot of linked) this.#store.moveNode(slot, NaN, NaN);
    return linked;
  }

  #noteSize(): void {
    this.#isNew = false;
    this.#nodes = this.#store.nodes.count;
    this.#edges = this.#store.edges.count;
    this.#placedSince = 0;
  }

  #unplaced(slots?: Iterable<number>): number[] {
    const { nodes } = this.#store;
    const found: number[] = [];
    const visit = (slot: number): unknown =>
      !nodes.isPlaced(slot) && nodes.alive[slot] && nodes.childCounts[slot] === 0 && found.push(slot);
    if (slots) for (const slot of new Set(slots)) visit(slot);
    else for (let slot = 0; slot < nodes.length; slot++) visit(slot);
    return found;
  }
}
