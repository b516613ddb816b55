// Makes ever smaller versions of a system by merging neighbours, as in Walshaw's multilevel layout (2003).
import { permutation } from '../../support/random.js';
import type { System } from './system.js';

/** Each body's springs in a run of its own, so that every spring is listed twice. */
export interface Neighbourhoods {
  starts: Uint32Array;
  others: Uint32Array;
  weights: Float64Array;
}

export function neighbourhoodsOf({ nodeCount, sources, targets, weights: strengths }: System): Neighbourhoods {
  const starts = new Uint32Array(nodeCount + 2);
  for (let spring = 0; spring < sources.length; spring++) {
    starts[sources[spring] + 2]++;
    starts[targets[spring] + 2]++;
  }
  for (let body = 0; body < nodeCount; body++) starts[body + 2] += starts[body + 1];
  const others = new Uint32Array(2 * sources.length);
  const weights = new Float64Array(2 * sources.length);
  for (let spring = 0; spring < sources.length; spring++) {
    const atSource = starts[sources[spring] + 1]++;
    const atTarget = starts[targets[spring] + 1]++;
    others[atSource] = targets[spring];
    others[atTarget] = sources[spring];
    weights[atSource] = weights[atTarget] = strengths[spring];
  }
  return { starts, others, weights };
}

/** Pairs each body with the neighbour that it is most tightly bound to, or lets it join a pair. Gives each one's leader. */
function match({ starts, others, weights }: Neighbourhoods, masses: Float64Array, random: () => number): Int32Array {
  const leaders = new Int32Array(masses.length).fill(-1);
  /** A free body's mass, or twice that of the cluster which it leads, so that clusters stay alike in size. */
  const burdens = masses.slice();
  const order = permutation(masses.length, random);
  for (let turn = 0; turn < order.length; turn++) {
    const body = order[turn];
    if (leaders[body] >= 0) continue;
    let partner = body;
    let best = 0;
    for (let entry = starts[body]; entry < starts[body + 1]; entry++) {
      const other = leaders[others[entry]] < 0 ? others[entry] : leaders[others[entry]];
      if (weights[entry] <= best * burdens[other]) continue;
      best = weights[entry] / burdens[other];
      partner = other;
    }
    if (leaders[partner] < 0) burdens[partner] *= 2;
    leaders[body] = leaders[partner] = partner;
    burdens[partner] += 2 * masses[body];
  }
  return leaders;
}

export interface Coarsening {
  system: System;
  neighbourhoods: Neighbourhoods;
  /** The cluster that each body of the finer system is in. */
  parents: Uint32Array;
}

/** The next smaller version. It takes over the arrays of `spare`, which must be at least as large as those of `fine`. */
export function coarsen(
  fine: Neighbourhoods,
  fineMasses: Float64Array,
  random: () => number,
  spare?: Neighbourhoods,
): Coarsening {
  const leaders = match(fine, fineMasses, random);
  // Clusters are numbered in the order of their leaders, which keeps what was near in memory near.
  const parents = new Uint32Array(leaders.length);
  let nodeCount = 0;
  for (let body = 0; body < leaders.length; body++) if (leaders[body] === body) parents[body] = nodeCount++;
  const masses = new Float64Array(nodeCount);
  const firstMembers = new Int32Array(nodeCount).fill(-1);
  const nextMembers = new Int32Array(leaders.length);
  for (let body = 0; body < leaders.length; body++) {
    const cluster = (parents[body] = parents[leaders[body]]);
    masses[cluster] += fineMasses[body];
    nextMembers[body] = firstMembers[cluster];
    firstMembers[cluster] = body;
  }

  const starts = new Uint32Array(nodeCount + 1);
  const others = spare?.others ?? new Uint32Array(fine.starts[leaders.length]);
  const weights = spare?.weights ?? new Float64Array(others.length);
  const sums = new Float64Array(nodeCount);
  let end = 0;
  for (let cluster = 0; cluster < nodeCount; cluster++) {
    // A sum of zero marks a neighbour that is not listed yet, and a cluster is never its own.
    sums[cluster] = 1;
    for (let body = firstMembers[cluster]; body >= 0; body = nextMembers[body]) {
      for (let entry = fine.starts[body]; entry < fine.starts[body + 1]; entry++) {
        const other = parents[fine.others[entry]];
        others[end] = other;
        end += Number(sums[other] === 0);
        sums[other] += fine.weights[entry];
      }
    }
    sums[cluster] = 0;
    for (let entry = starts[cluster]; entry < end; entry++) {
      weights[entry] = sums[others[entry]];
      sums[others[entry]] = 0;
    }
    starts[cluster + 1] = end;
  }
  const neighbourhoods = { starts, others, weights };
  return { system: systemOf(neighbourhoods, masses), neighbourhoods, parents };
}

function systemOf({ starts, others, weights: strengths }: Neighbourhoods, masses: Float64Array): System {
  const nodeCount = masses.length;
  const count = starts[nodeCount] / 2;
  // The place past the end takes what is written and not kept.
  const [sources, targets, weights] = [
    new Uint32Array(count + 1),
    new Uint32Array(count + 1),
    new Float64Array(count + 1),
  ];
  for (let body = 0, spring = 0; body < nodeCount; body++) {
    for (let entry = starts[body]; entry < starts[body + 1]; entry++) {
      sources[spring] = body;
      targets[spring] = others[entry];
      weights[spring] = strengths[entry];
      spring += Number(others[entry] > body);
    }
  }
  return {
    nodeCount,
    masses,
    sources: sources.subarray(0, count),
    targets: targets.subarray(0, count),
    weights: weights.subarray(0, count),
  };
}
