// Written by scripts/algorithms/generate.js from the definitions. Do not edit.
// Each built-in as a plain function. It runs on the calling thread, and leaves the graph as it is.
import type { ReadableGraph } from '../../model/readable-graph.js';
import type { OptionsOf } from '../definition.js';
import type { TakesEnds, TakesK, TakesSource } from '../positional.js';
import { runHere } from '../run-here.js';
import {
  betweenness as betweennessDefinition,
  closeness as closenessDefinition,
  clusteringCoefficient as clusteringCoefficientDefinition,
  degree as degreeDefinition,
  edgeBetweenness as edgeBetweennessDefinition,
  eigenvector as eigenvectorDefinition,
  hits as hitsDefinition,
  katz as katzDefinition,
  pagerank as pagerankDefinition,
} from '../centrality/definitions.js';
import {
  grsbm as grsbmDefinition,
  hierarchical as hierarchicalDefinition,
  kCore as kCoreDefinition,
  kTruss as kTrussDefinition,
  markov as markovDefinition,
  spectral as spectralDefinition,
  sync as syncDefinition,
  terahac as terahacDefinition,
} from '../clustering/definitions.js';
import {
  cliquePercolation as cliquePercolationDefinition,
  girvanNewman as girvanNewmanDefinition,
  labelPropagation as labelPropagationDefinition,
  leiden as leidenDefinition,
  louvain as louvainDefinition,
} from '../communities/definitions.js';
import {
  condensation as condensationDefinition,
  connectedComponents as connectedComponentsDefinition,
  stronglyConnectedComponents as stronglyConnectedComponentsDefinition,
} from '../components/definitions.js';
import {
  dagShortestPath as dagShortestPathDefinition,
  longestPath as longestPathDefinition,
  lowestCommonAncestors as lowestCommonAncestorsDefinition,
  topologicalGenerations as topologicalGenerationsDefinition,
  topologicalSort as topologicalSortDefinition,
} from '../dag/definitions.js';
import {
  globalMinCut as globalMinCutDefinition,
  maxFlow as maxFlowDefinition,
  minCostFlow as minCostFlowDefinition,
  minCut as minCutDefinition,
} from '../flow/definitions.js';
import {
  adamicAdar as adamicAdarDefinition,
  commonNeighbors as commonNeighborsDefinition,
} from '../link-prediction/definitions.js';
import {
  bipartiteMatching as bipartiteMatchingDefinition,
  isomorphism as isomorphismDefinition,
  patternMatch as patternMatchDefinition,
} from '../matching/definitions.js';
import {
  allPaths as allPathsDefinition,
  allShortestPaths as allShortestPathsDefinition,
  astar as astarDefinition,
  bellmanFord as bellmanFordDefinition,
  dijkstra as dijkstraDefinition,
  floydWarshall as floydWarshallDefinition,
  shortestPath as shortestPathDefinition,
  transitiveClosure as transitiveClosureDefinition,
  widestPath as widestPathDefinition,
} from '../paths/definitions.js';
import {
  allCycles as allCyclesDefinition,
  bfs as bfsDefinition,
  bipartite as bipartiteDefinition,
  dfs as dfsDefinition,
  findCycle as findCycleDefinition,
} from '../traversal/definitions.js';
import { kruskal as kruskalDefinition, prim as primDefinition } from '../trees/definitions.js';
import { clusteringCoefficient as clusteringCoefficientKernel } from '../centrality/clustering-coefficient.js';
import { degree as degreeKernel } from '../centrality/degree.js';
import { eigenvector as eigenvectorKernel } from '../centrality/eigenvector.js';
import { hits as hitsKernel } from '../centrality/hits.js';
import { katz as katzKernel } from '../centrality/katz.js';
import { pagerank as pagerankKernel } from '../centrality/pagerank.js';
import {
  betweenness as betweennessKernel,
  closeness as closenessKernel,
  edgeBetweenness as edgeBetweennessKernel,
} from '../centrality/shortest-paths.js';
import { kCore as kCoreKernel, kTruss as kTrussKernel } from '../clustering/cores.js';
import { grsbm as grsbmKernel } from '../clustering/grsbm.js';
import { hierarchical as hierarchicalKernel } from '../clustering/hierarchical.js';
import { markov as markovKernel } from '../clustering/markov.js';
import { spectral as spectralKernel } from '../clustering/spectral.js';
import { sync as syncKernel } from '../clustering/sync.js';
import { terahac as terahacKernel } from '../clustering/terahac.js';
import { cliquePercolation as cliquePercolationKernel } from '../communities/clique-percolation.js';
import { girvanNewman as girvanNewmanKernel } from '../communities/girvan-newman.js';
import { labelPropagation as labelPropagationKernel } from '../communities/label-propagation.js';
import { leiden as leidenKernel } from '../communities/leiden.js';
import { louvain as louvainKernel } from '../communities/louvain.js';
import {
  condensation as condensationKernel,
  connectedComponents as connectedComponentsKernel,
  stronglyConnectedComponents as stronglyConnectedComponentsKernel,
} from '../components/components.js';
import {
  dagShortestPath as dagShortestPathKernel,
  longestPath as longestPathKernel,
  lowestCommonAncestors as lowestCommonAncestorsKernel,
  topologicalGenerations as topologicalGenerationsKernel,
  topologicalSort as topologicalSortKernel,
} from '../dag/dag.js';
import { globalMinCut as globalMinCutKernel } from '../flow/global-min-cut.js';
import { maxFlow as maxFlowKernel, minCut as minCutKernel } from '../flow/max-flow.js';
import { minCostFlow as minCostFlowKernel } from '../flow/min-cost-flow.js';
import {
  adamicAdar as adamicAdarKernel,
  commonNeighbors as commonNeighborsKernel,
} from '../link-prediction/predict.js';
import { bipartiteMatching as bipartiteMatchingKernel } from '../matching/bipartite-matching.js';
import { isomorphism as isomorphismKernel, patternMatch as patternMatchKernel } from '../matching/isomorphism.js';
import {
  floydWarshall as floydWarshallKernel,
  transitiveClosure as transitiveClosureKernel,
} from '../paths/all-pairs.js';
import { bellmanFord as bellmanFordKernel } from '../paths/bellman-ford.js';
import { allPaths as allPathsKernel, allShortestPaths as allShortestPathsKernel } from '../paths/enumerate.js';
import {
  astar as astarKernel,
  dijkstra as dijkstraKernel,
  shortestPath as shortestPathKernel,
  widestPath as widestPathKernel,
} from '../paths/single-source.js';
import { allCycles as allCyclesKernel, findCycle as findCycleKernel } from '../traversal/cycles.js';
import { bfs as bfsKernel, bipartite as bipartiteKernel, dfs as dfsKernel } from '../traversal/traverse.js';
import { kruskal as kruskalKernel, prim as primKernel } from '../trees/spanning.js';

const betweennessCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(betweennessDefinition, betweennessKernel, graph, given);
/** The share of shortest paths that pass through each node; sampled from k sources if k is given. */
export const betweenness: TakesK<
  OptionsOf<typeof betweennessDefinition>,
  ReturnType<typeof betweennessCall>
> = betweennessCall;

/** How near each node is to the nodes that reach it. */
export const closeness = (graph: ReadableGraph, options?: OptionsOf<typeof closenessDefinition>) =>
  runHere(closenessDefinition, closenessKernel, graph, [options]);

/** The share of each node's pairs of neighbours that are linked. */
export const clusteringCoefficient = (
  graph: ReadableGraph,
  options?: OptionsOf<typeof clusteringCoefficientDefinition>,
) => runHere(clusteringCoefficientDefinition, clusteringCoefficientKernel, graph, [options]);

/** How many edges each node has. */
export const degree = (graph: ReadableGraph, options?: OptionsOf<typeof degreeDefinition>) =>
  runHere(degreeDefinition, degreeKernel, graph, [options]);

const edgeBetweennessCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(edgeBetweennessDefinition, edgeBetweennessKernel, graph, given);
/** The share of shortest paths that pass along each edge. */
export const edgeBetweenness: TakesK<
  OptionsOf<typeof edgeBetweennessDefinition>,
  ReturnType<typeof edgeBetweennessCall>
> = edgeBetweennessCall;

/** How central the neighbours of each node are. */
export const eigenvector = (graph: ReadableGraph, options?: OptionsOf<typeof eigenvectorDefinition>) =>
  runHere(eigenvectorDefinition, eigenvectorKernel, graph, [options]);

/** Hubs, which point to good authorities, and authorities, which good hubs point to. */
export const hits = (graph: ReadableGraph, options?: OptionsOf<typeof hitsDefinition>) =>
  runHere(hitsDefinition, hitsKernel, graph, [options]);

/** How many walks reach each node, the longer counting less. */
export const katz = (graph: ReadableGraph, options?: OptionsOf<typeof katzDefinition>) =>
  runHere(katzDefinition, katzKernel, graph, [options]);

/** How often a random walk visits each node. */
export const pagerank = (graph: ReadableGraph, options?: OptionsOf<typeof pagerankDefinition>) =>
  runHere(pagerankDefinition, pagerankKernel, graph, [options]);

const grsbmCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(grsbmDefinition, grsbmKernel, graph, given);
/** Greedy recursive spectral bisection while modularity rises, with each split explained. */
export const grsbm: TakesK<OptionsOf<typeof grsbmDefinition>, ReturnType<typeof grsbmCall>> = grsbmCall;

const hierarchicalCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(hierarchicalDefinition, hierarchicalKernel, graph, given);
/** Merges the nearest clusters by path length, and cuts the tree of merges. */
export const hierarchical: TakesK<
  OptionsOf<typeof hierarchicalDefinition>,
  ReturnType<typeof hierarchicalCall>
> = hierarchicalCall;

const kCoreCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(kCoreDefinition, kCoreKernel, graph, given);
/** For each node, the highest k for which it is in a subgraph of degree k or more throughout. */
export const kCore: TakesK<OptionsOf<typeof kCoreDefinition>, ReturnType<typeof kCoreCall>> = kCoreCall;

const kTrussCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(kTrussDefinition, kTrussKernel, graph, given);
/** For each edge, the highest k for which it is in a subgraph with k − 2 triangles on every edge. */
export const kTruss: TakesK<OptionsOf<typeof kTrussDefinition>, ReturnType<typeof kTrussCall>> = kTrussCall;

/** The regions in which random walks get trapped (MCL). */
export const markov = (graph: ReadableGraph, options?: OptionsOf<typeof markovDefinition>) =>
  runHere(markovDefinition, markovKernel, graph, [options]);

const spectralCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(spectralDefinition, spectralKernel, graph, given);
/** k-means on the first eigenvectors of a Laplacian. */
export const spectral: TakesK<OptionsOf<typeof spectralDefinition>, ReturnType<typeof spectralCall>> = spectralCall;

const syncCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(syncDefinition, syncKernel, graph, given);
/** SynC: a graph auto-encoder whose embeddings and augmented edges improve each other. */
export const sync: TakesK<OptionsOf<typeof syncDefinition>, ReturnType<typeof syncCall>> = syncCall;

const terahacCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(terahacDefinition, terahacKernel, graph, given);
/** TeraHAC: approximate agglomerative clustering along edges, for large graphs. */
export const terahac: TakesK<OptionsOf<typeof terahacDefinition>, ReturnType<typeof terahacCall>> = terahacCall;

const cliquePercolationCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(cliquePercolationDefinition, cliquePercolationKernel, graph, given);
/** Overlapping communities: chains of k-cliques that share all but one node. */
export const cliquePercolation: TakesK<
  OptionsOf<typeof cliquePercolationDefinition>,
  ReturnType<typeof cliquePercolationCall>
> = cliquePercolationCall;

/** Communities left by removing the edges of highest betweenness. */
export const girvanNewman = (graph: ReadableGraph, options?: OptionsOf<typeof girvanNewmanDefinition>) =>
  runHere(girvanNewmanDefinition, girvanNewmanKernel, graph, [options]);

/** Communities formed as each node takes the commonest label among its neighbours. */
export const labelPropagation = (graph: ReadableGraph, options?: OptionsOf<typeof labelPropagationDefinition>) =>
  runHere(labelPropagationDefinition, labelPropagationKernel, graph, [options]);

/** Communities of high modularity, each of them connected. */
export const leiden = (graph: ReadableGraph, options?: OptionsOf<typeof leidenDefinition>) =>
  runHere(leidenDefinition, leidenKernel, graph, [options]);

/** Communities of high modularity, found by moving nodes and merging groups. */
export const louvain = (graph: ReadableGraph, options?: OptionsOf<typeof louvainDefinition>) =>
  runHere(louvainDefinition, louvainKernel, graph, [options]);

/** The acyclic graph of the strongly connected components. */
export const condensation = (graph: ReadableGraph, options?: OptionsOf<typeof condensationDefinition>) =>
  runHere(condensationDefinition, condensationKernel, graph, [options]);

/** The parts that hang together, whatever the direction of their edges. */
export const connectedComponents = (graph: ReadableGraph, options?: OptionsOf<typeof connectedComponentsDefinition>) =>
  runHere(connectedComponentsDefinition, connectedComponentsKernel, graph, [options]);

/** The parts in which every node reaches every other. */
export const stronglyConnectedComponents = (
  graph: ReadableGraph,
  options?: OptionsOf<typeof stronglyConnectedComponentsDefinition>,
) => runHere(stronglyConnectedComponentsDefinition, stronglyConnectedComponentsKernel, graph, [options]);

const dagShortestPathCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(dagShortestPathDefinition, dagShortestPathKernel, graph, given);
/** Shortest paths in an acyclic graph, with any weights, in linear time. */
export const dagShortestPath: TakesEnds<
  OptionsOf<typeof dagShortestPathDefinition>,
  ReturnType<typeof dagShortestPathCall>
> = dagShortestPathCall;

const longestPathCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(longestPathDefinition, longestPathKernel, graph, given);
/** The critical path of an acyclic graph. */
export const longestPath: TakesEnds<
  OptionsOf<typeof longestPathDefinition>,
  ReturnType<typeof longestPathCall>
> = longestPathCall;

const lowestCommonAncestorsCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(lowestCommonAncestorsDefinition, lowestCommonAncestorsKernel, graph, given);
/** The last nodes from which both the source and the target can be reached. */
export const lowestCommonAncestors: TakesEnds<
  OptionsOf<typeof lowestCommonAncestorsDefinition>,
  ReturnType<typeof lowestCommonAncestorsCall>
> = lowestCommonAncestorsCall;

/** Layers of nodes, each depending only on earlier layers. */
export const topologicalGenerations = (
  graph: ReadableGraph,
  options?: OptionsOf<typeof topologicalGenerationsDefinition>,
) => runHere(topologicalGenerationsDefinition, topologicalGenerationsKernel, graph, [options]);

/** An order in which every edge points forward. */
export const topologicalSort = (graph: ReadableGraph, options?: OptionsOf<typeof topologicalSortDefinition>) =>
  runHere(topologicalSortDefinition, topologicalSortKernel, graph, [options]);

/** The edges of least capacity whose removal splits the graph in two. */
export const globalMinCut = (graph: ReadableGraph, options?: OptionsOf<typeof globalMinCutDefinition>) =>
  runHere(globalMinCutDefinition, globalMinCutKernel, graph, [options]);

const maxFlowCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(maxFlowDefinition, maxFlowKernel, graph, given);
/** The most that can flow from the source to the target. */
export const maxFlow: TakesEnds<OptionsOf<typeof maxFlowDefinition>, ReturnType<typeof maxFlowCall>> = maxFlowCall;

const minCostFlowCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(minCostFlowDefinition, minCostFlowKernel, graph, given);
/** The cheapest greatest flow from the source to the target, or the cheapest that meets the nodes' demands. */
export const minCostFlow: TakesEnds<
  OptionsOf<typeof minCostFlowDefinition>,
  ReturnType<typeof minCostFlowCall>
> = minCostFlowCall;

const minCutCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(minCutDefinition, minCutKernel, graph, given);
/** The edges of least capacity whose removal parts the target from the source. */
export const minCut: TakesEnds<OptionsOf<typeof minCutDefinition>, ReturnType<typeof minCutCall>> = minCutCall;

const adamicAdarCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(adamicAdarDefinition, adamicAdarKernel, graph, given);
/** Likely links, scored by shared neighbours, those with few links counting more. */
export const adamicAdar: TakesEnds<
  OptionsOf<typeof adamicAdarDefinition>,
  ReturnType<typeof adamicAdarCall>
> = adamicAdarCall;

const commonNeighborsCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(commonNeighborsDefinition, commonNeighborsKernel, graph, given);
/** Likely links, scored by how many neighbours two nodes share. */
export const commonNeighbors: TakesEnds<
  OptionsOf<typeof commonNeighborsDefinition>,
  ReturnType<typeof commonNeighborsCall>
> = commonNeighborsCall;

/** As many edges as possible between two sides, no two sharing a node. */
export const bipartiteMatching = (graph: ReadableGraph, options?: OptionsOf<typeof bipartiteMatchingDefinition>) =>
  runHere(bipartiteMatchingDefinition, bipartiteMatchingKernel, graph, [options]);

/** Whether another graph has the same shape, and which node is which. */
export const isomorphism = (graph: ReadableGraph, options: OptionsOf<typeof isomorphismDefinition>) =>
  runHere(isomorphismDefinition, isomorphismKernel, graph, [options]);

/** Every place where a small labelled pattern occurs. */
export const patternMatch = (graph: ReadableGraph, options: OptionsOf<typeof patternMatchDefinition>) =>
  runHere(patternMatchDefinition, patternMatchKernel, graph, [options]);

const allPathsCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(allPathsDefinition, allPathsKernel, graph, given);
/** Every path between two nodes that repeats no node. */
export const allPaths: TakesEnds<OptionsOf<typeof allPathsDefinition>, ReturnType<typeof allPathsCall>> = allPathsCall;

const allShortestPathsCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(allShortestPathsDefinition, allShortestPathsKernel, graph, given);
/** Every shortest path between two nodes. */
export const allShortestPaths: TakesEnds<
  OptionsOf<typeof allShortestPathsDefinition>,
  ReturnType<typeof allShortestPathsCall>
> = allShortestPathsCall;

const astarCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(astarDefinition, astarKernel, graph, given);
/** The shortest path between two nodes, searched for in the direction of the target. */
export const astar: TakesEnds<OptionsOf<typeof astarDefinition>, ReturnType<typeof astarCall>> = astarCall;

const bellmanFordCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(bellmanFordDefinition, bellmanFordKernel, graph, given);
/** Shortest paths with negative weights; without a source, looks for a negative cycle. */
export const bellmanFord: TakesEnds<
  OptionsOf<typeof bellmanFordDefinition>,
  ReturnType<typeof bellmanFordCall>
> = bellmanFordCall;

const dijkstraCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(dijkstraDefinition, dijkstraKernel, graph, given);
/** Shortest paths from a node, when no weight is negative. */
export const dijkstra: TakesEnds<OptionsOf<typeof dijkstraDefinition>, ReturnType<typeof dijkstraCall>> = dijkstraCall;

const floydWarshallCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(floydWarshallDefinition, floydWarshallKernel, graph, given);
/** The distance between every two nodes. */
export const floydWarshall: TakesEnds<
  OptionsOf<typeof floydWarshallDefinition>,
  ReturnType<typeof floydWarshallCall>
> = floydWarshallCall;

const shortestPathCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(shortestPathDefinition, shortestPathKernel, graph, given);
/** Shortest paths from a node, by the fastest method that the weights allow. */
export const shortestPath: TakesEnds<
  OptionsOf<typeof shortestPathDefinition>,
  ReturnType<typeof shortestPathCall>
> = shortestPathCall;

/** The nodes that each node reaches. */
export const transitiveClosure = (graph: ReadableGraph, options?: OptionsOf<typeof transitiveClosureDefinition>) =>
  runHere(transitiveClosureDefinition, transitiveClosureKernel, graph, [options]);

const widestPathCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(widestPathDefinition, widestPathKernel, graph, given);
/** The paths from a node whose lightest edge is heaviest. */
export const widestPath: TakesEnds<
  OptionsOf<typeof widestPathDefinition>,
  ReturnType<typeof widestPathCall>
> = widestPathCall;

/** Every simple cycle of a directed graph, or a cycle basis of an undirected one. */
export const allCycles = (graph: ReadableGraph, options?: OptionsOf<typeof allCyclesDefinition>) =>
  runHere(allCyclesDefinition, allCyclesKernel, graph, [options]);

const bfsCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(bfsDefinition, bfsKernel, graph, given);
/** Visits the nodes breadth first, from the source or else from each one not yet reached. */
export const bfs: TakesSource<OptionsOf<typeof bfsDefinition>, ReturnType<typeof bfsCall>> = bfsCall;

/** Two sides with no edge inside either, or the odd cycle that rules them out. */
export const bipartite = (graph: ReadableGraph, options?: OptionsOf<typeof bipartiteDefinition>) =>
  runHere(bipartiteDefinition, bipartiteKernel, graph, [options]);

const dfsCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(dfsDefinition, dfsKernel, graph, given);
/** Visits the nodes depth first, from the source or else from each one not yet reached. */
export const dfs: TakesSource<OptionsOf<typeof dfsDefinition>, ReturnType<typeof dfsCall>> = dfsCall;

const findCycleCall = (graph: ReadableGraph, ...given: unknown[]) =>
  runHere(findCycleDefinition, findCycleKernel, graph, given);
/** One cycle, if there is any. */
export const findCycle: TakesSource<
  OptionsOf<typeof findCycleDefinition>,
  ReturnType<typeof findCycleCall>
> = findCycleCall;

/** The lightest or heaviest spanning forest, built edge by edge in order of weight. */
export const kruskal = (graph: ReadableGraph, options?: OptionsOf<typeof kruskalDefinition>) =>
  runHere(kruskalDefinition, kruskalKernel, graph, [options]);

const primCall = (graph: ReadableGraph, ...given: unknown[]) => runHere(primDefinition, primKernel, graph, given);
/** The lightest or heaviest spanning forest, grown outward from a node. */
export const prim: TakesSource<OptionsOf<typeof primDefinition>, ReturnType<typeof primCall>> = primCall;
