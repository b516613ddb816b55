// Finds one cycle, a cycle basis, or every simple cycle.
import { buildAdjacency } from '../../model/adjacency.js';
import { StrongComponents, strongComponents } from '../components/tarjan.js';
import type { KernelOptions } from '../pack.js';
import { marks } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import { withWeights, type WeightedNetwork } from '../shared/kernel.js';
import { nodeIds } from '../shared/references.js';
import { keepEdges, simpleRows } from '../shared/rows.js';
import { simplePaths } from '../shared/simple-paths.js';
import { WalkList, cycleThrough, highlighting, walkTo, type Walk } from '../shared/walks.js';
import type * as definitions from './definitions.js';
import { breadthFirst } from './traverse.js';

/** A cycle that follows directions and uses no edge twice, among the nodes that `source` reaches. */
function someCycle(net: WeightedNetwork, source: number | undefined): Walk | undefined {
  const { sources, targets, directed } = net;
  const reached = source === undefined ? undefined : breadthFirst(net, 'out', { source }).depths;
  // A directed edge is on a cycle when its ends are strongly connected, and an undirected one when others join them.
  const strong = strongComponents(buildAdjacency(net, 'out'));
  const joined = new DisjointSets(net.nodeCount);
  const closing = sources.findIndex((from, edge) => {
    if (reached && reached[from] < 0) return false;
    return directed[edge] ? strong[from] === strong[targets[edge]] : !joined.join(from, targets[edge]);
  });
  if (closing < 0) return undefined;
  const rest = keepEdges(net, (edge) => edge !== closing);
  const back = walkTo(rest, breadthFirst(rest, 'out', { source: targets[closing] }).via, sources[closing]);
  return {
    nodes: [sources[closing]].concat(back.nodes.slice(0, -1)),
    edges: back.edges.map((edge) => rest.kept[edge]).concat(closing),
  };
}

export function findCycle(net: WeightedNetwork, { source }: KernelOptions<typeof definitions.findCycle>) {
  const cycle = someCycle(net, source);
  const { marked, edges } = highlighting(net, [cycle]);
  return { nodes: marked, marked, edges, summary: { hasCycle: !!cycle, cycle: cycle ? nodeIds(cycle.nodes) : null } };
}

type Take = (cycle: Walk) => boolean;

function cycleBasis(net: WeightedNetwork, take: Take): void {
  const { via, depths } = breadthFirst(net, 'both');
  for (let edge = 0; edge < net.edgeCount; edge++) {
    if (edge % 1024 === 0) net.progress(edge / net.edgeCount);
    const inForest = via[net.sources[edge]] === edge || via[net.targets[edge]] === edge;
    if (!inForest && !take(cycleThrough(net, via, depths, edge))) return;
  }
}

/** Johnson's algorithm: list the cycles through one node, take it out, and go on in what still hangs together. */
function simpleCycles(net: WeightedNetwork, wanted: Uint8Array | undefined, take: Take): void {
  const looped = new Set<number>();
  for (let edge = 0; edge < net.edgeCount; edge++) {
    const node = net.sources[edge];
    if (node !== net.targets[edge] || looped.has(node)) continue;
    looped.add(node);
    if (!take({ nodes: [node], edges: [edge] })) return;
  }
  // Of parallel edges a directed one is kept, since an undirected one cannot be both the way out and the way back.
  const costs = Float64Array.from(net.directed, (directed) => 1 - directed);
  const rows = simpleRows(withWeights(net, costs), 'out');
  const components = new StrongComponents(rows);
  const { labels } = components;
  let going = true;
  const takeReal: Take = (cycle) => cycle.edges[0] === cycle.edges[1] || (going = take(cycle));
  for (let pending = components.split(), part = pending.pop(); part && going; part = pending.pop()) {
    const start = wanted ? part.find((node) => wanted[node]) : part[part.length >> 1];
    if (start === undefined) continue;
    const label = labels[start];
    const allows = (entry: number): boolean => labels[rows.neighbors[entry]] === label;
    simplePaths(net, rows, { start, goal: start, allows, take: takeReal });
    labels[start] = -1;
    for (const smaller of components.split(part, label)) pending.push(smaller);
  }
}

export function allCycles(
  net: WeightedNetwork,
  { include, exclude = new Uint32Array(), limit }: KernelOptions<typeof definitions.allCycles>,
) {
  const banned = marks(net.nodeCount, exclude);
  const wanted = include && marks(net.nodeCount, include);
  const rest = keepEdges(net, (edge) => !banned[net.sources[edge]] && !banned[net.targets[edge]]);
  const cycles = new WalkList(limit);
  const take: Take = ({ nodes, edges }) =>
    (wanted && !nodes.some((node) => wanted[node])) ||
    cycles.add({ nodes: fromFirst(nodes), edges: edges.map((edge) => rest.kept[edge]) });
  if (net.isDirected) simpleCycles(rest, wanted, take);
  else cycleBasis(rest, take);
  const { marked, edges } = highlighting(net, cycles.found);
  const summary = { count: cycles.found.length, cycles: cycles.ids, truncated: cycles.truncated };
  return { nodes: marked, marked, edges, summary };
}

/** The same cycle, starting at the node that came first in the graph. */
function fromFirst(nodes: number[]): number[] {
  const first = nodes.reduce((least, node, position) => (node < nodes[least] ? position : least), 0);
  return nodes.slice(first).concat(nodes.slice(0, first));
}
