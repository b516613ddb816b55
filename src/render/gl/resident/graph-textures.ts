// A graph's positions, ends and styles as textures, kept up with the graph by rewriting only what is outdated.
import { SlotSet } from '../../../model/changes.js';
import { holdsText, isRound } from '../../geometry/shapes.js';
import type { Scene, Settings } from '../../scene.js';
import type { Outdated, World } from '../../world/world.js';
import { DataTexture, ROW } from '../data-texture.js';
import * as code from './encoding.js';
import { StyleColumns } from './style-columns.js';
import { edgeWriter, longestTier, nodeWriter, type StyleWriter } from './style-writers.js';

/** The origin moves once the graph is this many times its own size away, and not for less, since that rewrites all. */
const FARTHEST_ORIGIN = 16;

function everything(): SlotSet {
  const slots = new SlotSet();
  slots.addAll();
  return slots;
}

/** Of the settings, those that are packed into the elements' words. */
const packedSettings = ({ fixed, hideDraggedEdges }: Settings): string => JSON.stringify([fixed, hideDraggedEdges]);

export class GraphTextures {
  /** From `origin`, as a high and a low float for each coordinate: 48 bits in all. */
  readonly positions = new DataTexture(4);
  readonly ends = new DataTexture(2);
  readonly fans = new DataTexture(1);
  /** Two amplitudes a word. */
  readonly waves = new DataTexture(4);
  /** The width, height and corner radius of a fitted node, or the size of the text that a node grows to hold. */
  readonly textBoxes = new DataTexture(4);
  readonly nodes = new StyleColumns();
  readonly edges = new StyleColumns();
  origin = { x: 0, y: 0 };
  /** The length in the world up to which the first tier of curves goes. */
  longestTier = 1;
  /** Rises whenever anything is rewritten. */
  revision = 0;
  readonly #world: World;
  readonly #mostRows: number;
  #outdated = { moved: everything(), node: everything(), edge: everything() };
  #settings = '';
  #wasAllRound = true;
  #tiersAreStale = false;

  constructor(world: World, mostRows: number) {
    this.#world = world;
    this.#mostRows = mostRows;
  }

  /** Whether the device's largest textures hold the graph. Those of the least device hold four million elements. */
  get holdsGraph(): boolean {
    const { store, appearance } = this.#world;
    const looks = Math.max(appearance.nodes.looks.length, appearance.edges.looks.length);
    const waveTexels = (this.#world.waves?.length ?? 0) / 8;
    return (
      Math.max(store.nodes.length, store.edges.length, waveTexels) <= ROW * this.#mostRows && looks < code.MOST_LOOKS
    );
  }

  /** Rewrites one outdated part, each being enough for one task on a large graph. Returns false if none was. */
  catchUpOnce(scene: Scene): boolean {
    this.#note(this.#world.takeOutdated(), scene);
    const outdated = this.#outdated;
    const part = (['moved', 'node', 'edge'] as const).find((name) => !outdated[name].empty);
    if (!part) return false;
    if (part === 'moved') this.#writePositions(outdated.moved);
    else if (part === 'node') this.#writeNodes(scene, outdated.node);
    else this.#writeEdges(scene, outdated.edge);
    outdated[part] = new SlotSet();
    this.revision++;
    return true;
  }

  destroy(): void {
    for (const part of [this.positions, this.ends, this.fans, this.waves, this.textBoxes, this.nodes, this.edges])
      part.destroy();
  }

  #note({ moved, node, edge, nodeStates, edgeStates }: Outdated, { settings }: Scene): void {
    const world = this.#world;
    const outdated = this.#outdated;
    outdated.moved.addSet(moved);
    outdated.node.addSet(node);
    outdated.edge.addSet(edge);
    // A state may also change a label's font, and with it the box that holds the label.
    const { looks } = world.appearance.nodes;
    const readsStates = settings.fixed?.size || settings.hideDraggedEdges;
    if (readsStates || (!nodeStates.all && looks.some(holdsText))) {
      outdated.node.addSet(nodeStates);
    }
    if (settings.fixed?.lineWidth) outdated.edge.addSet(edgeStates);
    if (packedSettings(settings) !== this.#settings) for (const slots of [outdated.node, outdated.edge]) slots.addAll();
    this.#settings = packedSettings(settings);

    // An edge's list depends on its nodes' shapes and anchors and, for a curve, on its length.
    const isAllRound = looks.every((look) => isRound(look) && look.anchors.length === 0);
    if (!isAllRound || !this.#wasAllRound) this.#outdateEdgesAt(node);
    if (!node.empty) this.#wasAllRound = isAllRound;
    if (this.edges.runs.some(({ list }) => (list & code.KIND_MASK) >= code.CURVE)) {
      if (moved.all) this.#tiersAreStale = true;
      else this.#outdateEdgesAt(moved);
    }
    if (this.#tiersAreStale && !world.isSettling) outdated.edge.addAll();
  }

  #outdateEdgesAt({ all, slots }: SlotSet): void {
    const { store, shown } = this.#world;
    const { edge } = this.#outdated;
    if (all) edge.addAll();
    for (const slot of slots) {
      if (shown.foldedNodes.has(slot)) edge.addAll();
      if (!edge.all) for (const touching of store.edgesAt(slot)) edge.add(touching);
    }
  }

  #writePositions(moved: SlotSet): void {
    const { positions, store } = this.#world;
    const texture = this.positions;
    const count = store.nodes.length;
    texture.reserve(count, this.#mostRows);
    if (moved.all) this.#chooseOrigin();
    const { x: originX, y: originY } = this.origin;
    const write = (slot: number): void => {
      const isPlaced = !Number.isNaN(positions[2 * slot]);
      const x = isPlaced ? positions[2 * slot] - originX : code.NOWHERE;
      const y = isPlaced ? positions[2 * slot + 1] - originY : 0;
      texture.setFloat(4 * slot, x);
      texture.setFloat(4 * slot + 1, y);
      texture.setFloat(4 * slot + 2, x - Math.fround(x));
      texture.setFloat(4 * slot + 3, y - Math.fround(y));
    };
    if (moved.all) for (let slot = 0; slot < count; slot++) write(slot);
    else moved.slots.forEach(write);
  }

  #chooseOrigin(): void {
    const { left, top, right, bottom } = this.#world.bounds;
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const away = Math.max(Math.abs(x - this.origin.x), Math.abs(y - this.origin.y));
    if (away > FARTHEST_ORIGIN * Math.max(right - left, bottom - top)) this.origin = { x, y };
  }

  #writeNodes(scene: Scene, outdated: SlotSet): void {
    const { appearance, store, sizes, shown } = this.#world;
    const count = store.nodes.length;
    const writeStyle = nodeWriter(scene, appearance.nodes, this.nodes);
    const holdText = appearance.nodes.looks.some(holdsText);
    if (holdText) this.textBoxes.reserve(count, this.#mostRows);
    const { boxes } = appearance;
    const writeWithText: StyleWriter = (slot) => {
      writeStyle(slot, slot, slot);
      const box = boxes.get(slot);
      const size = box ?? (shown.nodes[slot] && holdsText(scene.nodeLook(slot)) ? scene.heldText(slot) : undefined);
      this.textBoxes.setFloat(4 * slot, size?.width ?? 0);
      this.textBoxes.setFloat(4 * slot + 1, size?.height ?? 0);
      this.textBoxes.setFloat(4 * slot + 2, box?.cornerRadius ?? 0);
    };
    const order = (): Uint32Array | undefined => sizes.node.ascending(appearance.nodes.size, count);
    this.#writeStyles(this.nodes, count, outdated, holdText ? writeWithText : writeStyle, order);
  }

  #writeEdges(scene: Scene, outdated: SlotSet): void {
    const { appearance, store, shown, topology, isSettling } = this.#world;
    const count = store.edges.length;
    const { ends, fans } = this;
    ends.reserve(count, this.#mostRows);
    if (outdated.all) {
      fans.reserve(topology.fans ? count : 0, this.#mostRows);
      const fanCount = topology.fans ? count : fans.words.length;
      for (let slot = 0; slot < fanCount; slot++) fans.setFloat(slot, topology.fans?.[slot] ?? 0);
      const { sources, targets } = shown;
      for (let slot = 0; slot < count; slot++) {
        ends.set(2 * slot, sources[slot]);
        ends.set(2 * slot + 1, targets[slot]);
      }
      const { waves: amplitudes = new Int16Array(0) } = this.#world;
      const words = new Uint32Array(amplitudes.buffer);
      this.waves.reserve(words.length / 4, this.#mostRows);
      for (let word = 0; word < this.waves.words.length; word++)
        this.waves.set(word, word < words.length ? words[word] : 0);
      this.longestTier = longestTier(scene);
      this.#tiersAreStale &&= isSettling;
    }
    this.#writeStyles(this.edges, count, outdated, edgeWriter(scene, appearance.edges, this.edges, this.longestTier));
  }

  #writeStyles(
    columns: StyleColumns,
    count: number,
    outdated: SlotSet,
    write: StyleWriter,
    order?: () => Uint32Array | undefined,
  ): void {
    columns.reserve(count, this.#mostRows);
    if (outdated.all) for (let slot = 0; slot < count; slot++) write(slot, slot, slot);
    for (const slot of outdated.slots) {
      const former = columns.listOf(slot);
      write(slot, slot, slot);
      columns.listOne(slot, former);
    }
    if (outdated.all || columns.isCluttered) columns.listAll(count, order?.());
  }
}
