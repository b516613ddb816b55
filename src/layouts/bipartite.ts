// Two sides, each ordered by the barycentre heuristic (Sugiyama, Tagawa and Toda, 1981).
import { buildAdjacency, type Adjacency } from '../model/adjacency.js';
import { GraphViewerError } from '../support/errors.js';
import { evenPitch } from './clearance.js';
import { isSideways, orient, type FlowDirection } from './direction.js';
import { boxAround } from './geometry.js';
import { giveGroupsLanes } from './lanes.js';
import { ranksOf } from './ordering.js';
import type { Problem } from './problem.js';
import { ASPECT } from './units.js';

interface BipartiteOptions {
  by?: string;
  direction: FlowDirection;
  spacing?: number;
}

/** Four passes over each side: the order hardly changes after that. */
const SWEEPS = 8;

/** Colours outwards from the source of each component's first edge. An odd cycle leaves an edge within one side. */
function twoColour({ nodeCount, sources }: Problem, { offsets, neighbors }: Adjacency): number[][] {
  const sideOf = new Int8Array(nodeCount).fill(-1);
  const sides: number[][] = [[], []];
  for (const start of sources) {
    if (sideOf[start] >= 0) continue;
    sideOf[start] = 0;
    const queue = [start];
    for (const node of queue) {
      sides[sideOf[node]].push(node);
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) {
        if (sideOf[neighbors[entry]] >= 0) continue;
        sideOf[neighbors[entry]] = 1 - sideOf[node];
        queue.push(neighbors[entry]);
      }
    }
  }
  sideOf.forEach((side, node) => side < 0 && sides[Number(sides[1].length < sides[0].length)].push(node));
  return sides;
}

function splitByValue(values: unknown[], by: string | undefined): number[][] {
  const { ranks, distinct } = ranksOf(values);
  if (distinct.length > 2) {
    const examples = distinct.slice(0, 3).map((value) => value ?? 'none');
    const problem = `"${by}" must have two values, one for each side, and has ${distinct.length} (${examples.join(', ')})`;
    throw new GraphViewerError('invalid-options', `Layout "bipartite": ${problem}.`);
  }
  return [0, 1].map((side) => [...ranks.keys()].filter((node) => ranks[node] === side));
}

export function bipartite(problem: Problem, { by, direction, spacing }: BipartiteOptions): Float64Array {
  const adjacency = buildAdjacency(problem, 'both');
  const { offsets, neighbors } = adjacency;
  const sides = problem.values ? splitByValue(problem.values, by) : twoColour(problem, adjacency);
  const pitch = evenPitch(problem, spacing);
  const length = pitch * Math.max(sides[0].length, sides[1].length);

  const positions = new Float64Array(2 * problem.nodeCount);
  const place = (nodes: number[], side: number): void =>
    nodes.forEach((node, index) => {
      positions[2 * node] = length * ((index + 0.5) / nodes.length - 0.5);
      positions[2 * node + 1] = side;
    });
  sides.forEach(place);

  // Sorting each side in turn by where its neighbours are undoes most crossings.
  const pulls = new Float64Array(problem.nodeCount);
  for (let sweep = 1; sweep <= SWEEPS; sweep++) {
    const nodes = sides[sweep % 2];
    for (const node of nodes) {
      let total = 0;
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++) total += positions[2 * neighbors[entry]];
      pulls[node] = offsets[node + 1] > offsets[node] ? total / (offsets[node + 1] - offsets[node]) : length;
    }
    place(
      nodes.sort((a, b) => pulls[a] - pulls[b]),
      sweep % 2,
    );
  }

  const whole = { nodes: [...pulls.keys()], positions, radii: new Uint8Array(problem.nodeCount) };
  const [{ positions: apart }] = giveGroupsLanes(problem, [whole], pulls.fill(pitch / 2));
  const { width } = boxAround(apart, whole.radii);
  const distance = Math.max(3 * pitch, (width + pitch) * (isSideways(direction) ? 0.8 : 1 / ASPECT / 1.5));
  for (let at = 1; at < apart.length; at += 2) apart[at] = distance * (apart[at] - 0.5);
  return orient(apart, direction);
}
