// What the database sources do when a server misbehaves, on stand-ins. test/engines has the real servers.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { startServer } from '../../../scripts/server.js';
import { Graph } from '../../../src/core.ts';

const site = await startServer();
after(() => site.close());

/** Returns the URL of a path that answers with `answer(body, response, request)`, as JSON if it gives an object. */
function serving(path, answer) {
  site.routes[path] = async (request, response) => {
    const reply = await answer(await text(request), response, request);
    if (reply !== undefined) response.end(typeof reply === 'string' ? reply : JSON.stringify(reply));
  };
  return site.url + path;
}

async function opened(type, config) {
  const graph = new Graph();
  const report = await graph.loadFromDataSource(type, config);
  await graph.whenIdle();
  return { graph, codes: report.warnings.map(({ code }) => code) };
}

describe('sparql', () => {
  const query = 'CONSTRUCT WHERE { ?s ?p ?o }';
  const TRIPLE = '<urn:a> <urn:p> <urn:b> .\n';
  const rows = (bindings) => ({ head: { vars: [] }, results: { bindings } });
  const uri = (value) => ({ type: 'uri', value });
  /** It answers the first query with one triple, and each later one with `later`. */
  const endpoint = (later) =>
    serving('/sparql', (body, ...more) =>
      body.includes('CONSTRUCT') ? TRIPLE : later(new URLSearchParams(body).get('query'), ...more),
    );

  it('reports an error that follows part of a 200 reply, and a reply that ran out of time', async () => {
    const broken = serving('/broken', () => `${TRIPLE}java.util.concurrent.TimeoutException`);
    await assert.rejects(opened('sparql', { url: broken, query }), {
      code: 'database-error',
      message: /TimeoutException/,
    });
    const late = serving('/late', (_, response) => (response.setHeader('x-sql-state', 'S1TAT'), TRIPLE));
    assert.deepEqual((await opened('sparql', { url: late, query, countEdges: false })).codes, ['partial-answer']);
  });

  it('suspects a round number of triples, unless the query asked for it', async () => {
    const url = serving('/round', () => Array.from({ length: 1000 }, (_, n) => `<urn:a> <urn:p> ${n} .`).join('\n'));
    assert.deepEqual((await opened('sparql', { url, query, countEdges: false })).codes, ['partial-answer']);
    assert.deepEqual((await opened('sparql', { url, query: `${query} LIMIT 1000`, countEdges: false })).codes, []);
  });

  it('says so when a page ends before the count does', async () => {
    const url = endpoint((asked) => {
      if (asked.includes('?other ?p ?node') || asked.includes('?text')) return rows([]);
      return rows(
        asked.includes('COUNT')
          ? [{ node: uri('urn:a'), n: { value: '9' } }]
          : [{ p: uri('urn:p'), other: uri('urn:c') }],
      );
    });
    const { graph } = await opened('sparql', { url, query });
    assert.equal((await graph.database.expand('urn:a')).warnings[0].code, 'partial-answer');
    await graph.whenIdle();
    assert.ok(graph.hasItemState('urn:a', 'expandable'));
  });

  it('changes nothing when the second query of an expansion fails, and can try again', async () => {
    let isDown = true;
    const url = endpoint((asked, response) => {
      if (!asked.includes('?text'))
        return rows(asked.includes('?node ?p ?other') ? [{ p: uri('urn:p'), other: uri('urn:c') }] : []);
      response.statusCode = isDown ? 503 : 200;
      return isDown ? 'busy' : rows([]);
    });
    const { graph } = await opened('sparql', { url, query, countEdges: false });
    await assert.rejects(graph.database.expand('urn:a'), { code: 'database-error', message: /503.*busy/ });
    assert.deepEqual(graph.getIds('node'), ['urn:a', 'urn:b']);
    isDown = false;
    assert.equal((await graph.database.expand('urn:a')).nodes, 1);
  });

  it('closes the request on an abort, a timeout or a newer load', async () => {
    const { graph } = await opened('sparql', {
      url: endpoint(() => {}),
      query,
      countEdges: false,
      direction: 'out',
      timeout: 1000,
    });
    const controller = new AbortController();
    for (const [code, end, signal] of [
      ['aborted', () => controller.abort(), controller.signal],
      ['timeout', () => {}],
      ['aborted', () => graph.load({ nodes: [{ id: 'other' }] })],
    ]) {
      const refused = assert.rejects(graph.database.expand('urn:a', { signal }), { code });
      const [, response] = await once(site.server, 'request');
      await Promise.all([once(response, 'close'), end(), refused]);
    }
    assert.deepEqual([graph.getIds('node'), graph.database], [['other'], undefined]);
  });

  it('marks every node when counting fails, and forgets the database after an update from elsewhere', async () => {
    const graph = new Graph();
    const codes = [];
    graph.on('graph-warning', ({ code }) => codes.push(code));
    await graph.loadFromDataSource('sparql', { url: endpoint(() => 'no'), query });
    await graph.whenIdle();
    assert.deepEqual([codes, graph.findIdsByState('node', 'expandable')], [['count-failed'], ['urn:a', 'urn:b']]);
    const { database } = graph;
    await graph.load({ nodes: [{ id: 'urn:a' }] }, { mode: 'update' });
    assert.deepEqual([graph.database, graph.findIdsByState('node', 'expandable')], [undefined, []]);
    await assert.rejects(database.expand('urn:a'), { code: 'aborted' });
  });

  it('follows no redirect, sends no update, and keeps credentials out of messages and documents', async (t) => {
    const other = await startServer();
    t.after(() => other.close());
    other.server.on('request', () => assert.fail('The redirect was followed.'));
    const moved = serving('/moved', (_, response) => void response.writeHead(307, { location: other.url }).end());
    const secret = { headers: { 'x-key': 'SECRET' }, query, countEdges: false };
    const isDiscreet = (code) => (error) => error.code === code && !error.message.includes('SECRET');
    await assert.rejects(opened('sparql', { ...secret, url: `${moved}?key=SECRET` }), isDiscreet('bad-redirect'));
    await assert.rejects(
      opened('sparql', { ...secret, url: moved, headers: { key: 'SECRET\n!' } }),
      isDiscreet('invalid-options'),
    );
    await assert.rejects(opened('sparql', { url: moved, query: '# SELECT\nDROP ALL' }), { code: 'invalid-options' });
    const { graph } = await opened('sparql', { ...secret, url: `${endpoint()}?key=SECRET` });
    assert.doesNotMatch(await graph.export('json'), /SECRET|127\.0/);
  });
});

describe("cypher, on a stand-in for Neo4j's Query API", () => {
  const node = (number, name) => ({ elementId: `4:db:${number}`, labels: ['Team'], properties: { name } });
  const link = (number, from, to) => ({
    elementId: `5:db:${number}`,
    startNodeElementId: `4:db:${from}`,
    endNodeElementId: `4:db:${to}`,
    type: 'ASKS',
    properties: { weight: 2 },
  });
  const config = {
    url: site.url,
    database: 'work',
    user: 'reader',
    password: 'sésame',
    query: 'MATCH p = ()--() RETURN p',
    countEdges: false,
  };
  const ENDPOINT = '/db/work/query/v2';

  it('reads a path, and expands by element id with parameters', async () => {
    const asked = [];
    serving(ENDPOINT, (body, response, { headers }) => {
      const { statement, parameters } = JSON.parse(body);
      asked.push([statement, parameters, headers.authorization]);
      response.statusCode = 202;
      if (statement === config.query)
        return { data: { values: [[[node(1, 'Sales'), link(1, 1, 2), node(2, 'Legal')]]] } };
      if (statement.endsWith('RETURN n')) return { data: { values: [[node(3, 'Audit')]] } };
      return { data: { values: [[statement.includes('->') ? link(2, 2, 3) : link(1, 1, 2)]] } };
    });
    const { graph } = await opened('cypher', config);
    await graph.database.expand('4:db:2');
    assert.deepEqual(graph.getValues('node', 'label'), ['Sales', 'Legal', 'Audit']);
    assert.deepEqual(graph.getNode('4:db:3').data, { labels: ['Team'], name: 'Audit' });
    assert.deepEqual(
      graph.getEdges().map(({ id, label, weight, directed }) => [id, label, weight, directed]),
      [
        ['5:db:1', 'ASKS', 2, true],
        ['5:db:2', 'ASKS', 2, true],
      ],
    );
    assert.match(asked[1][0], /elementId\(n\) = wanted/);
    assert.deepEqual(asked[1].slice(1), [
      { ids: ['4:db:2'] },
      `Basic ${Buffer.from('reader:sésame').toString('base64')}`,
    ]);
  });

  it('reports an error that comes with rows, and a query that returns no elements', async () => {
    serving(ENDPOINT, () => ({
      data: { values: [[node(1)]] },
      errors: [{ code: 'Neo.ClientError.Statement.ArithmeticError', message: '/ by zero' }],
    }));
    await assert.rejects(opened('cypher', config), { code: 'database-error', message: /by zero/ });
    serving(ENDPOINT, () => ({ data: { values: [['Sales']] } }));
    await assert.rejects(opened('cypher', config), /must return nodes/);
  });
});

describe('sql', () => {
  it("reports the exception field of a newer ClickHouse, and aborts execute's signal", async () => {
    const url = serving('/', () => ({
      meta: [],
      data: [{ source: 1, target: 2 }],
      exception: 'Code: 241. Memory limit exceeded',
    }));
    await assert.rejects(opened('sql', { url, query: 'SELECT 1' }), {
      code: 'database-error',
      message: /Memory limit/,
    });
    const graph = new Graph();
    const signals = [];
    const execute = (_sql, _params, { signal }) => new Promise(() => (signals.push(signal), graph.abort()));
    await assert.rejects(graph.loadFromDataSource('sql', { execute, query: 'SELECT 1' }), { code: 'aborted' });
    assert.deepEqual(
      signals.map(({ aborted }) => aborted),
      [true],
    );
  });

  it('refuses a config whose parts do not go together, and rows that are no objects', async () => {
    const execute = () => [[1, 2]];
    for (const [config, message] of [
      [{}, /exactly one/],
      [{ execute, password: 'x' }, /"password" needs "url"/],
      [{ execute, idColumn: 'x' }, /"idColumn" needs "nodes"/],
      [{ execute }, /list of rows/],
    ])
      await assert.rejects(opened('sql', { query: 'SELECT 1', ...config }), { code: 'invalid-options', message });
  });
});
