// The names, options and suggested styles of traversals and the searches for cycles.
import type { Definition, SuggestionInput } from '../definition.js';
import * as option from '../option-schemas.js';
import { colours, highlight, ramp } from '../suggestions.js';

type Visit = (step: { current: string; previous: string | undefined; depth: number }) => void;

const traversal = () => ({
  source: option.optional(option.node()),
  maxDepth: option.optional(option.integer(0)),
  enter: option.optional(option.callback<Visit>()),
  leave: option.optional(option.callback<Visit>()),
});

export const bfs = {
  type: 'bfs',
  title: 'Depth',
  description: 'Visits the nodes breadth first, from the source or else from each one not yet reached.',
  options: traversal,
  suggest: ramp,
} satisfies Definition;

export const dfs = {
  type: 'dfs',
  title: 'Depth',
  description: 'Visits the nodes depth first, from the source or else from each one not yet reached.',
  options: traversal,
  suggest: ramp,
} satisfies Definition;

export const bipartite = {
  type: 'bipartite',
  title: 'Side',
  description: 'Two sides with no edge inside either, or the odd cycle that rules them out.',
  suggest: (finding: SuggestionInput) =>
    finding.marked ? highlight({ ...finding, title: 'Odd cycle' }) : colours(finding),
} satisfies Definition;

export const findCycle = {
  type: 'find-cycle',
  title: 'Cycle',
  description: 'One cycle, if there is any.',
  options: () => ({ source: option.optional(option.node()) }),
  suggest: highlight,
} satisfies Definition;

export const allCycles = {
  type: 'all-cycles',
  title: 'Cycle edges',
  description: 'Every simple cycle of a directed graph, or a cycle basis of an undirected one.',
  options: () => ({ include: option.nodes(), exclude: option.nodes(), limit: option.limit() }),
  suggest: highlight,
} satisfies Definition;
