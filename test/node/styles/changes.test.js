import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { StyleManager } from '../../../src/styles/style-manager.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { clusteredGraph, seeded } from '../../support/graphs.js';
import { drawn, graphOf, graphWith, setResults } from './support.js';

function clustered(count) {
  const { nodes, edges } = clusteredGraph({ nodes: count });
  return graphOf(nodes, edges);
}

function restyled({ styleManager }) {
  const { node, edge } = styleManager.appearance().takeRestyled();
  return [node, edge].map(({ all, slots }) => (all ? 'all' : [...slots].sort()));
}

/** The graph, with these layers and nothing left to restyle. */
function settled(graph, ...layers) {
  for (const layer of layers) graph.styleManager.addLayer(layer);
  restyled(graph);
  return graph;
}

describe('restyling', () => {
  test("is limited to the element that changed, unless it moves a scale's domain", () => {
    const styles = { node: { size: { field: 'v' }, color: { field: 'v > `2`' } } };
    const graph = settled(graphWith([0, 3, 4, 5, 6, 9]), { styles });
    graph.updateNode('n1', { v: 1, label: 'new' });
    assert.deepEqual(restyled(graph), [[1], []]);
    graph.updateNode('n1', { v: 20 });
    assert.deepEqual(restyled(graph), ['all', []]);
  });

  test('follows results, and positions only where a layer reads them', () => {
    const graph = settled(graphWith([1, 2]), { styles: { node: { size: (node) => node.data.v } } });
    graph.updateNode('n0', { x: 3, y: 1 });
    assert.deepEqual(restyled(graph), [[], []]);
    setResults(graph, 'x:y', [4, 5]);
    settled(graph, { styles: { node: { size: (node) => (node.x ?? 0) + node.algorithmResults['x:y'] } } });
    graph.updateNode('n0', { x: 4 });
    assert.equal(drawn(graph, 'node', 0).size, 8);
    setResults(graph, 'x:y', [6, 7]);
    assert.equal(drawn(graph, 'node', 0).size, 10);
  });

  test("runs a function again when the element's edges or ends change", () => {
    const graph = graphOf([{ id: 'a', v: 2 }], [{ source: 'a', target: 'b' }]);
    const line = { width: (edge) => graph.getNode(edge.source).data.v };
    settled(graph, { styles: { node: { size: (node) => graph.degree(node.id) }, edge: { line } } });
    graph.addEdge({ source: 'b', target: 'c' });
    graph.updateNode('a', { v: 5 });
    assert.deepEqual([drawn(graph, 'node', 1).size, drawn(graph, 'edge', 0).size], [2, 5]);
  });

  test('keeps no pile of looks under a stream', () => {
    const graph = settled(graphWith([0, 0]), { styles: { node: { badges: { field: '[v]' } } } });
    for (let v = 1; v <= 5000; v++) {
      graph.updateNode('n0', { v });
      assert.equal(drawn(graph, 'node', 0).badges[0].text, String(v));
    }
    assert.ok(graph.styleManager.appearance().nodes.looks.length < 1100);
  });
});

describe('states', () => {
  const emphasised = ({ styleManager }) => [...styleManager.appearance().emphasisedNodes().slots].sort();

  test('are drawn over the picture, which stays as it is', () => {
    const graph = settled(clustered(50));
    for (const [index, state] of ['hover', 'active', 'selected', 'focus'].entries())
      graph.setItemState(`n${index}`, state);
    graph.setItemState('_e0', 'selected');
    graph.replaceState('node', 'inactive', ['n0', 'n7'], { except: true });
    graph.replaceState('edge', 'inactive', ['_e1'], { except: true });
    const appearance = graph.styleManager.appearance();
    assert.deepEqual([restyled(graph), emphasised(graph), appearance.restOpacity], [[[], []], [0, 1, 2, 3, 7], 0.2]);
    const [nodes, edges] = [appearance.emphasisedNodes(), appearance.emphasisedEdges()];
    nodes.slots.forEach((slot, place) => {
      const { halo, opacity } = nodes.looks[nodes.look[place]];
      assert.deepEqual([halo !== undefined, opacity], [slot !== 7, 1]);
    });
    assert.deepEqual([[...edges.slots].sort(), edges.color[edges.slots.indexOf(0)]], [[0, 1], appearance.theme.accent]);
    assert.deepEqual(
      [graph.styleManager.getNodeStyle('n9').opacity, graph.styleManager.explain('n2')['halo.color'].priority],
      [0.2, 100],
    );

    graph.replaceState('node', 'inactive', []);
    graph.replaceState('edge', 'inactive', []);
    graph.setItemState('n0', 'hover', false);
    assert.deepEqual(
      [restyled(graph), emphasised(graph), graph.styleManager.appearance().restOpacity],
      [[[], []], [1, 2, 3], 1],
    );
  });

  test('show focus and selection apart, and together', () => {
    const graph = graphWith([0, 1, 2]);
    graph.replaceState('node', 'selected', ['n0', 'n2']);
    graph.replaceState('node', 'focus', ['n1', 'n2']);
    assert.equal(new Set(graph.styleManager.appearance().emphasisedNodes().look).size, 3);
  });

  test('dim a few inactive elements in the picture itself', () => {
    const graph = settled(clustered(50), { styles: { node: { opacity: 0.5 } } });
    graph.setItemState('n3', 'inactive');
    assert.deepEqual([restyled(graph), drawn(graph, 'node', 3).opacity], [[[3], []], 0.1]);
  });

  test("take a user's layer, in place of the built-in look where both set a property", () => {
    const graph = settled(clustered(50), { state: 'hover', styles: { node: { size: 3, halo: 'red' } } });
    graph.setItemState('n4', 'hover');
    graph.setItemState('n5', 'selected');
    graph.replaceState('node', 'inactive', ['n4'], { except: true });
    assert.deepEqual([restyled(graph), drawn(graph, 'node', 4).size], [[[4], []], 3]);
    assert.equal(graph.styleManager.getNodeStyle('n4').halo.color, 'red');
  });

  test('cost a large selection nothing when the pointer moves', () => {
    let calls = 0;
    const graph = settled(clustered(6000), { styles: { node: { size: () => void calls++ } } });
    graph.replaceState('node', 'selected', ['n0'], { except: true });
    assert.equal(emphasised(graph).length, 5999);
    calls = 0;
    graph.setItemState('n0', 'hover');
    graph.replaceState('node', 'inactive', ['n0'], { except: true });
    assert.equal(emphasised(graph).length, 6000);
    assert.ok(calls <= 2, 'once for each of its states');
  });
});

test('any run of edits ends in the styles that a fresh start gives', async () => {
  const LAYERS = [
    { styles: { node: { color: { field: 'kind' }, size: { field: 'v', scale: 'log' } } } },
    { selector: 'v > `3`', styles: { node: { opacity: { field: 'v', scale: 'quantile' }, pie: { field: 'tags' } } } },
    { styles: { node: { border: { field: 'mixed' } }, edge: { line: { width: { field: 'weight' } } } } },
    { state: 'hover', styles: { node: { shape: 'star' }, edge: { line: { color: 'red' } } } },
    { state: 'inactive', priority: 200, styles: { label: false, node: { size: (node) => node.data.v } } },
    {
      selector: 'x > `5` || algorithmResults."x:y"',
      styles: { node: { icon: '!' }, label: { fontSize: { field: 'y' } } },
    },
  ];
  const picture = (manager, store) => {
    const appearance = manager.appearance();
    const row = ({ color, size, look, looks }, place) => [color[place], size[place], looks[look[place]]];
    const rows = (kind) =>
      new Map(
        Array.from(store.table(kind).liveSlots(), (slot) => [
          `${kind} ${slot}`,
          [...row(appearance[`${kind}s`], slot), appearance.label(kind, slot)],
        ]),
      );
    const over = (styled) => new Map(Array.from(styled.slots, (slot, place) => [slot, row(styled, place)]));
    return {
      base: new Map([...rows('node'), ...rows('edge')]),
      over: [over(appearance.emphasisedNodes()), over(appearance.emphasisedEdges())],
      legend: manager.legend(),
    };
  };

  for (let seed = 1; seed <= 12; seed++) {
    const random = seeded(seed * 7919);
    const below = (count) => Math.floor(random() * count);
    const pick = (list) => list[below(list.length)];
    const graph = graphOf([{ id: 0 }, { id: 1 }], [{ source: 0, target: 1 }]);
    const anyOf = (kind) => pick(kind === 'node' ? graph.getNodes() : graph.getEdges());
    const values = () =>
      pick([
        { v: below(9) },
        { v: null },
        { kind: pick(['p', 'q', 'r']) },
        { tags: [below(3), below(3)] },
        { mixed: pick([1, 4, 'red', 'x', '2020-01-01']) },
        { size: below(50) },
        { color: pick(['white', 'red']) },
        { x: below(9), y: below(9) },
      ]);
    const state = () => pick(['hover', 'active', 'selected', 'inactive']);
    let next = 2;
    const edits = [
      () => graph.addNode({ id: next++, ...values(), ...values() }),
      () => graph.addEdge({ source: anyOf('node').id, target: anyOf('node').id, weight: below(5) }),
      ...Array(4).fill(() => graph.updateNode(anyOf('node').id, values())),
      () => graph.nodeCount > 4 && graph.removeNode(anyOf('node').id),
      () => graph.setItemState(anyOf(pick(['node', 'edge'])) ?? anyOf('node'), state(), random() < 0.6),
      () => graph.replaceState(pick(['node', 'edge']), state(), [], { except: random() < 0.4 }),
      () => setResults(graph, 'x:y', [random() < 0.5, random() < 0.5]),
      () => (random() < 0.8 ? graph.styleManager.addLayer(pick(LAYERS)) : graph.styleManager.clearLayers()),
    ];

    const [model, { styleManager }] = [modelOf(graph), graph];
    let before = new Map();
    for (let step = 0; step < 80; step++) {
      for (let count = below(3); count >= 0; count--) pick(edits)();
      if (random() < 0.2) await null;
      const fresh = new StyleManager(model);
      for (const { origin, selector, priority, state, styles } of styleManager.getLayers()) {
        if (origin === 'user') fresh.addLayer({ selector, priority, state, styles });
      }
      const [actual, expected] = [picture(styleManager, model.store), picture(fresh, model.store)];
      for (const entry of [...actual.legend, ...expected.legend]) delete entry.layer;
      assert.deepEqual(actual, expected, `seed ${seed}, step ${step}`);

      const taken = styleManager.appearance().takeRestyled();
      for (const [key, row] of actual.base) {
        const [kind, slot] = key.split(' ');
        if (!taken[kind].all && !taken[kind].slots.has(Number(slot)))
          assert.deepEqual(row, before.get(key), `${key} changed unannounced`);
      }
      before = actual.base;
    }
  }
});
