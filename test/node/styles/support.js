import assert from 'node:assert/strict';
import { Graph } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';

export function graphOf(nodes, edges = []) {
  const graph = new Graph();
  graph.addNodes(nodes);
  graph.addEdges(edges);
  return graph;
}

/** Nodes n0, n1, … that hold these values as `v`. */
export const graphWith = (values) => graphOf(values.map((v, index) => ({ id: `n${index}`, v })));

/** Stands for an algorithm's run. */
export function setResults(graph, key, values) {
  const { store } = modelOf(graph);
  store.nodes.results.set(key, { values });
  store.results.set(key, { version: store.version });
  store.note((changes) => changes.results.add(key));
}

/** What the renderer would draw for one slot. */
export function drawn(graph, kind, slot) {
  const { color, size, look, looks } = graph.styleManager.appearance()[`${kind}s`];
  return { color: color[slot], size: size[slot], ...looks[look[slot]] };
}

export const nodeStyles = (graph, property) =>
  graph.getNodes().map((node) => graph.styleManager.getNodeStyle(node)[property]);

export function assertRefused(work, code, message) {
  assert.throws(work, { name: 'GraphViewerError', code, message });
}

export function assertClose(actual, expected) {
  assert.equal(actual.length, expected.length);
  actual.forEach((value, index) => assert.ok(Math.abs(value - expected[index]) < 1e-6, `${actual} is not ${expected}`));
}
