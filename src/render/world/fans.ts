// Parallel edges and loops.
import type { Shown } from '../../model/view.js';

/** The step of the middle edge of a fan. At 0 it would curve as a lone edge does, onto its neighbour. */
const MIDDLE = 1e-6;
/** A crowd closes ranks, to this many steps in all, instead of fanning out of the picture. */
const WIDEST = 9;

/**
 * Sets apart the edges that share their ends. For parallel edges the value is a signed number of steps to the left of
 * the edge's own direction, symmetric about the straight line; for loops it counts up from 0.
 */
export function fanOut(
  { edges, sources, targets }: Shown,
  nodeSlots: number,
  edgeSlots: number,
): Float32Array | undefined {
  // Edges are chained by their lower end, and each chain is then searched for repeats of the higher one.
  const firstAt = new Int32Array(nodeSlots).fill(-1);
  const next = new Int32Array(edgeSlots);
  for (let edge = edgeSlots - 1; edge >= 0; edge--) {
    if (!edges[edge]) continue;
    const low = Math.min(sources[edge], targets[edge]);
    next[edge] = firstAt[low];
    firstAt[low] = edge;
  }

  let steps: Float32Array | undefined;
  const total = new Uint32Array(nodeSlots);
  const placed = new Uint32Array(nodeSlots);
  for (let low = 0; low < nodeSlots; low++) {
    for (let edge = firstAt[low]; edge >= 0; edge = next[edge]) total[sources[edge] + targets[edge] - low]++;
    for (let edge = firstAt[low]; edge >= 0; edge = next[edge]) {
      const high = sources[edge] + targets[edge] - low;
      const count = total[high];
      if (count === 1) {
        total[high] = 0;
        continue;
      }
      const rank = placed[high]++;
      const squeeze = Math.min(1, Math.sqrt(6 / count), WIDEST / count);
      const side = sources[edge] === low ? 1 : -1;
      steps ??= new Float32Array(edgeSlots);
      steps[edge] = squeeze * (high === low ? rank : side * ((count - 1) / 2 - rank) || MIDDLE);
      if (placed[high] === count) total[high] = placed[high] = 0;
    }
  }
  return steps;
}
