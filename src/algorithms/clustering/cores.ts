// Cores and trusses, both by peeling: remove whatever has the lowest count, and repeat.
import type { KernelOptions } from '../pack.js';
import { bucket, greatest } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgeIds, nodeIds } from '../shared/references.js';
import { neighborSets, simpleRows, type NeighborSets } from '../shared/rows.js';
import { forEachTriangle } from '../shared/triangles.js';
import type * as definitions from './definitions.js';

/**
 * Items in order of count, kept so in constant time as counts fall, after Batagelj and Zaversnik. Read `items` from the
 * front while lowering the counts of those that remain, and each count ends as the level at which its item went.
 */
function peelingOrder(counts: Int32Array) {
  const { starts, members: items } = bucket(counts, greatest(counts) + 1);
  return { counts, starts, items, places: placesOf(items) };
}

function placesOf(items: Uint32Array): Uint32Array {
  const places = new Uint32Array(items.length);
  for (let place = 0; place < items.length; place++) places[items[place]] = place;
  return places;
}

type PeelingOrder = ReturnType<typeof peelingOrder>;

/** Takes 1 from an item's count, by swapping it with the first of its equals. */
function lower({ counts, starts, items, places }: PeelingOrder, item: number): void {
  const front = starts[counts[item]--]++;
  const displaced = items[front];
  items[(places[displaced] = places[item])] = displaced;
  items[(places[item] = front)] = item;
}

/**
 * Lowers each degree to its core number, and returns the nodes as they went. It goes level by level, as in Kabir and
 * Madduri's PKC: a node is scanned once for each level that it outlasts, which costs less than keeping all in order.
 */
function peelNodes(counts: Int32Array, ways: NeighborSets[]): Uint32Array {
  const order = new Uint32Array(counts.length);
  const remaining = order.map((_, node) => node);
  for (let level = 0, left = counts.length, done = 0, queued = 0; done < order.length; level++) {
    let kept = 0;
    for (let place = 0; place < left; place++) {
      const node = remaining[place];
      if (counts[node] > level) remaining[kept++] = node;
      else if (counts[node] === level) order[queued++] = node;
    }
    left = kept;
    for (; done < queued; done++) {
      const node = order[done];
      for (let way = 0; way < ways.length; way++) {
        const { offsets, neighbors } = ways[way];
        for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++) {
          const neighbor = neighbors[entry];
          if (counts[neighbor] > level && --counts[neighbor] === level) order[queued++] = neighbor;
        }
      }
    }
  }
  return order;
}

function addDegrees(degrees: Int32Array, { offsets }: NeighborSets): void {
  for (let node = 0; node < degrees.length; node++) degrees[node] += offsets[node + 1] - offsets[node];
}

const atLeast = (numbers: Int32Array, k = 0): Int32Array =>
  k > 0 ? numbers.map((number) => (number >= k ? number : -1)) : numbers;

function membersOf(numbers: Int32Array, k: number): Int32Array {
  const members = new Int32Array(numbers.length);
  let count = 0;
  for (let index = 0; index < numbers.length; index++) if (numbers[index] >= k) members[count++] = index;
  return members.subarray(0, count);
}

export function kCore(net: WeightedNetwork, { k }: KernelOptions<typeof definitions.kCore>) {
  const ways = net.isDirected ? [neighborSets(net, 'out'), neighborSets(net, 'in')] : [neighborSets(net, 'both')];
  const cores = new Int32Array(net.nodeCount);
  for (const way of ways) addDegrees(cores, way);
  const order = peelNodes(cores, ways);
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
  const order = peelingOrder(supports);
  for (const edge of order.items) {
    removed[edge] = 1;
    if (supports[edge] === 0) continue;
    const [a, b] = [sources[edge], targets[edge]].sort((p, q) => degreeOf(p) - degreeOf(q));
    for (let entry = offsets[a]; entry < offsets[a + 1]; entry++) {
      const third = inTriangles.get(keyOf(b, neighbors[entry]));
      if (third === undefined || removed[third] || removed[edges[entry]]) continue;
      for (const other of [third, edges[entry]]) if (supports[other] > supports[edge]) lower(order, other);
    }
  }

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
