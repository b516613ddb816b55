// What reaches paper, as Poppler's pdftoppm reads Chromium's PDF.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { openPage } from '../support/site.js';

const CORNERS = { '#ff0000': [0, 0], '#00ff00': [900, 0], '#0000ff': [0, 300], '#ff00ff': [900, 300] };

test('a viewer below the fold, wider than the paper and never yet on screen, prints its whole graph and its underlay', async (t) => {
  const nodes = Object.entries(CORNERS).map(([color, [x, y]], id) => ({ id, x, y, color }));
  const routes = {
    '/graph.json': JSON.stringify({ nodes, edges: [{ source: 0, target: 3 }] }),
    '/ground.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"><path d="M0 0h900v300H0" fill="#ff0"/></svg>',
    '/page': `<!doctype html><script src="/dist/graph-viewer.min.js"></script>
      <div style="height: 800px; break-after: page"></div>
      <graph-viewer src="/graph.json" underlay="/ground.svg" style="height: 400px" controls></graph-viewer>`,
  };
  const [browser, site] = await Promise.all([
    launchChrome([], { defaultViewport: { width: 1400, height: 500 } }),
    startServer({ routes }),
  ]);
  const page = await openPage(t, browser, `${site.url}/page`);
  t.after(() => Promise.all([browser.close(), site.close()]));
  await page.waitForNetworkIdle();
  await page.waitForFunction(() => document.querySelector('graph-viewer').graph.nodeCount === 4);

  const input = await page.pdf({ format: 'A4' });
  const { data } = PNG.sync.read(execFileSync('pdftoppm', ['-png', '-r', '96', '-f', '2', '-l', '2'], { input }));
  for (const color of [...Object.keys(CORNERS), '#ffff00']) {
    // The PDF's colour profile shifts a channel by a few steps.
    const channels = Buffer.from(color.slice(1), 'hex');
    const isAt = (at) => channels.every((channel, i) => Math.abs(data[at + i] - channel) < 16);
    assert.ok(
      data.some((_, at) => at % 4 === 0 && isAt(at)),
      `${color} is not on the paper`,
    );
  }
});
