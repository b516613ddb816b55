// Lists paths between two nodes: all of them, or those whose every edge keeps to the shortest distances.
import type { KernelOptions } from '../pack.js';
import { isTie } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { rowsOf, simpleRows, type WeightedAdjacency } from '../shared/rows.js';
import { DistanceSearch } from '../shared/distance-search.js';
import { simplePaths, type PathQuery } from '../shared/simple-paths.js';
import { WalkList, highlighting } from '../shared/walks.js';
import type * as definitions from './definitions.js';
import { bestTree } from './single-source.js';
import { describePath, describeTree } from './tree.js';

function listPaths(net: WeightedNetwork, rows: WeightedAdjacency, limit: number, query: Omit<PathQuery, 'take'>) {
  const paths = new WalkList(limit);
  if (query.start === query.goal) paths.add({ nodes: [query.start], edges: [] });
  else simplePaths(net, rows, { ...query, take: (path) => paths.add(path) });
  const summary = { count: paths.found.length, paths: paths.ids, truncated: paths.truncated };
  return { ...highlighting(net, paths.found), summary, first: paths.found.at(0) };
}

export function allShortestPaths(net: WeightedNetwork, options: KernelOptions<typeof definitions.allShortestPaths>) {
  const { source, target, limit } = options;
  const { tree } = bestTree(net, source);
  const { distances } = tree;
  const rows = simpleRows(net, 'out');
  const allows = (entry: number, node: number): boolean =>
    isTie(distances[node] + rows.weights[entry], distances[rows.neighbors[entry]]);
  const { first, summary, ...shown } = listPaths(net, rows, limit, { start: source, goal: target, allows });
  const { nodes } = describeTree(net, tree, undefined, {});
  return { nodes, ...shown, summary: { ...describePath(first, distances[target]), ...summary } };
}

export function allPaths(
  net: WeightedNetwork,
  { source, target, maxLength, limit }: KernelOptions<typeof definitions.allPaths>,
) {
  const stepsLeft = new DistanceSearch(rowsOf(net, 'in'), false).from(target).distances;
  const query = { start: source, goal: target, maxLength, stepsLeft };
  const { marked, edges, summary } = listPaths(net, simpleRows(net, 'out'), limit, query);
  return { nodes: marked, marked, edges, summary };
}
