// Partitions of the nodes, as a label for each: their numbering, their modularity and the edges between their parts.
import { bucket, divide, dot, greatest, Tally } from './arrays.js';
import type { WeightedNetwork } from './kernel.js';
import { groups, records } from './references.js';

/** Renumbers labels in place, from 0 in order of first appearance, and returns how many there are. */
export function renumber(labels: Int32Array): number {
  const numbers = new Int32Array(greatest(labels) + 1).fill(-1);
  let count = 0;
  for (let node = 0; node < labels.length; node++) {
    if (numbers[labels[node]] < 0) numbers[labels[node]] = count++;
    labels[node] = numbers[labels[node]];
  }
  return count;
}

/** Renumbers labels in place so that 0 is the largest group, and returns how many there are. */
export function rankBySize(labels: Int32Array): number {
  const count = renumber(labels);
  const sizes = new Uint32Array(count);
  for (let node = 0; node < labels.length; node++) sizes[labels[node]]++;
  const ranks = new Int32Array(count);
  const largest = greatest(sizes);
  for (let label = 0; label < count; label++) sizes[label] = largest - sizes[label];
  const { members: inOrder } = bucket(sizes, largest);
  for (let rank = 0; rank < count; rank++) ranks[inOrder[rank]] = rank;
  for (let node = 0; node < labels.length; node++) labels[node] = ranks[labels[node]];
  return count;
}

/** The weights as modularity counts them, with their total and the part that leaves and enters each node. */
export function modularityWeights({
  nodeCount,
  edgeCount,
  sources,
  targets,
  directed,
  isDirected,
  weights,
}: WeightedNetwork) {
  const doubles = isDirected && directed.includes(0);
  const counted = doubles ? weights.map((w, e) => (directed[e] || sources[e] === targets[e] ? w : 2 * w)) : weights;
  const outs = new Float64Array(nodeCount);
  const ins = new Float64Array(nodeCount);
  let total = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const weight = counted[edge];
    const back = directed[edge] ? 0 : weight / 2;
    total += weight;
    outs[sources[edge]] += weight - back;
    ins[targets[edge]] += weight - back;
    outs[targets[edge]] += back;
    ins[sources[edge]] += back;
  }
  return { weights: counted, outs, ins, total };
}

export function sumByLabel(values: Float64Array, labels: Int32Array, count: number): Float64Array {
  const sums = new Float64Array(count);
  for (let node = 0; node < labels.length; node++) sums[labels[node]] += values[node];
  return sums;
}

function weightInside({ sources, targets }: WeightedNetwork, weights: Float64Array, labels: Int32Array): number {
  let inside = 0;
  for (let edge = 0; edge < weights.length; edge++)
    if (labels[sources[edge]] === labels[targets[edge]]) inside += weights[edge];
  return inside;
}

/** Newman's modularity, in Leicht and Newman's form when edges are directed. Labels are below the node count. */
export function modularity(net: WeightedNetwork, labels: Int32Array, resolution = 1): number {
  const { weights, outs, ins, total } = modularityWeights(net);
  if (total === 0) return 0;
  // Shares of the total are multiplied, since the weights' own products could leave the range of a number.
  const [outShares, inShares] = [outs, ins].map((each) => divide(sumByLabel(each, labels, net.nodeCount), total));
  return weightInside(net, weights, labels) / total - resolution * dot(outShares, inShares);
}

/** The group at one end of an edge. An undirected edge starts at the lower of its two. */
function startGroup({ sources, targets, directed }: WeightedNetwork, labels: Int32Array, edge: number): number {
  const source = labels[sources[edge]];
  return directed[edge] === 1 ? source : Math.min(source, labels[targets[edge]]);
}

/** Most edges lie inside a group, and one pass adds those up. The rest are returned, with the groups they start at. */
function sumInside(net: WeightedNetwork, labels: Int32Array, groupCount: number) {
  const { edgeCount, sources, targets, weights: edgeWeights } = net;
  const [counts, weights] = [new Uint32Array(groupCount), new Float64Array(groupCount)];
  const [crossing, from] = [new Uint32Array(edgeCount), new Int32Array(edgeCount)];
  let size = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    const group = labels[sources[edge]];
    if (group === labels[targets[edge]]) {
      counts[group]++;
      weights[group] += edgeWeights[edge];
    } else {
      from[size] = startGroup(net, labels, edge);
      crossing[size++] = edge;
    }
  }
  return { counts, weights, crossing, from: from.subarray(0, size) };
}

/** The edges from group to group, counted and weighed. `within` adds those inside each group. */
export function edgesBetween(net: WeightedNetwork, labels: Int32Array, groupCount: number, within: boolean) {
  const inside = sumInside(net, labels, groupCount);
  const { starts, members } = bucket(inside.from, groupCount);
  const [counts, weights] = [new Tally(groupCount), new Tally(groupCount)];
  const [source, target, count, weight]: number[][] = [[], [], [], []];
  for (let group = 0; group < groupCount; group++) {
    if (within && inside.counts[group] > 0) {
      counts.add(group, inside.counts[group]);
      weights.add(group, inside.weights[group]);
    }
    for (let member = starts[group]; member < starts[group + 1]; member++) {
      const edge = inside.crossing[members[member]];
      const other = labels[net.sources[edge]] + labels[net.targets[edge]] - group;
      counts.add(other, 1);
      weights.add(other, net.weights[edge]);
    }
    for (const other of counts.keys.slice(0, counts.size).sort()) {
      source.push(group);
      target.push(other);
      count.push(counts.totals[other]);
      weight.push(weights.totals[other]);
    }
    counts.clear();
    weights.clear();
  }
  return records({ source, target, count, weight });
}

/** The outcome that every community and clustering method shares, with its own `extras` in the summary. */
export function communities<Extras>(net: WeightedNetwork, labels: Int32Array, extras: Extras, resolution = 1) {
  const count = rankBySize(labels);
  const summary = {
    count,
    modularity: modularity(net, labels, resolution),
    communities: groups(labels),
    communityEdges: edgesBetween(net, labels, count, true),
    ...extras,
  };
  return { nodes: labels, summary };
}
