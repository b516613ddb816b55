// The first eigenvectors of a graph's Laplacian, for spectral clustering and bisection.
import { addScaled, dot, greatest, normalize, range } from '../shared/arrays.js';
import { diagonalize } from '../shared/jacobi.js';
import { strengths, type WeightedLinks } from '../shared/rows.js';

/** The wanted vectors converge by their distance from the first eigenvalue outside the block, so a few more help. */
const SPARE_VECTORS = 4;
/** A filter of degree d tells apart eigenvalues 1/d² from each other. The upper bound keeps an iteration short. */
const [LEAST_FILTER_DEGREE, MOST_FILTER_DEGREE] = [16, 1024];
/**
 * A vector's error is about its residual over the gap to the other eigenvalues, and gaps shrink as graphs grow. So
 * the default allows this share of the gap, which is far less than moves a node between clusters.
 */
const RESIDUAL_PER_GAP = 1e-3;
/** A repeated eigenvalue leaves no gap, and any of its vectors will do. */
const LEAST_GAP = 1e-7;

/** Gram and Schmidt, twice over, since the filter leaves the vectors nearly parallel. */
function orthonormalize(vectors: Float64Array[]): void {
  vectors.forEach((vector, position) => {
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < position; i++) addScaled(vector, vectors[i], -dot(vector, vectors[i]));
      normalize(vector);
    }
  });
}

export interface EigenOptions {
  count: number;
  normalized: boolean;
  maxIterations: number;
  /** The longest residual of a unit vector that counts as converged. */
  tolerance?: number;
  random: () => number;
  progress: (fraction: number) => void;
}

/**
 * The least eigenvalues of a Laplacian with their vectors, by subspace iteration with a Chebyshev filter. Working on
 * a block finds repeated eigenvalues, which every disconnected or symmetric graph has. `scales` is 1/√degree.
 */
export function laplacianEigenvectors(links: WeightedLinks, options: EigenOptions) {
  const { count, normalized, maxIterations, tolerance, random } = options;
  const { offsets, neighbors, weights } = links;
  const degrees = strengths(links);
  const size = degrees.length;
  // Either Laplacian is scaled to have its eigenvalues between 0 and 2.
  const unit = normalized ? 1 : greatest(degrees) || 1;
  const scales = degrees.map((degree) => 1 / Math.sqrt(normalized ? degree || 1 : unit));
  const apply = (vector: Float64Array): Float64Array => {
    const result = new Float64Array(size);
    for (let node = 0; node < size; node++) {
      let total = degrees[node] * scales[node] * vector[node];
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        total -= weights[entry] * scales[neighbors[entry]] * vector[neighbors[entry]];
      }
      result[node] = scales[node] * total;
    }
    return result;
  };
  /** Damps the eigenvalues from `low` up, and raises those below. */
  const filter = (vector: Float64Array, low: number, filterDegree: number): Float64Array => {
    const high = Math.max(2, 4 * low);
    const [middle, half] = [(high + low) / 2, (high - low) / 2];
    let [former, current]: Float64Array[] = [new Float64Array(size), vector];
    for (let degree = 1; degree <= filterDegree; degree++) {
      const next = apply(current);
      const factor = (degree === 1 ? 1 : 2) / half;
      for (let i = 0; i < size; i++) next[i] = factor * (next[i] - middle * current[i]) - former[i];
      [former, current] = [current, next];
    }
    return current;
  };

  let vectors: Float64Array[] = Array.from(range(Math.min(size, count + SPARE_VECTORS)), () =>
    degrees.map(() => random() - 0.5),
  );
  for (let iterations = 0; ; iterations++) {
    options.progress(iterations / maxIterations);
    const basis = vectors;
    orthonormalize(basis);
    const projected = basis.map(apply).map((image) => basis.map((vector) => dot(vector, image)));
    const mixes = diagonalize(projected);
    const order = Array.from(range(basis.length)).sort((a, b) => projected[a][a] - projected[b][b]);
    const values = order.map((i) => projected[i][i]);
    vectors = order.map((i) => {
      const mixed = new Float64Array(size);
      basis.forEach((vector, j) => addScaled(mixed, vector, mixes[i][j]));
      return mixed;
    });
    const wanted = vectors.slice(0, count);
    const [lastWanted, top] = [values[wanted.length - 1], values[values.length - 1]];
    const allowed = tolerance ?? RESIDUAL_PER_GAP * Math.max(top - lastWanted, LEAST_GAP);
    const converged = wanted.every((vector, i) => {
      const residual = apply(vector);
      addScaled(residual, vector, -values[i]);
      return dot(residual, residual) <= allowed ** 2;
    });
    if (converged || iterations === maxIterations) {
      const eigenvalues = values.slice(0, count).map((value) => Math.max(0, value * unit));
      return { vectors: wanted, eigenvalues, scales, iterations, converged };
    }
    const suited = Math.ceil(2 / Math.sqrt(Math.abs(top)));
    const degree = Math.min(MOST_FILTER_DEGREE, Math.max(LEAST_FILTER_DEGREE, suited));
    vectors = vectors.map((vector) => filter(vector, Math.max(top, lastWanted + 1 / degree ** 2), degree));
  }
}
