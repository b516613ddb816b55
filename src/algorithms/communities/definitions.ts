// The names, options and suggested styles of the methods that find communities.
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { colours, slices } from '../suggestions.js';

export const louvain = {
  type: 'louvain',
  title: 'Community',
  description: 'Communities of high modularity, found by moving nodes and merging groups.',
  options: () => ({
    resolution: option.positive(1),
    threshold: option.preset(option.amount(), 1e-7),
    maxIterations: option.count(100),
    hierarchy: option.flag(true),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
  light: true,
} satisfies Definition;

export const leiden = {
  type: 'leiden',
  title: 'Community',
  description: 'Communities of high modularity, each of them connected.',
  options: () => ({
    resolution: option.positive(1),
    iterations: option.optional(option.integer(1)),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const labelPropagation = {
  type: 'label-propagation',
  title: 'Community',
  description: 'Communities formed as each node takes the commonest label among its neighbours.',
  options: () => ({
    mode: option.choice('asynchronous', 'synchronous'),
    seedLabels: option.optional(option.byNode<string | number>()),
    maxIterations: option.count(100),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const girvanNewman = {
  type: 'girvan-newman',
  title: 'Community',
  description: 'Communities left by removing the edges of highest betweenness.',
  options: () => ({
    targetCommunities: option.optional(option.integer(1)),
    distance: option.edgeNumber(null),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const cliquePercolation = {
  type: 'clique-percolation',
  title: 'Community',
  description: 'Overlapping communities: chains of k-cliques that share all but one node.',
  options: () => ({
    k: option.count(3, 2),
    flatten: option.flag(),
    limit: option.count(1_000_000),
    ...option.weighted(),
  }),
  suggest: slices,
} satisfies Definition;
