import assert from 'node:assert/strict';
import { it } from 'node:test';
import { edgesOf, open } from './support.js';

const GARDEN = `#
# A garden
@prefix ex: <http://example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
ex:oak a ex:Tree ; rdfs:label "Eiche"@de, "Oak 🌳"@en-GB ;
  ex:height 12.5 ; ex:hardy true ; ex:serial 12345678901234567890 ; ex:code "007" ; ex:tag "old", "tall", "old" ;
  ex:shades ex:fern, ex:fern, [ rdfs:label "something" ] .`;

it('reads literals as attributes, rdfs:label as the label, and IRIs with their prefixes', async () => {
  const { graph, report } = await open(GARDEN);
  assert.deepEqual([report.format, report.warnings], ['turtle', []]);
  assert.deepEqual(graph.getValues('node', 'label'), ['Oak 🌳', 'ex:Tree', 'ex:fern', 'something']);
  assert.deepEqual(graph.getValues('edge', 'label'), ['rdf:type', 'ex:shades', 'ex:shades']);
  assert.equal(edgesOf(graph)[1], 'http://example.org/oak>http://example.org/fern');
  assert.deepEqual(graph.getNode('http://example.org/oak').data, {
    'rdfs:label': ['Eiche', 'Oak 🌳'],
    'ex:height': 12.5,
    'ex:hardy': true,
    'ex:serial': '12345678901234567890',
    'ex:code': '007',
    'ex:tag': ['old', 'tall'],
  });
});

it('reads N-Triples over many chunks, naming what has no prefix by its last part', async () => {
  const line = (n) => `<http://a.example/${n}> <http://xmlns.com/foaf/0.1/knows> <http://a.example/x#${n + 1}> .`;
  const { graph } = await open(Array.from({ length: 3000 }, (_, n) => line(n)).join('\r\n'));
  assert.deepEqual([graph.nodeCount, graph.edgeCount], [6000, 3000]);
  assert.deepEqual([graph.getNode('http://a.example/x#7').label, graph.getEdges()[0].label], ['7', 'foaf:knows']);
});

it('keeps apart the blank nodes of two files, and attributes that end alike', async () => {
  const text = '_:a <http://a.example/size> 1 ; <http://b.example/size> 2 .';
  const { graph } = await open([new File([text], 'one.ttl'), new File([text], 'two.ttl')]);
  assert.equal(graph.nodeCount, 2);
  assert.deepEqual(graph.getNodes()[0].data, { size: 1, 'http://b.example/size': 2 });
});

it('names the line of a fault, a file that is cut short, and a limit', async () => {
  await assert.rejects(open(`${GARDEN}\nex:a no:b ex:c .`, { name: 'a.ttl' }), /a\.ttl, line 8: .*prefix "no:"/);
  await assert.rejects(open(GARDEN.slice(0, -2)), { code: 'truncated-file' });
  await assert.rejects(open(GARDEN, { limits: { edges: 2 } }), { code: 'limit-exceeded' });
});

it('is not taken for XML, nor XML for it', async () => {
  assert.equal((await open('<urn:a> <urn:count> 5 .')).graph.getNode('urn:a').data['urn:count'], 5);
  assert.deepEqual(edgesOf((await open('<a> <knows> <b> .', { name: 'relative.ttl' })).graph), ['a>b']);
  await assert.rejects(open('<html> <body> Not found', { name: 'missing.ttl' }), { code: 'html-page' });
});
