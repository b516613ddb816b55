import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChrome } from '../../scripts/chrome.js';
import { startDemo } from '../../scripts/demo/server.js';

const [demo, browser] = await Promise.all([startDemo(), launchChrome()]);
after(() => Promise.all([browser.close(), demo.close()]));

/** What each viewer of a page holds, once all are idle. */
const survey = (page) =>
  page.$$eval('graph-viewer', (viewers) =>
    Promise.all(
      viewers.map(async (viewer) => {
        await viewer.whenIdle();
        const text = (part) => viewer.shadowRoot.querySelector(`[part=${part}]`)?.textContent ?? '';
        return { nodes: viewer.graph.nodeCount, legend: text('legend'), problems: text('error') + text('warnings') };
      }),
    ),
  );

/** Fails on an error, a failed request or a request to anywhere else. */
async function visit(path, check) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on(
    'request',
    (request) => /^http/.test(request.url()) && !request.url().startsWith(demo.url) && faults.push(request.url()),
  );
  await page.goto(demo.url + path);
  await check(page);
  await page.close();
  assert.deepEqual(faults, []);
}

test('the demo opens on the explorer, and each real graph loads with its credit', () =>
  visit('/', async (page) => {
    assert.equal((await survey(page))[0].nodes, 77);
    assert.ok(await page.$('graph-viewer >>> [part=search]'));
    for (const [sample, credit] of Object.entries({
      flights: /Transportation/,
      flare: /Flare/,
      dependencies: /package-lock/,
    })) {
      await page.select('#sample', sample);
      const [{ nodes, legend, problems }] = await survey(page);
      assert.ok(nodes > 150 && legend !== '', sample);
      assert.equal(problems, '');
      assert.match(await page.$eval('.credit', (line) => line.textContent), credit);
    }
    for (const link of await page.$$eval('nav a', (links) => links.map(({ href }) => href))) {
      assert.equal((await fetch(link)).status, 200, link);
    }
  }));

test('the demo offers unsaved work back after a reload', () =>
  visit('/', async (page) => {
    const control = (name) => page.locator(`graph-viewer >>> ::-p-aria(${name})`);
    const state = async () => {
      await survey(page);
      return page.$eval('graph-viewer', ({ graph }) => [
        graph.getIds('node', { visibleOnly: true }),
        graph.getValues('node', 'x'),
      ]);
    };
    await survey(page);
    assert.ok(await page.$('#unsaved[hidden]'));
    await control('Search nodes').fill('Myriel');
    await page.keyboard.press('Enter');
    await control('Show neighbours').click();
    const before = await state();
    assert.equal(before[0].length, 11);
    // The demo saves after a pause.
    await new Promise((resolve) => setTimeout(resolve, 3000));
    await page.reload();
    await page.locator('#unsaved button').click();
    assert.deepEqual(await state(), before);
    await control('Show all').click();
    assert.equal((await state())[0].length, 77);
    await page.reload();
    await page.locator('#unsaved button + button').click();
  }));

const EXAMPLES = {
  embed: { nodes: 77, legend: /Community[^]*PageRank/, source: /^<script src.*\n<graph-viewer .*$/ },
  'data-source': { nodes: 20, legend: /PageRank/, source: /DataSource\.register/ },
  stream: { nodes: 1, legend: /North/, source: /static live/ },
  algorithm: { nodes: 77, legend: /Pairs bridged/, source: /suggestedStyles/ },
  templates: { nodes: 77, legend: /Group/, source: /StyleTemplate\.register/ },
  dependencies: { nodes: 10, legend: /Licence/, source: /fit: 'label'/ },
  'state-machine': { nodes: 11, legend: /^/, source: /stateDiagram/ },
  'org-chart': { nodes: 1500, legend: /^/, source: /renderNode/ },
  article: { nodes: 77, legend: /Community/, source: /<article>/ },
};

for (const [name, expected] of Object.entries(EXAMPLES)) {
  test(`the ${name} example works, and shows its source`, () =>
    visit(`/demo/examples/${name}.html`, async (page) => {
      await page.waitForFunction(() => document.querySelector('graph-viewer').graph?.nodeCount > 0);
      const viewers = await survey(page);
      assert.ok(
        viewers.every(({ nodes, problems }) => nodes >= expected.nodes && problems === ''),
        JSON.stringify(viewers),
      );
      assert.match(viewers[0].legend, expected.legend);
      assert.match(await (await page.waitForSelector('pre')).evaluate((pre) => pre.textContent), expected.source);
    }));
}

test('every panel works under a strict content security policy', () => {
  demo.routes['/strict.html'] = (_request, response) => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
    response.end(`<link rel="icon" href="/demo/icon.svg"><script src="/dist/graph-viewer.min.js"></script>
      <graph-viewer src="/demo/data/miserables.json" algorithms="louvain" controls></graph-viewer>`);
  };
  return visit('/strict.html', async (page) => {
    await survey(page);
    for (const tab of await page.$$('graph-viewer >>> .tab')) {
      await tab.click();
      assert.equal(await tab.evaluate((button) => button.ariaExpanded), 'true');
    }
  });
});
