// The names, options and suggested styles of matchings, within a graph and between two.
import type { GraphEdge, GraphNode } from '../../model/types.js';
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { highlight } from '../suggestions.js';

export const bipartiteMatching = {
  type: 'bipartite-matching',
  title: 'Matching',
  description: 'As many edges as possible between two sides, no two sharing a node.',
  options: () => ({
    method: option.choice('hopcroft-karp', 'greedy'),
    leftNodes: option.nodes(),
    rightNodes: option.nodes(),
  }),
  suggest: highlight,
} satisfies Definition;

const predicates = () => ({
  nodeMatch: option.optional(option.callback<(ours: GraphNode, theirs: GraphNode) => boolean>()),
  edgeMatch: option.optional(option.callback<(ours: GraphEdge, theirs: GraphEdge) => boolean>()),
  limit: option.limit(),
});

export const isomorphism = {
  type: 'isomorphism',
  title: 'Isomorphism',
  description: 'Whether another graph has the same shape, and which node is which.',
  options: () => ({
    other: option.otherGraph(),
    findAllMappings: option.flag(),
    nodeLabel: option.optional(option.attribute('node')),
    edgeLabel: option.optional(option.attribute('edge')),
    ...predicates(),
  }),
  suggest: highlight,
} satisfies Definition;

export const patternMatch = {
  type: 'pattern-match',
  title: 'Match edges',
  description: 'Every place where a small labelled pattern occurs.',
  options: () => ({
    pattern: option.otherGraph(),
    induced: option.flag(),
    nodeLabel: option.preset(option.attribute('node'), 'label'),
    edgeLabel: option.preset(option.attribute('edge'), 'label'),
    ...predicates(),
  }),
  suggest: highlight,
} satisfies Definition;
