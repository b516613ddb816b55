// The tabs that open the panels, and the frame of the panel at the side.
import { html, nothing, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { CLOSE, icon } from '../icon.js';
import type { ExplorerContext } from './context.js';
import { ICONS } from './icons.js';
import type { PanelName } from './parts.js';
import { button, tool } from './widgets.js';

const CONTENTS = {
  open: () => html`<graph-viewer-open></graph-viewer-open><slot name="open"></slot>`,
  overview: () => html`<graph-viewer-overview></graph-viewer-overview>`,
  filter: () => html`<graph-viewer-filter></graph-viewer-filter>`,
  style: () => html`<graph-viewer-style></graph-viewer-style>`,
  analyse: () => html`<graph-viewer-analyse></graph-viewer-analyse>`,
  layout: () => html`<graph-viewer-layout></graph-viewer-layout>`,
  export: () => html`<graph-viewer-export></graph-viewer-export>`,
};

export type SidePanelName = keyof typeof CONTENTS;

export const isSidePanel = (name: PanelName): name is SidePanelName => name in CONTENTS;

export function renderTab(explorer: ExplorerContext, name: PanelName, isOpen: boolean): TemplateResult {
  const isMarked = name === 'filter' && explorer.filters.clauses.size > 0;
  return html`<button
    class="tool tab ${isMarked ? 'marked' : ''}"
    part="button"
    name=${name}
    title=${explorer.t(name)}
    aria-label=${explorer.t(name)}
    aria-expanded=${isOpen}
    @click=${() => explorer.toggle(name)}
  >
    ${icon(ICONS[name])}<span>${explorer.t(name)}</span>
  </button>`;
}

export function renderSidePanel(explorer: ExplorerContext, name: SidePanelName | undefined): TemplateResult {
  const isUseless = name !== 'open' && explorer.graph.nodeCount === 0;
  const canReset = name === 'filter' && explorer.filters.clauses.size > 0;
  const reset = (): void => {
    explorer.filters.clear();
    explorer.focusPanel();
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
            <h2 id="panel-title">${explorer.t(name)}</h2>
            ${canReset ? button(explorer.t('reset'), reset, { look: 'quiet' }) : nothing}${tool(CLOSE, explorer.t('close'), () => explorer.toggle(name))}
          </header>`
        : nothing
    }
    <div class="body">
      ${cache(!name ? nothing : isUseless ? html`<p class="group muted">${explorer.t('noGraph')}</p>` : CONTENTS[name]())}
    </div>
  </section>`;
}
