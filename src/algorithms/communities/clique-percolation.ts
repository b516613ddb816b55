// The clique percolation of Palla, Derényi, Farkas and Vicsek: maximal cliques join where they share k − 1 nodes.
import { binarySearch } from '../../support/arrays.js';
import type { KernelOptions } from '../pack.js';
import { Tally } from '../shared/arrays.js';
import { DisjointSets } from '../shared/disjoint-sets.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { edgesBetween, modularity, renumber } from '../shared/partition.js';
import { lists } from '../shared/references.js';
import { keepEdges, simpleRows } from '../shared/rows.js';
import { WalkList } from '../shared/walks.js';
import type * as definitions from './definitions.js';

/** Bron and Kerbosch's search with pivots, for the maximal cliques of at least `k` nodes. */
function findCliques(net: WeightedNetwork, k: number, cliques: WalkList): void {
  const { offsets, neighbors } = simpleRows(net, 'both');
  const rowOf = (node: number) => neighbors.subarray(offsets[node], offsets[node + 1]);
  const degreeOf = (node: number): number => offsets[node + 1] - offsets[node];
  for (let node = 0; node < net.nodeCount; node++) rowOf(node).sort();
  const adjacent = (a: number, b: number): boolean => binarySearch(rowOf(a), b) >= 0;

  for (let first = 0; first < net.nodeCount; first++) {
    // Each clique is found from its node of least degree.
    const isLater = (node: number): boolean => (degreeOf(node) - degreeOf(first) || node - first) > 0;
    const around = Array.from(rowOf(first));
    const pending = [
      { clique: [first], open: around.filter(isLater), closed: around.filter((node) => !isLater(node)) },
    ];
    for (let step = pending.pop(); step; step = pending.pop()) {
      net.progress((0.5 * first) / net.nodeCount);
      const { clique, closed } = step;
      let { open } = step;
      if (clique.length + open.length < k) continue;
      if (open.length + closed.length === 0 && !cliques.add({ nodes: clique, edges: [] })) return;
      let branches = open;
      for (const pivot of closed.concat(open)) {
        const apart = open.filter((node) => !adjacent(pivot, node));
        if (apart.length < branches.length) branches = apart;
        if (branches.length <= 1) break;
      }
      for (const node of branches) {
        const isNear = (other: number): boolean => adjacent(node, other);
        pending.push({ clique: [...clique, node], open: open.filter(isNear), closed: closed.filter(isNear) });
        open = open.filter((other) => other !== node);
        closed.push(node);
      }
    }
  }
}

/** For each node, the sets that hold it. */
function invert(nodeCount: number, sets: number[][]): (number[] | undefined)[] {
  const holders = new Array<number[] | undefined>(nodeCount);
  sets.forEach((set, index) => set.forEach((node) => (holders[node] ??= []).push(index)));
  return holders;
}

/** Calls `visit` for each two sets that overlap, with how many nodes they share. */
function forEachOverlap(
  net: WeightedNetwork,
  sets: number[][],
  visit: (a: number, b: number, shared: number) => void,
): void {
  const holders = invert(net.nodeCount, sets);
  const shared = new Tally(sets.length);
  sets.forEach((set, index) => {
    net.progress(0.5 + (0.5 * index) / sets.length);
    for (const node of set) for (const other of holders[node] ?? []) if (other > index) shared.add(other, 1);
    for (let i = 0; i < shared.size; i++) visit(index, shared.keys[i], shared.totals[shared.keys[i]]);
    shared.clear();
  });
}

export function cliquePercolation(net: WeightedNetwork, options: KernelOptions<typeof definitions.cliquePercolation>) {
  const { k, flatten, limit } = options;
  const collection = new WalkList(limit);
  findCliques(net, k, collection);
  const cliques = collection.found.map(({ nodes }) => nodes);
  const chains = new DisjointSets(cliques.length);
  forEachOverlap(net, cliques, (a, b, shared) => shared >= k - 1 && chains.join(a, b));

  const unions = new Map<number, Set<number>>();
  cliques.forEach((clique, index) => {
    const union = unions.get(chains.find(index)) ?? new Set();
    unions.set(chains.find(index), union);
    for (const node of clique) union.add(node);
  });
  const found = Array.from(unions.values(), (union) => [...union].sort((a, b) => a - b));
  found.sort((a, b) => b.length - a.length || a[0] - b[0]);
  const memberships = invert(net.nodeCount, found);
  const overlaps: { source: number; target: number; count: number }[] = [];
  forEachOverlap(net, found, (source, target, count) => overlaps.push({ source, target, count }));

  const firsts = Int32Array.from(memberships, (list) => list?.[0] ?? -1);
  const orAlone = firsts.map((label, node) => (label < 0 ? found.length + node : label));
  renumber(orAlone);
  const inside = keepEdges(net, (edge) => firsts[net.sources[edge]] >= 0 && firsts[net.targets[edge]] >= 0);
  const summary = {
    count: found.length,
    modularity: modularity(net, orAlone),
    communities: lists('nodes', found),
    communityEdges: edgesBetween(inside, firsts, found.length, true),
    overlaps,
    truncated: collection.truncated,
  };
  return { nodes: flatten ? firsts : memberships, summary };
}
