import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Graph } from '../../src/core.ts';
import { EDGES, HOSTILE, itExplores, NODES, opened } from './sample.js';
import { startClickHouse } from './servers/clickhouse.js';
import { startDuckDb } from './servers/duckdb.js';
import { startPostgres } from './servers/postgres.js';

const QUERY = "SELECT source, target FROM edges WHERE source = 'ann' AND kind = 'calls'";
const [BIG, LESS] = ['9223372036854775807', '9223372036854775806'];
/** The table `roads`: ids of 64 bits, columns of other names, and a pair with more edges than a page. */
const ROADS = `(${BIG}, ${LESS}, 1.5), (${LESS}, 5, 1), (${LESS}, 5, 1), (${LESS}, 5, 3), (5, 6, 4)`;

async function fill(execute) {
  await execute('CREATE TABLE edges (source TEXT, target TEXT, kind TEXT)');
  await execute('CREATE TABLE nodes (id TEXT, size INTEGER)');
  for (const edge of EDGES) await execute('INSERT INTO edges VALUES ($1, $2, $3)', Object.values(edge));
  for (const node of NODES) await execute('INSERT INTO nodes VALUES ($1, $2)', Object.values(node));
  await execute('CREATE TABLE roads (here BIGINT, there BIGINT, km DECIMAL(4, 1))');
  await execute(`INSERT INTO roads VALUES ${ROADS}`);
}

function itSpeaksSql(engine) {
  itExplores('sql', () => ({ ...engine(), query: QUERY, nodes: 'nodes' }));

  it('searches the ends where there is no table of nodes, and may start from nodes', async () => {
    const { graph, marked } = await opened('sql', { ...engine(), query: "SELECT * FROM nodes WHERE id = 'cy'" });
    assert.deepEqual([graph.getNode('cy').data, marked()], [{ size: 2 }, ['cy']]);
    assert.deepEqual((await graph.database.search('drop table')).hits, [{ id: HOSTILE, label: HOSTILE }]);
  });

  it('keeps ids of 64 bits, and pages through parallel edges', async () => {
    const columns = { edges: 'roads', sourceColumn: 'here', targetColumn: 'there', weightColumn: 'km', pageSize: 2 };
    const config = { ...engine(), ...columns, query: 'SELECT * FROM roads WHERE km > 2 AND there = 5' };
    const { graph, marked, expand } = await opened('sql', config, { directed: true });
    for (let page = 0; page < 2; page++) await expand(LESS);
    const edges = graph
      .getEdges()
      .map(({ source, target, weight, directed }) => `${source} ${target} ${weight} ${directed}`);
    assert.deepEqual(edges.sort(), [
      `${LESS} 5 1 true`,
      `${LESS} 5 1 true`,
      `${LESS} 5 3 true`,
      `${BIG} ${LESS} 1.5 true`,
    ]);
    assert.deepEqual(marked(), ['5']);
    assert.deepEqual((await graph.database.search(BIG)).hits, [{ id: BIG, label: BIG }]);
    assert.deepEqual((await graph.database.search('five')).hits, []);
    await assert.rejects(opened('sql', { ...config, targetColumn: 'thre' }), {
      code: 'unknown-column',
      message: /there/,
    });
  });
}

describe('DuckDB', () => {
  let server;
  const execute = (sql, params) => server.execute(sql, params);
  before(async () => {
    server = await startDuckDb();
    await fill(execute);
  });
  after(() => server.stop());
  itSpeaksSql(() => ({ execute }));

  it('takes parameters for its query, and writes question marks if asked to', async () => {
    const sent = [];
    const noting = (sql, params) => (sent.push(sql), execute(sql, params));
    const query = 'SELECT * FROM edges WHERE source = ?';
    const { expand, links } = await opened('sql', { execute: noting, placeholder: '?', query, params: [HOSTILE] });
    await expand(HOSTILE);
    assert.deepEqual(links(), [`cy > ${HOSTILE}`, `${HOSTILE} > hub`]);
    assert.ok(sent.every((sql) => !/\$|DROP/.test(sql)));
  });

  for (const codec of ['snappy', 'zstd', 'gzip', 'lz4_raw', 'uncompressed']) {
    it(`writes Parquet with ${codec} that gives the same graph as its CSV`, async (t) => {
      const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
      t.after(() => rmSync(folder, { recursive: true }));
      const rows = `SELECT hash(i % 700) AS source, 'n' || i % 900 AS target, CASE WHEN i % 5 > 0 THEN i / 4 END AS weight,
        DATE '2020-01-01' + (i % 99)::INTEGER AS day, i % 2 = 0 AS even, i AS serial FROM range(5000) t(i)`;
      const contents = [];
      for (const [name, options] of Object.entries({
        'a.csv': '',
        'a.parquet': `(COMPRESSION ${codec}, ROW_GROUP_SIZE 2048)`,
      })) {
        await execute(`COPY (${rows}) TO '${join(folder, name)}' ${options}`);
        const graph = new Graph();
        await graph.load(pathToFileURL(join(folder, name)));
        assert.deepEqual([graph.nodeCount, graph.edgeCount], [1600, 5000]);
        contents.push([graph.getNodes(), graph.getEdges(), graph.describeAttributes('edge')]);
      }
      assert.deepEqual(contents[1], contents[0]);
    });
  }
});

describe('PostgreSQL', () => {
  let server;
  const execute = (sql, params) => server.pool.query(sql, params);
  before(async () => {
    server = await startPostgres();
    await fill(execute);
  });
  after(() => server?.stop());
  itSpeaksSql(() => ({ execute }));

  it('names edges by their id column, and takes any number as a search', async () => {
    await execute('CREATE SCHEMA shop; CREATE TABLE shop.links (id SERIAL, "from" INTEGER, "to" INTEGER, extra JSON)');
    await execute(`INSERT INTO shop.links ("from", "to", extra) VALUES (1, 2, '{"a": 1}'), (2, 3, NULL)`);
    const { graph, expand } = await opened('sql', {
      execute,
      edges: 'shop.links',
      query: 'SELECT * FROM shop.links WHERE id = 1',
    });
    await expand('2');
    assert.deepEqual(
      graph.getEdges().map(({ id, data }) => [id, data]),
      [
        ['1', { extra: { a: 1 } }],
        ['2', {}],
      ],
    );
    assert.deepEqual((await graph.database.search('99999999999999999999')).hits, []);
  });
});

describe('ClickHouse, over two shards', () => {
  let server;
  before(async () => {
    server = await startClickHouse();
    await server.distribute('edges', 'source String, target String, kind String', 'source');
    await server.distribute('nodes', 'id String, size UInt64', 'id');
    await server.distribute('roads', 'here Int64, there Int64, km Float64', 'here');
    for (const [table, rows] of Object.entries({
      edges: EDGES,
      nodes: NODES.map(({ name, size }) => ({ id: name, size })),
    })) {
      for (const shard of [0, 1]) {
        const lines = rows.filter((_, n) => n % 2 === shard).map((row) => JSON.stringify(row));
        await server.run(`INSERT INTO ${table}_part FORMAT JSONEachRow\n${lines.join('\n')}`, shard);
      }
    }
    await server.run(`INSERT INTO roads_part VALUES ${ROADS}`, 1);
  });
  after(() => server?.stop());
  itSpeaksSql(() => ({ url: server.url, user: 'reader', password: 'sesame' }));

  it('finds an error that follows many rows of a 200 reply', async () => {
    const query = 'SELECT number AS source, throwIf(number = 150000) AS target FROM system.numbers LIMIT 200000';
    await assert.rejects(opened('sql', { url: server.url, query }), {
      code: 'database-error',
      message: /throwIf/,
      details: { status: 200 },
    });
  });

  it('says when the server is set to cut answers silently', async () => {
    const url = `${server.url}?max_result_rows=10&result_overflow_mode=break`;
    const { warnings } = await opened('sql', { url, query: QUERY });
    assert.match(warnings[0].message, /leave out rows.*result_overflow_mode/);
  });

  it('reports a wrong password without quoting it', async () => {
    const refused = opened('sql', { url: server.url, user: 'reader', password: 'barley', query: QUERY });
    await assert.rejects(refused, ({ message }) => /password/i.test(message) && !message.includes('barley'));
  });
});
