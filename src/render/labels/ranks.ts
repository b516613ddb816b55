// Gives labels ranks, as a map does its towns: the more important the node, the larger and bolder its name.
import type { Store } from '../../model/store.js';
import type { Appearance, Label } from '../../styles/looks.js';
import { holdsText } from '../geometry/shapes.js';
import type { SizeRange } from '../world/size-range.js';
import type { Topology } from '../world/topology.js';

/** `from` is the least importance, from 0 to 1. `growth` multiplies the font's size. */
const RANKS = [
  { from: 0.6, growth: 1.25, weight: 700 },
  { from: 0.35, growth: 1.125, weight: 600 },
  { from: 0.18, growth: 1, weight: 500 },
];
/** In a smaller graph, nodes that are drawn alike are labelled alike. */
const FEWEST_TO_RANK_BY_DEGREE = 300;

interface Ranked {
  store: Store;
  appearance: Appearance;
  sizes: { node: SizeRange };
  topology: Topology;
}

/** It does not depend on the view, so that a label keeps its size while the camera moves. */
function importanceOf({ store, appearance, sizes, topology }: Ranked, slot: number): number {
  const { smallest, largest } = sizes.node;
  if (appearance.hasSizeScale) return (appearance.nodes.size[slot] - smallest) / (largest - smallest);
  if (store.nodes.count < FEWEST_TO_RANK_BY_DEGREE) return 0;
  // A lattice or a random graph has no hubs, and so no ranks.
  const usual = (4 * topology.shownEdges) / store.nodes.count;
  return topology.highestDegree > 2 * usual
    ? Math.sqrt(Math.max(0, topology.degrees[slot] - usual) / (topology.highestDegree - usual))
    : 0;
}

export function rankLabel(graph: Ranked, slot: number, label: Label): Label {
  const { looks, look } = graph.appearance.nodes;
  if (!label.isRanked || holdsText(looks[look[slot]])) return label;
  const importance = importanceOf(graph, slot);
  const rank = RANKS.find(({ from }) => importance >= from);
  return rank ? withFont(label, rank.growth, rank.weight) : label;
}

export function withFont(label: Label, growth: number, weight: number): Label {
  const fontSize = growth * label.fontSize;
  return {
    ...label,
    fontSize,
    font: label.font.replace(/\S+ [\d.]+px /, `${weight} ${fontSize}px `),
    maxWidth: growth * label.maxWidth,
    halo: label.halo && { ...label.halo, width: growth * label.halo.width },
  };
}
