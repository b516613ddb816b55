// Cores and trusses, both by Batagelj and Zaversnik's peeling: remove whatever has the lowest count, and repeat.
import type { KernelOptions } from '../pack.js';
import { bucket, greatest, indicesWhere } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgeIds, nodeIds } from '../shared/references.js';
import { neighborSets, simpleRows, type NeighborSets } from '../shared/rows.js';
import { forEachTriangle } from '../shared/triangles.js';
import type * as definitions from './definitions.js';

/** Items in order of count, kept so in constant time as counts fall. Each count ends as the level at which it went. */
class PeelingOrder {
  /** Read it from the front, while lowering the counts of the items that remain. */
  readonly items: Uint32Array;
  readonly #counts: Int32Array;
  readonly #starts: Uint32Array;
  readonly #places: Uint32Array;

  constructor(counts: Int32Array) {
    ({ starts: this.#starts, members: this.items } = bucket(counts, greatest(counts) + 1));
    this.#counts = counts;
    this.#places = new Uint32Array(counts.length);
    for (let place = 0; place < counts.length; place++) this.#places[this.items[place]] = place;
  }

  /** No count falls below `level`, which is that of the item being removed. */
  lower(item: number, level: number): void {
    if (this.#counts[item] <= level) return;
    const front = this.#starts[this.#counts[item]--]++;
    const displaced = this.items[front];
    this.items[(this.#places[displaced] = this.#places[item])] = displaced;
    this.items[(this.#places[item] = front)] = item;
  }
}

function peelNodes(degrees: Int32Array, ways: NeighborSets[]): Uint32Array {
  const order = new PeelingOrder(degrees);
  for (let place = 0; place < degrees.length; place++) {
    const node = order.items[place];
    const level = degrees[node];
    for (let way = 0; way < ways.length; way++) {
      const { offsets, neighbors } = ways[way];
      for (let entry = offsets[node], end = offsets[node + 1]; entry < end; entry++)
        order.lower(neighbors[entry], level);
    }
  }
  return order.items;
}

const atLeast = (numbers: Int32Array, k = 0): Int32Array =>
  k > 0 ? numbers.map((number) => (number >= k ? number : -1)) : numbers;
const membersOf = (numbers: Int32Array, k: number) => indicesWhere(numbers.length, (index) => numbers[index] >= k);

export function kCore(net: WeightedNetwork, { k }: KernelOptions<typeof definitions.kCore>) {
  const ways = net.isDirected ? [neighborSets(net, 'out'), neighborSets(net, 'in')] : [neighborSets(net, 'both')];
  const cores = new Int32Array(net.nodeCount);
  for (const { offsets } of ways) {
    for (let node = 0; node < cores.length; node++) cores[node] += offsets[node + 1] - offsets[node];
  }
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
  const order = new PeelingOrder(supports);
  for (const edge of order.items) {
    removed[edge] = 1;
    if (supports[edge] === 0) continue;
    const [a, b] = [sources[edge], targets[edge]].sort((p, q) => degreeOf(p) - degreeOf(q));
    for (let entry = offsets[a]; entry < offsets[a + 1]; entry++) {
      const third = inTriangles.get(keyOf(b, neighbors[entry]));
      if (third === undefined || removed[third] || removed[edges[entry]]) continue;
      order.lower(third, supports[edge]);
      order.lower(edges[entry], supports[edge]);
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
