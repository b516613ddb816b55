import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { launchChrome } from '../../scripts/chrome.js';
import { projectRoot, startServer } from '../../scripts/server.js';
import { FIRST_PICTURE_BYTES, SAMPLE, scriptsForFirstPicture } from '../support/site.js';

test('the all-in-one script is at most 500 kB gzipped', (t) => {
  const { length } = gzipSync(readFileSync('dist/graph-viewer.min.js'));
  t.diagnostic(`${length} bytes`);
  assert.ok(length <= 500_000);
});

test('what ES modules fetch before the first picture has not grown', async (t) => {
  const page = (attributes) =>
    `<!doctype html><script type="module" src="/dist/index.js"></script><graph-viewer src="sample.json" ${attributes}></graph-viewer>`;
  const routes = { '/plain': page(''), '/analysed': page('algorithms="louvain pagerank"') };
  const [browser, site] = await Promise.all([launchChrome(), startServer({ routes })]);
  routes['/sample.json'] = JSON.stringify(SAMPLE);
  t.after(() => Promise.all([browser.close(), site.close()]));
  for (const path of ['/plain', '/analysed']) {
    await t.test(path, async (t) => {
      const { sizes, total } = await scriptsForFirstPicture(t, browser, site, projectRoot, path);
      t.diagnostic(`${total} bytes`);
      assert.ok(total <= FIRST_PICTURE_BYTES, JSON.stringify(sizes));
    });
  }
});

async function bundled(contents) {
  const options = {
    stdin: { contents, resolveDir: projectRoot },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  };
  return (await build(options)).outputFiles[0].text;
}

test('importing only pageRank pulls in neither PixiJS nor Lit, nor the other kernels', async (t) => {
  const everything = await bundled("import 'graph-viewer';");
  const alone = await bundled("export { pageRank } from 'graph-viewer/algorithms';");
  for (const trace of ['createVertexArray', 'lit-html', 'customElements.define', 'passages of edges']) {
    assert.ok(everything.includes(trace), `${trace} is no longer a trace of anything`);
    assert.ok(!alone.includes(trace), trace);
  }
  const { length } = gzipSync(alone);
  t.diagnostic(`${length} bytes`);
  assert.ok(length <= 30_000);
});
