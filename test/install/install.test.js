// Installs the package outside the checkout, as a user would. It needs the registry, and a build in dist/.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChrome } from '../../scripts/chrome.js';
import { projectRoot, startServer } from '../../scripts/server.js';
import * as site from '../support/site.js';

const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'graph-viewer-')));
const tool = (name) => join(projectRoot, 'node_modules/.bin', name);

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: 900_000 });
  } catch (error) {
    assert.fail(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`);
  }
}

let browser, tarball;
before(async () => {
  const packed = run(projectRoot, 'npm', 'pack', '--ignore-scripts', '--pack-destination', workspace);
  tarball = join(workspace, packed.trim().split('\n').at(-1));
  browser = await launchChrome();
});
after(async () => {
  await browser?.close();
  rmSync(workspace, { recursive: true });
});

/** The examples and the consumer's files, with the package from `origin` and an older Vite beside the examples' own. */
function install(app, origin) {
  const filter = (path) => !/node_modules|package-lock/.test(path.slice(projectRoot.length));
  for (const folder of ['examples', 'test/install/consumer'])
    cpSync(join(projectRoot, folder), app, { recursive: true, filter });
  mkdirSync(join(app, 'public'));
  writeFileSync(join(app, 'public/sample.json'), JSON.stringify(site.SAMPLE));
  const manifest = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  manifest.dependencies['graph-viewer'] = origin;
  manifest.devDependencies['vite-6'] = 'npm:vite@6.4.6';
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
  run(app, 'npm', 'install', '--no-audit', '--no-fund');
}

async function serve(t, root) {
  const server = await startServer({ root });
  t.after(() => server.close());
  return server;
}

async function viteBuild(t, app, folder = '.') {
  run(app, process.execPath, 'node_modules/vite/bin/vite.js', 'build', folder);
  return serve(t, join(app, folder, 'dist'));
}

async function viteDev(t, app, vite) {
  const args = [`node_modules/${vite}/bin/vite.js`, '--host', '127.0.0.1', '--port', '0', '--force'];
  const server = spawn(process.execPath, args, { cwd: app, env: { ...process.env, NO_COLOR: '1' } });
  t.after(() => server.kill() && once(server, 'exit'));
  let output = '';
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`Vite ended: ${output}`)));
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += text));
      if (address) resolve(address[0]);
    });
  });
}

/** Both workers must start: the light one lays the graph out, and only the full one knows closeness. */
async function assertWorks(t, url) {
  const page = await site.openPage(t, browser, url);
  await site.assertDraws(page);
  assert.notDeepEqual(await site.workersThatWorked(page), []);
  await page.$eval('graph-viewer', async ({ graph }) => void (await graph.runAlgorithm('closeness')));
  assert.deepEqual(page.warnings, []);
  return page;
}

const compile = (app, ...args) =>
  run(app, tool('tsc'), '--strict', '--noEmit', '--target', 'es2022', '--skipLibCheck', 'false', ...args);

function checkInstall(app) {
  it('draws from a script tag', async (t) => {
    await assertWorks(t, `${(await serve(t, app)).url}/script-tag.html`);
  });

  it('draws with its workers in a Vite build with no configuration, from at most 280 kB', async (t) => {
    const server = await viteBuild(t, app);
    const { sizes, total } = await site.scriptsForFirstPicture(t, browser, server, join(app, 'dist'), '/');
    t.diagnostic(`${total} bytes before the first picture`);
    assert.ok(total <= site.FIRST_PICTURE_BYTES, JSON.stringify(sizes));
    await assertWorks(t, server.url);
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
  before(() => install(app, `file:${tarball}`));
  checkInstall(app);

  it('draws with its workers in the dev server of Vite 6', async (t) => {
    await assertWorks(t, await viteDev(t, app, 'vite-6'));
  });

  for (const framework of ['react', 'vue']) {
    it(`takes data and reports a click in the ${framework} example`, async (t) => {
      const page = await assertWorks(t, (await viteBuild(t, app, framework)).url);
      await site.clickNode(page, 'Venus');
      await page.waitForFunction(() => document.querySelector('p').textContent === 'You clicked Venus.', {
        polling: 50,
      });
    });
  }

  it('has the types that the React example needs', () => {
    compile(app, '--jsx', 'react-jsx', '--module', 'esnext', 'react/main.tsx', 'react/graph-viewer.d.ts');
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
  before(() => install(app, `git+${pathToFileURL(projectRoot.replace(/\/$/, ''))}`));
  checkInstall(app);
});
