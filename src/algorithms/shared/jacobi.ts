// Jacobi's rotations, for the small eigenproblems inside the large ones.

/** The callers scale their matrices to entries near 1, so an entry below this is rounding. */
const NEGLIGIBLE = 1e-15;
/** The method converges quadratically, and needs about ten. */
const MOST_SWEEPS = 30;

/** Leaves a symmetric matrix diagonal. Row `i` of the result is eigenvector `i`. */
export function diagonalize(matrix: number[][]): number[][] {
  const vectors = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  for (let sweep = 0, turned = true; turned && sweep < MOST_SWEEPS; sweep++) {
    turned = false;
    for (let p = 0; p < matrix.length; p++) {
      for (let q = 0; q < p; q++) {
        if (Math.abs(matrix[p][q]) < NEGLIGIBLE) continue;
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
