// The greatest flow between two nodes, and the least cut that it shows, by any of four methods.
import type { KernelOptions } from '../pack.js';
import { greatest, indicesWhere } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgeIds, fail, nodeIds } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { requireBounded, ResidualNetwork, withCapacities } from './residual.js';

type Method = (residual: ResidualNetwork, source: number, target: number) => void;

/** Dinic's method: measure the steps to the target, then fill every path of that length before measuring again. */
const dinic: Method = (residual, source, target) => {
  const { starts, arcs, heads, room } = residual;
  for (let steps = residual.stepsTo(target); steps[source] >= 0; steps = residual.stepsTo(target)) {
    residual.progress();
    const cursors = starts.slice();
    const path: number[] = [];
    for (let node = source; ; node = path.length > 0 ? heads[path[path.length - 1]] : source) {
      if (node === target) {
        residual.augment(path);
        path.length = path.findIndex((arc) => room[arc] <= 0);
      } else if (cursors[node] < starts[node + 1]) {
        const arc = arcs[cursors[node]];
        if (room[arc] > 0 && steps[heads[arc]] === steps[node] - 1) path.push(arc);
        else cursors[node]++;
      } else if (path.pop() === undefined) break;
      else steps[node] = -1;
    }
  }
};

/** Augments along one path of arcs with more room than `least`, found breadth or depth first. */
function augmentOnce(
  residual: ResidualNetwork,
  source: number,
  target: number,
  least: number,
  depthFirst: boolean,
): boolean {
  const { starts, arcs, heads, room } = residual;
  const via = new Int32Array(residual.nodeCount).fill(-1);
  residual.progress();
  for (let pending = [source], head = 0; head < pending.length && via[target] < 0;) {
    const node = depthFirst ? (pending.pop() as number) : pending[head++];
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      const next = heads[arcs[i]];
      if (via[next] >= 0 || next === source || room[arcs[i]] <= least) continue;
      via[next] = arcs[i];
      pending.push(next);
    }
  }
  return via[target] >= 0 && residual.augment(residual.pathTo(via, target)) > 0;
}

/** The path of fewest arcs each time. */
const edmondsKarp: Method = (residual, source, target) => {
  while (augmentOnce(residual, source, target, 0, false));
};

/** Wide paths go first, or large capacities could take a step for each unit. */
const fordFulkerson: Method = (residual, source, target) => {
  for (let least = greatest(residual.room) / 2; residual.stepsTo(target)[source] >= 0; least /= 4) {
    while (augmentOnce(residual, source, target, least, true));
  }
};

/** Goldberg and Tarjan's method, first in, first out, with heights measured afresh now and then. */
const pushRelabel: Method = (residual, source, target) => {
  const { nodeCount, starts, arcs, heads, room } = residual;
  const excess = new Float64Array(nodeCount);
  let active: number[] = [];
  const send = (arc: number, amount: number): void => {
    const head = heads[arc];
    if (excess[head] === 0 && head !== source && head !== target) active.push(head);
    residual.push(arc, amount);
    excess[heads[arc ^ 1]] -= amount;
    excess[head] += amount;
  };
  for (const arc of arcs.subarray(starts[source], starts[source + 1])) {
    if (room[arc] > 0 && heads[arc] !== source) send(arc, room[arc]);
  }

  const stranded = 2 * nodeCount;
  let heights = new Int32Array(0);
  let cursors = starts;
  for (let relabels = Infinity; active.length > 0;) {
    if (relabels > nodeCount) {
      residual.progress();
      const back = residual.stepsTo(source);
      const heightOf = (steps: number, node: number): number =>
        steps >= 0 ? steps : back[node] >= 0 ? nodeCount + back[node] : stranded;
      [heights, cursors, relabels] = [residual.stepsTo(target, source).map(heightOf), starts.slice(), 0];
    }
    const round = active;
    active = [];
    for (const node of round) {
      // Only rounding can leave excess with no way back.
      while (excess[node] > 0 && heights[node] < stranded) {
        const arc = arcs[cursors[node]];
        if (cursors[node] === starts[node + 1]) {
          heights[node] = stranded;
          for (let i = (cursors[node] = starts[node]); i < starts[node + 1]; i++) {
            if (room[arcs[i]] > 0) heights[node] = Math.min(heights[node], heights[heads[arcs[i]]] + 1);
          }
          relabels++;
        } else if (room[arc] > 0 && heights[node] === heights[heads[arc]] + 1) {
          send(arc, Math.min(excess[node], room[arc]));
        } else cursors[node]++;
      }
    }
  }
};

const METHODS = { dinic, 'edmonds-karp': edmondsKarp, 'ford-fulkerson': fordFulkerson, 'push-relabel': pushRelabel };

/** Side 0 is the source's. With `oneWay`, a directed edge is cut only when it leaves that side. */
export function describeCut(net: WeightedNetwork, sides: Int32Array, oneWay: boolean) {
  const edges = net.directed.map((directed, edge) => {
    const [from, to] = [sides[net.sources[edge]], sides[net.targets[edge]]];
    return Number(oneWay && directed ? from < to : from !== to);
  });
  const cut = indicesWhere(net.edgeCount, (edge) => edges[edge]);
  const side = (which: number) => nodeIds(indicesWhere(net.nodeCount, (node) => sides[node] === which));
  const value = cut.reduce((total, edge) => total + net.weights[edge], 0);
  return { nodes: sides, edges, summary: { value, sourceSide: side(0), sinkSide: side(1), cut: edgeIds(cut) } };
}

export function solve(net: WeightedNetwork, source: number, target: number, method: keyof typeof METHODS = 'dinic') {
  if (source === target) fail('invalid-options', 'The "source" and the "target" of a flow must not be the same node.');
  const residual = new ResidualNetwork(net);
  METHODS[method](residual, source, target);
  const sides = residual.stepsTo(target, source).map((steps) => Number(steps >= 0));
  return { flows: residual.flows, cut: describeCut(net, sides, true) };
}

type Options = KernelOptions<typeof definitions.maxFlow>;

function solveBounded(net: WeightedNetwork, { source, target, method, capacity }: Options) {
  const capped = withCapacities(net, capacity);
  const solution = solve(capped, source, target, method);
  requireBounded(solution.cut.summary.value, capped.ample);
  return solution;
}

export function maxFlow(net: WeightedNetwork, options: Options) {
  const { flows, cut } = solveBounded(net, options);
  // Sums of pushes can round to just outside what an edge allows.
  const edges = flows.map((flow, edge) => (net.directed[edge] ? Math.max(0, flow) : flow));
  return { edges, summary: cut.summary };
}

export const minCut = (net: WeightedNetwork, options: Options) => solveBounded(net, options).cut;
