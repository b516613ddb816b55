// Reorders a large graph's edges so that a pass over them stays in the processor's cache.
import { withWeights, type WeightedNetwork } from '../shared/kernel.js';

/** The values of 2¹⁶ nodes take 512 kB, which fits a core's own cache. From 2¹⁴ to 2¹⁸ measure about the same. */
const BLOCK_BITS = 16;
/** Below this, all the values fit the shared cache and the order of the edges hardly matters. */
const FEWEST_NODES = 2 ** 18;

/**
 * The same graph, with the edges between each two blocks of nodes side by side. It costs about two passes, and on
 * millions of nodes makes each later one up to twice as fast. Edges' indices change.
 */
export function inTiles(net: WeightedNetwork): WeightedNetwork {
  const { nodeCount, edgeCount, sources, targets, directed } = net;
  if (nodeCount < FEWEST_NODES) return net;
  const blocks = (nodeCount >>> BLOCK_BITS) + 1;
  const tileOf = (edge: number): number => (sources[edge] >>> BLOCK_BITS) * blocks + (targets[edge] >>> BLOCK_BITS);
  const next = new Uint32Array(blocks * blocks + 1);
  for (let edge = 0; edge < edgeCount; edge++) next[tileOf(edge) + 1]++;
  for (let tile = 1; tile < next.length; tile++) next[tile] += next[tile - 1];

  const tiled = {
    sources: new Uint32Array(edgeCount),
    targets: new Uint32Array(edgeCount),
    directed: new Uint8Array(edgeCount),
  };
  const weights = net.weighted ? new Float64Array(edgeCount) : undefined;
  for (let edge = 0; edge < edgeCount; edge++) {
    const place = next[tileOf(edge)]++;
    tiled.sources[place] = sources[edge];
    tiled.targets[place] = targets[edge];
    tiled.directed[place] = directed[edge];
    if (weights) weights[place] = net.weights[edge];
  }
  return withWeights({ ...net, ...tiled }, weights);
}
