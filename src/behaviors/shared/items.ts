// Reading and marking the nodes and edges that a behavior works on.
import type { Graph } from '../../graph.js';
import type { GraphItem, GraphNode, ItemKind, Point } from '../../model/types.js';
import type { Behavior } from '../behavior.js';
import type { BehaviorEvent } from '../events.js';
import type { Viewer } from '../viewer.js';

export const KINDS = ['node', 'edge'] as const;

export type Selection = Record<ItemKind, string[]>;

export const nameOf = (item: GraphItem): string => item.label ?? item.id;

/** The item as it is now, unless it has been removed. */
export function reread<Item extends GraphItem>(graph: Graph, item: Item): Item | undefined {
  return ('source' in item ? graph.getEdge(item.id) : graph.getNode(item.id)) as Item | undefined;
}

/** Where a node or a group is on the screen, if it is in the picture. */
export function centreOf(viewer: Viewer, id: string): Point | undefined {
  const box = viewer.graph.hasNode(id) ? viewer.getBounds(id) : undefined;
  return box && { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
}

export function setStateIfPresent(graph: Graph, item: GraphItem | undefined, state: string, on: boolean): void {
  if (item && state && reread(graph, item)) graph.setItemState(item, state, on);
}

export const clearState = (graph: Graph, state: string): void => graph.handle().clearStates(state);

export function selectionOf(graph: Graph, state: string): Selection {
  return { node: graph.findIdsByState('node', state), edge: graph.findIdsByState('edge', state) };
}

export function announceSelection(
  behavior: Behavior<object>,
  state: string,
  selected: boolean,
  item?: GraphItem,
): void {
  const { node: nodes, edge: edges } = selectionOf(behavior.graph, state);
  behavior.emit('item-select', { item, selected, state, nodes, edges });
}

/** The group that an event is on, looking through the edges that cross it. */
export function groupUnder(viewer: Viewer, event: BehaviorEvent): GraphNode | undefined {
  if (event.kind === 'edge') return viewer.pick(event.screen, { kinds: ['group'] })?.item as GraphNode | undefined;
  return event.kind === 'group' ? event.group : undefined;
}
