import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import Graphology from 'graphology';
import { Graph } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { seeded } from '../../support/graphs.js';

const refuses = (edit, code, message = /./) => assert.throws(edit, { name: 'GraphViewerError', code, message });
const ids = (items) => items.map(({ id }) => id);

describe('nodes and edges', () => {
  test('gathers attributes from the top level and from each nest', () => {
    const graph = new Graph();
    const node = graph.addNode({
      id: 1,
      name: 'One',
      x: 0.1,
      y: 2,
      a: 1,
      data: { b: 2 },
      properties: { c: 3 },
      attributes: { d: [4] },
    });
    const data = { name: 'One', a: 1, b: 2, c: 3, d: [4] };
    assert.deepEqual(node, { id: '1', label: 'One', x: 0.1, y: 2, parent: undefined, data, algorithmResults: {} });
    assert.deepEqual(graph.getNode('1'), node);
    assert.deepEqual(new Graph().addNode(node), node);
  });

  test('takes any string as an id or a name', () => {
    const graph = new Graph();
    for (const id of ['__proto__', 'constructor', '']) graph.addNode({ ...JSON.parse('{"__proto__": 5}'), id });
    assert.deepEqual(ids(graph.getNodes()), ['__proto__', 'constructor', '']);
    assert.deepEqual(Object.entries(graph.getNode('').data), [['__proto__', 5]]);
    assert.equal(graph.getNode('toString'), undefined);
  });

  test('weighs by weight, then value, then 1, and keeps a weight that is not a number', () => {
    const graph = new Graph();
    const weigh = (fields) => graph.addEdge({ source: 'a', target: 'b', ...fields });
    assert.deepEqual(
      [{ weight: 0, value: 7 }, { value: 7 }, { data: { weight: 3 } }, {}].map((fields) => weigh(fields).weight),
      [0, 7, 3, 1],
    );
    const { id, data } = weigh({ weight: 'heavy' });
    assert.deepEqual(data, { weight: 'heavy' });
    graph.updateEdge(id, { weight: 2 });
    assert.deepEqual([graph.getEdge(id).weight, graph.getEdge(id).data], [2, {}]);
  });

  test('merges a patch, and null removes', () => {
    const graph = new Graph();
    graph.addNode({ id: 'a', label: 'A', x: 1, y: 2, keep: 1, drop: 2, parent: 'group' });
    graph.updateNode('a', { y: 5, drop: null, label: null, parent: null, born: new Date(0) });
    const data = { keep: 1, born: '1970-01-01T00:00:00.000Z' };
    assert.deepEqual(graph.getNode('a'), {
      id: 'a',
      label: undefined,
      x: 1,
      y: 5,
      parent: undefined,
      data,
      algorithmResults: {},
    });
    assert.deepEqual(
      graph.describeAttributes('node').map(({ name, type }) => `${name}:${type}`),
      ['keep:number', 'born:date'],
    );
  });

  test('counts neighbours and degrees with mixed direction, parallel edges and loops', () => {
    const graph = new Graph({ directed: true });
    graph.addEdges([['a', 'b'], ['a', 'b'], ['c', 'a'], ['a', 'a']].map(([source, target]) => ({ source, target }))); // prettier-ignore
    graph.addEdge({ source: 'd', target: 'a', directed: false });
    assert.deepEqual(
      ['out', 'in', 'both'].map((direction) => graph.neighbors('a', direction).join('')),
      ['bad', 'cad', 'bcad'],
    );
    assert.deepEqual(
      ['out', 'in', 'both'].map((direction) => graph.degree('a', direction)),
      [4, 3, 6],
    );
  });

  test('never gives an edge an id that another was given', () => {
    const graph = new Graph();
    const { id } = new Graph().addEdge({ source: 'a', target: 'b' });
    graph.addEdges([{ id: id.replace('0', '1'), source: 'a', target: 'b' }, { source: 'a', target: 'b' }, { source: 'a', target: 'b' }]); // prettier-ignore
    assert.equal(new Set(ids(graph.getEdges())).size, 3);
  });

  test('moves the members of a removed group up', () => {
    const graph = new Graph();
    graph.addNodes([{ id: 'a', parent: 'inner' }, { id: 'inner', parent: 'outer' }, { id: 'outer' }]); // prettier-ignore
    refuses(() => graph.updateNode('outer', { parent: 'a' }), 'parent-cycle', /outer is in a is in inner is in outer/);
    graph.removeNode('inner');
    assert.equal(graph.getNode('a').parent, 'outer');
  });
});

describe('refusals', () => {
  test('name the cause and change nothing', () => {
    const graph = new Graph({ acyclic: true, allowParallelEdges: false, allowSelfLoops: false });
    graph.addEdges([{ id: 'ab', source: 'a', target: 'b' }, { source: 'b', target: 'c' }]); // prettier-ignore
    const before = [graph.getNodes(), graph.getEdges()];
    refuses(() => graph.addEdge({ source: 'c', target: 'a' }), 'cycle', /c → a → b → c/);
    refuses(() => graph.addEdge({ source: 'a', target: 'b' }), 'parallel-edge');
    refuses(() => graph.addEdge({ source: 'z', target: 'z' }), 'self-loop');
    refuses(() => graph.addEdge({ id: 'ab', source: 'a', target: 'c' }), 'duplicate-edge');
    refuses(() => graph.addEdges([{ source: 'x', target: 'y' }, { source: 'x' }]), 'invalid-id', /target is missing/); // prettier-ignore
    refuses(() => graph.addNodes([{ id: 'new' }, { id: 'a' }]), 'duplicate-node');
    refuses(() => graph.removeNodes(['a', 'nobody']), 'unknown-node', /"nobody"/);
    refuses(() => graph.updateEdge('ab', { source: 'c' }), 'cycle');
    refuses(() => graph.updateNode('a', { id: 'b' }), 'invalid-id');
    refuses(() => graph.neighbors('a', 'up'), 'invalid-options');
    assert.deepEqual([graph.getNodes(), graph.getEdges()], before);
  });
});

describe('notices and states', () => {
  test('sends one notice for the changes of a task', async () => {
    const graph = new Graph();
    const notices = [];
    graph.on('graph-change', (change) => notices.push(change));
    for (let id = 0; id < 100; id++) graph.addNode({ id });
    await Promise.resolve();
    graph.updateNode(3, { x: 1, y: 1 });
    await Promise.resolve();
    const summary = notices.map(({ structure, data, positions }) => [structure, data, positions]);
    assert.deepEqual(summary, [[true, true, false], [false, false, true]]); // prettier-ignore
  });

  test('reports the selection, also when a selected node is removed', async () => {
    const graph = new Graph();
    const edge = graph.addEdge({ source: 'a', target: 'b' });
    const selections = [];
    graph.on('selection-change', (selection) => selections.push(selection));
    for (const item of ['a', graph.getNode('b'), edge]) graph.setItemState(item, 'selected', true);
    await Promise.resolve();
    graph.removeNode('a');
    await Promise.resolve();
    assert.deepEqual(selections, [{ nodes: ['a', 'b'], edges: [edge.id] }, { nodes: ['b'], edges: [] }]); // prettier-ignore
  });

  test('puts everything but a few in a state', () => {
    const graph = new Graph();
    graph.addNodes([...'abc'].map((id) => ({ id })));
    graph.replaceState('node', 'dim', ['b'], { except: true });
    graph.setItemState('c', 'dim', false);
    assert.deepEqual(ids(graph.findAllByState('node', 'dim')), ['a']);
  });
});

describe('copies', () => {
  test('clone is independent, and keeps the ids of edges', () => {
    const graph = new Graph();
    graph.addNode({ id: 'a', tags: ['x'], parent: 'group' });
    graph.addEdges([{ source: 'gone', target: 'a' }, { source: 'a', target: 'b', weight: 2 }]); // prettier-ignore
    graph.removeNode('gone');
    const copy = graph.clone();
    assert.deepEqual([copy.getNodes(), copy.getEdges()], [graph.getNodes(), graph.getEdges()]);
    copy.getNode('a').data.tags.push('y');
    copy.removeNode('b');
    assert.deepEqual([graph.getNode('a').data.tags, graph.edgeCount], [['x'], 1]);
  });

  test('goes to graphology and back, as the narrowest type that fits', async () => {
    const original = new Graphology({ multi: true });
    original.addNode('a', { label: 'A', x: 1, y: 2, age: 3 });
    original.addNode('b');
    original.addDirectedEdgeWithKey('one', 'a', 'b', { weight: 2 });
    original.addDirectedEdgeWithKey('two', 'a', 'b', { weight: 1, kind: 'k' });
    original.addUndirectedEdgeWithKey('loop', 'b', 'b', { weight: 1 });
    const graph = new Graph();
    await graph.load(original);
    assert.deepEqual(graph.toGraphology().export(), original.export());
    graph.removeEdges(['one', 'loop']);
    assert.deepEqual([graph.toGraphology().type, graph.toGraphology().multi], ['directed', false]);
  });
});

test('agrees with graphology through thousands of edits and compactions', async () => {
  const random = seeded(11);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const [graph, reference] = [new Graph({ directed: true }), new Graphology({ multi: true, type: 'directed' })];
  for (let step = 0; step < 20_000; step++) {
    const [source, target] = [`n${Math.floor(random() * 60)}`, `n${Math.floor(random() * 60)}`];
    const draw = random();
    if (draw < 0.65) {
      const { id } = graph.addEdge({ id: step % 2 ? `given${step}` : undefined, source, target, step });
      reference.mergeEdgeWithKey(id, source, target, { step });
    } else if (draw < 0.8 && reference.hasNode(source)) {
      graph.removeNode(source);
      reference.dropNode(source);
    } else if (draw < 0.9 && reference.size > 0) {
      const id = pick(reference.edges());
      graph.removeEdge(id);
      reference.dropEdge(id);
    } else if (reference.hasNode(source)) {
      graph.updateNode(source, { step });
      graph.setItemState(source, 'touched', true);
      reference.setNodeAttribute(source, 'step', step);
      assert.deepEqual(graph.neighbors(source, 'out').sort(), reference.outNeighbors(source).sort());
      assert.equal(graph.degree(source), reference.degree(source));
    }
    if (step % 500 !== 499) continue;
    await Promise.resolve();
    assert.deepEqual(
      graph.getNodes().map(({ id, data }) => [id, data]),
      reference.mapNodes((id, data) => [id, data]),
    );
    assert.deepEqual(
      graph
        .getEdges()
        .map(({ id }) => graph.getEdge(id))
        .map(({ id, data, source, target }) => [id, data, source, target]),
      reference.mapEdges((...fields) => fields.slice(0, 4)),
    );
    assert.deepEqual(
      ids(graph.findAllByState('node', 'touched')),
      reference.filterNodes((_, data) => 'step' in data),
    );
  }
  assert.ok(modelOf(graph).store.edges.length < 3000, 'dead slots are reclaimed');
});

test('refuses arguments of the wrong kind by name, and changes nothing', () => {
  const graph = Graph.fromEdges([['a', 'b']]);
  const cases = [
    [() => new Graph({ direted: true }), /Did you mean "directed"/],
    [() => graph.removeNodes('ab'), /ids must be given as an array/],
    [() => graph.replaceState('node', 'selected', 'ab'), /ids must be given as an array/],
    [() => graph.addNodes({ id: 'c' }), /nodes must be given as an array/],
    [() => graph.addEdges(), /edges must be given as an array/],
    [() => graph.updateNode('a'), /patch for node "a"/],
    [() => graph.findAllByState('nodes', 'selected'), /Use node or edge/],
  ];
  for (const [call, message] of cases) assert.throws(call, { code: 'invalid-options', message });
  assert.deepEqual([graph.nodeCount, graph.edgeCount], [2, 1]);
});
