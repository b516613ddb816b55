// These use the built files, so that algorithms run in real workers.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as run from 'graph-viewer/algorithms';
import { Algorithm, Graph } from 'graph-viewer/core';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { clusteredGraph } from '../../support/graphs.js';
import { optionsFor } from './support.js';

function clustered(size) {
  const { nodes, edges } = clusteredGraph({ nodes: size });
  const graph = new Graph();
  graph.addNodes(nodes);
  graph.addEdges(edges);
  return graph;
}

test('every built-in runs in a worker, and errors come back with their ids', async () => {
  const graph = Graph.fromEdges(
    [
      ['a', 'b'],
      ['b', 'c'],
      ['a', 'd'],
    ],
    { directed: true },
  );
  for (const info of Algorithm.list()) {
    const { nodeResults, edgeResults, summary } = await graph.runAlgorithm(info.type, optionsFor(info, 'a', 'c'));
    assert.ok(nodeResults.size + edgeResults.size + Object.keys(summary).length > 0, info.type);
  }
  graph.addEdge({ source: 'c', target: 'a' });
  await assert.rejects(graph.runAlgorithm('topological-sort'), { code: 'cycle', details: { cycle: ['a', 'b', 'c'] } });
});

test('work split between workers gives the very same numbers', async () => {
  const graph = clustered(700);
  for (const [type, whole] of Object.entries({
    betweenness: run.betweenness,
    'edge-betweenness': run.edgeBetweenness,
    closeness: run.closeness,
  })) {
    const [split, expected] = [await graph.runAlgorithm(type), whole(graph)];
    assert.deepEqual([split.nodeResults, split.edgeResults], [expected.nodeResults, expected.edgeResults]);
  }
});

test('abort stops work that would take minutes, and the next run works', async () => {
  const graph = clustered(50_000);
  const controller = new AbortController();
  const pending = graph.runAlgorithm('betweenness', {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await assert.rejects(pending, { code: 'aborted' });
  assert.equal((await graph.runAlgorithm('degree')).nodeResults.size, 50_000);
});

test("an onProgress that throws at a worker's message ends neither the run nor the process", async (t) => {
  t.mock.method(console, 'error', () => undefined);
  const { nodeResults } = await clustered(700).runAlgorithm('closeness', { onProgress: () => assert.fail() });
  assert.equal(nodeResults.size, 700);
});

test('a path of a million nodes overflows no stack', () => {
  const size = 1_000_000;
  const graph = new Graph({ directed: true });
  const { store } = modelOf(graph);
  for (let node = 0; node < size; node++) store.addNode(String(node));
  for (let node = 1; node < size; node++) store.addEdge(node - 1, node, true);
  const ends = { source: 0, target: size - 1 };
  assert.equal(run.dfs(graph).summary.postorder[0], String(size - 1));
  assert.equal(run.stronglyConnectedComponents(graph).summary.count, size);
  assert.equal(run.connectedComponents(graph).summary.count, 1);
  assert.equal(run.longestPath(graph).summary.path.length, size);
  assert.equal(run.allPaths(graph, ends).summary.count, 1);
  assert.equal(run.maxFlow(graph, ends).summary.value, 1);
  assert.equal(run.bipartiteMatching(graph).summary.size, size / 2);
  store.addEdge(size - 1, 0, true);
  assert.equal(run.allCycles(graph).summary.cycles[0].length, size);
  assert.throws(() => run.topologicalSort(graph), { code: 'cycle', message: /^.{0,300}$/ });
});
