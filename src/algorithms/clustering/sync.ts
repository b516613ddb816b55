// SynC (arXiv:2406.15797).
import { seededRandom } from '../../support/random.js';
import type { KernelOptions } from '../pack.js';
import { divide, dot, greatest, range, sum, TIE } from '../shared/arrays.js';
import { requireAtMost, requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { communities, modularity } from '../shared/partition.js';
import { byNode } from '../shared/references.js';
import { simpleRows, strengths, type WeightedLinks } from '../shared/rows.js';
import * as ae from './auto-encoder.js';
import type * as definitions from './definitions.js';
import { clusterCount, kMeans, squaredDistance } from './k-means.js';

const WIDTH = ae.EMBEDDING_WIDTH;
/** It compares every two nodes in each epoch. */
const MOST_NODES = 2000;
/** The authors tune this for each data set; docs/algorithms.md lists what differs from their code. */
const PRETRAINING_EPOCHS = 50;
/** Training ends when no node has changed cluster for this many epochs. */
const CALM_EPOCHS = 10;

type SparseRows = Map<number, number>[];
type Encoding = ReturnType<ae.AutoEncoder['encode']>;

function toLinks(rows: SparseRows): WeightedLinks {
  const offsets = new Uint32Array(rows.length + 1);
  rows.forEach(({ size }, row) => (offsets[row + 1] = offsets[row] + size));
  const neighbors = Uint32Array.from(rows.flatMap((row) => [...row.keys()]));
  return { offsets, neighbors, weights: Float64Array.from(rows.flatMap((row) => [...row.values()])) };
}

const mapEntries = (rows: SparseRows, change: (a: number, b: number, value: number) => number): SparseRows =>
  rows.map((row, a) => new Map(Array.from(row, ([b, value]) => [b, change(a, b, value)])));

function normalizeGraph(rows: SparseRows): WeightedLinks {
  const degrees = strengths(toLinks(rows));
  return toLinks(mapEntries(rows, (a, b, value) => value / Math.sqrt(degrees[a] * degrees[b]) || 0));
}

/** The structure augmentation: link each node to its likeliest stranger, draw the edges by chance, and weigh them. */
function augment(graph: SparseRows, { embeddings, transformed }: Encoding, random: () => number) {
  const width = transformed.length / graph.length;
  const units = ae.unitRows(transformed, width);
  const affinity = (a: number, b: number): number =>
    ae.sigmoid(ae.dotRows(embeddings, a, embeddings, b, WIDTH)) + ae.dotRows(units, a, units, b, width);

  const candidates = graph.map((row) => new Set(row.keys()));
  graph.forEach((row, a) => {
    let [likeliest, most] = [a, 0];
    for (let b = 0; b < graph.length; b++) {
      const value = affinity(a, b);
      if (value > most && !row.has(b)) [likeliest, most] = [b, value];
    }
    candidates[a].add(likeliest);
    candidates[likeliest].add(a);
  });
  const drawn: SparseRows = graph.map((_, node) => new Map([[node, 1]]));
  candidates.forEach((others, a) => {
    for (const b of others) {
      if (a === b || random() >= affinity(a, b) / 2) continue;
      const value = (drawn[a].get(b) ?? 0) + 0.5;
      drawn[a].set(b, value);
      drawn[b].set(a, value);
    }
  });

  const target = toLinks(drawn);
  const degrees = strengths(target);
  const lengths = drawn.map((row) => Math.sqrt(sum(Array.from(row, ([b, value]) => (value * degrees[b]) ** 2))));
  const importance = (a: number, b: number, value: number): number => (value * degrees[b]) / lengths[a];
  const weighed = mapEntries(drawn, (a, b, value) => (value * (affinity(a, b) + importance(a, b, value))) / 3);
  return { target, graph: normalizeGraph(weighed) };
}

/** Student's t assignments Q, and the gradients of KL(P ‖ Q) / n for the sharpened target P. */
function selfSupervise(embeddings: Float64Array, centres: Float64Array, atEmbeddings: Float64Array) {
  const [size, k] = [embeddings.length / WIDTH, centres.length / WIDTH];
  const kernels = Array.from(range(size), (node) =>
    Float64Array.from(range(k), (centre) => 1 / (1 + squaredDistance(embeddings, node, centres, centre, WIDTH))),
  );
  const soft = kernels.map((row) => divide(row.slice(), sum(row)));
  const frequencies = new Float64Array(k);
  for (const row of soft) ae.addRow(frequencies, 0, row, 0, 1, k);
  const atCentres = new Float64Array(centres.length);
  soft.forEach((row, node) => {
    const target = row.map((share, centre) => share ** 2 / frequencies[centre]);
    divide(target, sum(target)).forEach((wanted, centre) => {
      const pull = (2 * kernels[node][centre] * (wanted - row[centre])) / size;
      for (let d = 0; d < WIDTH; d++) {
        const slope = pull * (embeddings[node * WIDTH + d] - centres[centre * WIDTH + d]);
        atEmbeddings[node * WIDTH + d] += slope;
        atCentres[centre * WIDTH + d] -= slope;
      }
    });
  });
  return { labels: Int32Array.from(soft, (row) => row.indexOf(greatest(row))), atCentres };
}

function standardize(column: Float64Array): Float64Array {
  const mean = sum(column) / column.length;
  const centred = column.map((value) => value - mean);
  return divide(centred, Math.sqrt(dot(centred, centred) / column.length));
}

export function sync(net: WeightedNetwork, options: KernelOptions<typeof definitions.sync>) {
  requireAtMost(net, MOST_NODES);
  requireNonNegative(net);
  const { nodeCount } = net;
  const { learningRate, maxIterations, similarityLoss } = options;
  const k = clusterCount(options.k, nodeCount);
  const random = seededRandom(options.seed);
  const { offsets, neighbors } = simpleRows(net, 'both');
  const graph: SparseRows = Array.from(range(nodeCount), (node) => {
    return new Map([node, ...neighbors.subarray(offsets[node], offsets[node + 1])].map((other) => [other, 1]));
  });
  const [adjacency, normalized] = [toLinks(graph), normalizeGraph(graph)];
  // A constant feature is the linear layer's bias.
  const columns = options.features?.map(standardize).concat(new Float64Array(nodeCount).fill(1));
  const features = columns
    ? toLinks(graph.map((_, node) => new Map(columns.map((column, i) => [i, column[node]]))))
    : normalized;
  const featureCount = columns?.length ?? nodeCount;
  const encoder = new ae.AutoEncoder(features, featureCount, options.hiddenDim, random);
  const likeness = similarityLoss > 0 ? ae.cosines(features, featureCount) : undefined;

  const epochs = PRETRAINING_EPOCHS + maxIterations;
  for (let epoch = 0; epoch < PRETRAINING_EPOCHS; epoch++) {
    net.progress(epoch / epochs);
    const { embeddings, transformed, learn } = encoder.encode(normalized);
    const keepsLikeness = likeness && ae.similarityGradient(transformed, likeness, similarityLoss);
    learn(ae.reconstructionGradient(embeddings, adjacency), learningRate, keepsLikeness);
  }

  let encoding = encoder.encode(normalized);
  const start = kMeans(encoding.embeddings, WIDTH, k, random, () => net.progress(PRETRAINING_EPOCHS / epochs));
  const centres = new ae.Parameter(start.centres);
  let labels: Int32Array = start.labels;
  let best = { labels, encoding, merit: -Infinity };
  let [iterations, calm] = [0, 0];
  for (; iterations < maxIterations && calm < CALM_EPOCHS; iterations++) {
    net.progress((PRETRAINING_EPOCHS + iterations) / epochs);
    const augmented = augment(graph, encoding, random);
    const { embeddings, learn } = encoder.encode(augmented.graph);
    const gradient = ae.reconstructionGradient(embeddings, augmented.target);
    const { atCentres } = selfSupervise(embeddings, centres.values, gradient);
    learn(gradient, learningRate);
    centres.descend(atCentres, learningRate);

    encoding = encoder.encode(normalized);
    const former = labels;
    ({ labels } = selfSupervise(encoding.embeddings, centres.values, gradient));
    calm = labels.every((label, node) => label === former[node]) ? calm + 1 : 0;
    // Long training can empty a cluster. Each that is left counts for more than any difference in modularity.
    const merit = 2 * new Set(labels).size + modularity(net, labels);
    if (merit >= best.merit - TIE) best = { labels, encoding, merit };
  }
  const embeddings = byNode(graph.map((_, node) => Array.from(ae.rowOf(best.encoding.embeddings, node, WIDTH))));
  return communities(net, best.labels, { embeddings, iterations, converged: calm >= CALM_EPOCHS });
}
