// Takes the README's pictures from the demo's data, in both colour schemes: all of them, or those named.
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
const SUFFIXES = { light: '', dark: '-dark' };

const folder = join(projectRoot, 'docs/images');
mkdirSync(folder, { recursive: true });
const demo = await startDemo();
demo.routes['/diagram.mmd'] = /vnd\.mermaid">([^]*?)<\/script>/.exec(
  readFileSync(join(projectRoot, 'README.md'), 'utf8'),
)[1];
const browser = await launchChrome();
try {
  for (const [name, attributes] of Object.entries(PICTURES)) {
    if (process.argv.length > 2 && !process.argv.includes(name)) continue;
    demo.routes['/picture.html'] = `<!doctype html>
      <meta name="color-scheme" content="light dark">
      <body style="margin: 0; height: 100vh">
      <script type="module" src="/dist/index.js"></script>
      <graph-viewer ${attributes}></graph-viewer>`;
    for (const [scheme, suffix] of Object.entries(SUFFIXES)) {
      const page = await browser.newPage();
      await page.setViewport({ width: 1200, height: HEIGHTS[name] ?? 700, deviceScaleFactor: 1.5 });
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: scheme }]);
      await page.goto(`${demo.url}/picture.html`);
      await page.$eval('graph-viewer', (viewer) => viewer.whenIdle());
      await page.screenshot({ path: join(folder, `${name}${suffix}.png`) });
      console.log(`Wrote docs/images/${name}${suffix}.png`);
    }
  }
} finally {
  await browser.close();
  await demo.close();
}
