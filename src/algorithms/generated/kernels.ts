// Written by scripts/algorithms/generate.js from the definitions. Do not edit.
import { clusteringCoefficient } from '../centrality/clustering-coefficient.js';
import { eigenvector } from '../centrality/eigenvector.js';
import { hits } from '../centrality/hits.js';
import { katz } from '../centrality/katz.js';
import { betweenness, closeness, edgeBetweenness } from '../centrality/shortest-paths.js';
import { kCore, kTruss } from '../clustering/cores.js';
import { grsbm } from '../clustering/grsbm.js';
import { hierarchical } from '../clustering/hierarchical.js';
import { markov } from '../clustering/markov.js';
import { spectral } from '../clustering/spectral.js';
import { sync } from '../clustering/sync.js';
import { terahac } from '../clustering/terahac.js';
import { cliquePercolation } from '../communities/clique-percolation.js';
import { girvanNewman } from '../communities/girvan-newman.js';
import { labelPropagation } from '../communities/label-propagation.js';
import { leiden } from '../communities/leiden.js';
import { condensation, connectedComponents, stronglyConnectedComponents } from '../components/components.js';
import {
  dagShortestPath,
  longestPath,
  lowestCommonAncestors,
  topologicalGenerations,
  topologicalSort,
} from '../dag/dag.js';
import { globalMinCut } from '../flow/global-min-cut.js';
import { maxFlow, minCut } from '../flow/max-flow.js';
import { minCostFlow } from '../flow/min-cost-flow.js';
import { adamicAdar, commonNeighbors } from '../link-prediction/predict.js';
import { bipartiteMatching } from '../matching/bipartite-matching.js';
import { isomorphism, patternMatch } from '../matching/isomorphism.js';
import { floydWarshall, transitiveClosure } from '../paths/all-pairs.js';
import { bellmanFord } from '../paths/bellman-ford.js';
import { allPaths, allShortestPaths } from '../paths/enumerate.js';
import { astar, dijkstra, shortestPath, widestPath } from '../paths/single-source.js';
import { allCycles, findCycle } from '../traversal/cycles.js';
import { bfs, bipartite, dfs } from '../traversal/traverse.js';
import { kruskal, prim } from '../trees/spanning.js';

export const KERNELS = {
  betweenness,
  closeness,
  'clustering-coefficient': clusteringCoefficient,
  'edge-betweenness': edgeBetweenness,
  eigenvector,
  hits,
  katz,
  grsbm,
  hierarchical,
  'k-core': kCore,
  'k-truss': kTruss,
  markov,
  spectral,
  sync,
  terahac,
  'clique-percolation': cliquePercolation,
  'girvan-newman': girvanNewman,
  'label-propagation': labelPropagation,
  leiden,
  condensation,
  'connected-components': connectedComponents,
  'strongly-connected-components': stronglyConnectedComponents,
  'dag-shortest-path': dagShortestPath,
  'longest-path': longestPath,
  'lowest-common-ancestors': lowestCommonAncestors,
  'topological-generations': topologicalGenerations,
  'topological-sort': topologicalSort,
  'global-min-cut': globalMinCut,
  'max-flow': maxFlow,
  'min-cost-flow': minCostFlow,
  'min-cut': minCut,
  'adamic-adar': adamicAdar,
  'common-neighbors': commonNeighbors,
  'bipartite-matching': bipartiteMatching,
  isomorphism,
  'pattern-match': patternMatch,
  'all-paths': allPaths,
  'all-shortest-paths': allShortestPaths,
  astar,
  'bellman-ford': bellmanFord,
  dijkstra,
  'floyd-warshall': floydWarshall,
  'shortest-path': shortestPath,
  'transitive-closure': transitiveClosure,
  'widest-path': widestPath,
  'all-cycles': allCycles,
  bfs,
  bipartite,
  dfs,
  'find-cycle': findCycle,
  kruskal,
  prim,
};
