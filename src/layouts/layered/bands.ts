// Sets the layers apart. Each is a band that holds its nodes, and edges change lanes only in the channels between.
import { SPACING } from '../units.js';
import type { Across } from './across.js';
import type { Grid } from './grid.js';
import type { Lane } from './lanes.js';

/** Room for an arrowhead and a stretch of line. */
const LEAST_CHANNEL = 40;
/** A channel deepens until its widest edge falls by this share of its run, so that the eye can follow it… */
const LEAST_FALL = 0.2;
/** …unless that would make the drawing deeper than this share of its width. */
const MOST_DEPTH = 0.6;

export interface Band {
  y: number;
  /** Half the height of its tallest node or label. */
  half: number;
  /** Where the channels above and below begin: past its arches, and the outlines of groups that start or end here. */
  top: number;
  bottom: number;
}

export interface BandNeeds {
  /** How many layers there are for each that holds nodes: 2 where labels lie between. */
  stride: number;
  levelSpacing: number | undefined;
  /** By layer: the height of its arches, and the least depth of the channel below it. */
  arches: number[];
  channels: number[];
}

/** By layer, the room that the outlines which start there need above it, or those which end there below it. */
function outlineRoom({ sketch: { groups }, spans, layers }: Grid, side: 'top' | 'bottom'): Float64Array {
  const rankOf = (group: number): number => spans[group][side === 'top' ? 0 : 1];
  const [room, inner] = [new Float64Array(layers.length), new Float64Array(groups.length)];
  for (let group = groups.length - 1; group >= 0; group--) {
    const { parent, [side]: own } = groups[group];
    room[rankOf(group)] = Math.max(room[rankOf(group)], inner[group] + own);
    if (parent >= 0 && rankOf(parent) === rankOf(group)) inner[parent] = Math.max(inner[parent], inner[group] + own);
  }
  return room;
}

export function placeBands(grid: Grid, { xs }: Across, lanes: Lane[], needs: BandNeeds): Band[] {
  const { layers, ranks, sketch } = grid;
  const { stride, levelSpacing, arches, channels } = needs;
  const [halves, runs] = [new Float64Array(layers.length), new Float64Array(layers.length)];
  const hold = (vertex: number, height: number): number =>
    (halves[ranks[vertex]] = Math.max(halves[ranks[vertex]], height / 2));
  sketch.nodes.forEach(({ height }, node) => hold(node, height));
  sketch.edges.forEach(({ label, source }, edge) => {
    if (label) hold(grid.labelOf(edge) < 0 ? source : grid.labelOf(edge), label.height);
  });
  for (const { chain, xs: own } of lanes) {
    for (let step = 1, rank = ranks[chain[0]]; step < own.length; step++, rank++) {
      runs[rank] = Math.max(runs[rank], Math.abs(own[step] - own[step - 1]));
    }
  }
  const width = xs.reduce((a, b) => Math.max(a, b)) - xs.reduce((a, b) => Math.min(a, b));
  const [above, below] = [outlineRoom(grid, 'top'), outlineRoom(grid, 'bottom')];
  const hasBoxes = sketch.nodes.some(({ isBox }) => isBox);

  const bands: Band[] = [];
  halves.forEach((half, rank) => {
    const [up, down] = [half + (arches[rank] ?? 0) + above[rank], half + below[rank]];
    const former = bands[rank - 1];
    let y = 0;
    if (former) {
      const least = Math.max(LEAST_CHANNEL / (stride > 1 ? 1.6 : 1), channels[rank - 1] ?? 0);
      const fall = Math.min(LEAST_FALL * runs[rank - 1], (MOST_DEPTH * width) / (layers.length - 1));
      // An outline's padding is part of the way that an edge falls.
      const outlines = above[rank] + below[rank - 1];
      const channel = Math.max(Math.max(least, fall) - outlines / 2, 0.7 * least, channels[rank - 1] ?? 0);
      const pitch = (levelSpacing ?? (hasBoxes ? 0 : 2 * SPACING)) / stride;
      y = Math.max(former.y + pitch, former.bottom + up + (levelSpacing ? Math.min(least, pitch) / 4 : channel));
    }
    bands.push({ y, half, top: y - up, bottom: y + down });
  });
  return bands;
}
