// A matching between two sides: a greedy start, which Hopcroft and Karp's phases make a greatest one.
import { buildAdjacency, type Adjacency } from '../../model/adjacency.js';
import type { KernelOptions } from '../pack.js';
import { indicesWhere, marks } from '../shared/arrays.js';
import { describeEdge, otherEnd, type WeightedNetwork } from '../shared/kernel.js';
import { byNode, edgeIds, fail, nodeId, nodeIds } from '../shared/references.js';
import { keepEdges } from '../shared/rows.js';
import { twoColour } from '../traversal/traverse.js';
import type * as definitions from './definitions.js';

type Options = KernelOptions<typeof definitions.bipartiteMatching>;

/** 0 for the left, 1 for the right, and -1 for a node that is in neither list when both are given. */
function sidesOf(net: WeightedNetwork, { leftNodes, rightNodes }: Options): Int32Array {
  if (!leftNodes && !rightNodes) {
    const { sides, oddCycle } = twoColour(net);
    if (!oddCycle) return sides;
    fail('not-bipartite', 'The graph is not bipartite: it has the odd cycle {cycle}.', {
      cycle: nodeIds(oddCycle.nodes),
    });
  }
  const sides = new Int32Array(net.nodeCount).fill(!leftNodes ? 0 : rightNodes ? -1 : 1);
  for (const node of leftNodes ?? []) sides[node] = 0;
  for (const node of rightNodes ?? []) sides[node] = 1;
  const twice = leftNodes?.find((node) => sides[node] === 1);
  if (twice !== undefined) fail('invalid-options', 'The node {node} is on both sides.', { node: nodeId(twice) });
  const inside = net.sources.findIndex(
    (source, edge) => sides[source] >= 0 && sides[source] === sides[net.targets[edge]],
  );
  if (inside < 0) return sides;
  const message = 'The given sides are not bipartite: the edge {edge} joins {source} and {target}, on the same side.';
  return fail('not-bipartite', message, describeEdge(net, inside));
}

/** One phase of Hopcroft and Karp: augments along shortest alternating paths. False if there is none. */
function augment(rows: Adjacency, left: Int32Array, partners: Int32Array, pair: (node: number, entry: number) => void) {
  const { offsets, neighbors } = rows;
  const free = left.filter((node) => partners[node] < 0);
  const layers = new Int32Array(partners.length).fill(-1);
  const queue = Array.from(free);
  for (const node of free) layers[node] = 0;
  let lastLayer = Infinity;
  for (const node of queue) {
    for (let entry = offsets[node]; entry < offsets[node + 1] && layers[node] < lastLayer; entry++) {
      const next = partners[neighbors[entry]];
      if (next < 0) lastLayer = layers[node];
      else if (layers[next] < 0) {
        layers[next] = layers[node] + 1;
        queue.push(next);
      }
    }
  }
  const cursors = offsets.slice();
  for (const root of free) {
    for (const path = [root]; path.length > 0;) {
      const node = path[path.length - 1];
      if (cursors[node] === offsets[node + 1]) {
        layers[node] = -1;
        path.pop();
        continue;
      }
      const next = partners[neighbors[cursors[node]++]];
      if (next < 0) for (const member of path.splice(0)) pair(member, cursors[member] - 1);
      else if (layers[next] === layers[node] + 1 && layers[next] <= lastLayer) path.push(next);
    }
  }
  return lastLayer < Infinity;
}

export function bipartiteMatching(net: WeightedNetwork, options: Options) {
  const sides = sidesOf(net, options);
  const across = keepEdges(net, (edge) => sides[net.sources[edge]] >= 0 && sides[net.targets[edge]] >= 0);
  const rows = buildAdjacency(across, 'both');
  const left = indicesWhere(net.nodeCount, (node) => sides[node] === 0);
  const partners = new Int32Array(net.nodeCount).fill(-1);
  const via = partners.slice();
  const pair = (node: number, entry: number): void => {
    via[node] = across.kept[rows.edges[entry]];
    partners[node] = otherEnd(net, via[node], node);
    partners[partners[node]] = node;
  };
  for (const node of left) {
    for (let entry = rows.offsets[node]; entry < rows.offsets[node + 1] && partners[node] < 0; entry++) {
      if (partners[rows.neighbors[entry]] < 0) pair(node, entry);
    }
  }
  while (options.method === 'hopcroft-karp' && augment(rows, left, partners, pair)) net.progress();

  const chosen = via.filter((edge) => edge >= 0);
  const matching = byNode(nodeIds(partners.map((partner, node) => (sides[node] === 0 ? partner : -1))));
  return {
    nodes: nodeIds(partners),
    edges: marks(net.edgeCount, chosen),
    marked: Uint8Array.from(partners, (partner) => Number(partner >= 0)),
    summary: { size: chosen.length, matching, edges: edgeIds(chosen) },
  };
}
