import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, it } from 'node:test';
import { DataSource, Graph } from '../../../src/core.ts';
import { seeded } from '../../support/graphs.js';

const UPDATE = { mode: 'update' };
const nodesOf = (ids) => [...ids].map((id) => ({ id }));
const edge = (ends, fields) => ({ source: ends[0], target: ends[1], ...fields });

async function graphOf(data, options) {
  const graph = new Graph(options);
  await graph.load(data);
  return graph;
}

/** The data, without order, generated ids and positions. */
function contentOf(graph) {
  const sorted = (items) => items.map((item) => JSON.stringify(item)).sort();
  const dataOf = ({ data }) => Object.entries(data).sort();
  return {
    nodes: sorted(graph.getNodes().map((node) => [node.id, node.label, node.parent, dataOf(node)])),
    edges: sorted(
      graph.getEdges().map((each) => ({ ...each, id: each.id.startsWith('_e') || each.id, data: dataOf(each) })),
    ),
    attributes: graph.attributes,
  };
}

function define(type, load, live) {
  DataSource.register(
    class extends DataSource {
      static type = type;
      static live = live;
      load = load;
    },
  );
}

describe('a load in update mode', () => {
  it('keeps the place and states of survivors, and takes the new values', async () => {
    const graph = await graphOf({
      nodes: [
        { id: 'a', x: 1, y: 2, old: 1, label: 'A' },
        { id: 'b', x: 3, y: 4 },
        { id: 'c', x: 5, y: 6 },
      ],
      edges: [edge('ab', { weight: 3 }), edge('bc')],
    });
    for (const state of ['selected', 'pinned', 'collapsed']) graph.setItemState('a', state);
    graph.setItemState('_e0', 'selected');
    await graph.runAlgorithm('degree');
    const changes = [];
    graph.on('graph-change', ({ replaced, structure }) => changes.push({ replaced, structure }));

    const nodes = [{ id: 'd' }, { id: 'b', x: 30, y: 40 }, { id: 'a', fresh: [2] }];
    const report = await graph.load({ nodes, edges: [edge('ad'), edge('ba')] }, UPDATE);
    assert.deepEqual(report, { format: 'json', nodes: 3, edges: 2, warnings: [], mode: 'update' });
    assert.deepEqual(changes.at(-1), { replaced: false, structure: true });
    assert.deepEqual(
      graph.getNodes().map(({ id, x, y, label, data }) => [id, x, y, label, data]),
      [
        ['a', 1, 2, undefined, { fresh: [2] }],
        ['b', 30, 40, undefined, {}],
        ['d', undefined, undefined, undefined, {}],
      ],
    );
    for (const state of ['selected', 'pinned', 'collapsed'])
      assert.deepEqual(graph.findIdsByState('node', state), ['a']);
    const [{ source, target, weight }] = graph.findAllByState('edge', 'selected');
    assert.deepEqual([source, target, weight], ['b', 'a', 1]);
    assert.equal(graph.getAlgorithmResult('degree').stale, true);
  });

  it('changes nothing when the data is the same', async () => {
    const data = { nodes: [{ id: 'a', tags: ['x'], more: { deep: [1] } }], edges: [edge('ab'), edge('ab')] };
    const graph = await graphOf(data);
    await graph.runAlgorithm('degree');
    await graph.load(structuredClone(data), UPDATE);
    assert.deepEqual([graph.getIds('edge'), graph.getAlgorithmResult('degree').stale], [['_e0', '_e1'], false]);
  });

  it('sees a list that the caller changed in place', async () => {
    const data = { nodes: [{ id: 'a', tags: ['x'] }] };
    const graph = await graphOf(data);
    graph.setFilter({ nodes: "contains(tags, 'y')" });
    data.nodes[0].tags.push('y');
    assert.deepEqual([graph.visibleNodeCount, graph.getNode('a').data.tags], [0, ['x']]);
    await graph.load(data, UPDATE);
    assert.equal(graph.visibleNodeCount, 1);
  });

  it('pairs edges by id or else by ends and label, in order', async () => {
    const [likes, knows] = [{ label: 'likes' }, { label: 'knows' }];
    const edges = [edge('ab', likes), edge('ab', knows), edge('ab', likes), edge('ba', likes), edge('cd', { id: 'e' })];
    const graph = await graphOf({ edges }, { directed: true });
    const next = [edge('ab', { ...knows, n: 1 }), edge('ab', { ...likes, n: 2 }), edge('ab', { id: 'e', n: 3 })];
    await graph.load({ edges: [...next, edge('ba', { ...likes, n: 4, directed: false })] }, UPDATE);
    assert.deepEqual(
      graph.getEdges().map(({ id, source, data }) => `${id} ${source} ${data.n}`),
      ['_e0 a 2', '_e1 a 1', '_e3 b 4', 'e a 3'],
    );
  });

  it('gives no two edges one id', async () => {
    const graph = await graphOf({ edges: [edge('ab')] });
    await graph.load({ edges: [edge('ab'), edge('bc'), edge('cd'), edge('da', { id: '_e7' })] }, UPDATE);
    await graph.load({ edges: [edge('xy'), edge('yz'), edge('zx', { id: '_e5' }), edge('zz', { id: '_e4' })] }, UPDATE);
    assert.equal(new Set(graph.getIds('edge')).size, 4);
  });

  it('ends with the data of a fresh load, whatever came before', async () => {
    const random = seeded(3);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const graph = new Graph();
    for (let round = 0; round < 150; round++) {
      const ids = [...'abcdefgh'].filter(() => random() < 0.8).sort(() => random() - 0.5);
      const values = () => ({ label: pick([undefined, 'x', 'y']), [pick(['p', 'q'])]: pick([undefined, 1, ['z']]) });
      const nodes = ids.map((id, at) => ({ id, parent: pick([undefined, ...ids.slice(0, at)]), ...values() }));
      const edges = Array.from({ length: 12 }, (_, at) => ({
        ...edge([pick(ids), pick(ids)], values()),
        id: pick([undefined, `e${at}`]),
        directed: pick([true, false]),
        weight: pick([undefined, 2]),
      }));
      await graph.load({ nodes, edges }, UPDATE);
      assert.deepEqual(contentOf(graph), contentOf(await graphOf({ nodes, edges })));
      for (const id of ids) {
        assert.equal(graph.getEdgesOf(id).length, edges.filter((e) => e.source === id || e.target === id).length);
      }
    }
  });

  it("may turn an acyclic graph's edges round, and leaves the graph whole when it is refused", async () => {
    const chain = (first, second) => ({ edges: [edge(first, { id: 1 }), edge(second, { id: 2 })] });
    const graph = await graphOf(chain('ab', 'ab'), { acyclic: true });
    await graph.load(chain('ba', 'ba'), UPDATE);
    const before = [graph.getNodes(), graph.getEdges()];
    assert.deepEqual(graph.neighbors('b', 'out'), ['a']);
    await assert.rejects(graph.load(chain('xy', 'yx'), UPDATE), { code: 'cycle' });
    await assert.rejects(graph.load(new Blob(['{"nodes": [']), UPDATE), { code: 'truncated-file' });
    await assert.rejects(graph.load(chain('xy', 'yz'), { ...UPDATE, missingNodes: 'error' }), { code: 'missing-node' });
    assert.deepEqual([graph.getNodes(), graph.getEdges()], before);
  });

  it('shows nothing of a source until it has ended well', async () => {
    const graph = await graphOf({ nodes: [{ id: 'a', x: 1, y: 1 }, { id: 'b' }] });
    define('parts', async function* ({ fails }) {
      yield { nodes: nodesOf('cd') };
      yield { nodes: nodesOf('a'), remove: { nodes: ['d'] } };
      assert.deepEqual(graph.getIds('node'), ['a', 'b']);
      if (fails) throw new Error('broken');
    });
    await assert.rejects(graph.loadFromDataSource('parts', { fails: true }, UPDATE), /broken/);
    assert.deepEqual(graph.getIds('node'), ['a', 'b']);
    await graph.loadFromDataSource('parts', {}, UPDATE);
    assert.deepEqual([graph.getIds('node'), graph.getNode('a').x], [['a', 'c'], 1]);
  });

  it("takes a live stream's first chunk as the data, and merges the rest", async () => {
    const graph = await graphOf({ nodes: nodesOf('ab') });
    const sent = new EventTarget();
    define(
      'live',
      async function* (_, signal) {
        yield { nodes: nodesOf('ac') };
        yield { nodes: nodesOf('d') };
        sent.dispatchEvent(new Event('all'));
        await once(signal, 'abort');
      },
      true,
    );
    const ended = assert.rejects(graph.loadFromDataSource('live', {}, UPDATE), { code: 'aborted' });
    await once(sent, 'all');
    graph.abort();
    await ended;
    assert.deepEqual(graph.getIds('node'), ['a', 'c', 'd']);
  });

  it('lets the later of two win, and is a replacement in an empty graph', async () => {
    const graph = new Graph();
    let replacements = 0;
    graph.on('graph-change', ({ replaced }) => (replacements += replaced));
    const first = assert.rejects(graph.load({ nodes: nodesOf('a') }, UPDATE), { code: 'aborted' });
    await Promise.all([first, graph.load({ nodes: nodesOf('b') }, UPDATE)]);
    assert.deepEqual([graph.getIds('node'), replacements], [['b'], 1]);
  });

  it('groups again as groupBy did, and keeps what was folded', async () => {
    const teams = (text) => ({ nodes: text.split(' ').map(([id, team, parent]) => ({ id, team, parent })) });
    const graph = await graphOf(teams('ar br cg'));
    graph.groupBy('team');
    graph.collapse('group:r');
    await graph.load(teams('ar bb drP'), UPDATE);
    assert.deepEqual([graph.getMembers('group:r'), graph.getFoldedCount('group:r')], [['a', 'd'], 2]);
    assert.deepEqual([graph.getMembers('group:b'), graph.hasNode('group:g')], [['b'], false]);
    graph.groupBy(null);
    assert.deepEqual(contentOf(graph), contentOf(await graphOf(teams('ar bb drP'))));
    graph.groupBy('team');
    await graph.load({ nodes: nodesOf('ab') }, UPDATE);
    assert.deepEqual(graph.getIds('node'), ['a', 'b']);
  });
});

describe('loading another graph', () => {
  it('copies its data, positions and results, but not its rules', async () => {
    const other = await graphOf(
      { nodes: [{ id: 'a', x: 1, y: 2, tags: ['t'] }], edges: [edge('ab')] },
      { acyclic: true },
    );
    await other.runAlgorithm('degree');
    const graph = new Graph();
    assert.deepEqual(await graph.load(other), { format: 'graph', nodes: 2, edges: 1, warnings: [] });
    assert.deepEqual([graph.getNodes(), graph.getEdges()], [other.getNodes(), other.getEdges()]);
    assert.equal(graph.getAlgorithmResult('degree').stale, false);
    assert.equal(graph.addEdge(edge('ba')).directed, false);
    assert.equal(other.edgeCount, 1);
    await assert.rejects(other.load(graph), { code: 'cycle' });
  });

  it('merges and updates, also from itself', async () => {
    const graph = Graph.fromEdges([['a', 'b']]);
    await graph.load(Graph.fromEdges([['b', 'c']]), { mode: 'merge' });
    await graph.load(graph, UPDATE);
    assert.deepEqual([graph.getIds('node'), graph.edgeCount], [['a', 'b', 'c'], 2]);
    await graph.load(Graph.fromEdges([['b', 'c']]), UPDATE);
    assert.deepEqual(graph.getIds('edge'), ['_e1']);
  });
});

it('a merge gives a known edge the direction that it states, and no other', async () => {
  const graph = await graphOf({ edges: [edge('ab', { id: 'e' })] });
  const merge = async (ends, fields, options) => {
    await graph.load({ edges: [edge(ends, { id: 'e', ...fields })] }, { mode: 'merge', ...options });
    return graph.getEdges().map(({ source, target, directed }) => `${source}${directed ? '>' : '-'}${target}`);
  };
  assert.deepEqual(await merge('ba', { directed: true }), ['b>a']);
  assert.deepEqual(await merge('ba', { weight: 2 }), ['b>a']);
  assert.deepEqual(await merge('ab', { directed: false }), ['a-b']);
  assert.deepEqual(await merge('ab', {}, { directed: true }), ['a>b']);
});
