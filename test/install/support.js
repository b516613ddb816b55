// Installs the package outside the checkout, as a user would. It needs the registry, and a build in dist/.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launchChrome } from '../../scripts/chrome.js';
import { projectRoot, startServer } from '../../scripts/server.js';
import * as site from '../support/site.js';

const env = { ...process.env, NO_COLOR: '1', NEXT_TELEMETRY_DISABLED: '1' };

export const tool = (name) => join(projectRoot, 'node_modules/.bin', name);

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', timeout: 900_000 });
  } catch (error) {
    assert.fail(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`);
  }
}

export const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'graph-viewer-')));
const packed = run(projectRoot, 'npm', 'pack', '--ignore-scripts', '--pack-destination', workspace);
export const tarball = join(workspace, packed.trim().split('\n').at(-1));
export const browser = await launchChrome();
after(async () => {
  await browser.close();
  rmSync(workspace, { recursive: true });
});

/** Makes an app of the checkout's `folders`, and installs the tarball and `packages` over those that it names. */
export function install(app, folders, packages) {
  mkdirSync(join(app, 'public'), { recursive: true });
  writeFileSync(join(app, 'public/sample.json'), JSON.stringify(site.SAMPLE));
  writeFileSync(join(app, 'package.json'), '{ "type": "module" }');
  const filter = (path) => !/node_modules|package-lock/.test(path.slice(projectRoot.length));
  for (const folder of folders) cpSync(join(projectRoot, folder), app, { recursive: true, filter });
  const { type, dependencies, devDependencies } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
  const all = { ...dependencies, ...devDependencies, 'graph-viewer': `file:${tarball}`, ...packages };
  writeFileSync(join(app, 'package.json'), JSON.stringify({ type, dependencies: all }));
  run(app, 'npm', 'install', '--no-audit', '--no-fund');
}

export async function serve(t, root, routes) {
  const server = await startServer({ root, routes });
  t.after(() => server.close());
  return server;
}

/** Runs a Node script until the test ends, and resolves to the address that it prints. */
export function startAppServer(t, app, ...args) {
  const server = spawn(process.execPath, args, { cwd: app, env });
  t.after(() => server.kill() && once(server, 'exit'));
  let output = '';
  return new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`${args[0]} ended: ${output}`)));
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => {
      const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((output += text));
      if (address) resolve(address[0]);
    });
  });
}

export async function viteBuild(t, app, folder = '.') {
  run(app, process.execPath, 'node_modules/vite/bin/vite.js', 'build', folder);
  return serve(t, join(app, folder, 'dist'));
}

/** Both workers must start: the light one lays the graph out, and only the full one knows closeness. */
export async function assertWorks(t, url) {
  const page = await site.openPage(t, browser, url);
  await site.assertDraws(page);
  assert.notDeepEqual(await site.workersThatWorked(page), []);
  await page.$eval('graph-viewer', async ({ graph }) => void (await graph.runAlgorithm('closeness')));
  assert.deepEqual(page.warnings, []);
  return page;
}

/** The examples say which node was clicked. */
export async function assertReportsClick(page) {
  await site.clickNode(page, 'Venus');
  await page.waitForFunction(() => document.querySelector('p').textContent === 'You clicked Venus.', { polling: 50 });
}

export const compile = (app, ...args) =>
  run(app, tool('tsc'), '--strict', '--noEmit', '--target', 'es2022', '--skipLibCheck', 'false', ...args);
