// Compaction renumbers every slot. Whatever holds one must follow, and nothing that a user can see may change.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setImmediate as nextTask } from 'node:timers/promises';
import { DataSource, Graph } from '../../../src/core.ts';
import { Snapshot } from '../../../src/model/network.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { seeded } from '../../support/graphs.js';

const FILLERS = Array.from({ length: 1100 }, (_, at) => `filler${at}`);

/** The same graph with and without fillers, which come before its elements and between them. */
function sample(fillers) {
  const graph = new Graph({ directed: true });
  const fill = (part) =>
    graph.addEdges(fillers.filter((_, at) => at % 2 === part).map((id) => ({ id, source: id, target: id })));
  fill(0);
  graph.addNodes([
    { id: 'a', label: 'A', x: 1, y: 2, team: 'red', tags: ['t'], color: 'red', parent: 'inner' },
    { id: 'b', x: 3, y: 4, team: 'red', parent: 'inner' },
    { id: 'inner', parent: 'outer' },
  ]);
  graph.addEdge({ id: 'ab', source: 'a', target: 'b', weight: 2, label: 'L' });
  fill(1);
  graph.addNodes([
    { id: 'c', x: 5, y: 6, team: 'blue', size: 2 },
    { id: 'd', x: 7, y: 8, team: 'blue', parent: 'outer' },
  ]);
  graph.addEdges([
    { id: 'bc', source: 'b', target: 'c', directed: false, kind: 'k' },
    { id: 'ac', source: 'a', target: 'c' },
    { id: 'dd', source: 'd', target: 'd' },
  ]);
  return graph;
}

async function compact(graph) {
  graph.removeNodes(FILLERS);
  await nextTask();
  const { nodes, edges } = modelOf(graph).store;
  assert.deepEqual([nodes.length, edges.length], [graph.nodeCount, graph.edgeCount], 'it was compacted');
}

/** All that can be asked, the renderer's columns included. */
function observe(graph) {
  const { styleManager } = graph;
  const { store } = modelOf(graph);
  const appearance = styleManager.appearance();
  const drawn = (kind) =>
    Array.from(store.table(kind).liveSlots(), (slot) => {
      const { color, size, look, looks } = appearance[`${kind}s`];
      return [color[slot], size[slot], looks[look[slot]], appearance.label(kind, slot)];
    });
  const idsAt = (slots) => Array.from(slots, (slot) => store.nodes.ids[slot]).sort();
  return {
    items: [graph.getNodes(), graph.getEdges()],
    around: graph
      .getIds('node')
      .map((id) => [graph.getNode(id), graph.getEdgesOf(id), graph.getMembers(id), graph.getFoldedCount(id)]),
    states: ['selected', 'inactive', 'collapsed'].flatMap((state) =>
      ['node', 'edge'].map((kind) => graph.findIdsByState(kind, state)),
    ),
    visible: ['node', 'edge'].map((kind) => graph.getIds(kind, { visibleOnly: true })),
    drawn: [
      drawn('node'),
      drawn('edge'),
      idsAt(appearance.emphasisedNodes().slots),
      idsAt(appearance.alwaysLabelled('node')),
    ],
    ghosts: appearance.ghostEdges.map(({ sources, targets }) => [idsAt(sources), idsAt(targets)]),
    legend: styleManager.legend(),
  };
}

describe('a compacted graph is like one that never had gaps', () => {
  const cases = {
    data: [() => undefined, (graph) => graph.addEdge({ id: 'new', source: 'd', target: 'filler0' })],
    states: [
      (graph) => {
        for (const id of ['b', 'bc']) graph.setItemState(id, 'selected');
        graph.replaceState('node', 'inactive', ['a', 'd'], { except: true });
      },
      (graph) => graph.setItemState('c', 'selected'),
    ],
    results: [(graph) => graph.runAlgorithm('degree'), (graph) => graph.runAlgorithm('pagerank')],
    styles: [
      ({ styleManager }) => {
        styleManager.addLayer({
          selector: 'team',
          styles: { node: { color: { field: 'team' } }, label: { always: true } },
        });
        styleManager.addLayer({ styles: { edge: { line: { width: ({ weight }) => weight } } } });
        styleManager.setSuggested('some:guess', { layers: [], ghostEdges: [{ source: 'c', target: 'd' }] });
      },
      (graph) => graph.updateNode('b', { team: 'blue' }),
    ],
    'a filter': [
      (graph) => graph.setFilter({ nodes: "id != 'b'", edges: ({ id }) => id !== 'dd' }),
      (graph) => graph.removeNode('d'),
    ],
    'a collapsed group': [(graph) => graph.collapse('inner'), (graph) => graph.updateNode('inner', { x: 20, y: 30 })],
    'groupBy and its undoing': [(graph) => graph.groupBy('team'), (graph) => graph.undo()],
    'groupBy and null': [(graph) => graph.groupBy('team'), (graph) => graph.groupBy(null)],
    'an update': [
      () => undefined,
      (graph) => graph.load({ edges: [{ id: 'bc', source: 'c', target: 'a' }] }, { mode: 'update' }),
    ],
  };
  for (const [name, [prepare, goOn]] of Object.entries(cases)) {
    it(`with ${name}`, async () => {
      const [graph, plain] = [sample(FILLERS), sample([])];
      for (const each of [graph, plain]) await prepare(each);
      observe(graph);
      await compact(graph);
      assert.deepEqual(observe(graph), observe(plain));
      for (const each of [graph, plain]) await goOn(each);
      await nextTask();
      assert.deepEqual(observe(graph), observe(plain));
    });
  }
});

it('generated edge ids outlast compaction, and are never given again', async () => {
  const graph = sample(FILLERS);
  const [kept, removed] = [0, 1].map(() => graph.addEdge({ source: 'c', target: 'd' }));
  graph.removeEdge(removed.id);
  await compact(graph);
  assert.deepEqual([graph.getEdge(kept.id), graph.hasEdge(removed.id), graph.hasEdge('_e0')], [kept, false, false]);
  assert.ok(![kept.id, removed.id].includes(graph.addEdge({ source: 'c', target: 'd' }).id));
});

it('a snapshot finds its elements again', async () => {
  const graph = sample(FILLERS);
  const { store } = modelOf(graph);
  const snapshot = new Snapshot(store);
  const idsOf = (kind, slots) => Array.from(slots, (slot) => (slot < 0 ? 'gone' : store.table(kind).idOf(slot)));
  const before = ['node', 'edge'].map((kind) => idsOf(kind, snapshot.slots[kind]));
  await compact(graph);
  graph.addNode({ id: 'filler0' });
  assert.deepEqual(
    ['node', 'edge'].map((kind) => idsOf(kind, snapshot.currentSlots(kind))),
    before.map((ids) => ids.map((id) => (id.startsWith('filler') ? 'gone' : id))),
  );
});

it('compaction waits for whoever holds the slots, and then comes by itself', async () => {
  const graph = sample(FILLERS);
  const { store } = modelOf(graph);
  const release = modelOf(graph).holdSlots();
  graph.removeNodes(FILLERS);
  await nextTask();
  assert.equal(store.nodes.length, FILLERS.length + 6);
  release();
  await nextTask();
  assert.equal(store.nodes.length, 6);
});

it('a merge and an export that are under way are not misled', async () => {
  const graph = sample(FILLERS);
  const nodes = Array.from({ length: 3000 }, (_, at) => ({ id: `n${at}`, at, parent: 'inner' }));
  const stop = graph.on('graph-change', () => graph.hasNode('n0') && (stop(), graph.removeNodes(FILLERS)));
  const saving = graph.export('json');
  await graph.load({ nodes, edges: nodes.map(({ id }) => ({ source: id, target: 'c' })) }, { mode: 'merge' });
  assert.deepEqual(
    [graph.getMembers('inner').length, graph.degree('c'), graph.getNode('n2999').data],
    [3002, 3002, { at: 2999 }],
  );
  const { edges } = JSON.parse(await saving);
  assert.deepEqual(
    edges.filter(({ id }) => id === 'bc').map(({ source, target }) => source + target),
    ['bc'],
  );
});

it('a stream that turns its nodes over stays right, and small', async () => {
  const random = seeded(11);
  const expected = new Map();
  DataSource.register(
    class extends DataSource {
      static type = 'turnover';
      async *load() {
        for (let round = 0, next = 0; round < 40; round++) {
          const known = [...expected.keys()];
          const nodes = Array.from({ length: 200 }, () => ({
            id: `n${next++}`,
            to: known[Math.floor(random() * known.length)],
          }));
          const leavers = known.filter(() => random() < 0.6);
          for (const { id, to } of nodes) expected.set(id, to);
          for (const id of leavers) expected.delete(id);
          const edges = nodes.filter(({ to }) => to).map(({ id, to }) => ({ source: id, target: to }));
          yield { nodes, edges, remove: { nodes: leavers } };
        }
      }
    },
  );
  const graph = new Graph({ directed: true });
  await graph.loadFromDataSource('turnover');
  assert.deepEqual(
    graph.getNodes().map(({ id, data }) => [id, data.to, graph.neighbors(id, 'out')]),
    [...expected].map(([id, to]) => [id, to, expected.has(to) ? [to] : []]),
  );
  assert.ok(modelOf(graph).store.nodes.length < 2000);
});

it('a graph whose every element has gone can be filled again', async () => {
  const graph = sample(FILLERS);
  graph.removeNodes(graph.getIds('node'));
  await nextTask();
  graph.addEdge({ id: 'ab', source: 'b', target: 'a' });
  const bare = { label: undefined, x: undefined, y: undefined, parent: undefined, data: {}, algorithmResults: {} };
  assert.deepEqual(
    [graph.getNode('a'), graph.getEdge('ab').weight, graph.neighbors('a')],
    [{ id: 'a', ...bare }, 1, ['b']],
  );
});
