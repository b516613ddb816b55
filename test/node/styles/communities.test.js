import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Graph } from '../../../src/core.ts';

/** Wheels of these sizes. Each hub is tied to the next `reach` hubs, unless `reach` is 0. */
function wheels(sizes, reach = 0) {
  const graph = new Graph();
  sizes.forEach((size, wheel) => {
    const ids = Array.from({ length: size }, (_, place) => (place === 0 ? `hub${wheel}` : `${wheel}.${place}`));
    graph.addNodes(ids.map((id) => ({ id, team: wheel })));
    for (let place = 1; place < size; place++) {
      graph.addEdge({ source: ids[0], target: ids[place] });
      if (place > 1) graph.addEdge({ source: ids[place - 1], target: ids[place] });
    }
  });
  sizes.forEach((_, wheel) => {
    for (let step = 1; step <= reach; step++)
      graph.addEdge({ source: `hub${wheel}`, target: `hub${(wheel + step) % sizes.length}` });
  });
  return graph;
}

async function colored(graph, algorithm = 'louvain') {
  await graph.runAlgorithm(algorithm);
  graph.applySuggestedStyles(algorithm);
  return graph;
}

const labelsOf = (graph) => graph.styleManager.legend()[0].items.map(({ label }) => label);
const colorOf = (graph, id) => graph.styleManager.getNodeStyle(id).color;
const channels = (color) => [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
const vividness = (color) => Math.max(...channels(color)) - Math.min(...channels(color));

/** CIE 1976 ΔE, which is not the measure that chooses the colours. */
function deltaE(...colors) {
  const [p, q] = colors.map((color) => {
    const [r, g, b] = channels(color).map((channel) => (channel / 255) ** 2.2);
    const xyz = [
      0.434 * r + 0.376 * g + 0.19 * b,
      0.213 * r + 0.715 * g + 0.072 * b,
      0.018 * r + 0.109 * g + 0.873 * b,
    ];
    const [x, y, z] = xyz.map(Math.cbrt);
    return [116 * y, 500 * (x - y), 200 * (y - z)];
  });
  return Math.hypot(...p.map((value, axis) => value - q[axis]));
}

describe('a community', () => {
  test('is named after its best-connected members, and keeps its number', async () => {
    const graph = await colored(wheels([6, 4, 1]), 'connected-components');
    assert.deepEqual(labelsOf(graph), ['hub0 · 0.2', 'hub1 · 1.2', 'hub2']);
    const { selector } = graph.styleManager.legend()[0].items[1];
    assert.deepEqual(graph.styleManager.select('node', selector), ['hub1', '1.1', '1.2', '1.3']);
    assert.deepEqual(graph.getNode('hub1').algorithmResults, { 'builtin:connected-components': 1 });
    assert.equal(graph.getCommunityName('connected-components', 1), 'hub1 · 1.2');

    graph.groupBy('connected-components');
    const { id, label } = graph.getNode(graph.getNode('hub1').parent);
    assert.deepEqual([id, label], ['group:connected-components 1', 'hub1 · 1.2']);
  });

  test('follows labels and removals, shares its name with no other, and keeps it when saved', async () => {
    const graph = await colored(wheels([6, 5, 4]));
    graph.updateNodes(['hub0', 'hub1'].map((id) => ({ id, label: 'The Royal\nInstitution' })));
    graph.removeNodes(['hub2', '2.1']);
    const expected = ['The Royal Institution', 'The Royal Institution (1)', '2.2 · 2.3'];
    assert.deepEqual(labelsOf(graph), expected);
    const opened = new Graph();
    await opened.load(new Blob([await graph.export('json')]));
    opened.applySuggestedStyles('louvain');
    assert.deepEqual(labelsOf(opened), expected);
  });

  test('may overlap another, and is not a score, a depth or a label that was given', async () => {
    const graph = Graph.fromEdges(['ab', 'bc', 'ca', 'cd', 'de', 'ec'].map((ends) => [...ends]));
    assert.deepEqual(labelsOf(await colored(graph, 'clique-percolation')), ['c · a', 'c · d']);
    await graph.runAlgorithm('bfs');
    await graph.runAlgorithm('label-propagation', { seedLabels: { a: 'left', e: 'right' } });
    assert.deepEqual(
      [graph.getCommunityName('bfs', 0), graph.getCommunityName('label-propagation', 0)],
      [undefined, undefined],
    );
  });
});

for (const theme of ['light', 'dark']) {
  describe(`on ${theme}`, () => {
    const themed = (graph) => (graph.styleManager.setEnvironment({ dark: theme === 'dark' }), graph);

    test('thirty large communities have thirty vivid colours, and neighbours differ clearly', async () => {
      const sizes = Array.from({ length: 30 }, (_, wheel) => 20 + ((7 * wheel) % 11));
      const graph = themed(await colored(wheels(sizes, 2)));
      const colors = sizes.map((_, wheel) => colorOf(graph, `hub${wheel}`));
      assert.equal(new Set(colors).size, 30);
      colors.forEach((color, wheel) => {
        assert.ok(vividness(color) > 45, color);
        for (const other of [1, 2].map((step) => colors[(wheel + step) % 30]))
          assert.ok(deltaE(color, other) > 30, `${color} ${other}`);
      });
    });

    test('the tail of small communities is quiet, and is one line of the legend', async () => {
      const graph = themed(await colored(wheels([60, 50, 40, ...Array(20).fill(2)]), 'connected-components'));
      for (let wheel = 0; wheel < 23; wheel++) assert.equal(vividness(colorOf(graph, `hub${wheel}`)) > 50, wheel < 3);
      const { items, rest } = graph.styleManager.legend()[0];
      assert.deepEqual([items.length, rest], [3, { label: '20 more', categories: 20, count: 40 }]);
    });
  });
}

describe('the renderer is told of the categories', () => {
  test('of an algorithm, without the nodes that a higher layer has recoloured', async () => {
    const graph = wheels([90, 1, 1, 1]);
    const { styleManager } = graph;
    assert.equal(styleManager.appearance().categories(), undefined);
    await colored(graph, 'connected-components');
    styleManager.addLayer({ selector: "id == '0.1'", styles: { node: { color: 'red' } } });
    const described = styleManager.appearance().categories();
    assert.deepEqual([...described.indices], [0, -1, ...Array(88).fill(0), 1, 2, 3]);
    assert.deepEqual(described.list.slice(0, 2), [
      { name: 'hub0 · 0.2', color: styleManager.appearance().nodes.color[0], count: 89, isQuiet: false },
      { name: 'hub1', color: styleManager.appearance().nodes.color[90], count: 1, isQuiet: true },
    ]);
    graph.setItemState('hub0', 'selected');
    graph.updateNode('hub0', { label: 'Ann' });
    const renamed = styleManager.appearance().categories();
    assert.equal(renamed.list[0].name, 'Ann · 0.2');
    graph.setItemState('hub1', 'hover');
    assert.equal(styleManager.appearance().categories(), renamed);
  });

  test('of a field, whose first ten stay bold however rare, and whose tail follows the counts', () => {
    const graph = wheels([200, ...Array(13).fill(1)]);
    graph.styleManager.addLayer({ styles: { node: { color: { field: 'team', scale: 'categorical' } } } });
    const list = () => graph.styleManager.appearance().categories().list;
    assert.deepEqual([list()[1].name, list().findIndex(({ isQuiet }) => isQuiet)], ['Team 1', 10]);
    graph.removeNodes(graph.getIds('node').slice(2, 200));
    assert.ok(list().every(({ isQuiet }) => !isQuiet));
  });
});
