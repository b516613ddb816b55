// The root of the explorer.
import { html, nothing } from 'lit';
import { cache } from 'lit/directives/cache.js';
import type { GraphChange } from '../../model/events.js';
import type { ItemKind, Point } from '../../model/types.js';
import { asGraphViewerError, isAbort } from '../../support/errors.js';
import { suggestName } from '../../support/nearest-name.js';
import { nextTask } from '../../support/pause.js';
import { Component, componentsOf } from '../component.js';
import type { Legend } from '../legend.js';
import type { Problems } from '../problems.js';
import type { ExplorerContext, MenuEntry } from './context.js';
import { Fields, type Field } from './fields.js';
import { hasFiles, FileOpener } from './file-opener.js';
import { Filters, TIME } from './filters.js';
import { bringRemainderIntoView, COMPACT, keepGraphInSight, NARROW, PanelInset, type CameraMove } from './framing.js';
import type { Menu } from './menu.js';
import { Narrowing } from './narrowing.js';
import { renderDecision, renderNotices } from './notices.js';
import { PANELS, PARTS, partsOf, type PanelName, type PartName } from './parts.js';
import { PathFinder } from './path-finder.js';
import { restoreState, saveState } from './saved-state.js';
import { findPath } from './selection-actions.js';
import { isSidePanel, renderSidePanel, renderTab, type SidePanelName } from './side-panel.js';
import type { Part } from './structure.js';
import type { Table } from './table.js';
import { tracksOf } from './time-tracks.js';

const CROWD = 5000;

/** Arranges the panels, and holds what they share. */
export class Explorer extends Component implements ExplorerContext {
  static override properties = { controls: {}, lacksPicture: { type: Boolean } };

  declare controls: string | true;
  declare lacksPicture: boolean;
  parts = new Set<PartName>();
  fields!: Fields;
  filters!: Filters;
  readonly opener = new FileOpener(this);
  readonly narrowing = new Narrowing(this);
  paths!: PathFinder;
  readonly runs = new Map<string, Record<string, unknown>>();
  selection = { nodes: [] as string[], edges: [] as string[] };
  isPicking = false;
  isEditing = false;
  keepsToShown = true;
  #panel: SidePanelName | undefined;
  readonly #inset = new PanelInset();
  #hasTable = false;
  #hasTimeline = false;
  /** Whether the data has times, without which the timeline has no tab. */
  #hasTimes = false;
  /** The neighbourhood that the camera last framed. */
  #framed: unknown;
  #restored: string | undefined;
  #isDragging = false;
  #isolated: string | undefined;
  /** What the camera owes the selection once the panels have rendered. */
  #due: CameraMove | undefined;

  toggle(name: PanelName): void {
    if (!this.fields.isRead) return this.fields.whenRead(() => this.toggle(name));
    const opens = !this.#isOpen(name);
    if (this.viewer.clientWidth < NARROW) [this.#panel, this.#hasTable] = [undefined, false];
    if (name === 'table') this.#hasTable = opens;
    else if (name === 'timeline') this.#hasTimeline = opens;
    else this.#panel = opens ? name : undefined;
    if (name === 'timeline' && !opens) this.filters.set(TIME, undefined);
    this.#due = 'uncover';
    this.focusOn(opens ? (isSidePanel(name) ? '.side' : `.${name}`) : `.tab[name=${name}]`);
  }

  select(kind: ItemKind, ids: string[]): void {
    this.graph.replaceState(kind === 'node' ? 'edge' : 'node', 'selected', []);
    this.graph.replaceState(kind, 'selected', ids);
    this.#due = 'reveal';
    this.requestUpdate();
  }

  flyTo(id: string): void {
    this.select('node', [id]);
    this.#due = 'fly';
  }

  async showInTable(kind: ItemKind, field: Field): Promise<void> {
    if (!this.#hasTable) this.toggle('table');
    await this.updateComplete;
    this.querySelector<Table>('graph-viewer-table')?.show(kind, field);
  }

  showQuestion(): void {
    this.#panel = undefined;
    this.focusOn('.question');
  }

  /** Follows a file that the user has opened. */
  opened(): void {
    if (this.#panel === 'open') this.#panel = undefined;
    this.focusOn(this.opener.goBack ? '.decision .primary' : '.tab[name=open]');
  }

  openMenu(entries: MenuEntry[], at: Point | HTMLElement): void {
    this.querySelector<Menu>('graph-viewer-menu')?.open(entries, at);
  }

  partLeft(...without: string[]): Promise<Part> {
    const { ofPage, clauses } = this.filters;
    return this.fields.part([
      ...(ofPage ? [ofPage] : []),
      ...[...clauses].flatMap(([key, clause]) => (without.includes(key) ? [] : clause)),
    ]);
  }

  save(): string {
    return saveState(this);
  }

  focusPanel(): void {
    this.focusOn('.side');
  }

  focusGraph(): void {
    this.focusOn('[part~=surface]');
  }

  refreshAll(): void {
    for (const component of componentsOf(this.parentElement)) component.requestUpdate();
  }

  async attempt(work: () => unknown): Promise<void> {
    this.status.clearErrors();
    this.#problems.requestUpdate();
    try {
      await work();
    } catch (error) {
      if (!isAbort(error)) this.status.addError(asGraphViewerError(error, 'action-failed', this.t('failed')));
      this.#problems.requestUpdate();
    }
  }

  remaining(): string {
    const { visibleNodeCount: nodes, visibleEdgeCount: edges, nodeCount: allNodes, edgeCount: allEdges } = this.graph;
    return this.t('remaining', { nodes, edges, allNodes, allEdges });
  }

  protected override connected(): void {
    const { graph, viewer } = this;
    this.fields = new Fields(graph);
    this.filters ??= new Filters(graph);
    this.paths ??= new PathFinder(graph);
    this.selection = {
      nodes: graph.findIdsByState('node', 'selected'),
      edges: graph.findIdsByState('edge', 'selected'),
    };

    this.on('graph-change', (change) => this.#followGraph(change));
    this.followData();
    this.on('selection-change', (selection) => {
      this.selection = selection;
      this.isEditing = false;
      const [{ from }, [to, other]] = [this.paths, selection.nodes];
      if (from !== undefined && to !== undefined && (other ?? to) !== from)
        this.#finishPath(from, to === from ? other : to);
      // What was chosen on the graph or by searching needs the room, unlike what was chosen in a panel.
      const needsRoom = this.#due !== 'reveal' && !this.isPicking && this.#wantsInspector;
      if (needsRoom && viewer.clientWidth < COMPACT) this.#panel = undefined;
      this.#due ??= 'uncover';
      this.requestUpdate();
    });
    this.on(
      'graph-progress',
      ({ phase, done }) => phase === 'load' && (done || graph.nodeCount === 0) && this.requestUpdate(),
    );
    this.on('graph-error', () => this.#followSource());
    this.on('graph-load', () => this.#followSource());
    // The stage is what the panels leave, so it changes with them and with the viewer.
    void this.updateComplete.then(
      () => this.isConnected && this.onResize(this.#find('.stage') as HTMLElement, () => this.requestUpdate()),
    );
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      viewer.addEventListener(type, (event) => this.#onDrag(event), { signal: this.signal });
    }
    this.addEventListener('keydown', (event) => this.#onKey(event), { signal: this.signal });
  }

  /** Gives back what the explorer had taken, once `controls` is gone. */
  leave(): void {
    this.filters.replace();
    this.#inset.release(this.viewer);
    this.#problems.actions = undefined;
    Object.assign(this.#find('graph-viewer-legend') as Legend, { hidden: false, filter: undefined });
  }

  /** Selecting a crowd is a task's worth of work, and so is styling it for the inspector. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    const isCrowd = this.selection.nodes.length + this.selection.edges.length > CROWD;
    return isCrowd ? nextTask().then(() => super.scheduleUpdate()) : super.scheduleUpdate();
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('controls')) {
      const { parts, unknown } = partsOf(this.controls);
      this.parts = parts;
      this.#followSource();
      for (const name of unknown) {
        const message = this.t('unknownControl', { name, advice: suggestName(name, PARTS) });
        this.status.warnings.set(message, { code: 'unknown-control', message, count: 1, examples: [] });
        this.#problems.requestUpdate();
      }
    }
    const { explorerState } = this.viewer;
    if (
      explorerState &&
      explorerState !== this.#restored &&
      this.graph.nodeCount > 0 &&
      !this.status.running.has('load')
    ) {
      this.#restored = explorerState;
      void this.attempt(() => restoreState(this, explorerState));
      this.#framed = this.filters.clauses.get('focus')?.choice;
    }
    this.#hasTimeline = this.parts.has('timeline') && (this.#hasTimeline || this.filters.clauses.has(TIME));
    if (this.#panel && !this.parts.has(this.#panel)) this.#panel = undefined;
    const lostPicture = changed.has('lacksPicture') && this.lacksPicture;
    if (lostPicture && this.viewer.clientWidth < NARROW) this.#panel = undefined;
    this.#hasTable = this.parts.has('table') ? this.#hasTable || lostPicture : this.lacksPicture;
  }

  protected override render(): unknown {
    const { graph, parts } = this;
    const width = this.viewer.clientWidth;
    const isCrowded = (this.#panel && width < COMPACT) || (this.#hasTable && width < NARROW);
    const isEmpty = graph.nodeCount === 0 && !this.status.running.has('load');
    // The Filter panel leads to the timeline too, for numbers that may not be times.
    const offersTimeline = this.#hasTimes || this.#hasTimeline || !parts.has('filter');
    const tabs = PANELS.filter((name) => parts.has(name) && (name !== 'timeline' || offersTimeline));
    if (this.#awaitsInspector) this.fields.whenRead(() => this.requestUpdate());
    const invites = isEmpty && parts.has('open') && !this.#panel && !this.opener.question;
    return html`<div class="top">
        ${parts.has('search') ? html`<graph-viewer-search></graph-viewer-search>` : nothing}
        ${tabs.length > 0 ? html`<div class="card strip tabs" part="toolbar tabs" role="group" aria-label=${this.t('panels')}>${tabs.map((name) => renderTab(this, name, this.#isOpen(name)))}</div>` : nothing}
        <slot name="toolbar"></slot>
      </div>
      ${renderSidePanel(this, this.#panel)}
      <div class="stage ${this.lacksPicture && this.#hasTable ? 'blank' : ''}">
        ${renderNotices(this, this.#panel === 'filter')}
        ${
          invites
            ? html`<slot name="empty" class="empty"
                ><div class="card" part="empty"><graph-viewer-open></graph-viewer-open></div
              ></slot>`
            : nothing
        }
      </div>
      ${this.#wantsInspector && this.fields.isRead && !isCrowded ? html`<graph-viewer-inspector></graph-viewer-inspector>` : nothing}
      ${this.#hasTimeline ? html`<graph-viewer-timeline></graph-viewer-timeline>` : nothing}
      ${cache(this.#hasTable ? html`<graph-viewer-table></graph-viewer-table>` : nothing)}
      <graph-viewer-tools></graph-viewer-tools
      ><graph-viewer-menu></graph-viewer-menu>
      ${this.opener.question ? html`<graph-viewer-columns .input=${this.opener.question}></graph-viewer-columns>` : nothing}
      ${this.#isDragging ? html`<div class="dragging"></div>` : nothing}`;
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    const legend = this.#find('graph-viewer-legend') as Legend;
    const isHidden = !this.parts.has('legend');
    legend.filter = this.filters;
    if (this.filters.selector !== this.#isolated || legend.hidden !== isHidden) legend.requestUpdate();
    legend.hidden = isHidden;
    this.#isolated = this.filters.selector;
    this.#problems.actions = this.opener.goBack && renderDecision(this, this.opener.goBack);
    // The panels take their room only once they have rendered too.
    for (const component of componentsOf(this)) if (!component.hasUpdated) component.flush();
    const awaitsInspector = this.#awaitsInspector;
    keepGraphInSight(this, this.#inset, awaitsInspector ? undefined : this.#due);
    if (!awaitsInspector) this.#due = undefined;
  }

  get #problems(): Problems {
    return this.#find('graph-viewer-problems') as Problems;
  }

  get #wantsInspector(): boolean {
    return this.parts.has('inspect') && this.selection.nodes.length + this.selection.edges.length > 0;
  }

  get #awaitsInspector(): boolean {
    return this.#wantsInspector && !this.fields.isRead;
  }

  #isOpen(name: PanelName): boolean {
    return name === 'table' ? this.#hasTable : name === 'timeline' ? this.#hasTimeline : this.#panel === name;
  }

  #find(selector: string): HTMLElement | null {
    return this.viewer.shadowRoot?.querySelector(selector) ?? null;
  }

  /** Never takes the focus from elsewhere in the page. */
  focusOn(selector: string): void {
    this.refreshAll();
    queueMicrotask(() => {
      // The legend takes no focus, and paces its own long passes over a large graph.
      const focusable = (): Component[] => [this, this.#problems, ...componentsOf(this)];
      while (focusable().some((component) => component.flush()));
      const { activeElement, body } = this.ownerDocument;
      const isFree = activeElement === body || this.viewer.matches(':focus-within');
      if (isFree) this.#find(selector)?.focus({ preventScroll: true });
    });
  }

  #followGraph(change: GraphChange): void {
    const { graph, viewer, filters } = this;
    const { replaced, structure, data, results, view } = change;
    const isNewData = structure || data || results.length > 0;
    if (isNewData) this.fields.forget(change);
    if (view) filters.followPage();
    if (replaced) {
      this.fields = new Fields(graph);
      this.paths = new PathFinder(graph);
      filters.replace();
      this.runs.clear();
      this.opener.forget();
      this.#hasTimeline = false;
      this.#framed = undefined;
    }
    if (view || isNewData) void this.narrowing.follow();
    if (!view) return;
    const focus = filters.clauses.get('focus')?.choice;
    if (focus !== this.#framed) this.#due = 'fit';
    // The picture holds still while time passes.
    else if (filters.clauses.size > 0 && !filters.clauses.has(TIME)) void bringRemainderIntoView(viewer);
    this.#framed = focus;
    this.requestUpdate();
  }

  #followSource(): void {
    if (this.parts.has('open')) this.opener.followSource();
    if (!this.parts.has('timeline')) return;
    this.fields.whenRead(() => {
      this.#hasTimes = tracksOf(this.fields, '').some(({ isTime }) => isTime);
      this.requestUpdate();
    });
  }

  #finishPath(from: string, to: string): void {
    this.paths.from = undefined;
    if (!this.graph.hasNode(from)) return;
    this.select('node', [from, to]);
    void this.attempt(() => findPath(this, [from, to]));
  }

  #onDrag(event: DragEvent): void {
    if (!hasFiles(event) || !this.parts.has('open')) return;
    // A labelled slot has taken it.
    if (event.type === 'drop' && !event.defaultPrevented) this.opener.openFiles(event.dataTransfer?.files);
    event.preventDefault();
    if (this.#isDragging !== (event.type === 'dragover')) this.requestUpdate();
    this.#isDragging = event.type === 'dragover';
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    const within = (selector: string): unknown => (event.target as Element).closest(selector);
    if (within('.inspector')) {
      this.select('node', []);
      this.focusGraph();
    } else if (within('.table') && this.parts.has('table')) this.toggle('table');
    else if (within('.timeline')) this.toggle('timeline');
    else if (within('.side, .tabs') && this.#panel) this.toggle(this.#panel);
    else return;
    // Inside a dialog, the key must not close that too.
    event.preventDefault();
  }
}
