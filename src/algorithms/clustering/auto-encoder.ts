// SynC's transform-input graph auto-encoder: a linear layer, two graph convolutions and an inner-product decoder.
// Matrices are rows in one array. The gradients are worked out by hand, in `learn`.
import { dot, normalize, sum } from '../shared/arrays.js';
import type { WeightedLinks } from '../shared/rows.js';

/** As in the authors' code. */
export const EMBEDDING_WIDTH = 16;

export const rowOf = (matrix: Float64Array, row: number, width: number): Float64Array =>
  matrix.subarray(row * width, (row + 1) * width);

/** Adds `factor` times row `j` of `from` to row `i` of `to`. */
export function addRow(
  to: Float64Array,
  i: number,
  from: Float64Array,
  j: number,
  factor: number,
  width: number,
): void {
  for (let d = 0; d < width; d++) to[i * width + d] += factor * from[j * width + d];
}

export function dotRows(a: Float64Array, i: number, b: Float64Array, j: number, width: number): number {
  let total = 0;
  for (let d = 0; d < width; d++) total += a[i * width + d] * b[j * width + d];
  return total;
}

export const sigmoid = (value: number): number => 1 / (1 + Math.exp(-value));

/** A sparse matrix, or its transpose, times a dense one. The result has `height` rows. */
function sparseTimes(sparse: WeightedLinks, dense: Float64Array, width: number, height: number, transposed = false) {
  const { offsets, neighbors, weights } = sparse;
  const result = new Float64Array(height * width);
  for (let row = 0; row + 1 < offsets.length; row++) {
    for (let entry = offsets[row]; entry < offsets[row + 1]; entry++) {
      if (transposed) addRow(result, neighbors[entry], dense, row, weights[entry], width);
      else addRow(result, row, dense, neighbors[entry], weights[entry], width);
    }
  }
  return result;
}

/** Weights that learn by Adam, with its usual decay rates of 0.9 and 0.999. */
export class Parameter {
  readonly values: Float64Array;
  readonly #means: Float64Array;
  readonly #squares: Float64Array;
  #steps = 0;

  constructor(values: Float64Array) {
    this.values = values;
    this.#means = new Float64Array(values.length);
    this.#squares = new Float64Array(values.length);
  }

  descend(gradient: Float64Array, rate: number): void {
    const [meanBias, squareBias] = [1 - 0.9 ** ++this.#steps, 1 - 0.999 ** this.#steps];
    for (let i = 0; i < gradient.length; i++) {
      const mean = (this.#means[i] += 0.1 * (gradient[i] - this.#means[i]));
      const square = (this.#squares[i] += 0.001 * (gradient[i] ** 2 - this.#squares[i]));
      this.values[i] -= (rate * mean) / meanBias / (Math.sqrt(square / squareBias) + 1e-8);
    }
  }
}

function xavier(inputs: number, outputs: number, random: () => number): Parameter {
  const reach = Math.sqrt(6 / (inputs + outputs));
  return new Parameter(new Float64Array(inputs * outputs).map(() => reach * (2 * random() - 1)));
}

/** Multiplies by a weight matrix and then by the graph. `back` takes the output's gradient, and gives the input's. */
function convolve(graph: WeightedLinks, input: Float64Array, weights: Parameter, inputs: number, outputs: number) {
  const height = graph.offsets.length - 1;
  const mixed = new Float64Array(height * outputs);
  input.forEach(
    (value, at) => value && addRow(mixed, Math.floor(at / inputs), weights.values, at % inputs, value, outputs),
  );
  const back = (gradient: Float64Array, rate: number): Float64Array => {
    const atMixed = sparseTimes(graph, gradient, outputs, height, true);
    const atWeights = new Float64Array(inputs * outputs);
    const atInput = input.map((value, at) => {
      const row = Math.floor(at / inputs);
      addRow(atWeights, at % inputs, atMixed, row, value, outputs);
      return dotRows(atMixed, row, weights.values, at % inputs, outputs);
    });
    weights.descend(atWeights, rate);
    return atInput;
  };
  return { output: sparseTimes(graph, mixed, outputs, height), back };
}

export function unitRows(matrix: Float64Array, width: number): Float64Array {
  const units = matrix.slice();
  for (let row = 0; row * width < units.length; row++) normalize(rowOf(units, row, width));
  return units;
}

/** Turns, in place, a gradient at the unit rows of `matrix` into the gradient at `matrix`. */
function beforeUnitRows(gradient: Float64Array, units: Float64Array, matrix: Float64Array, width: number) {
  for (let row = 0; row * width < units.length; row++) {
    const [slope, unit, raw] = [gradient, units, matrix].map((rows) => rowOf(rows, row, width));
    const [along, length] = [dot(slope, unit), dot(raw, unit) || 1];
    slope.forEach((value, d) => (slope[d] = (value - along * unit[d]) / length));
  }
  return gradient;
}

export class AutoEncoder {
  readonly #features: WeightedLinks;
  readonly #width: number;
  readonly #layers: Parameter[];

  constructor(features: WeightedLinks, featureCount: number, width: number, random: () => number) {
    this.#features = features;
    this.#width = width;
    this.#layers = [
      xavier(featureCount, width, random),
      xavier(width, width, random),
      xavier(width, EMBEDDING_WIDTH, random),
    ];
  }

  /** `learn` takes the loss's gradient at the embeddings, and any at the transformed features, and descends. */
  encode(graph: WeightedLinks) {
    const [linear, first, second] = this.#layers;
    const width = this.#width;
    const height = graph.offsets.length - 1;
    const transformed = sparseTimes(this.#features, linear.values, width, height);
    const hidden = convolve(graph, transformed, first, width, width);
    const active = hidden.output.map((value) => Math.max(0, value));
    const last = convolve(graph, active, second, width, EMBEDDING_WIDTH);
    const embeddings = unitRows(last.output, EMBEDDING_WIDTH);

    const learn = (gradient: Float64Array, rate: number, direct?: Float64Array): void => {
      beforeUnitRows(gradient, embeddings, last.output, EMBEDDING_WIDTH);
      const atHidden = last.back(gradient, rate).map((value, at) => (active[at] > 0 ? value : 0));
      const atTransformed = hidden.back(atHidden, rate);
      direct?.forEach((slope, at) => (atTransformed[at] += slope));
      linear.descend(sparseTimes(this.#features, atTransformed, width, linear.values.length / width, true), rate);
    };
    return { transformed, embeddings, learn };
  }
}

/** The cosine of each two rows. */
export function cosines({ offsets, neighbors, weights }: WeightedLinks, width: number): Float64Array[] {
  const rows = Array.from(offsets.subarray(1), (end, row) => normalize(weights.slice(offsets[row], end)));
  const units = { offsets, neighbors, weights: Float64Array.from(rows.flatMap((row) => [...row])) };
  return rows.map((unit, row) => {
    const dense = new Float64Array(width);
    unit.forEach((value, i) => (dense[neighbors[offsets[row] + i]] = value));
    return sparseTimes(units, dense, 1, rows.length);
  });
}

/** The gradient of `weight` times the mean cross-entropy from `wanted` to the softmax of each row's cosines. */
export function similarityGradient(transformed: Float64Array, wanted: Float64Array[], weight: number): Float64Array {
  const width = transformed.length / wanted.length;
  const units = unitRows(transformed, width);
  const gradient = new Float64Array(units.length);
  // Both matrices are symmetric, so each pair is taken once. A row's cosine with itself is always 1.
  const totals = new Float64Array(wanted.length).fill(Math.E);
  const odds = wanted.map((_, a) => {
    const row = new Float64Array(a);
    for (let b = 0; b < a; b++) totals[b] += row[b] = Math.exp(dotRows(units, a, units, b, width));
    totals[a] += sum(row);
    return row;
  });
  const scales = totals.map((total, a) => sum(wanted[a]) / total);
  wanted.forEach((row, a) => {
    for (let b = 0; b < a; b++) {
      const slope = (weight * ((scales[a] + scales[b]) * odds[a][b] - 2 * row[b])) / row.length;
      addRow(gradient, a, units, b, slope, width);
      addRow(gradient, b, units, a, slope, width);
    }
  });
  return beforeUnitRows(gradient, units, transformed, width);
}

/** The gradient of ‖sigmoid(ZZᵀ) − A‖ / n, for a symmetric A. */
export function reconstructionGradient(
  embeddings: Float64Array,
  { offsets, neighbors, weights }: WeightedLinks,
): Float64Array {
  const size = offsets.length - 1;
  const gradient = new Float64Array(embeddings.length);
  const wanted = new Float64Array(size);
  let squares = 0;
  for (let a = 0; a < size; a++) {
    wanted.fill(0);
    for (let entry = offsets[a]; entry < offsets[a + 1]; entry++) wanted[neighbors[entry]] = weights[entry];
    for (let b = 0; b <= a; b++) {
      const predicted = sigmoid(dotRows(embeddings, a, embeddings, b, EMBEDDING_WIDTH));
      const error = predicted - wanted[b];
      const slope = error * predicted * (1 - predicted);
      squares += (a === b ? 1 : 2) * error ** 2;
      addRow(gradient, a, embeddings, b, slope, EMBEDDING_WIDTH);
      if (a !== b) addRow(gradient, b, embeddings, a, slope, EMBEDDING_WIDTH);
    }
  }
  return gradient.map((value) => (2 * value) / (size * Math.sqrt(squares)));
}
