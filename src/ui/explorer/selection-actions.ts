// What can be done with the selection, or with the background: the inspector's buttons and the context menu.
import type { Direction, Point } from '../../model/types.js';
import { areSame } from '../../support/arrays.js';
import type { ActionTarget } from '../actions.js';
import type { StringName } from '../strings.js';
import type { ExplorerContext, MenuEntry } from './context.js';
import * as edits from './data-edits.js';
import { nameOf } from './fields.js';
import { among } from './filters.js';

/** Nobody selects more parallel edges than this, and checking each makes an object. */
const MOST_EDGES_TO_MERGE = 1000;

/** Shows these nodes, and those within some steps of them. */
export async function showAround(
  explorer: ExplorerContext,
  seeds: string[],
  steps: number,
  direction: Direction = 'both',
): Promise<void> {
  const name =
    seeds.length > 1 ? explorer.t('nodeCount', { count: seeds.length }) : nameOf(explorer.graph, 'node', seeds[0]);
  await explorer.narrowing.set('focus', explorer.t(steps > 0 ? 'around' : 'only', { name }), [seeds, steps, direction]);
}

function hide(explorer: ExplorerContext, items: edits.Items): void {
  const before = (explorer.filters.clauses.get('hidden')?.choice ?? [[], []]) as string[][];
  const choice = [items.nodes, items.edges].map((ids, kind) => before[kind].concat(ids));
  const [nodes, edges] = choice.map((ids) => (ids.length > 0 ? `!${among(ids)}` : undefined));
  const label = explorer.t('hiddenCount', { count: choice[0].length + choice[1].length });
  explorer.filters.set('hidden', { label, nodes, edges, choice });
  explorer.select('node', []);
  explorer.focusGraph();
}

export async function findPath(explorer: ExplorerContext, ends: string[]): Promise<void> {
  const isNew = !areSame(ends, explorer.paths.found?.ends);
  await explorer.paths.find(ends);
  // The button that asked gives way to the answer.
  if (isNew) explorer.focusOn('.inspector');
  else explorer.refreshAll();
}

function startEditing(explorer: ExplorerContext): void {
  explorer.isEditing = true;
  explorer.focusOn('.editor input');
}

export function addNode(explorer: ExplorerContext, at: Point = explorer.viewer.camera): void {
  explorer.select('node', [edits.addNode(explorer.graph, explorer.t('newNode'), at)]);
  // The selection's change comes first, and ends the editing of the former one.
  queueMicrotask(() => startEditing(explorer));
}

/** In the order of the menu. The section `look` is also shown as buttons. */
export function actionsFor(explorer: ExplorerContext, about: ActionTarget = explorer.selection): MenuEntry[] {
  const { graph, viewer, filters } = explorer;
  const { world } = about;
  const nodes = about.nodes.filter((id) => graph.hasNode(id));
  const edges = about.edges.filter((id) => graph.hasEdge(id));
  const count = nodes.length + edges.length;
  const entries: MenuEntry[] = [];
  const offer = (section: string, name: StringName, applies: unknown, run: () => unknown): unknown =>
    applies && entries.push({ section, label: explorer.t(name), run: () => explorer.attempt(run) });
  const readEdges = () => edges.map((id) => graph.getEdge(id)!);
  const withEnds = (): string[] => [
    ...new Set(nodes.concat(readEdges().flatMap(({ source, target }) => [source, target]))),
  ];

  offer('look', 'findPath', nodes.length === 2, () => findPath(explorer, nodes));
  offer('look', 'showNeighbors', nodes.length, () => showAround(explorer, nodes, 1));
  offer('look', 'keepOnly', count, () => showAround(explorer, withEnds(), 0));
  offer('look', 'hide', count, () => hide(explorer, { nodes, edges }));
  offer('more', 'findPathTo', nodes.length === 1 && explorer.parts.has('inspect'), () => {
    explorer.paths.from = nodes[0];
    explorer.refreshAll();
  });
  const hasMore = nodes.length === 1 && graph.database && graph.hasItemState(nodes[0], 'expandable');
  offer('look', 'loadNeighbors', hasMore, () => graph.database?.expand(nodes[0]));
  const arePinned = nodes.every((id) => graph.hasItemState(id, 'pinned'));
  offer('more', arePinned ? 'unpin' : 'pin', nodes.length, () => edits.pin(graph, nodes, !arePinned));
  offer('more', 'clearFilter', filters.clauses.size, () => filters.clear());

  if (explorer.parts.has('edit')) {
    const few = nodes.length === 0 && edges.length <= MOST_EDGES_TO_MERGE ? readEdges() : [];
    offer('edit', 'edit', count === 1 && explorer.parts.has('inspect'), () => startEditing(explorer));
    offer('edit', 'addNode', count === 0, () => addNode(explorer, world));
    offer('edit', 'connect', nodes.length === 2, () => edits.connect(graph, nodes));
    offer('edit', 'reverse', few.length === 1 && few[0].directed, () => edits.reverse(graph, few[0]));
    offer('edit', 'merge', nodes.length > 1, () => explorer.select('node', [edits.mergeNodes(graph, nodes)]));
    offer('edit', 'merge', few.length > 1 && new Set(few.map(edits.endsOf)).size === 1, () =>
      edits.mergeEdges(graph, edges),
    );
    offer('edit', 'delete', count, () => {
      edits.remove(graph, { nodes, edges });
      explorer.focusGraph();
    });
  }

  const target = { nodes, edges, world };
  for (const action of viewer.actions ?? []) {
    if (action.applies?.(target) ?? count > 0)
      entries.push({ section: 'page', label: action.label, run: () => explorer.attempt(() => action.run(target)) });
  }
  return entries;
}
