// The readers and the databases in a real page, from the all-in-one script.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChrome } from '../../scripts/chrome.js';
import { startDemo } from '../../scripts/demo/server.js';
import { startServer } from '../../scripts/server.js';
import { openPage, openSaved, whenDrawn, workersThatWorked } from '../support/site.js';
import { HOSTILE } from './sample.js';
import { startClickHouse } from './servers/clickhouse.js';
import { scratchFolder } from './servers/process.js';

const [browser, site] = await Promise.all([launchChrome(), startDemo()]);
after(() => Promise.all([browser.close(), site.close()]));

const SCRIPT = '<script src="/dist/graph-viewer.min.js"></script>';
const inViewer = (page, work, ...args) => page.$eval('graph-viewer', work, ...args);

/** Turtle that is long enough to be read in a worker. */
function loadLargeTurtle({ graph }) {
  const triples = Array.from({ length: 12_000 }, (_, n) => `<urn:node:${n % 5}> <urn:count> ${n} .`);
  return graph.load(new Blob([triples.join('\n')])).then(
    ({ nodes }) => nodes,
    ({ message }) => message,
  );
}

async function doubleClick(page, id) {
  const [x, y] = await inViewer(
    page,
    (viewer, id) => {
      const [{ x, y }, { left, top }] = [
        viewer.camera.toScreen(viewer.graph.getNode(id)),
        viewer.getBoundingClientRect(),
      ];
      window.expansion = new Promise((resolve) =>
        viewer.addEventListener('node-expand', () => resolve(), { once: true }),
      );
      return [left + x, top + y];
    },
    id,
  );
  await page.mouse.click(x, y, { count: 2 });
  await page.evaluate(() => window.expansion);
  await whenDrawn(page);
}

test('the script loads its second file on first use, also under a strict policy', async (t) => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types graph-viewer lit-html";
  site.routes['/strict'] = `<!doctype html><meta http-equiv="content-security-policy" content="${policy}">${SCRIPT}
    <graph-viewer src="/demo/data/miserables.json"></graph-viewer>`;
  const page = await openPage(t, browser, `${site.url}/strict`);
  await whenDrawn(page);
  const fetched = () =>
    page.evaluate(() => performance.getEntriesByType('resource').filter(({ name }) => name.includes('extras')).length);
  assert.equal(await fetched(), 0);
  assert.equal(await inViewer(page, loadLargeTurtle), 5);
  assert.equal(await fetched(), 0, 'the worker fetched it for itself');
  for (const name of ['garden.xlsx', 'edges-zstd.parquet', 'edges-lz4.arrow']) {
    const { nodes } = await inViewer(page, ({ graph }, url) => graph.load(url), `/test/fixtures/binary/${name}`);
    assert.equal(nodes, 3, name);
  }
  assert.equal(await fetched(), 1);
});

test('a worker finds it from another origin, and a page on disk does too, or else names it', async (t) => {
  const home = await startServer({
    routes: { '/': `<script src="${site.url}/dist/graph-viewer.min.js"></script><graph-viewer></graph-viewer>` },
  });
  const folder = scratchFolder();
  t.after(() => (rmSync(folder, { recursive: true }), home.close()));
  const far = await openPage(t, browser, home.url);
  assert.equal(await inViewer(far, loadLargeTurtle), 5);
  assert.notDeepEqual(await workersThatWorked(far), []);

  writeFileSync(join(folder, 'page.html'), '<script src="graph-viewer.min.js"></script><graph-viewer></graph-viewer>');
  copyFileSync('dist/graph-viewer.min.js', join(folder, 'graph-viewer.min.js'));
  const page = await openPage(t, browser, `file://${folder}/page.html`);
  assert.match(await inViewer(page, loadLargeTurtle), /Turtle files need graph-viewer-extras\.min\.js/);
  copyFileSync('dist/graph-viewer-extras.min.js', join(folder, 'graph-viewer-extras.min.js'));
  assert.equal(await inViewer(page, loadLargeTurtle), 5);
});

test('the second file carries the licences of its libraries', () => {
  const script = readFileSync('dist/graph-viewer-extras.min.js', 'utf8');
  for (const name of ['hyparquet', '@uwdata/flechette', 'n3', 'read-excel-file', 'fflate', 'fzstd'])
    assert.match(script, new RegExp(`^${name} [\\d.]+: `, 'm'));
});

test("the demo's database is explored by double click, by the search box and from the inspector", async (t) => {
  const page = await openPage(t, browser, `${site.url}/demo/examples/database.html`);
  await page.setViewport({ width: 1280, height: 900 });
  await whenDrawn(page);
  const iri = (name) => `https://packages.debian.org/bookworm/${name}`;
  const [marked, extraFigures] = await inViewer(page, async (viewer) => {
    const picture = async () =>
      (await (await viewer.toImage({ type: 'svg' })).text()).match(/<(circle|ellipse|rect|use)\b/g).length;
    const ids = viewer.graph.findIdsByState('node', 'expandable');
    const withRings = await picture();
    viewer.graph.replaceState('node', 'expandable', []);
    return [ids.length, withRings - (await picture())];
  });
  assert.ok(marked > 10 && extraFigures >= marked, 'each marked node is drawn with more than its dot');
  const edgeCount = () => inViewer(page, ({ graph }) => graph.edgeCount);
  const before = await edgeCount();
  await doubleClick(page, iri('python3'));
  assert.ok((await edgeCount()) > before + 20 && (await edgeCount()) <= before + 30);
  assert.ok(await inViewer(page, ({ graph }, id) => graph.hasItemState(id, 'expandable'), iri('python3')));

  await page.type('graph-viewer >>> input[type=search]', 'ruby-rails');
  await page.keyboard.press('Enter');
  await page.waitForFunction(
    (id) => document.querySelector('graph-viewer').graph.findIdsByState('node', 'selected')[0] === id,
    {},
    iri('ruby-rails'),
  );
  assert.ok(await inViewer(page, ({ graph }, id) => graph.degree(id) > 5, iri('ruby-rails')));

  await inViewer(page, ({ graph }, id) => graph.replaceState('node', 'selected', [id]), iri('python3'));
  const degree = await inViewer(page, ({ graph }, id) => graph.degree(id), iri('python3'));
  await page.locator('::-p-aria(Load more neighbours)').click();
  await page.waitForFunction(
    (id, degree) => document.querySelector('graph-viewer').graph.degree(id) > degree + 20,
    {},
    iri('python3'),
    degree,
  );
});

test('ClickHouse answers a page of another origin, whose password goes into no copy', async (t) => {
  const server = await startClickHouse();
  t.after(() => server.stop());
  await server.distribute('edges', 'source String, target String', 'source');
  const rows = [
    { source: 'a', target: HOSTILE },
    { source: HOSTILE, target: 'b' },
  ];
  for (const shard of [0, 1])
    await server.run(`INSERT INTO edges_part FORMAT JSONEachRow ${JSON.stringify(rows[shard])}`, shard);
  const config = {
    url: server.url,
    user: 'reader',
    password: 'sesame',
    query: "SELECT * FROM edges WHERE source = 'a'",
  };
  site.routes['/clickhouse'] = `<!doctype html>${SCRIPT}<graph-viewer controls data-source="sql"
    data-source-config="${JSON.stringify(config).replaceAll('"', '&quot;')}"></graph-viewer>`;
  const page = await openPage(t, browser, `${site.url}/clickhouse`);
  await whenDrawn(page);
  await doubleClick(page, HOSTILE);
  const html = await inViewer(page, (viewer) => viewer.toHTML());
  assert.ok(!html.includes('sesame') && !html.includes(new URL(server.url).host));
  const saved = await openSaved(t, browser, html);
  assert.deepEqual(await inViewer(saved, ({ graph }) => graph.getIds('node')), ['a', HOSTILE, 'b']);
});
