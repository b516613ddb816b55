// Layers that make the edges flow one way, after Sugiyama, Tagawa and Toda (1981), with a route for each edge.
import { arrange, shift, toSolution, type Drawing, type DrawnPart } from '../drawing.js';
import { boxAround, gather } from '../geometry.js';
import type { LevelOptions } from '../levels.js';
import { refuseAbove } from '../limits.js';
import type { Problem, Solution, Steps } from '../problem.js';
import { draw } from './draw.js';
import { findInsets, narrow, restOf, type Selection } from './insets.js';
import { splitIntoParts } from './sketches.js';

const MOST_NODES = 20_000;
const MOST_EDGES = 200_000;

/** How many nodes and edges there are in all, and how many have been drawn. */
interface Tally {
  all: number;
  done: number;
}

function* drawParts(problem: Problem, options: LevelOptions, tally: Tally): Steps<DrawnPart[]> {
  const drawn: DrawnPart[] = [];
  for (const { sketch, nodes, edges } of splitIntoParts(problem, options)) {
    const size = nodes.length + edges.length;
    const steps = draw(sketch, options, size / tally.all);
    let step: IteratorResult<number, Drawing>;
    while (!(step = steps.next()).done) yield { fraction: Math.min(1, (tally.done + size * step.value) / tally.all) };
    drawn.push({ ...step.value, nodes, edges });
    tally.done += size;
  }
  return arrange(drawn, options.direction);
}

/** Gives parts that were drawn for a selection the numbers of the whole problem. */
const widen = (parts: DrawnPart[], { nodes, edges }: Selection): DrawnPart[] =>
  parts.map((part) => ({
    ...part,
    nodes: part.nodes.map((at) => nodes[at]),
    edges: part.edges.map((at) => edges[at]),
  }));

function* drawWithInsets(problem: Problem, options: LevelOptions, tally: Tally): Steps<DrawnPart[]> {
  const insets = findInsets(problem, options.direction);
  if (insets.length === 0) return yield* drawParts(problem, options, tally);
  const rest = restOf(problem, insets);
  const outer = narrow(problem, rest, insets);
  const insides: DrawnPart[][] = [];
  for (const inset of insets) {
    const parts = yield* drawWithInsets(narrow(problem, inset), { ...options, direction: inset.direction }, tally);
    const corners = parts.flatMap(({ bounds: { left, top, width, height } }) => [
      left,
      top,
      left + width,
      top + height,
    ]);
    const { left, top, width, height } = boxAround(new Float64Array(corners), new Uint8Array(2 * parts.length));
    for (const part of parts) shift(part, -left - width / 2, -top - height / 2);
    outer.boxes!.set([width, height], 2 * rest.nodes.indexOf(inset.nodes[0]));
    insides.push(widen(parts, inset));
  }
  const around = widen(yield* drawParts(outer, options, tally), rest);
  insets.forEach(({ nodes: [first] }, index) => {
    const { nodes, positions } = around.find((part) => part.nodes.includes(first))!;
    const [x, y] = gather(positions, [nodes.indexOf(first)]);
    for (const part of insides[index]) shift(part, x, y);
  });
  return [...around, ...insides.flat()];
}

export function* layered(problem: Problem, options: LevelOptions): Steps<Solution> {
  const { nodeCount, edgeCount } = problem;
  const fix = 'Use "tree" or "forceatlas2".';
  refuseAbove('layered', nodeCount, MOST_NODES, 'nodes', fix);
  refuseAbove('layered', edgeCount, MOST_EDGES, 'edges', fix);
  const parts = yield* drawWithInsets(problem, options, { all: nodeCount + edgeCount, done: 0 });
  return toSolution(problem, parts, options.routing === 'orthogonal');
}
