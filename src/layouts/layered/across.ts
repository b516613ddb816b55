// Places the vertices along their layers, so that edges are short and straight (Gansner et al., 1993, section 4.2).
// Runs of passages are held in line as one block, as Brandes and Köpf (2001) do.
import { Constraints } from './constraints.js';
import type { Grid } from './grid.js';
import { minimise } from './simplex.js';
import { loopRoom } from './sketch.js';

/** What each keeps free on either side. */
const MARGINS = { passage: 6, group: 8 };
/** An edge within a layer needs this much more between its nodes, for its arrow. */
const FLAT_EDGE_ROOM = 20;
/** Rounds of relaxation bring a large graph near its best far sooner than the simplex method does. */
const MOST_ROUNDS = 60;

/** Where each vertex is, and how far it reaches to either side. */
export interface Across {
  xs: Float64Array;
  lefts: Float32Array;
  rights: Float32Array;
}

function measure(grid: Grid): Omit<Across, 'xs'> {
  const { nodes, edges } = grid.sketch;
  const lefts = new Float32Array(grid.count);
  nodes.forEach(({ width }, node) => (lefts[node] = width / 2));
  edges.forEach(({ label }, edge) => label && grid.labelOf(edge) >= 0 && (lefts[grid.labelOf(edge)] = label.width / 2));
  const rights = lefts.slice();
  for (const edge of edges) if (edge.source === edge.target) rights[edge.source] += loopRoom(edge);
  return { lefts, rights };
}

/** For each vertex, the number of its block. A group's side is one block, and no two blocks cross. */
function findBlocks(grid: Grid): { blocks: Int32Array; count: number } {
  const { layers, above, below, sides, places } = grid;
  const blocks = new Int32Array(grid.count);
  // How many sides are left of each vertex, of those that go on to the layer above and to the one below.
  const [sidesUp, sidesDown] = [new Uint32Array(grid.count), new Uint32Array(grid.count)];
  let count = 0;
  layers.forEach((layer, rank) => {
    let [up, down] = [0, 0];
    for (const vertex of layer) {
      sidesUp[vertex] = sides[vertex] && above.offsets[vertex + 1] > above.offsets[vertex] ? up++ : up;
      sidesDown[vertex] = sides[vertex] && below.offsets[vertex + 1] > below.offsets[vertex] ? down++ : down;
    }
    // Of two runs that cross, the first stays in line. If that were always the left one, the drawing would lean.
    const way = rank % 2 ? -1 : 1;
    let reached = -Infinity;
    for (const vertex of way > 0 ? layer : layer.slice().reverse()) {
      const upper = above.offsets[vertex + 1] > above.offsets[vertex] ? above.neighbors[above.offsets[vertex]] : -1;
      const isInLine = !grid.isNode(vertex) && !grid.isNode(upper) && way * places[upper] > reached;
      const joins = sides[vertex] ? upper >= 0 : isInLine && sidesDown[upper] === sidesUp[vertex];
      blocks[vertex] = joins ? blocks[upper] : count++;
      if (joins) reached = way * places[upper];
    }
  });
  return { blocks, count };
}

function marginOf(grid: Grid, vertex: number, way: number): number {
  const { nodes, groups } = grid.sketch;
  if (grid.isNode(vertex)) return nodes[vertex].margin;
  if (grid.sides[vertex] === way) return groups[grid.groups[vertex]][way > 0 ? 'left' : 'right'] - MARGINS.passage;
  return grid.sides[vertex] ? MARGINS.group : MARGINS.passage;
}

/** The least distance from `a` to `b`, its neighbour on the right. */
export const distanceOf = (grid: Grid, { lefts, rights }: Omit<Across, 'xs'>, a: number, b: number): number =>
  rights[a] + marginOf(grid, a, 1) + marginOf(grid, b, -1) + lefts[b];

function keepApart(grid: Grid, extents: Omit<Across, 'xs'>, blocks: Int32Array, into: Constraints): void {
  const { edges } = grid.sketch;
  const roomAfter = new Map<number, number>();
  for (const edge of grid.flatEdges) {
    const { source, target, label } = edges[edge];
    const left = grid.places[source] < grid.places[target] ? source : target;
    roomAfter.set(left, Math.max(roomAfter.get(left) ?? 0, FLAT_EDGE_ROOM + (label?.width ?? 0)));
  }
  // Two blocks that run side by side would repeat their constraint in every layer.
  const latest = new Int32Array(into.count).fill(-1);
  for (const layer of grid.layers) {
    for (let place = 1; place < layer.length; place++) {
      const [a, b] = [layer[place - 1], layer[place]];
      const length = Math.ceil(distanceOf(grid, extents, a, b) + (roomAfter.get(a) ?? 0));
      const known = latest[blocks[a]];
      if (known >= 0 && into.heads[known] === blocks[b]) into.lengths[known] = Math.max(into.lengths[known], length);
      else {
        latest[blocks[a]] = into.tails.length;
        into.add(blocks[a], blocks[b], length);
      }
    }
  }
}

/** Pairs of blocks that should be in line, each followed by how much that matters and how far apart their ports are. */
function findTies(grid: Grid, blocks: Int32Array): number[] {
  const ties: number[] = [];
  grid.sketch.edges.forEach(({ weight }, edge) => {
    const chain = grid.chainOf(edge);
    const [top, bottom] = grid
      .portsOf(edge)
      .map((port, at) => Math.round((port ?? 0) * grid.sketch.nodes[chain.at(-at)!].width));
    for (let step = 1; step < chain.length; step++) {
      const [a, b] = [chain[step - 1], chain[step]];
      const offset = (step === 1 ? top : 0) - (step === chain.length - 1 ? bottom : 0);
      // A bend in the middle of a long edge is the worst.
      const stiffness = grid.isNode(a) || grid.isNode(b) ? 1 : 4;
      if (blocks[a] !== blocks[b]) ties.push(blocks[a], blocks[b], weight * stiffness, offset);
    }
  });
  grid.sides.forEach((side, vertex) => {
    const isFirst = side > 0 && grid.ranks[vertex] === grid.spans[grid.groups[vertex]][0];
    if (isFirst) ties.push(blocks[vertex], blocks[vertex + 1], 2, 0);
  });
  return ties;
}

/** Moves each block towards those tied to it, and parts them again by the mean of a push to the right and to the left. */
function relax(constraints: Constraints, ties: number[], rounds: number): Float64Array {
  const [values, sums, weights, pushed] = [0, 1, 2, 3].map(() => new Float64Array(constraints.count));
  for (let round = 0; round <= rounds; round++) {
    sums.set(values);
    weights.fill(1);
    for (let at = 0; at < ties.length; at += 4) {
      sums[ties[at]] += ties[at + 2] * values[ties[at + 1]];
      sums[ties[at + 1]] += ties[at + 2] * values[ties[at]];
      weights[ties[at]] += ties[at + 2];
      weights[ties[at + 1]] += ties[at + 2];
    }
    for (let at = 0; at < values.length; at++) pushed[at] = values[at] = sums[at] / weights[at];
    constraints.push(values, 1);
    constraints.push(pushed, -1);
    for (let at = 0; at < values.length; at++) values[at] = (values[at] + pushed[at]) / 2;
  }
  return constraints.push(values.map(Math.round), 1);
}

export function placeAcross(grid: Grid, allowance: number): Across {
  const extents = measure(grid);
  const { blocks, count } = findBlocks(grid);
  const constraints = new Constraints(count);
  keepApart(grid, extents, blocks, constraints);
  const ties = findTies(grid, blocks);
  const relaxed = relax(constraints, ties, Math.min(MOST_ROUNDS, count / 100));

  // Each tie gets a value left of both its blocks, whose distances from them add up to theirs from each other.
  const values = new Float64Array(count + ties.length / 4);
  values.set(relaxed);
  for (let at = 0; at < ties.length; at += 4) {
    const tie = constraints.count++;
    values[tie] = Math.min(values[ties[at]] + ties[at + 3], values[ties[at + 1]]);
    constraints.add(tie, ties[at], -ties[at + 3], ties[at + 2]);
    constraints.add(tie, ties[at + 1], 0, ties[at + 2]);
  }
  minimise(constraints, values, allowance, true);
  return { ...extents, xs: Float64Array.from(blocks, (block) => values[block]) };
}
