// The layered layout beside Graphviz's `dot`, which it needs, and beside the libraries. Run this file itself with
// some of the names in `parts` to measure only those.
import { Graph } from '../../dist/core.js';
import { countCrossings } from '../layered/crossings.js';
import { debianDependencies, npmDependencies, randomDag } from '../layered/graphs.js';
import { BOX, dotSource, PEERS } from '../layered/peers.js';
import { report, reportSpeedup, round, timed } from '../report.js';

/** The time is that of the layout and its routes, from the call to the result in the graph. */
async function ours(pairs, runs = 3) {
  const graph = new Graph();
  await graph.load(new File([dotSource(pairs)], 'graph.gv'));
  graph.styleManager.addLayer({ styles: { node: { fit: 'label', minWidth: BOX.width, minHeight: BOX.height } } });
  const { ms } = await timed(() => graph.setLayout('layered'), runs);
  const boxes = new Map(graph.getNodes().map(({ id, x, y }) => [id, { x, y, ...BOX }]));
  return { ms, result: { boxes, lines: graph.getIds('edge').map((id) => graph.layout.getRoute(id)) } };
}

const titleOf = (name, pairs) => `${name} (${round(new Set(pairs.flat()).size)} nodes, ${round(pairs.length)} edges)`;

async function besideDot(name, pairs, most, mustBeFaster) {
  const [own, peer] = [await ours(pairs), await timed(() => PEERS.dot(pairs), 1)];
  const [crossings, theirs] = [own, peer].map(({ result }) => countCrossings(pairs, result));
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
    const graphs = { "Debian's rails": debianDependencies('rails'), 'a deep random DAG': randomDag(1000, 30) };
    for (const [name, pairs] of Object.entries(graphs)) {
      const describe = ({ ms, result }) => `${countCrossings(pairs, result)} in ${round(ms)} ms`;
      const own = await ours(pairs);
      for (const library of ['dagre', 'elkjs', 'd3-dag']) {
        const peer = await timed(() => PEERS[library](pairs), 1).then(describe, (error) => `fails: ${error.message}`);
        report({ measure: `Crossings, ${titleOf(name, pairs)}`, ours: describe(own), peer: `${library} ${peer}` });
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
