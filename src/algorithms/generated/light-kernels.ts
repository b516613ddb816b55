// Written by scripts/algorithms/generate.js from the definitions. Do not edit.
import { degree } from '../centrality/degree.js';
import { pagerank } from '../centrality/pagerank.js';
import { louvain } from '../communities/louvain.js';

export const KERNELS = {
  degree,
  pagerank,
  louvain,
};
