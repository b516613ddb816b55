// Run this file itself with some of the names in `parts` to measure only those. It needs Graphviz's `sfdp`, apt's lists
// of packages and git's history. LAYOUT_GRAPHS may name files of further real graphs, separated as in PATH.
import { readFileSync } from 'node:fs';
import { basename, delimiter } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { Graph } from '../../dist/core.js';
import { clusteredGraph, seeded } from '../../test/support/graphs.js';
import { debianGraph, postcodeGraph, socialGraph } from '../layout/graphs.js';
import { FIRST_RELEASE, importFirstRelease, runSfdp, runStock } from '../layout/peers.js';
import { communityPurity, countCrossings, neighbourhoodQuality, unevennessAround } from '../layout/quality.js';
import { chain, fullTree, grid, randomTree, ring, star } from '../layout/shapes.js';
import { median, report, reportSpeedup, round, timed } from '../report.js';

const STREAM_SECONDS = 120;

const { Graph: FirstGraph } = await importFirstRelease();

/** The median time of the default layout in that class of graph, over the seeds from 1 up, and each seed's nodes. */
async function settle(Class, data, seeds) {
  const graph = new Class();
  await graph.load(data);
  const [times, results] = [[], []];
  for (let seed = 1; seed <= seeds; seed++) {
    times.push((await timed(() => graph.setLayout('forceatlas2', { seed }), 1)).ms);
    results.push(graph.getNodes());
  }
  return { graph, ms: median(times), results };
}

const meanQuality = (results, edges) =>
  results.reduce((sum, nodes) => sum + neighbourhoodQuality(nodes, edges), 0) / results.length;

function reportQuality(name, own, peerName, peer) {
  report({
    measure: `${name}: quality`,
    ours: round(own),
    peer: `${peerName} ${round(peer)}`,
    target: 'no worse',
    met: own >= peer,
  });
}

/** Runs `work`, and gives the longest time for which this thread did not answer meanwhile. */
async function longestStall(work) {
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await sleep(5);
  await work();
  await sleep(5);
  delays.disable();
  return delays.max / 1e6;
}

function reportStall(measure, ms) {
  report({
    measure: `${measure}: longest task on the calling thread`,
    ours: `${round(ms)} ms`,
    target: '100 ms',
    met: ms <= 100,
  });
}

async function besideStock(name, data) {
  const ours = await settle(Graph, data, 3);
  const stock = await runStock(data, 500);
  reportSpeedup(`${name}: settled layout`, ours.ms, '500 stock iterations', stock.ms, 8);
  reportQuality(name, meanQuality(ours.results, data.edges), 'stock', meanQuality([stock.nodes], data.edges));
}

async function besideSfdp(title, data) {
  const name = `${title}, ${round(data.nodes.length)} nodes`;
  const [ours, first, sfdp] = [await settle(Graph, data, 3), await settle(FirstGraph, data, 3), await runSfdp(data)];
  reportSpeedup(`${name}: settled layout`, ours.ms, 'sfdp', sfdp.ms, 20);
  report({
    measure: `${name}: settled layout`,
    ours: `${round(ours.ms)} ms`,
    peer: `${FIRST_RELEASE} ${round(first.ms)} ms`,
    ratio: `${round(first.ms / ours.ms)}×`,
  });
  const quality = meanQuality(ours.results, data.edges);
  reportQuality(name, quality, FIRST_RELEASE, meanQuality(first.results, data.edges));
  reportQuality(name, quality, 'sfdp', meanQuality([sfdp.nodes], data.edges));
}

async function real() {
  await besideSfdp("Debian's packages", debianGraph());
  for (const path of process.env.LAYOUT_GRAPHS?.split(delimiter) ?? []) {
    const graph = new Graph();
    await graph.load(new File([readFileSync(path)], basename(path)));
    const nodes = graph.getIds('node').map((id) => ({ id }));
    await besideSfdp(basename(path), {
      nodes,
      edges: graph.getEdges().map(({ source, target }) => ({ source, target })),
    });
  }
}

async function besideFirstRelease(name, nodes, seeds) {
  const data = clusteredGraph({ nodes });
  const purityOf = ({ results }) => round(communityPurity(results[0], (node) => node.data.group));
  const measure = async (Class) => {
    const run = await settle(Class, data, seeds);
    return { ms: run.ms, purity: purityOf(run) };
  };
  const [ours, first] = [await measure(Graph), await measure(FirstGraph)];
  reportSpeedup(`${name}: settled layout`, ours.ms, FIRST_RELEASE, first.ms, 2.5);
  report({
    measure: `${name}: ten nearest in a node's own community`,
    ours: ours.purity,
    peer: `${FIRST_RELEASE} ${first.purity}`,
  });
}

async function stall() {
  const graph = new Graph();
  await graph.load(clusteredGraph({ nodes: 100_000 }));
  globalThis.gc?.();
  reportStall('100k nodes', await longestStall(() => graph.setLayout('forceatlas2')));
}

async function shapes() {
  const both = async (edges, measure) => [
    measure((await settle(Graph, { edges }, 1)).results[0]),
    measure((await settle(FirstGraph, { edges }, 1)).results[0]),
  ];
  for (const [name, edges, most] of [
    ...[60, 100, 300].map((count) => [`a chain of ${count}`, chain(count), 0]),
    ['a ring of 300', ring(300), 0],
    // Nearly none is one for every fifty edges.
    ['a grid of 30 by 30', grid(30, 30), 34],
    ['a random tree of 1,000', randomTree(1000), 20],
    ['a binary tree of 1,023', fullTree(1023, 2), 20],
  ]) {
    const [ours, first] = await both(edges, (nodes) => countCrossings(nodes, edges));
    report({
      measure: `crossings in ${name}`,
      ours,
      peer: `${FIRST_RELEASE} ${first}`,
      target: most,
      met: ours <= most,
    });
  }
  const [ours, first] = await both(star(5000), ([hub, ...leaves]) => unevennessAround(hub, leaves));
  for (const [kind, most] of Object.entries({ reach: 1.05, count: 1.15 })) {
    report({
      measure: `a star of 5,000: greatest ${kind} of a sector over the least`,
      ours: round(ours[kind]),
      peer: `${FIRST_RELEASE} ${round(first[kind])}`,
      target: most,
      met: ours[kind] <= most,
    });
  }
}

/** Each second, 250 nodes with an edge each come and as many go. */
async function stream() {
  const graph = new Graph();
  graph.layout.automatic = true;
  await graph.load(clusteredGraph({ nodes: 10_000 }));
  await graph.whenIdle();
  const random = seeded(1);
  const memory = () => {
    globalThis.gc?.();
    return (process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers) / 2 ** 20;
  };
  let added = 0;
  const feed = async (seconds) => {
    const [start, first] = [performance.now(), added];
    while (performance.now() - start < 1000 * seconds) {
      for (; added - first < (performance.now() - start) / 4; added++) {
        graph.addEdge({ source: `s${added}`, target: `n${Math.floor(10_000 * random())}` });
        if (added >= 1000) graph.removeNode(`s${added - 1000}`);
      }
      await sleep(4);
    }
  };
  await feed(STREAM_SECONDS / 2);
  const halfway = memory();
  reportStall('stream on 10k nodes', await longestStall(() => feed(STREAM_SECONDS / 2)));
  report({ measure: 'stream: memory halfway and at the end', ours: `${round(halfway)} and ${round(memory())} MB` });
  const placed = graph.getNodes().filter(({ x }) => Number.isFinite(x)).length;
  report({ measure: 'stream: nodes with a place', ours: round(placed), target: '11,000', met: placed === 11_000 });
}

const parts = {
  postcodes: () => besideStock('5,000 postcodes', postcodeGraph(5000)),
  social: () => besideStock('social graph, 7,500 nodes', socialGraph(7500)),
  clustered: () => besideStock('clustered graph, 10,000 nodes', clusteredGraph({ nodes: 10_000 })),
  real,
  shapes,
  large: () => besideFirstRelease('100k nodes', 100_000, 3),
  million: () => besideFirstRelease('1M nodes', 1_000_000, 1),
  stall,
  stream,
};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) await parts[name]();
