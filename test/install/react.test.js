// graph-viewer/react in each major version of React that it supports.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { clickNode, openPage, SAMPLE } from '../support/site.js';
import {
  assertReportsClick,
  assertWorks,
  browser,
  compile,
  install,
  run,
  serve,
  tool,
  viteBuild,
  workspace,
} from './support.js';

/** The examples name React 19. */
const VERSIONS = {
  18: { react: '18.3.1', 'react-dom': '18.3.1', '@types/react': '18.3.33', '@types/react-dom': '18.3.7' },
  19: {},
};
const LARGER = { nodes: [...SAMPLE.nodes, { id: 'g' }], edges: [...SAMPLE.edges, { source: 'f', target: 'g' }] };

const show = (page, props) => page.evaluate((props) => globalThis.harness.show(props), props);
const proposals = (page) => page.evaluate(() => globalThis.harness.proposals);

function whenSelected(page, ids) {
  const holds = (ids) =>
    String(document.querySelector('graph-viewer').graph.findIdsByState('node', 'selected').sort()) === ids;
  return page.waitForFunction(holds, { polling: 20 }, String(ids));
}

const view = (page) =>
  page.$eval('graph-viewer', ({ graph, camera }) => ({
    camera: [camera.x, camera.y, camera.zoom],
    places: graph.getNodes().map(({ id, x, y }) => [id, x, y]),
  }));

for (const [major, packages] of Object.entries(VERSIONS)) {
  describe(`React ${major}`, () => {
    const app = join(workspace, `react-${major}`);
    before(() => {
      install(app, ['examples', 'test/install/react'], packages);
      run(app, tool('esbuild'), 'harness.jsx', '--bundle', '--jsx=automatic', '--outfile=harness.js');
    });

    /** React's development build, whose complaints fail the test. */
    async function open(t) {
      const { url } = await serve(t, app, { '/': '<!doctype html><body><script src="harness.js"></script>' });
      const page = await openPage(t, browser, url);
      const complaints = [];
      page.on(
        'console',
        (message) =>
          /React|Warning/.test(message.text()) && message.type() === 'error' && complaints.push(message.text()),
      );
      t.after(() => assert.deepEqual(complaints, []));
      assert.equal(await page.evaluate(() => globalThis.harness.version.split('.')[0]), major);
      return page;
    }

    it('draws the example with a worker, and keeps its place when the data grows', async (t) => {
      const page = await assertWorks(t, (await viteBuild(t, app, 'react')).url);
      await assertReportsClick(page);
      await whenSelected(page, ['Venus']);
      const earlier = await view(page);
      await page.click('button');
      await page.waitForFunction(() => document.querySelector('graph-viewer').graph.hasNode('Mars'), { polling: 20 });
      await page.$eval('graph-viewer', (viewer) => viewer.whenIdle());
      const { camera, places } = await view(page);
      assert.deepEqual({ camera, places: places.slice(0, 3) }, earlier);
      await whenSelected(page, ['Venus']);
      await page.click('button + button');
      await whenSelected(page, ['Earth']);
    });

    it('types the props and the events', () => {
      compile(app, '--jsx', 'react-jsx', '--module', 'esnext', 'react/main.tsx', 'typed.tsx');
    });

    it('takes back a selection that the owner turns down, and keeps one that it accepts', async (t) => {
      const page = await open(t);
      await show(page, { data: SAMPLE, selection: ['a'] });
      await whenSelected(page, ['a']);
      await clickNode(page, 'c');
      await page.waitForFunction(() => globalThis.harness.proposals.length > 0, { polling: 20 });
      await whenSelected(page, ['a']);
      await show(page, { data: SAMPLE, selection: ['a'], accepts: true });
      await clickNode(page, 'e');
      await whenSelected(page, ['e']);
      await show(page, { data: LARGER, selection: ['a'] });
      await whenSelected(page, ['e']);
      assert.deepEqual(await proposals(page), [['c'], ['e']]);
    });

    it('selects an id when it arrives, in an update or a replacement, and proposes nothing', async (t) => {
      const page = await open(t);
      for (const loadMode of ['update', 'replace']) {
        await show(page, { loadMode, data: SAMPLE, selection: ['a', 'g'] });
        await whenSelected(page, ['a']);
        await show(page, { loadMode, data: LARGER, selection: ['a', 'g'] });
        await whenSelected(page, ['a', 'g']);
      }
      assert.deepEqual(await proposals(page), []);
    });

    it('renders JSX in nodes’ places, with the app’s context, and keeps its state from render to render', async (t) => {
      const page = await open(t);
      const showCards = (unit) =>
        page.evaluate((...given) => globalThis.harness.showCards(...given), unit, { data: SAMPLE, layout: 'grid' });
      await showCards('apples');
      await page.click('#count-a');
      await showCards('pears');
      assert.equal(await page.$eval('#count-a', (button) => button.textContent), '1 pears');
      const width = await page.$eval('graph-viewer', (viewer) => {
        const { left, right } = viewer.getBounds('a');
        return (right - left) / viewer.camera.zoom;
      });
      assert.equal(Math.round(width), 140);
      await show(page, { data: SAMPLE });
      assert.equal(await page.$('#count-a'), null);
    });

    it('leaves the selection to the user without the prop', async (t) => {
      const page = await open(t);
      await show(page, { data: SAMPLE });
      await clickNode(page, 'c');
      await show(page, { data: LARGER });
      await whenSelected(page, ['c']);
      assert.deepEqual(await proposals(page), [['c']]);
    });

    it('lays out again only when an inline config has other values', async (t) => {
      const page = await open(t);
      const layouts = await page.evaluate(async (data) => {
        const counts = [];
        document.addEventListener('layout-settle', () => counts[counts.length - 1]++);
        for (const columns of [2, 2, 3]) {
          counts.push(0);
          await globalThis.harness.show({ data, layout: 'grid', layoutConfig: { columns } });
        }
        return counts;
      }, SAMPLE);
      assert.deepEqual(layouts, [1, 0, 1]);
    });
  });
}
