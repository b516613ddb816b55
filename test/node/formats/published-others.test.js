// DOT, Pajek, GML, GraphML, GEXF and SIF as their own tools write and show them.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { edgesOf, itReads, looksOf, open } from './support.js';

describe('SIF and LGL', () => {
  itReads({
    'several targets, a repeat and a lone node': [
      'a pp b c\na pp b\nb pd c\nd',
      'a-b a-c b-c',
      { nodes: 'a b c d', edgeLabels: ['pp', 'pp', 'pd'] },
    ],
    'names with spaces between tabs': [
      { files: { 'x.sif': 'p 53\tbinds to\tmdm 2\nlone one' } },
      'p 53-mdm 2',
      { edgeLabels: ['binds to'] },
    ],
    'a line without a target': [{ files: { 'x.sif': 'a binds\nb binds c' } }, 'b-c', { warns: 'invalid-edge' }],
    LGL: ['# a\nb 1.5\nc\n# b\nc 2\n# d', 'a-b:1.5 a-c b-c:2', { nodes: 'a b c d' }],
    'an edge list with short comments': ['# first\n1 2\n# second\n2 3', '1-2 2-3'],
  });
});

describe('DOT', () => {
  const record = (label, rest = '') => `digraph { ${rest} a [label="${label}"]; a [shape=record] }`;
  itReads({
    "a record's ports and escapes": [
      record(String.raw`{<in> Stack|+ items: List\<T\>\l+ a \| b\l}`),
      '',
      { labels: ['Stack\n+ items: List<T>\n+ a | b'] },
    ],
    'nested fields': [record('<l> left|{top|{x|y}}|<r> '), '', { labels: ['left | top\nx | y'] }],
    'a record that is turned': [record('a|b', 'rankdir=LR;'), '', { labels: ['a\nb'] }],
    'clusters of one name in different places': [
      'graph { subgraph cluster_a { subgraph cluster_x { label=X p } } subgraph cluster_b { subgraph cluster_x { label=Y q } } }',
      '',
      {
        nodes: 'p cluster_x cluster_a q cluster_x (2) cluster_b',
        parents: ['cluster_x', 'cluster_a', undefined, 'cluster_x (2)', 'cluster_b', undefined],
      },
    ],
    'one inside its namesake': [
      'graph { subgraph cluster { p subgraph cluster { q } } }',
      '',
      { parents: ['cluster (2)', 'cluster', 'cluster (2)', undefined] },
    ],
    'one that is opened again': [
      'graph { subgraph cluster_a { p } subgraph cluster_a { q } }',
      '',
      { parents: ['cluster_a', undefined, 'cluster_a'] },
    ],
  });

  it('changes only the look of a reversed or invisible edge, also after saving', async () => {
    const { graph } = await open(
      'digraph { a -> b [dir=back]; a -> c [dir=both]; a -> d [style=invis, label=x]; d [style=invis] }',
    );
    const warnings = [];
    const saved = await graph.export('dot', { onWarning: (warning) => warnings.push(warning) });
    for (const each of [graph, (await open(saved)).graph, (await open(await graph.export('json'))).graph]) {
      const styles = each.getEdges().map((edge) => each.styleManager.getEdgeStyle(edge));
      const { opacity, label } = each.styleManager.getNodeStyle('d');
      assert.deepEqual(edgesOf(each), ['a>b', 'a>c', 'a>d']);
      assert.deepEqual(
        styles.map(({ arrowHead, arrowTail, line, label }) => [
          arrowHead.type,
          arrowTail.type,
          line.opacity,
          label.text,
        ]),
        [
          ['none', 'normal', 1, ''],
          ['normal', 'normal', 1, ''],
          ['normal', 'none', 0, ''],
        ],
      );
      assert.deepEqual([opacity, label.text, each.getEdges()[2].label, warnings], [0, '', 'x', []]);
    }
  });

  it("writes a record's text so that it reads back", async () => {
    const { graph } = await open(record(String.raw`{List\<T\>|\{x\}}`));
    assert.equal((await open(await graph.export('dot'))).graph.getNode('a').label, 'List<T>\n{x}');
  });
});

describe('Pajek, GML and GraphML', () => {
  const network = '*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2';
  itReads({
    'a partition before the network': [
      `*Partition side.clu\n*Vertices 2\n7\n8\n*Network n\n${network}`,
      '1-2',
      { data: { side: 7 } },
    ],
    'one without a network line': [`*Vector age\n*Vertices 2\n0.5\n1\n${network}`, '1-2', { data: { age: 0.5 } }],
    "Infomap's links": ['# note\n*Vertices\n1 "a" 0.5\n2 "b" 0.5\n*Links\n1 2 3', '1-2:3', { data: { weight: 0.5 } }],
    'links alone': ['*Links 1\n1 2', '1-2'],
    "SocNetV's coordinates": [
      '*Vertices 2\n1 "a" ic red\t0.25 0.5 box\n2 "b" ic RGBF1F5D5 1 0.75 circle\n*Arcs\n1 2 1 c black',
      '1>2',
      { places: '0.25,0.5 1,0.75', data: {} },
    ],
    'GML with capitals': [
      'Graph [ Node [ Id 1 Label "a" Graphics [ X 3 Y 4 ] ] Node [ ID 2 ] Edge [ Source 1 Target 2 Weight 5 ] ]',
      '1-2:5',
      { labels: ['a', undefined], places: '3,4 undefined,undefined' },
    ],
    'an attribute called Id beside the id': ['graph [ node [ id 1 Id "x" ] ]', '', { data: { Id: 'x' } }],
    'data that starts with a capitalised tag': [
      '<graphml><key id="d" attr.name="note"/><graph><node id="a"><data key="d"><B>Bold</B> word</data></node></graph></graphml>',
      '',
      { data: { note: 'Bold word' }, warns: 'unsupported' },
    ],
  });
});

describe('which way y points', () => {
  const gexf = (mark) =>
    `<gexf ${mark}><graph><nodes><node id="a"><viz:position x="1" y="5"/></node></nodes></graph></gexf>`;
  const graphml = (mark, about, more = '') =>
    `<graphml ${mark}><graph>${about}<node id="a"><data key="x">1</data><data key="y">5</data>${more}</node></graph></graphml>`;
  const gml = (creator) => `graph [ ${creator} directed 0 node [ id 1 graphics [ x 1 y 5 ] ] ]`;
  const [ours, osmnx] = ['xmlns:gv="urn:graph-viewer"', '<data key="crs">epsg:4326</data>'];
  // The text, the y that we hold, and how the same format's export spells the file's y.
  const cases = {
    GEXF: [gexf(''), -5, 'y="5"'],
    'GEXF of the first release': [gexf(ours), 5, 'y="-5"'],
    DOT: ['graph { a [pos="1,5!"] }', -5, 'pos="1,5"'],
    "OSMnx's GraphML": [graphml('', osmnx), -5, '>5<'],
    "Gephi's GraphML": [
      graphml('', '', '<data key="r">0</data><data key="g">0</data><data key="b">0</data>'),
      -5,
      '>5<',
    ],
    'other GraphML': [graphml('', ''), 5, '>5<'],
    "the first release's copy of a map": [graphml(ours, osmnx), 5, '>-5<'],
    "Gephi's GML": [gml('Creator "Gephi"'), -5, 'y 5'],
    'other GML': [gml(''), 5, 'y 5'],
  };
  for (const [name, [text, y, spelling]] of Object.entries(cases)) {
    it(`shows and saves ${name} upright`, async () => {
      const { graph, report } = await open(text);
      const saved = await graph.export(report.format);
      assert.ok(saved.includes(spelling), saved);
      assert.deepEqual([graph.getNodes()[0].y, (await open(saved)).graph.getNodes()[0].y], [y, y]);
    });
  }
});

describe('growth', () => {
  it('keeps thousands of sparse attributes sparse on the way from the worker, and in a copy', async () => {
    const nodes = Array.from({ length: 20_000 }, (_, id) => ({ id, [`a${id % 3000}`]: id }));
    const { graph } = await open(JSON.stringify({ nodes, edges: [[0, 1]] }));
    graph.removeNode(0);
    for (const each of [graph, graph.clone()]) {
      const { values } = modelOf(each).store.nodes.attributes.get('a2999');
      assert.deepEqual(Object.values(values), [2999, 5999, 8999, 11_999, 14_999, 17_999]);
      assert.deepEqual(each.getNode(17_999).data, { a2999: 17_999 });
    }
  });

  // In quadratic time, each of these would outlast the test runner's limit.
  it('reads a long run of digits or spaces', async () => {
    const [digits, spaces] = ['1', ' '].map((char) => char.repeat(1e6));
    const texts = [
      `id,v\na,${digits}x`,
      `graph { a [v=${digits}x] }`,
      `graph [ node [ id "a" v ${digits}x ] ]`,
      `nodedef>name,v\na,${digits}x`,
      `<graphml><key id="n" attr.type="int"/><graph><node id="a"><data key="n">${spaces}x</data><data key="v">${digits}x</data></node></graph></graphml>`,
    ];
    for (const text of texts) assert.equal((await open(text)).graph.getNode('a').data.v, `${digits}x`);
  });
});

describe('exports', () => {
  it('write a weight that came from value under its own name', async () => {
    const { graph } = await open({ links: [{ source: 'a', target: 'b', value: 7 }] });
    assert.equal(JSON.parse(await graph.export('json', { dialect: 'networkx' })).links[0].weight, 7);
    assert.equal(JSON.parse(await graph.export('json', { dialect: 'graphology' })).edges[0].attributes.weight, 7);
    assert.equal(await graph.export('csv'), 'source,target,weight,value\na,b,7,7\n');
  });

  it('write the colours and sizes on screen when asked', async () => {
    const nodes = [{ id: 'gone' }, { id: 'a', color: 'teal', size: 80 }, { id: 'b' }];
    const { graph } = await open({
      nodes,
      edges: [
        ['gone', 'a'],
        ['a', 'b'],
      ],
    });
    graph.styleManager.addLayer({ selector: "id == 'a'", styles: { node: { color: '#ff8000', size: 3 } } });
    graph.styleManager.addLayer({
      selector: "source == 'a'",
      styles: { edge: { line: { color: 'source', width: 4 } } },
    });
    graph.setFilter({ nodes: "id != 'gone'" });
    const options = { styled: true, visibleOnly: true };
    for (const [format, dialect] of [
      ['gexf'],
      ['graphml'],
      ['gml'],
      ['dot'],
      ['pajek'],
      ['json', 'g6'],
      ['json', 'cytoscape'],
    ]) {
      const copy = (await open(await graph.export(format, { ...options, dialect }))).graph;
      const [node, edge] = [looksOf(copy, 'node', 0), looksOf(copy, 'edge', 0)];
      assert.deepEqual(
        [node.color, node.size, edge['line.color'], edge['line.width']],
        ['#ff8000', 30, '#ff8000', 4],
        format,
      );
    }
    assert.match(
      await graph.export('csv', { ...options, table: 'nodes' }),
      /^id,color_,size_,color,size\na,teal,80,"#ff8000",30\n/,
    );
    assert.match(await graph.export('gdf', options), /^a,.*"255,128,0",30$/m);
    assert.doesNotMatch(await graph.export('gexf'), /viz:color/);
  });
});
