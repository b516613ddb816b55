import { mkdirSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { launchChrome } from '../../scripts/chrome.js';
import { startServer } from '../../scripts/server.js';
import { capBrowser } from './caps.js';
import { scripts } from './viewers.js';

const results = new URL('../results/', import.meta.url);

/** Gives `work` a fresh browser at 1280×800 with one viewer's scripts loaded. The peers get a larger heap. */
export async function withPage(name, work, { mostSeconds = 900, mostMegabytes = 10_000 } = {}) {
  const tags = scripts[name].map((src) => `<script src="${src}"></script>`).join('');
  const html = `<!doctype html><body style="margin: 0"><main style="width: 1280px; height: 800px"></main>${tags}`;
  const server = await startServer({ routes: { '/': html } });
  // DevTools would copy every download on the page's thread.
  const heap = name === 'ours' ? [] : ['--js-flags=--max-old-space-size=8000'];
  const browser = await launchChrome(heap, { networkEnabled: false });
  const stopWatching = capBrowser(browser, mostSeconds, mostMegabytes);
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(`${name}: ${error.message}`));
    await page.setViewport({ width: 1280, height: 800 });
    await page.goto(server.url);
    // A browser is busy with itself for a moment after it starts.
    await setTimeout(2000);
    const devtools = await page.createCDPSession();
    return await work({
      page,
      server,
      /** Calls a function of page.js. */
      call: (method, ...args) =>
        page.evaluate(async (method, args) => (await import('/bench/render/page.js'))[method](...args), method, args),
      /** The JS heap and the typed arrays, after garbage collection. */
      async megabytes() {
        for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
        return (usedSize + backingStorageSize) / 1e6;
      },
      /** Keeps the picture for people to look at, and refuses a blank one. */
      async screenshot(label) {
        mkdirSync(results, { recursive: true });
        const file = await page.screenshot({ path: fileURLToPath(new URL(`${label}.png`, results)) });
        const { data } = PNG.sync.read(Buffer.from(file));
        const inked = data.filter((value) => value < 245).length / data.length;
        if (inked < 0.02) throw new Error(`The picture "${label}" is blank.`);
      },
    });
  } finally {
    stopWatching();
    await browser.close();
    await server.close();
  }
}
