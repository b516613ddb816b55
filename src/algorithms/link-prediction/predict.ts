// Scores pairs by their shared neighbours: 1 for each, or Adamic and Adar's 1 / ln(degree). Only pairs two steps apart
// are visited.
import type { KernelOptions } from '../pack.js';
import { requireSourceForTarget } from '../paths/tree.js';
import { range, Tally } from '../shared/arrays.js';
import type { WeightedNetwork } from '../shared/kernel.js';
import { fail, nodeIds, records } from '../shared/references.js';
import { keepEdges, simpleRows } from '../shared/rows.js';
import type * as definitions from './definitions.js';

type Options = KernelOptions<typeof definitions.commonNeighbors>;
type Prediction = [source: number, target: number, score: number];

/** As many ghost edges as a picture shows without clutter. */
const DEFAULT_TOP = 10;

const byScore = (a: Prediction, b: Prediction): number => b[2] - a[2] || a[0] - b[0] || a[1] - b[1];

/** Returns a function that tallies the score from one node to each node two steps on. */
function scorer(net: WeightedNetwork, ordered: boolean, worth: (degree: number) => number) {
  const both = simpleRows(net, 'both');
  const { offsets, neighbors } = ordered ? simpleRows(net, 'out') : both;
  const looped = new Set(net.sources.filter((source, edge) => source === net.targets[edge]));
  const worths = Float64Array.from(range(net.nodeCount), (node) =>
    worth(both.offsets[node + 1] - both.offsets[node] + (looped.has(node) ? 2 : 0)),
  );
  const scores = new Tally(net.nodeCount);
  const around = (node: number) => neighbors.subarray(offsets[node], offsets[node + 1]);
  const scoresFrom = (node: number): Tally => {
    scores.clear();
    for (const middle of around(node)) {
      for (let entry = offsets[middle]; entry < offsets[middle + 1]; entry++) {
        if (neighbors[entry] !== node) scores.add(neighbors[entry], worths[middle]);
      }
    }
    return scores;
  };
  return { around, scoresFrom };
}

function predict(whole: WeightedNetwork, options: Options, worth: (degree: number) => number) {
  requireSourceForTarget(options);
  const { source, target, testEdges, includeExisting } = options;
  if (options.pairs && source !== undefined) fail('invalid-options', 'Give either "pairs" or a "source", not both.');
  const { nodeCount } = whole;
  const ordered = options.directed === true;
  const keyOf = (a: number, b: number): number => (ordered || a < b ? a * nodeCount + b : b * nodeCount + a);
  const tests = new Set<number>();
  for (let i = 0; testEdges && i < testEdges.length; i += 2) tests.add(keyOf(testEdges[i], testEdges[i + 1]));
  const net = testEdges ? keepEdges(whole, (e) => !tests.has(keyOf(whole.sources[e], whole.targets[e]))) : whole;
  const { around, scoresFrom } = scorer(net, ordered, worth);

  let found: Prediction[] = [];
  const nodes = new Float64Array(nodeCount).fill(NaN);
  const pairs = source !== undefined && target !== undefined ? [source, target] : options.pairs;
  if (pairs) {
    for (let i = 0; i < pairs.length; i += 2)
      found.push([pairs[i], pairs[i + 1], scoresFrom(pairs[i]).totals[pairs[i + 1]]]);
    if (options.topK) found = found.sort(byScore).slice(0, options.topK);
  } else {
    const top = options.topK ?? (tests.size || DEFAULT_TOP);
    const linkedTo = new Int32Array(nodeCount).fill(-1);
    let cutoff = 0;
    for (const node of source === undefined ? range(nodeCount) : [source]) {
      if (node % 256 === 0) net.progress(node / nodeCount);
      if (!includeExisting) for (const neighbor of around(node)) linkedTo[neighbor] = node;
      const { keys, size, totals } = scoresFrom(node);
      for (let i = 0; i < size; i++) {
        const other = keys[i];
        if (linkedTo[other] === node || (other < node && !ordered && source === undefined)) continue;
        if (source !== undefined) nodes[other] = totals[other];
        if (totals[other] > cutoff) found.push([node, other, totals[other]]);
      }
      if (found.length < 2 * top) continue;
      found = found.sort(byScore).slice(0, top);
      cutoff = found[top - 1][2];
    }
    found = found.sort(byScore).slice(0, top);
  }

  const column = (index: number): number[] => found.map((prediction) => prediction[index]);
  const right = found.filter(([a, b]) => tests.has(keyOf(a, b))).length;
  const summary = {
    predictions: records({ source: nodeIds(column(0)), target: nodeIds(column(1)), score: column(2) }),
    score: target === undefined ? undefined : found[0][2],
    precision: testEdges && right / (found.length || 1),
    recall: testEdges && right / (tests.size || 1),
    f1: testEdges && (2 * right) / (found.length + tests.size || 1),
  };
  return { nodes, summary };
}

export const commonNeighbors = (net: WeightedNetwork, options: Options) => predict(net, options, () => 1);

export const adamicAdar = (net: WeightedNetwork, options: Options) =>
  predict(net, options, (degree) => 1 / Math.log(degree));
