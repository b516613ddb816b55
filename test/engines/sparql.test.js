import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { sparqlEndpoint } from '../../scripts/demo/sparql-endpoint.js';
import { startServer } from '../../scripts/server.js';
import { Graph } from '../../src/core.ts';
import { iriOf, itExplores, opened, TURTLE } from './sample.js';
import { startVirtuoso } from './servers/virtuoso.js';

const PREFIX = 'PREFIX ex: <http://example.org/>';
const MOST_ROWS = 1000;
/** More triples than Virtuoso will give at once, and a blank node. */
const CROWD = `\n${Array.from({ length: 1200 }, (_, n) => `<urn:crowd> <urn:has> <urn:member:${n}> .`).join('\n')}
  <urn:home> <urn:at> [ <urn:street> "Mill Lane" ] ; <urn:near> <urn:park> .`;

function itSpeaksSparql(url) {
  itExplores(
    'sparql',
    () => ({ url: url(), query: `${PREFIX} SELECT ?s ?p ?o { ?s ?p ?o FILTER(?s = ex:ann && ?p = ex:calls) }` }),
    { sizeKey: 'ex:size' },
  );

  it("reads a CONSTRUCT query's triples as it does a Turtle file's", async () => {
    const query = `${PREFIX} CONSTRUCT { ?s ?p ?o } WHERE { ?s ?p ?o FILTER(STRSTARTS(STR(?s), STR(ex:))) }`;
    const { graph, warnings, expand } = await opened('sparql', { url: url(), query });
    const file = new Graph();
    await file.load(new Blob([TURTLE]));
    const contentOf = (each) => [
      each
        .getIds('node')
        .sort()
        .map((id) => each.getNode(id)),
      each
        .getEdges()
        .map(({ source, label, target, directed }) => [source, label, target, directed].join())
        .sort(),
    ];
    assert.deepEqual([contentOf(graph), warnings], [contentOf(file), []]);
    assert.equal((await expand('hub')).edges, 0);
  });

  it('says that it leaves out a blank node, and finds a node without a label', async () => {
    const { graph, warnings } = await opened('sparql', { url: url(), query: 'SELECT ?n { VALUES ?n { <urn:home> } }' });
    await graph.database.expand('urn:home');
    assert.deepEqual(
      [graph.getIds('node'), warnings.map(({ code }) => code)],
      [['urn:home', 'urn:park'], ['unnamed-node']],
    );
    assert.deepEqual((await graph.database.search('member:1199')).hits, [
      { id: 'urn:member:1199', label: 'urn:member:1199' },
    ]);
    await graph.whenIdle();
  });

  it('keeps an id that is no IRI inside its term', async () => {
    const { graph, links } = await opened('sparql', {
      url: url(),
      query: `SELECT ?n { VALUES ?n { <${iriOf('ann')}> } }`,
    });
    const id = `${iriOf('ann')}> <${iriOf('bo')}`;
    graph.addNode({ id });
    await graph.database.expand(id);
    await graph.whenIdle();
    assert.deepEqual(links(), []);
  });
}

describe('oxigraph', () => {
  let site;
  before(async () => (site = await startServer({ routes: { '/sparql': sparqlEndpoint(() => TURTLE + CROWD) } })));
  after(() => site.close());
  itSpeaksSparql(() => `${site.url}/sparql`);
});

describe('Virtuoso', () => {
  let server;
  before(async () => (server = await startVirtuoso(TURTLE + CROWD, MOST_ROWS)));
  after(() => server?.stop());
  itSpeaksSparql(() => server.url);

  for (const form of ['SELECT ?s ?p ?o', 'CONSTRUCT { ?s ?p ?o }']) {
    it(`says when its limit has cut a ${form.split(' ')[0]} query short`, async () => {
      const query = `${form} WHERE { ?s ?p ?o FILTER(?s = <urn:crowd>) }`;
      const { graph, warnings } = await opened('sparql', { url: server.url, query });
      assert.ok(graph.edgeCount < 1200);
      assert.deepEqual(
        warnings.map(({ code }) => code),
        ['partial-answer'],
      );
    });
  }

  it('goes on from where its limit has cut a page', async () => {
    const query = 'SELECT ?n { VALUES ?n { <urn:crowd> } }';
    const { graph, warnings, marked, expand } = await opened('sparql', { url: server.url, query, pageSize: 2000 });
    await expand('urn:crowd');
    assert.deepEqual([graph.edgeCount, marked(), warnings[0].code], [MOST_ROWS, ['urn:crowd'], 'partial-answer']);
    await expand('urn:crowd');
    assert.deepEqual([graph.edgeCount, marked()], [1200, []]);
  });
});
