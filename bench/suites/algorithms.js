// Ours runs through runAlgorithm, worker and all, until the results are a Map by id. graphology's library runs on a
// graph that it has already built. Against igraph, both sides are called directly, on graphs that they have built.
import { build } from 'esbuild';
import louvain from 'graphology-communities-louvain';
import pagerank from 'graphology-metrics/centrality/pagerank.js';
import { dijkstra } from 'graphology-shortest-path';
import * as plain from '../../dist/algorithms.js';
import { Graph } from '../../dist/core.js';
import { launchChrome } from '../../scripts/chrome.js';
import { projectRoot, startServer } from '../../scripts/server.js';
import { clusteredGraph, seeded } from '../../test/support/graphs.js';
import { attachmentSample, clusteredSample, graphOfSample, startIgraph } from '../../test/support/igraph.js';
import { median, report, reportSpeedup, round, timed } from '../report.js';

const RUNS = 9;

function compare(measure, ours, theirs, factor) {
  reportSpeedup(measure, ours.ms, 'graphology', theirs.ms, factor);
  const peer = `graphology ${round(theirs.firstMs)} ms`;
  report({ measure: `${measure}, first run`, ours: `${round(ours.firstMs)} ms`, peer });
}

function requireAgreement(measure, ours, theirs) {
  for (const [id, value] of ours) {
    if (!(Math.abs(value - theirs(id)) <= 1e-6 * value)) throw new Error(`${measure} differs at ${id}.`);
  }
}

async function inNode() {
  const { nodes, edges } = clusteredGraph({ nodes: 100_000 });
  const random = seeded(2);
  const graph = new Graph();
  graph.addNodes(nodes);
  graph.addEdges(edges.map((edge) => ({ ...edge, weight: 1 + Math.floor(9 * random()) })));
  const peer = graph.toGraphology();
  const ours = (type, options) =>
    timed(async () => {
      const { nodeResults, summary } = await graph.runAlgorithm(type, options);
      return { nodeResults, summary };
    }, RUNS);

  // graphology's default stops after a few steps at this size. Both get the tolerance that our default amounts to.
  const tolerance = 1.76e-6 / nodes.length;
  const [ranks, peerRanks] = [
    await ours('pagerank', { tolerance }),
    await timed(() => pagerank(peer, { tolerance }), RUNS),
  ];
  requireAgreement('PageRank', ranks.result.nodeResults, (id) => peerRanks.result[id]);
  compare('PageRank, 100k nodes', ranks, peerRanks, 5);

  const [paths, peerPaths] = [
    await ours('dijkstra', { source: 'n0' }),
    await timed(() => dijkstra.singleSource(peer, 'n0'), RUNS),
  ];
  const lengthOf = (path) =>
    path.slice(1).reduce((sum, id, i) => sum + peer.getEdgeAttribute(path[i], id, 'weight'), 0);
  requireAgreement('Dijkstra', paths.result.nodeResults, (id) => lengthOf(peerPaths.result[id]));
  compare('Dijkstra to every node, 100k nodes', paths, peerPaths, 5);

  const [groups, peerGroups] = [
    await ours('louvain'),
    await timed(() => louvain.detailed(peer, { rng: seeded(3) }), RUNS),
  ];
  compare('Louvain, 100k nodes', groups, peerGroups, 2);
  const [modularity, peerModularity] = [groups.result.summary.modularity, peerGroups.result.modularity];
  report({
    measure: 'Louvain, modularity',
    ours: modularity.toFixed(5),
    peer: `graphology ${peerModularity.toFixed(5)}`,
    target: 'no lower',
    met: modularity >= peerModularity,
  });
}

/** How many times igraph's time ours may take. */
const MOST_SLOWDOWN = 1.5;

/** Our function, igraph's call, and what must agree: each node's value, its group, or only the modularity. */
const KERNELS = [
  ['connectedComponents', 'g.connected_components()', 'groups'],
  ['kCore', 'g.coreness()', 'values'],
  ['clusteringCoefficient', 'g.transitivity_local_undirected(mode="zero")', 'values'],
  ['leiden', 'g.community_leiden("modularity")', 'modularity'],
];

/** Both sides vary by about this much with their seeds. */
const MODULARITY_SLACK = 0.002;

async function againstIgraph(name, sample) {
  const { ask, stop } = startIgraph();
  const graph = graphOfSample(Graph, sample);
  try {
    for (const [kernel, call, agreement] of KERNELS) {
      const measure = `${kernel}, 100k nodes, ${name}`;
      const [ours, theirs] = [[], []];
      // In turns, so that a change in the machine's speed meets both.
      for (let seed = 0; seed < (agreement === 'modularity' ? 3 : 15); seed++) {
        ours.push(await timed(() => plain[kernel](graph, { weight: null, seed }), 1));
        theirs.push(await ask(sample, `timed(lambda: ${call})`));
      }
      const [ms, peerMs] = [ours, theirs].map((runs) => median(runs.map((run) => run.ms)));
      const times = { ours: `${round(ms)} ms`, peer: `igraph ${round(peerMs)} ms` };
      const target = `within ${MOST_SLOWDOWN}×`;
      report({
        measure,
        ...times,
        ratio: `${round(ms / peerMs)}× the time`,
        target,
        met: ms <= MOST_SLOWDOWN * peerMs,
      });
      report({
        measure: `${measure}, first run`,
        ours: `${round(ours[0].ms)} ms`,
        peer: `igraph ${round(theirs[0].ms)} ms`,
      });

      const [{ nodeResults }, expected] = [ours[0].result, theirs[0].result];
      if (agreement === 'values') requireAgreement(measure, nodeResults, (id) => expected[id]);
      else if (agreement === 'groups') {
        const given = { found: [...nodeResults.values()], expected };
        if (await ask(sample, 'ig.compare_communities(found, expected, "split-join")', given))
          throw new Error(`${measure} differs.`);
      } else {
        const modularity = median(ours.map(({ result }) => result.summary.modularity));
        const peer = median(
          await ask(sample, 'list(map(g.modularity, found))', { found: theirs.map(({ result }) => result) }),
        );
        report({
          measure: `${measure}, modularity`,
          ours: modularity.toFixed(4),
          peer: `igraph ${peer.toFixed(4)}`,
          target: `at most ${MODULARITY_SLACK} lower`,
          met: modularity >= peer - MODULARITY_SLACK,
        });
      }
    }
  } finally {
    stop();
  }
}

async function inBrowser() {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { default } from 'graphology-metrics/centrality/betweenness.js';",
      resolveDir: `${projectRoot}bench`,
    },
    bundle: true,
    globalName: 'peer',
    write: false,
  });
  const server = await startServer({ routes: { '/blank': '<!doctype html>' } });
  const browser = await launchChrome();
  try {
    const page = await browser.newPage();
    await page.goto(`${server.url}/blank`);
    await page.addScriptTag({ content: outputFiles[0].text });
    const { times, peerTimes, scores, peerScores } = await page.evaluate(
      async ({ nodes, edges }) => {
        const graph = new (await import('/dist/core.js')).Graph();
        graph.addNodes(nodes);
        graph.addEdges(edges);
        const built = graph.toGraphology();
        const found = { times: [], peerTimes: [] };
        for (let run = 0; run < 3; run++) {
          const start = performance.now();
          found.scores = [...(await graph.runAlgorithm('betweenness')).nodeResults];
          const middle = performance.now();
          found.peerScores = globalThis.peer.default(built, { getEdgeWeight: null });
          found.times.push(middle - start);
          found.peerTimes.push(performance.now() - middle);
        }
        return found;
      },
      clusteredGraph({ nodes: 5000 }),
    );
    requireAgreement('Betweenness', scores, (id) => peerScores[id]);
    reportSpeedup('Betweenness in the browser, 5,000 nodes', median(times), 'graphology', median(peerTimes), 2);
  } finally {
    await browser.close();
    await server.close();
  }
}

await inNode();
await againstIgraph('clustered', clusteredSample(100_000));
await againstIgraph('scale-free', attachmentSample(100_000, false));
await inBrowser();
