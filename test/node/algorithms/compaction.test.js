// Removing most of a graph makes its store renumber the rest. Results must stay with their own nodes and edges.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as run from '../../../src/algorithms/index.ts';
import { Algorithm, Graph } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { graphOf, seeds } from './support.js';

const FILLERS = seeds(1500).map((number) => `filler${number}`);
const DEGREES = { a: 3, b: 2, c: 2, d: 1 };

/** A chain of fillers holds the first slots, so that every other slot changes when it goes. */
function padded() {
  const graph = Graph.fromEdges(FILLERS.slice(1).map((id, index) => [FILLERS[index], id]));
  graph.addEdges(
    ['ab', 'ac', 'ad', 'bc'].map((id, index) => ({ id, source: id[0], target: id[1], weight: index + 1 })),
  );
  return graph;
}

async function compact(graph) {
  graph.removeNodes(FILLERS);
  await Promise.resolve();
  assert.equal(modelOf(graph).store.nodes.length, graph.nodeCount, 'the store has closed its gaps');
}

const withoutFillers = (results) => Object.fromEntries([...results].filter(([id]) => id.length <= 2));
const stored = (items, key) =>
  Object.fromEntries(
    items.filter((item) => key in item.algorithmResults).map((item) => [item.id, item.algorithmResults[key]]),
  );

test('results that were fetched before a compaction and a newer run are read right after them', async () => {
  const graph = padded();
  const runs = [await graph.runAlgorithm('degree'), graph.getAlgorithmResult('degree'), run.degree(graph)];
  const trees = [await graph.runAlgorithm('kruskal'), graph.getAlgorithmResult('kruskal'), run.kruskal(graph)];
  await graph.runAlgorithm('degree', { weight: 'weight' });
  graph.removeAlgorithmResult('kruskal');
  await compact(graph);
  for (const { nodeResults, stale } of runs) assert.deepEqual([withoutFillers(nodeResults), stale], [DEGREES, true]);
  for (const { edgeResults } of trees) assert.deepEqual(withoutFillers(edgeResults), { ab: true, ac: true, ad: true });
});

test('between two runs, a compaction moves the results and their styles with the nodes', async () => {
  const graph = padded();
  const bySize = () =>
    [...'abcd'].sort((p, q) => graph.styleManager.getNodeStyle(q).size - graph.styleManager.getNodeStyle(p).size);
  await graph.runAlgorithm('degree');
  graph.applySuggestedStyles('degree');
  assert.deepEqual(bySize(), [...'abcd']);
  await compact(graph);
  assert.deepEqual([stored(graph.getNodes(), 'builtin:degree'), bySize()], [DEGREES, [...'abcd']]);

  assert.equal((await graph.runAlgorithm('degree', { weight: 'weight' })).stale, false);
  assert.deepEqual(stored(graph.getNodes(), 'builtin:degree'), { a: 6, b: 5, c: 6, d: 3 });
  assert.deepEqual(bySize(), [...'acbd']);
});

test('a run that a compaction overtakes lands on the same nodes and edges, and on no newcomer', async () => {
  const graph = padded();
  Algorithm.register(
    class extends Algorithm {
      static type = 'late-degree';
      run(graph) {
        const found = run.degree(graph);
        return new Promise((resolve) => setTimeout(resolve, 0, found));
      }
    },
  );
  const pending = [
    graph.runAlgorithm('degree'),
    graph.runAlgorithm('late-degree'),
    graph.runAlgorithm('dijkstra', { source: 'b', target: 'd' }),
  ];
  await compact(graph);
  graph.addEdge({ source: 'd', target: 'new' });
  assert.ok((await Promise.all(pending)).every(({ stale }) => stale));
  for (const key of ['builtin:degree', 'custom:late-degree']) assert.deepEqual(stored(graph.getNodes(), key), DEGREES);
  assert.deepEqual(stored(graph.getEdges(), 'builtin:dijkstra'), { ab: true, ad: true });
  assert.deepEqual(stored(graph.getNodes(), 'builtin:dijkstra:highlight'), { a: true, b: true, d: true });
});

test('a run that starts among gaps is right, and not stale, after they close', async () => {
  const graph = padded();
  graph.removeNodes(FILLERS);
  const { stale } = await graph.runAlgorithm('degree');
  assert.deepEqual([stored(graph.getNodes(), 'builtin:degree'), stale], [DEGREES, false]);
});

test("a comparison's predicates hear of the nodes as they were at the call", async () => {
  const graph = padded();
  const nodeMatch = (ours, theirs) => ours.id === { p: 'a', q: 'd' }[theirs.id];
  const pending = graph.runAlgorithm('pattern-match', { pattern: graphOf('p-q'), nodeMatch });
  await compact(graph);
  assert.deepEqual((await pending).summary.mappings, [{ p: 'a', q: 'd' }]);
});
