// The package in other bundlers and frameworks, each as it comes, with no configuration.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { workersThatWorked } from '../support/site.js';
import { assertWorks, install, run, serve, startAppServer, tool, workspace } from './support.js';

describe('in a bundle', () => {
  const app = join(workspace, 'bundled');
  before(() => install(app, ['test/install/consumer'], { webpack: '5.114.1', 'webpack-cli': '7.3.3' }));

  async function open(t, script) {
    const routes = { '/': `<!doctype html>${script}<graph-viewer src="public/sample.json" controls></graph-viewer>` };
    return assertWorks(t, (await serve(t, app, routes)).url);
  }

  it("draws in webpack's production mode, with the workers that it copied", async (t) => {
    run(app, join(app, 'node_modules/.bin/webpack'), '--mode', 'production', './main.js');
    const page = await open(t, '<script src="dist/main.js"></script>');
    for (const url of await workersThatWorked(page)) assert.match(url, /^http.*\/dist\/\w+\.js$/);
  });

  it("draws with a worker from esbuild's one classic script", async (t) => {
    run(app, tool('esbuild'), 'main.js', '--bundle', '--outfile=classic/out.js');
    await open(t, '<script src="classic/out.js"></script>');
  });

  it("draws with a worker from esbuild's minified modules", async (t) => {
    run(app, tool('esbuild'), 'main.js', '--bundle', '--minify', '--format=esm', '--splitting', '--outdir=modules');
    await open(t, '<script type="module" src="modules/main.js"></script>');
  });

  it('has a worker in a bundle for Node', () => {
    run(app, tool('esbuild'), 'analyse.js', '--bundle', '--platform=node', '--format=esm', '--outfile=server/out.js');
    assert.equal(JSON.parse(run(app, process.execPath, 'server/out.js')).workers, 1);
  });

  it("uses the app's own Lit, and maps a stack back to the source", () => {
    const script = `import { LitElement } from 'lit';
      import { Graph, GraphViewerElement } from 'graph-viewer';
      console.log(GraphViewerElement.prototype instanceof LitElement);
      try { new Graph().removeNode('nobody'); } catch (error) { console.log(error.stack); }`;
    const output = run(app, process.execPath, '--enable-source-maps', '--input-type=module', '-e', script);
    assert.match(output, /^true\n[^]*graph-viewer[\\/]src[\\/]graph\.ts:\d+/);
    assert.match(readFileSync(join(app, 'node_modules/graph-viewer/dist/lib/react.js.map'), 'utf8'), /useSelection/);
  });
});

describe('in Next.js', () => {
  const [app, next] = [join(workspace, 'next'), 'node_modules/next/dist/bin/next'];
  before(() => install(app, ['test/install/next'], { next: '16.5.2', react: '19.3.1', 'react-dom': '19.3.1' }));

  it('is rendered on the server, and draws its data with a worker after hydration', async (t) => {
    run(app, process.execPath, next, 'build');
    const url = await startAppServer(t, app, next, 'start', '--hostname', '127.0.0.1', '--port', '0');
    assert.match(await (await fetch(url)).text(), /<graph-viewer[^>]* class="wide"/);
    const page = await assertWorks(t, url);
    const ranks = await page.$eval(
      'graph-viewer',
      ({ graph }) => graph.getAlgorithmResult('pagerank').nodeResults.size,
    );
    assert.equal(ranks, 6);
    assert.ok((await workersThatWorked(page)).every((worker) => worker.startsWith(`${url}/_next/`)));
  });
});
