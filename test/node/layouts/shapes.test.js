// The default layout on graphs whose best picture is known.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { countCrossings, unevennessAround } from '../../../bench/layout/quality.js';
import { chain, fullTree, grid, randomTree, ring, star } from '../../../bench/layout/shapes.js';
import { drawInRim } from '../../../src/layouts/forceatlas2/rim.ts';
import { boxOf, distance, laidOut, nearestDistances, placesOf, range } from './support.js';

const nodesOf = async (edges, options) => (await laidOut({ edges }, 'forceatlas2', options)).getNodes();

test('chains, rings and grids have no crossings and no overlaps, whatever the seed', async () => {
  const shapes = [
    ...[8, 15, 20, 60, 100, 300, 1000].flatMap((count) => [chain(count), ring(count)]),
    grid(4, 4),
    grid(10, 10),
    grid(3, 40),
    grid(30, 20),
  ];
  for (const edges of shapes) {
    for (const seed of [1, 2]) {
      const nodes = await nodesOf(edges, { seed });
      assert.equal(countCrossings(nodes, edges), 0, `${nodes.length} nodes, ${edges.length} edges`);
      assert.ok(Math.min(...nearestDistances(nodes)) >= 28);
    }
  }
});

test('a long chain fills its frame, and a grid stands upright', async () => {
  const { width, height } = boxOf(await nodesOf(chain(300)));
  assert.ok(width < 1.3 * height);
  const places = placesOf(await laidOut({ edges: grid(20, 10) }));
  assert.ok(Math.abs(places[100].y - places[119].y) < 0.05 * Math.abs(places[100].x - places[119].x));
});

test('a chain heeds weights, scale and any option of the forces', async () => {
  const edges = chain(20).map((edge, at) => ({ ...edge, weight: at === 5 ? 16 : 1 }));
  const [usual, wide] = [await nodesOf(edges), await nodesOf(edges, { scalingRatio: 40 })];
  assert.ok(distance(usual[5], usual[6]) < 0.6 * distance(usual[7], usual[8]));
  assert.ok(Math.abs(boxOf(wide).width / boxOf(usual).width - 2) < 0.05);
  assert.notDeepEqual(await nodesOf(edges, { gravity: 5 }), usual);
});

test('in a tree, at most one edge in fifty is crossed', async () => {
  for (const edges of [randomTree(100), randomTree(1000), fullTree(255, 2), fullTree(781, 5)]) {
    const crossings = countCrossings(await nodesOf(edges), edges);
    assert.ok(crossings <= edges.length / 50, `${crossings} among ${edges.length}`);
  }
});

test('a star is round and even', async () => {
  const [hub, ...leaves] = await nodesOf(star(5000));
  const { reach, count } = unevennessAround(hub, leaves);
  assert.ok(reach < 1.05 && count < 1.15, `${reach} and ${count}`);
});

test('a few far nodes are drawn in to the rim, and the rest stay', () => {
  const disc = range(3000, (at) =>
    [Math.cos(2.4 * at), Math.sin(2.4 * at)].map((unit) => unit * Math.sqrt(at / 3000)),
  ).flat();
  const drawn = drawInRim(Float64Array.from([...disc, 5, 0, 0, -9]));
  assert.deepEqual([...drawn.subarray(0, 5600)], disc.slice(0, 5600));
  assert.ok(drawn[6000] > 1 && drawn[6000] < 1.15 && drawn[6003] < -1 && drawn[6003] > -1.15);
});
