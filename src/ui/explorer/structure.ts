// The graph's structure as arrays of positions in `getIds`, which panels count and search in.
import { weakComponents } from '../../algorithms/shared/disjoint-sets.js';
import type { Graph } from '../../graph.js';
import type { Network } from '../../model/network.js';
import { pauseIfLarge, timeSlicer } from '../../support/pause.js';

export interface Structure extends Network {
  ids: string[];
  indices: Map<string, number>;
  /** 0 for a group without edges, which is no node to count. */
  nodes: Uint8Array;
}

/** What some conditions leave. Its network has every node, but only the edges that are left. */
export interface Part extends Structure {
  /** For each of those edges, its position among all. */
  edges: Uint32Array;
}

/** A loop looks at the clock this seldom. */
const STRIDE = 4096;

export async function readStructure(graph: Graph): Promise<Structure> {
  const pause = timeSlicer(15);
  const ids = graph.getIds('node');
  const indices = new Map<string, number>();
  for (let node = 0; node < ids.length; node++) {
    if (node % STRIDE === 0) await pause();
    indices.set(ids[node], node);
  }
  const { edgeCount } = graph;
  const readEnds = async (end: string): Promise<Uint32Array> => {
    await pauseIfLarge(graph);
    const [names, ends] = [graph.getValues('edge', end) as string[], new Uint32Array(edgeCount)];
    for (let edge = 0; edge < edgeCount; edge++) {
      if (edge % STRIDE === 0) await pause();
      ends[edge] = indices.get(names[edge]) ?? 0;
    }
    return ends;
  };
  const [sources, targets] = [await readEnds('source'), await readEnds('target')];
  await pauseIfLarge(graph);
  const directed = new Uint8Array(graph.getValues('edge', 'directed') as number[]);
  const nodes = new Uint8Array(ids.length).fill(1);
  for (const parent of graph.getValues('node', 'parent')) nodes[indices.get(parent as string) ?? -1] = 0;
  if (nodes.includes(0)) for (const ends of [sources, targets]) for (const node of ends) nodes[node] = 1;
  return { ids, indices, nodes, nodeCount: ids.length, edgeCount, sources, targets, directed };
}

/** The part that passes every test. An edge goes with either of its ends. */
export function partOf(whole: Structure, nodeTests: Uint8Array[], edgeTests: Uint8Array[]): Part {
  const nodes = whole.nodes.slice();
  const passes = new Uint8Array(whole.edgeCount).fill(1);
  for (const test of nodeTests) for (let node = 0; node < nodes.length; node++) nodes[node] &= test[node];
  for (const test of edgeTests) for (let edge = 0; edge < passes.length; edge++) passes[edge] &= test[edge];
  const [edges, sources, targets] = [0, 0, 0].map(() => new Uint32Array(whole.edgeCount));
  const directed = new Uint8Array(whole.edgeCount);
  let edgeCount = 0;
  for (let edge = 0; edge < passes.length; edge++) {
    if (!passes[edge] || !nodes[whole.sources[edge]] || !nodes[whole.targets[edge]]) continue;
    sources[edgeCount] = whole.sources[edge];
    targets[edgeCount] = whole.targets[edge];
    directed[edgeCount] = whole.directed[edge];
    edges[edgeCount++] = edge;
  }
  return { ...whole, nodes, edgeCount, edges: edges.subarray(0, edgeCount), sources, targets, directed };
}

/** Each node's edge ends or, given the weights of all edges, their sum. NaN for a node that is not in the part. */
export function degreesOf({ nodes, edges, sources, targets }: Part, weights?: readonly unknown[]): Float64Array {
  const degrees = new Float64Array(nodes).map((isIn) => (isIn ? 0 : NaN));
  for (let edge = 0; edge < edges.length; edge++) {
    const weight = weights ? Number(weights[edges[edge]]) || 0 : 1;
    degrees[sources[edge]] += weight;
    degrees[targets[edge]] += weight;
  }
  return degrees;
}

/** The ids of each connected component, the largest first. */
export function componentsIn(part: Part): string[][] {
  const members = new Map<number, string[]>();
  weakComponents(part).forEach((root, node) => {
    if (part.nodes[node] && !members.get(root)?.push(part.ids[node])) members.set(root, [part.ids[node]]);
  });
  return [...members.values()].sort((a, b) => b.length - a.length);
}
