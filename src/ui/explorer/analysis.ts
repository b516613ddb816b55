// Runs an algorithm for a panel, and shows its results on the picture.
import type { AlgorithmOptions } from '../../algorithms/public.js';
import { pauseIfLarge } from '../../support/pause.js';
import { yieldToSuggestions } from './channels.js';
import type { ExplorerContext } from './context.js';
import { scopeOf } from './scope.js';

/** The meanings of "important" that most people want, by the names of their strings. */
export const IMPORTANCE = {
  'builtin:pagerank': 'byInfluence',
  'builtin:degree': 'byConnections',
  'builtin:betweenness': 'byBridging',
} as const;
export type Importance = keyof typeof IMPORTANCE;

/** Past this many nodes, exact betweenness takes minutes. A sample of this many sources finds the same leaders. */
const [MOST_EXACT, SAMPLED_SOURCES] = [5000, 200];

const optionsFor = ({ graph }: ExplorerContext, name: string): Record<string, unknown> =>
  name === 'builtin:betweenness' && graph.visibleNodeCount > MOST_EXACT ? { k: SAMPLED_SOURCES } : {};

export async function analyse(
  explorer: ExplorerContext,
  name: string,
  given = optionsFor(explorer, name),
  controls?: Pick<AlgorithmOptions, 'signal' | 'onProgress'>,
): Promise<void> {
  const { graph, runs } = explorer;
  const options = { ...given, ...scopeOf(explorer) };
  const run = await graph.runAlgorithm(name, { ...options, ...controls });
  runs.delete(name);
  runs.set(name, options);
  if (!run.suggestedStyles) return;
  await pauseIfLarge(graph);
  graph.applySuggestedStyles(name);
  yieldToSuggestions(graph, name);
}
