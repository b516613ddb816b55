// Measures how far apart nodes are, whatever their unit.
import { SPACING } from './units.js';

const GOLDEN_FRACTION = 0.618033988749895;

/** The median distance from a placed node to the nearest other, over an even sample. NaN marks a node without place. */
export function typicalSpacing(positions: Float64Array, samples: number): number {
  const distances: number[] = [];
  const count = positions.length / 2;
  for (let sample = 0; sample < Math.min(samples, count); sample++) {
    // Steps of the golden ratio, since even steps would go down one column of a grid.
    let at = 2 * (count <= samples ? sample : Math.floor(((sample * GOLDEN_FRACTION) % 1) * count));
    while (at < positions.length && Number.isNaN(positions[at])) at += 2;
    const [x, y] = [positions[at], positions[at + 1]];
    let nearest = Infinity;
    for (let other = 0; other < positions.length; other += 2) {
      const dx = positions[other] - x;
      const dy = positions[other + 1] - y;
      const squared = dx * dx + dy * dy;
      if (squared > 0 && squared < nearest) nearest = squared;
    }
    if (nearest < Infinity) distances.push(Math.sqrt(nearest));
  }
  return distances.sort((a, b) => a - b)[distances.length >> 1] ?? SPACING;
}
