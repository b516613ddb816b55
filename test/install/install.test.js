// The package from its tarball and from git: in a page, in Vite, in Node and in TypeScript.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { projectRoot } from '../../scripts/server.js';
import * as site from '../support/site.js';
import {
  assertReportsClick,
  assertWorks,
  browser,
  compile,
  install,
  run,
  serve,
  startAppServer,
  tarball,
  tool,
  viteBuild,
  workspace,
} from './support.js';

const FOLDERS = ['examples', 'test/install/consumer'];

const viteDev = (t, app, vite) =>
  startAppServer(t, app, `node_modules/${vite}/bin/vite.js`, '--host', '127.0.0.1', '--port', '0', '--force');

function checkInstall(app) {
  it('draws from a script tag', async (t) => {
    await assertWorks(t, `${(await serve(t, app)).url}/script-tag.html`);
  });

  it('draws with its workers in a Vite build with no configuration, from no more bytes than before', async (t) => {
    const server = await viteBuild(t, app);
    const { sizes, total } = await site.scriptsForFirstPicture(t, browser, server, join(app, 'dist'), '/');
    t.diagnostic(`${total} bytes before the first picture`);
    assert.ok(total <= site.FIRST_PICTURE_BYTES, JSON.stringify(sizes));
    await assertWorks(t, server.url);
  });

  it('saves a page that draws by itself, from a Vite build', async (t) => {
    const page = await site.openPage(t, browser, (await viteBuild(t, app)).url);
    await site.whenDrawn(page);
    await site.assertDraws(await site.openSaved(t, browser, await page.$eval('graph-viewer', (one) => one.toHTML())));
  });

  it("draws with its workers in Vite's dev server", async (t) => {
    await assertWorks(t, await viteDev(t, app, 'vite'));
  });

  it('runs algorithms in Node, on a worker that lets the process end', () => {
    const { workers, degree, rank } = JSON.parse(run(app, process.execPath, 'analyse.js'));
    assert.deepEqual({ workers, degree }, { workers: 1, degree: 3 });
    // The hub's rank h and a leaf's l solve h = 0.15 / 4 + 0.85 * 3l and h + 3l = 1.
    assert.ok(Math.abs(rank - 0.8875 / 1.85) < 1e-4, `${rank}`);
  });

  it('compiles for a strict consumer under bundler and node16 resolution', () => {
    compile(app, '--module', 'esnext', '--moduleResolution', 'bundler', 'typed.ts');
    compile(app, '--module', 'node16', '--moduleResolution', 'node16', 'typed.ts');
  });
}

describe("from npm pack's tarball", () => {
  const app = join(workspace, 'from-tarball');
  before(() => install(app, FOLDERS, { 'vite-6': 'npm:vite@6.4.6' }));
  checkInstall(app);

  it('draws with its workers in the dev server of Vite 6', async (t) => {
    await assertWorks(t, await viteDev(t, app, 'vite-6'));
  });

  it('takes data and reports a click in the Vue example', async (t) => {
    await assertReportsClick(await assertWorks(t, (await viteBuild(t, app, 'vue')).url));
  });

  it('installs the command', () => {
    run(
      app,
      join(app, 'node_modules/.bin/graph-viewer'),
      join(projectRoot, 'test/fixtures/binary/garden.xlsx'),
      '--out',
      'garden.html',
    );
    assert.match(readFileSync(join(app, 'garden.html'), 'utf8'), /"id":"oak 🌳"/);
  });

  it('exports its manifest and schemas', () => {
    const read = (path) =>
      JSON.parse(run(app, process.execPath, '-p', `JSON.stringify(require('graph-viewer/${path}'))`));
    assert.equal(read('custom-elements.json').modules[0].declarations[0].tagName, 'graph-viewer');
    assert.equal(read('schemas/style-template.json').title, 'graph-viewer style template');
  });

  it('is clean for publint and arethetypeswrong', () => {
    assert.match(run(workspace, tool('publint'), 'run', tarball, '--strict'), /All good/);
    run(projectRoot, tool('attw'), tarball);
  });
});

describe('from a git URL', () => {
  const app = join(workspace, 'from-git');
  before(() => install(app, FOLDERS, { 'graph-viewer': `git+${pathToFileURL(projectRoot.replace(/\/$/, ''))}` }));
  checkInstall(app);
});
