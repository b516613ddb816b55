// The layered layout beside Graphviz's `dot`, which it needs, and beside the libraries. Run this file itself with
// some of the names in `parts` to measure only those.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Graph } from '../../dist/core.js';
import { countCrossings } from '../layered/crossings.js';
import { debianDependencies, npmDependencies, randomDag } from '../layered/graphs.js';
import { BOX, dotSource, PEERS } from '../layered/peers.js';
import { report, reportSpeedup, round, timed } from '../report.js';

const MOST_SECONDS = 20;

/** The time is that of the layout and its routes, from the call to the result in the graph. */
async function ours(pairs, runs = 3) {
  const graph = new Graph();
  await graph.load(new File([dotSource(pairs)], 'graph.gv'));
  graph.styleManager.addLayer({ styles: { node: { fit: 'label', minWidth: BOX.width, minHeight: BOX.height } } });
  const { ms } = await timed(() => graph.setLayout('layered'), runs);
  const drawing = () => ({
    boxes: new Map(graph.getNodes().map(({ id, x, y }) => [id, { x, y, ...BOX }])),
    lines: graph.getIds('edge').map((id) => graph.layout.getRoute(id)),
  });
  return { ms, drawing };
}

const titleOf = (name, pairs) => `${name} (${round(new Set(pairs.flat()).size)} nodes, ${round(pairs.length)} edges)`;

async function besideDot(name, pairs, most, mustBeFaster) {
  const [own, peer] = [await ours(pairs), await timed(() => PEERS.dot(pairs), 1)];
  const [crossings, theirs] = [own.drawing(), peer.result].map((drawing) => countCrossings(pairs, drawing));
  const ratio = crossings / theirs;
  const figures = { ours: crossings, peer: `dot ${theirs}`, ratio: `${round(ratio)}×` };
  report({ measure: `Crossings, ${titleOf(name, pairs)}`, ...figures, target: `≤ ${most}×`, met: ratio <= most });
  if (mustBeFaster) reportSpeedup(`Time, ${name}`, own.ms, 'dot', peer.ms, 1);
}

const parts = {
  async dependencies() {
    for (const name of ['typescript-eslint', 'eslint', 'puppeteer-core', '@web/test-runner']) {
      await besideDot(`npm's ${name}`, npmDependencies(name), 1.1);
    }
    for (const name of ['python3-scipy', 'r-cran-ggplot2', 'python3-matplotlib', 'rails']) {
      await besideDot(`Debian's ${name}`, debianDependencies(name), 1.1);
    }
  },

  async random() {
    for (const count of [1000, 2000]) await besideDot(`a deep random DAG of ${count}`, randomDag(count, 30), 1.5, true);
    await besideDot('a wide random DAG of 1000', randomDag(1000), 1.5, true);
  },

  async libraries() {
    const describe = ({ crossings, ms }) => `${crossings} in ${round(ms)} ms`;
    const script = fileURLToPath(new URL('../layered/run-peer.js', import.meta.url));
    const graphs = {
      "Debian's python3-matplotlib": debianDependencies('python3-matplotlib'),
      'a deep random DAG': randomDag(1000, 30),
    };
    for (const [name, pairs] of Object.entries(graphs)) {
      const { ms, drawing } = await ours(pairs, 1);
      const own = describe({ crossings: countCrossings(pairs, drawing()), ms });
      for (const library of ['dagre', 'elkjs', 'd3-dag']) {
        const options = { input: JSON.stringify(pairs), timeout: 1000 * MOST_SECONDS, encoding: 'utf8' };
        const { stdout, signal } = spawnSync(process.execPath, [script, library], options);
        const peer = stdout ? describe(JSON.parse(stdout)) : signal ? `takes over ${MOST_SECONDS} s` : 'fails';
        report({ measure: `Crossings, ${titleOf(name, pairs)}`, ours: own, peer: `${library} ${peer}` });
      }
    }
  },

  async large() {
    const graphs = { 'a deep random DAG': randomDag(20_000, 30), 'a wide random DAG': randomDag(20_000) };
    const all = debianDependencies();
    const kept = new Set([...new Set(all.flat())].slice(0, 20_000));
    graphs["Debian's packages"] = all.filter((pair) => pair.every((name) => kept.has(name)));
    for (const [name, pairs] of Object.entries(graphs)) {
      report({ measure: `Time, ${titleOf(name, pairs)}`, ours: `${round((await ours(pairs, 1)).ms)} ms` });
    }
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
