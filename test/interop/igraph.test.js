// Every iterative or weighted algorithm, with its default options, against igraph at 100,000 nodes. Where igraph lacks
// the algorithm, or either side cannot run it at that size, the test's name says what stands in.
// The other side runs once, on whole weights. Ours runs at each scale, and its answer is scaled back.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import * as run from 'graph-viewer/algorithms';
import { Graph } from 'graph-viewer/core';
import { attachmentSample, clusteredSample, graphOfSample, sampleOf, startIgraph } from '../support/igraph.js';

const SIZE = 100_000;
const SCALES = [1, 1e-7, 1e9 / 7];

const { ask, stop } = startIgraph();
after(stop);

const clustered = clusteredSample(SIZE);
const cyclic = clusteredSample(SIZE, true);
const attachment = attachmentSample(SIZE);
const outward = { ...attachment, edges: attachment.edges.map(([source, target, weight]) => [target, source, weight]) };
const [medium, small, tiny] = [20_000, 1500, 150].map((size) => clusteredSample(size));

const graphs = new Map();
const graphOf = (sample) => graphs.get(sample) ?? graphs.set(sample, graphOfSample(Graph, sample)).get(sample);

/** Calls `check(graph, weight, scale)` for each scale, where `weight` is the option that gives the scaled weights. */
async function atEachScale(sample, check, change = (weight) => weight) {
  for (const scale of SCALES) await check(graphOf(sample), ({ weight }) => scale * change(weight), scale);
}

const total = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const valuesOf = ({ nodeResults }, { size }) =>
  Array.from({ length: size }, (_, id) => nodeResults.get(String(id)) ?? null);

function assertClose(actual, expected, tolerance = 1e-9) {
  assert.ok(
    actual === expected || Math.abs(actual - expected) <= tolerance * Math.abs(expected),
    `${actual} is not ${expected}`,
  );
}

function assertAllClose(actual, expected, scale = 1) {
  assert.equal(actual.length, expected.length);
  actual.forEach((value, index) => assertClose(value === null ? null : value / scale, expected[index]));
}

/** With each side's scores adding up to 1, their differences add up to under 1e-4. */
function assertScores({ nodeResults, summary }, expected, pick = (score) => score) {
  const found = Array.from(nodeResults.values(), pick);
  const [ours, theirs] = [total(found), total(expected)];
  const error = total(found.map((score, node) => Math.abs(score / ours - expected[node] / theirs)));
  assert.ok(summary.converged && error < 1e-4, `off by ${error} after ${summary.iterations} iterations`);
}

const assertSameGroups = async (sample, ours, theirs) =>
  assertClose(await ask(sample, `ig.compare_communities(ours, ${theirs}, "split-join")`, { ours }), 0);

describe('scores', () => {
  const SAMPLES = { clustered, 'directed, with cycles': cyclic, 'directed, by attachment': attachment };
  for (const [name, sample] of Object.entries(SAMPLES)) {
    it(`pagerank, ${name}`, async () => {
      const expected = await ask(sample, 'g.pagerank(weights=w)');
      await atEachScale(sample, (graph, weight) => assertScores(run.pagerank(graph, { weight }), expected));
      const personal = await ask(sample, 'g.personalized_pagerank(damping=0.95, reset_vertices=[7, 90000], weights=w)');
      assertScores(run.pagerank(graphOf(sample), { dampingFactor: 0.95, personalization: [7, 90000] }), personal);
    });

    it(`katz, ${name}, against SciPy's solution of its equation`, async () => {
      const { alpha } = run.katz(graphOf(sample), { weight: 'weight' }).summary;
      const expected = await ask(sample, 'katz(g, w, alpha)', { alpha });
      await atEachScale(sample, (graph, weight) => assertScores(run.katz(graph, { weight }), expected));
    });

    if (sample !== attachment) {
      it(`eigenvector, ${name}`, async () => {
        const expected = await ask(sample, 'g.eigenvector_centrality(weights=w)');
        await atEachScale(sample, (graph, weight) => assertScores(run.eigenvector(graph, { weight }), expected));
      });
    }

    if (sample.directed) {
      it(`hits, ${name}`, async () => {
        const [hubs, authorities] = await ask(sample, '[g.hub_score(w), g.authority_score(w)]');
        await atEachScale(sample, (graph, weight) => {
          const found = run.hits(graph, { weight });
          assertScores(found, hubs, ({ hub }) => hub);
          assertScores(found, authorities, ({ authority }) => authority);
        });
      });
    }
  }

  it('pagerank and hits at 500,000 nodes, where the edges are reordered', async () => {
    const sample = attachmentSample(500_000);
    const graph = graphOfSample(Graph, sample);
    assertScores(run.pagerank(graph, { weight: null }), await ask(sample, 'g.pagerank()'));
    assertScores(run.pagerank(graph), await ask(sample, 'g.pagerank(weights=w)'));
    assertScores(run.hits(graph, { weight: null }), await ask(sample, 'g.hub_score()'), ({ hub }) => hub);
  });

  it('eigenvector on a grid, against its closed form', () => {
    const [width, height] = [400, 250];
    const nodes = Array.from({ length: SIZE }, (_, node) => node);
    const across = nodes.filter((node) => node % width > 0).map((node) => [node - 1, node]);
    const down = nodes.slice(width).map((node) => [node - width, node]);
    const wave = (place, length) => Math.sin((Math.PI * (place + 1)) / (length + 1));
    const expected = nodes.map((node) => wave(node % width, width) * wave(Math.floor(node / width), height));
    assertScores(run.eigenvector(graphOfSample(Graph, sampleOf(SIZE, [...across, ...down], false))), expected);
  });

  it('degree', async () => {
    const expected = await ask(cyclic, 'g.strength(weights=w)');
    await atEachScale(cyclic, (graph, weight, scale) =>
      assertAllClose(valuesOf(run.degree(graph, { weight }), cyclic), expected, scale),
    );
  });

  it("clustering-coefficient, and Onnela's weighted one against SciPy", async () => {
    const found = (graph, weight) => valuesOf(run.clusteringCoefficient(graph, { weight }), clustered);
    assertAllClose(
      found(graphOf(clustered), null),
      await ask(clustered, 'g.transitivity_local_undirected(mode="zero")'),
    );
    const expected = await ask(clustered, 'onnela(g, w)');
    await atEachScale(clustered, (graph, weight) => assertAllClose(found(graph, weight), expected));
  });

  it('betweenness, edge-betweenness and closeness at 1,500 nodes, since they search from every node', async () => {
    const [nodes, edges, closeness] = await ask(
      small,
      '[f(weights=w) for f in (g.betweenness, g.edge_betweenness, g.closeness)]',
    );
    await atEachScale(small, (graph, weight, scale) => {
      const options = { weight, normalized: false };
      assertAllClose(valuesOf(run.betweenness(graph, options), small), nodes);
      assertAllClose([...run.edgeBetweenness(graph, options).edgeResults.values()], edges);
      assertAllClose(valuesOf(run.closeness(graph, options), small), closeness, 1 / scale);
    });
  });
});

describe('communities', () => {
  /** Our modularity is what igraph measures for our partition, and is at least `least`. */
  const assertModularity = (sample, find, least) =>
    atEachScale(sample, async (graph, weight) => {
      const found = find(graph, { weight });
      const { modularity, converged } = found.summary;
      assertClose(modularity, await ask(sample, 'g.modularity(ours, w)', { ours: valuesOf(found, sample) }));
      assert.ok(converged !== false && modularity >= least, `${modularity} against ${least}, converged: ${converged}`);
    });

  for (const [type, theirs] of [
    ['louvain', 'community_multilevel(weights=w)'],
    ['leiden', 'community_leiden("modularity", weights=w)'],
  ]) {
    // Either side varies by about 0.003 with its seed.
    it(type, async () =>
      assertModularity(clustered, run[type], (await ask(clustered, `g.modularity(g.${theirs}, w)`)) - 0.003),
    );
  }

  it('label-propagation, which has many right answers, against its stopping rule in SciPy', () =>
    atEachScale(clustered, async (graph, weight) => {
      const found = run.labelPropagation(graph, { weight });
      assert.ok(found.summary.converged && found.summary.count > 1);
      assert.equal(await ask(clustered, 'outvoted(g, w, ours)', { ours: valuesOf(found, clustered) }), 0);
    }));

  it("grsbm at 1,500 nodes, since igraph's recursive spectral bisection fails to converge at 20,000", async () => {
    await assertModularity(small, run.grsbm, await ask(small, 'g.community_leading_eigenvector(weights=w).modularity'));
  });

  it('girvan-newman at 150 nodes, since it counts all paths once for each edge', async () => {
    const least = await ask(tiny, 'g.modularity(g.community_edge_betweenness().as_clustering(), w)');
    await assertModularity(tiny, run.girvanNewman, least - 0.02);
  });

  it('sync at 150 nodes, which nothing else implements, against the planted groups', async () => {
    const planted = await ask(tiny, 'g.modularity([node // 50 for node in range(150)], w)');
    await assertModularity(tiny, (graph, options) => run.sync(graph, 3, options), planted - 0.05);
  });

  it("spectral at 20,000 nodes, to keep this suite short, against SciPy's eigenvalues", async () => {
    const expected = await ask(medium, 'laplacian_eigenvalues(g, w, 4)');
    await atEachScale(medium, (graph, weight) => {
      const { eigenvalues, converged } = run.spectral(graph, 4, { weight }).summary;
      assert.ok(converged);
      eigenvalues.slice(1).forEach((value, index) => assertClose(value, expected[index + 1], 1e-5));
    });
  });

  it('markov at 150 nodes, against a dense matrix in NumPy', () =>
    atEachScale(tiny, (graph, weight) =>
      assertSameGroups(tiny, valuesOf(run.markov(graph, { weight }), tiny), 'markov_clusters(g, w)'),
    ));

  it("terahac's single linkage, against the components of the heavier edges", () =>
    atEachScale(clustered, (graph, weight, scale) => {
      const found = run.terahac(graph, { weight, linkage: 'single', epsilon: 0, threshold: 7.5 * scale });
      const heavier = 'g.subgraph_edges(g.es.select(weight_gt=7.5), False).connected_components()';
      return assertSameGroups(clustered, valuesOf(found, clustered), heavier);
    }));

  it('hierarchical at 1,500 nodes, since it holds every distance, against SciPy', async () => {
    const expected = await ask(small, 'single_linkage_heights(g, w)');
    await atEachScale(small, (graph, distance, scale) => {
      const { dendrogram } = run.hierarchical(graph, { distance, linkage: 'single' }).summary;
      assertAllClose(
        dendrogram.map(({ height }) => height),
        expected,
        scale,
      );
    });
  });

  it('k-core, components and the condensation', async () => {
    assert.deepEqual(valuesOf(run.kCore(graphOf(clustered)), clustered), await ask(clustered, 'g.coreness()'));
    const sparse = sampleOf(
      SIZE,
      cyclic.edges.filter((_, edge) => edge % 5 === 0),
      true,
    );
    await assertSameGroups(sparse, valuesOf(run.connectedComponents(graphOf(sparse)), sparse), 'g.components("weak")');
    const between = await ask(cyclic, 'sum(np.array(w)[g.components().crossing()].tolist())');
    await assertSameGroups(cyclic, valuesOf(run.condensation(graphOf(cyclic)), cyclic), 'g.components()');
    await atEachScale(cyclic, (graph, weight, scale) => {
      assertClose(total(run.condensation(graph, { weight }).summary.edges.map((edge) => edge.weight)) / scale, between);
    });
  });
});

describe('paths, trees and flows', () => {
  it('dijkstra, shortest-path and astar', async () => {
    const [expected] = await ask(cyclic, 'g.distances(0, weights=w)');
    await atEachScale(cyclic, (graph, weight, scale) => {
      for (const find of [run.dijkstra, run.shortestPath])
        assertAllClose(valuesOf(find(graph, 0, { weight }), cyclic), expected, scale);
      assertClose(run.astar(graph, 0, 50_640, { weight }).summary.distance / scale, expected[50_640]);
    });
  });

  it('all-shortest-paths, where sums tie', async () => {
    const expected = await ask(clustered, 'g.get_all_shortest_paths(0, 77777, [1 + weight % 2 for weight in w])');
    assert.ok(expected.length > 1);
    const check = (graph, weight) => {
      const { paths } = run.allShortestPaths(graph, 0, 77_777, { weight }).summary;
      assert.deepEqual(paths.map(String).sort(), expected.map(String).sort());
    };
    await atEachScale(clustered, check, (weight) => 1 + (weight % 2));
  });

  it('bellman-ford, dag-shortest-path and longest-path, with negative weights', async () => {
    const [expected] = await ask(outward, 'g.distances(0, weights=[-weight for weight in w])');
    await atEachScale(outward, (graph, weight, scale) => {
      const negated = { weight: (edge) => -weight(edge) };
      for (const find of [run.bellmanFord, run.dagShortestPath])
        assertAllClose(valuesOf(find(graph, 0, negated), outward), expected, scale);
      assertAllClose(valuesOf(run.longestPath(graph, 0, { weight }), outward), expected, -scale);
    });
  });

  it('floyd-warshall at 150 nodes, since its time is cubic', async () => {
    const expected = await ask(tiny, 'g.distances(weights=w)');
    await atEachScale(tiny, (graph, weight, scale) => {
      const { distances } = run.floydWarshall(graph, { weight }).summary;
      assertAllClose(Object.values(distances).flatMap(Object.values), expected.flat(), scale);
    });
  });

  it('kruskal, prim, and widest-path against the heaviest tree', async () => {
    const [lightest, widths] = await ask(clustered, '[sum(g.spanning_tree(w).es["weight"]), widths(g, w, 0)]');
    await atEachScale(clustered, (graph, weight, scale) => {
      for (const find of [run.kruskal, run.prim]) assertClose(find(graph, { weight }).summary.weight / scale, lightest);
      assertAllClose(valuesOf(run.widestPath(graph, 0, { weight }), clustered).slice(1), widths.slice(1), scale);
    });
  });

  it('max-flow by each method, and min-cut', async () => {
    const expected = await ask(cyclic, 'g.maxflow_value(0, 50640, w)');
    assert.ok(expected > 0);
    await atEachScale(cyclic, (graph, weight, scale) => {
      for (const method of ['edmonds-karp', 'ford-fulkerson', 'push-relabel']) {
        assertClose(run.maxFlow(graph, 0, 50_640, { capacity: weight, method }).summary.value / scale, expected);
      }
      assertClose(run.minCut(graph, 0, 50_640, { capacity: weight }).summary.value / scale, expected);
    });
  });

  it("global-min-cut at 1,500 nodes, since igraph's is quadratic", async () => {
    const expected = await ask(small, 'g.mincut_value(capacity=w)');
    await atEachScale(small, (graph, capacity, scale) =>
      assertClose(run.globalMinCut(graph, { capacity }).summary.value / scale, expected),
    );
  });

  it('min-cost-flow at 5,000 nodes, against NetworkX, which is too slow for more', async () => {
    const sample = clusteredSample(5000, true);
    const expected = await ask(sample, 'cheapest_flow_cost(g, w, 0, 2780)');
    assert.ok(expected > 0);
    await atEachScale(sample, (graph, capacity, scale) => {
      const cost = ({ weight }) => scale * (10 - weight);
      assertClose(run.minCostFlow(graph, 0, 2780, { capacity, cost }).summary.cost / scale ** 2, expected);
    });
  });
});
