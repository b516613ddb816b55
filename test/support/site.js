// For tests of the built files in a page of their own.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';

/** Small, with no positions, so that its first picture needs a layout. */
export const SAMPLE = {
  nodes: [...'abcdef'].map((id) => ({ id })),
  edges: ['ab', 'ac', 'bc', 'cd', 'de', 'df', 'ef'].map(([source, target], i) => ({
    source,
    target,
    weight: 1 + (i % 3),
  })),
};

/** Resolves to the first truthy value of `check`. */
export async function until(check, milliseconds = 60_000) {
  for (const end = Date.now() + milliseconds; Date.now() < end; await sleep(50)) {
    const value = await check();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${check}`);
}

/** Runs in the page before its scripts, and keeps `workers`: what became of each. */
export function watchWorkers() {
  globalThis.workers = [];
  globalThis.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      this.record = { url: String(url), results: 0, stopped: false };
      globalThis.workers.push(this.record);
      this.addEventListener('message', ({ data }) => (this.record.results += data.kind === 'result' ? 1 : 0));
    }
    terminate() {
      this.record.stopped = true;
      super.terminate();
    }
  };
}

/** Opens `url` until the test ends, which then fails if the page threw. `warnings` collects what it logged as such. */
export async function openPage(t, browser, url) {
  const page = await browser.newPage();
  const [errors, warnings] = [[], []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'warn' && /graph-viewer/.test(message.text()) && warnings.push(message.text()),
  );
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.evaluateOnNewDocument(watchWorkers);
  await page.goto(url);
  return Object.assign(page, { warnings });
}

/** Opens a page's text as a file in an empty folder. The test fails if it asks for anything else. */
export async function openSaved(t, browser, html) {
  const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
  writeFileSync(join(folder, 'saved.html'), html);
  const url = pathToFileURL(join(folder, 'saved.html')).href;
  const page = await openPage(t, browser, 'about:blank');
  const asked = [];
  page.on('request', (request) => /^(blob|data):/.test(request.url()) || asked.push(request.url()));
  t.after(() => {
    rmSync(folder, { recursive: true });
    assert.deepEqual(asked, [url]);
  });
  await page.goto(url);
  await whenDrawn(page);
  return page;
}

export async function whenDrawn(page) {
  await page.waitForFunction(() => document.querySelector('graph-viewer')?.graph?.nodeCount > 0, { polling: 50 });
  await page.$eval('graph-viewer', (viewer) => viewer.whenIdle());
}

/** The page's colour at each node, and at the viewer's top left corner. */
export async function colorsAtNodes(page) {
  const points = await page.$eval('graph-viewer', (viewer) => {
    const { left, top } = viewer.getBoundingClientRect();
    const places = viewer.graph.getNodes().map((node) => viewer.camera.toScreen(node));
    return [{ x: 2, y: 2 }, ...places].map(({ x, y }) => [Math.round(left + x), Math.round(top + y)]);
  });
  const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot()));
  const [background, ...nodes] = points.map(([x, y]) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)]);
  return { background, nodes };
}

/** Paints the nodes red through the API, and finds each on the screen in a place of its own. */
export async function assertDraws(page) {
  await whenDrawn(page);
  const places = await page.$eval('graph-viewer', async (viewer) => {
    viewer.graph.styleManager.addLayer({ priority: 1000, styles: { node: { color: 'red' }, label: false } });
    await viewer.whenIdle();
    return viewer.graph.getNodes().map(({ x, y }) => `${x} ${y}`);
  });
  assert.equal(new Set(places).size, places.length);
  const { background, nodes } = await colorsAtNodes(page);
  assert.notDeepEqual(background, [255, 0, 0]);
  assert.deepEqual(
    nodes,
    places.map(() => [255, 0, 0]),
  );
}

/** The URLs of the workers that have finished a task. */
export const workersThatWorked = (page) =>
  page.evaluate(() => globalThis.workers.filter(({ results }) => results > 0).map(({ url }) => url));

/** A little above what a bundler makes of it now, so that growth is a decision. bench/suites/size.js has the target. */
export const FIRST_PICTURE_BYTES = 350_000;

/** The gzipped size of each script, workers included, that a page of `site` fetches until its picture is complete. */
export async function scriptsForFirstPicture(t, browser, site, root, path) {
  const fetched = new Set();
  const note = ({ url }) => url.endsWith('.js') && fetched.add(url);
  site.server.on('request', note);
  const page = await openPage(t, browser, site.url + path);
  await whenDrawn(page);
  site.server.off('request', note);
  assert.notDeepEqual(await workersThatWorked(page), []);
  const sizes = Object.fromEntries([...fetched].map((url) => [url, gzipSync(readFileSync(join(root, url))).length]));
  return { sizes, total: Object.values(sizes).reduce((sum, size) => sum + size) };
}

export async function clickNode(page, id) {
  const [x, y] = await page.$eval(
    'graph-viewer',
    (viewer, id) => {
      const [{ x, y }, { left, top }] = [
        viewer.camera.toScreen(viewer.graph.getNode(id)),
        viewer.getBoundingClientRect(),
      ];
      return [Math.round(left + x), Math.round(top + y)];
    },
    id,
  );
  await page.mouse.click(x, y);
  return { x, y };
}
