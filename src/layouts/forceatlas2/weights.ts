// Turns edges' weights, in any unit, into the strengths of springs.

/** No spring is more than this many times stronger or weaker than the median one, or it would crush or lose its ends. */
const WIDEST_WEIGHT_RATIO = 10;

/** Weights relative to their median, to the power `influence`. Zero and below give the weakest spring. */
export function springStrengths(weights: Float64Array, influence: number): Float64Array {
  const sample: number[] = [];
  for (let edge = 0; edge < weights.length; edge += Math.ceil(weights.length / 1000)) {
    if (weights[edge] > 0 && weights[edge] < Infinity) sample.push(weights[edge]);
  }
  const median = sample.sort((a, b) => a - b)[sample.length >> 1] ?? 1;
  const strengths = new Float64Array(weights.length);
  for (let edge = 0; edge < weights.length; edge++) {
    const strength = weights[edge] === median ? 1 : (Math.max(weights[edge], 0) / median) ** influence;
    strengths[edge] = Math.min(Math.max(strength, 1 / WIDEST_WEIGHT_RATIO), WIDEST_WEIGHT_RATIO);
  }
  return strengths;
}
