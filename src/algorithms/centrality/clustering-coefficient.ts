// Fagiolo's clustering coefficient. With every edge going both ways it is the usual one, and Onnela's with weights.
import { greatest, sum, Tally } from '../shared/arrays.js';
import { requireNonNegative, type WeightedNetwork } from '../shared/kernel.js';
import { neighborSets, simpleRows, type NeighborSets } from '../shared/rows.js';
import { forEachTriangle } from '../shared/triangles.js';

/** How much each link counts in a triangle, both ways together, and what each node's triangles could add up to. */
function weighLinks(net: WeightedNetwork, rows: NeighborSets) {
  const ways = [simpleRows(net, 'out'), simpleRows(net, 'in')];
  const heaviest = greatest(net.weights) || 1;
  const strengths = new Float64Array(rows.neighbors.length);
  const possible = new Float64Array(net.nodeCount);
  const tally = new Tally(net.nodeCount);
  for (let node = 0; node < net.nodeCount; node++) {
    let degree = 0;
    for (const { offsets, neighbors, weights } of ways) {
      for (let entry = offsets[node]; entry < offsets[node + 1]; entry++, degree++) {
        tally.add(neighbors[entry], net.weighted ? Math.cbrt(weights[entry] / heaviest) : 1);
      }
    }
    const mutual = degree - tally.size;
    possible[node] = degree * (degree - 1) - 2 * mutual;
    for (let entry = rows.offsets[node]; entry < rows.offsets[node + 1]; entry++) {
      strengths[entry] = tally.totals[rows.neighbors[entry]];
    }
    tally.clear();
  }
  return { strengths, possible };
}

export function clusteringCoefficient(net: WeightedNetwork) {
  requireNonNegative(net);
  const rows = neighborSets(net, 'both');
  // Without direction or weights, each triangle counts 1 and each pair of neighbours could make one.
  const { strengths, possible } = net.isDirected || net.weighted ? weighLinks(net, rows) : {};
  const nodes = new Float64Array(net.nodeCount);
  let triangles = 0;
  forEachTriangle(rows, net.progress, (a, b, c, ab, bc, ac) => {
    const strength = strengths ? strengths[ab] * strengths[bc] * strengths[ac] : 1;
    nodes[a] += strength;
    nodes[b] += strength;
    nodes[c] += strength;
    triangles++;
  });
  for (let node = 0; node < nodes.length; node++) {
    const degree = rows.offsets[node + 1] - rows.offsets[node];
    if (nodes[node] > 0) nodes[node] /= possible ? possible[node] : (degree * (degree - 1)) / 2;
  }
  return { nodes, summary: { average: sum(nodes) / (net.nodeCount || 1), triangles } };
}
