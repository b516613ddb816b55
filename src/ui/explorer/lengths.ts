// What an edge's number means to a path: nothing, a distance or a strength.
import type { GraphEdge } from '../../model/types.js';
import type { PhraseValues } from '../../support/phrases.js';
import type { StringName } from '../strings.js';
import type { Fields } from './fields.js';

/** An attribute and its meaning. Null counts steps. */
export type Length = [name: string, meaning: 'distance' | 'strength'] | null;

/** The algorithms that take weights as lengths. */
export const MEASURES_PATHS =
  /^builtin:((all-|dag-)?shortest-paths?|dijkstra|astar|floyd-warshall|bellman-ford|(edge-)?betweenness|closeness)$/;

export function lengthChoices(explorer: {
  fields: Fields;
  t(name: StringName, values?: PhraseValues): string;
}): [Length, string][] {
  const attributes = explorer.fields.edgeMeasures.filter(({ algorithm }) => !algorithm);
  const choices = attributes.flatMap(({ name }) =>
    (['distance', 'strength'] as const).map((meaning): [Length, string] => [
      [name, meaning],
      explorer.t(meaning === 'distance' ? 'asDistance' : 'asStrength', { name }),
    ]),
  );
  return [[null, explorer.t('countSteps')], ...choices];
}

/** A tie of no strength is as good as none, but an algorithm needs a finite length. */
const WEAKEST = 1e-12;

/** The option `weight`. A tie twice as strong is half as long (Newman, 2001). */
export function weightFor(length: Length): string | null | ((edge: GraphEdge) => number) {
  if (!length) return null;
  const [name, meaning] = length;
  if (meaning === 'distance') return name;
  return (edge) => 1 / Math.max(WEAKEST, Number(name === 'weight' ? edge.weight : (edge.data[name] ?? 1)));
}
