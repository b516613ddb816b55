// Rings by a value, the highest in the middle.
import { placeOnRing, ringRadius, type RingOptions } from './circular.js';
import { evenPitch } from './clearance.js';
import { groupedOrder, ranksOf } from './ordering.js';
import type { Problem } from './problem.js';

/** The nodes of each value: numbers from the highest down, then text, then none. */
function classesOf(problem: Problem): number[][] {
  const { ranks, distinct } = ranksOf(problem.values ?? []);
  const classes = distinct.map((): number[] => []);
  for (const node of groupedOrder(problem)) classes[ranks[node]].push(node);
  const numbers = distinct.filter((value) => typeof value === 'number').length;
  return classes.slice(0, numbers).reverse().concat(classes.slice(numbers));
}

/** Merges neighbouring classes into at most `most` rings, each holding more than the last, as there is more room. */
function mergeClasses(classes: number[][], nodeCount: number, most: number): number[][] {
  if (classes.length <= most) return classes;
  const rings = Array.from({ length: most }, (): number[] => []);
  let before = 0;
  for (const nodes of classes) {
    const share = Math.sqrt((before + (nodes.length - 1) / 2) / nodeCount);
    const ring = before === 0 ? 0 : Math.min(most - 1, Math.ceil(share * (most - 1)));
    for (const node of nodes) rings[ring].push(node);
    before += nodes.length;
  }
  return rings.filter((ring) => ring.length > 0);
}

export function concentric(problem: Problem, options: RingOptions & { rings?: number }): Float64Array {
  const { nodeCount } = problem;
  const pitch = evenPitch(problem, options.spacing);
  const most = options.rings ?? Math.max(4, Math.ceil(Math.sqrt(nodeCount) / 2));
  const rings = mergeClasses(classesOf(problem), nodeCount, most);
  const widest = rings.reduce((radius, ring) => Math.max(radius, ringRadius(ring.length, pitch)), 0);
  const step = Math.max(pitch, (0.7 * widest) / rings.length);
  const positions = new Float64Array(2 * nodeCount);
  let radius = -step;
  for (const ring of rings) {
    radius = Math.max(radius + step, ringRadius(ring.length, pitch));
    placeOnRing(positions, ring, radius, options);
  }
  return positions;
}
