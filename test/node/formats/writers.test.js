import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import Graphology from 'graphology';
import { Graph, listFormats } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { contentOf, edgesOf, fixture, looksOf, open, textOf } from './support.js';

const AWKWARD = [
  '__proto__',
  '=1+1',
  "'=x",
  '-5',
  '0012',
  '1e3',
  'true',
  'NaN',
  'a,b',
  'a;b',
  'a|b',
  '"q"',
  '<b>&amp;',
  'back\\',
  '\\N',
  '#1',
  'node',
  'é😀',
  'two words',
  '[1]',
  '{}',
];
const word = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1, maxLength: 6 }).filter((text) => text.trim() === text),
);
const anyText = fc.oneof(word, fc.constantFrom(' padded ', 'two\nlines', 'tab\there', 'a\r\nb'));
const number = fc
  .oneof(fc.integer({ min: -9, max: 9 }), fc.double({ noNaN: true, noDefaultInfinity: true }))
  .map((value) => value + 0);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });

/** Graphs with just the features named in `holds`. */
function graphs(holds) {
  const has = (feature) => feature !== '' && holds.split(' ').includes(feature);
  const when = (feature, arbitrary) => (has(feature) ? maybe(arbitrary) : fc.constant(undefined));
  const text = has('lines') ? anyText : word;
  const data = (feature) =>
    fc.record({
      note: when(feature, has('types') ? text : text.map((value) => `t${value}`)),
      amount: when(feature, number),
      flag: when(has(feature) ? 'booleans' : '', fc.boolean()),
      day: when(feature, fc.constantFrom('2024-02-29', '1999-12-31T23:59:00Z')),
      tags: when(has(feature) ? 'lists' : '', fc.array(text, { minLength: 1, maxLength: 3 })),
      nested: when(
        has(feature) ? 'nested' : '',
        fc.oneof(fc.record({ a: number }, { noNullPrototype: true }), text, number),
      ),
    });
  const node = fc.record({
    id: has('spaces') ? text : word.filter((id) => !/\s|^[#%*<[{]/.test(id)),
    label: when('nodeLabels', text),
    place: when('places', fc.tuple(number, number)),
    group: when('groups', fc.nat()),
    data: data('nodeData'),
  });
  const edge = fc.record({
    ends: fc.tuple(fc.nat(), fc.nat()),
    label: when('edgeLabels', text),
    weight: when('weights', number),
    directed: fc.boolean(),
    data: data('edgeData'),
  });
  return fc
    .tuple(
      fc.uniqueArray(node, { selector: ({ id }) => id, minLength: 1, maxLength: 6 }),
      fc.array(edge, { minLength: 1, maxLength: 8 }),
    )
    .map(([nodes, edges]) => {
      const graph = new Graph();
      const idAt = (pick, bound = nodes.length) => nodes[pick % bound].id;
      if (has('numbered'))
        nodes.forEach((each, index) => Object.assign(each, { id: String(index + 1), label: `${each.label} ${index}` }));
      if (has('nodes')) {
        graph.addNodes(
          nodes.map(({ place: [x, y] = [], group, ...rest }, index) => ({
            ...rest,
            x,
            y,
            parent: index > 0 && group !== undefined ? idAt(group, index) : undefined,
          })),
        );
      }
      for (const { ends, directed, ...rest } of edges) {
        graph.addEdge({
          ...rest,
          source: idAt(ends[0]),
          target: idAt(ends[1]),
          directed: has('mixed') ? directed : has('direction') && edges[0].directed,
        });
      }
      return graph;
    });
}

function comparable(graph) {
  const sorted = (items) =>
    items
      .map((item) => ({ ...item, data: Object.entries(item.data).sort() }))
      .sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
  return { nodes: sorted(graph.getNodes()), edges: sorted(graph.getEdges().map((edge) => ({ ...edge, id: 0 }))) };
}

const BASICS = 'nodes spaces nodeLabels edgeLabels weights places groups mixed nodeData edgeData';
const EVERYTHING = `${BASICS} lines types booleans lists nested`;
const without = (features) => EVERYTHING.replace(new RegExp(features.replaceAll(' ', '|'), 'g'), '');
const WRITERS = [
  ...['graph-viewer', 'd3', 'networkx', 'cytoscape', 'vis', 'graphology', 'g6', 'yog'].map((dialect) => [
    'json',
    EVERYTHING,
    dialect,
  ]),
  ['json', without('places'), 'netfogvis'],
  ['json', without('edgeLabels groups mixed edgeData nested'), 'knotviz'],
  ...['csv', 'tsv', 'graphml', 'gexf'].map((format) => [format, EVERYTHING]),
  ['gml', without('booleans')],
  ['dot', without('types lists nested')],
  ['gdf', without('lines lists nested')],
  ['pajek', 'nodes numbered lines nodeLabels edgeLabels weights places mixed'],
  ['leda', 'nodes numbered nodeLabels weights direction'],
  ['tgf', 'nodes nodeLabels edgeLabels'],
  ['edgelist', 'spaces lines weights direction'],
];

describe('round trips', () => {
  for (const [format, holds, dialect] of WRITERS) {
    it(`${dialect ?? format} gives back what it can hold, found from content alone`, () =>
      fc.assert(
        fc.asyncProperty(graphs(holds), async (graph) => {
          const isTable = format.endsWith('sv');
          const texts = await Promise.all(
            (isTable ? ['edges', 'nodes'] : [undefined]).map((table) => graph.export(format, { dialect, table })),
          );
          const copy = await open(texts.map((text) => new Blob([text])));
          assert.deepEqual([comparable(copy.graph), copy.codes], [comparable(graph), []], texts.join('\n'));
        }),
        { seed: 3, numRuns: Number(process.env.RUNS ?? 60) },
      ));
  }

  it('matrix gives back a simple graph', () => {
    const cells = fc.array(fc.oneof(fc.constant(0), number), { minLength: 16, maxLength: 16 });
    const ids = fc.uniqueArray(anyText, { minLength: 1, maxLength: 4 });
    return fc.assert(
      fc.asyncProperty(ids, cells, async (names, weights) => {
        const graph = new Graph({ directed: true });
        graph.addNodes(names.map((id) => ({ id })));
        names.forEach((source, row) =>
          names.forEach(
            (target, column) =>
              weights[4 * row + column] && graph.addEdge({ source, target, weight: weights[4 * row + column] }),
          ),
        );
        const text = await graph.export('matrix');
        assert.deepEqual(comparable((await open(text, { directed: true })).graph), comparable(graph), text);
      }),
      { seed: 3, numRuns: Number(process.env.RUNS ?? 60) },
    );
  });

  it('sif gives back relations and lone nodes', async () => {
    const edges = [
      ['p 53', 'b'],
      ['b', 'c', 'binds'],
    ];
    const { graph } = await open({ nodes: ['p 53', 'b', 'c', 'all alone'], edges });
    assert.deepEqual(contentOf((await open(await graph.export('sif'), { name: 'x.sif' })).graph), contentOf(graph));
  });

  it('covers every format and dialect', () => {
    const offered = listFormats().flatMap(({ name, dialects }) => dialects ?? name);
    assert.deepEqual(
      [...WRITERS.map(([format, , dialect]) => dialect ?? format), 'matrix', 'mermaid', 'sif'].sort(),
      offered.sort(),
    );
  });

  it("keeps a file's own appearance where the format can", async () => {
    const { graph } = await open(fixture('sample.gexf'));
    for (const format of ['json', 'graphml', 'gexf', 'gml', 'dot', 'pajek']) {
      const copy = (await open(await graph.export(format))).graph;
      const { color, size, shape } = looksOf(
        copy,
        'node',
        copy.getNodes().findIndex(({ label }) => label === 'Alder Bay'),
      );
      assert.deepEqual([color, size, shape], ['#ff0010', 12, 'diamond'], format);
    }
  });
});

describe('our own document', () => {
  const isValid = new Ajv().compile(
    JSON.parse(readFileSync(new URL('../../../schemas/document-v1.json', import.meta.url))),
  );

  function assertVersion1(graph) {
    assert.deepEqual(contentOf(graph).nodes, [
      {
        id: 'a',
        label: 'Ann',
        x: 1,
        y: -2.5,
        parent: 'team',
        data: { born: '1990-04-05', code: '2020-01-01', x: 'text' },
        algorithmResults: { 'custom:reach': Infinity },
      },
      {
        id: 'b',
        label: undefined,
        x: 3,
        y: 4,
        parent: 'team',
        data: { odd: { $set: 1 } },
        algorithmResults: { 'custom:reach': 2 },
      },
      { id: 'team', label: undefined, x: undefined, y: undefined, parent: undefined, data: {}, algorithmResults: {} },
    ]);
    assert.deepEqual(
      [edgesOf(graph), graph.getEdge('first').data, graph.attributes],
      [['a>b:2', 'b-a'], { tags: ['old'] }, { title: 'Version 1' }],
    );
    assert.deepEqual(graph.describeAttributes('node').slice(0, 2), [
      { name: 'born', type: 'date', description: 'Day of birth', count: 1 },
      { name: 'code', type: 'string', description: undefined, count: 1 },
    ]);
    assert.deepEqual(modelOf(graph).store.results.get('custom:reach').summary, {
      far: new Set('a'),
      by: new Map([['b', 2]]),
      paths: 9007199254740993n,
    });
    assert.deepEqual(
      ['a', 'b'].map((id) => graph.styleManager.getNodeStyle(id).color),
      ['#ff0000', '#00ff00'],
    );
  }

  it('opens version 1 whole, and writes it back as the schema says', async () => {
    const { graph } = await open(fixture('document-v1.json'));
    assertVersion1(graph);
    const text = await graph.export('json');
    for (const each of [text, textOf('document-v1.json')])
      assert.ok(isValid(JSON.parse(each)), JSON.stringify(isValid.errors));
    assertVersion1((await open(text)).graph);
  });

  it("drops a document's layers with its graph", async () => {
    const { graph } = await open(fixture('document-v1.json'));
    await graph.load({ nodes: [{ id: 'b' }] });
    assert.deepEqual(graph.styleManager.toJSON().layers, []);
  });

  it('keeps generated edge ids after removals', async () => {
    const { graph } = await open('a b\nb c\nc d');
    graph.removeEdge(graph.getEdges()[0].id);
    assert.deepEqual((await open(await graph.export('json'))).graph.getEdges(), graph.getEdges());
  });
});

describe('export', () => {
  it('writes an empty graph that opens again', async () => {
    for (const { name } of listFormats())
      assert.equal((await open(await new Graph().export(name), { format: name })).graph.nodeCount, 0, name);
  });

  it('keeps text from running in a spreadsheet, and negative numbers as numbers', async () => {
    const { graph } = await open({ edges: [{ source: '=cmd()', target: '@a', weight: -2, note: '+1', '-x': -1.5 }] });
    assert.equal(await graph.export('csv'), "source,target,weight,note,'-x\n'=cmd(),'@a,-2,'+1,-1.5\n");
  });

  it('warns of what a format cannot hold, by option and by event', async () => {
    const { graph } = await open(fixture('sample.json'));
    const [heard, emitted] = [[], []];
    graph.on('graph-warning', (warning) => emitted.push(warning));
    await graph.export('tgf', { onWarning: (warning) => heard.push(warning) });
    assert.deepEqual(
      heard.map(({ message }) => /hold (.*)\./.exec(message)[1]),
      ['node attributes', 'graph attributes', 'positions', 'weights', 'direction'],
    );
    await graph.export('json');
    await graph.export('graphml');
    assert.deepEqual(emitted, heard);
  });

  it('writes results as attributes for other tools', async () => {
    const { graph } = await open(fixture('document-v1.json'));
    assert.equal((await open(await graph.export('gexf'))).graph.getNode('b').data['custom:reach'], 2);
  });

  it('writes only what is visible when asked', async () => {
    const { graph } = await open('a b\nb c');
    graph.setFilter({ nodes: "id != 'c'" });
    assert.equal(await graph.export('csv', { visibleOnly: true }), 'source,target\na,b\n');
    assert.equal(await graph.export('csv'), 'source,target\na,b\nb,c\n');
  });

  it('writes JSON that graphology imports', async () => {
    const { graph } = await open(fixture('sample.net'));
    const imported = Graphology.from(JSON.parse(await graph.export('json', { dialect: 'graphology' })));
    assert.deepEqual([imported.order, imported.directedSize, imported.undirectedSize], [4, 4, 1]);
  });

  it('names a wrong format or option', async () => {
    await assert.rejects(new Graph().export('graphmll'), { code: 'unknown-format', message: /"graphml"/ });
    await assert.rejects(new Graph().export('csv', { dialect: 'd3' }), { code: 'invalid-options' });
  });
});
