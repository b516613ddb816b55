// The names, options and suggested styles of the searches for paths.
import * as z from 'zod/mini';
import type { Definition, SuggestionInput } from '../definition.js';
import * as option from '../option-schemas.js';
import { highlight, pathOrRamp, ramp, size } from '../suggestions.js';

const route = () => ({ source: option.node(), target: option.optional(option.node()), ...option.weighted() });
const openRoute = () => ({ ...route(), source: option.optional(option.node()) });
const ends = () => ({ source: option.node(), target: option.node() });

export const dijkstra = {
  type: 'dijkstra',
  title: 'Shortest path',
  description: 'Shortest paths from a node, when no weight is negative.',
  options: route,
  suggest: pathOrRamp,
} satisfies Definition;

export const bellmanFord = {
  type: 'bellman-ford',
  title: 'Shortest path',
  description: 'Shortest paths with negative weights; without a source, looks for a negative cycle.',
  options: openRoute,
  suggest: (finding: SuggestionInput) =>
    finding.options.source === undefined ? highlight({ ...finding, title: 'Negative cycle' }) : pathOrRamp(finding),
} satisfies Definition;

export const floydWarshall = {
  type: 'floyd-warshall',
  title: 'Shortest path',
  description: 'The distance between every two nodes.',
  options: openRoute,
  suggest: (finding: SuggestionInput) =>
    finding.options.source === undefined ? ramp({ ...finding, title: 'Eccentricity' }) : pathOrRamp(finding),
} satisfies Definition;

export const astar = {
  type: 'astar',
  title: 'Shortest path',
  description: 'The shortest path between two nodes, searched for in the direction of the target.',
  options: () => ({
    ...ends(),
    heuristic: option.preset(
      z.union([
        z.enum(['auto', 'euclidean', 'manhattan', 'chebyshev', 'zero']),
        option.callback<(node: string, target: string) => number>(),
      ]),
      'auto',
    ),
    ...option.weighted(),
  }),
  suggest: pathOrRamp,
} satisfies Definition;

export const shortestPath = {
  type: 'shortest-path',
  title: 'Shortest path',
  description: 'Shortest paths from a node, by the fastest method that the weights allow.',
  options: route,
  suggest: pathOrRamp,
} satisfies Definition;

export const allShortestPaths = {
  type: 'all-shortest-paths',
  title: 'Path edges',
  description: 'Every shortest path between two nodes.',
  options: () => ({ ...ends(), limit: option.limit(), ...option.weighted() }),
  suggest: highlight,
} satisfies Definition;

export const allPaths = {
  type: 'all-paths',
  title: 'Path edges',
  description: 'Every path between two nodes that repeats no node.',
  options: () => ({ ...ends(), maxLength: option.optional(option.integer(1)), limit: option.limit() }),
  suggest: highlight,
} satisfies Definition;

export const widestPath = {
  type: 'widest-path',
  title: 'Widest path',
  description: 'The paths from a node whose lightest edge is heaviest.',
  options: route,
  suggest: (finding: SuggestionInput) => (finding.marked ? highlight(finding) : ramp({ ...finding, title: 'Width' })),
} satisfies Definition;

export const transitiveClosure = {
  type: 'transitive-closure',
  title: 'Nodes reached',
  description: 'The nodes that each node reaches.',
  options: () => ({ reflexive: option.flag() }),
  suggest: size,
} satisfies Definition;
