// Lays out a graph with groups, each of which is a body in the one around it.
import { gather, scatter, translate } from '../geometry.js';
import { within, type Problem, type Steps } from '../problem.js';
import { SPACING } from '../units.js';
import type { Plan } from './connected.js';
import { layOutSeparately } from './separate.js';
import { mergeSprings, sum, type Bodies } from './system.js';

/** Room for a group's outline and its label, which take more of the world the further out a graph is seen from. */
const paddingFor = (items: number, nodeCount: number): number =>
  0.6 * SPACING + Math.sqrt(Math.min(25 * items, nodeCount));

/** What lies directly in one group, or in none. Items are the nodes and then the groups, in one numbering. */
interface Scope {
  items: number[];
  springs: Record<'sources' | 'targets' | 'weights', number[]>;
}

/** The groups as a tree of items. The whole graph is the last item. */
class Nesting {
  readonly parents: Int32Array;
  readonly whole: number;
  /** By item, less the number of nodes. */
  readonly scopes: Scope[];

  constructor(bodies: Bodies, { groupOf, groupParents }: Problem) {
    const { nodeCount } = bodies;
    const whole = (this.whole = nodeCount + groupParents.length);
    const parents = (this.parents = new Int32Array(whole).map((_, item) => {
      const group = item < nodeCount ? groupOf[item] : groupParents[item - nodeCount];
      return group < 0 ? whole : nodeCount + group;
    }));
    this.scopes = Array.from({ length: groupParents.length + 1 }, () => ({
      items: [],
      springs: { sources: [], targets: [], weights: [] },
    }));
    const indices = parents.map((parent, item) => this.scopes[parent - nodeCount].items.push(item) - 1);
    const depths = new Uint32Array(whole + 1);
    for (let group = nodeCount; group < whole; group++) depths[group] = depths[parents[group]] + 1;

    // An edge pulls on the two items that hold its ends in the innermost group that holds both.
    bodies.weights.forEach((weight, edge) => {
      let [a, b] = [bodies.sources[edge], bodies.targets[edge]];
      while (parents[a] !== parents[b]) {
        if (depths[parents[a]] >= depths[parents[b]]) a = parents[a];
        else b = parents[b];
      }
      const { springs } = this.scopes[parents[a] - nodeCount];
      springs.sources.push(indices[a]);
      springs.targets.push(indices[b]);
      springs.weights.push(weight);
    });
  }
}

/**
 * Lays out the inside of each group, innermost first, and then treats the group as one large body in the group around
 * it. So members stay together, and outlines apart.
 */
export function* layOutGroups(bodies: Bodies, problem: Problem, plan: Plan): Steps {
  const { nodeCount } = bodies;
  const nesting = new Nesting(bodies, problem);
  const { whole, scopes } = nesting;
  const widen = (values: Float64Array, width: number): Float64Array => {
    const widened = new Float64Array(width * (whole + 1)).fill(NaN);
    widened.set(values);
    return widened;
  };
  const [masses, radii, pins] = [widen(bodies.masses, 1), widen(bodies.radii, 1), widen(bodies.pins, 2)];
  const halfSizes = pins.map((_, at) => radii[at >> 1]);
  /** Each item's position from the centre of its group. */
  const offsets = new Float64Array(2 * whole);
  const assemble = (top: Float64Array): Float64Array => {
    scatter(offsets, scopes[whole - nodeCount].items, top);
    return absolutePositions(nesting, offsets, nodeCount).slice(0, 2 * nodeCount);
  };

  let done = 0;
  const layOutScope = ({ items, springs }: Scope, convert?: typeof assemble): Steps => {
    const pick = (values: Float64Array): Float64Array => Float64Array.from(items, (item) => values[item]);
    const scope = { ...mergeSprings(springs, pick(masses)), radii: pick(radii), pins: gather(pins, items) };
    const steps = items.some((item) => item >= nodeCount)
      ? layOutSeparately(
          { ...scope, halfSizes: gather(halfSizes, items) },
          { ...plan, adjustSizes: true, gravity: 4 * plan.gravity },
        )
      : layOutSeparately(scope, plan);
    return within(done / whole, (done += items.length) / whole, steps, convert);
  };

  for (let group = whole - 1; group >= nodeCount; group--) {
    const { items } = scopes[group - nodeCount];
    const positions = yield* layOutScope(scopes[group - nodeCount]);
    const middle = [0, 1].map((axis) => {
      let [low, high] = [Infinity, -Infinity];
      items.forEach((item, index) => {
        low = Math.min(low, positions[2 * index + axis] - halfSizes[2 * item + axis]);
        high = Math.max(high, positions[2 * index + axis] + halfSizes[2 * item + axis]);
      });
      halfSizes[2 * group + axis] = (high - low) / 2 + paddingFor(items.length, nodeCount);
      return (low + high) / 2;
    });
    scatter(offsets, items, translate(positions, -middle[0], -middle[1]));
    radii[group] = Math.hypot(halfSizes[2 * group], halfSizes[2 * group + 1]);
    if (items.some((item) => !Number.isNaN(pins[2 * item]))) pins.set(middle, 2 * group);
    masses[group] = sum(Float64Array.from(items, (item) => masses[item]));
  }

  const top = yield* layOutScope(scopes[whole - nodeCount], assemble);
  assemble(top);
  faceNeighbours(nesting, bodies, offsets, pins);
  return assemble(top);
}

function absolutePositions({ parents, whole }: Nesting, offsets: Float64Array, nodeCount: number): Float64Array {
  const positions = new Float64Array(2 * whole + 2);
  for (let step = 0; step < whole; step++) {
    // Groups come first, each after the one around it.
    const item = (step + nodeCount) % whole;
    positions[2 * item] = positions[2 * parents[item]] + offsets[2 * item];
    positions[2 * item + 1] = positions[2 * parents[item] + 1] + offsets[2 * item + 1];
  }
  return positions;
}

/** Mirrors the inside of each group, if that shortens the edges that leave it. Its outline keeps its size and place. */
function faceNeighbours(nesting: Nesting, bodies: Bodies, offsets: Float64Array, pins: Float64Array): void {
  const { parents, whole } = nesting;
  const { nodeCount, sources, targets, weights } = bodies;
  for (let round = 0; round < 2; round++) {
    const positions = absolutePositions(nesting, offsets, nodeCount);
    const agreement = new Float64Array(2 * whole + 2);
    const weigh = (node: number, other: number, weight: number): void => {
      const group = parents[node];
      for (let axis = 0; axis < 2 && group !== parents[other]; axis++) {
        agreement[2 * group + axis] +=
          weight * offsets[2 * node + axis] * (positions[2 * other + axis] - positions[2 * group + axis]);
      }
    };
    weights.forEach((weight, edge) => {
      weigh(sources[edge], targets[edge], weight);
      weigh(targets[edge], sources[edge], weight);
    });
    offsets.forEach((offset, at) => {
      const group = parents[at >> 1];
      if (group < whole && Number.isNaN(pins[2 * group]) && agreement[2 * group + (at & 1)] < 0) offsets[at] = -offset;
    });
  }
}
