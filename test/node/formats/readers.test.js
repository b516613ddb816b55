import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Graphology from 'graphology';
import { column, contentOf, edgesOf, fixture, looksOf, open, textOf } from './support.js';

const labelsOf = (graph) => graph.getNodes().map(({ label }) => label);
const placeOf = (graph, id) => [graph.getNode(id).x, graph.getNode(id).y];

describe('formats', () => {
  it('reads GraphML with defaults, nested graphs and yEd graphics', async () => {
    const { graph, codes } = await open(fixture('sample.graphml'));
    assert.deepEqual(codes, []);
    assert.deepEqual(edgesOf(graph), ['hall>wing::lab:2.5', 'wing::lab-wing::store']);
    assert.deepEqual(graph.getNode('hall').data, { open: true, floor: 1 });
    assert.equal(graph.getNode('hall').label, 'Hall & stairs');
    assert.deepEqual(placeOf(graph, 'hall'), [30, 35]);
    assert.deepEqual([graph.getNode('wing::lab').parent, graph.getNode('wing::lab').data], ['wing', { floor: 3 }]);
    assert.deepEqual(looksOf(graph, 'node', 0), { size: 30, color: '#FFCC00', shape: 'rounded-rectangle' });
    assert.deepEqual(looksOf(graph, 'edge', 1), { 'line.color': '#336699', 'line.width': 2, 'line.type': 'dash' });
    assert.equal(graph.getEdges()[1].label, 'door');
    assert.deepEqual(graph.attributes, { title: 'Rooms <& halls>' });
    assert.equal(graph.describeAttributes('node').find(({ name }) => name === 'floor').description, 'Storey');
  });

  it('reads GEXF with viz and both kinds of hierarchy', async () => {
    const { graph } = await open(fixture('sample.gexf'));
    assert.deepEqual(edgesOf(graph), ['a-b:3', 'b>a']);
    assert.deepEqual(graph.getNode('a').data, { berths: 7, cargo: ['salt', 'tin'] });
    assert.deepEqual(graph.getNode('b').data, { berths: 2, start: 1990 });
    assert.deepEqual(
      graph.getNodes().map(({ parent }) => parent),
      [undefined, 'coast', 'coast'],
    );
    assert.deepEqual(placeOf(graph, 'a'), [1.5, 2]);
    assert.deepEqual(looksOf(graph, 'node', 1), { color: '#ff0010', opacity: 0.5, size: 12, shape: 'diamond' });
    assert.deepEqual(looksOf(graph, 'edge', 0), { 'line.width': 4, 'line.color': '#00ff00' });
  });

  it('reads GML with entities, repeated keys, groups and a late direction', async () => {
    const { graph } = await open(fixture('sample.gml'));
    assert.deepEqual(labelsOf(graph), ['Café € & bar', 'two\nlines', 'Street']);
    assert.deepEqual(edgesOf(graph), ['1>2:4', '1>2:-150']);
    assert.deepEqual([graph.getNode(1).parent, graph.getNode(1).data], ['3', { rank: 2, tag: ['x', 'y'] }]);
    assert.deepEqual(graph.getNode(2).data, { place: { lat: 1.5 } });
    assert.deepEqual(looksOf(graph, 'node', 0), { color: '#112233', size: 10, shape: 'circle' });
  });

  it('reads DOT with chains, clusters, ports, scoped defaults and strict', async () => {
    const { graph } = await open(fixture('sample.gv'));
    assert.deepEqual(edgesOf(graph), ['early>parse:2', 'parse>check:2', 'check>emit', 'check>report', 'emit-report']);
    assert.deepEqual(graph.getEdges()[0].data, { headport: 'out:e', color: 'gray50' });
    assert.deepEqual(graph.getNode('early').data, {});
    assert.deepEqual(graph.getNode('emit').data, { shape: 'box', cost: 1.5 });
    assert.deepEqual(
      ['emit', 'check', 'cluster_outer'].map((id) => graph.getNode(id).label),
      ['emit\nfiles', 'Type\ncheck & lint', 'Outer'],
    );
    assert.deepEqual(
      ['parse', 'cluster_inner', 'check', 'emit'].map((id) => graph.getNode(id).parent),
      ['cluster_inner', 'cluster_outer', 'cluster_outer', undefined],
    );
    assert.deepEqual(looksOf(graph, 'node', 1), { color: '#ff0000', shape: 'square' });
    assert.deepEqual(placeOf(graph, 'check'), [10, -20]);
    assert.deepEqual(graph.attributes, { name: 'build steps', rankdir: 'LR' });
  });

  it('reads each kind of Pajek section', async () => {
    const { graph, codes } = await open(fixture('sample.net'));
    assert.deepEqual(codes, []);
    assert.deepEqual(labelsOf(graph), ['High Spring', 'Mill', 'Delta', undefined]);
    assert.deepEqual(edgesOf(graph), ['1>2:2.5', '2-3', '3>1', '3>4', '1>4:7']);
    assert.deepEqual(column(graph, 'basin'), [1, 1, 2, 2]);
    assert.deepEqual([graph.getEdges()[0].label, graph.getEdges()[0].data], ['upper reach', { relation: 'flows' }]);
    assert.deepEqual(looksOf(graph, 'node', 0), { shape: 'square', color: 'red', size: 2 });
    assert.deepEqual(looksOf(graph, 'edge', 0), { 'line.color': '#0000ff' });
  });

  it('reads two-mode Pajek, and vertices numbered from 0', async () => {
    const twoMode = await open('*Vertices 5 2\n*Matrix\n1 0 1\n0 2 0\n');
    assert.deepEqual(edgesOf(twoMode.graph), ['1-3', '1-5', '2-4:2']);
    assert.deepEqual(column(twoMode.graph, 'mode'), [1, 1, 2, 2, 2]);
    const fromZero = await open('*Vertices 2\n0 "A" 0.1 0.2\n1 "B" 0.3 0.4\n*Edges\n0 1 1');
    assert.deepEqual([labelsOf(fromZero.graph), edgesOf(fromZero.graph)], [['A', 'B'], ['0-1']]);
  });

  it('reads GDF with both quotes, defaults and colours', async () => {
    const { graph } = await open(fixture('sample.gdf'));
    assert.deepEqual(labelsOf(graph), ["It's A, really", 'B "quoted"']);
    assert.deepEqual(graph.getNode('b').data, { color: '#0000ff', 'Head Count': 5, code: '13' });
    assert.deepEqual(edgesOf(graph), ['a>b:1.5', 'b-a:2']);
  });

  it('reads TGF, LEDA and edge lists', async () => {
    const tgf = await open(fixture('sample.tgf'));
    assert.deepEqual(
      [labelsOf(tgf.graph), edgesOf(tgf.graph)],
      [
        ['First node', 'Second', undefined],
        ['1-2', '2-three'],
      ],
    );
    const leda = await open(fixture('sample.gw'));
    assert.deepEqual(
      [labelsOf(leda.graph), edgesOf(leda.graph)],
      [
        ['one', 'two words', undefined],
        ['1-2:4', '2-3:7'],
      ],
    );
    const list = await open(fixture('sample.edgelist'));
    assert.deepEqual(edgesOf(list.graph), ['a-b:2.5', 'b-c', 'old town-a:4']);
    assert.deepEqual(list.graph.getEdges()[2].data, { toll: true, name: "it's" });
  });

  it('reads matrices, directed unless they are symmetric', async () => {
    assert.deepEqual(edgesOf((await open(fixture('matrix.csv'))).graph), ['p>q:2', 'q>r:1.5', 'r>p:3', 'r>r']);
    const rows = [
      [0, 5, null],
      [5, 0, 7],
      [0, 7, 0],
    ];
    for (const input of [rows, JSON.stringify(rows), '0 5 0\n5 0 7\n0 7 0']) {
      assert.deepEqual(edgesOf((await open(input)).graph), ['0-1:5', '1-2:7']);
    }
    assert.deepEqual(edgesOf((await open(rows, { directed: true })).graph), ['0>1:5', '1>0:5', '1>2:7', '2>1:7']);
    assert.deepEqual(edgesOf((await open('1 2 5\n2 3 6\n3 1 7')).graph), ['1-2:5', '2-3:6', '3-1:7']);
  });

  it('goes by content before the name', async () => {
    const formats = {
      graphml: 'graphml',
      gexf: 'gexf',
      gml: 'gml',
      gv: 'dot',
      net: 'pajek',
      gdf: 'gdf',
      gw: 'leda',
      tgf: 'tgf',
      edgelist: 'edgelist',
      jsonl: 'json',
    };
    for (const [extension, format] of Object.entries(formats)) {
      for (const name of ['', 'data.txt', 'data.json', 'data.csv']) {
        assert.equal(
          (await open(textOf(`sample.${extension}`), { name })).report.format,
          format,
          `${extension} as ${name}`,
        );
      }
    }
    assert.equal((await open(textOf('people-edges.csv'), { name: 'edges.json' })).report.format, 'csv');
  });
});

describe('JSON dialects', () => {
  const cases = {
    'D3 by position': [{ nodes: [{ name: 'A' }, { name: 'B' }], links: [{ source: 1, target: 0, value: 3 }] }, '1-0:3'],
    'D3 by position, with ids': [{ nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: 1, target: 0 }] }, 'b-a'],
    'D3 by name': [{ nodes: [{ name: 'A' }, { name: 'B' }], links: [{ source: 'A', target: 'B' }] }, 'A-B'],
    'D3 after a simulation': [
      { nodes: [{ id: 'a' }, { id: 'b' }], links: [{ source: { id: 'a' }, target: { id: 'b' } }] },
      'a-b',
    ],
    'numeric ids that are not positions': [{ nodes: [{ id: 1 }, { id: 0 }], links: [{ source: 1, target: 0 }] }, '1-0'],
    'NetworkX adjacency': [
      { directed: false, nodes: [{ id: 1 }, { id: 2 }], adjacency: [[{ id: 2 }], [{ id: 1 }]] },
      '1-2',
    ],
    'NetworkX tuples': [
      { directed: true, nodes: [{ id: [0, 0] }, { id: [0, 1] }], edges: [{ source: [0, 0], target: [0, 1] }] },
      '(0, 0)>(0, 1)',
    ],
    Cytoscape: [
      {
        elements: [
          { data: { id: 'e', source: 'a', target: 'b', weight: 2 } },
          { data: { id: 'a' } },
          { data: { id: 'b' } },
        ],
      },
      'a-b:2',
    ],
    vis: [{ nodes: [{ id: 1 }, { id: 2 }], edges: [{ from: 1, to: 2, arrows: 'from' }] }, '2>1'],
    graphology: [
      {
        nodes: [{ key: 'a' }, { key: 'b' }],
        edges: [{ source: 'a', target: 'b', attributes: { weight: 4 } }],
        options: { type: 'directed' },
      },
      'a>b:4',
    ],
    Yog: [
      {
        format: 'yog-generic',
        metadata: { graph_type: 'directed' },
        nodes: [{ id: 1 }, { id: 2 }],
        edges: [{ source: 1, target: 2, data: 5 }],
      },
      '1>2:5',
    ],
    APOC: [
      { nodes: [{ id: 1 }, { id: 2 }], rels: [{ type: 'relationship', start: { id: 1 }, end: { id: 2 } }] },
      '1>2',
    ],
  };
  for (const [name, [value, edge]] of Object.entries(cases)) {
    it(`reads ${name}, as an object and as text`, async () => {
      for (const input of [value, JSON.stringify(value)]) {
        const { graph, codes } = await open(input);
        assert.deepEqual([graph.nodeCount, edgesOf(graph), codes], [2, [edge], []]);
      }
    });
  }

  it('flattens nested attributes and keeps their descriptions', async () => {
    const nodes = [
      { id: 1, properties: { age: 3 } },
      { id: 2, data: { age: 4, label: 'Two' } },
      { id: 3, attributes: { age: 5 }, x: 1 },
    ];
    const { graph } = await open({ nodes, edges: [], nodePropertiesMetadata: { age: { description: 'Years' } } });
    assert.deepEqual(
      graph.getNodes().map(({ data }) => data),
      [{ age: 3 }, { age: 4 }, { age: 5, x: 1 }],
    );
    assert.equal(graph.getNode(2).label, 'Two');
    assert.equal(graph.describeAttributes('node')[0].description, 'Years');
  });

  it('reads groups, places and colours', async () => {
    const g6 = await open({
      nodes: [{ id: 'a', combo: 'c', style: { x: 1, y: 2, fill: 'red' } }],
      combos: [{ id: 'c' }],
    });
    assert.deepEqual(
      [g6.graph.getNode('a').parent, placeOf(g6.graph, 'a'), looksOf(g6.graph, 'node', 0)],
      ['c', [1, 2], { color: 'red' }],
    );
    const fog = await open({
      nodes: [{ id: 0, color: 255 }, { id: 1 }],
      edges: [{ source: 0, target: 1 }],
      arcs: [{ source: 1, target: 0 }],
    });
    assert.deepEqual([edgesOf(fog.graph), looksOf(fog.graph, 'node', 0)], [['0-1', '1>0'], { color: '#0000ff' }]);
  });

  it('reads JSON Lines whose edges precede their nodes', async () => {
    const { graph, codes } = await open(fixture('sample.jsonl'));
    assert.deepEqual([labelsOf(graph), edgesOf(graph), codes], [['Aston', 'Brill'], ['0>1:3'], []]);
    assert.deepEqual(graph.getNode(0).data, { labels: ['City'], name: 'Aston' });
  });

  it('reads a mixed graphology graph', async () => {
    const source = new Graphology();
    source.mergeDirectedEdgeWithKey('e', 'a', 'b', { weight: 2 });
    source.mergeUndirectedEdge('b', 'c');
    const { graph } = await open(source);
    assert.deepEqual([edgesOf(graph), graph.getEdge('e').source], [['a>b:2', 'b-c'], 'a']);
  });

  it('reads long JSON in batches as it would read the object', async () => {
    const nodes = Array.from({ length: 9000 }, (_, index) => ({
      id: `n${index}`,
      note: `},{ ] \\" ${index}\\`,
      list: [{ a: [1, 2] }],
    }));
    const value = {
      graph: { links: [1, 2] },
      links: nodes.map((_, index) => ({ source: index, target: 0 })),
      nodes,
      directed: true,
    };
    const expected = contentOf((await open(value)).graph);
    for (const indent of [0, 2])
      assert.deepEqual(contentOf((await open(JSON.stringify(value, null, indent))).graph), expected);
    const text = `{"nodes":[\n${nodes.map((node) => JSON.stringify(node)).join(',\n')}\n],\n"edges":[]}`;
    await assert.rejects(open(text.replace('"id":"n8000"', '"id" 1')), { code: 'invalid-file', message: /^line 8002/ });
    await assert.rejects(open(text.replace('"edges":', '"edges"')), { code: 'invalid-file', message: /^line 9003/ });
    await assert.rejects(open(text.slice(0, -100)), { code: 'truncated-file' });
  });

  it('maps any reply with JMESPath', async () => {
    const reply = { result: { people: [{ who: { n: 7 }, age: 1 }, { who: { n: 8 } }], ties: [{ pair: [7, 8] }] } };
    const paths = {
      nodesPath: 'result.people',
      edgesPath: 'result.ties',
      idPath: 'who.n',
      sourcePath: 'pair[0]',
      targetPath: 'pair[1]',
    };
    const { graph } = await open(reply, paths);
    assert.deepEqual([edgesOf(graph), column(graph, 'age')], [['7-8'], [1, undefined]]);
    await assert.rejects(open(reply, { ...paths, edgesPath: 'result.tie' }), {
      code: 'invalid-options',
      message: /edgesPath/,
    });
  });

  it("keeps every digit of a long id, and takes Python's NaN as missing", async () => {
    const { graph } = await open(
      '{"nodes":[{"id":9007199254740993,"a":NaN,"b":-Infinity,"c":"NaN 12345678901234567"}],"links":[{"source":9007199254740993,"target":9007199254740992}]}',
    );
    assert.deepEqual(edgesOf(graph), ['9007199254740993-9007199254740992']);
    assert.deepEqual(graph.getNodes()[0].data, { b: -Infinity, c: 'NaN 12345678901234567' });
  });
});

describe('tables', () => {
  const pair = [fixture('people-nodes.csv'), fixture('people-edges.csv')];

  it('types the columns of a pair, given in any order or in slots', async () => {
    const { graph, codes } = await open(pair);
    assert.deepEqual(codes, []);
    assert.deepEqual(graph.getNode('n1').data, {
      age: 34,
      joined: '2021-03-15',
      active: true,
      tags: ['cook', 'pilot'],
      zip: '0012',
      score: 1.5,
    });
    assert.deepEqual(column(graph, 'age'), [34, 28, undefined]);
    assert.deepEqual(edgesOf(graph), ['n1-n2:0.5', 'n2-n3:2', 'n3-n1:1250.5', 'n1-n1:-3']);
    const [nodes, edges] = pair.map((file) => new Blob([file]));
    for (const input of [pair.toReversed(), [edges, nodes], { nodes, edges }]) {
      assert.deepEqual(contentOf((await open(input)).graph), contentOf(graph));
    }
  });

  it("reads Gephi's columns, and keeps a type that is no direction", async () => {
    const gephi = await open('Source,Target,Type,Id,Label,Weight\na,b,Directed,7,likes,2.0\nb,c,Undirected,8,,1.0');
    assert.deepEqual(
      [edgesOf(gephi.graph), gephi.graph.getEdge(7).label, gephi.graph.getEdge(7).data],
      [['a>b:2', 'b-c'], 'likes', {}],
    );
    assert.deepEqual((await open('from,to,type\na,b,cites')).graph.getEdges()[0].data, { type: 'cites' });
  });

  it('infers dates only where day and month cannot be swapped', async () => {
    const text =
      'id,a,b,c,d\n1,25/03/2021,3/25/2021,01/02/2021,5 Mar 2021 2:30 PM\n2,01/04/2021,4/1/2021,03/04/2021,2021/04/01';
    const { graph, report } = await open(text);
    assert.deepEqual(graph.getNode(2).data, { a: '2021-04-01', b: '2021-04-01', c: '03/04/2021', d: '2021-04-01' });
    assert.equal(graph.getNode(1).data.d, '2021-03-05T14:30');
    assert.deepEqual(
      report.warnings.map(({ code, column, count }) => [code, column, count]),
      [['ambiguous-date', 'c', 2]],
    );
    assert.deepEqual(column((await open(text, { dateOrder: 'day-first' })).graph, 'c'), ['2021-02-01', '2021-04-03']);
  });

  it('infers lists only where every cell has a pipe, and keeps long integers as text', async () => {
    const { graph } = await open('id,all,some,long\n1,a|b,a|b,9007199254740993\n2,c|d,c,1');
    assert.deepEqual(graph.getNode(1).data, { all: ['a', 'b'], some: 'a|b', long: '9007199254740993' });
  });

  it('asks for the source and target where it cannot tell them', async () => {
    const text = 'buyer,seller,shop,price\nAnn,Bo,North,3\nCy,Di,South,4';
    await assert.rejects(open(text), {
      code: 'ambiguous-columns',
      details: { file: '', line: undefined, columns: ['buyer', 'seller', 'shop', 'price'] },
    });
    assert.deepEqual(edgesOf((await open(text, { sourceColumn: 'seller', targetColumn: 0 })).graph), [
      'Bo-Ann',
      'Di-Cy',
    ]);
    await assert.rejects(open(text, { sourceColumn: 'seler', targetColumn: 0 }), {
      code: 'unknown-column',
      message: /Did you mean "seller"/,
    });
  });

  it('reads rows and characters that straddle its chunks', async () => {
    const rows = Array.from({ length: 30_000 }, (_, index) => `é${index},€${index},"two\r\nlines ""${index}"""`);
    const { graph, codes } = await open(`source,target,note\r\n${rows.join('\r\n')}`);
    assert.deepEqual([graph.edgeCount, codes], [30_000, []]);
    assert.ok(
      graph
        .getEdges()
        .every(
          ({ source, target, data }, index) =>
            source === `é${index}` && target === `€${index}` && data.note === `two\nlines "${index}"`,
        ),
    );
  });
});
