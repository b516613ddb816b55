// Reads what a layout of levels needs besides the problem itself: labels, outlines, and the data's wishes for layers.
import type { Snapshot } from '../model/network.js';
import type { Shown } from '../model/shown.js';
import type { Point } from '../model/types.js';
import type { Appearance } from '../styles/looks.js';
import { DIRECTIONS } from './direction.js';
import type { EdgeRule, Flow } from './problem.js';

/** A file's `minlen` and weights are held to this, so that one odd value cannot swamp the layout. */
const GREATEST_WISH = 100;

const wholeNumber = (value: number, least: number): number =>
  Math.max(least, Math.min(GREATEST_WISH, Math.round(value)));

/** `groups` gives the problem's index for the slot of each open group. */
export function readFlow(
  { store, slots, nodeIndices }: Snapshot,
  ends: Pick<Shown, 'sources' | 'targets'>,
  groups: ReadonlyMap<number, number>,
  appearance: Appearance,
): Flow {
  const { nodes, edges, presentation } = store;
  const edgeRules = new Map<number, EdgeRule>();
  // Elsewhere a weight is a measure of some kind, and says nothing of how an edge should be drawn.
  const heedsWeights = presentation.layoutOptions?.layered !== undefined;
  slots.edge.forEach((slot, edge) => {
    const [constraint, minlen] = ['constraint', 'minlen'].map((name) => edges.attributes.read(name, slot));
    const isFree = [false, 0, 'false', 'no', '0'].some((word) => word === constraint);
    const look = appearance.edges.looks[appearance.edges.look[slot]];
    const anchorOf = (anchor: Point | number | undefined, node: number): Point | undefined =>
      typeof anchor === 'number' ? appearance.nodes.looks[appearance.nodes.look[node]].anchors.at(anchor) : anchor;
    const rule: EdgeRule = {
      sourceAnchor: anchorOf(look.sourceAnchor, ends.sources[slot]),
      targetAnchor: anchorOf(look.targetAnchor, ends.targets[slot]),
      label: appearance.hasEdgeLabels ? appearance.edgeLabelSize(slot) : undefined,
      sourceGroup: groups.get(ends.sources[slot]),
      targetGroup: groups.get(ends.targets[slot]),
      weight: heedsWeights && edges.weights[slot] > 1 ? wholeNumber(edges.weights[slot], 1) : undefined,
      leastSpan: isFree ? -1 : Number.isFinite(minlen) ? wholeNumber(minlen as number, 0) : undefined,
    };
    if (Object.values(rule).some((value) => value !== undefined)) edgeRules.set(edge, rule);
  });
  const ranks = (presentation.ranks ?? [])
    .map(({ rank, nodes: ids }) => ({
      rank,
      nodes: ids.map((id) => nodeIndices[nodes.slotOf(id)]).filter((at) => at >= 0),
    }))
    .filter((rule) => rule.nodes.length > 0);
  const groupRooms = Array.from(groups.keys(), (slot) => ({
    ...appearance.groupRoom(slot),
    direction: DIRECTIONS.find((name) => name === nodes.attributes.read('direction', slot)),
  }));
  return { edgeRules, ranks, groupRooms };
}
