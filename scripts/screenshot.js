// Takes the docs' pictures from the demo's data: all of them, or those named.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChrome } from './chrome.js';
import { startDemo } from './demo/server.js';
import { projectRoot } from './server.js';

const PICTURES = {
  explorer: 'src="/demo/data/miserables.json" algorithms="louvain pagerank" controls',
  debian: 'src="/demo/data/debian-packages.net" algorithms="louvain pagerank"',
  diagram: 'src="/diagram.mmd"',
};
const HEIGHTS = { diagram: 260 };
const FLIGHTS = `src="/demo/data/flights.json" underlay="/demo/data/states.json" algorithms="louvain pagerank" controls
  figure-title="US flight routes, 2008" figure-caption="Data: Bureau of Transportation Statistics, FAA and Census Bureau"`;
const PAPERS = `title,authors,year
Emergence of scaling in random networks,Barabási; Albert,1999
Error and attack tolerance of complex networks,Albert; Jeong; Barabási,2000
Community structure in social and biological networks,Girvan; Newman,2002
Finding and evaluating community structure in networks,Newman; Girvan,2004`;
/** The manual's pictures, in light only. Each names the buttons to press, after selecting a node or dropping a table. */
const TASKS = {
  'explorer-neighbours': { attributes: PICTURES.explorer, node: '11', press: ['Show neighbours', 'Actions'] },
  'explorer-overview': { attributes: PICTURES.explorer, press: ['Overview'] },
  'explorer-map': { attributes: FLIGHTS },
  'explorer-columns': { attributes: 'controls', table: PAPERS, height: 500 },
};
const SUFFIXES = { light: '', dark: '-dark' };

const folder = join(projectRoot, 'docs/images');
mkdirSync(folder, { recursive: true });
const demo = await startDemo();
demo.routes['/diagram.mmd'] = /vnd\.mermaid">([^]*?)<\/script>/.exec(
  readFileSync(join(projectRoot, 'README.md'), 'utf8'),
)[1];
const browser = await launchChrome();

async function prepare(viewer, { node, table, press = [] }) {
  const settle = () =>
    new Promise((resolve) => setTimeout(resolve, 400)).then(() => viewer.whenIdle().catch(() => undefined));
  await viewer.whenIdle();
  if (node) viewer.graph.setItemState(node, 'selected');
  if (table) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([table], 'papers.csv'));
    viewer.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }
  for (const name of press) {
    await settle();
    [...viewer.shadowRoot.querySelectorAll('button')]
      .find((button) => (button.ariaLabel ?? button.innerText) === name)
      .click();
  }
  await settle();
}

async function take(name, scheme, { attributes, height = 700, scale = 1, ...steps }) {
  demo.routes['/picture.html'] = `<!doctype html>
    <meta charset="utf-8">
    <meta name="color-scheme" content="light dark">
    <body style="margin: 0; height: 100vh">
    <script type="module" src="/dist/index.js"></script>
    <graph-viewer ${attributes}></graph-viewer>`;
  const page = await browser.newPage();
  await page.setViewport({ width: 1200, height, deviceScaleFactor: scale });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
  await page.goto(`${demo.url}/picture.html`);
  await page.$eval('graph-viewer', prepare, steps);
  await page.screenshot({ path: join(folder, `${name}.png`) });
  await page.close();
  console.log(`Wrote docs/images/${name}.png`);
}

const isWanted = ([name]) => process.argv.length <= 2 || process.argv.includes(name);
try {
  for (const [name, attributes] of Object.entries(PICTURES).filter(isWanted))
    for (const [scheme, suffix] of Object.entries(SUFFIXES))
      await take(name + suffix, scheme, { attributes, height: HEIGHTS[name], scale: 1.5 });
  for (const [name, task] of Object.entries(TASKS).filter(isWanted)) await take(name, 'light', task);
} finally {
  await browser.close();
  await demo.close();
}
