// Gives each node its layer, so that edges lead down and are as short as can be (Gansner et al., 1993, section 2).
import { componentsOf } from '../components.js';
import { Constraints, rowsOf } from './constraints.js';
import { minimise } from './simplex.js';
import { membersOf, type Sketch } from './sketch.js';

/** An edge between groups puts all of the one above all of the other, unless that takes more constraints than this. */
const MOST_PAIRS = 2500;
/** A group's height counts as much as this many edges, which keeps its members together. */
const GROUP_WEIGHT = 2;

interface Link {
  tail: number;
  head: number;
  length: number;
  weight: number;
}

/** The places in which a depth-first search leaves the nodes. Only a link that closes a cycle leads to a later one. */
export function finishingPlaces(count: number, links: Pick<Link, 'tail' | 'head'>[]): Uint32Array {
  const heads = links.map(({ head }) => head);
  const { offsets, neighbors } = rowsOf(
    count,
    links.map(({ tail }) => tail),
    heads,
  );
  const next = offsets.slice();
  const isHead = new Set(heads);
  const [seen, places] = [new Uint8Array(count), new Uint32Array(count)];
  let place = 0;
  for (const start of [...seen.keys()].sort((a, b) => Number(isHead.has(a)) - Number(isHead.has(b)))) {
    const path = seen[start] ? [] : [start];
    while (path.length > 0) {
      const node = path[path.length - 1];
      seen[node] = 1;
      if (next[node] === offsets[node + 1]) places[path.pop()!] = place++;
      else if (!seen[neighbors[next[node]++]]) path.push(neighbors[next[node] - 1]);
    }
  }
  return places;
}

/** For each node, the one that stands for all that must share its layer. */
function findLeaders({ nodes, rules }: Sketch, first: number[], last: number[]): number[] {
  const sets = [first, last, ...rules.map((rule) => rule.nodes)];
  const ties = { nodeCount: nodes.length, sources: sets.flat(), targets: sets.flatMap((set) => set.map(() => set[0])) };
  const leaders = nodes.map((_, node) => node);
  for (const set of componentsOf(ties)) for (const node of set) leaders[node] = set[0];
  return leaders;
}

/** Weightless links that keep the whole of a group on its side of an edge. Of two opposite edges, the first counts. */
function linksOfGroups({ edges }: Sketch, members: number[][]): Link[] {
  const seen = new Set<string>();
  return edges.flatMap(({ source, target, sourceGroup, targetGroup, leastSpan }) => {
    if (leastSpan < 0 || Math.max(sourceGroup, targetGroup) < 0) return [];
    const [tails, heads] = [members[sourceGroup] ?? [source], members[targetGroup] ?? [target]];
    const [from, to] = [sourceGroup < 0 ? source : ~sourceGroup, targetGroup < 0 ? target : ~targetGroup];
    if (seen.has(`${to} ${from}`) || tails.length * heads.length > MOST_PAIRS) return [];
    if (tails.some((tail) => heads.includes(tail))) return [];
    seen.add(`${from} ${to}`);
    return tails.flatMap((tail) => heads.map((head) => ({ tail, head, length: leastSpan, weight: 0 })));
  });
}

/** A cycle in a group is broken where the group's own order would break it, whichever way an edge leads into it. */
function breakCyclesInGroups({ nodes }: Sketch, links: Link[]): void {
  const inner = links.filter(
    ({ tail, head, weight }) => weight > 0 && nodes[tail].group >= 0 && nodes[tail].group === nodes[head].group,
  );
  const places = finishingPlaces(nodes.length, inner);
  for (const link of inner) if (places[link.tail] < places[link.head]) [link.tail, link.head] = [link.head, link.tail];
}

/** An edge at a group now ends at the member that is nearest to its other end. */
function chooseStandIns({ edges }: Sketch, members: number[][], ranks: Int32Array): void {
  const nearest = (nodes: number[], to: number): number =>
    nodes.reduce((a, b) => (Math.abs(ranks[b] - ranks[to]) < Math.abs(ranks[a] - ranks[to]) ? b : a));
  for (const edge of edges) {
    if (edge.sourceGroup >= 0) edge.source = nearest(members[edge.sourceGroup], edge.target);
    if (edge.targetGroup >= 0) edge.target = nearest(members[edge.targetGroup], edge.source);
  }
}

/** Each node's layer, from 0. It also settles which members stand in for groups at the ends of edges. */
export function assignRanks(sketch: Sketch, allowance: number): Int32Array {
  const { nodes, edges, groups, rules } = sketch;
  const ruled = (...ranks: string[]): number[] =>
    rules.flatMap((rule) => (ranks.includes(rule.rank) ? rule.nodes : []));
  const [firsts, lasts] = [ruled('min', 'source'), ruled('max', 'sink')];
  const leaders = findLeaders(sketch, firsts, lasts);
  const first = leaders[firsts[0]] ?? -1;
  const last = leaders[lasts[0]] === first ? -1 : (leaders[lasts[0]] ?? -1);
  const members = membersOf(sketch);

  const links = edges
    .map(({ source, target, leastSpan, weight }) => ({ tail: source, head: target, length: leastSpan, weight }))
    .concat(linksOfGroups(sketch, members))
    .map((link) => {
      const [tail, head] = [leaders[link.tail], leaders[link.head]];
      return head === first || tail === last ? { ...link, tail: head, head: tail } : { ...link, tail, head };
    })
    .filter(({ tail, head, length }) => length >= 0 && tail !== head);
  breakCyclesInGroups(sketch, links);
  const places = finishingPlaces(nodes.length, links);
  const constraints = new Constraints(nodes.length + 2 * groups.length);
  for (const { tail, head, length, weight } of links) {
    if (places[tail] > places[head]) constraints.add(tail, head, length, weight);
    else if (weight > 0) constraints.add(head, tail, length, weight);
  }
  const [gapBelowFirst, gapAboveLast] = ['source', 'sink'].map((rank) => Math.sign(ruled(rank).length));
  for (const node of new Set(leaders)) {
    if (first >= 0 && node !== first) constraints.add(first, node, gapBelowFirst);
    if (last >= 0 && node !== last) constraints.add(node, last, gapAboveLast);
  }
  members.forEach((inner, group) => {
    const top = nodes.length + 2 * group;
    constraints.add(top, top + 1, 0, GROUP_WEIGHT);
    for (const node of inner) {
      constraints.add(top, leaders[node], 0);
      constraints.add(leaders[node], top + 1, 0);
    }
  });

  const values = constraints.push(new Float64Array(constraints.count), 1);
  minimise(constraints, values, allowance);
  for (const part of componentsOf({
    nodeCount: values.length,
    sources: constraints.tails,
    targets: constraints.heads,
  })) {
    const least = part.reduce((low, at) => (at < nodes.length ? Math.min(low, values[at]) : low), Infinity);
    for (const at of part) values[at] -= least;
  }
  const ranks = Int32Array.from(leaders, (leader) => values[leader]);
  chooseStandIns(sketch, members, ranks);
  return ranks;
}
