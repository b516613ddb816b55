// The front of this folder: `graph.styleManager`.
import type { Changes } from '../model/changes.js';
import type { Model } from '../model/model.js';
import { locateItem, requireSlot } from '../model/records.js';
import type { Store } from '../model/store.js';
import type { Id, ItemKind, ItemReference } from '../model/types.js';
import { isRecord } from '../support/objects.js';
import { createAppearance, resolveGhostEdges, type Tables } from './appearance.js';
import type { CardSizes } from './boxes/card-sizes.js';
import { NodeBoxes } from './boxes/node-boxes.js';
import { buildEdgeLook, buildNodeLook } from './cascade/build-looks.js';
import { hasOwnLooks } from './cascade/own-looks.js';
import type { StyleContext } from './cascade/rules.js';
import { TableStyles } from './cascade/table-styles.js';
import { computedStyle, explainStyle } from './computed.js';
import { selectIds } from './filter.js';
import { LayerStack } from './layer-stack.js';
import { copyOf, type Layer, type StyleFunction } from './layer.js';
import type { LegendEntry } from './legend-types.js';
import { describeGhosts, describeLegend } from './legend.js';
import type { Appearance, GhostEdges, StyleEnvironment } from './looks.js';
import type { EdgeStyle, NodeStyle } from './property-types.js';
import { checkTemplate, type Template } from './templates.js';
import { resolvePalette, type Palette } from './theme.js';
import type * as Styles from './types.js';

const byPriority = (a: Layer, b: Layer): number => a.priority - b.priority;

/** A graph's style layers and template, and the styles that follow from them. */
export class StyleManager {
  readonly #model: Model;
  readonly #takeChanges: () => Changes;
  readonly #stack = new LayerStack();
  readonly #reported = new WeakSet<StyleFunction>();
  #template: Template = { given: 'auto', definition: { extends: 'auto' }, layers: [] };
  #environment: StyleEnvironment = { dark: false };
  #cards: CardSizes | undefined;
  #store: Store;
  // Nothing is resolved until someone asks: most graphs in a worker or in Node are never styled.
  #palette: Palette | undefined;
  #tables: Tables | undefined;
  #ghostEdges: GhostEdges[] | undefined;

  /** @internal */
  constructor(model: Model) {
    this.#model = model;
    this.#store = model.store;
    this.#takeChanges = model.journal.follow();
    model.events.on('graph-change', () => this.#followStore());
  }

  /** The name or the definition that was last set. */
  get template(): string | Styles.StyleTemplateDefinition {
    return copyOf(this.#template.given);
  }

  /** Takes `light`, `dark`, `auto`, a registered name or a definition. */
  setTemplate(template: string | Styles.StyleTemplateDefinition): void {
    this.#template = checkTemplate(template);
    this.#palette = this.#tables = undefined;
    this.#edit((stack) => stack.setTemplateLayers(this.#template.layers));
  }

  /** Checks a layer and puts it over the others of its priority. Returns its id. */
  addLayer(layer: Styles.StyleLayer): string {
    return this.#edit((stack) => stack.add(layer));
  }

  /** Each key of `patch` replaces that of the layer, `styles` as a whole. */
  updateLayer(id: string, patch: Partial<Styles.StyleLayer>): void {
    this.#edit((stack) => stack.update(id, patch));
  }

  /** Returns whether there was such a layer. Those of the template and the file can only be disabled. */
  removeLayer(id: string): boolean {
    return this.#edit((stack) => stack.remove((layer) => layer.id === id));
  }

  /** Removes the added and the suggested layers. */
  clearLayers(): void {
    this.#edit((stack) => stack.remove(() => true));
  }

  /** The layers of the template, the file, algorithms and the user, lowest first. */
  getLayers(): Styles.LayerInfo[] {
    this.#followStore();
    const { nodes, edges } = this.#store;
    const listsFile = hasOwnLooks(nodes, 'node') || hasOwnLooks(edges, 'edge');
    const listed = this.#stack.layers.filter(({ origin }) => origin !== 'file' || listsFile).sort(byPriority);
    return listed.map(({ id, name, priority, origin, definition }) => ({
      selector: '*',
      enabled: true,
      ...copyOf(definition),
      id,
      name,
      priority,
      origin,
    }));
  }

  /** Replaces the layers that an algorithm suggested. They go when the graph is replaced by one without its results. */
  setSuggested(algorithm: string, styles: Styles.SuggestedStyles | undefined): void {
    this.#edit((stack) => stack.setSuggested(algorithm, styles));
  }

  /** A node's style with every layer applied. */
  getNodeStyle(node: Id | { id: Id }): NodeStyle {
    return this.#styleOf('node', node) as NodeStyle;
  }

  /** An edge's style with every layer applied. A colour from its ends is given as the colour that results. */
  getEdgeStyle(edge: Id | { id: Id }): EdgeStyle {
    return this.#styleOf('edge', edge) as EdgeStyle;
  }

  /** For each property of an element, by path, its value and the layer that set it. */
  explain(item: ItemReference): Record<string, Styles.StyleSource> {
    const { kind, slot } = locateItem(this.#model.store, item);
    return explainStyle(this.#catchUp(), kind, slot);
  }

  /** The scales and captioned layers that some element shows. Categories past `mostCategories` are only counted. */
  legend({ mostCategories }: { mostCategories?: number } = {}): LegendEntry[] {
    const { node, edge } = this.#catchUp();
    const ghostEdges = this.#resolveGhosts(edge.context);
    const ghosts = this.#ghostLayers.map((layer, index) => describeGhosts(layer, ghostEdges[index]));
    return copyOf([...describeLegend(node, mostCategories), ...describeLegend(edge, mostCategories), ...ghosts]);
  }

  /** The ids of the nodes or edges that a selector matches. */
  select(kind: ItemKind, selector: string): string[] {
    return selectIds(this.#model.store, kind, selector);
  }

  /** The added and the suggested layers, but for those that hold a function. */
  toJSON(): Styles.SavedStyles {
    this.#followStore();
    return { layers: this.#stack.save() };
  }

  /** How many layers `toJSON` leaves out. */
  countUnsavedLayers(): number {
    this.#followStore();
    return this.#stack.countUnsaved();
  }

  /** Puts saved layers in place of those that were restored before. Layers that are already there are not doubled. */
  restore(saved: Styles.SavedStyles | undefined): void {
    this.#edit((stack) => stack.restore(saved));
  }

  /** @internal Returns a function that puts back the present restored and suggested layers, in place of later ones. */
  retainRestored(): () => void {
    this.#followStore();
    const before = this.#stack.layers;
    return () => this.#edit((stack) => stack.revertRestored(before));
  }

  /** @internal Also of a template that was set by its name. */
  get templateDefinition(): Styles.StyleTemplateDefinition {
    return copyOf(this.#template.definition);
  }

  /** @internal */
  get palette(): Palette {
    return (this.#palette ??= resolvePalette(this.#template.definition, this.#environment));
  }

  /** @internal */
  appearance(): Appearance {
    const tables = this.#catchUp();
    return createAppearance(tables, this.#resolveGhosts(tables.edge.context));
  }

  /** @internal */
  setEnvironment(environment: StyleEnvironment): void {
    const followsPage = (this.#template.definition.extends ?? 'auto') === 'auto';
    const hasFlipped = followsPage && environment.dark !== this.#environment.dark;
    this.#environment = { ...environment };
    if (!hasFlipped && (this.#palette?.colors.holdsIn(this.#environment) ?? true)) return;
    this.#palette = this.#tables = undefined;
    this.#announce();
  }

  /** @internal Sizes nodes to the cards that stand for them. */
  setCards(cards: CardSizes | undefined): void {
    this.#cards = cards;
    this.refresh();
  }

  /** @internal Resolves some nodes again, or everything, after a change that no layer tells of, such as a new font. */
  refresh(nodeIds?: readonly string[]): void {
    if (!nodeIds) this.#tables = undefined;
    const styles = this.#tables && this.#catchUp().node;
    const slots = nodeIds?.map((id) => this.#store.nodes.slotOf(id)) ?? [];
    for (const slot of slots) if (slot >= 0) styles?.restyle(slot);
    this.#announce();
  }

  get #ghostLayers(): Layer[] {
    return this.#stack.layers.filter(({ definition }) => definition.ghostEdges && definition.enabled !== false);
  }

  #resolveGhosts(context: StyleContext): GhostEdges[] {
    return (this.#ghostEdges ??= this.#ghostLayers.map((layer) => resolveGhostEdges(layer, context)));
  }

  #styleOf(kind: ItemKind, item: unknown): unknown {
    const slot = requireSlot(this.#model.store, kind, isRecord(item) ? item.id : item);
    return computedStyle(this.#catchUp(), kind, slot);
  }

  #edit<Result>(change: (stack: LayerStack) => Result): Result {
    this.#followStore();
    const before = this.#stack.layers;
    const result = change(this.#stack);
    if (this.#stack.layers !== before) this.#announce();
    return result;
  }

  #announce(): void {
    this.#ghostEdges = undefined;
    this.#model.events.emit('style-change', {});
  }

  #followStore(): void {
    const [former, store] = [this.#store, this.#model.store];
    if (former === store) return;
    this.#store = store;
    this.#tables = undefined;
    if (this.#stack.changeStore(former, store)) this.#announce();
  }

  #catchUp(): Tables {
    this.#followStore();
    const changes = this.#takeChanges();
    const { palette } = this;
    const applying = this.#stack.layers.filter(
      ({ definition }) => definition.enabled !== false && !definition.ghostEdges,
    );
    const layers = [palette.defaults, ...applying.sort(byPriority)];
    if (changes.renumbered || (changes.structure && this.#ghostEdges?.length)) this.#ghostEdges = undefined;
    if (this.#tables && !changes.renumbered) {
      this.#tables.node.catchUp(layers, changes);
      this.#tables.edge.catchUp(layers, changes);
      return this.#tables;
    }
    const contextOf = (kind: ItemKind): StyleContext => ({
      ...palette,
      store: this.#store,
      kind,
      cards: this.#cards,
      reportFault: (...fault) => this.#report(...fault),
    });
    const node = new TableStyles(contextOf('node'), buildNodeLook, layers, changes);
    return (this.#tables = {
      node,
      boxes: new NodeBoxes(node),
      edge: new TableStyles(contextOf('edge'), buildEdgeLook, layers, changes),
    });
  }

  #report(faulty: StyleFunction, message: string, id: string): void {
    if (this.#reported.has(faulty)) return;
    this.#reported.add(faulty);
    this.#model.events.emit('graph-warning', { code: 'style-function', message, count: 1, examples: [id] });
  }
}
