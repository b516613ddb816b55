// Holds a graph's selection to a prop, as React holds an input to its `value`.
import { useEffect, useReducer, type RefObject } from 'react';
import type { GraphViewerEventMap } from '../element/events.js';
import type { Graph } from '../graph.js';
import type { Id, ItemKind } from '../model/types.js';

/** The ids of nodes, or the `detail` of `selection-change`. Ids that the graph lacks are selected when they arrive. */
export type Selection = readonly Id[] | { readonly nodes?: readonly Id[]; readonly edges?: readonly Id[] };

type Listener = (event: GraphViewerEventMap['selection-change']) => void;

/** For each kind in which the graph differs from `selection`, the ids that should be selected. */
function differences(graph: Graph, selection: Selection): [ItemKind, Set<string>][] {
  const { nodes = [], edges = [] } = 'length' in selection ? { nodes: selection } : selection;
  const wanted: [ItemKind, Set<string>][] = [
    ['node', new Set(nodes.filter((id) => graph.hasNode(id)).map(String))],
    ['edge', new Set(edges.filter((id) => graph.hasEdge(id)).map(String))],
  ];
  return wanted.filter(([kind, ids]) => {
    const selected = graph.findIdsByState(kind, 'selected');
    return selected.length !== ids.size || !selected.every((id) => ids.has(id));
  });
}

/** Returns the listener for `selection-change`. It tells `onChange` of each change that the prop did not cause. */
export function useSelection(
  viewer: RefObject<{ graph: Graph } | null>,
  selection: Selection | undefined,
  onChange: Listener | undefined,
): Listener | undefined {
  // A change that the owner turns down causes no render of its own, and must still be taken back.
  const [proposals, countProposal] = useReducer((count: number) => count + 1, 0);

  // Any other render must leave the graph alone: it may come between a click and the notice of what that selected.
  useEffect(() => {
    const graph = viewer.current?.graph;
    if (!graph || !selection) return;
    const apply = (): void => {
      for (const [kind, ids] of differences(graph, selection)) graph.replaceState(kind, 'selected', ids);
    };
    apply();
    return graph.on('graph-change', ({ replaced, structure, states }) => {
      if (replaced || (structure && !states.includes('selected'))) apply();
    });
  }, [viewer, selection, proposals]);

  if (!selection) return onChange;
  return (event) => {
    if (!viewer.current || differences(viewer.current.graph, selection).length === 0) return;
    onChange?.(event);
    countProposal();
  };
}
