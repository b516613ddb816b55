import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { communityPurity, neighbourhoodQuality } from '../../../bench/layout/quality.js';
import { Layout } from '../../../src/core.ts';
import { clusteredGraph, seeded } from '../../support/graphs.js';
import {
  allPlaced,
  boxesOverlap,
  boxOf,
  distance,
  edgesOf,
  graphOf,
  laidOut,
  mean,
  miserables,
  nearestDistances,
  path,
  placesOf,
  range,
  star,
} from './support.js';

const TYPES = 'forceatlas2 fixed circular concentric grid random bipartite tree radial layered'.split(' ');
const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 1e-6, `${actual} is not ${expected}`);

describe('every layout', () => {
  const odd = [0, -3, 1e300, NaN, Infinity, 1e-300, 2];
  const cases = {
    'no nodes': {},
    'one node': { nodes: [{ id: '__proto__' }] },
    'no edges': { nodes: range(30, (id) => ({ id })) },
    'several components': { nodes: [{ id: 'z' }], edges: edgesOf('a-b b-c c-a d-e f-g g-h f-i') },
    'loops and parallel edges': { edges: edgesOf('a-a a-b b-a a-b c-c') },
    'odd weights': { edges: edgesOf('a-b b-c c-d d-e e-f f-g g-a').map((edge, at) => ({ ...edge, weight: odd[at] })) },
    'edges that end at groups': {
      nodes: [
        { id: 'a', parent: 'g' },
        { id: 'b', parent: 'g' },
        { id: 'g', parent: 'h' },
        { id: 'c', parent: 'h' },
      ],
      edges: edgesOf('g-d h-g a-g b-c'),
    },
    'Les Misérables': miserables(),
  };

  test('is listed with a description and a schema', () => {
    assert.deepEqual(
      Layout.list().map(({ type }) => type),
      [...TYPES, 'forceatlas2-live', 'geo'],
    );
    assert.ok(Layout.list().every(({ description, schema }) => description && schema.safeParse({}).success));
  });

  for (const type of TYPES) {
    test(`${type} gives every node clear space, the same each time`, async () => {
      for (const [name, data] of Object.entries(cases)) {
        const graph = await laidOut(data, type);
        assert.ok(allPlaced(graph), name);
        const nodes = graph.getNodes();
        const members = nodes.filter(({ id }) => !nodes.some(({ parent }) => parent === id));
        assert.ok(Math.min(...nearestDistances(members)) >= 28, name);
        assert.deepEqual(placesOf(await laidOut(data, type)), placesOf(graph), name);
      }
    });
  }

  test('leaves a pinned node alone, and places what a filter hides', async () => {
    for (const type of TYPES) {
      const graph = graphOf({ nodes: [{ id: 'a', x: 7, y: 9 }], edges: edgesOf('a-b b-c c-d') });
      graph.setItemState('a', 'pinned');
      graph.setFilter({ nodes: "id != 'd'" });
      await graph.setLayout(type);
      assert.deepEqual(placesOf(graph).a, { x: 7, y: 9 });
      assert.ok(allPlaced(graph));
    }
  });

  test('refuses a size that it cannot finish', async () => {
    const refuses = (edges, type, message, options) =>
      assert.rejects(laidOut({ edges }, type, options), { code: 'layout-too-large', message });
    await refuses(star(20_000), 'layered', /"layered" takes at most 20,000 nodes, and this graph has 20,001/);
    const shortcuts = range(4000, (at) => ({ source: at, target: 8000 - at }));
    await refuses([...path(8000), ...shortcuts], 'layered', /7,000,000 passages/);
    await refuses(star(11_000), 'forceatlas2', /barnesHutOptimize/, { barnesHutOptimize: false });
  });
});

describe('forceatlas2', () => {
  test('sets planted communities apart, in a wide frame, about 40 units between nodes', async () => {
    const data = clusteredGraph({ nodes: 3000 });
    const nodes = (await laidOut(data)).getNodes();
    assert.ok(communityPurity(nodes, (node) => node.data.group) > 0.95);
    const { width, height } = boxOf(nodes);
    assert.ok(width / height > 1.2 && width / height < 2.2, `${width} by ${height}`);
    const typical = nearestDistances(nodes).sort((a, b) => a - b)[1500];
    assert.ok(typical > 32 && typical < 55, String(typical));
  });

  test('unfolds a mesh and a ring', async () => {
    const mesh = range(400, (at) =>
      [at % 20 < 19 && at + 1, at < 380 && at + 20].filter(Boolean).map((target) => ({ source: at, target })),
    ).flat();
    assert.ok(neighbourhoodQuality((await laidOut({ edges: mesh })).getNodes(), mesh) > 0.75);
    const { width, height } = boxOf((await laidOut({ edges: [...path(39), { source: 39, target: 0 }] })).getNodes());
    assert.ok(Math.abs(width / height - 1) < 0.1);
  });

  test('takes a huge star, a long path, many components and coincident nodes', async () => {
    const coincident = { nodes: range(50, (id) => ({ id, x: 1, y: 1 })), edges: path(49) };
    const pairs = range(3000, (at) => ({ source: at, target: `b${at}` }));
    for (const data of [{ edges: star(20_000) }, { edges: path(5000) }, { edges: pairs }, coincident]) {
      const graph = await laidOut(data);
      assert.ok(allPlaced(graph));
      assert.equal(
        new Set(graph.getNodes().map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`)).size,
        graph.nodeCount,
      );
    }
  });

  test('keeps room for a hub and for a styled size', async () => {
    const graph = graphOf({ edges: star(60) });
    graph.styleManager.addLayer({ selector: "id == '3'", styles: { node: { size: 8 } } });
    await graph.setLayout('forceatlas2');
    const nearest = nearestDistances(graph.getNodes());
    assert.ok(nearest[0] >= 30 + 10 && nearest[4] >= 80 + 10, `${nearest[0]} and ${nearest[4]}`);
  });

  test('packs components side by side, and single nodes in a block', async () => {
    const edges = range(7, (part) =>
      path(3 + 4 * part).map(({ target }) => ({ source: `${part}:${target >> 1}`, target: `${part}:${target}` })),
    ).flat();
    const nodes = (await laidOut({ nodes: range(24, (at) => ({ id: `7:${at}` })), edges })).getNodes();
    const boxes = range(8, (part) => boxOf(nodes.filter(({ id }) => id.startsWith(part))));
    boxes.forEach((box, at) => assert.ok(!boxes.slice(0, at).some((other) => boxesOverlap(box, other))));
    assert.ok(boxes[7].width * boxes[7].height <= 24 * 40 * 40);
    const { width, height } = boxOf(nodes);
    assert.ok(width > height && width < 2.5 * height);
  });

  test('keeps the members of nested groups together, whatever their edges', async () => {
    const { nodes, edges } = clusteredGraph({ nodes: 180 });
    const groups = range(6, (at) => ({ id: `g${at}`, parent: `outer${at % 2}` }));
    const graph = await laidOut({
      nodes: [...nodes.map(({ id }, at) => ({ id, parent: `g${at % 6}` })), ...groups],
      edges,
    });
    const members = graph.getNodes().slice(0, 180);
    for (const count of [6, 2]) {
      const boxes = range(count, (group) => boxOf(members.filter((_, at) => at % count === group)));
      boxes.forEach((box, at) => assert.ok(!boxes.slice(0, at).some((other) => boxesOverlap(box, other))));
    }
    near(graph.getNode('g0').x, mean(members.filter(({ parent }) => parent === 'g0').map(({ x }) => x)));
  });

  test('grows only in step with the depth of nesting', async () => {
    const nodes = range(200, (at) => [
      { id: `g${at}`, parent: `g${at + 1}` },
      { id: at, parent: `g${at}` },
    ]).flat();
    for (const edges of [[], path(199)])
      assert.ok(boxOf((await laidOut({ nodes, edges })).getNodes()).width < 200 * 400);
  });

  test('builds around pinned nodes, in a group too', async () => {
    for (const parent of [null, 'group']) {
      const graph = graphOf(miserables());
      graph.updateNodes([
        { id: 0, x: 5000, y: 5000, parent },
        { id: 1, parent },
        { id: 48, x: 5600, y: 5000 },
      ]);
      graph.replaceState('node', 'pinned', [0, 48]);
      await graph.setLayout('forceatlas2');
      assert.ok(distance(graph.getNode(1), { x: 5000, y: 5000 }) < 200);
      assert.ok(Math.min(...nearestDistances(graph.getNodes().slice(0, 77))) >= 28);
    }
  });

  test('heeds every setting', async () => {
    const usual = await laidOut(miserables());
    const settings = {
      seed: 2,
      iterations: 5,
      scalingRatio: 40,
      gravity: 0,
      strongGravityMode: false,
      linLogMode: true,
      outboundAttractionDistribution: true,
      edgeWeightInfluence: 0,
      adjustSizes: false,
      slowDown: 10,
      barnesHutOptimize: false,
      barnesHutTheta: 0.3,
    };
    assert.deepEqual(Object.keys(settings), Object.keys(Layout.list()[0].schema.shape));
    const areas = {};
    for (const [name, value] of Object.entries(settings)) {
      const graph = await laidOut(miserables(), 'forceatlas2', { [name]: value });
      assert.ok(allPlaced(graph), name);
      assert.notDeepEqual(placesOf(graph), placesOf(usual), name);
      areas[name] = boxOf(graph.getNodes()).width * boxOf(graph.getNodes()).height;
    }
    const { width, height } = boxOf(usual.getNodes());
    assert.ok(areas.scalingRatio > 3 * width * height && areas.gravity > width * height);
  });

  test('stays finite at the ends of each range', async () => {
    const extremes = [
      { gravity: 1e6 },
      { slowDown: 0.1 },
      { slowDown: 1e6 },
      { scalingRatio: 1e-3 },
      { barnesHutTheta: 10 },
      { edgeWeightInfluence: 10 },
    ];
    for (const options of extremes) {
      const nodes = (await laidOut(miserables(), 'forceatlas2', options)).getNodes();
      assert.ok(boxOf(nodes).width < 1e4 && Math.min(...nearestDistances(nodes)) >= 28, JSON.stringify(options));
    }
  });

  test('draws a heavier edge shorter', async () => {
    const edges = star(6).map((edge, at) => ({ ...edge, weight: at === 0 ? 50 : 1 }));
    const places = placesOf(await laidOut({ edges }, 'forceatlas2', { scalingRatio: 100 }));
    assert.ok(distance(places.hub, places[0]) < 0.8 * distance(places.hub, places[1]));
  });
});

describe('the geometric layouts', () => {
  const four = {
    nodes: [...'abcd'].map((id, at) => ({ id, rank: [3, 10, 1, 2][at], name: `item ${[3, 10, 1, 2][at]}` })),
  };
  const rounded = (graph) => graph.getNodes().map(({ x, y }) => [x, y].map((value) => Math.round(value) + 0));

  test('circular goes clockwise from the top, in the order of the data or of a value', async () => {
    const corners = async (options) => rounded(await laidOut(four, 'circular', { radius: 100, ...options }));
    const [top, right, bottom, left] = [
      [0, -100],
      [100, 0],
      [0, 100],
      [-100, 0],
    ];
    assert.deepEqual(await corners(), [top, right, bottom, left]);
    assert.deepEqual(await corners({ startAngle: 90, clockwise: false }), [right, top, left, bottom]);
    for (const by of ['rank', 'name']) assert.deepEqual(await corners({ by }), [bottom, left, top, right]);
    await assert.rejects(corners({ by: 'rnak' }), { code: 'invalid-options', message: /Did you mean "rank"/ });
  });

  test('grid fills rows, with the members of a group in one run', async () => {
    const nodes = [{ id: 'a', parent: 'g' }, { id: 'b' }, { id: 'c', parent: 'g' }, { id: 'd' }];
    for (const shape of [{ columns: 2 }, { rows: 2 }]) {
      const places = rounded(await laidOut({ nodes }, 'grid', { ...shape, spacing: 10 }));
      assert.deepEqual(places, [
        [-5, -5],
        [-5, 5],
        [5, -5],
        [5, 5],
        [0, -5],
      ]);
    }
    await assert.rejects(laidOut(four, 'grid', { rows: 1, columns: 3 }), /cannot hold 4 nodes/);
  });

  test('concentric never puts a higher value further out', async () => {
    const graph = await laidOut(miserables(), 'concentric', { rings: 5 });
    const byDegree = graph.getNodes().sort((a, b) => graph.degree(b.id) - graph.degree(a.id));
    const radii = byDegree.map(({ x, y }) => Math.round(Math.hypot(x, y)));
    assert.deepEqual(
      radii,
      radii.toSorted((a, b) => a - b),
    );
    assert.deepEqual([radii[0], new Set(radii).size], [0, 5]);
  });

  test('random follows its seed', async () => {
    assert.notDeepEqual(placesOf(await laidOut(four, 'random', { seed: 2 })), placesOf(await laidOut(four, 'random')));
  });

  test('fixed keeps positions, and fits the missing ones in at their scale', async () => {
    const nodes = [
      { id: 'a', x: 2.35, y: 48.85 },
      { id: 'b', x: 2.37, y: 48.86 },
    ];
    const places = placesOf(await laidOut({ nodes, edges: edgesOf('a-b b-c') }, 'fixed'));
    assert.deepEqual(places.a, { x: 2.35, y: 48.85 });
    assert.ok(distance(places.b, places.c) > 0.005 && distance(places.b, places.c) < 0.1);
  });

  test('bipartite finds the sides, or takes them from a value, and uncrosses them', async () => {
    const data = {
      nodes: [...'abcxyz'].map((id) => ({ id, late: id < 'd', kind: id })),
      edges: edgesOf('a-z b-y c-x a-y'),
    };
    const { a, b, c, x, y, z } = placesOf(await laidOut(data, 'bipartite'));
    assert.ok(a.x === b.x && b.x === c.x && x.x === y.x && y.x === z.x && a.x < x.x);
    assert.ok((a.y - b.y) * (z.y - y.y) > 0 && (b.y - c.y) * (y.y - x.y) > 0);
    const given = placesOf(await laidOut(data, 'bipartite', { by: 'late', direction: 'TB' }));
    assert.ok(given.x.y === given.z.y && given.x.y < given.a.y);
    await assert.rejects(laidOut(data, 'bipartite', { by: 'kind' }), /must have two values.*has 6/);
  });

  const flows = { TB: ({ y }) => y, BT: ({ y }) => -y, LR: ({ x }) => x, RL: ({ x }) => -x };
  const family = { edges: edgesOf('a-c r-a r-b a-d') };

  test('tree finds the root or takes one, and grows in four directions', async () => {
    for (const [direction, along] of Object.entries(flows)) {
      const places = placesOf(await laidOut(family, 'tree', { direction, levelSpacing: 100 }));
      [...'rabcd'].forEach((id, at) => near(along(places[id]) - along(places.r), [0, 100, 100, 200, 200][at]));
    }
    const { a, c, d } = placesOf(await laidOut(family, 'tree', { spacing: 70 }));
    near(a.x, (c.x + d.x) / 2);
    near(distance(c, d), 70);
    const upturned = placesOf(await laidOut(family, 'tree', { root: 'd' }));
    assert.ok(upturned.d.y < upturned.a.y && upturned.r.y < upturned.b.y);
    await assert.rejects(laidOut(family, 'tree', { root: 'q' }), { code: 'unknown-node' });
    assert.ok(allPlaced(await laidOut({ edges: path(30_000) }, 'tree')));
  });

  test('radial puts each level on a circle around the root', async () => {
    const places = placesOf(await laidOut(family, 'radial', { levelSpacing: 100 }));
    [...'abcd'].forEach((id, at) => near(distance(places[id], places.r), [100, 100, 200, 200][at]));
  });

  test('layered makes edges flow one way, but for one in each cycle', async () => {
    const against = (graph, along) =>
      graph.getEdges().filter(({ source, target }) => along(graph.getNode(source)) >= along(graph.getNode(target)))
        .length;
    for (const [direction, along] of Object.entries(flows)) {
      assert.equal(
        against(await laidOut({ edges: edgesOf('a-b a-c b-d c-d a-d') }, 'layered', { direction }), along),
        0,
      );
      assert.equal(against(await laidOut({ edges: edgesOf('a-b b-c c-d d-b') }, 'layered', { direction }), along), 1);
    }
    const tangle = [...path(120), ...range(110, (at) => ({ source: at >> 2, target: 120 - (at % 37) }))];
    assert.equal(against(await laidOut({ edges: tangle }, 'layered'), flows.TB), 0);
    const { a, b } = placesOf(await laidOut({ edges: edgesOf('a-b') }, 'layered', { levelSpacing: 55 }));
    near(b.y - a.y, 55);
  });

  test('layered keeps children in order', async () => {
    const { a, b, c } = placesOf(await laidOut({ edges: edgesOf('r-a r-b r-c') }, 'layered'));
    assert.ok(a.x < b.x && b.x < c.x);
  });

  for (const type of ['tree', 'layered', 'bipartite']) {
    test(`${type} keeps strangers out of nested groups, and the levels as they are`, async () => {
      const random = seeded(6);
      const pick = (count) => Math.floor(random() * count);
      for (const direction of Object.keys(flows)) {
        const groups = range(7, (at) => ({ id: `g${at}`, parent: at > 2 ? `g${pick(at)}` : undefined }));
        const nodes = range(40, (id) => ({ id, parent: id < 7 ? `g${id}` : groups[pick(9)]?.id }));
        const edges = range(33, (at) => ({ source: pick(at + 1), target: at + 1 })).filter((_, at) => at % 10 !== 9);
        const graph = await laidOut({ nodes: [...nodes, ...groups], edges }, type, { direction });
        const leaves = nodes.map(({ id }) => graph.getNode(id));
        for (const { id } of groups) {
          const members = graph.getMembers(id, { deep: true });
          const box = boxOf(leaves.filter((node) => members.includes(node.id)));
          const within = leaves.filter((node) => boxesOverlap(box, boxOf([node])));
          assert.deepEqual(
            within.filter((node) => !members.includes(node.id)),
            [],
            `${id} ${direction}`,
          );
        }
        assert.ok(Math.min(...nearestDistances(leaves)) > 39.9);
        const along = (id) => flows[direction](graph.getNode(id));
        const flowsOn = ({ source, target }) =>
          type === 'bipartite' ? along(source) !== along(target) : along(source) < along(target);
        assert.ok(edges.every(flowsOn));
      }
    });
  }

  test('radial puts the children of each group side by side', async () => {
    const nodes = range(6, (id) => ({ id, parent: `g${id % 2}` }));
    const graph = await laidOut({ nodes, edges: star(6) }, 'radial');
    const places = placesOf(graph);
    const angleOf = ({ id }) => (Math.atan2(places[id].x - places.hub.x, places.hub.y - places[id].y) + 7) % 7;
    const round = nodes.sort((a, b) => angleOf(a) - angleOf(b));
    assert.equal(round.filter(({ parent }, at) => parent !== round.at(at - 1).parent).length, 2);
  });
});
