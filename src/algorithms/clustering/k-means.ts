// Lloyd's k-means, for the embeddings that spectral clustering and SynC make.
import { sum } from '../shared/arrays.js';
import { fail } from '../shared/references.js';

/** A run ends in a local optimum, so the best of several is kept. One seldom takes more than 30 steps. */
const RESTARTS = 10;
const MOST_STEPS = 100;

/** Points are rows of `width` numbers in one array. */
export function squaredDistance(a: Float64Array, i: number, b: Float64Array, j: number, width: number): number {
  let total = 0;
  for (let d = 0; d < width; d++) total += (a[i * width + d] - b[j * width + d]) ** 2;
  return total;
}

/** A graph of one node or none has its one answer whatever k is. */
export function clusterCount(k: number, nodeCount: number): number {
  if (k > nodeCount && nodeCount > 1)
    fail('invalid-options', `"k" is ${k}, but the graph has only ${nodeCount} nodes.`);
  return Math.min(k, nodeCount);
}

/** k-means++: each centre is drawn with a chance in proportion to the squared distance from the earlier ones. */
function drawCentres(points: Float64Array, width: number, k: number, random: () => number): Float64Array {
  const centres = new Float64Array(k * width);
  const gaps = new Float64Array(points.length / width).fill(1);
  for (let centre = 0; centre < k; centre++) {
    let left = random() * sum(gaps);
    const drawn = Math.max(
      0,
      gaps.findIndex((gap) => (left -= gap) < 0),
    );
    centres.set(points.subarray(drawn * width, (drawn + 1) * width), centre * width);
    for (let point = 0; point < gaps.length; point++) {
      gaps[point] = Math.min(
        centre > 0 ? gaps[point] : Infinity,
        squaredDistance(points, point, centres, centre, width),
      );
    }
  }
  return centres;
}

export function kMeans(points: Float64Array, width: number, k: number, random: () => number, tick: () => void) {
  const pointCount = points.length / width || 0;
  let best = {
    labels: new Int32Array(pointCount),
    centres: new Float64Array(k * width) as Float64Array,
    spread: Infinity,
  };
  for (let restart = 0; restart < RESTARTS && pointCount > 0; restart++) {
    const centres = drawCentres(points, width, k, random);
    const labels = new Int32Array(pointCount).fill(-1);
    let spread = 0;
    for (let step = 0, moved = true; moved && step < MOST_STEPS; step++) {
      tick();
      [moved, spread] = [false, 0];
      const sums = new Float64Array(k * width);
      const sizes = new Uint32Array(k);
      for (let point = 0; point < pointCount; point++) {
        let nearest = 0;
        let least = Infinity;
        for (let centre = 0; centre < k; centre++) {
          const distance = squaredDistance(points, point, centres, centre, width);
          if (distance < least) [nearest, least] = [centre, distance];
        }
        moved ||= labels[point] !== nearest;
        sizes[(labels[point] = nearest)]++;
        spread += least;
        for (let d = 0; d < width; d++) sums[nearest * width + d] += points[point * width + d];
      }
      sums.forEach(
        (total, i) => sizes[Math.floor(i / width)] > 0 && (centres[i] = total / sizes[Math.floor(i / width)]),
      );
    }
    if (spread < best.spread) best = { labels, centres, spread };
  }
  return best;
}
