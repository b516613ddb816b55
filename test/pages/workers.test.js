import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { assertDraws, openPage, SAMPLE, whenDrawn, workersThatWorked } from '../support/site.js';

const SCRIPT = '/dist/graph-viewer.min.js';
const MODULE = '<script type="module" src="/dist/index.js"></script>';
const TRUSTED_TYPES = "require-trusted-types-for 'script'";
const viewer = (attributes = '') =>
  `<graph-viewer ${attributes}><script type="application/json">${JSON.stringify(SAMPLE)}</script></graph-viewer>`;

let browser, site, cdn;
before(async () => {
  const servers = [startServer(), startServer({ headers: { 'access-control-allow-origin': '*' } })];
  [browser, site, cdn] = await Promise.all([launchChrome(), ...servers]);
});
after(() => Promise.all([browser.close(), site.close(), cdn.close()]));

function open(t, html, policy = '') {
  const headers = { 'content-type': 'text/html; charset=windows-1252', 'content-security-policy': policy };
  site.routes['/page'] = (_, response) => response.writeHead(200, headers).end(`<!doctype html>${html}`);
  return openPage(t, browser, `${site.url}/page`);
}

async function assertLaidOutBy(page, start) {
  await assertDraws(page);
  const [url] = await workersThatWorked(page);
  assert.equal(url?.slice(0, start.length), start);
  assert.deepEqual(page.warnings, []);
}

test("the script is its own worker under default-src 'self' with Trusted Types", async (t) => {
  const policy = `default-src 'self'; ${TRUSTED_TYPES}; trusted-types graph-viewer lit-html`;
  await assertLaidOutBy(await open(t, `<script src="${SCRIPT}"></script>${viewer()}`, policy), site.url + SCRIPT);
});

test('the script starts a worker from another origin', async (t) => {
  await assertLaidOutBy(await open(t, `<script src="${cdn.url}${SCRIPT}"></script>${viewer()}`), 'blob:');
});

test('the script starts a worker when pasted inline', async (t) => {
  await assertLaidOutBy(await open(t, `<script>${readFileSync(`.${SCRIPT}`, 'utf8')}</script>${viewer()}`), 'blob:');
});

test('the script starts a worker from a file:// page', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'index.html'), `<script src="${pathToFileURL(`.${SCRIPT}`)}"></script>${viewer()}`);
  await assertLaidOutBy(await openPage(t, browser, pathToFileURL(join(folder, 'index.html')).href), 'blob:');
});

test('ES modules start a worker from another origin, with Trusted Types', async (t) => {
  const page = await open(
    t,
    `<script type="module" src="${cdn.url}/dist/index.js"></script>${viewer()}`,
    TRUSTED_TYPES,
  );
  await assertLaidOutBy(page, 'blob:');
});

test('ES modules start with the light worker, and fetch the full one when a task needs it', async (t) => {
  const page = await open(t, MODULE + viewer('algorithms="degree pagerank louvain"'), `default-src 'self'`);
  await whenDrawn(page);
  assert.deepEqual(new Set(await workersThatWorked(page)), new Set([`${site.url}/dist/worker-light.js`]));
  const between = await page.$eval('graph-viewer', async ({ graph }) => {
    await graph.setLayout('circular');
    return (await graph.runAlgorithm('betweenness', { normalized: false })).nodeResults.get('a');
  });
  assert.equal(between, 0);
  assert.ok((await workersThatWorked(page)).includes(`${site.url}/dist/worker.js`));
});

test('worker-src serves a page that allows no blob', async (t) => {
  const html = `<script src="${cdn.url}${SCRIPT}"></script>${viewer('worker-src="dist/worker.js"')}`;
  await assertLaidOutBy(await open(t, html, "worker-src 'self'"), `${site.url}/dist/worker.js`);
});

test('where no worker can start, the page does the work and is warned once', async (t) => {
  const html = `<script src="${SCRIPT}"></script>${viewer('algorithms="pagerank louvain"').repeat(2)}`;
  const page = await open(t, html, "worker-src 'none'");
  await assertDraws(page);
  assert.deepEqual(await workersThatWorked(page), []);
  assert.equal(page.warnings.length, 1);
  assert.match(page.warnings[0], /no worker could start.*main thread.*worker-src/);
});

test('a worker that dies fails its job, and the next job works', async (t) => {
  // Only the first worker to be fetched is faulty.
  const sound = readFileSync('dist/worker.js', 'utf8');
  const scripts = ["postMessage({ kind: 'ready' }); onmessage = () => { throw new Error('out of luck'); };"];
  site.routes['/frail.js'] = (_, response) =>
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(scripts.pop() ?? sound);
  const page = await open(t, `<script src="${SCRIPT}"></script>`);
  const [failure, degree] = await page.evaluate(async () => {
    GraphViewer.setWorkerSource('/frail.js');
    const graph = GraphViewer.Graph.fromEdges([[1, 2]]);
    const failure = await graph.runAlgorithm('degree').catch(({ code, message }) => ({ code, message }));
    return [failure, (await graph.runAlgorithm('degree')).nodeResults.get('1')];
  });
  assert.equal(failure.code, 'worker-failed');
  assert.match(failure.message, /worker died during the .*algorithm task.*out of luck/);
  assert.equal(degree, 1);
  assert.deepEqual(await page.evaluate(() => globalThis.workers.map(({ stopped }) => stopped)), [true, false]);
});

const whenAllStopped = (page) =>
  page.waitForFunction(() => globalThis.workers.every(({ stopped }) => stopped), { polling: 20, timeout: 10_000 });

test('no idle worker outlives the last viewer', async (t) => {
  const page = await open(t, MODULE + viewer('algorithms="pagerank closeness"'));
  await whenDrawn(page);
  assert.notDeepEqual(await workersThatWorked(page), []);
  await page.$eval('graph-viewer', (viewer) => viewer.remove());
  await whenAllStopped(page);
});

test('nor does one that is still starting', async (t) => {
  const requested = new Promise((resolve) => (site.routes['/never.js'] = resolve));
  const page = await open(t, MODULE + viewer('worker-src="/never.js"'));
  await requested;
  await page.$eval('graph-viewer', (viewer) => viewer.remove());
  await whenAllStopped(page);
  assert.equal(await page.evaluate(() => globalThis.workers.length), 1);
  assert.deepEqual(page.warnings, []);
});
