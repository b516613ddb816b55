// Where each edge runs in each layer that it touches, with the edges at a box spread along its side.
import type { Across } from './across.js';
import type { Grid } from './grid.js';

/** A little more than an arrowhead's width. */
const PORT_GAP = 12;

/** An edge between layers: its vertices from the top down, and its x at each. */
export interface Lane {
  edge: number;
  chain: number[];
  xs: number[];
}

/** Parts ascending offsets by `gap` within `most` of 0, moving them as little as need be. */
function spread(offsets: number[], most: number): number[] {
  const gap = Math.min(PORT_GAP, (2 * most) / (offsets.length - 1 || 1));
  const pushed = (list: number[]): number[] => {
    let reach = -Infinity;
    return list.map(
      (offset, at) => (reach = Math.min(Math.max(offset, reach + gap), most - gap * (list.length - 1 - at))),
    );
  };
  const mirrored = (list: number[]): number[] => list.map((offset) => -offset).reverse();
  const leftwards = mirrored(pushed(mirrored(offsets)));
  return pushed(offsets).map((offset, at) => (offset + leftwards[at]) / 2);
}

/** A port moves by `pull` times the way that its edge has to go, within `share` of its box's width from the middle. */
export function findLanes(grid: Grid, { xs }: Across, share: number, pull: number): Lane[] {
  const { nodes, edges } = grid.sketch;
  const lanes = edges
    .map((_, edge) => ({ edge, chain: grid.chainOf(edge) }))
    .filter(({ chain }) => grid.ranks[chain[0]] !== grid.ranks[chain[1]])
    .map((lane) => ({ ...lane, xs: lane.chain.map((vertex) => xs[vertex]) }));
  for (const isTop of [true, false]) {
    const byNode = nodes.map((): Lane[] => []);
    for (const lane of lanes) byNode[lane.chain.at(isTop ? 0 : -1)!].push(lane);
    byNode.forEach((own, node) => {
      if (!nodes[node].isBox) return;
      const wayOf = ({ chain }: Lane): number => xs[chain.at(isTop ? 1 : -2)!] - xs[node];
      const most = share * nodes[node].width;
      own.sort((a, b) => wayOf(a) - wayOf(b));
      const wanted = own.map((lane) => Math.max(-most, Math.min(most, pull * wayOf(lane))));
      spread(wanted, most).forEach((offset, at) => (own[at].xs[isTop ? 0 : own[at].xs.length - 1] += offset));
    });
  }
  return lanes;
}
