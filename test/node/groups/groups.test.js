import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Graph } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { clusteredGraph, seeded } from '../../support/graphs.js';

const visible = (graph, kind = 'node') => graph.getIds(kind, { visibleOnly: true });
const place = (graph, id) => [graph.getNode(id).x, graph.getNode(id).y];
const parents = (graph) => graph.getNodes().map(({ id, parent }) => [id, parent]);
const edgesOf = (text) => text.split(' ').map((id) => ({ id, source: id[0], target: id[1] }));

/** O holds I and c, I holds a and b, and P holds d and e. */
function nested() {
  const graph = new Graph();
  graph.addNodes([
    { id: 'a', x: 0, y: 0, parent: 'I', team: 'red', age: 20 },
    { id: 'b', x: 30, y: 0, parent: 'I', team: 'blue', age: 40 },
    { id: 'c', x: 0, y: 60, parent: 'O', team: 'red', age: 40 },
    { id: 'd', x: 200, y: 0, parent: 'P', team: 'blue', age: 20 },
    { id: 'e', x: 200, y: 60, parent: 'P', age: 20 },
    { id: 'I', parent: 'O' },
    { id: 'O' },
    { id: 'P' },
  ]);
  graph.addEdges(edgesOf('ab bc ad db ce'));
  return graph;
}

function tree(edges, options) {
  const graph = new Graph(options);
  graph.addEdges(edgesOf(edges));
  return graph;
}

describe('collapsing groups', () => {
  it('hides members, merges and counts edges, and keeps the data', () => {
    const graph = nested();
    const edges = graph.getEdges();
    graph.collapse('I');
    assert.deepEqual(graph.getVisibleRelations('I'), { nodes: ['c', 'd'], edges: ['bc', 'ad'] });
    assert.deepEqual([graph.getFoldedCount('I'), graph.getFoldedCount('ad')], [2, 2]);
    graph.collapse(['O', 'P']);
    assert.deepEqual([visible(graph), visible(graph, 'edge')], [['O', 'P'], ['ad']]);
    assert.deepEqual([graph.getFoldedCount('O'), graph.getFoldedCount('ad')], [3, 3]);
    assert.deepEqual([graph.nodeCount, graph.getEdges()], [8, edges]);
    graph.expand('O');
    assert.deepEqual(visible(graph), ['c', 'I', 'O', 'P']);
    graph.expand(['I', 'P']);
    assert.equal(modelOf(graph).view.shown().nodes, modelOf(graph).store.nodes.alive);
  });

  it('keeps a collapsed group and its members together, whichever is moved', async () => {
    const graph = nested();
    graph.replaceState('node', 'collapsed', ['I', 'O']);
    await graph.whenIdle();
    assert.deepEqual(place(graph, 'O'), [10, 20]);
    graph.updateNode('O', { x: 110, y: 20 });
    graph.expand('O');
    assert.deepEqual([...place(graph, 'b'), ...place(graph, 'I')], [130, 0, 115, 0]);
    graph.updateNode('a', { x: 0, y: 50 });
    await graph.whenIdle();
    assert.deepEqual([...place(graph, 'b'), ...place(graph, 'I')], [130, 0, 65, 25]);
  });

  it('composes with the filter', () => {
    const graph = nested();
    graph.setFilter({ nodes: "id != 'I'" });
    assert.deepEqual(visible(graph), ['c', 'd', 'e', 'O', 'P']);
    graph.setFilter({ nodes: 'age > `30`' });
    assert.deepEqual(visible(graph), ['b', 'c', 'I', 'O']);
    graph.collapse(['I', 'P']);
    assert.deepEqual([visible(graph), graph.getFoldedCount('I')], [['c', 'I', 'O'], 1]);
  });

  it('agrees with a plain model on random hierarchies', () => {
    for (let seed = 1; seed <= 100; seed++) {
      const random = seeded(seed * 7919);
      const below = (count) => Math.floor(random() * count);
      const parentOf = Array.from({ length: 20 }, (_, id) =>
        id > 0 && random() < 0.7 ? below(Math.min(id, 7)) : null,
      );
      const edges = Array.from({ length: 40 }, () => ({
        source: below(20),
        target: below(20),
        directed: random() < 0.5,
      }));
      const collapsed = [...new Set(parentOf)].filter((id) => id !== null && random() < 0.5);
      const standIn = (id) => {
        let found = id;
        for (let at = id; at !== null; at = parentOf[at]) if (collapsed.includes(at)) found = at;
        return found;
      };
      const keyOf = (ends, directed) => `${directed ? ends : ends.toSorted()} ${directed}`;
      const expected = {};
      for (const { source, target, directed } of edges) {
        const ends = [standIn(source), standIn(target)];
        if (ends[0] === ends[1] && (ends[0] !== source || ends[1] !== target)) continue;
        expected[keyOf(ends, directed)] = (expected[keyOf(ends, directed)] ?? 0) + 1;
      }

      const graph = new Graph();
      graph.addNodes(parentOf.map((parent, id) => ({ id, parent })));
      graph.addEdges(edges);
      graph.collapse(collapsed);
      const { edges: isShown, sources, targets, mergedEdges } = modelOf(graph).view.shown();
      const actual = {};
      edges.forEach(({ directed }, slot) => {
        const key = keyOf([sources[slot], targets[slot]], directed);
        if (isShown[slot]) actual[key] = (actual[key] ?? 0) + (mergedEdges.get(slot) ?? 1);
      });
      assert.deepEqual(actual, expected, `seed ${seed}`);
      assert.deepEqual(
        visible(graph).map(Number),
        [...parentOf.keys()].filter((id) => standIn(id) === id),
      );
    }
  });

  it('takes nesting of any depth, and refuses a cycle', () => {
    const graph = new Graph();
    graph.addNodes(Array.from({ length: 20_000 }, (_, id) => ({ id, parent: id > 0 ? id - 1 : null })));
    graph.collapse(0);
    assert.deepEqual(visible(graph), ['0']);
    assert.throws(() => nested().updateNode('O', { parent: 'I' }), { code: 'parent-cycle' });
  });
});

describe('collapsing subtrees', () => {
  it('finds the root however an undirected tree is listed', () => {
    for (const edges of ['ra rb ac ad ce', 'ec ca da ar br']) {
      const graph = tree(edges);
      graph.collapse(['c', 'a']);
      assert.deepEqual([visible(graph).sort(), graph.getFoldedCount('a')], [['a', 'b', 'r'], 3]);
      graph.expand('a');
      assert.deepEqual(visible(graph).sort(), ['a', 'b', 'c', 'd', 'r']);
    }
  });

  it('keeps what another parent leads to, and takes cycles', () => {
    const graph = tree('ra rb ac ad bd cd ce ea', { directed: true });
    graph.collapse('a');
    assert.deepEqual(visible(graph), ['r', 'a', 'b', 'd']);
    assert.deepEqual([visible(graph, 'edge'), graph.getFoldedCount('ad')], [['ra', 'rb', 'ad', 'bd'], 2]);
    graph.removeEdge('bd');
    assert.deepEqual(visible(graph), ['r', 'a', 'b']);
  });
});

describe('groupBy', () => {
  it("replaces the data's groups until null brings them back", () => {
    const graph = nested();
    const before = parents(graph);
    graph.groupBy('team');
    assert.deepEqual(graph.getMembers('group:red'), ['a', 'c']);
    assert.deepEqual(visible(graph), ['a', 'b', 'c', 'd', 'e', 'group:red', 'group:blue']);
    graph.groupBy(['age', ({ data }) => data.team]);
    assert.deepEqual(graph.getMembers('group:age 20'), ['e', 'group:age 20/red', 'group:age 20/blue']);
    assert.equal(graph.hasNode('group:red'), false);
    graph.groupBy(null);
    assert.deepEqual([parents(graph), graph.visibleNodeCount], [before, 8]);
  });

  it('can be undone by null in a clone and in a saved document', async () => {
    const graph = nested();
    const before = parents(graph);
    graph.groupBy('team');
    const opened = new Graph();
    await opened.load(new Blob([await graph.export('json')]));
    for (const copy of [graph.clone(), opened]) {
      assert.deepEqual([visible(copy), copy.attributes], [visible(graph), {}]);
      copy.groupBy('age');
      copy.groupBy(null);
      assert.deepEqual(parents(copy), before);
    }
  });

  it("groups by an algorithm's communities", async () => {
    const graph = tree('ab bc ca de ef fd cd');
    await graph.runAlgorithm('louvain');
    graph.groupBy('louvain');
    assert.deepEqual(graph.getMembers(graph.getNode('a').parent), ['a', 'b', 'c']);
    assert.deepEqual(graph.getMembers(graph.getNode('f').parent), ['d', 'e', 'f']);
  });

  it('is laid out anew even when it comes during a layout', async () => {
    const graph = new Graph();
    graph.layout.automatic = true;
    let layouts = 0;
    graph.on('layout-settle', () => layouts++);
    graph.on(
      'graph-change',
      ({ positions, replaced }) => positions && !replaced && !graph.canUndo && graph.groupBy('group'),
    );
    await graph.load(clusteredGraph({ nodes: 60 }));
    await graph.whenIdle();
    assert.equal(layouts, 2);
  });

  it('never takes over a node, and changes nothing when it fails', () => {
    const graph = nested();
    graph.addNode({ id: 'group:red' });
    const before = parents(graph);
    assert.throws(() => graph.groupBy('taem'), /"taem".*team/);
    assert.throws(() => graph.groupBy(({ data }) => data.team.length), TypeError);
    assert.deepEqual([parents(graph), graph.canUndo], [before, false]);
    graph.groupBy('team');
    assert.equal(graph.isGroup('group:red'), false);
  });
});

describe('history', () => {
  it('walks back and forth through regrouping and collapsing', () => {
    const graph = nested();
    const look = () => [parents(graph).sort(), visible(graph).sort()];
    const steps = [
      () => graph.groupBy('team'),
      () => graph.collapse('group:red'),
      () => graph.groupBy('age'),
      () => graph.groupBy(null),
    ];
    const looks = [look(), ...steps.map((step) => (step(), look()))];
    for (const expected of looks.toReversed().slice(1)) assert.deepEqual([graph.undo(), look()], [true, expected]);
    assert.deepEqual([graph.canUndo, graph.undo()], [false, false]);
    for (const expected of looks.slice(1)) assert.deepEqual([graph.redo(), look()], [true, expected]);
  });

  it('forgets the redo steps on a new change, and all on a new graph', async () => {
    const graph = nested();
    const heard = [];
    graph.on('history-change', ({ canUndo, canRedo }) => heard.push(`${canUndo} ${canRedo}`));
    graph.collapse('I');
    graph.collapse('I');
    graph.undo();
    graph.addUndoStep({ undo: () => graph.expand('P'), redo: () => graph.collapse('P') });
    graph.clear();
    await graph.whenIdle();
    assert.deepEqual(heard, ['true false', 'false true', 'true false', 'false false']);
  });

  it('passes over what has been removed since', () => {
    const graph = nested();
    graph.groupBy('team');
    graph.collapse('group:red');
    graph.removeNodes(['group:red', 'b', 'P']);
    while (graph.undo());
    assert.deepEqual([graph.getMembers('I'), graph.getNode('d').parent], [['a'], undefined]);
  });
});
