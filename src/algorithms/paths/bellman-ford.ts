// Bellman and Ford's shortest paths, which allow negative weights. A round visits only the nodes that the last improved.
import type { KernelOptions } from '../pack.js';
import { range } from '../shared/arrays.js';
import { otherEnd, type WeightedNetwork } from '../shared/kernel.js';
import { fail, nodeIds } from '../shared/references.js';
import { rowsOf } from '../shared/rows.js';
import { cycleBehind, highlighting, type Walk } from '../shared/walks.js';
import type * as definitions from './definitions.js';
import { describeTree, emptyTree, requireSourceForTarget, type PathTree } from './tree.js';

/** Without it, a cycle such as 0.1, 0.2 and -0.3 could round to less than nothing. */
const ROUNDING = 1e-14;

/** A cycle among the edges that gave nodes their distances is always a negative one. */
function cycleInTree(net: WeightedNetwork, via: Int32Array): Walk | undefined {
  const visitors = new Int32Array(net.nodeCount).fill(-1);
  for (let start = 0; start < net.nodeCount; start++) {
    let node = start;
    for (; via[node] >= 0 && visitors[node] < 0; node = otherEnd(net, via[node], node)) visitors[node] = start;
    if (visitors[node] === start) return cycleBehind(net, via, node);
  }
  return undefined;
}

/** Without a source, every node starts at 0. */
function relax(net: WeightedNetwork, source: number | undefined): PathTree & { cycle?: Walk } {
  const { offsets, neighbors, edges, weights } = rowsOf(net, 'out');
  const { distances, via } = emptyTree(net);
  const queued = new Uint8Array(net.nodeCount);
  let round = source === undefined ? Array.from(range(net.nodeCount)) : [source];
  for (const node of round) [distances[node], queued[node]] = [0, 1];
  for (let visits = 0; round.length > 0;) {
    const next: number[] = [];
    for (const node of round) {
      queued[node] = 0;
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        const neighbor = neighbors[entry];
        const distance = distances[node] + weights[entry];
        if (distance + ROUNDING * (Math.abs(distance) + Math.abs(weights[entry])) >= distances[neighbor]) continue;
        distances[neighbor] = distance;
        via[neighbor] = edges[entry];
        if (!queued[neighbor]) next.push(neighbor);
        queued[neighbor] = 1;
      }
      if (++visits % net.nodeCount > 0) continue;
      net.progress();
      const cycle = cycleInTree(net, via);
      if (cycle) return { distances, via, cycle };
    }
    round = next;
  }
  return { distances, via };
}

export function signedTree(net: WeightedNetwork, source: number | undefined): PathTree {
  const { cycle, ...tree } = relax(net, source);
  if (!cycle) return tree;
  const message = 'The graph has the negative cycle {cycle}, so no path through it is shortest.';
  return fail('negative-cycle', message, { cycle: nodeIds(cycle.nodes) });
}

export function bellmanFord(net: WeightedNetwork, options: KernelOptions<typeof definitions.bellmanFord>) {
  requireSourceForTarget(options);
  const { source, target } = options;
  const cycle = source === undefined ? relax(net, undefined).cycle : undefined;
  const tree = source === undefined ? emptyTree(net) : signedTree(net, source);
  const found = describeTree(net, tree, target, { negativeCycle: cycle ? nodeIds(cycle.nodes) : null });
  return { ...found, ...(cycle && highlighting(net, [cycle])) };
}
