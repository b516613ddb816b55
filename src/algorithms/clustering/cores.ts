import type { KernelOptions } from '../pack.js';
import { bucket, greatest, indicesWhere } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgeIds, nodeIds } from '../shared/references.js';
import { simpleRows } from '../shared/rows.js';
import { forEachTriangle } from '../shared/triangles.js';
import type * as definitions from './definitions.js';

/**
 * Batagelj and Zaversnik's peeling. It removes items in order of count; `remove` lowers the counts of others.
 * Each count ends as the level at which its item went. Returns the order.
 */
function peel(counts: Int32Array, remove: (item: number, lower: (other: number) => void) => void): Uint32Array {
  const { starts, members } = bucket(counts, greatest(counts) + 1);
  const places = new Uint32Array(counts.length);
  members.forEach((item, place) => (places[item] = place));
  let level = 0;
  const lower = (item: number): void => {
    if (counts[item] <= level) return;
    const front = starts[counts[item]--]++;
    const displaced = members[front];
    members[(places[displaced] = places[item])] = displaced;
    members[(places[item] = front)] = item;
  };
  for (let place = 0; place < members.length; place++) {
    level = counts[members[place]];
    remove(members[place], lower);
  }
  return members;
}

const atLeast = (numbers: Int32Array, k = 0): Int32Array => numbers.map((number) => (number >= k ? number : -1));
const membersOf = (numbers: Int32Array, k: number) => indicesWhere(numbers.length, (index) => numbers[index] >= k);

export function kCore(net: WeightedNetwork, { k }: KernelOptions<typeof definitions.kCore>) {
  const ways = net.isDirected ? [simpleRows(net, 'out'), simpleRows(net, 'in')] : [simpleRows(net, 'both')];
  const cores = new Int32Array(net.nodeCount);
  for (const { neighbors } of ways) for (const node of neighbors) cores[node]++;
  const order = peel(cores, (node, lower) => {
    for (const { offsets, neighbors } of ways) {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) lower(neighbors[entry]);
    }
  });
  const maxCore = greatest(cores);
  const summary = { maxCore, order: nodeIds(order), nodes: nodeIds(membersOf(cores, k ?? maxCore)) };
  return { nodes: atLeast(cores, k), summary };
}

export function kTruss(net: WeightedNetwork, { k }: KernelOptions<typeof definitions.kTruss>) {
  const { nodeCount, edgeCount, sources, targets } = net;
  const rows = simpleRows(net, 'both');
  const { offsets, neighbors, edges } = rows;
  const supports = new Int32Array(edgeCount);
  forEachTriangle(rows, net.progress, (_a, _b, _c, ...entries) => entries.forEach((entry) => supports[edges[entry]]++));

  const keyOf = (a: number, b: number): number => Math.min(a, b) * nodeCount + Math.max(a, b);
  const inTriangles = new Map<number, number>();
  supports.forEach((support, edge) => support > 0 && inTriangles.set(keyOf(sources[edge], targets[edge]), edge));
  const standIns = Int32Array.from(sources, (source, edge) => inTriangles.get(keyOf(source, targets[edge])) ?? edge);
  const degreeOf = (node: number): number => offsets[node + 1] - offsets[node];
  const removed = new Uint8Array(edgeCount);
  peel(supports, (edge, lower) => {
    removed[edge] = 1;
    if (supports[edge] === 0) return;
    const [a, b] = [sources[edge], targets[edge]].sort((p, q) => degreeOf(p) - degreeOf(q));
    for (let entry = offsets[a]; entry < offsets[a + 1]; entry++) {
      const third = inTriangles.get(keyOf(b, neighbors[entry]));
      if (third === undefined || removed[third] || removed[edges[entry]]) continue;
      lower(third);
      lower(edges[entry]);
    }
  });

  const trusses = standIns.map((standIn, edge) => (sources[edge] === targets[edge] ? -1 : supports[standIn] + 2));
  const highest = new Int32Array(nodeCount);
  trusses.forEach((truss, edge) => {
    for (const end of [sources[edge], targets[edge]]) highest[end] = Math.max(highest[end], truss);
  });
  const maxTruss = greatest(trusses);
  const level = k ?? Math.max(2, maxTruss);
  const summary = { maxTruss, nodes: nodeIds(membersOf(highest, level)), edges: edgeIds(membersOf(trusses, level)) };
  return { nodes: atLeast(highest, k), edges: atLeast(trusses, k), summary };
}
