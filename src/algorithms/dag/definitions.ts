// The names, options and suggested styles of the algorithms for directed acyclic graphs.
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { highlight, highlightNodes, pathOrRamp, ramp } from '../suggestions.js';

export const topologicalSort = {
  type: 'topological-sort',
  title: 'Order',
  description: 'An order in which every edge points forward.',
  suggest: ramp,
} satisfies Definition;

export const topologicalGenerations = {
  type: 'topological-generations',
  title: 'Generation',
  description: 'Layers of nodes, each depending only on earlier layers.',
  suggest: ramp,
} satisfies Definition;

export const longestPath = {
  type: 'longest-path',
  title: 'Longest path',
  description: 'The critical path of an acyclic graph.',
  options: () => ({
    source: option.optional(option.node()),
    target: option.optional(option.node()),
    ...option.weighted(),
  }),
  suggest: highlight,
} satisfies Definition;

export const dagShortestPath = {
  type: 'dag-shortest-path',
  title: 'Shortest path',
  description: 'Shortest paths in an acyclic graph, with any weights, in linear time.',
  options: () => ({ source: option.node(), target: option.optional(option.node()), ...option.weighted() }),
  suggest: pathOrRamp,
} satisfies Definition;

export const lowestCommonAncestors = {
  type: 'lowest-common-ancestors',
  title: 'Ancestors',
  description: 'The last nodes from which both the source and the target can be reached.',
  options: () => ({ source: option.node(), target: option.node() }),
  suggest: highlightNodes,
} satisfies Definition;
