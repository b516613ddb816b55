import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Graph as BuiltGraph } from 'graph-viewer/core';
import * as z from 'zod/mini';
import { communityPurity } from '../../../bench/layout/quality.js';
import { DataSource, Graph, Layout } from '../../../src/core.ts';
import { clusteredGraph, seeded } from '../../support/graphs.js';
import {
  allPlaced,
  boxesOverlap,
  boxOf,
  distance,
  edgesOf,
  graphOf,
  laidOut,
  miserables,
  nearestDistances,
  placesOf,
  range,
  record,
  star,
} from './support.js';

const triangle = { edges: edgesOf('a-b b-c c-a') };
const once = (graph, type, isWanted = () => true) =>
  new Promise((resolve) => graph.on(type, (detail) => isWanted(detail) && resolve(detail)));
const nextFrame = (graph) => once(graph, 'graph-change', ({ positions }) => positions);

function define(type, run, schema) {
  Layout.register(
    Object.assign(
      class extends Layout {
        run(...given) {
          return run(...given);
        }
      },
      { type, schema },
    ),
  );
}

let marchesEnded = 0;
define('march', async function* (graph, { frames = Infinity }) {
  try {
    for (let x = 1; x <= frames; x++) {
      yield new Map(graph.getNodes().map(({ id }, y) => [id, { x, y }]));
      await sleep(2);
    }
  } finally {
    marchesEnded++;
  }
});

class Chunks extends DataSource {
  static type = 'layout-chunks';
  async *load({ chunks, pause = 0 }) {
    for (const chunk of chunks) {
      yield typeof chunk === 'function' ? await chunk() : chunk;
      await sleep(pause);
    }
  }
}
DataSource.register(Chunks);

describe('a run', () => {
  test('reports its progress, settles once, and becomes the layout in force', async () => {
    const graph = graphOf(triangle);
    const [progress, settled] = [record(graph, 'graph-progress'), record(graph, 'layout-settle')];
    const run = graph.setLayout('grid', { columns: 2 });
    assert.equal(graph.layout.running, true);
    await graph.whenIdle();
    assert.ok(allPlaced(graph));
    await run;
    assert.deepEqual(settled, [{ layout: 'grid' }]);
    assert.deepEqual(
      progress.filter(({ done }) => done),
      [progress.at(-1)],
    );
    assert.deepEqual([graph.layout.type, graph.layout.options, graph.layout.running], ['grid', { columns: 2 }, false]);
  });

  test('refuses a wrong name or option, and keeps the layout in force', async () => {
    const graph = await laidOut(triangle, 'grid');
    const errors = record(graph, 'graph-error');
    await assert.rejects(graph.setLayout('circualr'), { code: 'unknown-layout', message: /Did you mean "circular"/ });
    await assert.rejects(graph.setLayout('forceatlas2', { gravty: 1 }), /Did you mean "gravity"/);
    await assert.rejects(graph.setLayout('grid', { columns: 0 }), /"columns" must be at least 1/);
    await assert.rejects(graph.setLayout('grid', 'wide'), /must be an object/);
    await assert.rejects(graph.setLayout('tree', { root: 'nobody' }), { code: 'unknown-node' });
    assert.deepEqual([errors.length, graph.layout.type], [5, 'grid']);
  });

  test('gives way to a newer one, quietly', async () => {
    const graph = graphOf(miserables());
    const [errors, progress] = [record(graph, 'graph-error'), record(graph, 'graph-progress')];
    graph.setLayout('radial');
    const older = graph.setLayout('forceatlas2');
    await graph.setLayout('circular');
    await assert.rejects(older, { code: 'aborted' });
    await sleep(100);
    assert.deepEqual(placesOf(graph), placesOf(await laidOut(miserables(), 'circular')));
    assert.deepEqual(errors, []);
    assert.deepEqual(
      progress.filter(({ done }) => done).map(({ name }) => name),
      ['radial', 'forceatlas2', 'circular'],
    );
  });

  test('ends on stop, on its signal, and when the graph is replaced', async () => {
    const endings = [
      (graph) => graph.layout.stop(),
      (_, controller) => controller.abort(),
      (graph) => graph.load(triangle),
    ];
    for (const end of endings) {
      const [graph, controller, before] = [graphOf(triangle), new AbortController(), marchesEnded];
      const run = graph.setLayout('march', { signal: controller.signal });
      await nextFrame(graph);
      await end(graph, controller);
      const places = placesOf(graph);
      await assert.rejects(run, { code: 'aborted' });
      await graph.whenIdle();
      await sleep(30);
      assert.deepEqual([placesOf(graph), marchesEnded, graph.layout.running], [places, before + 1, false]);
    }
  });

  test('holds still while paused, without holding whenIdle, and then ends as it would have', async () => {
    const graph = graphOf(miserables());
    const run = graph.setLayout('forceatlas2');
    graph.layout.pause();
    await graph.whenIdle();
    await sleep(300);
    assert.deepEqual([graph.getNode(0).x, graph.layout.paused, graph.layout.running], [undefined, true, false]);
    graph.layout.resume();
    await graph.whenIdle();
    assert.deepEqual(placesOf(graph), placesOf(await laidOut(miserables())));
    await run;
  });

  test('leaves alone what is pinned or moved meanwhile, through removals too', async () => {
    const graph = graphOf({ nodes: range(3000, (id) => ({ id })), ...triangle });
    const run = graph.setLayout('march', { frames: 6 });
    await nextFrame(graph);
    graph.setItemState('a', 'pinned');
    graph.updateNode('b', { x: -5, y: -5 });
    graph.removeNodes(range(3000, (id) => id));
    await run;
    assert.deepEqual(placesOf(graph), { a: { x: 1, y: 3000 }, b: { x: -5, y: -5 }, c: { x: 6, y: 2 } });
  });

  test('leaves alone what is moved just after it starts', async () => {
    const graph = graphOf(triangle);
    const run = graph.setLayout('grid');
    graph.updateNode('b', { x: 500, y: 5 });
    await run;
    assert.deepEqual(placesOf(graph).b, { x: 500, y: 5 });
  });

  test('in a worker, with helpers, shows frames at the final scale, and gives the same result as without', async () => {
    const data = clusteredGraph({ nodes: 20_000 });
    const graph = new BuiltGraph();
    await graph.load(data);
    const widths = [];
    graph.on('graph-change', () => widths.push(boxOf(graph.getNodes()).width));
    await graph.setLayout('forceatlas2', { iterations: 120 });
    await sleep(0);
    assert.ok(
      widths.length > 1 && widths.every((width) => Math.abs(Math.log2(width / widths.at(-1))) < 0.6),
      String(widths),
    );
    assert.deepEqual(placesOf(graph), placesOf(await laidOut(data, 'forceatlas2', { iterations: 120 })));
  });
});

describe('a custom layout', () => {
  test('may give a record or a Map, at once or later, and has its options checked', async () => {
    define(
      'record',
      (_, { x }) => ({ a: { x, y: 2 }, gone: { x: 0, y: 0 } }),
      z.strictObject({ x: z._default(z.number(), 1) }),
    );
    define('map', async () => new Map([['b', { x: 3, y: 4 }]]));
    const graph = await laidOut(triangle, 'record');
    await graph.setLayout('map');
    assert.deepEqual(placesOf(graph), { a: { x: 1, y: 2 }, b: { x: 3, y: 4 }, c: { x: undefined, y: undefined } });
    await assert.rejects(graph.setLayout('record', { x: 'far' }), { code: 'invalid-options' });
  });

  test('fails by name, and writes nothing of a bad frame', async () => {
    const faults = [
      [() => assert.fail('no room'), /Layout "faulty" failed: no room/],
      [() => undefined, /gave undefined, not a Map/],
      [() => [{ id: 'a', x: 1, y: 1 }], /gave a list/],
      [() => ({ a: { x: 1, y: 1 }, b: { x: NaN, y: 1 } }), /node "b" the position NaN, 1/],
    ];
    for (const [run, message] of faults) {
      define('faulty', run);
      const graph = graphOf(triangle);
      const waits = [graph.setLayout('faulty'), graph.whenIdle()];
      await Promise.all(waits.map((wait) => assert.rejects(wait, { code: 'layout-failed', message })));
      assert.equal(graph.getNode('a').x, undefined);
    }
    assert.throws(() => Layout.register(class extends Layout {}), { code: 'invalid-plugin' });
  });
});

describe('automatic layout', () => {
  async function shown(data, choice) {
    const graph = new Graph();
    graph.layout.choose(choice);
    graph.layout.automatic = true;
    if (data) await graph.load(data);
    await graph.whenIdle();
    return graph;
  }
  const purityOf = (graph) => communityPurity(graph.getNodes(), (node) => node.data.group);
  const slices = (list, size) => range(Math.ceil(list.length / size), (at) => list.slice(at * size, (at + 1) * size));
  const assertUnmoved = (graph, before) => {
    const now = placesOf(graph);
    for (const [id, place] of Object.entries(before)) assert.deepEqual(now[id], place);
  };

  test('is off for a bare graph, and catches up when turned on, also after a stop', async () => {
    const graph = new Graph();
    await graph.load(miserables());
    await graph.whenIdle();
    assert.equal(graph.getNode(0).x, undefined);
    graph.layout.automatic = true;
    graph.layout.stop();
    await graph.whenIdle();
    assert.ok(allPlaced(graph));
    const settled = record(graph, 'layout-settle');
    for (let round = 0; round < 2; round++) {
      graph.layout.automatic = false;
      graph.layout.automatic = true;
      await graph.whenIdle();
    }
    assert.equal(settled.length, 1);
    assert.deepEqual(placesOf(graph), placesOf(await laidOut(miserables())));
  });

  test('keeps complete positions, unless a layout is chosen', async () => {
    const nodes = [
      { id: 'a', x: 1, y: 2, parent: 'g' },
      { id: 'b', x: 3, y: 4 },
    ];
    assert.equal((await shown({ nodes })).getNode('b').x, 3);
    assert.notEqual((await shown({ nodes }, 'grid')).getNode('b').x, 3);
    assert.notEqual((await shown({ nodes: [...nodes, { id: 'c' }] })).getNode('b').x, 3);
    assert.throws(() => new Graph().layout.choose('gird'), { code: 'unknown-layout' });
  });

  test('lays out a graph whose nodes are all at one point, unless `fixed` is chosen', async () => {
    const { nodes, edges } = miserables();
    const at = (x, y) => nodes.map((node) => ({ ...node, x, y }));
    const expected = placesOf(await laidOut({ nodes, edges }));
    assert.deepEqual(placesOf(await shown({ nodes: at(0, 0), edges })), expected);
    assert.deepEqual(placesOf(await shown({ nodes: at(-7, 1e9), edges })), expected);
    for (const chunks of [
      [{ nodes: at(0, 0).slice(0, 70) }, { nodes: at(0, 0).slice(70), edges }],
      [{ nodes, edges }, { nodes: at(0, 0) }],
    ]) {
      const graph = await shown();
      await graph.loadFromDataSource('layout-chunks', { chunks, pause: 150 });
      await graph.whenIdle();
      assert.deepEqual(placesOf(graph), expected);
    }
    assert.equal(boxOf((await shown({ nodes: at(0, 0), edges }, 'fixed')).getNodes()).width, 0);
    assert.deepEqual(placesOf(await shown({ nodes: [{ id: 'a', x: 5, y: 6 }] })), { a: { x: 5, y: 6 } });
  });

  test('keeps positions that follow their edges, or precede them', async () => {
    const { nodes, edges } = clusteredGraph({ nodes: 200, positions: true });
    const alone = { id: 'alone', x: 0, y: 0 };
    for (const pause of [0, 400]) {
      for (const chunks of [
        [{ edges }, { nodes: [...nodes, alone], edges: edges.slice(0, 300) }],
        [{ nodes }, { edges }],
      ]) {
        const graph = await shown();
        await graph.loadFromDataSource('layout-chunks', { chunks, pause });
        await graph.whenIdle();
        assertUnmoved(graph, Object.fromEntries(nodes.map(({ id, x, y }) => [id, { x, y }])));
      }
    }
  });

  test('places a new node at once, and settles it by its neighbours while no other moves', async () => {
    const graph = await shown(miserables());
    const before = placesOf(graph);
    graph.addEdges(edgesOf('new-58 new-62'));
    await Promise.resolve();
    assert.ok(distance(graph.getNode('new'), before[58]) < 80);
    await graph.whenIdle();
    assertUnmoved(graph, before);
    assert.ok(distance(graph.getNode('new'), before[62]) < 200);
    assert.ok(nearestDistances(graph.getNodes()).at(-1) >= 28);
  });

  test('brings a node to the edge that it gets later, and a member to its group', async () => {
    const graph = await shown(miserables());
    graph.updateNode(48, { parent: 'group' });
    graph.addNodes([{ id: 'late' }, { id: 'moved' }, { id: 'member', parent: 'group' }]);
    await graph.whenIdle();
    graph.updateNode('moved', { x: 9000, y: 0 });
    graph.addEdges(edgesOf('late-1 moved-1'));
    await graph.whenIdle();
    const places = placesOf(graph);
    assert.ok(distance(places.late, places[1]) < 120 && distance(places.member, places[48]) < 150);
    assert.equal(places.moved.x, 9000);
  });

  test('puts many arrivals at one node in a ring, in the unit of the positions', async () => {
    const graph = await shown({
      nodes: [
        { id: 'hub', x: 0, y: 0 },
        { id: 'other', x: 0.01, y: 0 },
      ],
    });
    const before = placesOf(graph);
    graph.addEdges(star(15));
    await graph.whenIdle();
    assertUnmoved(graph, before);
    const radii = range(15, (id) => distance(graph.getNode(id), before.hub));
    assert.ok(Math.min(...radii) > 0.015 && Math.max(...radii) < 0.04, String(radii));
  });

  test('ends in a proper layout, however the graph arrives', async () => {
    const { nodes, edges } = clusteredGraph({ nodes: 1000 });
    const chunks = [
      ...slices(nodes, 100).map((nodes) => ({ nodes })),
      ...slices(edges, 300).map((edges) => ({ edges })),
    ];
    for (const [order, pause] of [
      [chunks, 0],
      [chunks, 30],
      [chunks.toReversed(), 5],
    ]) {
      const graph = await shown();
      await graph.loadFromDataSource('layout-chunks', { chunks: order, pause });
      await graph.whenIdle();
      assert.ok(purityOf(graph) > 0.9, `pause ${pause}: ${purityOf(graph)}`);
    }
    const graph = await shown();
    for (const node of nodes) graph.addNode(node);
    await graph.whenIdle();
    graph.addEdges(edges);
    await graph.whenIdle();
    assert.ok(purityOf(graph) > 0.9);
  });

  test('moves no survivor of an update, however much is new, and puts newcomers by their neighbours', async () => {
    const { nodes, edges } = clusteredGraph({ nodes: 600 });
    for (const kept of [590, 200]) {
      const isKept = (id) => Number(id.slice(1)) < kept;
      const graph = await shown({
        nodes: nodes.slice(0, kept),
        edges: edges.filter((edge) => isKept(edge.source) && isKept(edge.target)),
      });
      const before = placesOf(graph);
      await graph.load({ nodes, edges }, { mode: 'update' });
      await graph.whenIdle();
      assert.ok(allPlaced(graph) && purityOf(graph) > 0.9, `${kept} kept: ${purityOf(graph)}`);
      graph.addEdges(edgesOf('late-n0'));
      await graph.whenIdle();
      assertUnmoved(graph, before);
    }
    const graph = await shown(triangle);
    await graph.load(miserables(), { mode: 'update' });
    await graph.whenIdle();
    assert.deepEqual(placesOf(graph), placesOf(await laidOut(miserables())));
  });

  test('does not reshuffle for a small last chunk', async () => {
    const graph = await shown();
    let before;
    const last = async () => {
      await once(graph, 'layout-settle');
      before = placesOf(graph);
      return { edges: edgesOf('x-1 y-30 z-60') };
    };
    await graph.loadFromDataSource('layout-chunks', { chunks: [miserables(), last] });
    await graph.whenIdle();
    assertUnmoved(graph, before);
  });

  test('makes room in a circle, and waits for a root that is in a later chunk', async () => {
    const graph = await shown(triangle, 'circular');
    graph.addNode({ id: 'd' });
    await graph.whenIdle();
    assert.equal(new Set(graph.getNodes().map(({ x, y }) => Math.round(Math.hypot(x, y)))).size, 1);
    graph.layout.choose('tree', { root: 'r' });
    const chunks = [triangle, { edges: edgesOf('c-r') }];
    await graph.loadFromDataSource('layout-chunks', { chunks, pause: 50 }, { mode: 'replace' });
    await graph.whenIdle();
    assert.equal(graph.getNode('r').y, boxOf(graph.getNodes()).top);
  });

  test('gathers the groups when most nodes are regrouped', async () => {
    for (const type of [undefined, 'tree']) {
      const graph = await shown(clusteredGraph({ nodes: 60 }), type);
      graph.updateNodes(range(60, (at) => ({ id: `n${at}`, parent: `g${at % 2}` })));
      await graph.whenIdle();
      const [even, odd] = ['g0', 'g1'].map((group) => boxOf(graph.getNodes().filter(({ parent }) => parent === group)));
      assert.ok(!boxesOverlap(even, odd), type);
    }
  });

  test('shows the nodes even when the layout fails', async () => {
    const graph = await shown();
    graph.layout.choose('tree', { root: 'nobody' });
    await graph.load(triangle);
    await assert.rejects(graph.whenIdle(), { code: 'unknown-node' });
    assert.ok(allPlaced(graph));
  });

  test('keeps up with an endless stream, without holding whenIdle or reshuffling', async () => {
    const graph = await shown(clusteredGraph({ nodes: 500 }));
    const [before, settled, random] = [placesOf(graph), record(graph, 'layout-settle'), seeded(3)];
    let next = 0;
    const timer = setInterval(() => {
      for (let count = 0; count < 10; count++, next++) {
        graph.addEdge({ source: `s${next}`, target: `n${Math.floor(500 * random())}` });
        if (next >= 50) graph.removeNode(`s${next - 50}`);
      }
    }, 1);
    while (next < 3000) await sleep(20);
    await graph.whenIdle();
    clearInterval(timer);
    while (graph.layout.running) await sleep(20);
    assert.ok(allPlaced(graph));
    assertUnmoved(graph, before);
    assert.deepEqual([settled, process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout')], [[], []]);
  });
});
