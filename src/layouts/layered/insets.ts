// Groups that flow in a direction of their own. Each is drawn by itself, and is one box in the drawing around it.
import type { FlowDirection } from '../direction.js';
import { gather } from '../geometry.js';
import type { Problem } from '../problem.js';

/** Some of a problem's nodes, edges and groups. */
export interface Selection {
  nodes: number[];
  edges: number[];
  groups: number[];
}

export interface Inset extends Selection {
  direction: FlowDirection;
}

/** The outermost groups that ask for another direction, and can have it since no edge crosses their outline. */
export function findInsets(problem: Problem, around: FlowDirection): Inset[] {
  const { sources, targets, groupOf, groupParents } = problem;
  const { groupRooms, edgeRules } = problem.flow!;
  const insets: Inset[] = [];
  groupRooms.forEach(({ direction = around }, group) => {
    if (direction === around || insets.some(({ groups }) => groups.includes(group))) return;
    const isAtOrIn = (at: number): boolean => at === group || (at > group && isAtOrIn(groupParents[at]));
    const isIn = (node: number, endGroup?: number): boolean =>
      isAtOrIn(endGroup === undefined ? groupOf[node] : groupParents[endGroup]);
    const ends = Array.from(sources, (source, edge) => {
      const { sourceGroup, targetGroup } = edgeRules.get(edge) ?? {};
      return Number(isIn(source, sourceGroup)) + Number(isIn(targets[edge], targetGroup));
    });
    if (ends.includes(1)) return;
    insets.push({
      direction,
      nodes: [...groupOf.keys()].filter((node) => isIn(node)),
      edges: [...ends.keys()].filter((edge) => ends[edge] === 2),
      groups: [...groupParents.keys()].filter((inner) => isAtOrIn(groupParents[inner])),
    });
  });
  return insets;
}

/** What is left around the insets, with the first node of each. */
export function restOf({ groupOf, sources, groupParents }: Problem, insets: Inset[]): Selection {
  const without = (all: Iterable<number>, taken: number[], set = new Set(taken)): number[] =>
    [...all].filter((item) => !set.has(item));
  return {
    nodes: without(
      groupOf.keys(),
      insets.flatMap(({ nodes }) => nodes.slice(1)),
    ),
    edges: without(
      sources.keys(),
      insets.flatMap(({ edges }) => edges),
    ),
    groups: without(
      groupParents.keys(),
      insets.flatMap(({ groups }) => groups),
    ),
  };
}

/** A problem of the selection alone. An edge at a node of one of `insets` ends at that inset's first node. */
export function narrow(problem: Problem, { nodes, edges, groups }: Selection, insets: Inset[] = []): Problem {
  const { groupOf, groupParents, boxes, sizes } = problem;
  const { edgeRules, groupRooms, ranks } = problem.flow!;
  const indices = new Map(nodes.map((node, index) => [node, index]));
  for (const inset of insets) for (const node of inset.nodes) indices.set(node, indices.get(inset.nodes[0])!);
  const groupIndex = (group = -1): number =>
    group < 0 ? -1 : groups.includes(group) ? groups.indexOf(group) : groupIndex(groupParents[group]);
  const ruleOf = (edge: number, rule = edgeRules.get(edge)) => ({
    ...rule,
    sourceGroup: rule?.sourceGroup === undefined ? undefined : groupIndex(rule.sourceGroup),
    targetGroup: rule?.targetGroup === undefined ? undefined : groupIndex(rule.targetGroup),
  });
  return {
    ...problem,
    nodeCount: nodes.length,
    edgeCount: edges.length,
    sources: Uint32Array.from(edges, (edge) => indices.get(problem.sources[edge])!),
    targets: Uint32Array.from(edges, (edge) => indices.get(problem.targets[edge])!),
    sizes: sizes && Float32Array.from(nodes, (node) => sizes[node]),
    boxes: boxes ? gather(boxes, nodes) : new Float64Array(2 * nodes.length),
    groupOf: Int32Array.from(nodes, (node) => groupIndex(groupOf[node])),
    groupParents: Int32Array.from(groups, (group) => groupIndex(groupParents[group])),
    flow: {
      edgeRules: new Map(edges.map((edge, index) => [index, ruleOf(edge)])),
      groupRooms: groups.map((group) => groupRooms[group]),
      ranks: ranks
        .map(({ rank, nodes: ruled }) => ({ rank, nodes: ruled.flatMap((node) => indices.get(node) ?? []) }))
        .filter((rule) => rule.nodes.length > 0),
    },
  };
}
