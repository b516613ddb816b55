import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { GraphViewerError } from '../../../src/core.ts';
import { seeded } from '../../support/graphs.js';
import { contentOf, edgesOf, fixture, FIXTURES, open, textOf } from './support.js';

const SAMPLES = readdirSync(FIXTURES);

describe('files as people save them', () => {
  const savings = {
    'a byte-order mark': (text) => `\uFEFF${text}`,
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'no last line end': (text) => text.trimEnd(),
    gzip: (text) => gzipSync(text),
  };
  for (const [saving, save] of Object.entries(savings)) {
    it(`reads every format with ${saving}`, async () => {
      for (const name of SAMPLES) {
        const [saved, clean] = [await open(save(textOf(name))), await open(fixture(name))];
        assert.deepEqual([contentOf(saved.graph), saved.codes], [contentOf(clean.graph), []], name);
      }
    });
  }

  const tables = {
    'semicolons and decimal commas': 'source;target;weight\na;b;1,5\nb;c;2.000,25',
    'a sep line': 'sep=|\nsource|target|weight\na|b|1.5\nb|c|2000.25',
    'a title and blank rows': 'Trade, by port\n\n,,\nsource,target,weight\na,b,1.5\n,,\nb,c,"2,000.25"',
    'padded headers in capitals': ' SOURCE , Target , WEIGHT \na, b, 1.5\nb, c, 2000.25',
    synonyms: 'weight\tdst\tsrc\n1.5\tb\ta\n2000.25\tc\tb',
    'unknown headers': 'port,partner,weight\na,b,1.5\nb,c,2000.25',
    'no header': 'a,b,1.5\nb,c,2000.25',
    'no header and decimal commas': 'a;b;1,5\nb;c;2000,25',
    'spaces and a header': 'from to weight\na b 1.5\nb c 2000.25',
    "pandas' index": ',source,target,weight\n0,a,b,1.5\n1,b,c,2000.25',
  };
  for (const [name, text] of Object.entries(tables)) {
    it(`reads a table with ${name}`, async () => {
      const { graph, codes } = await open(text);
      assert.deepEqual([edgesOf(graph), codes], [['a-b:1.5', 'b-c:2000.25'], []]);
    });
  }

  it('falls back to Windows-1252 and says so, or takes the encoding that is given', async () => {
    const western = await open(Buffer.from('source,target\nZo\xeb,\x80 \x93q\x94', 'latin1'));
    assert.deepEqual([edgesOf(western.graph), western.codes], [['Zoë-€ “q”'], ['guessed-encoding']]);
    const cyrillic = await open(Buffer.from('source,target\n\xe0,\xe1', 'latin1'), { encoding: 'windows-1251' });
    assert.deepEqual(edgesOf(cyrillic.graph), ['а-б']);
  });
});

describe('bad input', () => {
  it('counts bad cells, duplicates and unknown ends, with their lines', async () => {
    const nodes = new File(['id,age:number\na,3\nb,old\n\na,\nc,young'], 'nodes.csv');
    const { graph, report } = await open([nodes, new File(['source,target\na,b\nb,ghost\nc,'], 'edges.csv')]);
    const byCode = Object.fromEntries(
      report.warnings.map(({ code, count, examples, column }) => [code, [count, examples[0], column]]),
    );
    assert.deepEqual(byCode, {
      'bad-cell': [2, 'nodes.csv, line 3: "old"', 'age'],
      'duplicate-node': [1, 'nodes.csv, line 5: "a"', undefined],
      'invalid-edge': [1, 'edges.csv, line 4: "c | "', undefined],
      'missing-node': [1, 'edges.csv, line 3: "ghost"', undefined],
    });
    assert.deepEqual(
      graph.getNodes().map(({ data }) => data),
      [{ age: 3 }, {}, {}, {}],
    );
  });

  it('names a truncated file as one', async () => {
    for (const name of [
      'sample.graphml',
      'sample.gexf',
      'sample.gml',
      'sample.gv',
      'sample.json',
      'sample.jsonl',
      'sample.gw',
    ]) {
      const text = textOf(name);
      await assert.rejects(open(text.slice(0, name === 'sample.gw' ? -12 : text.length * 0.6), { name }), {
        code: 'truncated-file',
        message: new RegExp(`^${name}, line \\d+`),
      });
    }
    for (const content of [
      'source,target\na,"b',
      '*Vertices 3\n1 "a"\n',
      gzipSync(textOf('sample.gml')).subarray(0, 99),
    ]) {
      await assert.rejects(open(content), { code: 'truncated-file' });
    }
  });

  const refusals = [
    ['html-page', /Not Found/, '<!DOCTYPE html><html><title>Not Found</title>'],
    ['empty-file', /empty/, ' \n'],
    ['unknown-format', /binary/, Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 0])],
    ['unknown-format', /Excel/, 'PK\x03\x04'],
    ['unknown-format', /<svg>/, '<svg xmlns="x"/>'],
    [
      'unknown-format',
      /cannot be told/,
      'Dear all, this is a letter and no graph at all.\nIt has some lines of prose.',
    ],
    ['not-a-graph', /error/, '{"error":"no access"}'],
    ['invalid-file', /line 3/, '{\n"nodes": [],\n"edges" []\n}'],
    ['invalid-file', /line 2: <\/graph> does not close <node>/, '<graphml><graph>\n<node id="a"></graph></graphml>'],
    ['parent-cycle', /a is in b|b is in a/, 'id,parent\na,b\nb,a'],
    ['unsupported-version', /version 3/, '{"format":"graph-viewer","version":3}'],
    ['limit-exceeded', /limits\.nodes/, '*Vertices 2000000000'],
    ['limit-exceeded', /limits\.nodes/, 'LEDA.GRAPH\nvoid\nvoid\n2000000000'],
    ['limit-exceeded', /limits\.depth/, `{"nodes":[{"id":1,"a":${'['.repeat(1e5)}${']'.repeat(1e5)}}]}`],
    ['limit-exceeded', /limits\.depth/, `graph ${'{'.repeat(1e5)}`],
    ['limit-exceeded', /limits\.depth/, `graph [ ${'a [ '.repeat(1e5)}`],
    ['limit-exceeded', /limits\.depth/, `<graphml>${'<graph>'.repeat(1e5)}`],
    ['limit-exceeded', /limits\.bytes/, gzipSync('a b\n'.repeat(1e6)), { limits: { bytes: 1e5 } }],
    ['limit-exceeded', /limits\.edges/, 'a b\nb c', { limits: { edges: 1 } }],
  ];
  for (const [code, message, content, options] of refusals) {
    it(`refuses with ${code}, saying ${message.source}`, () =>
      assert.rejects(open(content, options), { code, message }));
  }

  it('never expands an entity', async () => {
    const doctype = '<!DOCTYPE graphml [<!ENTITY a "boom>]"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "other.txt">]>';
    const { graph, codes } = await open(`${doctype}<graphml><graph><node id="&b;&c;&lt;"/></graph></graphml>`);
    assert.deepEqual([graph.getNodes()[0].id, codes], ['&b;&c;<', ['unknown-entity']]);
  });

  it('takes __proto__ as an ordinary id and key', async () => {
    const texts = [
      '{"nodes":[{"id":"__proto__","__proto__":"v"}]}',
      'id,__proto__\n__proto__,v',
      'graph { __proto__ [__proto__=v] }',
      'graph [ node [ id "__proto__" __proto__ "v" ] ]',
      '<graphml><graph><node id="__proto__"><data key="__proto__">v</data></node></graph></graphml>',
    ];
    for (const text of texts)
      assert.deepEqual(Object.entries((await open(text)).graph.getNode('__proto__').data), [['__proto__', 'v']], text);
  });

  it('answers seeded mutations of each sample with a graph or an error of ours', async () => {
    const random = seeded(8);
    const below = (bound) => Math.floor(random() * bound);
    const insertions = [
      '"',
      "'",
      '<',
      '>',
      '[',
      ']',
      '{',
      '}',
      '\n',
      '\0',
      '\\',
      '&#',
      '-1',
      '99999999999',
      'null',
      '__proto__',
      '*',
      ',',
      '\xff',
    ];
    const mutations = [
      (text, at) => text.slice(0, at),
      (text, at) => text.slice(0, at) + text.slice(at + 1 + below(20)),
      (text, at) => text.slice(0, at) + insertions[below(insertions.length)] + text.slice(at),
      (text, at) => text.slice(0, at) + text.substr(below(text.length), 30) + text.slice(at),
      (text, at) =>
        text.slice(0, at) + text.slice(at).replace(/"[^"]*"|\w+/, () => ['null', '7', '[]', '{}', '""'][below(5)]),
    ];
    for (const name of SAMPLES) {
      for (let round = 0; round < 150; round++) {
        let text = textOf(name);
        for (let count = 1 + below(3); count > 0; count--)
          text = mutations[below(mutations.length)](text, below(text.length));
        const outcome = await open(Buffer.from(text, 'latin1'), { name }).catch((error) => error);
        if (outcome.graph)
          assert.ok(
            outcome.graph
              .getEdges()
              .every(({ source, target }) => outcome.graph.hasNode(source) && outcome.graph.hasNode(target)),
          );
        // A slip of a reader's own would also come as one of our errors, but with its cause attached.
        else
          assert.ok(
            outcome instanceof GraphViewerError && !outcome.cause,
            `${outcome.cause?.stack ?? outcome}\n${text}`,
          );
      }
    }
  });
});
