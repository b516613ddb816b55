// The cheapest flow, by successive shortest paths.
import type { KernelOptions } from '../pack.js';
import { indicesWhere, sum } from '../shared/arrays.js';
import { Heap } from '../shared/heap.js';
import { describeEdge, type WeightedNetwork } from '../shared/kernel.js';
import { fail } from '../shared/references.js';
import type * as definitions from './definitions.js';
import { solve } from './max-flow.js';
import { requireBounded, ResidualNetwork, withCapacities } from './residual.js';

type Options = KernelOptions<typeof definitions.minCostFlow>;

/** A supply below this share of all that moves is what sums of fractions leave over. */
const ROUNDING = 1e-12;

/** What each node has to send; negative for what it must receive. */
function suppliesOf(
  net: WeightedNetwork & { ample: number },
  { source, target, amount, demand }: Options,
): Float64Array {
  if (demand && source === undefined && target === undefined && amount === undefined)
    return demand.map((need) => -need);
  if (demand || source === undefined || target === undefined) {
    return fail('invalid-options', 'min-cost-flow needs either a "source" and a "target", or a "demand" attribute.');
  }
  const most = solve(net, source, target).cut.summary.value;
  if (amount === undefined) requireBounded(most, net.ample);
  else if (amount > most * (1 + ROUNDING))
    fail('infeasible', `The "amount" is ${amount}, but at most ${most} can flow.`);
  const supplies = new Float64Array(net.nodeCount);
  supplies[source] = Math.min(amount ?? most, most);
  supplies[target] = -supplies[source];
  return supplies;
}

/** Successive shortest paths, with potentials that keep every arc's cost from going negative. */
function route(residual: ResidualNetwork, costOf: (arc: number) => number, excess: Float64Array, slack: number): void {
  const { nodeCount, starts, arcs, heads, room } = residual;
  const potentials = new Float64Array(nodeCount);
  for (;;) {
    const senders = indicesWhere(nodeCount, (node) => excess[node] > slack);
    if (senders.length === 0) return;
    residual.progress();
    const distances = new Float64Array(nodeCount).fill(Infinity);
    const via = new Int32Array(nodeCount).fill(-1);
    const heap = new Heap();
    for (const node of senders) heap.push((distances[node] = 0), node);
    let receiver = -1;
    while (heap.size > 0 && receiver < 0) {
      const node = heap.pop();
      if (heap.key > distances[node]) continue;
      if (excess[node] < 0) receiver = node;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const arc = arcs[i];
        const next = heads[arc];
        const distance = distances[node] + Math.max(0, costOf(arc) + potentials[node] - potentials[next]);
        if (room[arc] <= 0 || distance >= distances[next]) continue;
        via[next] = arc;
        heap.push((distances[next] = distance), next);
      }
    }
    if (receiver < 0) fail('infeasible', 'No flow meets every demand within the capacities.');
    for (let node = 0; node < nodeCount; node++) potentials[node] += Math.min(distances[node], distances[receiver]);
    const path = residual.pathTo(via, receiver);
    const sender = heads[path[path.length - 1] ^ 1];
    const amount = residual.augment(path, Math.min(excess[sender], -excess[receiver]));
    excess[sender] -= amount;
    excess[receiver] += amount;
  }
}

export function minCostFlow(plain: WeightedNetwork, options: Options) {
  const asked = (options.amount ?? 0) + sum(options.demand?.map(Math.abs) ?? []);
  const net = withCapacities(plain, options.capacity, asked);
  const excess = suppliesOf(net, options);
  const value = sum(excess.filter((supply) => supply > 0));
  if (Math.abs(sum(excess)) > 1e-9 * value) fail('infeasible', `The demands must add up to 0, not ${-sum(excess)}.`);

  // An undirected edge costs the same either way, so it becomes two links.
  const { edgeCount } = net;
  const twoWay = indicesWhere(edgeCount, (edge) => !net.directed[edge]);
  const links = new Uint32Array(edgeCount + twoWay.length).map((_, i) => (i < edgeCount ? i : twoWay[i - edgeCount]));
  const residual = new ResidualNetwork({
    ...net,
    edgeCount: links.length,
    sources: links.map((edge, link) => (link < edgeCount ? net.sources : net.targets)[edge]),
    targets: links.map((edge, link) => (link < edgeCount ? net.targets : net.sources)[edge]),
    directed: new Uint8Array(links.length).fill(1),
    weights: Float64Array.from(links, (edge) => net.weights[edge]),
  });
  const costs = Float64Array.from(links, (edge) => options.cost?.[edge] ?? 1);
  // Filling the links that pay leaves none of negative cost; routing then gives back what was too much.
  let moved = value;
  costs.forEach((cost, link) => {
    if (cost >= 0) return;
    if (!net.directed[links[link]]) {
      const message = 'The undirected edge {edge} has a negative cost, so flow would earn by running to and fro on it.';
      fail('negative-cycle', message, describeEdge(net, links[link]));
    }
    const amount = residual.augment([2 * link]);
    excess[residual.heads[2 * link]] += amount;
    excess[residual.heads[2 * link + 1]] -= amount;
    moved += amount;
  });
  route(residual, (arc) => (arc & 1 ? -costs[arc >> 1] : costs[arc >> 1]), excess, ROUNDING * moved);

  const edges = new Float64Array(edgeCount);
  let cost = 0;
  residual.flows.forEach((flow, link) => {
    if (costs[link] < 0) requireBounded(flow, net.ample);
    edges[links[link]] += link < edgeCount ? flow : -flow;
    cost += flow * costs[link];
  });
  return { edges, summary: { value, cost } };
}
