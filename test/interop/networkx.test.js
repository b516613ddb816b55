import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { Graph } from 'graph-viewer/core';
import { clusteredGraph } from '../support/graphs.js';

const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

const awkward = {
  nodes: [
    { id: 'a "1"', label: 'Same <&> é😀', x: 1e-7, y: -2, parent: 'group', tags: ['x', 'y'], 'two words': true },
    { id: 'b\\', label: 'Same <&> é😀', x: 0, y: 1e21, parent: 'group', born: '1990-04-05', nested: { a: [1] } },
    { id: 3, label: "it's\ntwo lines", count: 2 ** 40 },
    { id: 'alone' },
    { id: 'group' },
  ],
  edges: [
    { source: 'a "1"', target: 'b\\', weight: 2.5, label: 'first', key: 0 },
    { source: 'a "1"', target: 'b\\', weight: -1, id: 'again' },
    { source: 'b\\', target: 3, note: '=1' },
    { source: 3, target: 3, weight: 4 },
  ],
};

const cases = {
  undirected: [awkward, { nodes: 5, edges: 4, directed: false, weight: 6.5 }],
  directed: [awkward, { nodes: 5, edges: 4, directed: true, weight: 6.5 }],
  clustered: [
    clusteredGraph({ nodes: 300, positions: true }),
    { nodes: 300, edges: 900, directed: false, weight: 900 },
  ],
  valued: [{ links: [{ source: 'a', target: 'b', value: 7 }] }, { nodes: 2, edges: 1, directed: false, weight: 7 }],
  styled: [
    new URL('../fixtures/formats/sample.gml', import.meta.url),
    { nodes: 3, edges: 2, directed: true, weight: -146 },
  ],
};

/** What NetworkX finds in each of the graph's exports. */
async function readByNetworkx(graph, formats, options) {
  const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
  try {
    const paths = formats.map((format) => join(folder, `graph.${format}`));
    for (const [index, format] of formats.entries()) {
      const dialect = format === 'json' ? 'networkx' : undefined;
      writeFileSync(paths[index], await graph.export(format, { ...options, dialect }));
    }
    const script = fileURLToPath(new URL('count.py', import.meta.url));
    return Object.values(JSON.parse(execFileSync(PYTHON, [script, ...paths])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function graphOf(input, options) {
  const graph = new Graph();
  await graph.load(input, options);
  return graph;
}

const countsOf = ({ nodes, edges, directed, weight }) => ({ nodes, edges, directed, weight });

for (const [name, [input, counts]] of Object.entries(cases)) {
  it(`NetworkX reads the ${name} graph with the same counts from each format`, async () => {
    const formats = ['graphml', 'gexf', 'gml', 'pajek', 'json'];
    const found = await readByNetworkx(await graphOf(input, { directed: counts.directed }), formats);
    assert.deepEqual(found.map(countsOf), Array(formats.length).fill(counts));
  });
}

it('NetworkX keeps every edge of a mixed multigraph', async () => {
  const edges = [
    { source: 'a', target: 'b', directed: false },
    { source: 'b', target: 'a', directed: true },
    { source: 'b', target: 'a', directed: false },
  ];
  for (const some of [edges, edges.slice(1)]) {
    const found = await readByNetworkx(await graphOf({ nodes: ['a', 'b'], edges: some }), ['gml', 'json', 'pajek']);
    assert.deepEqual(
      found.map((each) => each.edges),
      Array(3).fill(some.length),
    );
  }
});

it("NetworkX reads Pajek's labels, whatever their quotes, and its places", async () => {
  const labels = ['say "hi"', "it's", '5" disk', '"', `"'`, 'back\\', 'a\\"b', '$x `y` #z', '*Arcs'];
  const nodes = labels.map((label, id) => ({ id, label, x: id, y: 0.5 }));
  const edges = labels.map((label, id) => ({ source: 0, target: id, label }));
  const [found] = await readByNetworkx(await graphOf({ nodes, edges }), ['pajek'], { styled: true });
  assert.deepEqual(
    [found.edges, found.data.map(([label, { x, y }]) => [label, x, y])],
    [labels.length, labels.map((label, x) => [label, x, 0.5])],
  );
});

it('NetworkX finds the colours and sizes on screen, and y pointing up, in GEXF', async () => {
  const graph = await graphOf({ nodes: [{ id: 'a', x: 1, y: 2 }], edges: [['a', 'a']] });
  graph.styleManager.addLayer({ styles: { node: { color: '#ff8000', size: 2 } } });
  const [{ data }] = await readByNetworkx(graph, ['gexf'], { styled: true });
  const { color, size, position } = data[0][1].viz;
  assert.deepEqual([color.r, color.g, color.b, size, position.y], [255, 128, 0, 20, -2]);
});
