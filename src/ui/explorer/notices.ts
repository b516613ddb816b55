// What the picture says of its own state, each with the way back: what the filter leaves, a path, a doubt about a table.
import { html, nothing, type TemplateResult } from 'lit';
import type { Direction } from '../../model/types.js';
import { CLOSE } from '../icon.js';
import type { ExplorerContext } from './context.js';
import { nameOf } from './fields.js';
import { TIME } from './filters.js';
import { showAround } from './selection-actions.js';
import { button, dropdown, tool } from './widgets.js';

/** Past this, a neighbourhood is most of any graph. */
const STEPS = [1, 2, 3, 4, 5];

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

const notice = (content: unknown): TemplateResult => html`<div class="card chip notice" part="status">${content}</div>`;

/** How far the neighbourhood on show reaches. */
function renderReach(explorer: ExplorerContext): unknown {
  const [seeds = [], steps = 0, direction = 'both'] = explorer.narrowing.recipe('focus') ?? [];
  if (steps === 0) return nothing;
  const reach = (count: number, way: Direction): unknown =>
    explorer.attempt(() => showAround(explorer, seeds, count, way));
  const counts = STEPS.map((count) => [String(count), explorer.t('stepCount', { count })]);
  const ways = (['both', 'out', 'in'] as const).map((way) => [way, explorer.t(`${way}Way`)]);
  return html`<b>${explorer.filters.clauses.get('focus')?.label}</b>
    ${dropdown(counts, String(steps), (count) => reach(Number(count), direction), explorer.t('steps'))}
    ${explorer.fields.hasArrows ? dropdown(ways, direction, (way) => reach(steps, way as Direction), explorer.t('direction')) : nothing}`;
}

/** The count is left to the Filter panel while that is open, and to the timeline. */
function renderFilter(explorer: ExplorerContext, isPanelOpen: boolean): unknown {
  const { graph, filters } = explorer;
  const { size: count } = filters.clauses;
  const clear = (): void => {
    filters.clear();
    explorer.focusGraph();
  };
  const isOnlyTime = count === 1 && filters.clauses.has(TIME);
  if (graph.filter && graph.nodeCount > 0 && graph.visibleNodeCount === 0 && !isOnlyTime) {
    return html`<div class="card group nothing-left" part="status" role="status">
      <b>${count > 0 ? explorer.t('nothingLeft', { count }) : explorer.t('hiddenByPage')}</b>
      ${count > 0 ? html`<div class="clauses">${renderClauses(explorer, () => explorer.focusGraph())}</div>` : nothing}
      ${count > 1 ? button(explorer.t('clearFilter'), clear) : nothing}
    </div>`;
  }
  const reach = renderReach(explorer);
  if (count === 0 || isOnlyTime || (isPanelOpen && reach === nothing)) return nothing;
  return notice(
    html`${reach}<span>${explorer.remaining()}</span>${button(explorer.t('clearFilter'), clear, { look: 'quiet' })}`,
  );
}

function renderPath(explorer: ExplorerContext): unknown {
  const { paths, graph } = explorer;
  const clear = (): void => {
    paths.clear();
    explorer.focusGraph();
  };
  const nodes = paths.found?.nodes;
  if (paths.from === undefined && !nodes) return nothing;
  const [from, to] = [paths.from ?? nodes![0], nodes?.at(-1) ?? ''].map((id) => nameOf(graph, 'node', id));
  const text = explorer.t(paths.from === undefined ? 'pathBetween' : 'chooseOtherEnd', { from, to });
  return notice(html`<span role="status">${text}</span>${tool(CLOSE, explorer.t('clearPath'), clear)}`);
}

function renderDoubt(explorer: ExplorerContext): unknown {
  const { opener } = explorer;
  const dismiss = (): void => {
    opener.isInDoubt = false;
    explorer.focusGraph();
  };
  if (!opener.isInDoubt || opener.goBack || opener.question) return nothing;
  return notice(
    html`<span>${explorer.t('doubt')}</span
      >${button(explorer.t('chooseColumns'), () => opener.askAgain(), { look: 'quiet' })}
      ${tool(CLOSE, explorer.t('dismiss'), dismiss)}`,
  );
}

/** The choice between a file that has just been opened and the graph from before. */
export function renderDecision(explorer: ExplorerContext, goBack: () => void): TemplateResult {
  const decide = (keeps: boolean) => (): void => {
    explorer.opener.goBack = undefined;
    explorer.opener.isInDoubt = false;
    explorer.status.warnings.clear();
    if (!keeps) goBack();
    explorer.focusOn('.tab[name=open]');
  };
  return html`<div class="buttons decision">
    ${button(explorer.t('keep'), decide(true), { look: 'primary' })}${button(explorer.t('goBack'), decide(false))}
    ${explorer.opener.isInDoubt ? button(explorer.t('chooseColumns'), () => explorer.opener.askAgain()) : nothing}
  </div>`;
}

export function renderNotices(explorer: ExplorerContext, isFilterOpen: boolean): TemplateResult {
  return html`<div class="notices">
    ${renderDoubt(explorer)}${renderPath(explorer)}${renderFilter(explorer, isFilterOpen)}
  </div>`;
}
