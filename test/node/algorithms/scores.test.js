// No answer may depend on the unit of the weights, and no default may stop short of the answer and say that it arrived.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import * as run from '../../../src/algorithms/index.ts';
import { Algorithm, Graph } from '../../../src/core.ts';
import { seeded } from '../../support/graphs.js';
import { assertClose, graphOf, optionsFor, plain, plantedGraph, seeds, total } from './support.js';

const miserables = JSON.parse(readFileSync('node_modules/vega-datasets/data/miserables.json', 'utf8'));
const lesMiserables = () =>
  Graph.fromEdges(miserables.links.map(({ source, target, value }) => [source, target, value]));

describe('with every weight multiplied', () => {
  // A tenth makes sums round, and the last two would make a product of two weights underflow or overflow.
  const SCALES = [0.1, 1e-7, 1e9, 1e-200, 1e200];
  /** The power of the scale by which each field's numbers change. Any other stays as it is. */
  const POWERS = { distance: 1, distances: 1, width: 1, weight: 1, value: 1, height: 1, cutWeight: 1, alpha: -1 };
  const powerOfResults = ({ type, family }) => {
    if (type === 'closeness') return -1;
    return Number(type === 'degree' || /-flow$/.test(type) || family === 'Paths' || family === 'DAG');
  };
  const VARIANTS = {
    'max-flow': ['edmonds-karp', 'ford-fulkerson', 'dinic'].map((method) => ({ method })),
    'min-cut': [{}, { method: 'push-relabel' }],
    'global-min-cut': [{}, { method: 'karger', iterations: 20 }],
    'label-propagation': [{}, { mode: 'synchronous' }],
    'bellman-ford': [{ source: 0 }],
    'girvan-newman': [{ distance: 'weight', targetCommunities: 3 }],
    eigenvector: [{}, { directed: true }, { tolerance: 1e-9 }],
    hierarchical: [{}, { distance: 'weight', linkage: 'single', k: 1 }],
    spectral: [{ k: 3 }],
    sync: [{ hiddenDim: 4, maxIterations: 3 }],
    terahac: [{ k: 3 }],
  };
  /** Rounding may pick any of several paths, cuts, flows or merges that are equally good, or take a step more. */
  const UNSETTLED = /^(predecessors|previous|path|edges|explored|dendrogram|iterations|rounds|text)$/;

  function weighted(scale, directed) {
    const random = seeded(5);
    const edges = plantedGraph(1, { groups: 3, size: 8, inside: 0.6, between: 0.06 }).getEdges();
    const graph = new Graph({ directed });
    graph.addEdges(
      edges.map(({ source, target }) => ({
        source: target,
        target: source,
        weight: scale * (1 + Math.floor(3 * random())),
      })),
    );
    if (!directed) graph.addEdge({ source: 23, target: 0, weight: scale });
    return graph;
  }

  function assertScaled(actual, expected, scale, power, place) {
    if (typeof expected === 'number') return assertClose(actual / scale ** power, expected, place, 1e-6);
    if (typeof expected !== 'object' || expected === null) return assert.equal(actual, expected, place);
    assert.deepEqual(Object.keys(actual), Object.keys(expected), place);
    for (const key of Object.keys(expected).filter((key) => !UNSETTLED.test(key))) {
      assertScaled(actual[key], expected[key], scale, POWERS[key] ?? power, `${place} ${key}`);
    }
  }

  for (const info of Algorithm.list().filter(({ options }) => options.some(({ name }) => name === 'weight'))) {
    test(`${info.type} gives the same answer`, () => {
      const graphs = [1, ...SCALES].map((scale) => weighted(scale, info.family === 'DAG'));
      for (const variant of VARIANTS[info.type] ?? [{}]) {
        const options = { ...optionsFor(info, 0, 23), weight: 'weight', ...variant };
        const [expected, ...others] = graphs.map((graph) => plain(info.type)(graph, options));
        others.forEach((found, index) => {
          const [scale, place] = [SCALES[index], `${JSON.stringify(variant)} × ${SCALES[index]}`];
          assertScaled(found.summary, expected.summary, scale, 0, place);
          if (/-flow$|astar/.test(info.type)) return;
          const kinds = /Paths|DAG/.test(info.family) ? ['nodeResults'] : ['nodeResults', 'edgeResults'];
          for (const kind of kinds) {
            const [values, wanted] = [found, expected].map((output) => Object.fromEntries(output[kind]));
            assertScaled(values, wanted, scale, powerOfResults(info), place);
          }
        });
      }
    });
  }

  test('an infinite capacity does not drown small ones', () => {
    const graph = graphOf('s>a a>t:3e-20 s>t:1e-20');
    graph.updateEdge(graph.getEdges()[0].id, { capacity: Infinity, cost: -1 });
    for (const find of [run.maxFlow, run.minCostFlow]) {
      const { edgeResults } = find(graph, 's', 't', find === run.maxFlow ? { method: 'push-relabel' } : {});
      [...edgeResults.values()].forEach((flow, edge) => assertClose(flow / 1e-20, [3, 3, 1][edge]));
    }
  });
});

describe('with default options', () => {
  const totalError = ({ nodeResults }, expected) => {
    const [found, wanted] = [[...nodeResults.values()], [...nodeResults.keys()].map(expected)];
    return total(found.map((value, index) => Math.abs(value / total(found) - wanted[index] / total(wanted))));
  };
  const chain = (length) => Graph.fromEdges(seeds(length - 1).map((node) => [node, node + 1]));

  test('every iterative algorithm converges on Les Misérables', () => {
    const graph = lesMiserables();
    for (const type of ['pagerank', 'eigenvector', 'katz', 'hits', 'label-propagation', 'spectral', 'markov']) {
      for (const weight of ['weight', null]) assert.equal(plain(type)(graph, { weight }).summary.converged, true, type);
    }
  });

  test("Katz's scores solve its equation, with NetworkX's alpha wherever that converges", () => {
    const graph = lesMiserables();
    const { nodeResults, summary } = run.katz(graph, { normalized: false });
    for (const [id, score] of nodeResults) {
      assertClose(
        score,
        1 + summary.alpha * total(graph.neighbors(id).map((other) => nodeResults.get(other))),
        id,
        1e-6,
      );
    }
    // A star's greatest eigenvalue is the root of its number of leaves.
    const alphaOfStar = (leaves) => run.katz(Graph.fromEdges(seeds(leaves).map((leaf) => [0, leaf]))).summary.alpha;
    assert.equal(alphaOfStar(95), 0.1);
    assertClose(alphaOfStar(400), 0.85 / 20);
  });

  test('PageRank finds the ranks of a large star, however long its walks', () => {
    const leaves = 20_000;
    const star = Graph.fromEdges(seeds(leaves).map((leaf) => ['hub', leaf]));
    for (const dampingFactor of [0.85, 0.95, 1]) {
      // The hub gets its share of the restarts, and all that leaves the leaves.
      const hub = ((1 - dampingFactor) / (leaves + 1) + dampingFactor) / (1 + dampingFactor);
      const { nodeResults, summary } = run.pagerank(star, { dampingFactor });
      assertClose(nodeResults.get('hub'), hub, dampingFactor, 1e-5);
      assert.equal(summary.converged, true);
    }
    // A tolerance is of the mean change, and this one allows a total change of 2.
    assert.equal(run.pagerank(star, { tolerance: 1e-4 }).summary.iterations, 1);
  });

  test('eigenvector centrality and HITS find the sine wave along a chain, where the gap is tiny', () => {
    const wave = (id) => Math.sin((Math.PI * id) / 501);
    const found = run.eigenvector(chain(500));
    assert.ok(found.summary.converged && totalError(found, wave) < 1e-6);
    const hubs = new Map(Array.from(run.hits(chain(500)).nodeResults, ([id, { hub }]) => [id, hub]));
    assert.ok(totalError({ nodeResults: hubs }, wave) < 1e-6);
  });

  test('eigenvector centrality weighs like components alike, and says when a graph has none', () => {
    const { nodeResults } = run.eigenvector(graphOf('a-b a-c x-y x-z lone'));
    const leaf = Math.sqrt(1 / 8);
    [...nodeResults.values()].forEach((score, node) => assertClose(score, [0.5, leaf, leaf, 0.5, leaf, leaf, 0][node]));
    const { converged, advice } = run.eigenvector(graphOf('a>b b>c')).summary;
    assert.equal(converged, false);
    assert.match(advice, /without a cycle/);
    // One heavy edge outside the only cycle must not make the cycle's slow growth pass for none.
    const lopsided = run.eigenvector(graphOf('a>b:1 b>a:4 c>a:1e12'), { weight: 'weight' }).nodeResults;
    assertClose(lopsided.get('a') / lopsided.get('b'), 2);
  });

  test('spectral clustering cuts a long chain in the middle', () => {
    const { communities, converged, eigenvalues } = run.spectral(chain(1500)).summary;
    assertClose(eigenvalues[1] / (1 - Math.cos(Math.PI / 1499)), 1, 'the second eigenvalue', 1e-4);
    assert.ok(converged && Math.abs(communities[0].length - 750) <= 2, `${communities[0].length}`);
  });
});
