// Measures how far apart nodes are, whatever their unit.
import { SPACING } from './units.js';

/** The median distance from a placed node to the nearest other, over an even sample. NaN marks a node without place. */
export function typicalSpacing(positions: Float64Array, samples: number): number {
  const distances: number[] = [];
  const stride = 2 * Math.ceil(positions.length / 2 / samples);
  for (let at = 0; at < positions.length; at += stride) {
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
