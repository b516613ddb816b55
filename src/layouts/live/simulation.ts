// Gephi's ForceAtlas2 (Jacomy, Venturini, Heymann and Bastian, 2014), as graphology-layout-forceatlas2 computes it.
// Its main function would forget each node's speed between calls, so this keeps the matrices and calls its step.
import stock, { type ForceAtlas2Settings } from 'graphology-layout-forceatlas2';
import iterate from 'graphology-layout-forceatlas2/iterate.js';
import { clearRadii, degreesOf } from '../clearance.js';
import { springStrengths } from '../forceatlas2/weights.js';
import type { Problem } from '../problem.js';
import type { Disturbance, LiveSettings } from './protocol.js';

/** The library's row for a node. A test holds our results to those of its main function. */
const [X, Y, MASS, CONVERGENCE, SIZE, FIXED, ROW] = [0, 1, 6, 7, 8, 9, 10];

/** World units to one of the library's. At its usual settings, this leaves nodes about as far apart as other layouts. */
export const WORLD_UNITS = 2.5;
/** Movement is measured over this many steps, so that a node that only trembles counts as still. */
const WINDOW = 20;
/** In world units over a window, which takes about 80 ms: the eye does not follow that. */
const STILL_DISTANCE = 1;
/** Some graphs drift or tremble for ever. After this many undisturbed steps, each further hundred halves the pace. */
const PATIENCE = 400;

export class LiveSimulation {
  isStill = false;
  readonly #settings: Required<ForceAtlas2Settings>;
  readonly #centre: readonly number[];
  readonly #nodes: Float32Array;
  readonly #edges: Float32Array;
  #atWindowStart: Float64Array;
  #undisturbedSteps = 0;

  /** Gravity pulls towards `centre`. Every node of `problem` must have a position. */
  constructor(problem: Problem, settings: LiveSettings, centre: readonly number[]) {
    const { nodeCount, edgeCount, sources, targets, positions, pinned } = problem;
    const inferred = stock.inferSettings(nodeCount);
    const { slowDown = inferred.slowDown!, barnesHutOptimize = inferred.barnesHutOptimize! } = settings;
    // The strengths have the influence of the weights in them already.
    this.#settings = { ...settings, slowDown, barnesHutOptimize, edgeWeightInfluence: 1 };
    this.#centre = centre;
    const [degrees, radii] = [degreesOf(problem), clearRadii(problem)];
    const nodes = (this.#nodes = new Float32Array(ROW * nodeCount));
    for (let node = 0; node < nodeCount; node++) {
      nodes[ROW * node + MASS] = degrees[node] + 1;
      nodes[ROW * node + SIZE] = radii[node] / WORLD_UNITS;
    }
    const edges = (this.#edges = new Float32Array(3 * edgeCount));
    springStrengths(problem.weights, settings.edgeWeightInfluence).forEach((strength, edge) =>
      edges.set([ROW * sources[edge], ROW * targets[edge], strength], 3 * edge),
    );
    this.#atWindowStart = positions;
    this.disturb({ moved: positions, pinned });
  }

  disturb({ moved, pinned }: Disturbance): void {
    const nodes = this.#nodes;
    for (let node = 0; node < pinned.length; node++) {
      nodes[ROW * node + FIXED] = pinned[node];
      // A node that has come to rest has next to no speed, and would be slow to follow.
      nodes[ROW * node + CONVERGENCE] = 1;
      if (Number.isNaN(moved[2 * node])) continue;
      nodes[ROW * node + X] = (moved[2 * node] - this.#centre[0]) / WORLD_UNITS;
      nodes[ROW * node + Y] = (moved[2 * node + 1] - this.#centre[1]) / WORLD_UNITS;
    }
    this.#undisturbedSteps = 0;
    this.isStill = false;
  }

  step(): void {
    const cooling = 2 ** (Math.max(0, this.#undisturbedSteps - PATIENCE) / 100);
    iterate({ ...this.#settings, slowDown: this.#settings.slowDown * cooling }, this.#nodes, this.#edges);
    if (++this.#undisturbedSteps % WINDOW !== 0) return;
    const [before, now] = [this.#atWindowStart, this.positions()];
    this.isStill = !now.some((coordinate, at) => Math.abs(coordinate - before[at]) > STILL_DISTANCE);
    this.#atWindowStart = now;
  }

  /** In world units. */
  positions(): Float64Array {
    const positions = new Float64Array((2 * this.#nodes.length) / ROW);
    return positions.map((_, at) => this.#nodes[ROW * (at >> 1) + (at & 1)] * WORLD_UNITS + this.#centre[at & 1]);
  }
}
