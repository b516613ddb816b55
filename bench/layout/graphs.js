import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { seeded } from '../../test/support/graphs.js';

const withNodes = (edges) => ({
  nodes: [...new Set(edges.flatMap(({ source, target }) => [source, target]))].map((id) => ({ id })),
  edges,
});

function vegaFile(name) {
  return readFileSync(new URL(`../../node_modules/vega-datasets/data/${name}`, import.meta.url), 'utf8');
}

/** A sparse, far-flung network: the first US postcodes of vega-datasets, each linked to its two nearest forerunners. */
export function postcodeGraph(count) {
  const rows = vegaFile('zipcodes.csv')
    .split('\n')
    .slice(1, count + 1);
  const places = rows.map((row) => row.split(',').slice(1, 3).map(Number));
  const edges = places.flatMap(([latitude, longitude], source) =>
    places
      .slice(0, source)
      .map((other, target) => ({ target, distance: Math.hypot(other[0] - latitude, other[1] - longitude) }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, 2)
      .map(({ target }) => ({ source: String(source), target: String(target) })),
  );
  return withNodes(edges);
}

/** A social network with hubs and triangles: each newcomer meets someone by popularity, and then their friends. */
export function socialGraph(count) {
  const random = seeded(1);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const friends = [[1], [0]];
  const edges = [{ source: '0', target: '1' }];
  for (let node = 2; node < count; node++) {
    const host = Number(pick(Object.values(pick(edges))));
    friends[node] = [...new Set([host, pick(friends[host]), pick(friends[host])])];
    for (const friend of friends[node]) {
      friends[friend].push(node);
      edges.push({ source: String(node), target: String(friend) });
    }
  }
  return withNodes(edges);
}

/** What Debian's packages for Python, R, Node, Ruby, Perl and Go depend on, from this machine's lists of packages. */
export function debianGraph() {
  const records = execFileSync('apt-cache', ['dumpavail'], { maxBuffer: 2 ** 30, encoding: 'utf8' }).split('\n\n');
  const edges = records.flatMap((record) => {
    const source = /^Package: ((?:python3|r-|node-|ruby|lib.*-perl|golang).*)/m.exec(record)?.[1];
    const needs = (source && /^Depends: (.*)/m.exec(record)?.[1].split(', ')) ?? [];
    return needs.map((need) => ({ source, target: need.split(/[ :]/)[0] }));
  });
  if (edges.length === 0) throw new Error('apt has no lists of packages. Run `apt-get update`.');
  return withNodes(edges);
}
