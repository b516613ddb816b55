// The graph in world space, as the renderer sees it: what no camera changes.
import { LONGEST_DETOUR } from '../../layouts/bundling/waves.js';
import { SlotSet, type Changes } from '../../model/changes.js';
import { routeBetween, type Route } from '../../model/routes.js';
import type { Store } from '../../model/store.js';
import type { ItemKind } from '../../model/types.js';
import type { Shown } from '../../model/view.js';
import type { Appearance, Label } from '../../styles/looks.js';
import { resized } from '../../support/arrays.js';
import { isStraight, takesRoute } from '../geometry/curves.js';
import { rankLabel } from '../labels/ranks.js';
import { boxAround, emptyBox, includeBox, includePoint, padBox, type Box } from '../viewport.js';
import { setToPoint } from './box-grid.js';
import { measureDensity, NO_DENSITY, type Density } from './density.js';
import { EdgeIndex } from './edge-index.js';
import { Glide } from './glide.js';
import { NodeTree } from './node-tree.js';
import { findRareLooks, type RareLooks } from './rare-looks.js';
import { boundsOfRoute, routesInGroups } from './route-bounds.js';
import { SizeRange } from './size-range.js';
import { readTopology, type Topology } from './topology.js';

/** Labels are kept for the frames of a gesture, which ask for the same few thousand again and again. */
const MOST_LABELS_KEPT = 20_000;

/** Positions that are closer than this, or this many boxes apart, are in some other unit than the boxes. */
const BOX_SPACING = { least: 12, mostBoxes: 500, fewestNodes: 5 };

/** The slots whose place, style or part in the picture has changed. */
export class Outdated {
  readonly moved = new SlotSet();
  readonly node = new SlotSet();
  readonly edge = new SlotSet();
  /** Nodes that entered or left a state. */
  readonly nodeStates = new SlotSet();
  readonly edgeStates = new SlotSet();
}

export interface WorldUpdate {
  store: Store;
  shown: Shown;
  appearance: Appearance;
  changes: Changes;
  restyled: Record<ItemKind, SlotSet>;
  /** Whether nodes that all moved should ease to their places. */
  glides: boolean;
}

/** Each part is worked out on first use, and kept until a change outdates it. */
export class World {
  store!: Store;
  shown!: Shown;
  appearance!: Appearance;
  /** Where nodes are drawn, which lags the model during a glide. A bulk move makes a new array. */
  positions: Float64Array = new Float64Array(0);
  density: Density = NO_DENSITY;
  /** Whether positions are a layout's or a glide's on their way, so that what is costly to keep up with may wait. */
  isSettling = false;
  /** The amplitudes of each bundled edge's waves, by slot. Slots past its end have none. */
  waves: Int16Array | undefined;
  /** Rises when an edge may have moved, come, gone or changed its path. */
  revision = 0;
  /** The clock by which dashes flow, in seconds. */
  flowTime = 0;
  readonly sizes = {} as Record<ItemKind, SizeRange>;
  readonly edgeIndex = new EdgeIndex(() => ({
    count: this.store.edges.length,
    extent: this.bounds,
    measure: (slot, box) => this.measureEdge(slot, box),
  }));

  #glide: Glide | undefined;
  #bounds: Box | undefined;
  #topology: Topology | undefined;
  #nodeTree: NodeTree | undefined;
  #labelledTree: NodeTree | undefined;
  #isLabelled: Uint8Array | undefined;
  #memberBounds: Map<number, { box: Box; largest: number }> | undefined;
  #rareLooks: RareLooks | undefined;
  #innerRoutes: { revision: number; positions: Float64Array; boxes: Map<number, Box> } | undefined;
  readonly #nodeLabels = new Map<number, Label | undefined>();
  #outdated = new Outdated();

  /** When the glide under way will end, or 0. */
  get glideEnd(): number {
    return this.#glide?.end ?? 0;
  }

  /** The box around the shown nodes' centres. */
  get bounds(): Box {
    return (this.#bounds ??= this.#boundsOf(this.positions));
  }

  get topology(): Topology {
    return (this.#topology ??= readTopology(this.store, this.shown));
  }

  /** Whether most nodes are fitted. All else then scales with the zoom as they do. */
  get isDrawing(): boolean {
    const { size } = this.appearance.boxes;
    return size > 0 && 2 * size >= this.store.nodes.count - this.topology.groups.length;
  }

  /** World units for each unit of a box. It is 1, unless a file's positions would heap the boxes up or lose them. */
  get boxUnit(): number {
    const { boxes, largestBox } = this.appearance;
    const { spacing } = this.density;
    if (boxes.size < BOX_SPACING.fewestNodes || !(largestBox > 0)) return 1;
    return spacing < BOX_SPACING.least || spacing > BOX_SPACING.mostBoxes * largestBox
      ? spacing / (1.5 * largestBox)
      : 1;
  }

  get rareLooks(): RareLooks {
    return (this.#rareLooks ??= findRareLooks(this.appearance, this.shown));
  }

  /** For each open group, the box around the routes between its members, and around their labels. */
  get innerRoutes(): ReadonlyMap<number, Box> {
    const { revision, positions } = this;
    if (this.#innerRoutes?.revision !== revision || this.#innerRoutes.positions !== positions) {
      this.#innerRoutes = { revision, positions, boxes: routesInGroups(this) };
    }
    return this.#innerRoutes.boxes;
  }

  get nodeTree(): NodeTree {
    return (this.#nodeTree ??= this.#plantTree((slot) => this.showsNode(slot)));
  }

  /** The same for the nodes that have a label, for styles that label only some. */
  get labelledTree(): NodeTree {
    const isLabelled = (this.#isLabelled ??= this.shown.nodes.map((isShown, slot) =>
      Number(isShown && this.appearance.label('node', slot) !== undefined),
    ));
    return (this.#labelledTree ??= this.#plantTree((slot) => isLabelled[slot] === 1 && this.showsNode(slot)));
  }

  /** For each open group, the box around its own shown members' centres or boxes, and the largest of them. */
  get memberBounds(): ReadonlyMap<number, { box: Box; largest: number }> {
    if (this.#memberBounds) return this.#memberBounds;
    const { parents, length } = this.store.nodes;
    const [{ size }, { boxes }, half] = [this.appearance.nodes, this.appearance, this.boxUnit / 2];
    const found = new Map<number, { box: Box; largest: number }>();
    for (let slot = 0; slot < length; slot++) {
      if (parents[slot] < 0 || !this.showsNode(slot)) continue;
      let members = found.get(parents[slot]);
      if (!members) found.set(parents[slot], (members = { box: emptyBox(), largest: slot }));
      const [x, y, box] = [this.positions[2 * slot], this.positions[2 * slot + 1], boxes.get(slot)];
      if (box) includeBox(members.box, boxAround(x, y, half * box.width, half * box.height));
      else includePoint(members.box, x, y);
      if (size[slot] > size[members.largest]) members.largest = slot;
    }
    return (this.#memberBounds = found);
  }

  isOpenGroup(slot: number): boolean {
    return this.store.nodes.childCounts[slot] > 0 && !this.shown.foldedNodes.has(slot);
  }

  showsNode(slot: number, positions = this.positions): boolean {
    return this.shown.nodes[slot] === 1 && positions[2 * slot] === positions[2 * slot] && !this.isOpenGroup(slot);
  }

  /** The way that a layout has found for an edge, unless its style asks for a path of another kind. */
  routeOf(slot: number, positions = this.positions): Route | undefined {
    const { routes } = this.store.edges;
    if (slot >= routes.length || !routes[slot]) return undefined;
    const { look, looks } = this.appearance.edges;
    if (!takesRoute(looks[look[slot]])) return undefined;
    return routeBetween(routes[slot], positions, this.shown.sources[slot], this.shown.targets[slot]);
  }

  /** With the size and weight of its rank. */
  nodeLabel(slot: number): Label | undefined {
    const labels = this.#nodeLabels;
    if (labels.has(slot)) return labels.get(slot);
    if (labels.size >= MOST_LABELS_KEPT) labels.clear();
    const styled = this.appearance.label('node', slot);
    const label = styled && rankLabel(this, slot, styled);
    labels.set(slot, label);
    return label;
  }

  /** What has changed since the last call, for the copy of the graph on the GPU. */
  takeOutdated(): Outdated {
    const outdated = this.#outdated;
    this.#outdated = new Outdated();
    return outdated;
  }

  setWaves(waves: Int16Array): void {
    this.waves = waves;
    this.#outdated.edge.addAll();
  }

  /** Text has other measures now, and so have the nodes that hold it. */
  forgetTextSizes(): void {
    this.#outdated.node.addAll();
  }

  /**
   * Takes in the graph's changes. `viewChanged` says that what is shown changed for a reason that `changes` does not
   * list slot by slot, and `hubsChanged` that restyling a few nodes has resized the others.
   */
  update(update: WorldUpdate): { viewChanged: boolean; hubsChanged: boolean } {
    const { store, shown, appearance, changes, restyled } = update;
    const former = this.shown as Shown | undefined;
    const isPlainView = (view?: Shown): boolean => view?.nodes.length === 0 || view?.edges === this.store.edges.alive;
    const wasPlain = former !== undefined && isPlainView(former);
    [this.store, this.shown, this.appearance] = [store, shown, appearance];
    const viewChanged = shown !== former && (changes.view || !changes.structure || !wasPlain || !isPlainView(shown));

    if (changes.renumbered) this.waves = undefined;
    if (shown !== former || !changes.moved.empty || !restyled.edge.empty || !changes.rerouted.empty) this.revision++;
    if (shown !== former || !restyled.node.empty || !restyled.edge.empty) this.#rareLooks = undefined;
    const outdated = this.#outdated;
    if (shown !== former) {
      this.#topology = this.#bounds = undefined;
      for (const kind of ['node', 'edge'] as const) outdated[kind].addAll();
    }
    for (const kind of ['node', 'edge'] as const) {
      outdated[kind].addSet(restyled[kind]);
      outdated[kind].addSet(changes[kind].data);
      outdated[`${kind}States`].addSet(changes[kind].states);
    }
    outdated.edge.addSet(changes.rerouted);
    outdated.moved.addSet(changes.moved);
    if (changes.renumbered || changes.structure) outdated.moved.addAll();

    this.#takePositions(changes, update.glides);
    const hubsChanged = this.#takeSizes('node', restyled.node, shown !== former) && appearance.hasSizeScale;
    this.#takeSizes('edge', restyled.edge, shown !== former);
    this.#updateIndexes(update, viewChanged);
    this.#nodeLabels.clear();
    if (shown !== former || !restyled.node.empty || !changes.node.data.empty) {
      this.#isLabelled = this.#labelledTree = this.#memberBounds = undefined;
      this.#nodeTree?.rankAgain();
    }
    return { viewChanged, hubsChanged };
  }

  /** Sizes nodes and edges for where the nodes are going. */
  remeasure(): void {
    const { nodes, edges } = this.store;
    const { positions } = nodes;
    const density = measureDensity({
      ...this.shown,
      positions,
      nodes: this.#slotsWhere((slot) => this.showsNode(slot, positions)),
      bounds: this.#glide ? this.#boundsOf(positions) : this.bounds,
      edgeSlots: edges.length,
    });
    if (this.#glide) this.#glide.finalDensity = density;
    else this.density = density;
  }

  /** Moves a glide on. Returns whether there was one. */
  advance(now: number): boolean {
    if (!this.#glide) return false;
    const { positions, density, hasArrived } = this.#glide.at(now, this.store.nodes.positions);
    [this.positions, this.density] = [positions, density];
    if (hasArrived) this.#glide = undefined;
    this.#bounds = this.#nodeTree = this.#labelledTree = this.#memberBounds = undefined;
    this.edgeIndex.invalidate();
    this.#outdated.moved.addAll();
    return true;
  }

  /** Writes the world box that holds an edge, apart from what is measured in pixels. */
  measureEdge(slot: number, box: Box): boolean {
    const { positions, shown } = this;
    if (!shown.edges[slot]) return false;
    const source = shown.sources[slot];
    const target = shown.targets[slot];
    if (this.isOpenGroup(source) || this.isOpenGroup(target)) return Boolean(Object.assign(box, this.bounds));
    setToPoint(box, positions[2 * source], positions[2 * source + 1]);
    includePoint(box, positions[2 * target], positions[2 * target + 1]);
    const { look, looks } = this.appearance.edges;
    const edgeLook = looks[look[slot]];
    const route = this.routeOf(slot);
    if (route) includeBox(box, boundsOfRoute(route));
    else if (!isStraight(edgeLook) || this.topology.fans?.[slot]) {
      for (const { x, y } of edgeLook.controlPoints ?? []) includePoint(box, x, y);
      const extent = box.right - box.left + box.bottom - box.top;
      const bulge = edgeLook.path === 'bundled' ? LONGEST_DETOUR : Math.abs(edgeLook.curvature ?? 0);
      Object.assign(box, padBox(box, extent * Math.max(0.2, bulge) + Math.abs(edgeLook.curveOffset ?? 0)));
    }
    return !Number.isNaN(box.left + positions[2 * target]);
  }

  #updateIndexes({ changes, restyled, shown }: WorldUpdate, viewChanged: boolean): void {
    const { moved, node, edge, renumbered, structure, rerouted } = changes;
    const allMoved = renumbered || moved.all || viewChanged;
    if (allMoved || (structure && node.data.all)) this.#nodeTree = this.#labelledTree = undefined;
    if (allMoved || edge.data.all || rerouted.all || restyled.edge.all || (structure && shown.mergedEdges.size > 0)) {
      this.edgeIndex.invalidate();
    }
    for (const slot of [...moved.slots, ...(structure ? node.data.slots : [])]) {
      if (!this.#nodeTree?.stray(slot)) this.#nodeTree = undefined;
      if (!this.#labelledTree?.stray(slot)) this.#labelledTree = undefined;
      if (!this.edgeIndex.built) continue;
      if (shown.foldedNodes.has(slot)) this.edgeIndex.invalidate();
      for (const touching of this.store.edgesAt(slot)) this.edgeIndex.stray(touching);
    }
    for (const slot of [...edge.data.slots, ...restyled.edge.slots, ...rerouted.slots]) this.edgeIndex.stray(slot);
  }

  #takePositions({ renumbered, moved }: Changes, glides: boolean): void {
    const { positions } = this.store.nodes;
    if (renumbered || moved.all) {
      const isGliding = glides && !renumbered && Number.isFinite(this.bounds.left);
      this.#glide = isGliding ? new Glide(this.positions, this.density) : undefined;
      this.positions = this.#glide?.at(-Infinity, positions).positions ?? positions.slice();
    } else {
      if (this.positions.length < positions.length) this.positions = resized(this.positions, positions.length, NaN);
      for (const slot of moved.slots) {
        this.#followBounds(slot, positions[2 * slot], positions[2 * slot + 1]);
        this.positions.set(positions.subarray(2 * slot, 2 * slot + 2), 2 * slot);
        this.#glide?.release(slot);
      }
    }
    if (renumbered || moved.all) this.#bounds = undefined;
    if (renumbered || !moved.empty) this.#memberBounds = undefined;
  }

  /** A node that moves about inside the bounds leaves them as they are, which spares a drag a pass over all. */
  #followBounds(slot: number, x: number, y: number): void {
    const bounds = this.#bounds;
    const isInside = (x: number, y: number): boolean =>
      bounds !== undefined && x > bounds.left && x < bounds.right && y > bounds.top && y < bounds.bottom;
    if (!isInside(x, y) || !isInside(this.positions[2 * slot], this.positions[2 * slot + 1])) this.#bounds = undefined;
  }

  /** Returns whether a few restyled slots widened the range. */
  #takeSizes(kind: ItemKind, restyled: SlotSet, isShownAnew: boolean): boolean {
    const { size } = kind === 'node' ? this.appearance.nodes : this.appearance.edges;
    const shown = kind === 'node' ? this.shown.nodes : this.shown.edges;
    if (restyled.all || isShownAnew) this.sizes[kind] = new SizeRange(size, shown, this.store.table(kind).length);
    let hasGrown = false;
    for (const slot of restyled.slots) if (shown[slot] && this.sizes[kind].include(size[slot])) hasGrown = true;
    return hasGrown;
  }

  #plantTree(shows: (slot: number) => boolean): NodeTree {
    return new NodeTree(this, this.#slotsWhere(shows), shows);
  }

  #slotsWhere(passes: (slot: number) => boolean): Uint32Array {
    const slots = new Uint32Array(this.store.nodes.length);
    let count = 0;
    for (let slot = 0; slot < slots.length; slot++) if (passes(slot)) slots[count++] = slot;
    return slots.subarray(0, count);
  }

  #boundsOf(positions: Float64Array): Box {
    const bounds = emptyBox();
    for (let slot = 0, end = this.store.nodes.length; slot < end; slot++) {
      if (this.showsNode(slot, positions)) includePoint(bounds, positions[2 * slot], positions[2 * slot + 1]);
    }
    return bounds;
  }
}
