// Breadth-first and depth-first search, without recursion, and the two-colouring that follows from depths.
import { buildAdjacency } from '../../model/adjacency.js';
import type { KernelOptions } from '../pack.js';
import { marks, range } from '../shared/arrays.js';
import { otherEnd, type WeightedNetwork } from '../shared/kernel.js';
import { byNode, groups, nodeIds } from '../shared/references.js';
import { cycleThrough, highlighting, predecessors } from '../shared/walks.js';
import type * as definitions from './definitions.js';

type Options = Partial<KernelOptions<typeof definitions.bfs>>;

/** The trees that a traversal grows. */
class Forest {
  readonly depths: Int32Array;
  readonly via: Int32Array;
  readonly order: number[] = [];
  readonly #net: WeightedNetwork;

  constructor(net: WeightedNetwork) {
    this.#net = net;
    this.depths = new Int32Array(net.nodeCount).fill(-1);
    this.via = new Int32Array(net.nodeCount).fill(-1);
  }

  reach(node: number, depth: number, edge: number): void {
    this.depths[node] = depth;
    this.via[node] = edge;
    this.order.push(node);
  }

  tell(callback: Options['enter'], node: number): void {
    callback?.(node, this.via[node] < 0 ? -1 : otherEnd(this.#net, this.via[node], node), this.depths[node]);
  }

  describe<Extras>(extras: Extras) {
    const summary = { order: nodeIds(this.order), predecessors: byNode(predecessors(this.#net, this.via)), ...extras };
    const edges = marks(
      this.#net.edgeCount,
      this.via.filter((edge) => edge >= 0),
    );
    return { nodes: this.depths, edges, summary };
  }
}

export function breadthFirst(net: WeightedNetwork, direction: 'out' | 'both', options: Options = {}): Forest {
  const { source, maxDepth = Infinity, enter, leave } = options;
  const { offsets, neighbors, edges } = buildAdjacency(net, direction);
  const forest = new Forest(net);
  const { depths, order } = forest;
  let head = 0;
  for (const root of source === undefined ? range(net.nodeCount) : [source]) {
    if (depths[root] < 0) forest.reach(root, 0, -1);
    for (; head < order.length; head++) {
      const node = order[head];
      forest.tell(enter, node);
      for (let entry = offsets[node]; entry < offsets[node + 1] && depths[node] < maxDepth; entry++) {
        if (depths[neighbors[entry]] < 0) forest.reach(neighbors[entry], depths[node] + 1, edges[entry]);
      }
      forest.tell(leave, node);
    }
  }
  return forest;
}

export const bfs = (net: WeightedNetwork, options: Options) => breadthFirst(net, 'out', options).describe({});

export function dfs(net: WeightedNetwork, { source, maxDepth = Infinity, enter, leave }: Options) {
  const { offsets, neighbors, edges } = buildAdjacency(net, 'out');
  const forest = new Forest(net);
  const cursors = offsets.slice();
  const [path, postorder]: number[][] = [[], []];
  const descend = (node: number, edge: number): void => {
    if (forest.depths[node] >= 0) return;
    forest.reach(node, path.push(node) - 1, edge);
    forest.tell(enter, node);
  };
  for (const root of source === undefined ? range(net.nodeCount) : [source]) {
    for (descend(root, -1); path.length > 0;) {
      const node = path[path.length - 1];
      const entry = cursors[node]++;
      if (entry < offsets[node + 1] && path.length <= maxDepth) descend(neighbors[entry], edges[entry]);
      else {
        postorder.push(node);
        path.pop();
        forest.tell(leave, node);
      }
    }
  }
  return forest.describe({ postorder: nodeIds(postorder) });
}

/** The side of each node, and an odd cycle if those sides do not hold. */
export function twoColour(net: WeightedNetwork) {
  const { depths, via } = breadthFirst(net, 'both');
  const sides = depths.map((depth) => depth % 2);
  const clash = net.sources.findIndex((source, edge) => sides[source] === sides[net.targets[edge]]);
  return { sides, oddCycle: clash < 0 ? undefined : cycleThrough(net, via, depths, clash) };
}

export function bipartite(net: WeightedNetwork) {
  const { sides, oddCycle } = twoColour(net);
  if (oddCycle) sides.fill(-1);
  const summary = { bipartite: !oddCycle, sides: groups(sides), cycle: oddCycle ? nodeIds(oddCycle.nodes) : null };
  return { nodes: sides, ...highlighting(net, [oddCycle]), summary };
}
