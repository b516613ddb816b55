// What the default layout is measured against.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import Graphology from 'graphology';
import stockLayout from 'graphology-layout-forceatlas2';
import { seeded } from '../../test/support/graphs.js';
import { timed } from '../report.js';

export const FIRST_RELEASE = 'a4f6451';

/** Stock ForceAtlas2 from random positions, with the settings that it infers for the graph. */
export async function runStock({ nodes, edges }, iterations) {
  const random = seeded(1);
  const side = 10 * Math.sqrt(nodes.length);
  const graph = new Graphology({ type: 'undirected', multi: true });
  for (const { id } of nodes) graph.addNode(id, { x: side * (random() - 0.5), y: side * (random() - 0.5) });
  for (const { source, target } of edges) graph.addEdge(source, target);
  const settings = stockLayout.inferSettings(graph);
  const { ms, result } = await timed(() => stockLayout(graph, { iterations, settings }), 1);
  return { ms, nodes: nodes.map(({ id }) => ({ id, ...result[id] })) };
}

/** Graphviz's sfdp, with nodes as points and no overlap removal. Its time includes reading and writing. */
export async function runSfdp({ nodes, edges }) {
  const indices = new Map(nodes.map(({ id }, index) => [id, index]));
  const lines = edges.map(({ source, target }) => `${indices.get(source)}--${indices.get(target)}`);
  const input = `graph{overlap=true splines=none node[shape=point] ${[...indices.values(), ...lines].join('\n')}}`;
  const run = () => execFileSync('sfdp', ['-Tplain'], { input, maxBuffer: 2 ** 30, encoding: 'latin1' });
  const { ms, result } = await timed(run, 1);
  const places = result.matchAll(/^node (\d+) (\S+) (\S+)/gm);
  return { ms, nodes: Array.from(places, ([, index, x, y]) => ({ id: nodes[index].id, x: Number(x), y: Number(y) })) };
}

/** The first release's `Graph`, with its workers, built from git's history into a folder that goes when this ends. */
export async function importFirstRelease() {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  const input = execFileSync('git', ['archive', FIRST_RELEASE, 'src', 'tsconfig.json'], {
    cwd: root,
    maxBuffer: 2 ** 30,
  });
  execFileSync('tar', ['-x', '-C', folder], { input });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  const worker = 'src/worker/main.ts';
  buildSync({
    absWorkingDir: folder,
    entryPoints: { core: 'src/core.ts', worker, 'worker-light': worker },
    nodePaths: [join(root, 'node_modules'), join(root, 'bench/node_modules')],
    outdir: '.',
    bundle: true,
    format: 'esm',
    target: 'es2022',
  });
  return import(pathToFileURL(join(folder, 'core.js')));
}
