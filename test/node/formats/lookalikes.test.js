// Files that could be misread without a word: each is read rightly, or its fault is named.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { column, edgesOf, open } from './support.js';

const labelsOf = (graph) => graph.getNodes().map(({ label }) => label);
const warningsOf = (report) =>
  report.warnings.map(({ code, examples }) => `${code} ${/line (\d+)/.exec(examples[0])?.[1]}`);

describe('what passes for an edge list', () => {
  const square = '1 2 5 1990\n2 3 6 1991\n3 4 7 1992\n4 1 8 1993';
  const market = '%%MatrixMarket matrix coordinate';
  // The text, its edges, a warning with its line, and options.
  const cases = {
    'four edges of four numbers': [square, '1-2:5 2-3:6 3-4:7 4-1:8', 'guessed-format 1'],
    'the same with a format': [square, '1-2:5 2-3:6 3-4:7 4-1:8', '', { format: 'edgelist' }],
    'a square with an empty diagonal': [
      '# note\n0,1,5\n2,0,3\n1,2,0',
      '0>1 0>2:5 1>0:2 1>2:3 2>0 2>1:2',
      'guessed-format 2',
    ],
    'that square as edges': ['0,1,5\n2,0,3\n1,2,0', '0-1:5 2-0:3 1-2:0', '', { format: 'edgelist' }],
    'a symmetric square': ['0 5 0\n5 0 7\n0 7 0', '0-1:5 1-2:7'],
    'a count line': ['3 4\n1 2\n2 3\n3 1\n1 1', '1-2 2-3 3-1 1-1', 'guessed-header 1'],
    'a count line in CSV': ['3,2\n1,2,5\n2,3,6', '1-2:5 2-3:6', 'guessed-header 1'],
    'a count line that fits as an edge': ['3 2\n1 2\n1 3', '1-2 1-3', 'guessed-header 1'],
    'that line as a header': ['3 2\n1 2\n1 3', '1-2 1-3', '', { header: true }],
    'that line as data': ['3 2\n1 2\n1 3', '3-2 1-2 1-3', '', { header: false }],
    'a general Matrix Market file': [`${market} real general\n% note\n3 3 2\n1 2 5\n2 1 6`, '1>2:5 2>1:6'],
    'a symmetric one': [`${market} pattern symmetric\n3 3 2\n2 1\n3 1`, '2-1 3-1'],
    'an adjacency list in CSV': ['a,b,c,d\nb,c\nc,d,a\nd', 'a-b a-c a-d b-c c-d c-a', 'guessed-format 1'],
    'one padded by a spreadsheet': ['a;b;;\nb;c;d;a\nc;d;;', 'a-b b-c b-d b-a c-d', 'guessed-format 1'],
    'one with a short first row': ['a,b\nb,c,d,a\nc,d,a,b', 'a-b b-c b-d b-a c-d c-a c-b', 'guessed-format 1'],
    'one that may be weighted edges': ['1,2,3\n2,3\n3,1', '1-2:3 2-3 3-1', 'guessed-format 1'],
    'edges of which some lack a weight': ['a,b,2\nb,c\nc,a', 'a-b:2 b-c c-a'],
    'hashtags in CSV': ['#a,#b\n#b,#c\n#c,#a', '#a-#b #b-#c #c-#a', '', { header: false }],
    'hashtags between tabs': ['#a\t#b\n#b\tc', '#a-#b #b-c', 'guessed-header'],
    'a lone hashtag in the first row': ['#a,b\nb,c\nc,d', '#a-b b-c c-d', 'guessed-header'],
    'a comment with a comma': ['# roads, 1990\na,b\nb,c', 'a-b b-c'],
    'a quote that the next quoted cell closes': ['from,to\na,"b\nc,"d"\ne,f', 'a-"b\nc,"d" e-f', 'stray-quote 2'],
    'a quoted line break': ['from,to,note\na,b,"one, two\nthree"', 'a-b'],
    'a quote that ends a later row': ['from,to\na,"b\nc,d"\ne,f', 'a-b\nc,d e-f', 'stray-quote 2'],
  };
  for (const [name, [text, edges, warning = '', options]] of Object.entries(cases)) {
    it(`reads ${name}`, async () => {
      const { graph, report } = await open(text, options);
      assert.deepEqual(
        [edgesOf(graph).join(' '), warningsOf(report).join().replace(' undefined', '')],
        [edges, warning],
      );
    });
  }

  it('checks a count line against a long list', async () => {
    const lines = Array.from({ length: 9000 }, (_, index) => `${index} ${index + 1}`).join('\n');
    const [counted, plain] = [await open(`9001 9000\n${lines}`), await open(`9 9500\n${lines}`)];
    assert.deepEqual([counted.graph.edgeCount, counted.codes], [9000, ['guessed-header']]);
    assert.deepEqual([plain.graph.edgeCount, plain.graph.neighbors('9500').length, plain.codes], [9001, 1, []]);
  });

  it("keeps Matrix Market's nodes without edges", async () => {
    assert.equal((await open(`${market} pattern general\n5 5 1\n1 2`)).graph.nodeCount, 5);
  });

  const refusals = [
    [/DIMACS/, 'c a graph\np edge 3 2\ne 1 2\ne 2 3'],
    [/UCINET DL/, 'DL n=3\nformat = edgelist1\ndata:\n1 2\n2 3'],
    [/MatrixMarket array/, '%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0'],
    [/line 2: the matrix has 2 rows but 3 columns/, `${market} pattern general\n2 3 1\n1 2`],
    [/limits\.nodes/, `${market} pattern general\n2000000000 2000000000 0`],
    [/inside "a,/, 'nodedef>name,label\na,"open\nb,"B"'],
  ];
  for (const [message, text] of refusals)
    it(`refuses, saying ${message.source}`, () => assert.rejects(open(text), { message }));
});

describe('quotes in labels', () => {
  const labels = ['The "Big" One', '5" disk', 'say "hi"', '"a" and "b" too'];

  it('reads unescaped ones in Pajek', async () => {
    const lines = labels.map((label, index) => `${index + 1} "${label}" 0.25 0.75 ic Red`);
    const { graph, codes } = await open(`*Vertices 4\n${lines.join('\n')}`);
    assert.deepEqual(
      [labelsOf(graph), graph.getNodes().map(({ y }) => y), codes],
      [labels, Array(4).fill(0.75), ['stray-quote']],
    );
    assert.deepEqual(warningsOf((await open('*Vertices 1\n1 "open')).report), ['stray-quote 2']);
  });

  it('reads unescaped ones in GML', async () => {
    const paired = labels.filter((label) => label !== '5" disk');
    const nodes = paired.map((label, id) => `node [\n  label "${label}"\n  id ${id}\n]`);
    const { graph, report } = await open(`graph [\n${nodes.join('\n')}\n]`);
    assert.deepEqual([labelsOf(graph), warningsOf(report)], [paired, ['stray-quote 3']]);
    await assert.rejects(open('graph [\nnode [ id 1 label "5" disk" ]\n]'), /line 2/);
  });

  it('finds no stray quote in a long, sound GML file', async () => {
    const nodes = Array.from({ length: 9000 }, (_, id) => `node [ label "n ${id}" id ${id} ]`);
    const { graph, codes } = await open(`graph [ ${nodes.join(' ')} ]`);
    assert.deepEqual([graph.nodeCount, codes], [9000, []]);
  });

  it('reads line breaks in GDF cells, but not after a quote that is only text', async () => {
    const { graph, codes } = await open(`nodedef>name,label,note\na,"one,\n\n""two""","x\ny"\nb,"Big" Al,z`);
    assert.deepEqual(
      [labelsOf(graph), column(graph, 'note'), codes],
      [['one,\n\n"two"', '"Big" Al'], ['x\ny', 'z'], []],
    );
    const text = await open("nodedef>name,label\na,'Tis\nb,B\nc,'C'\nd,'Twas\nedgedef>node1,node2\na,b");
    assert.deepEqual(
      [labelsOf(text.graph), edgesOf(text.graph), warningsOf(text.report)],
      [["'Tis", 'B', 'C', "'Twas"], ['a-b'], ['stray-quote 2']],
    );
  });
});

describe('other spellings', () => {
  it('reads GML with capitals', async () => {
    const { graph, codes } = await open(
      'Graph [ Directed 1 Node [ id 1 Label "A" ] NODE [ id 2 ] Edge [ source 1 target 2 ] ]',
    );
    assert.deepEqual(
      [labelsOf(graph), edgesOf(graph), graph.getNode(1).data, codes],
      [['A', undefined], ['1>2'], {}, []],
    );
  });

  it('reads GraphML whose keys follow the graph', async () => {
    const { graph, codes } =
      await open(`<graphml><graph><node id="a"><data key="d0">3</data></node><node id="b"/></graph>
      <key id="d0" for="node" attr.name="age" attr.type="int"><default>7</default></key></graphml>`);
    assert.deepEqual([graph.getNodes().map(({ data }) => data), codes], [[{ age: 3 }, { age: 7 }], []]);
  });

  it('keeps the text of markup in GraphML data', async () => {
    const { graph, report } = await open(`<graphml><key id="d" attr.name="note"/><graph>
      <node id="a"><data key="d">a <b>bold</b> word</data></node></graph></graphml>`);
    assert.deepEqual([column(graph, 'note'), warningsOf(report)], [['a bold word'], ['unsupported 2']]);
  });

  it('reads dates with ordinals', async () => {
    const { graph } = await open('id,day\na,"March 15th, 2021"\nb,1st of May 2020\nc,22nd Aug 2019');
    assert.deepEqual(column(graph, 'day'), ['2021-03-15', '2020-05-01', '2019-08-22']);
  });
});
