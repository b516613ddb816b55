import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Graph } from '../../../src/core.ts';

function sample(options) {
  const graph = new Graph(options);
  graph.addNodes([
    { id: 'a', label: 'A', x: 1, y: 2, age: 3, parent: 'P' },
    { id: 'b', tags: ['x'], more: { list: [1] } },
  ]);
  graph.addEdges([
    { id: 'e', source: 'a', target: 'b', weight: 2, tags: ['y'] },
    { id: 'f', source: 'b', target: 'c' },
  ]);
  return graph;
}

const contentOf = (graph) => [graph.getNodes(), graph.getEdges(), graph.neighbors('a'), graph.isGroup('P')];

describe('a refused plural edit leaves no trace', () => {
  const nodePatch = { id: 'a', label: null, x: 9, y: 9, data: { age: null, fresh: 1 }, parent: 'Q' };
  const edgePatch = { id: 'e', source: 'z', weight: 'heavy', label: 'L', directed: false, tags: null };
  function* thenThrow(entry) {
    yield entry;
    throw new Error('broken list');
  }
  const edits = {
    'an unknown node': (graph) => graph.updateNodes([nodePatch, { id: 'a', age: 5 }, { id: 'nobody' }]),
    'a cycle of groups': (graph) => graph.updateNodes([nodePatch, { id: 'Q', parent: 'a' }]),
    'a list that throws': (graph) => graph.updateNodes(thenThrow(nodePatch)),
    'an unknown edge': (graph) => graph.updateEdges([edgePatch, null]),
    'a cycle of edges': (graph) => graph.updateEdges([edgePatch, { id: 'f', target: 'z' }]),
    'a known node': (graph) => graph.addNodes([{ id: 'n', parent: 'a' }, { id: 'b' }]),
    'a new edge that closes a cycle': (graph) =>
      graph.addEdges([
        { source: 'c', target: 'n' },
        { source: 'n', target: 'a' },
      ]),
    'a removal': (graph) => graph.removeNodes(['a', 'nobody']),
  };
  for (const [cause, edit] of Object.entries(edits)) {
    it(cause, async () => {
      const graph = sample({ acyclic: true });
      await graph.runAlgorithm('degree');
      const before = contentOf(graph);
      assert.throws(() => edit(graph));
      assert.deepEqual(contentOf(graph), before);
      assert.equal(graph.getAlgorithmResult('degree').stale, false);
    });
  }
});

describe('lists and objects', () => {
  it('are copies on their way out', () => {
    const graph = sample();
    graph.getNode('b').data.tags.push(1);
    graph.getNodes()[1].data.more.list.push(1);
    graph.getEdgesOf('a')[0].data.tags.push(1);
    graph.getValues('node', 'tags')[1].push(1);
    graph.getValues('node', 'data')[1].tags.push(1);
    graph.toGraphology().getNodeAttribute('b', 'tags').push(1);
    graph.setFilter({ nodes: ({ data }) => data.tags?.push(1) });
    assert.equal(graph.visibleNodeCount, 1);
    assert.deepEqual(contentOf(graph), contentOf(sample()));
  });

  it('are copies on their way in', async () => {
    const [graph, tags] = [new Graph(), ['x']];
    await graph.load({ nodes: [{ id: 'loaded', tags }] });
    graph.addNodes([{ id: 'added', tags }, { id: 'updated' }]);
    graph.updateNode('updated', { data: { tags } });
    tags.push('y');
    assert.deepEqual(graph.getValues('node', 'tags'), [['x'], ['x'], ['x']]);
  });

  it('may refer to each other in circles, and may be instances', () => {
    const ring = Array.from({ length: 20_000 }, (_, id) => ({ id }));
    ring.forEach((node, id) => (node.near = [ring[(id + 1) % ring.length]]));
    const url = new URL('https://example.org/');
    const graph = new Graph();
    graph.addNodes([...ring.slice(0, 50), { id: 'other', url }]);
    assert.equal(graph.getNode(0).data.near[0], ring[1]);
    assert.equal(graph.getNode('other').data.url, url);
  });
});

it('findEdges gives the edges that lead from one node to another', () => {
  const graph = new Graph({ directed: true });
  const ends = ['ab', 'ba', 'ab', 'aa', 'ac'];
  graph.addEdges(ends.map(([source, target], id) => ({ id, source, target })));
  graph.addEdge({ id: 'both', source: 'b', target: 'a', directed: false });
  const found = (source, target) => graph.findEdges(source, target).map(({ id }) => id);
  assert.deepEqual(found('a', 'b'), ['0', '2', 'both']);
  assert.deepEqual([found('b', 'a'), found('a', 'a'), found('c', 'a')], [['1', 'both'], ['3'], []]);
  assert.throws(() => found('a', 'nobody'), { code: 'unknown-node' });
});

it('warns once of an event that a graph never emits, and says where it is heard', (test) => {
  const warn = test.mock.method(console, 'warn', () => undefined);
  const graph = new Graph();
  const heard = [];
  graph.on('graph-warning', ({ code, message }) => heard.push(`${code} ${message}`));
  for (const type of ['node-click', 'node-click', 'graph-laod', 'graph-load']) graph.on(type, () => undefined);
  assert.deepEqual([heard.length, warn.mock.callCount()], [2, 2]);
  assert.match(heard[0], /^unknown-event .*viewer\.addEventListener\("node-click"/);
  assert.match(heard[1], /Did you mean "graph-load"/);
});
