// Rows and columns, in the shape of the frame unless their number is given.
import { GraphViewerError } from '../support/errors.js';
import { evenPitch } from './clearance.js';
import { orderOf } from './ordering.js';
import type { Problem } from './problem.js';
import { ASPECT } from './units.js';

export function grid(problem: Problem, options: { columns?: number; rows?: number; spacing?: number }): Float64Array {
  const { nodeCount } = problem;
  if (options.columns && options.rows && options.columns * options.rows < nodeCount) {
    const size = `${options.columns} columns and ${options.rows} rows`;
    throw new GraphViewerError(
      'invalid-options',
      `Layout "grid": ${size} cannot hold ${nodeCount} nodes. Give only one.`,
    );
  }
  const wanted = options.columns ?? Math.ceil(nodeCount / (options.rows ?? Math.round(Math.sqrt(nodeCount / ASPECT))));
  const columns = Math.min(wanted, nodeCount);
  const rows = Math.ceil(nodeCount / columns);
  const pitch = evenPitch(problem, options.spacing);
  const positions = new Float64Array(2 * nodeCount);
  orderOf(problem).forEach((node, index) => {
    positions[2 * node] = pitch * ((index % columns) - (columns - 1) / 2);
    positions[2 * node + 1] = pitch * (Math.floor(index / columns) - (rows - 1) / 2);
  });
  return positions;
}
