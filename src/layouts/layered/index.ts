// Layers that make the edges flow one way, after Sugiyama, Tagawa and Toda (1981), with a route for each edge.
import { assemble, type Drawing, type DrawnPart } from '../drawing.js';
import type { LevelOptions } from '../levels.js';
import { refuseAbove } from '../limits.js';
import type { Problem, Solution, Steps } from '../problem.js';
import { draw } from './draw.js';
import { splitIntoParts } from './sketches.js';

const MOST_NODES = 20_000;
const MOST_EDGES = 200_000;

export function* layered(problem: Problem, options: LevelOptions): Steps<Solution> {
  const { nodeCount, edgeCount } = problem;
  const fix = 'Use "tree" or "forceatlas2".';
  refuseAbove('layered', nodeCount, MOST_NODES, 'nodes', fix);
  refuseAbove('layered', edgeCount, MOST_EDGES, 'edges', fix);

  const drawn: DrawnPart[] = [];
  let done = 0;
  for (const { sketch, nodes, edges } of splitIntoParts(problem, options)) {
    const share = (nodes.length + edges.length) / (nodeCount + edgeCount);
    const steps = draw(sketch, options, share);
    let step: IteratorResult<number, Drawing>;
    while (!(step = steps.next()).done) yield { fraction: done + share * step.value };
    drawn.push({ ...step.value, nodes, edges });
    done += share;
  }
  return assemble(problem, drawn, options.direction, options.routing === 'orthogonal');
}
