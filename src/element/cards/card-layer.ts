// Keeps an element from `renderNode` in the place of each node that is in view, and tells the styles their sizes.
import type { Graph } from '../../graph.js';
import type { Changes } from '../../model/changes.js';
import type { Model } from '../../model/model.js';
import { readNode } from '../../model/records.js';
import { toCss } from '../../render/color.js';
import type { Scene } from '../../render/scene.js';
import type { Stage } from '../../render/stage.js';
import { boxAround, overlaps, padBox, screenBox } from '../../render/viewport.js';
import { boxColors } from '../../styles/theme.js';
import { Card } from './card.js';
import { MeasuredSizes } from './measured-sizes.js';
import type { RenderNode } from './types.js';

/** Below this zoom, text of an ordinary size is under 4 px. */
const LEAST_ZOOM = 0.3;
/** Moving more elements than this for a frame costs the page more than a frame. */
const MOST_CARDS = 400;
/** Where few nodes have cards, up to this many in view are asked whether they do. */
const MOST_ASKED = 2000;
/** A card is made this many pixels before it comes into view, so that one that renders late is ready. */
const LOOK_AHEAD = 40;
/** In a graph of up to this many nodes every card is measured for the layout, and in a larger one a sample. */
const MEASURED = { all: 200, sample: 24 };
/** How long `whenIdle` waits for cards that are still empty, and how often it looks. */
const PATIENCE = { milliseconds: 500, step: 10 };

/** Its elements are the viewer's own children, so that the page's CSS and React's events reach them. */
export class CardLayer {
  readonly #viewer: HTMLElement;
  readonly #graph: Graph;
  readonly #model: Model;
  readonly #stage: Stage;
  readonly #takeChanges: () => Changes;
  readonly #layer = document.createElement('div');
  readonly #cards = new Map<string, Card>();
  /** The ids of the cards that are to be measured. They stay in the page until they have a size. */
  readonly #unmeasured = new Set<string>();
  readonly #resizes = new ResizeObserver((entries) => {
    for (const { target } of entries) this.#unmeasured.add((target as HTMLElement).dataset.node ?? '');
    this.#measure();
  });
  #renderNode: RenderNode | undefined;
  #sizes = new MeasuredSizes();
  /** The nodes whose boxes the styles have yet to hear of. */
  #resized: string[] = [];
  #isSurveying = false;
  #isWaiting = false;
  #hasWarned = false;

  constructor(viewer: HTMLElement & { graph: Graph }, stage: Stage) {
    this.#viewer = viewer;
    this.#graph = viewer.graph;
    this.#model = stage.graph.model;
    this.#stage = stage;
    this.#takeChanges = this.#model.journal.follow();
    this.#layer.slot = 'nodes';
    this.#layer.style.cssText = 'position:absolute;inset:0;overflow:clip;isolation:isolate;pointer-events:none';
    // Dragging a card by its picture or a link moves the node.
    this.#layer.addEventListener('dragstart', (event) => {
      if (!(event.target as Element).closest?.('[draggable="true"], input, textarea')) event.preventDefault();
    });
    const slots = document.createElement('div');
    slots.append(Object.assign(document.createElement('slot'), { name: 'nodes' }));
    slots.style.pointerEvents = 'none';
    stage.surface.append(slots);
    this.#model.events.on('graph-change', () => this.#catchUp());
  }

  /** Cards that are in the page stay there, so that a function which is made anew for each render costs little. */
  use(renderNode: RenderNode | undefined): void {
    const isFirst = !this.#renderNode;
    this.#renderNode = renderNode;
    this.#stage.beforePaint = renderNode && ((scene) => this.#follow(scene));
    if (isFirst || !renderNode) this.#startOver();
    else this.#renderAgain([...this.#cards.keys(), ...this.#declined()]);
    if (renderNode) this.#survey();
    else this.#layer.remove();
    this.#stage.configure({ showsCards: Boolean(renderNode && this.#stage.settings.showsCards) });
  }

  /** Drops every card. Those in view come back with the next picture. */
  clear(): void {
    for (const id of this.#cards.keys()) this.#remove(id);
  }

  #declined(): string[] {
    return [...this.#sizes.known].flatMap(([id, size]) => (size ? [] : id));
  }

  #startOver(): void {
    this.clear();
    this.#takeChanges();
    this.#hasWarned = false;
    this.#sizes = new MeasuredSizes();
    this.#graph.styleManager.setCards(this.#renderNode && this.#sizes);
  }

  #catchUp(): void {
    const { replaced, structure, results, node } = this.#takeChanges();
    if (!this.#renderNode) return;
    const { nodes } = this.#model.store;
    if (replaced) this.#startOver();
    const isAll = node.data.all || results.size > 0;
    const changed = isAll ? [...this.#sizes.known.keys()] : Array.from(node.data.slots, (slot) => nodes.ids[slot]);
    const restated = [...(node.states.empty ? [] : this.#cards)].flatMap(([id, { followsStates }]) =>
      followsStates && (node.states.all || node.states.slots.has(nodes.slotOf(id))) ? id : [],
    );
    if (structure) for (const id of this.#cards.keys()) if (nodes.slotOf(id) < 0) this.#remove(id);
    this.#renderAgain([...changed, ...restated]);
    if (replaced || structure || changed.length > 0) this.#survey();
    this.#measure();
  }

  /** A node that has no card in the page is asked again when it is next surveyed or in view. */
  #renderAgain(ids: string[]): void {
    const { nodes } = this.#model.store;
    const { known } = this.#sizes;
    for (const id of new Set(ids)) {
      const slot = nodes.slotOf(id);
      if (slot >= 0 && (this.#cards.has(id) || (known.has(id) && nodes.count <= MEASURED.all))) this.#render(slot);
      else if ((slot < 0 || known.get(id) === null) && known.delete(id) && this.#sizes.guess) this.#resized.push(id);
    }
  }

  /** Measures what the layout needs to know, wherever the camera is. */
  #survey(): void {
    const { nodes } = this.#model.store;
    const { known } = this.#sizes;
    const isSmall = nodes.count <= MEASURED.all;
    if (!isSmall && known.size >= MEASURED.sample) return this.#measure();
    const slots = nodes.liveSlots();
    for (let at = 0; at < slots.length; at += isSmall ? 1 : slots.length / MEASURED.sample) {
      const slot = slots[Math.floor(at)];
      if (nodes.childCounts[slot] === 0 && !known.has(nodes.ids[slot])) this.#render(slot);
    }
    this.#isSurveying = true;
    this.#measure();
  }

  #render(slot: number): Card | undefined {
    const { store } = this.#model;
    const id = store.nodes.ids[slot];
    // A framework that renders the viewer's children may have swept the layer out with them.
    if (this.#layer.parentNode !== this.#viewer) this.#viewer.append(this.#layer);
    const card = this.#cards.get(id) ?? new Card(id, this.#layer);
    this.#cards.set(id, card);
    try {
      if (this.#renderNode && card.render(this.#renderNode, readNode(store, slot), store.nodes.states.namesOf(slot))) {
        this.#unmeasured.add(id);
        this.#resizes.observe(card.host);
        return card;
      }
    } catch (error) {
      const message = `renderNode failed for "${id}", which is drawn without it: ${String(error)}`;
      if (!this.#hasWarned)
        this.#model.events.emit('graph-warning', { code: 'render-node', message, count: 1, examples: [id] });
      this.#hasWarned = true;
    }
    this.#remove(id);
    if (this.#sizes.set(id, null)) this.#resized.push(id);
    return undefined;
  }

  #remove(id: string): void {
    const card = this.#cards.get(id);
    if (card) this.#resizes.unobserve(card.host);
    card?.remove();
    this.#cards.delete(id);
    this.#unmeasured.delete(id);
  }

  /** All cards are measured after all are rendered, which costs the page one layout. */
  #measure(): void {
    for (const id of this.#unmeasured) {
      const card = this.#cards.get(id);
      const size = card?.size;
      if (size && this.#sizes.set(id, size)) this.#resized.push(id);
      if (size || !card) this.#unmeasured.delete(id);
    }
    const resized = this.#resized.splice(0);
    const { styleManager } = this.#graph;
    const endsSurvey = this.#isSurveying && (this.#unmeasured.size === 0 || resized.length > 0);
    if (endsSurvey && this.#sizes.guessAgain()) styleManager.refresh();
    else if (resized.length > 0) styleManager.refresh(resized);
    if (this.#unmeasured.size === 0) this.#isSurveying = this.#isWaiting = false;
    else if (!this.#isWaiting) void this.#model.activity.track(this.#waitForSizes());
  }

  /** One that takes longer, or a viewer that is not on show, is left to the resize observer, and not waited for again. */
  async #waitForSizes(): Promise<void> {
    this.#isWaiting = true;
    for (let waited = 0; this.#unmeasured.size > 0 && waited < PATIENCE.milliseconds; waited += PATIENCE.step) {
      await new Promise((resolve) => setTimeout(resolve, PATIENCE.step));
      this.#measure();
    }
  }

  /** The nodes in view that have a card or may have one. None if they are too small or too many. */
  #inView(scene: Scene): number[] {
    if (scene.boxZoom < LEAST_ZOOM || scene.detail.simpleNodes || scene.countInView() >= MOST_ASKED) return [];
    const view = padBox(screenBox(scene.viewport), LOOK_AHEAD);
    const { ids } = scene.store.nodes;
    const slots = Array.from(scene.nodesNear(view)).filter((slot) => {
      if (!scene.showsNode(slot) || this.#sizes.known.get(ids[slot]) === null) return false;
      const { x, y, halfWidth, halfHeight } = scene.figure(slot);
      return overlaps(boxAround(x, y, halfWidth, halfHeight), view);
    });
    return slots.filter((slot) => scene.boxOf(slot)).length > MOST_CARDS ? [] : slots;
  }

  #follow(given: Scene): void {
    this.#catchUp();
    const { ids } = given.store.nodes;
    const slots = this.#inView(given);
    const wanted = new Set(slots.map((slot) => ids[slot]));
    for (const [id, card] of this.#cards) {
      if (wanted.has(id)) continue;
      // Someone who is typing in a card must not lose it to a pan.
      const slot = card.hasFocus ? given.store.nodes.slotOf(id) : -1;
      if (slot >= 0 && slots.length > 0 && given.showsNode(slot)) slots.push(slot);
      else if (this.#unmeasured.has(id) && !this.#sizes.known.has(id)) card.hide();
      else this.#remove(id);
    }
    for (const slot of slots) if (!this.#cards.has(ids[slot])) this.#render(slot);
    if (slots.length > 0 && this.#layer.parentNode !== this.#viewer) this.#viewer.append(this.#layer);
    this.#measure();
    if (slots.length > 0 !== Boolean(given.settings.showsCards))
      this.#stage.configure({ showsCards: slots.length > 0 });
    if (slots.length > 0) this.#place(this.#stage.scene(), slots);
  }

  #place(scene: Scene, slots: number[]): void {
    const { appearance, store, boxZoom } = scene;
    const { style } = this.#layer;
    const { fill, border } = boxColors(appearance.theme);
    style.color = toCss(appearance.theme.text);
    style.colorScheme = appearance.theme.dark ? 'dark' : 'light';
    style.setProperty('--card-fill', fill);
    style.setProperty('--card-border', border);
    const raised = new Set(appearance.emphasisedNodes().slots);
    slots.sort((a, b) => Number(raised.has(a)) - Number(raised.has(b)) || scene.compareDepths(a, b));
    slots.forEach((slot, depth) => {
      const [card, box, look] = [this.#cards.get(store.nodes.ids[slot]), scene.boxOf(slot), scene.nodeLook(slot)];
      if (!box || !look.isCard) return card?.hide();
      const { x, y } = scene.figure(slot);
      card?.place(x, y, box.scale * boxZoom, look.opacity * (raised.has(slot) ? 1 : appearance.restOpacity), depth);
    });
  }
}
