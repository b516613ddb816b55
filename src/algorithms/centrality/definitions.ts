// The names, options and suggested styles of the scores of how much a node or edge matters.
import * as z from 'zod/mini';
import type { Definition, SuggestionInput } from '../definition.js';
import * as option from '../option-schemas.js';
import { size, width } from '../suggestions.js';

/** Enough for a damping factor of 0.998, or the eigenvector of a grid of a million nodes. Most graphs need under 100. */
const MOST_STEPS = 10_000;

export const degree = {
  type: 'degree',
  title: 'Degree',
  description: 'How many edges each node has.',
  options: () => ({ direction: option.choice('both', 'in', 'out'), normalized: option.flag(), ...option.unweighted() }),
  suggest: size,
  light: true,
} satisfies Definition;

export const pagerank = {
  type: 'pagerank',
  title: 'PageRank',
  description: 'How often a random walk visits each node.',
  options: () => ({
    dampingFactor: option.preset(option.amount().check(z.lte(1)), 0.85),
    personalization: option.optional(z.union([option.byNode<number>(), option.nodes()])),
    initialRanks: option.optional(option.byNode<number>()),
    ...option.iteration(MOST_STEPS),
    ...option.weighted(),
  }),
  suggest: size,
  light: true,
} satisfies Definition;

const sampling = () => ({
  k: option.optional(option.integer(1)),
  seed: option.seed(),
  normalized: option.flag(true),
  ...option.unweighted(),
});

export const betweenness = {
  type: 'betweenness',
  title: 'Betweenness',
  description: 'The share of shortest paths that pass through each node; sampled from k sources if k is given.',
  options: () => ({ endpoints: option.flag(), ...sampling() }),
  suggest: size,
  splits: true,
} satisfies Definition;

export const edgeBetweenness = {
  type: 'edge-betweenness',
  title: 'Edge betweenness',
  description: 'The share of shortest paths that pass along each edge.',
  options: sampling,
  suggest: width,
  splits: true,
} satisfies Definition;

export const closeness = {
  type: 'closeness',
  title: 'Closeness',
  description: 'How near each node is to the nodes that reach it.',
  options: () => ({ normalized: option.flag(true), ...option.unweighted() }),
  suggest: size,
  splits: true,
} satisfies Definition;

export const eigenvector = {
  type: 'eigenvector',
  title: 'Eigenvector centrality',
  description: 'How central the neighbours of each node are.',
  options: () => ({ ...option.iteration(MOST_STEPS), ...option.unweighted() }),
  suggest: size,
} satisfies Definition;

export const katz = {
  type: 'katz',
  title: 'Katz centrality',
  description: 'How many walks reach each node, the longer counting less.',
  options: () => ({
    alpha: option.optional(option.aboveZero()),
    beta: option.positive(1),
    normalized: option.flag(true),
    ...option.iteration(1000),
    ...option.unweighted(),
  }),
  suggest: size,
} satisfies Definition;

export const hits = {
  type: 'hits',
  title: 'Authority',
  description: 'Hubs, which point to good authorities, and authorities, which good hubs point to.',
  options: () => ({ normalized: option.flag(true), ...option.iteration(MOST_STEPS), ...option.weighted() }),
  suggest: (finding: SuggestionInput) => size({ ...finding, field: `${finding.field}.authority` }),
} satisfies Definition;

export const clusteringCoefficient = {
  type: 'clustering-coefficient',
  title: 'Clustering coefficient',
  description: "The share of each node's pairs of neighbours that are linked.",
  options: option.unweighted,
  suggest: size,
} satisfies Definition;
