// Splits a problem into sketches: the parts that no edge, group or rule of rank ties to each other.
import type { Point } from '../../model/types.js';
import { clearRadii } from '../clearance.js';
import { componentsOf } from '../components.js';
import { isSideways, type FlowDirection } from '../direction.js';
import { sizesInFlow, type LevelOptions } from '../levels.js';
import type { Problem, Size } from '../problem.js';
import { SPACING } from '../units.js';
import { membersOf, type Sketch, type SketchGroup } from './sketch.js';

/** A sketch, with the problem's numbers for its nodes and edges. */
export interface Part {
  sketch: Sketch;
  nodes: number[];
  edges: number[];
}

/** The side of a group, as it is in a sketch, that ends up on top and so has the title. */
const TITLE_SIDES = { TB: 'top', BT: 'bottom', LR: 'left', RL: 'left' } as const;

/** An outline is widened about its middle to hold its title, so both sides get what its widest member may lack. */
function makeRoomForTitles(sketch: Sketch, titleWidths: number[], direction: FlowDirection): void {
  const [extent, ...sides] = isSideways(direction)
    ? (['height', 'top', 'bottom'] as const)
    : (['width', 'left', 'right'] as const);
  membersOf(sketch).forEach((members, index) => {
    const group = sketch.groups[index];
    const widest = members.reduce((most, node) => Math.max(most, sketch.nodes[node][extent]), 0);
    const lack = Math.max(0, titleWidths[index] - widest - group[sides[0]] - group[sides[1]]);
    for (const side of sides) group[side] += lack / 2;
  });
}

export function splitIntoParts(problem: Problem, options: LevelOptions): Part[] {
  const { nodeCount, sources, targets, groupOf, groupParents } = problem;
  const { groupRooms, edgeRules, ranks } = problem.flow!;
  const { direction } = options;
  // Items are the nodes, and then the groups.
  const parents = [...groupOf, ...groupParents].map((group, item) => (group < 0 ? item : nodeCount + group));
  const ruled = ranks.flatMap(({ nodes }) => nodes);
  const components = componentsOf({
    nodeCount: parents.length,
    sources: [...sources, ...parents.keys(), ...ruled],
    targets: [...targets, ...parents, ...ranks.flatMap(({ nodes }) => nodes.map(() => nodes[0]))],
  });

  const sizes = sizesInFlow(problem, options, clearRadii(problem), 1.25 * SPACING);
  const turned = (size: Size): Size => (isSideways(direction) ? { width: size.height, height: size.width } : size);
  const [partOf, indices] = [new Int32Array(parents.length), new Int32Array(parents.length)];
  const inner = (group: number): number => (group < 0 ? -1 : indices[nodeCount + group]);
  const parts = components.map((items, part): Part => {
    const nodes = items.filter((item) => item < nodeCount);
    const groups = items.slice(nodes.length).map((item) => item - nodeCount);
    items.forEach((item, at) => {
      partOf[item] = part;
      indices[item] = at < nodes.length ? at : at - nodes.length;
    });
    const groupOfSketch = (group: number): SketchGroup => {
      const { padding, header } = groupRooms[group];
      const sides = { left: padding, right: padding, top: padding, bottom: padding };
      return { parent: inner(groupParents[group]), ...sides, [TITLE_SIDES[direction]]: padding + header };
    };
    const sketch = {
      nodes: nodes.map((node) => ({ ...sizes[node], group: inner(groupOf[node]) })),
      edges: [],
      groups: groups.map(groupOfSketch),
      rules: [],
    };
    const titleWidths = groups.map((group) => groupRooms[group].minWidth);
    makeRoomForTitles(sketch, titleWidths, direction);
    return { sketch, nodes, edges: [] };
  });
  sources.forEach((source, edge) => {
    const { label, sourceGroup = -1, targetGroup = -1, weight = 1, leastSpan = 1 } = edgeRules.get(edge) ?? {};
    const portOf = (anchor: Point | undefined, node: number): number | undefined =>
      anchor && sizes[node].isBox ? anchor[isSideways(direction) ? 'y' : 'x'] - 0.5 : undefined;
    const part = parts[partOf[source]];
    part.edges.push(edge);
    part.sketch.edges.push({
      source: indices[source],
      target: indices[targets[edge]],
      sourceGroup: inner(sourceGroup),
      targetGroup: inner(targetGroup),
      sourcePort: portOf(edgeRules.get(edge)?.sourceAnchor, source),
      targetPort: portOf(edgeRules.get(edge)?.targetAnchor, targets[edge]),
      weight,
      leastSpan,
      label: label && turned(label),
    });
  });
  for (const { rank, nodes } of ranks) {
    parts[partOf[nodes[0]]].sketch.rules.push({ rank, nodes: nodes.map((node) => indices[node]) });
  }
  return parts;
}
