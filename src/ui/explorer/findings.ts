// What the Analyse panel shows of a result.
import { html, nothing, type TemplateResult } from 'lit';
import { withCommunityNames } from '../../behaviors/shared/community-names.js';
import type { ItemKind } from '../../model/types.js';
import { isRecord } from '../../support/objects.js';
import { isolate } from '../../support/text.js';
import { clipped } from '../clipped.js';
import type { ExplorerContext } from './context.js';
import { nameOf, tally, type Field } from './fields.js';
import { literal } from './filters.js';
import { sentence, show } from './text.js';
import { facts, group } from './widgets.js';

const RANKED = 10;
const MOST_NAMED = 30;
const MOST_SPELT_OUT = 6;

export interface Rank {
  name: string;
  value: number;
  choose: () => unknown;
}

/** The positions of the highest numbers, in one pass. */
export function highest(values: ArrayLike<unknown>, most = RANKED): number[] {
  const numbers = values as number[];
  const top: number[] = [];
  for (let index = 0; index < numbers.length; index++) {
    if (!Number.isFinite(numbers[index]) || numbers[index] <= numbers[top[most - 1]]) continue;
    top.push(index);
    top.sort((a, b) => numbers[b] - numbers[a]).splice(most);
  }
  return top;
}

export function rankedTable(title: string, ranks: Rank[]): TemplateResult {
  const bar = (value: number): string => `--share:${Math.max(0, (100 * value) / ranks[0].value || 0)}%`;
  return html`<table class="ranks" aria-label=${title}>
    ${ranks.map(
      ({ name, value, choose }) =>
        html`<tr>
          <th scope="row">
            <button class="link" .style=${bar(value)} title=${name} @click=${choose}>${clipped(name)}</button>
          </th>
          <td>${show(value)}</td>
        </tr>`,
    )}
  </table>`;
}

const rankedGroup = (title: string, ranks: Rank[]): unknown =>
  ranks.length > 0 ? group(title, rankedTable(title, ranks)) : nothing;

/** The ten highest of a value for each of `ids`. A click selects one. */
export function topTen(
  explorer: ExplorerContext,
  kind: ItemKind,
  ids: readonly string[],
  values: ArrayLike<unknown>,
): Rank[] {
  return highest(values).map((index) => ({
    name: nameOf(explorer.graph, kind, ids[index]),
    value: values[index] as number,
    choose: () => explorer.select(kind, [ids[index]]),
  }));
}

function ranksOf(explorer: ExplorerContext, kind: ItemKind, field: Field): unknown {
  const values = explorer.fields.values(kind, field.path);
  if (field.type === 'number' && !field.isGrouping) {
    const ids = explorer.fields.values(kind, 'id') as string[];
    return rankedGroup(explorer.t('highest'), topTen(explorer, kind, ids, values));
  }
  if (field.type === 'json' || field.type === 'boolean') return nothing;
  const rank = ([value, count]: [unknown, number]): Rank => {
    const test =
      field.type === 'string[]' ? `contains(${field.path}, ${literal(value)})` : `${field.path} == ${literal(value)}`;
    const name = show(kind === 'node' ? withCommunityNames(explorer.graph, field.algorithm, value) : value);
    return {
      name,
      value: count,
      choose: () => explorer.filters.toggle(kind, test, `${field.name}: ${name}`),
    };
  };
  return rankedGroup(
    explorer.t('largest'),
    tally(values)
      .slice(0, RANKED)
      .filter(([value]) => value !== undefined)
      .map(rank),
  );
}

const isPrediction = (entry: unknown): entry is { source: string; target: string; score: number } =>
  isRecord(entry) &&
  typeof entry.score === 'number' &&
  typeof entry.source === 'string' &&
  typeof entry.target === 'string';

/** An algorithm's summary, and a ranking of what it found. */
export function renderFindings(
  explorer: ExplorerContext,
  summary: Record<string, unknown>,
  kind?: ItemKind,
  field?: Field,
): TemplateResult {
  const { graph } = explorer;
  const name = (id: string): string => isolate(nameOf(graph, 'node', id));
  const describe = (key: string, value: unknown): string => {
    if (typeof value === 'boolean') return explorer.t(value ? 'yes' : 'no');
    if (value instanceof Map) return explorer.t('entries', { count: value.size });
    const size = isRecord(value) ? Object.keys(value).length : 0;
    if (size > MOST_SPELT_OUT) return explorer.t('entries', { count: size });
    if (!Array.isArray(value)) return show(value) || explorer.t('none');
    const areNodes =
      value.length > 0 &&
      value.length <= MOST_NAMED &&
      value.every((id) => typeof id === 'string' && graph.hasNode(id));
    if (areNodes && !/edge/i.test(key))
      return (value as string[]).map(name).join(/path|cycle/.test(key) ? ' → ' : ', ');
    return explorer.t('entries', { count: value.length });
  };
  // A table that is only counted, such as each node's predecessor, tells a reader nothing.
  const isTable = (key: string): boolean =>
    /^(communities|communityEdges|hierarchy|statistics|components|predecessors)$/.test(key);
  const entries = Object.entries(summary).filter(([key, value]) => value !== undefined && !isTable(key));
  const predictions = Array.isArray(summary.predictions)
    ? summary.predictions.slice(0, RANKED).filter(isPrediction)
    : [];
  const predicted = predictions.map(({ source, target, score }) => ({
    name: `${name(source)} – ${name(target)}`,
    value: score,
    choose: () => explorer.select('node', [source, target]),
  }));
  return html`${entries.length > 0 ? group(explorer.t('summary'), facts(entries.map(([key, value]) => [sentence(key), describe(key, value)]))) : nothing}
  ${rankedGroup(explorer.t('highest'), predicted)}${kind && field ? ranksOf(explorer, kind, field) : nothing}`;
}
