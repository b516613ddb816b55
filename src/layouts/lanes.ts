// Makes room for the outlines of groups in a layout of levels.
import { componentsOf } from './components.js';
import { boxAround, gather } from './geometry.js';
import type { Piece } from './packing.js';
import type { Problem } from './problem.js';
import { SPACING } from './units.js';

/** Room for one side of a group's outline, with its label. */
const PADDING = 1.5 * SPACING;

/** A node or a group: a stretch along the levels from `top` to `bottom`. */
interface Span {
  x: number;
  half: number;
  top: number;
  bottom: number;
  /** Their `x` counts from this one's, once they are lined up. */
  inner: Span[];
  /** How many outlines deep it is. */
  nesting: number;
}

/** Where each span ends up if it is pushed along until it clears those before it. `sign` is the way of the push. */
function push(spans: Span[], firstLevel: number, sign: number): number[] {
  const reach: number[] = [];
  return spans.map(({ x, half, top, bottom }) => {
    let start = sign * x - half;
    for (let level = top; level <= bottom; level++) start = Math.max(start, reach[level - firstLevel] ?? start);
    for (let level = top; level <= bottom; level++) reach[level - firstLevel] = start + 2 * half;
    return sign * (start + half);
  });
}

/** Closes the gaps that strangers left among a span's inner ones, parts those that overlap, and fits it around them. */
function lineUp(span: Span): void {
  const { inner } = span;
  let [reach, closed] = [Infinity, 0];
  for (const [index, item] of inner.sort((a, b) => a.x - a.half - b.x + b.half).entries()) {
    closed += Math.max(0, item.x - item.half - reach - SPACING);
    reach = Math.max(index > 0 ? reach : -Infinity, item.x + item.half);
    item.x -= closed;
    span.top = Math.min(span.top, item.top);
    span.bottom = Math.max(span.bottom, item.bottom);
    span.nesting = Math.max(span.nesting, item.nesting + 1);
  }
  inner.sort((a, b) => a.x - b.x);
  // Both pushes leave the spans clear and in order, and so does their mean, which favours neither side.
  const [rightwards, leftwards] = [push(inner, span.top, 1), push([...inner].reverse(), span.top, -1)];
  let [left, right] = [Infinity, -Infinity];
  inner.forEach((item, index) => {
    item.x = (rightwards[index] + leftwards.pop()!) / 2;
    [left, right] = [Math.min(left, item.x - item.half), Math.max(right, item.x + item.half)];
  });
  for (const item of inner) item.x -= (left + right) / 2;
  span.x = (left + right + closed) / 2;
  span.half = (right - left) / 2 + PADDING;
}

/**
 * Moves nodes along their levels, the `y` of the pieces, until each group has a lane that no stranger is in. Pieces
 * that share a group become one. `halves` gives the room that each node needs to either side.
 */
export function giveGroupsLanes(problem: Problem, pieces: Piece[], halves: ArrayLike<number>): Piece[] {
  const { nodeCount, groupOf, groupParents } = problem;
  if (groupParents.length === 0) return pieces;
  const emptySpan = (): Span => ({ x: 0, half: 0, top: Infinity, bottom: 0, inner: [], nesting: 0 });
  // Items are the nodes, and then the groups.
  const parents = [...groupOf, ...groupParents].map((group) => (group < 0 ? -1 : nodeCount + group));
  const spans = parents.map(emptySpan);
  const ties = parents.map((parent, item) => [item, parent < 0 ? item : parent]);
  let end = 0;
  const groupLevels: number[] = [];
  for (const piece of [...pieces].sort((a, b) => b.nodes.length - a.nodes.length)) {
    const { left, width } = boxAround(piece.positions, piece.radii);
    Array.from(piece.nodes).forEach((node, index) => {
      const [x, ownLevel] = gather(piece.positions, [index]);
      // A node without edges joins a level that its group has, so as not to stretch the outline.
      const groupLevel = (groupLevels[groupOf[node] + 1] ??= ownLevel);
      const level = piece.nodes.length > 1 ? ownLevel : groupLevel;
      Object.assign(spans[node], { x: x - left + end, half: halves[node], top: level, bottom: level });
      ties.push([node, piece.nodes[0]]);
    });
    end += width;
  }

  const [sources, targets] = [0, 1].map((side) => ties.map((tie) => tie[side]));
  return componentsOf({ nodeCount: spans.length, sources, targets }).map((items) => {
    const whole = emptySpan();
    for (const item of items) (spans[parents[item]] ?? whole).inner.push(spans[item]);
    const outerFirst = [whole, ...items.filter((item) => item >= nodeCount).map((item) => spans[item])];
    [...outerFirst].reverse().forEach(lineUp);
    for (const { x, inner } of outerFirst) for (const item of inner) item.x += x;
    const nodes = items.filter((item) => item < nodeCount);
    return {
      nodes,
      positions: new Float64Array(nodes.flatMap((node) => [spans[node].x, spans[node].top])),
      radii: nodes.map((node) => halves[node]),
      outlines: (PADDING / 2) * (whole.nesting - 1),
    };
  });
}
