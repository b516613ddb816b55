// Where each edge runs in each layer that it touches, with the edges at a box spread along its side.
import type { Across } from './across.js';
import type { Grid } from './grid.js';

/** A little more than an arrowhead's width. */
export const PORT_GAP = 12;

/** An edge between layers: its vertices from the top down, and its x at each. */
export interface Lane {
  edge: number;
  chain: number[];
  xs: number[];
}

/** The lanes that start or that end at one node, from the left. */
export interface Fan {
  node: number;
  isOutward: boolean;
  lanes: Lane[];
}

/** Parts ascending values by the `gaps` between them, or as far as their bounds allow, moving them little. */
export function spread(values: number[], gaps: number[], low: number, high: number): number[] {
  const sums = [0];
  for (const gap of gaps) sums.push(sums[sums.length - 1] + gap);
  const scale = Math.min(1, (high - low) / (sums[gaps.length] || 1));
  // With the gaps taken out, the values only have to ascend: the mean of raising and of lowering them does that.
  const closed = values.map((value, at) => value - scale * sums[at]);
  const [raised, lowered] = [[...closed], [...closed]];
  for (let at = 1, back = gaps.length - 1; back >= 0; at++, back--) {
    raised[at] = Math.max(raised[at], raised[at - 1]);
    lowered[back] = Math.min(lowered[back], lowered[back + 1]);
  }
  const most = high - scale * sums[gaps.length];
  return sums.map((sum, at) => Math.max(low, Math.min(most, (raised[at] + lowered[at]) / 2)) + scale * sum);
}

/** A port moves by `pull` times the way that its edge has to go, within `share` of its box's width from the middle. */
export function findLanes(grid: Grid, { xs }: Across, share: number, pull: number): { lanes: Lane[]; fans: Fan[] } {
  const { nodes, edges } = grid.sketch;
  const lanes = edges
    .map((_, edge) => ({ edge, chain: grid.chainOf(edge) }))
    .filter(({ chain }) => grid.ranks[chain[0]] !== grid.ranks[chain[1]])
    .map(({ edge, chain }) => ({ edge, chain, xs: chain.map((vertex) => xs[vertex]) }));
  const fans = nodes.flatMap((_, node) => [true, false].map((isOutward): Fan => ({ node, isOutward, lanes: [] })));
  for (const lane of lanes) {
    fans[2 * lane.chain[0]].lanes.push(lane);
    fans[2 * lane.chain[lane.chain.length - 1] + 1].lanes.push(lane);
  }
  for (const { node, isOutward, lanes: own } of fans) {
    const wayOf = ({ chain }: Lane): number => xs[chain.at(isOutward ? 1 : -2)!] - xs[node];
    const { isBox, width } = nodes[node];
    const portOf = ({ edge }: Lane): number | undefined => grid.portsOf(edge)[isOutward ? 0 : 1];
    const hasPorts = own.some((lane) => portOf(lane) !== undefined);
    own.sort((a, b) => (hasPorts && (portOf(a) ?? 0) - (portOf(b) ?? 0)) || wayOf(a) - wayOf(b));
    if (!isBox || own.length < (hasPorts ? 1 : 2)) continue;
    const most = hasPorts ? width / 2 - 1 : share * width;
    const wanted = own.map((lane) =>
      Math.max(-most, Math.min(most, hasPorts ? width * (portOf(lane) ?? 0) : pull * wayOf(lane))),
    );
    const offsets = spread(wanted, Array<number>(own.length - 1).fill(PORT_GAP), -most, most);
    own.forEach((lane, at) => (lane.xs[isOutward ? 0 : lane.xs.length - 1] += offsets[at]));
  }
  return { lanes, fans };
}
