// Keeps layouts and algorithms to what the filter shows, and says so.
import { nothing } from 'lit';
import type { Graph } from '../../graph.js';
import type { ExplorerContext } from './context.js';
import { checkbox } from './widgets.js';

const hidesAny = (graph: Graph): boolean =>
  graph.filter !== null && graph.visibleNodeCount + graph.visibleEdgeCount < graph.nodeCount + graph.edgeCount;

/** The option to add to a run. */
export const scopeOf = ({ graph, keepsToShown }: ExplorerContext): { visibleOnly?: true } =>
  keepsToShown && hidesAny(graph) ? { visibleOnly: true } : {};

export function renderScope(explorer: ExplorerContext): unknown {
  const { graph } = explorer;
  const label = explorer.t('onlyShown', { count: graph.visibleNodeCount });
  return hidesAny(graph) ? checkbox(label, explorer.keepsToShown, (on) => (explorer.keepsToShown = on)) : nothing;
}
