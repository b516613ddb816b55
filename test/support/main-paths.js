// The main paths, for each engine but Chromium, which has all the other tests. It uses no more of Puppeteer's interface
// than test/webkit/launch.js has.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { startServer } from '../../scripts/server.js';
import { clusteredGraph } from './graphs.js';
import {
  assertDraws,
  clickNode,
  colorsAtNodes,
  SAMPLE,
  until,
  watchWorkers,
  whenDrawn,
  workersThatWorked,
} from './site.js';

const SCRIPT = '<script src="/dist/graph-viewer.min.js"></script>';
const RED = [255, 0, 0];
const viewer = (attributes = '') => `<graph-viewer src="/sample.json" ${attributes}></graph-viewer>`;

/** A file, since WebDriver cannot run a script ahead of a page's own, and a policy may forbid one inline. */
const WATCH = `(${watchWorkers})();
  globalThis.uncaught = [];
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));`;

let browser, site, cdn;

async function open(t, html, policy = '') {
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy };
  site.routes['/page'] = (_, response) =>
    response.writeHead(200, headers).end(`<!doctype html><script src="/watch.js"></script>${html}`);
  const page = await browser.newPage();
  t.after(async () => {
    const uncaught = await page.evaluate(() => globalThis.uncaught);
    await page.close();
    assert.deepEqual(uncaught, []);
  });
  await page.goto(`${site.url}/page`);
  return page;
}

/** Defines the tests, for the browser that `launch` starts. */
export function testMainPaths(launch) {
  before(async () => {
    browser = await launch();
    site = await startServer({ routes: { '/sample.json': JSON.stringify(SAMPLE), '/watch.js': WATCH } });
    cdn = await startServer({ headers: { 'access-control-allow-origin': '*' } });
    console.log(await browser.version());
  });
  after(() => Promise.all([browser?.close(), site?.close(), cdn?.close()]));

  const WAYS = {
    "the script under default-src 'self' with Trusted Types": () => [SCRIPT, "default-src 'self'; require-trusted-types-for 'script'"], // prettier-ignore
    'the script from another origin': () => [`<script src="${cdn.url}/dist/graph-viewer.min.js"></script>`],
    'ES modules': () => ['<script type="module" src="/dist/index.js"></script>'],
    'ES modules from another origin': () => [`<script type="module" src="${cdn.url}/dist/index.js"></script>`],
  };
  for (const [name, way] of Object.entries(WAYS)) {
    test(`draws with a worker from ${name}`, async (t) => {
      const [tag, policy] = way();
      const page = await open(t, tag + viewer('algorithms="louvain pagerank"'), policy);
      await assertDraws(page);
      assert.notDeepEqual(await workersThatWorked(page), []);
    });
  }

  test('colours the communities, and shows a legend and the explorer', async (t) => {
    const page = await open(t, SCRIPT + viewer('algorithms="louvain pagerank" controls'));
    await whenDrawn(page);
    // The sample is two triangles joined by an edge.
    const [a, b, c, d, e, f] = (await colorsAtNodes(page)).nodes;
    assert.deepEqual([b, c, e, f], [a, a, d, d]);
    assert.notDeepEqual(a, d);
    await page.waitForFunction(() => {
      const has = (root, selector) =>
        root.querySelector(selector) ||
        [...root.querySelectorAll('*')].some((inner) => inner.shadowRoot && has(inner.shadowRoot, selector));
      return ['[part~=legend]', 'input'].every((selector) => has(document, selector));
    });
  });

  test('draws fitted shapes, and a card in a node’s place', async (t) => {
    const page = await open(t, SCRIPT + viewer('layout="layered"'));
    await whenDrawn(page);
    const width = await page.$eval('graph-viewer', async (viewer) => {
      const shape = ({ id }) => ({ a: 'diamond', b: 'ellipse', c: 'cylinder', d: 'stadium' })[id];
      const label = { text: 'Some text', fontColor: 'transparent' };
      viewer.graph.styleManager.addLayer({ styles: { node: { fit: 'label', color: 'red', shape, label } } });
      const card = document.createElement('div');
      card.style.cssText = 'width: 150px; height: 50px; background: lime';
      viewer.renderNode = ({ id }) => id === 'f' && card;
      await viewer.whenIdle();
      const { left, right } = viewer.getBounds('f');
      return (right - left) / viewer.camera.zoom;
    });
    assert.equal(Math.round(width), 150);
    assert.deepEqual((await colorsAtNodes(page)).nodes, [RED, RED, RED, RED, RED, [0, 255, 0]]);
  });

  test('selects on a click, drags a node, pans and zooms', async (t) => {
    const page = await open(t, SCRIPT + viewer('gestures="greedy"'));
    await whenDrawn(page);
    const state = () =>
      page.$eval('graph-viewer', ({ graph, camera }) => ({
        selected: graph.findAllByState('node', 'selected').map(({ id }) => id),
        c: camera.toScreen(graph.getNode('c')),
        zoom: camera.zoom,
      }));
    async function drag(x, y) {
      const from = (await state()).c;
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 40, y + 20, { steps: 4 });
      // A rest before the release leaves no momentum.
      await sleep(300);
      await page.mouse.up();
      const to = (await state()).c;
      assert.ok(Math.hypot(to.x - from.x - 40, to.y - from.y - 20) < 2, JSON.stringify({ from, to }));
    }

    const { x, y } = await clickNode(page, 'c');
    assert.deepEqual((await state()).selected, ['c']);
    await drag(x, y);
    await drag(14, 14);
    const { zoom } = await state();
    await page.mouse.wheel({ deltaY: -200 });
    await page.waitForFunction((zoom) => document.querySelector('graph-viewer').camera.zoom > 1.1 * zoom, {}, zoom);
  });

  test('reads every format, and a large file in a worker', async (t) => {
    site.routes['/large.json'] = JSON.stringify(clusteredGraph({ nodes: 5000, positions: true }));
    const page = await open(t, SCRIPT);
    const counts = await page.evaluate(async () => {
      const { Graph, listFormats } = GraphViewer;
      const [sample, graph] = [new Graph(), new Graph()];
      await sample.load('/sample.json');
      const counts = {};
      for (const { name, extensions } of listFormats()) {
        await graph.load(new File([await sample.export(name)], `sample.${extensions[0]}`));
        counts[name] = [graph.nodeCount, graph.edgeCount];
      }
      await graph.load('/large.json');
      return { ...counts, large: [graph.nodeCount, graph.edgeCount] };
    });
    assert.ok('graphml' in counts);
    for (const [name, found] of Object.entries(counts))
      assert.deepEqual(found, name === 'large' ? [5000, 15_000] : [6, 7], name);
    assert.equal((await workersThatWorked(page)).length, 1);
  });

  test('draws shapes and dashed edges, and exports them as PNG and SVG', async (t) => {
    const page = await open(t, SCRIPT + viewer());
    await whenDrawn(page);
    const { png, svg } = await page.$eval('graph-viewer', async (viewer) => {
      const styles = { node: { shape: 'star', color: 'red', size: 2 }, edge: { line: { color: 'blue', type: 'dash', width: 4, opacity: 1 } } }; // prettier-ignore
      viewer.graph.styleManager.addLayer({ styles });
      await viewer.whenIdle();
      const bytes = await (await viewer.toImage({ type: 'png', scale: 1 })).arrayBuffer();
      return { png: [...new Uint8Array(bytes)], svg: await (await viewer.toImage({ type: 'svg' })).text() };
    });
    assert.deepEqual((await colorsAtNodes(page)).nodes, Array(6).fill(RED));
    const { data } = PNG.sync.read(Buffer.from(png));
    for (const color of [RED, [0, 0, 255]])
      assert.ok(data.includes(Buffer.from([...color, 255, ...color, 255])), `${color}`);
    assert.match(svg, /<svg[^]*stroke-dasharray/);
  });

  /** Each has blanked the canvases in WebKit, though the page could still read their pixels. */
  const DISTURBANCES = {
    'a move in the DOM': () => document.querySelector('aside').append(document.querySelector('graph-viewer')),
    'a late slot around it': () => {
      document.querySelector('main').attachShadow({ mode: 'open' });
      requestAnimationFrame(() =>
        requestAnimationFrame(() => (document.querySelector('main').shadowRoot.innerHTML = '<slot></slot>')),
      );
    },
    'a slot around it at once': () =>
      void (document.querySelector('main').attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>'),
    'a late slot inside it': () => void (document.querySelector('graph-viewer').controls = true),
    'a spell of being hidden': () => {
      document.querySelector('main').hidden = true;
      setTimeout(() => (document.querySelector('main').hidden = false), 100);
    },
  };
  for (const [name, disturb] of Object.entries(DISTURBANCES)) {
    test(`keeps its picture on the screen after ${name}`, async (t) => {
      const page = await open(t, `${SCRIPT}<main>${viewer()}</main><aside></aside>`);
      await assertDraws(page);
      await page.evaluate(disturb);
      // Waiting by `whenIdle` might itself paint.
      await sleep(1000);
      await until(
        async () => (await colorsAtNodes(page)).nodes.every((color) => String(color) === String(RED)),
        10_000,
      );
    });
  }

  test('redraws labels in a web font that loads late', async (t) => {
    const request = new Promise((resolve) => (site.routes['/late.woff2'] = (_, response) => resolve(response)));
    const page = await open(
      t,
      `<style>@font-face { font-family: Late; src: url(/late.woff2) }</style>${SCRIPT}<graph-viewer></graph-viewer>`,
    );
    await page.$eval('graph-viewer', async (viewer) => {
      const font = { fontFamily: 'Late, sans-serif', fontSize: 30, fontColor: 'transparent' };
      const label = {
        ...font,
        text: 'iiiiiiii',
        maxWidth: 400,
        position: 'bottom',
        background: { color: 'lime', padding: 0 },
      };
      viewer.graph.styleManager.addLayer({ styles: { label } });
      await viewer.graph.load({ nodes: [{ id: 'a', x: 0, y: 0 }], edges: [] });
      await viewer.whenIdle();
    });
    async function labelWidth() {
      const { data, width } = PNG.sync.read(Buffer.from(await page.screenshot()));
      const columns = new Set();
      for (let at = 0; at < data.length; at += 4)
        if (data[at] === 0 && data[at + 1] === 255) columns.add((at / 4) % width);
      return columns.size;
    }
    assert.ok((await until(labelWidth)) < 100);
    (await request).end(readFileSync('node_modules/@fontsource/fira-mono/files/fira-mono-latin-400-normal.woff2'));
    // Every letter of that font is 0.6 em wide.
    await until(async () => Math.abs((await labelWidth()) - 8 * 0.6 * 30) <= 2, 20_000);
  });
}
