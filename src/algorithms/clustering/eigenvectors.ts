import { dot, greatest, normalize, range } from '../shared/arrays.js';
import { strengths, type WeightedLinks } from '../shared/rows.js';

const SPARE_VECTORS = 4;
const FILTER_DEGREE = 16;

function addScaled(to: Float64Array, from: Float64Array, factor: number): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * from[i];
}

/** Gram and Schmidt, twice over, since the filter leaves the vectors nearly parallel. */
function orthonormalize(vectors: Float64Array[]): void {
  vectors.forEach((vector, position) => {
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i < position; i++) addScaled(vector, vectors[i], -dot(vector, vectors[i]));
      normalize(vector);
    }
  });
}

/** Jacobi's method for a small symmetric matrix, which it leaves diagonal. Row `i` of the result is eigenvector `i`. */
function diagonalize(matrix: number[][]): number[][] {
  const vectors = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0, turned = true; turned && sweep < 30; sweep++) {
    turned = false;
    for (let p = 0; p < matrix.length; p++) {
      for (let q = 0; q < p; q++) {
        if (Math.abs(matrix[p][q]) < 1e-13) continue;
        turned = true;
        const angle = Math.atan((2 * matrix[p][q]) / (matrix[p][p] - matrix[q][q])) / 2;
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        for (const row of matrix) [row[p], row[q]] = [cos * row[p] + sin * row[q], cos * row[q] - sin * row[p]];
        for (const { [p]: a, [q]: b } of [matrix, vectors]) {
          for (let i = 0; i < a.length; i++) [a[i], b[i]] = [cos * a[i] + sin * b[i], cos * b[i] - sin * a[i]];
        }
      }
    }
  }
  return vectors;
}

export interface EigenOptions {
  count: number;
  normalized: boolean;
  maxIterations: number;
  tolerance: number;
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
  const filter = (vector: Float64Array, low: number): Float64Array => {
    const high = Math.max(2, 4 * low);
    const [middle, half] = [(high + low) / 2, (high - low) / 2];
    let [former, current]: Float64Array[] = [new Float64Array(size), vector];
    for (let degree = 1; degree <= FILTER_DEGREE; degree++) {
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
    const converged = wanted.every((vector, i) => {
      const residual = apply(vector);
      addScaled(residual, vector, -values[i]);
      return dot(residual, residual) <= tolerance ** 2;
    });
    if (converged || iterations === maxIterations) {
      const eigenvalues = values.slice(0, count).map((value) => Math.max(0, value * unit));
      return { vectors: wanted, eigenvalues, scales, iterations, converged };
    }
    const low = Math.max(values[values.length - 1], values[wanted.length - 1] + 0.004);
    vectors = vectors.map((vector) => filter(vector, low));
  }
}
