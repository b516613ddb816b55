import { seeded } from '../../test/support/graphs.js';

/** The indices of the `count` nodes nearest to the one at `index`. */
function nearestTo(nodes, index, count) {
  const { x, y } = nodes[index];
  const distances = new Float64Array(nodes.length);
  for (let at = 0; at < nodes.length; at++) distances[at] = (nodes[at].x - x) ** 2 + (nodes[at].y - y) ** 2;
  // The `count` nearest of any subset bound the true ones, which spares sorting them all.
  const bound = distances.slice(0, 20 * count + 2000).sort()[count];
  const candidates = [];
  for (let at = 0; at < nodes.length; at++) if (distances[at] <= bound && at !== index) candidates.push(at);
  return candidates.sort((a, b) => distances[a] - distances[b]).slice(0, count);
}

/** The mean of `share` over 300 sampled indices, leaving out those for which it is undefined. */
function sampledMean(count, share) {
  const random = seeded(7);
  const shares = Array.from({ length: 300 }, () => share(Math.floor(random() * count))).filter(Number.isFinite);
  return shares.reduce((sum, each) => sum + each, 0) / shares.length;
}

/** For sampled nodes, each with k nodes within two hops: the mean share of those among its k nearest on the plane. */
export function neighbourhoodQuality(nodes, edges) {
  const indices = new Map(nodes.map(({ id }, index) => [String(id), index]));
  const neighbours = nodes.map(() => []);
  for (const edge of edges) {
    const [source, target] = [indices.get(String(edge.source)), indices.get(String(edge.target))];
    neighbours[source].push(target);
    neighbours[target].push(source);
  }
  return sampledMean(nodes.length, (node) => {
    const near = new Set(neighbours[node].flatMap((other) => [other, ...neighbours[other]]));
    near.delete(node);
    return nearestTo(nodes, node, near.size).filter((other) => near.has(other)).length / near.size;
  });
}

/** For sampled nodes, the mean share of the ten nearest on the plane that have the same `groupOf`. */
export function communityPurity(nodes, groupOf) {
  const share = (node) => nearestTo(nodes, node, 10).filter((other) => groupOf(nodes[other]) === groupOf(nodes[node]));
  return sampledMean(nodes.length, (node) => share(node).length / 10);
}

/** How many pairs of edges cross. */
export function countCrossings(nodes, edges) {
  const byId = new Map(nodes.map((node) => [String(node.id), node]));
  const lines = edges.map(({ source, target }) => [byId.get(String(source)), byId.get(String(target))]);
  const side = ([a, b], { x, y }) => Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  const straddles = (line, ends) => side(line, ends[0]) * side(line, ends[1]) < 0;
  let count = 0;
  for (let one = 0; one < lines.length; one++) {
    for (let other = 0; other < one; other++)
      if (straddles(lines[one], lines[other]) && straddles(lines[other], lines[one])) count++;
  }
  return count;
}

/** Over 24 sectors around `hub`, the greatest ratio between two of them: in their reach, and in their number of nodes. */
export function unevennessAround(hub, nodes) {
  const sectors = Array.from({ length: 24 }, () => []);
  for (const { x, y } of nodes) {
    const turn = Math.atan2(y - hub.y, x - hub.x) / (2 * Math.PI) + 0.5;
    sectors[Math.floor(24 * turn) % 24].push(Math.hypot(x - hub.x, y - hub.y));
  }
  const ratio = (values) => Math.max(...values) / Math.min(...values);
  return {
    reach: ratio(sectors.map((radii) => Math.max(...radii))),
    count: ratio(sectors.map(({ length }) => length)),
  };
}
