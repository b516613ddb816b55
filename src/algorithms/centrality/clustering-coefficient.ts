import { greatest, sum, Tally } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { simpleRows } from '../shared/rows.js';
import { forEachTriangle } from '../shared/triangles.js';

/** Fagiolo's coefficient. With every edge going both ways it is the usual one, and Onnela's with weights. */
export function clusteringCoefficient(net: WeightedNetwork) {
  requireNonNegative(net);
  const { nodeCount } = net;
  const rows = simpleRows(net, 'both');
  const ways = [simpleRows(net, 'out'), simpleRows(net, 'in')];
  const heaviest = greatest(net.weights) || 1;
  const strengths = new Float64Array(rows.neighbors.length);
  const possible = new Float64Array(nodeCount);
  const tally = new Tally(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    let degree = 0;
    for (const { offsets, neighbors, weights } of ways) {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++, degree++) {
        tally.add(neighbors[entry], Math.cbrt(weights[entry] / heaviest));
      }
    }
    const mutual = degree - tally.size;
    possible[node] = degree * (degree - 1) - 2 * mutual;
    for (let entry = rows.offsets[node]; entry < rows.offsets[node + 1]; entry++) {
      strengths[entry] = tally.totals[rows.neighbors[entry]];
    }
    tally.clear();
  }

  const closed = new Float64Array(nodeCount);
  let triangles = 0;
  forEachTriangle(rows, net.progress, (a, b, c, ab, bc, ac) => {
    const strength = strengths[ab] * strengths[bc] * strengths[ac];
    closed[a] += strength;
    closed[b] += strength;
    closed[c] += strength;
    triangles++;
  });
  const nodes = closed.map((strength, node) => strength && strength / possible[node]);
  return { nodes, summary: { average: sum(nodes) / (nodeCount || 1), triangles } };
}
