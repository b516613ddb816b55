// The built command, as a user runs it.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChrome } from '../../scripts/chrome.js';
import { projectRoot } from '../../scripts/server.js';
import { assertDraws, openPage, openSaved, until, whenDrawn } from '../support/site.js';
import { scratchFolder } from './servers/process.js';

const COMMAND = join(projectRoot, JSON.parse(readFileSync('package.json', 'utf8')).bin['graph-viewer']);
const STAR = 'from,to\nhub,a\nhub,b\nhub,</script>\n';
const [folder, browser] = [scratchFolder(), await launchChrome()];
after(() => browser.close().then(() => rmSync(folder, { recursive: true })));

const write = (name, text, options) => writeFileSync(join(folder, name), text, options);
const read = (name) => readFileSync(join(folder, name), 'utf8');
const run = (args, input) => spawnSync(COMMAND, args, { cwd: folder, input, encoding: 'utf8' });
write('star.csv', STAR);

async function serve(t, args, env) {
  const child = spawn(COMMAND, args, { cwd: folder, env: { ...process.env, ...env } });
  t.after(() => child.kill());
  return String(await once(child.stdout, 'data')).trim();
}

test('it writes a page that opens offline, laid out and analysed', async (t) => {
  const { status, stderr } = run(['star.csv', '--algorithms', 'louvain pagerank', '--out', 'star.html']);
  assert.deepEqual([status, stderr], [0, 'Wrote star.html: 4 nodes, 3 edges.\n']);
  assert.match(read('star.html'), /"id":"hub","x":/);
  const page = await openSaved(t, browser, read('star.html'));
  assert.match(await page.$eval('graph-viewer >>> [part=legend]', (legend) => legend.textContent), /PageRank/);
  await assertDraws(page);
});

test('it converts standard input, and lays out only when asked to', () => {
  const { stderr } = run(['--layout', 'circular', '--algorithms', 'pagerank', '--out', 'star.graphml'], STAR);
  assert.equal(stderr, 'Wrote star.graphml: 4 nodes, 3 edges.\n');
  assert.equal(run(['star.graphml', '--out', 'back.json']).status, 0);
  const { nodes } = JSON.parse(read('back.json'));
  const sides = [1, 2, 3]
    .map((n) => Math.hypot(nodes[n].x - nodes[0].x, nodes[n].y - nodes[0].y))
    .sort((a, b) => a - b);
  assert.ok(Math.abs(sides[2] / sides[0] - Math.SQRT2) < 1e-3, 'four nodes on a circle make a square');
  // The hub's rank h and a leaf's l solve h = 0.15 / 4 + 0.85 * 3l and h + 3l = 1.
  assert.ok(Object.values(nodes[0].data).some((rank) => Math.abs(rank - 0.8875 / 1.85) < 1e-4));
  run(['-', '--option', 'sourceColumn=to', '--option', 'targetColumn=0', '--out', 'plain.json'], STAR);
  assert.deepEqual(JSON.parse(read('plain.json')).nodes.slice(0, 2), [{ id: 'a' }, { id: 'hub' }]);
});

test('it fails with the cause, and writes nothing', () => {
  write('cut.graphml', '<graphml><graph><node id="a"');
  for (const [args, status, message] of [
    ['cut.graphml --out no.json', 1, /cut\.graphml.*truncated/],
    ['none.csv', 1, /Cannot read none\.csv: there is no such file/],
    ['star.csv --out no.png', 2, /must be one of: html, json/],
    ['star.csv --out ./star.csv', 2, /one of the inputs/],
    ['star.csv --layout circlar --out no.json', 2, /circular/],
    ['star.csv --algorithms pagernk', 2, /pagerank/],
    ['star.csv --option shet=1', 2, /sheet/],
    ['star.csv --lay', 2, /--lay.*--help/],
  ]) {
    const result = run(args.split(' '));
    assert.deepEqual([result.status, result.stdout], [status, ''], args);
    assert.match(result.stderr, message);
  }
  assert.deepEqual([existsSync(join(folder, 'no.json')), read('star.csv')], [false, STAR]);
  assert.match(run(['--help']).stdout, /^Usage[^]*--no-open[^]*xlsx[^]*\.gexf[^]*forceatlas2/);
});

test('it shows progress on a terminal', () => {
  const line = `'${COMMAND}' star.csv --algorithms louvain --out shown.html`;
  assert.match(
    spawnSync('script', ['-qec', line, '/dev/null'], { cwd: folder, encoding: 'utf8' }).stdout,
    /Reading[^]*Laying out[^]*Wrote/,
  );
});

test('npm start passes its arguments on, from the folder that it was called in', () => {
  const env = { ...process.env, INIT_CWD: folder };
  assert.equal(
    spawnSync(process.execPath, ['scripts/start.js', 'star.csv', '--out', 'started.tgf'], { env }).status,
    0,
  );
  assert.match(read('started.tgf'), /hub/);
});

test('it opens the explorer on a pair, and follows a change without moving what stays', async (t) => {
  write('my edges.csv', STAR);
  write('nodes.csv', 'id,label\nhub,Centre\n');
  write('browser.sh', `#!/bin/sh\necho "$1" > opened.txt`, { mode: 0o755 });
  const url = await serve(t, ['nodes.csv', 'my edges.csv'], { BROWSER: join(folder, 'browser.sh') });
  await until(() => existsSync(join(folder, 'opened.txt')) && read('opened.txt') === `${url}\n`);
  const page = await openPage(t, browser, url);
  await whenDrawn(page);
  await page.$eval(
    'graph-viewer',
    ({ graph, camera }) => (graph.setItemState('a', 'selected'), camera.set({ zoom: 3 })),
  );
  write('next.csv', `${STAR}a,c\n`);
  renameSync(join(folder, 'next.csv'), join(folder, 'my edges.csv'));
  await page.waitForFunction(() => document.querySelector('graph-viewer').graph.hasNode('c'));
  await whenDrawn(page);
  const kept = await page.$eval('graph-viewer', ({ graph, camera }) => [
    graph.getNode('hub').label,
    graph.hasItemState('a', 'selected'),
    camera.zoom,
  ]);
  assert.deepEqual(kept, ['Centre', true, 3]);
});

test('it serves a workbook with its options, and nothing else, and only under its own name', async (t) => {
  copyFileSync('test/fixtures/binary/years.xlsx', join(folder, 'years.xlsx'));
  const url = await serve(t, ['years.xlsx', '--no-open', '--option', 'sheet=Y2024']);
  const page = await openPage(t, browser, url);
  await whenDrawn(page);
  assert.deepEqual(await page.$eval('graph-viewer', ({ graph }) => graph.getIds('node')), ['c', 'd', 'e']);
  const status = async (path, headers) =>
    (await once(get(url, { path, headers, agent: false }), 'response'))[0].resume().statusCode;
  assert.equal(await status('/files/0/years.xlsx'), 200);
  for (const path of ['/star.csv', '/files/0/star.csv', '/files/0/../../star.csv', '/../package.json', '/lib/cli.js'])
    assert.equal(await status(path), 404, path);
  for (const host of ['example.org', 'localhost.example.org'])
    assert.equal(await status('/files/0/years.xlsx', { host }), 403);
  assert.match(run(['star.csv', '--no-open', '--port', new URL(url).port]).stderr, /is in use/);
});

test("the manual's Jupyter recipe draws a NetworkX graph", async (t) => {
  const [, source] = /```python\n([^]*?)```/.exec(readFileSync('docs/command-line.md', 'utf8'));
  const cell = { cell_type: 'code', source, metadata: {}, outputs: [], execution_count: null };
  write('graph.ipynb', JSON.stringify({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells: [cell] }));
  copyFileSync('dist/graph-viewer.min.js', join(folder, 'graph-viewer.min.js'));
  const args = ['-m', 'nbconvert', '--execute', '--to', 'html', '--template', 'basic', 'graph.ipynb'];
  const { status, stderr } = spawnSync(process.env.PYTHON ?? '/usr/bin/python3', args, {
    cwd: folder,
    encoding: 'utf8',
  });
  assert.equal(status, 0, stderr);
  const page = await openPage(t, browser, `file://${join(folder, 'graph.html')}`);
  const frame = await (await page.waitForSelector('iframe')).contentFrame();
  await whenDrawn(frame);
  const facts = await frame.$eval('graph-viewer', ({ graph, shadowRoot }) => [
    graph.nodeCount,
    graph.edgeCount,
    shadowRoot.querySelector('[part=error]'),
  ]);
  assert.deepEqual(facts, [77, 254, null]);
});
