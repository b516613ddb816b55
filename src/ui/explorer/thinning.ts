// The controls that thin a dense graph.
import { html, nothing, type TemplateResult } from 'lit';
import type { ExplorerContext } from './context.js';
import { logStops } from './histogram.js';
import type { Recipes } from './narrowing.js';
import { checkbox, dropdown, evenStops, row, slider } from './widgets.js';

/** A first cut that leaves a shape: a quarter of the edges, or two for each node. */
const [FIRST_SHARE, FIRST_PER_NODE] = [0.25, 2];
const PER_NODE = evenStops(1, 10, 1);

function renderStrongest(explorer: ExplorerContext): unknown {
  const { graph, narrowing } = explorer;
  const measures = explorer.fields.edgeMeasures;
  if (measures.length === 0) return nothing;
  const [scope, count = 0, path = measures[0].path] = narrowing.recipe('strongest') ?? [];
  const keep = (recipe: Recipes['strongest'] | undefined, slides?: boolean): void => {
    const label = explorer.t(recipe?.[0] === 'overall' ? 'strongestKept' : 'strongestOfEachKept', {
      count: recipe?.[1] ?? 0,
    });
    void explorer.attempt(() => narrowing.set('strongest', label, recipe, slides));
  };
  const overall = logStops(1, graph.edgeCount, true);
  const first = {
    overall: overall.findLast((stop) => stop <= FIRST_SHARE * graph.edgeCount) ?? 1,
    perNode: FIRST_PER_NODE,
  };
  const scopes = [
    ['', explorer.t('allEdges')],
    ...(['overall', 'perNode'] as const).map((each) => [each, explorer.t(each)]),
  ];
  const chooseScope = (chosen: string): void =>
    keep(chosen === 'overall' || chosen === 'perNode' ? [chosen, first[chosen], path] : undefined);
  return html`${row(explorer.t('edgesToKeep'), dropdown(scopes, scope ?? '', chooseScope))}
  ${scope && slider(explorer.t('howMany'), scope === 'overall' ? overall : PER_NODE, count, (chosen) => keep([scope, chosen, path], true))}
  ${
    scope && measures.length > 1
      ? row(
          explorer.t('strength'),
          dropdown(
            measures.map((field) => [field.path, field.name]),
            path,
            (chosen) => keep([scope, count, chosen]),
          ),
        )
      : nothing
  }`;
}

export function renderThinning(explorer: ExplorerContext): TemplateResult {
  const { narrowing } = explorer;
  const label = explorer.t('largestComponentOnly');
  const keepLargest = (on: boolean): unknown =>
    explorer.attempt(() => narrowing.set('component', label, on ? [] : undefined));
  return html`${renderStrongest(explorer)}${checkbox(label, Boolean(narrowing.recipe('component')), keepLargest)}`;
}
