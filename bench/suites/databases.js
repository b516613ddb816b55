// Exploring 100M edges in ClickHouse, over two shards, from a page. The peer is the bare query, sent from the same page.
// It needs clickhouse-server and about 3 GB of disk. NODES=100000 makes a small trial.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { startClickHouse } from '../../test/engines/servers/clickhouse.js';
import { median, report, round } from '../report.js';

/** A power of ten. Each node has ten edges out and ten in, and the hub one to every tenth node. */
const NODES = Number(process.env.NODES ?? 10_000_000);
const HUB = NODES;
const [QUERY_MEMORY, LONGEST_RUN_MS, ROUNDS] = [1.5e9, 600_000, 7];

/** Multiplying by 7 can be undone modulo a power of ten, so both tables can be made in their own order, without a sort. */
const SEVENTH = [1, 2, 3, 4, 5, 6].map((k) => (k * NODES + 1) / 7).find(Number.isInteger);

async function fill({ distribute, run }, table, key, ends) {
  await distribute(table, 'source UInt32, target UInt32, weight UInt8', key);
  const shards = [0, 1].map(async (shard) => {
    const insert = `INSERT INTO ${table}_part SELECT`;
    const [node, step] = [`(intDiv(number, 10) * 2 + ${shard})`, `((number % 10 + 1) * ${NODES / 10 - 3} % ${NODES})`];
    const blocks = 'SETTINGS min_insert_block_size_rows = 10000000';
    await run(`${insert} ${ends(node, step)}, toUInt8(number % 10 + 1) FROM numbers(${5 * NODES}) ${blocks}`, shard);
    await run(
      `${insert} toUInt32(${HUB}), toUInt32(number * 20 + ${10 * shard}), toUInt8(1) FROM numbers(${NODES / 20})`,
      shard,
    );
    while (Number(await run('SELECT count() FROM system.merges', shard)) > 0) await sleep(200);
  });
  await Promise.all(shards);
}

/** Runs in the page. Gives the times of one first picture, three expansions and two pages of the hub. */
async function explore(url, start, hub) {
  const since = async (work, from = performance.now()) => (await work(), performance.now() - from);
  const bare = (...queries) =>
    since(() =>
      Promise.all(
        queries.map(async (body) =>
          (await fetch(`${url}?default_format=JSON&add_http_cors_header=1`, { method: 'POST', body })).json(),
        ),
      ),
    );
  const viewer = document.querySelector('graph-viewer');
  const { graph } = viewer;
  /** `drawn` is the time until every node has a place, and one complete frame. `idle` waits for the layout and the rings. */
  async function measure(work, ...queries) {
    const bareMs = await bare(...queries);
    const from = performance.now();
    await work();
    while (!graph.getValues('node', 'x').every(Number.isFinite)) await new Promise((resolve) => setTimeout(resolve));
    const placed = performance.now() - from;
    const idle = await since(() => viewer.whenIdle(), from);
    viewer.camera.set({ zoom: viewer.camera.zoom * 0.99 });
    const frame = await since(() => viewer.whenIdle());
    return { drawn: placed + frame, idle, bare: bareMs, frame };
  }
  const pageOf = (id, offset = 0) => [
    `SELECT * FROM edges WHERE source = ${id} ORDER BY target LIMIT 100 OFFSET ${offset}`,
    `SELECT * FROM edges_by_target WHERE target = ${id} ORDER BY source LIMIT 100`,
  ];
  const query = `SELECT * FROM edges WHERE source BETWEEN ${start} AND ${start + 9}`;
  const config = { url, query, edgesByTarget: 'edges_by_target' };
  const first = await measure(() => graph.loadFromDataSource('sql', config, { mode: 'replace' }), query);
  const times = { first: [first], node: [], hub: [] };
  for (const id of graph.getIds('node').slice(1, 4))
    times.node.push(await measure(() => graph.database.expand(id), ...pageOf(id)));
  for (const offset of [0, 100]) times.hub.push(await measure(() => graph.database.add(hub), ...pageOf(hub, offset)));
  if (graph.degree(hub) < 200 || !graph.hasItemState(String(hub), 'expandable'))
    throw new Error('The hub was not paged');
  return { times, edges: graph.edgeCount };
}

function reportStep(measure, samples) {
  const middle = (key) => median(samples.map((sample) => sample[key]));
  const [drawn, peer] = [middle('drawn'), middle('bare') + middle('frame')];
  const slowest = Math.max(...samples.map((sample) => sample.idle));
  const rest = `at rest after ${round(middle('idle'))} ms`;
  report({
    measure: `${measure}, slowest to come to rest`,
    ours: `${round(slowest)} ms`,
    target: '1,000 ms',
    met: slowest <= 1000,
  });
  report({
    measure,
    ours: `${round(drawn)} ms, ${rest}`,
    peer: `query ${round(middle('bare'))} ms, frame ${round(middle('frame'))} ms`,
    ratio: `${round(drawn / peer)}× as long`,
    target: 'at most 1.5×',
    met: drawn <= 1.5 * peer,
  });
}

// Ending the process ends the servers too.
setTimeout(() => (console.error('The benchmark ran out of time.'), process.exit(1)), LONGEST_RUN_MS).unref();
const server = await startClickHouse({ memory: QUERY_MEMORY });
const routes = {
  '/page': '<!doctype html><script type="module" src="/dist/index.js"></script><graph-viewer></graph-viewer>',
};
const [browser, site] = await Promise.all([launchChrome(), startServer({ routes })]);
try {
  await fill(
    server,
    'edges',
    'source, target',
    (node, step) => `toUInt32(${node}), toUInt32((${node} * 7 + ${step}) % ${NODES})`,
  );
  await fill(
    server,
    'edges_by_target',
    'target, source',
    (node, step) => `toUInt32(toUInt64(${node} + ${NODES} - ${step}) * ${SEVENTH} % ${NODES}), toUInt32(${node})`,
  );
  const sums = await Promise.all(
    ['edges', 'edges_by_target'].map((table) =>
      server.run(`SELECT count(), sum(cityHash64(source, target, weight)) FROM ${table}`),
    ),
  );
  if (sums[0] !== sums[1]) throw new Error('The two tables differ');

  const page = await browser.newPage();
  await page.goto(`${site.url}/page`);
  const heap = async () => {
    await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
    return (await page.metrics()).JSHeapUsedSize / 1e6;
  };
  const rounds = [];
  for (let turn = 1; turn <= ROUNDS; turn++)
    rounds.push({ ...(await page.evaluate(explore, server.url, turn * (NODES / 10) + 1, HUB)), heap: await heap() });
  const all = (step) => rounds.flatMap(({ times }) => times[step]);
  const [cold, ...warm] = all('first');
  report({
    measure: 'first picture in a new browser, its start-up included',
    ours: `${round(cold.idle)} ms`,
    target: '1,000 ms',
    met: cold.idle <= 1000,
  });
  reportStep(`first picture, ${round(parseInt(sums[0]) / 1e6)}M edges`, warm);
  reportStep('expanding a node', all('node'));
  reportStep(`a page of a hub with ${round(NODES / 10)} edges`, all('hub'));
  const [first, last] = [rounds[0], rounds.at(-1)];
  report({
    measure: `the page's heap, showing ${last.edges} edges`,
    ours: `${round(first.heap)} MB, and ${round(last.heap)} MB after ${ROUNDS} such explorations`,
  });
} finally {
  await Promise.all([browser.close(), site.close(), server.stop()]);
}
