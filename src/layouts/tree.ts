// A tidy tree: d3-hierarchy's linear-time Reingold–Tilford (Buchheim, Jünger and Leipert, 2002).
import { tree as tidyTree } from 'd3-hierarchy';
import { clearRadii } from './clearance.js';
import { reverseCurve, roundCorners } from './curves.js';
import { isSideways } from './direction.js';
import { arrange, toSolution, type DrawnPart, type Way } from './drawing.js';
import { layOutForest } from './forest.js';
import { boxAround } from './geometry.js';
import { giveGroupsLanes } from './lanes.js';
import { sizesInFlow, type LevelOptions, type NodeSize } from './levels.js';
import type { Piece } from './packing.js';
import type { Problem, Size, Solution } from './problem.js';
import { ASPECT, SPACING } from './units.js';

/** Between one level's boxes and the next's: room for a branch and an arrowhead. */
const CHANNEL = 48;
/** Cousins are this much further apart than siblings. */
const COUSIN_GAP = 0.4 * SPACING;
const CORNER_RADIUS = 8;

/** A level's y, half its height, and the height of the labels on the edges that come down to it. */
interface Level {
  y: number;
  half: number;
  label: number;
}

/** The edge between each node and its parent, or -1. */
function findBranchEdges({ nodeCount, sources, targets }: Problem, parents: Int32Array): Int32Array {
  const edges = new Int32Array(nodeCount).fill(-1);
  sources.forEach((source, edge) => {
    const child = parents[source] === targets[edge] ? source : parents[targets[edge]] === source ? targets[edge] : -1;
    if (child >= 0 && edges[child] < 0) edges[child] = edge;
  });
  return edges;
}

/** Takes a piece whose `y` is the number of a level. */
function spaceLevels(
  { nodes, positions, radii, outlines = 0 }: Piece,
  sizes: NodeSize[],
  labelOf: (node: number) => Size | undefined,
  { direction, levelSpacing, routing }: LevelOptions,
): Level[] {
  const { width, top, height } = boxAround(positions, new Uint8Array(radii.length));
  const levels = Array.from({ length: top + height + 1 }, () => ({ y: 0, half: 0, label: 0 }));
  let [hasBoxes, dotPitch] = [false, 2 * SPACING];
  Array.from(nodes).forEach((node, at) => {
    const level = levels[positions[2 * at + 1]];
    level.half = Math.max(level.half, sizes[node].height / 2);
    level.label = Math.max(level.label, labelOf(node)?.height ?? 0);
    hasBoxes ||= sizes[node].isBox;
    dotPitch = Math.max(dotPitch, sizes[node].height + 2 * outlines);
  });
  // The levels of a wide piece move further apart, or it would be a flat line. Branches at right angles need no fall.
  const fullDepth = routing === 'orthogonal' ? 0 : width * (isSideways(direction) ? 1 : 0.7 / ASPECT);
  const pitch = levelSpacing ?? Math.max(hasBoxes ? 0 : dotPitch, fullDepth / (hasBoxes ? 3 : 1) / (height || 1));
  for (let depth = 1; depth < levels.length; depth++) {
    const [former, level] = [levels[depth - 1], levels[depth]];
    const least = former.half + level.half + level.label + outlines + (levelSpacing ? CHANNEL / 4 : CHANNEL);
    level.y = former.y + Math.max(pitch, hasBoxes ? least : 0);
  }
  return levels;
}

/** From a parent at `from` to its child at `to`. The label lies on the last stretch, which is the child's alone. */
function branchBetween(from: number, upper: Level, to: number, lower: Level, isOrthogonal: boolean): Required<Way> {
  const [top, bottom] = [upper.y + upper.half, lower.y - lower.half - lower.label - CHANNEL / 4];
  const label = { x: to, y: bottom + lower.label / 2 - 2 };
  const middle = (top + bottom) / 2;
  if (isOrthogonal || from === to) {
    return { curve: roundCorners([from, upper.y, from, middle, to, middle, to, lower.y], CORNER_RADIUS), label };
  }
  const [first, last] = [roundCorners([from, upper.y, from, top], 0), roundCorners([to, bottom, to, lower.y], 0)];
  return { curve: [...first, from, middle, to, middle, ...last], label };
}

export function tree(problem: Problem, given: LevelOptions): Solution {
  const options = { ...given, routing: given.routing ?? (problem.boxes ? 'orthogonal' : 'none') };
  const { direction, spacing, routing } = options;
  const sizes = sizesInFlow(problem, options, clearRadii(problem), SPACING);
  const parents = new Int32Array(problem.nodeCount).fill(-1);
  const halves = sizes.map(({ width, margin }) => width / 2 + margin);
  const pieces = layOutForest('tree', problem, (branches) => {
    for (const { data, parent } of branches) parents[data] = parent?.data ?? -1;
    const gapOf = (isSibling: boolean): number => (isSibling ? 0 : spacing ? 0.4 * spacing : COUSIN_GAP);
    tidyTree<number>()
      .nodeSize([1, 1])
      .separation((a, b) => halves[a.data] + halves[b.data] + gapOf(a.parent === b.parent))(branches[0]);
    return new Float64Array(branches.flatMap(({ x = 0, depth }) => [x, depth]));
  });
  const branchEdges = findBranchEdges(problem, parents);
  const labelOf = (node: number): Size | undefined => {
    const label = routing === 'none' ? undefined : problem.flow?.edgeRules.get(branchEdges[node])?.label;
    return label && isSideways(direction) ? { width: label.height, height: label.width } : label;
  };

  const xs = new Float64Array(problem.nodeCount);
  const parts = giveGroupsLanes(problem, pieces, halves).map((piece): DrawnPart => {
    const { positions, radii } = piece;
    const nodes = Array.from(piece.nodes);
    const levels = spaceLevels(piece, sizes, labelOf, options);
    const [edges, ways]: [number[], Way[]] = [[], []];
    nodes.forEach((node, at) => (xs[node] = positions[2 * at]));
    nodes.forEach((node, at) => {
      const [depth, edge] = [positions[2 * at + 1], branchEdges[node]];
      positions[2 * at + 1] = levels[depth].y;
      if (edge < 0 || routing === 'none') return;
      const way = branchBetween(
        xs[parents[node]],
        levels[depth - 1],
        xs[node],
        levels[depth],
        routing === 'orthogonal',
      );
      edges.push(edge);
      ways.push(problem.targets[edge] === node ? way : { ...way, curve: reverseCurve(way.curve) });
    });
    const margin = piece.outlines ?? 0;
    const halfSizes = new Float64Array(
      nodes.flatMap((node) => [halves[node] + margin, sizes[node].height / 2 + margin]),
    );
    return { nodes, edges, positions, ways, bounds: boxAround(positions, radii, halfSizes) };
  });
  return toSolution(problem, arrange(parts, direction), routing === 'orthogonal');
}
