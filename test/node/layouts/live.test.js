import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import Graphology from 'graphology';
import stock from 'graphology-layout-forceatlas2';
import { Graph, Layout } from '../../../src/core.ts';
import { LiveSimulation, WORLD_UNITS } from '../../../src/layouts/live/simulation.ts';
import { readProblem } from '../../../src/layouts/read-problem.ts';
import { allPlaced, boxOf, distance, edgesOf, graphOf, laidOut, miserables, nearestDistances, placesOf, record, star } from './support.js'; // prettier-ignore

const LIVE = 'forceatlas2-live';
const kite = { edges: edgesOf('a-b b-c c-a c-d d-e') };

// They mostly wait for frames, so they run side by side.
describe(LIVE, { concurrency: true }, () => {
  test("takes the same steps as the library's own function, with every setting", async () => {
    const edges = miserables().edges.map(({ source, target }) => ({ source, target }));
    const start = await laidOut({ edges }, 'circular');
    const [problem] = readProblem(start, LIVE, {});
    const { schema } = Layout.list().find(({ type }) => type === LIVE);
    for (const given of [
      {},
      { scalingRatio: 2, gravity: 1, strongGravityMode: false, slowDown: 3 },
      { linLogMode: true, outboundAttractionDistribution: true, barnesHutOptimize: true, barnesHutTheta: 1 },
    ]) {
      const theirs = new Graphology();
      for (const { id, x, y } of start.getNodes()) theirs.addNode(id, { x: x / WORLD_UNITS, y: y / WORLD_UNITS });
      for (const { source, target } of edges) theirs.addEdge(source, target);
      const expected = stock(theirs, { iterations: 30, settings: { ...stock.inferSettings(theirs), ...given } });
      const simulation = new LiveSimulation(problem, schema.parse(given), [0, 0]);
      for (let step = 0; step < 30; step++) simulation.step();
      assert.deepEqual(
        [...simulation.positions()],
        start.getNodes().flatMap(({ id }) => [expected[id].x * WORLD_UNITS, expected[id].y * WORLD_UNITS]),
      );
    }
  });

  test('starts from the present positions, shows frames, and sleeps when still', async () => {
    const nodes = [...'abcde'].map((id, at) => ({ id, x: 9000 - 60 * at, y: 5000 + 20 * (at % 2) }));
    const graph = graphOf({ nodes, ...kite });
    const [frames, settled] = [record(graph, 'graph-change'), record(graph, 'layout-settle')];
    await graph.setLayout(LIVE);
    const [places, count] = [placesOf(graph), frames.length];
    assert.ok(places.a.x > places.d.x && places.d.x > places.e.x && distance(places.c, nodes[2]) < 100);
    await sleep(100);
    assert.ok(count > 3 && frames.length === count);
    assert.deepEqual([graph.layout.running, graph.layout.live, settled], [false, true, [{ layout: LIVE }]]);
  });

  test('wakes for a moved node, holds it while pinned, and takes it back when released', async () => {
    const graph = await laidOut(kite, LIVE);
    const [before, progress] = [placesOf(graph), record(graph, 'graph-progress')];
    const far = { x: before.e.x + 1000, y: before.e.y };
    graph.setItemState('e', 'pinned');
    graph.updateNode('e', far);
    await graph.whenIdle();
    assert.deepEqual(placesOf(graph).e, far);
    assert.ok(distance(graph.getNode('d'), far) < 500);
    graph.setItemState('e', 'pinned', false);
    await graph.whenIdle();
    assert.ok(distance(graph.getNode('e'), far) > 500);
    assert.deepEqual(progress, []);
  });

  test('takes in new nodes, holds still while paused, and does not wake after a stop', async () => {
    const graph = await laidOut(kite, LIVE);
    graph.layout.pause();
    const before = placesOf(graph);
    graph.addEdges(edgesOf('e-f'));
    await graph.whenIdle();
    assert.deepEqual(placesOf(graph), { ...before, f: { x: undefined, y: undefined } });
    graph.layout.resume();
    await graph.whenIdle();
    assert.ok(distance(graph.getNode('f'), graph.getNode('e')) < 150);
    graph.layout.stop();
    const stopped = placesOf(graph);
    graph.updateNode('a', { x: 900, y: 0 });
    await graph.whenIdle();
    assert.deepEqual([placesOf(graph), graph.layout.live], [{ ...stopped, a: { x: 900, y: 0 } }, false]);
  });

  test('goes on after a replacing load, and after its element comes back', async () => {
    const graph = new Graph();
    graph.layout.choose(LIVE);
    graph.layout.automatic = true;
    await graph.load(kite);
    await graph.whenIdle();
    assert.ok(allPlaced(graph) && graph.layout.live);
    graph.layout.automatic = false;
    graph.abort();
    graph.layout.automatic = true;
    await graph.whenIdle();
    assert.ok(graph.layout.live);
  });

  const at = (place) => ({ nodes: [...'abcde'].map((id, index) => ({ id, ...place(index) })), ...kite });
  for (const [name, data] of Object.entries({
    'no nodes': {},
    'one node': { nodes: [{ id: 'a' }] },
    'nodes at one point': at(() => ({ x: 0, y: 0 })),
    'some nodes at one point': at((index) => ({ x: index < 2 ? 0 : 50 * index, y: 0 })),
    'degrees of latitude': at((index) => ({ x: 2 + index / 1e4, y: 48 + (index % 2) / 1e4 })),
    'huge coordinates': at((index) => ({ x: 1e12 * index, y: 1e12 * (index % 2) })),
    'odd weights': { edges: star(5).map((edge, index) => ({ ...edge, weight: [0, -3, 1e300, NaN, 2][index] })) },
  })) {
    test(`spreads out ${name}`, async () => {
      const graph = await laidOut(data, LIVE);
      assert.ok(allPlaced(graph) && Math.min(...nearestDistances(graph.getNodes())) > 5);
      assert.ok(graph.nodeCount < 2 || boxOf(graph.getNodes()).width < 2000);
    });
  }
});
