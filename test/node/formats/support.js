import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { Graph } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';

export const FIXTURES = new URL('../../fixtures/formats/', import.meta.url);

export const textOf = (name) => readFileSync(new URL(name, FIXTURES), 'utf8');
export const fixture = (name) => new File([textOf(name)], name);

/** Loads an input, or else text or bytes as a file called `name`. */
export async function open(input, { name = '', ...options } = {}) {
  const graph = new Graph();
  const isContent = typeof input === 'string' || input instanceof Uint8Array;
  const report = await graph.load(isContent ? new File([input], name) : input, options);
  return { graph, report, codes: report.warnings.map(({ code }) => code) };
}

/** Edges as text, such as `a>b:2` for an arc of weight 2 and `a-b` for an edge of weight 1. */
export const edgesOf = (graph) =>
  graph
    .getEdges()
    .map(
      ({ source, target, directed, weight }) =>
        `${source}${directed ? '>' : '-'}${target}${weight === 1 ? '' : `:${weight}`}`,
    );

export const column = (graph, name) => graph.getNodes().map(({ data }) => data[name]);
export const contentOf = (graph) => ({ nodes: graph.getNodes(), edges: graph.getEdges() });

export function looksOf(graph, kind, position) {
  return modelOf(graph).store.table(kind).looks.row(position);
}

/**
 * A test for each entry of `name: [input, edges, expectations]`. The input is a file's text, a value to save as JSON,
 * or `{ files }` by name. Unless `warns` lists their codes, no warning may come.
 */
export function itReads(cases) {
  for (const [title, [given, edges, { warns = '', options, hierarchy, ...more } = {}]] of Object.entries(cases)) {
    it(`reads ${title}`, async () => {
      const text = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
      const files = Object.entries(given.files ?? { '': given }).map(([name, value]) => new File([text(value)], name));
      const { graph, report, codes } = await open(files, options);
      const facts = {
        nodes: () => graph.getIds('node').join(' '),
        labels: () => graph.getNodes().map(({ label }) => label),
        edgeLabels: () => graph.getEdges().map(({ label }) => label),
        parents: () => graph.getNodes().map(({ parent }) => parent),
        places: () =>
          graph
            .getNodes()
            .map(({ x, y }) => `${x},${y}`)
            .join(' '),
        data: () => graph.getNodes()[0].data,
        edgeData: () => graph.getEdges()[0].data,
      };
      const found = Object.fromEntries(Object.keys(more).map((key) => [key, facts[key]()]));
      assert.deepEqual(
        { edges: edgesOf(graph).join(' '), warns: codes.join(' '), hierarchy: report.hierarchy, ...found },
        { edges, warns, hierarchy, ...more },
      );
    });
  }
}
