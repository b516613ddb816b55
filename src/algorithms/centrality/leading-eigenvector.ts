// The eigenvector of the greatest eigenvalue of a symmetric matrix, by Knyazev's LOBPCG with a block of one vector.
// Power iteration needs about 1/g steps, where g is the relative gap to the next eigenvalue; this needs about 1/√g.
// That matters on grids, road maps and graphs of like communities, where g is 0.001 or far less.
import { addScaled, divide, dot, normalize, sum } from '../shared/arrays.js';
import { diagonalize } from '../shared/jacobi.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { progressTowards, uniform } from './power-iteration.js';

/**
 * The error in an eigenvector is about its relative residual over g. This keeps it under 1e-4 down to a g of 1e-6,
 * and is still well above the rounding in the sum of a hub's million edges.
 */
export const RESIDUAL = 1e-10;

/** A direction that keeps less of its length than this, apart from the others, is rounding. */
const LEAST_NEW_SHARE = 1e-6;

/** A vector with its product by the matrix, which follows it through sums and so costs no further product. */
interface Direction {
  vector: Float64Array;
  image: Float64Array;
}

function add(to: Direction, from: Direction, factor: number): void {
  addScaled(to.vector, from.vector, factor);
  addScaled(to.image, from.image, factor);
}

function shrink({ vector, image }: Direction, divisor: number): void {
  divide(vector, divisor);
  divide(image, divisor);
}

const lengthOf = ({ vector }: Direction): number => Math.sqrt(dot(vector, vector));

/** Makes `direction` a unit vector at right angles to the others. False if nothing is left of it. */
function separate(direction: Direction, others: Direction[]): boolean {
  const before = lengthOf(direction);
  for (const other of others) add(direction, other, -dot(direction.vector, other.vector));
  const after = lengthOf(direction);
  shrink(direction, after);
  return after > LEAST_NEW_SHARE * before;
}

/** The mix of an orthonormal basis that has the greatest Rayleigh quotient, signed to keep the first's direction. */
function bestMix(basis: Direction[], eigenvalue: number): number[] {
  const matrix = basis.map(() => basis.map(() => 0));
  basis.forEach(({ vector }, i) => {
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = dot(vector, basis[j].image) / eigenvalue;
  });
  const mixes = diagonalize(matrix);
  const mix = mixes[matrix.reduce((best, row, i) => (row[i] > matrix[best][best] ? i : best), 0)];
  return mix[0] < 0 ? mix.map((share) => -share) : mix;
}

/**
 * `apply` adds the matrix times a vector, and the matrix has no negative entry. Where the greatest eigenvalue is
 * repeated, the result is the one that power iteration reaches from equal values.
 */
export function leadingEigenvector(
  net: WeightedNetwork,
  maxIterations: number,
  apply: (values: Float64Array, into: Float64Array) => void,
) {
  const blank = (): Direction => ({ vector: new Float64Array(net.nodeCount), image: new Float64Array(net.nodeCount) });
  const [best, residual, lastStep] = [blank(), blank(), blank()];
  const findImage = ({ vector, image }: Direction): void => apply(vector, image.fill(0));
  best.vector.set(normalize(uniform(net)));
  findImage(best);

  let iterations = 0;
  let converged: boolean;
  for (let done = 0; ;) {
    net.progress(done);
    const eigenvalue = dot(best.vector, best.image);
    residual.vector.set(best.image);
    addScaled(residual.vector, best.vector, -eigenvalue);
    const error = lengthOf(residual) / eigenvalue || 0;
    converged = error <= RESIDUAL;
    if (converged || iterations === maxIterations) break;
    done = Math.max(done, ++iterations / maxIterations, progressTowards(RESIDUAL, error));

    // A small residual is no longer at right angles to the vector, through rounding.
    addScaled(residual.vector, best.vector, -dot(residual.vector, best.vector));
    normalize(residual.vector);
    findImage(residual);
    const basis = separate(lastStep, [best, residual]) ? [best, residual, lastStep] : [best, residual];
    const [ofBest, ofResidual, ofLastStep = 0] = bestMix(basis, eigenvalue);
    for (const part of ['vector', 'image'] as const) {
      const [x, r, step] = [best[part], residual[part], lastStep[part]];
      for (let i = 0; i < x.length; i++) x[i] = ofBest * x[i] + (step[i] = ofResidual * r[i] + ofLastStep * step[i]);
    }
    shrink(best, lengthOf(best));
  }
  const sign = Math.sign(sum(best.vector));
  const nodes: Float64Array = best.vector.map((value) => Math.max(0, sign * value));
  return { nodes, summary: { iterations, converged } };
}
