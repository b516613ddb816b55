// `viewer.toHTML()`, from each build, opened as a file with no network.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { openPage, openSaved, SAMPLE, whenDrawn } from '../support/site.js';

const HOSTILE = '</script><!--<script></title><img src=x onerror="window.ran=1">&amp;\u2028😀';
const ELEMENT = `<graph-viewer src="sample.json?key=SECRET" algorithms="pagerank" style="--brand: rgb(1, 2, 3)"
  behaviors='["drag-canvas", {"type": "expand-node", "source": "rest", "config": {"headers": {"key": "SECRET"}}}]'></graph-viewer>`;
const routes = {
  '/script': `<!doctype html><script src="/dist/graph-viewer.min.js"></script>${ELEMENT}`,
  '/modules': `<!doctype html><script type="module" src="/dist/index.js"></script>${ELEMENT}`,
  '/sample.json': JSON.stringify(SAMPLE),
};
const [browser, site] = await Promise.all([launchChrome(), startServer({ routes })]);
after(() => Promise.all([browser.close(), site.close()]));

const viewOf = (page) =>
  page.$eval('graph-viewer', ({ graph, camera, theme }) => ({
    nodes: graph.getNodes().map((node) => [node, graph.styleManager.getNodeStyle(node)]),
    edges: graph.getEdges().map((edge) => [edge, graph.styleManager.getEdgeStyle(edge)]),
    shown: graph.getIds('node', { visibleOnly: true }),
    selected: graph.findIdsByState('node', 'selected'),
    camera: [camera.x, camera.y, camera.zoom],
    theme,
  }));

async function save(t, path, change) {
  const page = await openPage(t, browser, site.url + path);
  await whenDrawn(page);
  await page.$eval('graph-viewer', change, HOSTILE);
  await whenDrawn(page);
  const html = await page.$eval('graph-viewer', (viewer, title) => viewer.toHTML({ title }), HOSTILE);
  const view = await viewOf(page);
  const saved = await openSaved(t, browser, html);
  assert.deepEqual(await viewOf(saved), view);
  assert.ok(!html.includes('SECRET'));
  assert.match(html, /pixi\.js [\d.]+: Copyright/);
  return { saved, view };
}

test('the script saves a page with the same view, in which text stays text', async (t) => {
  const { saved, view } = await save(t, '/script', (viewer, text) => {
    const { graph } = viewer;
    GraphViewer.StyleTemplate.register('house', { extends: 'dark', theme: { accent: 'orange' } });
    graph.styleManager.setTemplate('house');
    GraphViewer.Shape.register('kite', 'M5 0l5 4-5 10-5-10z');
    graph.styleManager.addLayer({ selector: "id == 'c'", styles: { node: { shape: 'kite' } } });
    graph.addNode({ id: text, label: text, x: 5, y: 5, [text]: text });
    graph.styleManager.addLayer({ name: text, selector: "id == 'a'", styles: { node: { color: 'var(--brand)' } } });
    graph.setFilter({ nodes: "id != 'f'" });
    graph.setItemState('b', 'selected');
    viewer.alt = text;
    viewer.camera.set({ x: 3, y: -4, zoom: 2.5 });
  });
  assert.deepEqual([view.shown.length, view.selected, view.camera], [6, ['b'], [3, -4, 2.5]]);
  assert.deepEqual(await saved.evaluate(() => [document.title, window.ran]), [HOSTILE, null]);
  const again = await saved.$eval('graph-viewer', (viewer) => viewer.toHTML());
  assert.match(again, /pixi\.js [\d.]+: Copyright/);
});

test('the modules save one too, with what functions gave', async (t) => {
  const { view } = await save(t, '/modules', ({ graph }) => {
    graph.styleManager.addLayer({ styles: { node: ({ id }) => (id < 'c' ? { color: 'red', size: 2 } : undefined) } });
    graph.styleManager.addLayer({ selector: "id == 'b'", styles: { node: { color: 'blue' } } });
    graph.styleManager.addLayer({ styles: { edge: { line: { width: ({ weight }) => 2 * weight } } } });
    graph.setFilter({ nodes: ({ id }) => id !== 'e' });
  });
  assert.deepEqual(
    view.nodes.slice(0, 2).map(([, { color }]) => color),
    ['red', 'blue'],
  );
  assert.deepEqual(view.shown, [...'abcdf']);
});
