// The names, options and suggested styles of the clusterings, cores and trusses.
import * as z from 'zod/mini';
import type { Definition } from '../definition.js';
import * as option from '../option-schemas.js';
import { colours, ramp } from '../suggestions.js';

const clusters = () => option.optional(option.integer(1));

export const hierarchical = {
  type: 'hierarchical',
  title: 'Cluster',
  description: 'Merges the nearest clusters by path length, and cuts the tree of merges.',
  options: () => ({
    linkage: option.choice('average', 'single', 'complete', 'ward'),
    k: clusters(),
    height: option.optional(option.amount()),
    distance: option.edgeNumber(null),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const kCore = {
  type: 'k-core',
  title: 'Core number',
  description: 'For each node, the highest k for which it is in a subgraph of degree k or more throughout.',
  options: () => ({ k: option.optional(option.integer(0)) }),
  suggest: ramp,
} satisfies Definition;

export const kTruss = {
  type: 'k-truss',
  title: 'Truss number',
  description: 'For each edge, the highest k for which it is in a subgraph with k − 2 triangles on every edge.',
  options: () => ({ k: option.optional(option.integer(2)) }),
  suggest: ramp,
} satisfies Definition;

export const spectral = {
  type: 'spectral',
  title: 'Cluster',
  description: 'k-means on the first eigenvectors of a Laplacian.',
  options: () => ({
    k: option.count(2),
    laplacianType: option.choice('normalized', 'unnormalized', 'randomWalk'),
    ...option.iteration(100),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const markov = {
  type: 'markov',
  title: 'Cluster',
  description: 'The regions in which random walks get trapped (MCL).',
  options: () => ({
    expansion: option.count(2, 2),
    inflation: option.preset(z.number().check(z.gt(1)), 2),
    maxIterations: option.count(100),
    tolerance: option.positive(1e-6),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const sync = {
  type: 'sync',
  title: 'Cluster',
  description: 'SynC: a graph auto-encoder whose embeddings and augmented edges improve each other.',
  options: () => ({
    k: option.count(2),
    features: option.optional(z.array(z.string()).check(z.minLength(1))),
    hiddenDim: option.count(64),
    learningRate: option.positive(0.01),
    similarityLoss: option.preset(option.amount(), 1),
    maxIterations: option.count(100),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const terahac = {
  type: 'terahac',
  title: 'Cluster',
  description: 'TeraHAC: approximate agglomerative clustering along edges, for large graphs.',
  options: () => ({
    linkage: option.choice('average', 'single', 'complete'),
    k: clusters(),
    threshold: option.optional(option.amount()),
    epsilon: option.preset(option.amount(), 0.1),
    similarity: option.choice('auto', 'weight', 'neighbors'),
    partitionSize: option.count(1000, 2),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;

export const grsbm = {
  type: 'grsbm',
  title: 'Cluster',
  description: 'Greedy recursive spectral bisection while modularity rises, with each split explained.',
  options: () => ({
    k: clusters(),
    minClusterSize: option.count(2),
    maxDepth: option.count(10),
    modularityThreshold: option.preset(option.amount(), 0),
    explainClusters: option.flag(true),
    seed: option.seed(),
    ...option.weighted(),
  }),
  suggest: colours,
} satisfies Definition;
