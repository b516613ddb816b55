// What the picture says of the filter: how much it leaves or, if that is nothing, why.
import { html, nothing, type TemplateResult } from 'lit';
import { CLOSE } from '../icon.js';
import type { ExplorerContext } from './context.js';
import { button, tool } from './widgets.js';

/** Each of the user's conditions, with a button that removes it. `removed` must find the focus a new home. */
export function renderClauses(explorer: ExplorerContext, removed: () => void): TemplateResult[] {
  const { filters } = explorer;
  return Array.from(filters.clauses, ([key, { label }]) => {
    const remove = (): void => {
      filters.set(key, undefined);
      removed();
    };
    return html`<div class="chip">
      <span title=${label}>${label}</span>${tool(CLOSE, explorer.t('removeLayer', { name: label }), remove)}
    </div>`;
  });
}

/** The count is left to the Filter panel while that is open. */
export function renderFilterNotice(explorer: ExplorerContext, isPanelOpen: boolean): unknown {
  const { graph, filters } = explorer;
  const { size: count } = filters.clauses;
  const clear = (): void => {
    filters.replace();
    explorer.focusGraph();
  };
  if (graph.filter && graph.nodeCount > 0 && graph.visibleNodeCount === 0) {
    return html`<div class="card group nothing-left" part="status" role="status">
      <b>${count > 0 ? explorer.t('nothingLeft', { count }) : explorer.t('hiddenByPage')}</b>
      ${count > 0 ? html`<div class="clauses">${renderClauses(explorer, () => explorer.focusGraph())}</div>` : nothing}
      ${count > 1 ? button(explorer.t('clearFilter'), clear) : nothing}
    </div>`;
  }
  if (count === 0 || isPanelOpen) return nothing;
  return html`<div class="card chip" part="status">
    <span>${explorer.remaining()}</span>${tool(CLOSE, explorer.t('clearFilter'), clear)}
  </div>`;
}
