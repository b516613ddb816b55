// Each case is a process of its own, with real worker threads, and must end by itself.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { promisify } from 'node:util';

const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
after(() => rmSync(folder, { recursive: true }));

/** Runs `scenario({ graph, workers, setWorkerSource }, argument)`, where the graph is a path of three nodes. */
async function inProcess(scenario, argument) {
  const program = `
    import { Graph, setWorkerSource } from 'graph-viewer/core';
    const workers = [];
    process.on('worker', (worker) => workers.push(worker));
    const graph = Graph.fromEdges([['a', 'b'], ['b', 'c']]);
    console.log(JSON.stringify(await (${scenario})({ graph, workers, setWorkerSource }, ${JSON.stringify(argument)})));`;
  const args = ['--input-type=module', '--eval', program];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { timeout: 60_000 });
  return { ...JSON.parse(stdout), stderr };
}

test('a worker is used again, and the full one serves light tasks too', async () => {
  const found = await inProcess(async ({ graph, workers }) => {
    const between = (await graph.runAlgorithm('betweenness', { normalized: false })).nodeResults.get('b');
    await graph.setLayout('forceatlas2');
    return { between, degree: (await graph.runAlgorithm('degree')).nodeResults.get('b'), workers: workers.length };
  });
  assert.deepEqual(found, { between: 1, degree: 2, workers: 1, stderr: '' });
});

for (const [death, code, cause] of [
  ['throws', 'throw new Error("out of luck")', /out of luck/],
  ['exits', 'process.exit(7)', /exited with status 7/],
]) {
  test(`a worker that ${death} fails its job, and the next job works`, async () => {
    const path = join(folder, `${death}.cjs`);
    const port = "require('node:worker_threads').parentPort";
    writeFileSync(path, `${port}.on('message', () => { ${code} }).postMessage({ kind: 'ready' });`);
    const found = await inProcess(async ({ graph, setWorkerSource }, path) => {
      setWorkerSource(path);
      const { code, message } = await graph.runAlgorithm('degree').catch((error) => error);
      setWorkerSource(undefined);
      return { code, message, degree: (await graph.runAlgorithm('degree')).nodeResults.get('b') };
    }, path);
    assert.match(found.message, /worker died during the .*algorithm task/);
    assert.match(found.message, cause);
    assert.deepEqual([found.code, found.degree, found.stderr], ['worker-failed', 2, '']);
  });
}

test('a worker that dies while idle is replaced unnoticed', async () => {
  const found = await inProcess(async ({ graph, workers }) => {
    await graph.runAlgorithm('degree');
    workers[0].ref();
    await workers[0].terminate();
    return { degree: (await graph.runAlgorithm('degree')).nodeResults.get('b'), workers: workers.length };
  });
  assert.deepEqual(found, { degree: 2, workers: 2, stderr: '' });
});

test('a task that is aborted while its worker starts leaves no process open', async () => {
  const found = await inProcess(async ({ graph, workers }) => {
    process.once('worker', () => graph.abort());
    const { code } = await graph.runAlgorithm('degree').catch((error) => error);
    return { code, workers: workers.length };
  });
  assert.deepEqual(found, { code: 'aborted', workers: 1, stderr: '' });
});

test('a worker script that lacks a task says so', async () => {
  const found = await inProcess(async ({ graph, setWorkerSource }) => {
    setWorkerSource('./dist/worker-light.js');
    return graph.setLayout('circular').catch(({ code, message }) => ({ code, message }));
  });
  assert.match(found.message, /has no circular layout task.*same release/);
});

test('a live layout hears of moves in its worker, and lets the process end once asleep', async () => {
  const found = await inProcess(async ({ graph, workers }) => {
    await graph.setLayout('forceatlas2-live');
    graph.setItemState('a', 'pinned');
    for (let x = 100; x <= 1000; x += 100) {
      graph.updateNode('a', { x, y: 0 });
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    await graph.whenIdle();
    return { a: graph.getNode('a').x, follows: graph.getNode('b').x > 600, workers: workers.length };
  });
  assert.deepEqual(found, { a: 1000, follows: true, workers: 1, stderr: '' });
});

test('more tasks than threads all finish', async () => {
  const found = await inProcess(async ({ graph, workers }) => {
    const runs = await Promise.all(Array.from({ length: 30 }, () => graph.runAlgorithm('degree')));
    return { degrees: runs.map(({ nodeResults }) => nodeResults.get('b')), workers: workers.length };
  });
  assert.deepEqual(found.degrees, Array(30).fill(2));
  assert.ok(found.workers <= 8, `${found.workers} workers`);
});
