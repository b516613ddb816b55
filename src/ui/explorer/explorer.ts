import { html, nothing, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import type { ItemKind } from '../../model/types.js';
import { asGraphViewerError, isAbort } from '../../support/errors.js';
import { suggestName } from '../../support/nearest-name.js';
import { Component, componentsOf } from '../component.js';
import { CLOSE, icon } from '../icon.js';
import type { Legend } from '../legend.js';
import type { Problems } from '../problems.js';
import type { ExplorerContext } from './context.js';
import { Fields, type Field } from './fields.js';
import { renderFilterNotice } from './filter-notice.js';
import { Filters } from './filters.js';
import { bringRemainderIntoView, COMPACT, keepGraphInSight, NARROW, PanelInset, type CameraMove } from './framing.js';
import { ICONS } from './icons.js';
import { hasFiles, FileOpener } from './file-opener.js';
import { PANELS, PARTS, partsOf, type PanelName, type PartName } from './parts.js';
import type { Table } from './table.js';
import { button, tool } from './widgets.js';

const CONTENTS = {
  open: () => html`<graph-viewer-open></graph-viewer-open><slot name="open"></slot>`,
  filter: () => html`<graph-viewer-filter></graph-viewer-filter>`,
  style: () => html`<graph-viewer-style></graph-viewer-style>`,
  analyse: () => html`<graph-viewer-analyse></graph-viewer-analyse>`,
  layout: () => html`<graph-viewer-layout></graph-viewer-layout>`,
  export: () => html`<graph-viewer-export></graph-viewer-export>`,
};

/** Arranges the panels, and holds what they share. */
export class Explorer extends Component implements ExplorerContext {
  static override properties = { controls: {}, lacksPicture: { type: Boolean } };

  declare controls: string | true;
  declare lacksPicture: boolean;
  parts = new Set<PartName>();
  fields!: Fields;
  filters!: Filters;
  readonly opener = new FileOpener(this);
  readonly runs = new Map<string, Record<string, unknown>>();
  selection = { nodes: [] as string[], edges: [] as string[] };
  isPicking = false;
  #panel: keyof typeof CONTENTS | undefined;
  readonly #inset = new PanelInset();
  #hasTable = false;
  #isDragging = false;
  #isolated: string | undefined;
  /** What the camera owes the selection once the panels have rendered. */
  #due: CameraMove | undefined;

  toggle(name: PanelName): void {
    if (!this.fields.isRead) return this.fields.whenRead(() => this.toggle(name));
    const opens = !this.#isOpen(name);
    if (this.viewer.clientWidth < NARROW) [this.#panel, this.#hasTable] = [undefined, false];
    if (name === 'table') this.#hasTable = opens;
    else this.#panel = opens ? name : undefined;
    this.#due = 'uncover';
    this.#focus(opens ? (name === 'table' ? '.table' : '.side') : `.tab[name=${name}]`);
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
    if (this.graph.nodeCount > 0) this.#panel = 'open';
    this.#focus('.question select');
  }

  /** Follows a file that the user has opened. */
  opened(): void {
    if (this.#panel === 'open') this.#panel = undefined;
    this.#focus(this.opener.goBack ? '.decision .primary' : '.tab[name=open]');
  }

  focusPanel(): void {
    this.#focus('.side');
  }

  focusGraph(): void {
    this.#focus('[part~=surface]');
  }

  refreshAll(): void {
    for (const component of componentsOf(this.parentElement)) component.requestUpdate();
  }

  async attempt(work: () => Promise<unknown>): Promise<void> {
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
    const { graph, viewer, opener } = this;
    this.fields = new Fields(graph);
    this.filters ??= new Filters(graph);
    this.selection = {
      nodes: graph.findIdsByState('node', 'selected'),
      edges: graph.findIdsByState('edge', 'selected'),
    };

    this.on('graph-change', ({ replaced, structure, data, results, view }) => {
      if (structure || data || results.length > 0) this.fields.forget();
      if (view) this.filters.followPage();
      if (view && this.filters.clauses.size > 0) bringRemainderIntoView(viewer);
      if (replaced) {
        this.fields = new Fields(graph);
        this.filters.replace();
        this.runs.clear();
        opener.goBack = opener.question = undefined;
      }
      if (view) this.requestUpdate();
    });
    this.followData();
    this.on('selection-change', (selection) => {
      this.selection = selection;
      // What was chosen on the graph or by searching needs the room, unlike what was chosen in a panel.
      const needsRoom = this.#due !== 'reveal' && !this.isPicking && this.#wantsInspector;
      if (needsRoom && viewer.clientWidth < COMPACT) this.#panel = undefined;
      this.#due ??= 'uncover';
      this.requestUpdate();
    });
    this.on('graph-progress', ({ phase }) => phase === 'load' && graph.nodeCount === 0 && this.requestUpdate());
    this.on('graph-error', ({ error }) => this.#askAboutSource(error));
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

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('controls')) {
      const { parts, unknown } = partsOf(this.controls);
      this.parts = parts;
      for (const error of this.status.errors) this.#askAboutSource(error);
      for (const name of unknown) {
        const message = this.t('unknownControl', { name, advice: suggestName(name, PARTS) });
        this.status.warnings.set(message, { code: 'unknown-control', message, count: 1, examples: [] });
        this.#problems.requestUpdate();
      }
    }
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
    const tabs = PANELS.filter((name) => parts.has(name));
    if (this.#awaitsInspector) this.fields.whenRead(() => this.requestUpdate());
    const invites = isEmpty && parts.has('open') && !this.#panel;
    return html`<div class="top">
        ${parts.has('search') ? html`<graph-viewer-search></graph-viewer-search>` : nothing}
        ${tabs.length > 0 ? html`<div class="card strip tabs" part="toolbar tabs" role="group" aria-label=${this.t('panels')}>${tabs.map((name) => this.#renderTab(name))}</div>` : nothing}
        <slot name="toolbar"></slot>
      </div>
      ${this.#renderPanel()}
      <div class="stage ${this.lacksPicture && this.#hasTable ? 'blank' : ''}">
        ${renderFilterNotice(this, this.#panel === 'filter')}
        ${
          invites
            ? html`<slot name="empty" class="empty"
                ><div class="card" part="empty"><graph-viewer-open></graph-viewer-open></div
              ></slot>`
            : nothing
        }
      </div>
      ${this.#wantsInspector && this.fields.isRead && !isCrowded ? html`<graph-viewer-inspector></graph-viewer-inspector>` : nothing}
      ${cache(this.#hasTable ? html`<graph-viewer-table></graph-viewer-table>` : nothing)}
      <graph-viewer-tools></graph-viewer-tools>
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
    this.#problems.actions = this.opener.goBack && this.#renderDecision(this.opener.goBack);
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
    return name === 'table' ? this.#hasTable : this.#panel === name;
  }

  #find(selector: string): HTMLElement | null {
    return this.viewer.shadowRoot?.querySelector(selector) ?? null;
  }

  /** Never takes the focus from elsewhere in the page. */
  #focus(selector: string): void {
    this.refreshAll();
    queueMicrotask(() => {
      while (componentsOf(this.parentElement).some((component) => component.flush()));
      const { activeElement, body } = this.ownerDocument;
      const isFree = activeElement === body || this.viewer.matches(':focus-within');
      if (isFree) this.#find(selector)?.focus({ preventScroll: true });
    });
  }

  #renderTab(name: PanelName): TemplateResult {
    const isMarked = name === 'filter' && this.filters.clauses.size > 0;
    return html`<button
      class="tool tab ${isMarked ? 'marked' : ''}"
      part="button"
      name=${name}
      title=${this.t(name)}
      aria-label=${this.t(name)}
      aria-expanded=${this.#isOpen(name)}
      @click=${() => this.toggle(name)}
    >
      ${icon(ICONS[name])}<span>${this.t(name)}</span>
    </button>`;
  }

  #renderPanel(): TemplateResult {
    const name = this.#panel;
    const isUseless = name !== 'open' && this.graph.nodeCount === 0;
    const canReset = name === 'filter' && this.filters.clauses.size > 0;
    const reset = (): void => {
      this.filters.replace();
      this.focusPanel();
    };
    // Closed panels are kept, with whatever was typed into them.
    return html`<section
      class="card panel side"
      part="panel"
      tabindex="-1"
      aria-labelledby="panel-title"
      ?hidden=${!name}
    >
      ${
        name
          ? html`<header>
              <h2 id="panel-title">${this.t(name)}</h2>
              ${canReset ? button(this.t('reset'), reset, { look: 'quiet' }) : nothing}${tool(CLOSE, this.t('close'), () => this.toggle(name))}
            </header>`
          : nothing
      }
      <div class="body">
        ${cache(!name ? nothing : isUseless ? html`<p class="group muted">${this.t('noGraph')}</p>` : CONTENTS[name]())}
      </div>
    </section>`;
  }

  #renderDecision(goBack: () => void): TemplateResult {
    const decide = (keeps: boolean) => (): void => {
      this.opener.goBack = undefined;
      this.status.warnings.clear();
      if (!keeps) goBack();
      this.#focus('.tab[name=open]');
    };
    return html`<div class="buttons decision">
      ${button(this.t('keep'), decide(true), { look: 'primary' })}${button(this.t('goBack'), decide(false))}
    </div>`;
  }

  #askAboutSource(error: unknown): void {
    const { src, baseURI } = this.viewer;
    const isLoneFile = src && !/\s/.test(src) && this.graph.nodeCount === 0;
    if (isLoneFile && this.parts.has('open')) this.opener.ask(new URL(src, baseURI), error);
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
    else if (within('.side, .tabs') && this.#panel) this.toggle(this.#panel);
    else return;
    // Inside a dialog, the key must not close that too.
    event.preventDefault();
  }
}
