// The element `<graph-viewer>`.
import { html, LitElement, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { requireMode } from '../behaviors/mode-runner.js';
import type { Mode } from '../behaviors/modes.js';
import type { BehaviorStrings } from '../behaviors/strings.js';
import { emit } from '../behaviors/viewer.js';
import { Graph } from '../graph.js';
import { GRAPH_EVENT_TYPES } from '../model/event-names.js';
import { modelOf } from '../model/readable-graph.js';
import type { Id, Point } from '../model/types.js';
import type { Camera } from '../render/camera.js';
import { toCss } from '../render/color.js';
import { presetFor, withOverrides, type LODConfig, type Quality, type RenderHints } from '../render/detail.js';
import type { ImageOptions } from '../render/export/image.js';
import type { PickOptions, Picked } from '../render/picking.js';
import { Stage } from '../render/stage.js';
import type { Box } from '../render/viewport.js';
import type { LoadInput } from '../sources/loader.js';
import { GraphViewerError } from '../support/errors.js';
import { onRegistration } from '../support/registry.js';
import type { MenuAction } from '../ui/actions.js';
import { chromeStyles, explorerOf, renderChrome, Status, whenChromeRendered, type Strings } from '../ui/chrome.js';
import { adoptStyles } from '../ui/style-sheets.js';
import { booleanAttribute, type Choice } from './attribute-values.js';
import { AttributeWork } from './attribute-work.js';
import type { CardLayer } from './cards/card-layer.js';
import type { RenderNode } from './cards/types.js';
import { DeclaredFigure } from './declared-figure.js';
import { DeclaredGraph } from './declared-graph.js';
import { DeclaredInteraction } from './declared-interaction.js';
import { interactionStyles } from './interaction-styles.js';
import { PageTheme } from './page-theme.js';
import { Presence } from './presence.js';
import type { PageOptions } from './saved-page.js';
import { styles } from './styles.js';

/**
 * Opens a graph, lays it out, analyses it and draws it.
 *
 * @tagname graph-viewer
 *
 * @fires graph-progress - A load, layout or algorithm advanced or ended.
 * @fires graph-load - A load finished. The detail is its report.
 * @fires graph-warning - Something was wrong, and the work went on.
 * @fires graph-error - Something failed.
 * @fires graph-change - The graph changed. One notice covers all the changes of a task.
 * @fires layout-settle - A layout came to rest.
 * @fires algorithm-complete - An algorithm's results landed.
 * @fires selection-change - The selection changed.
 * @fires style-change - The layers or the template changed.
 * @fires camera-change - The camera moved. At most one a frame.
 * @fires history-change - What can be undone or redone changed.
 * @fires mode-change - Another mode came into force.
 * @fires node-click - A click or tap on a node.
 * @fires node-dblclick - A double click or double tap on a node.
 * @fires node-contextmenu - A context menu was asked for on a node.
 * @fires node-hover - The pointer came onto a node.
 * @fires node-leave - The pointer left a node.
 * @fires node-dragstart - A drag began on a node.
 * @fires node-drag - A drag that began on a node moved.
 * @fires node-dragend - A drag that began on a node ended.
 * @fires edge-click - A click or tap on an edge.
 * @fires edge-dblclick - A double click or double tap on an edge.
 * @fires edge-contextmenu - A context menu was asked for on an edge.
 * @fires edge-hover - The pointer came onto an edge.
 * @fires edge-leave - The pointer left an edge.
 * @fires edge-dragstart - A drag began on an edge.
 * @fires edge-drag - A drag that began on an edge moved.
 * @fires edge-dragend - A drag that began on an edge ended.
 * @fires group-click - A click or tap on a group.
 * @fires group-dblclick - A double click or double tap on a group.
 * @fires group-contextmenu - A context menu was asked for on a group.
 * @fires group-hover - The pointer came onto a group.
 * @fires group-leave - The pointer left a group.
 * @fires group-dragstart - A drag began on a group.
 * @fires group-drag - A drag that began on a group moved.
 * @fires group-dragend - A drag that began on a group ended.
 * @fires canvas-click - A click or tap on the background.
 * @fires canvas-dblclick - A double click or double tap on the background.
 * @fires canvas-contextmenu - A context menu was asked for on the background.
 * @fires canvas-hover - The pointer came onto the background.
 * @fires canvas-leave - The pointer left the background.
 * @fires canvas-dragstart - A drag began on the background.
 * @fires canvas-drag - A drag that began on the background moved.
 * @fires canvas-dragend - A drag that began on the background ended.
 * @fires canvas-zoom - The user zoomed.
 * @fires item-select - A click, brush or lasso selected or deselected something.
 * @fires item-collapse - The user collapsed or expanded a group or a subtree.
 * @fires tooltip-change - A tooltip came or went.
 * @fires relations-change - A node's neighbours were highlighted, or ceased to be.
 * @fires edge-create - The user drew an edge.
 * @fires node-expand - A node's neighbours were loaded.
 *
 * @csspart surface - The picture, which takes the pointer and the keyboard.
 * @csspart tooltip - The tooltip of a node or an edge.
 * @csspart hint - A passing line of advice, such as how to zoom.
 * @csspart sketch - The SVG of a brush, a lasso, a delegate or an edge being drawn.
 * @csspart legend - The legend.
 * @csspart progress - The progress bar.
 * @csspart status - The caption of work under way, and the count that a filter leaves.
 * @csspart error - An error message.
 * @csspart warnings - The list of warnings.
 * @csspart search - The search box.
 * @csspart toolbar - Every strip of buttons.
 * @csspart tabs - The strip that opens the panels.
 * @csspart zoom - The strip that zooms and fits.
 * @csspart panel - Every panel.
 * @csspart inspector - The panel about the selection.
 * @csspart table - The panel of nodes and edges.
 * @csspart timeline - The panel that plays a window of time.
 * @csspart menu - The menu of a right click or of a button.
 * @csspart figure-title - The title above the picture.
 * @csspart figure-caption - The caption below the picture.
 * @csspart minimap - The minimap.
 * @csspart empty - The invitation in an empty viewer.
 * @csspart button - A button of the interface.
 * @slot toolbar - After the buttons that open the panels.
 * @slot open - At the end of the Open panel.
 * @slot inspector - At the end of the inspector.
 * @slot empty - In place of the invitation to drop a file.
 * @cssprop --graph-viewer-panel-background - The background of panels and tooltips.
 * @cssprop --graph-viewer-text - The colour of the interface's text.
 * @cssprop --graph-viewer-muted - The colour of secondary text and icons.
 * @cssprop --graph-viewer-border - The colour of borders.
 * @cssprop --graph-viewer-accent - The colour of focus rings, progress and whatever is active.
 * @cssprop --graph-viewer-radius - The radius of corners.
 * @cssprop --graph-viewer-background - The colour behind the graph, in place of the template's.
 * @cssprop --graph-viewer-font - The font family of the panels and tooltips.
 */
export class GraphViewerElement extends LitElement {
  static override styles = [chromeStyles, styles, interactionStyles];

  static override properties: PropertyDeclarations = {
    src: {},
    format: {},
    data: { attribute: false },
    loadMode: { attribute: 'load-mode' },
    dataSource: { attribute: 'data-source' },
    dataSourceConfig: { attribute: 'data-source-config' },
    directed: { converter: booleanAttribute },
    layout: {},
    layoutConfig: { attribute: 'layout-config' },
    styleTemplate: { attribute: 'style-template' },
    algorithms: {},
    filter: {},
    behaviors: {},
    mode: { reflect: true, useDefault: true },
    modes: { attribute: false },
    gestures: {},
    alt: {},
    controls: {},
    strings: { attribute: false },
    renderNode: { attribute: false },
    actions: { attribute: false },
    explorerState: { attribute: 'explorer-state' },
    figureTitle: { attribute: 'figure-title' },
    figureCaption: { attribute: 'figure-caption' },
    underlay: {},
    underlayBounds: { attribute: 'underlay-bounds' },
    quality: {},
    hoverEdges: { attribute: 'hover-edges', converter: booleanAttribute },
    initialCamera: { attribute: 'initial-camera' },
    workerSrc: { attribute: 'worker-src' },
  };

  /** The URL of a graph file, or those of a node table and an edge table separated by a space. */
  declare src: string | undefined;
  /** The file's format, where detection should not decide. */
  declare format: string | undefined;
  /** Anything that `graph.load` takes. Setting it replaces the graph, or updates it if `loadMode` says so. */
  declare data: LoadInput | undefined;
  /** `replace`, the default, starts afresh with new data. `update` applies the difference, and keeps the user's place. */
  declare loadMode: 'replace' | 'update' | undefined;
  /** The type of a registered data source to load from. */
  declare dataSource: string | undefined;
  /** That source's config, as JSON or an object. */
  declare dataSourceConfig: string | object | undefined;
  /** Whether edges are directed, in place of what the data says. */
  declare directed: boolean | undefined;
  /** The layout that runs after each load. Without it, a file's positions are kept, or else forceatlas2 runs. */
  declare layout: string | undefined;
  /** That layout's options, as JSON or an object. */
  declare layoutConfig: string | object | undefined;
  /** `auto`, `light`, `dark`, a registered name, inline JSON or the URL of a JSON file. */
  declare styleTemplate: string | object | undefined;
  /** What to run and show after each load: names separated by spaces, or a JSON array of `{ type, options }`. */
  declare algorithms: string | Choice[] | undefined;
  /** A selector for the nodes to show, or `{ nodes, edges }` as JSON or an object. */
  declare filter: string | object | undefined;
  /** The default mode's behaviors: names separated by spaces, or a JSON array of names and `{ type, ...options }`. */
  declare behaviors: string | Mode | undefined;
  /** The name of the mode in force. */
  declare mode: string;
  /** `greedy` takes every wheel turn and touch. `cooperative`, the default, lets a page that can scroll do so. */
  declare gestures: 'cooperative' | 'greedy' | undefined;
  /** The graph's name for screen readers, in place of a generated summary. */
  declare alt: string | undefined;
  /** Turns on the explorer: all of it when empty, or the parts named, separated by spaces. */
  declare controls: string | boolean | undefined;
  /** Replacements for the words of the interface. */
  declare strings: Partial<Strings & BehaviorStrings> | undefined;
  /** Gives an element, a Lit template or a text to show in a node's place, while that is in view and large enough. */
  declare renderNode: RenderNode | undefined;
  /** Entries of your own for the explorer's menu. */
  declare actions: readonly MenuAction[] | undefined;
  /** What `getExplorerState` gave. The explorer takes it up once the graph has loaded. */
  declare explorerState: string | undefined;
  /** A title above the picture, in exports too. */
  declare figureTitle: string | undefined;
  /** A caption below the picture, in exports too. */
  declare figureCaption: string | undefined;
  /** What lies beneath the graph: the URL of GeoJSON or of an image, or GeoJSON itself. GeoJSON needs the `geo` layout. */
  declare underlay: string | object | undefined;
  /** That image's west, south, east and north in degrees or, off a map, its left, top, right and bottom. */
  declare underlayBounds: string | undefined;
  /** A level-of-detail preset from 1 to 4, or `auto`, which draws everything. */
  declare quality: Quality | `${Quality}` | undefined;
  /** Draws only the edges of the node under the pointer. */
  declare hoverEdges: boolean | undefined;
  /** Where the camera goes after the declared data has loaded: x, y and zoom, separated by spaces. */
  declare initialCamera: string | undefined;
  /** The URL that workers load their script from, for the whole page. */
  declare workerSrc: string | undefined;

  /** Usable at once, before the element is connected. */
  readonly graph = new Graph();
  readonly #model = modelOf(this.graph);
  readonly #status = new Status(this.graph);
  readonly #stage = new Stage(
    { model: this.#model, styles: this.graph.styleManager, layout: this.graph.layout },
    {
      cameraChanged: (state) => emit(this, 'camera-change', state),
      recovered: () => this.#status.forgetRendererFailure(),
    },
  );
  /** Which part of the graph is in view. */
  readonly camera: Camera = this.#stage.camera;
  /** A layer over the picture, in screen coordinates, for a behavior's own elements. It ignores the pointer. */
  readonly overlay: HTMLElement = Object.assign(document.createElement('div'), { className: 'overlay' });

  readonly #work = new AttributeWork(this.#model);
  readonly #declarations = new DeclaredGraph(this, this.#work);
  readonly #figure = new DeclaredFigure(this, this.#stage, this.#work);
  readonly #interaction = new DeclaredInteraction(this, this.#stage.surface, this.#work, (error) =>
    this.#model.reportError(error),
  );
  readonly #theme = new PageTheme(this, (environment) => this.graph.styleManager.setEnvironment(environment));
  readonly #presence = new Presence(this, {
    entered: (signal) => this.#enterPage(signal),
    moved: () => this.#theme.refresh(),
    left: () => this.#leavePage(),
  });
  /**
   * Lit keeps the properties that were set before the element was defined, and assigns them at its first update. These
   * were set between its connection and that update, so they are newer and must be assigned again.
   */
  readonly #newerProperties = new Map<PropertyKey, unknown>();
  #notesProperties = false;
  #cards: CardLayer | undefined;

  constructor() {
    super();
    this.mode = 'default';
    this.#model.applyDeclared = () => this.#applyPendingAttributes();
    for (const type of GRAPH_EVENT_TYPES) this.graph.on(type, (detail) => emit(this, type, detail));
    this.#stage.surface.className = 'surface';
    this.#stage.surface.part.add('surface');
  }

  /** Every mode by name. Assigning overrides the built-in ones by name; null removes one. */
  get modes(): Readonly<Record<string, Mode>> {
    return this.#interaction.modes;
  }

  set modes(modes: Record<string, Mode | null> | undefined) {
    this.#interaction.assign(modes);
    if (this.#notesProperties) this.#newerProperties.set('modes', modes);
  }

  /** Switches the mode at once. A gesture under way is cancelled. */
  setMode(mode: string): void {
    requireMode(this.modes, mode);
    this.mode = mode;
    this.#applyPendingAttributes();
  }

  /** Resolves when loading, layout and algorithms are done and the complete picture is on screen. */
  async whenIdle(): Promise<void> {
    const { activity } = this.#model;
    do {
      await Promise.all([activity.settled(), this.#flushAttributes().then(() => activity.settled())]);
      await whenChromeRendered(this);
      await this.#stage.whenPainted().catch(async (failure: unknown) => {
        // The table stands in for the picture, so it is waited for too.
        await whenChromeRendered(this);
        throw failure;
      });
    } while (activity.busy || (this.isConnected && this.isUpdatePending));
    const { failure } = this.#work;
    if (failure) throw failure;
  }

  /** What is drawn at a screen point: a node before an edge, and an edge before a group. */
  pick(point: Point, options?: PickOptions): Picked | undefined {
    return this.#stage.picker.pick(point, options);
  }

  /** The ids of the nodes and groups whose centres lie in a screen polygon, and of the edges between them. */
  pickWithin(polygon: readonly Point[]): { nodes: string[]; groups: string[]; edges: string[] } {
    return this.#stage.picker.pickWithin(polygon);
  }

  /** The screen box of a node or group or, without an id, of the whole graph. Undefined if it is not shown. */
  getBounds(id?: Id): Box | undefined {
    return this.#stage.picker.bounds(id);
  }

  /** The radius in CSS pixels that a node of this `size` has at the present camera, as a legend should show it. */
  getNodeRadius(size = 1): number {
    return this.#stage.scene().radiusOfSize(size);
  }

  /** The width in CSS pixels of an edge of this `line.width` at the present camera. A crowd thins wide lines. */
  getLineWidth(width = 1): number {
    return this.#stage.scene().widthOnScreen(width);
  }

  /** A PNG or a vector SVG of the view or of the whole graph. */
  async toImage(options?: ImageOptions): Promise<Blob> {
    await this.#flushAttributes();
    const { toImage } = await import('../render/export/image.js');
    return this.#figure.toImage(options, (own) => toImage(this.#stage, () => this.graph.styleManager.legend(), own));
  }

  /** The user's conditions and the file's name, as text for `explorerState`. Undefined without `controls`. */
  getExplorerState(): string | undefined {
    return explorerOf(this)?.save();
  }

  /** One web page, as text, that shows the present data, positions, styles, filter and camera, also offline. */
  async toHTML(options: PageOptions = {}): Promise<string> {
    await this.#flushAttributes();
    const { toHTML } = await import('./saved-page.js');
    await this.#figure.whenLoaded();
    return toHTML(this, options, this.#figure.underlay?.inline(), (warning) =>
      this.#model.events.emit('graph-warning', warning),
    );
  }

  /** The level-of-detail thresholds in force. */
  getLODConfig(): LODConfig {
    this.#applyPendingAttributes();
    return { ...this.#stage.settings.lod };
  }

  /** Overrides thresholds of the `quality` preset, until `quality` next changes. */
  setLODConfig(config: Partial<LODConfig>): void {
    this.#stage.configure({ lod: withOverrides(this.getLODConfig(), config) });
  }

  /** The theme in force, with CSS colours. */
  get theme(): { dark: boolean; background: string; text: string; accent: string } {
    const { dark, background, text, accent } = this.graph.styleManager.palette.theme;
    return { dark, background: toCss(background), text: toCss(text), accent: toCss(accent) };
  }

  /** Changes the given hints and leaves the others. */
  setRenderHints(hints: RenderHints): void {
    this.#stage.configure(hints);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this.renderRoot as ShadowRoot, (this.constructor as typeof LitElement).elementStyles);
    this.#presence.connected();
    this.#notesProperties = !this.hasUpdated;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#presence.disconnected();
  }

  /** @internal */
  override requestUpdate(...args: Parameters<LitElement['requestUpdate']>): void {
    const [name] = args;
    // What `modes` reads is not what it was given, so its setter makes the note.
    if (name && name !== 'modes' && this.#notesProperties) this.#newerProperties.set(name, Reflect.get(this, name));
    super.requestUpdate(...args);
  }

  protected override performUpdate(): void {
    this.#notesProperties = false;
    super.performUpdate();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    Object.assign(this, Object.fromEntries(this.#newerProperties));
    this.#newerProperties.clear();
    super.willUpdate(changed);
  }

  /** Without Lit's own style sheets, which would be refused in any document but the first. */
  protected override createRenderRoot(): ShadowRoot {
    return this.shadowRoot ?? this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
  }

  protected override render(): TemplateResult {
    return html`<div class="frame">
      ${this.#stage.surface}${this.overlay}${renderChrome(this, this.#status)}${this.#theme.probes}
    </div>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (changed.has('hoverEdges')) this.#stage.configure({ hoverEdges: Boolean(this.hoverEdges) });
    if (changed.has('quality')) {
      this.#work.run('quality', () => this.#stage.configure({ lod: presetFor(this.quality || 'auto') }));
    }
    if (changed.has('renderNode')) this.#work.run('renderNode', () => this.#showCards());
    this.#declarations.apply(changed);
    if (changed.has('underlay') || changed.has('underlayBounds')) this.#figure.applyUnderlay();
    this.#interaction.apply(changed);
  }

  protected override firstUpdated(): void {
    // Only now are the probes in the page, where custom properties reach them.
    this.#theme.refresh();
  }

  async #showCards(): Promise<void> {
    if (this.renderNode != null && typeof this.renderNode !== 'function') {
      throw new GraphViewerError('invalid-attribute', 'renderNode must be a function of a node.');
    }
    if (this.renderNode && !this.#cards) {
      const { CardLayer } = await import('./cards/card-layer.js');
      this.#cards ??= new CardLayer(this, this.#stage);
    }
    this.#cards?.use(this.renderNode ?? undefined);
  }

  #applyPendingAttributes(): void {
    if (this.isConnected) this.performUpdate();
  }

  async #flushAttributes(): Promise<void> {
    if (this.isConnected) await this.updateComplete;
  }

  #enterPage(signal: AbortSignal): void {
    this.#theme.watch(signal);
    this.#stage.attach(this, signal);
    this.#declarations.watch(signal);
    this.#work.resume();
    this.#interaction.connect(signal);
    signal.addEventListener(
      'abort',
      onRegistration((kind, name) => {
        this.#status.pluginCame(name);
        if (kind === 'shape') this.graph.styleManager.refresh();
      }),
    );
    // Attributes come first, so that a graph filled beforehand gets the declared layout.
    void this.updateComplete.then(() => (this.graph.layout.automatic = this.#presence.isInPage));
  }

  #leavePage(): void {
    this.#work.suspend();
    this.#cards?.clear();
    this.graph.layout.automatic = false;
    this.graph.abort();
  }
}
