// A backtracking search, after VF2, for the ways to lay another graph onto ours.
import { range } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import type { Walk } from '../shared/walks.js';
import type { Comparison, MatchRule } from './pack-comparison.js';
import { ComparedGraph } from './compared-graph.js';

/** `whole` is isomorphism. In the others a missing label, or an undirected edge, of theirs fits any of ours. */
export type Fit = 'whole' | 'induced' | 'subgraph';

/** Gives each of their edges its own edge of ours, by augmenting paths. Returns ours, or undefined. */
function assign(theirs: number[], ours: number[], fits: (our: number, their: number) => boolean): number[] | undefined {
  const holders = new Map<number, number>();
  const place = (their: number, tried: Set<number>): boolean => {
    const free = ours.find((our) => !holders.has(our) && fits(our, their));
    const freed = (our: number): boolean =>
      !tried.has(our) && fits(our, their) && place(holders.get(our) as number, tried.add(our));
    const chosen = free ?? ours.find(freed);
    if (chosen !== undefined) holders.set(chosen, their);
    return chosen !== undefined;
  };
  return theirs.every((their) => place(their, new Set())) ? [...holders.keys()] : undefined;
}

/** Their nodes breadth first from the most telling ones, each with the earlier neighbour that led to it, or -1. */
function plan(theirs: ComparedGraph, rarity: (node: number) => number) {
  const { nodeCount } = theirs.network;
  const roots = range(nodeCount).sort(
    (a, b) => rarity(a) - rarity(b) || theirs.degreeOf(b) - theirs.degreeOf(a) || a - b,
  );
  const order: number[] = [];
  const leads = new Int32Array(nodeCount).fill(-2);
  const reach = (node: number, lead: number): void => {
    if (leads[node] > -2) return;
    leads[node] = lead;
    order.push(node);
  };
  let head = 0;
  for (const root of roots) {
    for (reach(root, -1); head < order.length; head++)
      for (const next of theirs.around(order[head])) reach(next, order[head]);
  }
  return { order, leads };
}

/** How far back in the order a node looks for its twin. */
const MOST_TWIN_DISTANCE = 32;

/** For each place in the order, an earlier node of theirs that could swap with the one there, or -1. */
function twinsIn(theirs: ComparedGraph, { node, edge }: Comparison, order: number[]): number[] {
  const surroundings = (a: number, b: number): string =>
    Array.from(theirs.around(a), (next, i) => {
      const link = theirs.edges[theirs.offsets[a] + i];
      return [next === a ? 'self' : next === b ? 'twin' : next, theirs.way(link, a), edge.theirs[link]].join();
    })
      .sort()
      .join(' ');
  return order.map((a, place) => {
    const isTwin = (b: number): boolean =>
      node.theirs[a] === node.theirs[b] &&
      theirs.degreeOf(a) === theirs.degreeOf(b) &&
      surroundings(a, b) === surroundings(b, a);
    return order.slice(Math.max(0, place - MOST_TWIN_DISTANCE), place).findLast(isTwin) ?? -1;
  });
}

function byColour(colours: Int32Array): Map<number, number[]> {
  const classes = new Map<number, number[]>();
  colours.forEach((colour, node) => classes.get(colour)?.push(node) ?? classes.set(colour, [node]));
  return classes;
}

/** `take` gets our node for each of theirs, with the edges used, and returns false to stop. */
export function findEmbeddings(
  net: WeightedNetwork,
  other: Comparison,
  fit: Fit,
  take: (embedding: Walk) => boolean,
): void {
  const { nodeCount, edgeCount } = other.network;
  const whole = fit === 'whole';
  if (whole ? nodeCount !== net.nodeCount || edgeCount !== net.edgeCount : nodeCount > net.nodeCount) return;
  const [ours, theirs] = [new ComparedGraph(net), new ComparedGraph(other.network)];
  const ourColours = whole ? ours.colours(other.node.ours, other.edge.ours) : other.node.ours;
  const theirColours = whole ? theirs.colours(other.node.theirs, other.edge.theirs) : other.node.theirs;
  const classes = byColour(ourColours);
  if (whole && [...byColour(theirColours)].some(([colour, { length }]) => classes.get(colour)?.length !== length))
    return;

  const everyone = range(net.nodeCount);
  const isWild = (label: number): boolean => !whole && label < 0;
  const classOf = (their: number) =>
    isWild(theirColours[their]) ? everyone : (classes.get(theirColours[their]) ?? []);
  const alike = (likeness: MatchRule, our: number, their: number): boolean =>
    (isWild(likeness.theirs[their]) || likeness.ours[our] === likeness.theirs[their]) &&
    (!likeness.accepts || likeness.accepts(our, their));
  const { order, leads } = plan(theirs, (their) => classOf(their).length);
  // Swapping twins gives the same subgraph, so one order of them is enough. A star has a factorial of orders.
  const twins = whole || other.node.accepts || other.edge.accepts ? [] : twinsIn(theirs, other, order);
  const images = new Int32Array(nodeCount).fill(-1);
  const used = new Uint8Array(net.nodeCount);

  /** Our edges for those from `their` to the nodes placed so far, if placing it at `our` works. */
  function edgesIfPlaced(their: number, our: number): number[] | undefined {
    if (used[our] || ours.degreeOf(our) < theirs.degreeOf(their)) return undefined;
    if ((whole && ourColours[our] !== theirColours[their]) || !alike(other.node, our, their)) return undefined;
    const fits = (ourEdge: number, theirEdge: number): boolean => {
      const way = theirs.way(theirEdge, their);
      return (way === ours.way(ourEdge, our) || (!whole && way === 0)) && alike(other.edge, ourEdge, theirEdge);
    };
    const edges: number[] = [];
    let former = -1;
    for (const next of theirs.around(their)) {
      const image = next === their ? our : images[next];
      if (image < 0 || next === former) continue;
      former = next;
      const assigned = assign(theirs.between(their, next), ours.between(our, image), fits);
      if (!assigned) return undefined;
      for (const edge of assigned) edges.push(edge);
    }
    if (fit === 'subgraph') return edges;
    const present = ours.around(our).reduce((count, next) => count + (used[next] || Number(next === our)), 0);
    return present === edges.length ? edges : undefined;
  }

  const candidatesAt = (depth: number): ArrayLike<number> =>
    leads[order[depth]] < 0 ? classOf(order[depth]) : ours.around(images[leads[order[depth]]]);
  const cursors = new Uint32Array(nodeCount + 1);
  // Where the first unused candidate was. Twins, such as the leaves of a star, start there and not at 0.
  const firstUnused = new Uint32Array(nodeCount + 1);
  const sharesCandidates = (a: number, b: number): boolean =>
    leads[a] === leads[b] && (leads[a] >= 0 || classOf(a) === classOf(b));
  const edgesAt: number[][] = [];
  for (let depth = 0, steps = 0; depth >= 0; steps++) {
    if (steps % 4096 === 0) net.progress();
    if (depth === nodeCount) {
      if (!take({ nodes: Array.from(images), edges: edgesAt.flat() })) return;
      depth--;
      continue;
    }
    const their = order[depth];
    if (images[their] >= 0) used[images[their]] = 0;
    images[their] = -1;
    const candidates = candidatesAt(depth);
    const at = cursors[depth]++;
    const our = candidates[at];
    if (at >= candidates.length) depth--;
    else if (used[our] && at === firstUnused[depth]) firstUnused[depth]++;
    else if (our !== candidates[at - 1] && !(twins[depth] >= 0 && our < images[twins[depth]])) {
      const edges = edgesIfPlaced(their, our);
      if (!edges) continue;
      [images[their], used[our], edgesAt[depth]] = [our, 1, edges];
      depth++;
      const isTwin = depth < nodeCount && sharesCandidates(their, order[depth]);
      cursors[depth] = firstUnused[depth] = isTwin ? firstUnused[depth - 1] : 0;
    }
  }
}
