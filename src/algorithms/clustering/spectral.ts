// Spectral clustering: k-means on the nodes' places in the first k eigenvectors of a Laplacian.
import { seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { normalize } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities } from '../shared/partition.js';
import { simpleRows } from '../shared/rows.js';
import type * as definitions from './definitions.js';
import { laplacianEigenvectors } from './eigenvectors.js';
import { clusterCount, kMeans } from './k-means.js';

/** `normalized` is the method of Ng, Jordan and Weiss, and `randomWalk` that of Shi and Malik. */
export function spectral(net: WeightedNetwork, options: KernelOptions<typeof definitions.spectral>) {
  requireNonNegative(net);
  const { laplacianType } = options;
  const count = clusterCount(options.k, net.nodeCount);
  const random = seededRandom(options.seed);
  const { vectors, scales, ...report } = laplacianEigenvectors(simpleRows(net, 'both', 'sum'), {
    ...options,
    count,
    normalized: laplacianType !== 'unnormalized',
    random,
    progress: net.progress,
  });
  const points = new Float64Array(net.nodeCount * count);
  for (let node = 0; node < net.nodeCount; node++) {
    const point = points.subarray(node * count, (node + 1) * count);
    vectors.forEach(
      (vector, axis) => (point[axis] = vector[node] * (laplacianType === 'randomWalk' ? scales[node] : 1)),
    );
    if (laplacianType === 'normalized') normalize(point);
  }
  return communities(net, kMeans(points, count, count, random, net.progress).labels, report);
}
