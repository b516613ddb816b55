import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import { generatedFiles } from '../../../scripts/algorithms/generate.js';
import * as run from '../../../src/algorithms/index.ts';
import { Algorithm, Graph } from '../../../src/core.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { assertClose, graphOf, optionsFor, plain, plantedGraph } from './support.js';

const builtins = Algorithm.list();
const SAMPLE = 'a>b:2 a>d:1 b>c:3 d>c:4 c>f:2 e>f:1 e>b:5 f>g:1';
const entries = (map) => Object.fromEntries(map);
const stylesOf = (graph) => [
  graph.getNodes().map((node) => graph.styleManager.getNodeStyle(node)),
  graph.getEdges().map((edge) => graph.styleManager.getEdgeStyle(edge)),
];

function listen(graph, type) {
  const heard = [];
  graph.on(type, (detail) => heard.push(detail));
  return heard;
}

function define(type, body, statics) {
  const Class = class extends Algorithm {
    static type = type;
    run(...parameters) {
      return body(...parameters);
    }
  };
  return Algorithm.register(Object.assign(Class, statics));
}

describe('every built-in', () => {
  const FINDINGS = {
    'find-cycle': ['a>b b>c c>a c>d'],
    'all-cycles': ['a>b b>c c>a c>d'],
    'bellman-ford': [SAMPLE, { source: 'a', target: 'f' }],
    'clique-percolation': ['a-b b-c c-a c-d d-e e-c'],
    'clustering-coefficient': ['a-b b-c c-a c-d'],
    'k-truss': ['a-b b-c c-a c-d'],
    isomorphism: ['a>b'],
  };
  for (const info of builtins) {
    const { type, name } = info;
    test(`${type} gives what its plain function does, and a picture`, async () => {
      const [text, options = optionsFor(info, 'a', 'f')] = FINDINGS[type] ?? [SAMPLE];
      const graph = graphOf(text);
      const warnings = listen(graph, 'graph-warning');
      const errors = listen(graph, 'graph-error');
      const before = stylesOf(graph);
      const { nodeResults, edgeResults, summary, suggestedStyles } = await graph.runAlgorithm(type, options);
      const expected = plain(type)(graph, options);
      assert.deepEqual(
        [nodeResults, edgeResults, summary],
        [expected.nodeResults, expected.edgeResults, expected.summary],
      );
      for (const { id, algorithmResults } of graph.getNodes())
        assert.deepEqual(algorithmResults[name], nodeResults.get(id));
      for (const { id, algorithmResults } of graph.getEdges())
        assert.deepEqual(algorithmResults[name], edgeResults.get(id));
      assert.deepEqual(JSON.parse(JSON.stringify(suggestedStyles)), suggestedStyles);

      graph.applySuggestedStyles(name);
      if (suggestedStyles.ghostEdges) assert.ok(suggestedStyles.ghostEdges.length > 0 && graph.edgeCount === 8);
      else assert.notDeepEqual(stylesOf(graph), before);
      graph.removeAlgorithmResult(name);
      assert.deepEqual(stylesOf(graph), before);
      assert.ok(graph.getNodes().every(({ algorithmResults }) => Object.keys(algorithmResults).length === 0));
      await graph.whenIdle();
      assert.deepEqual([...errors, ...warnings.filter(({ code }) => code !== 'not-converged')], []);
    });
  }

  test('has its plain function, its kernel and its line in the docs as it is defined', async () => {
    for (const [path, text] of await generatedFiles()) {
      assert.ok(
        readFileSync(path, 'utf8') === text,
        `For ${path}, run node --import tsx scripts/algorithms/generate.js`,
      );
    }
  });

  test('takes empty, single-node and edgeless graphs, and gives no NaN', () => {
    for (const info of builtins) {
      for (const text of ['', 'a', 'a b c']) {
        const options = optionsFor(info, 'a', text === 'a' ? 'a' : 'c');
        if ('source' in options && (text === '' || (text === 'a' && info.family === 'Flow'))) continue;
        const { nodeResults, summary } = plain(info.type)(graphOf(text), options);
        JSON.stringify(
          [summary, [...nodeResults]],
          (key, value) => (assert.ok(!Number.isNaN(value), `${info.type} ${key}`), value),
        );
        if (/Centrality|Components/.test(info.family) && info.type !== 'edge-betweenness') {
          assert.equal(nodeResults.size, graphOf(text).nodeCount, info.type);
        }
      }
    }
  });
});

describe('suggestions', () => {
  test('combine, colour from one and size from another', async () => {
    const graph = graphOf('a-b b-c c-a c-d d-e e-f f-d');
    for (const type of ['louvain', 'pagerank']) {
      await graph.runAlgorithm('builtin', type);
      graph.applySuggestedStyles(`builtin:${type}`);
    }
    const [a, c, d] = ['a', 'c', 'd'].map((id) => graph.styleManager.getNodeStyle(id));
    assert.ok(a.color === c.color && c.color !== d.color && c.size > a.size);
    assert.deepEqual(
      graph.styleManager
        .legend()
        .map(({ title }) => title)
        .sort(),
      ['Community', 'PageRank'],
    );
  });

  test('show the latest path and dim the rest', async () => {
    const graph = graphOf(SAMPLE);
    for (const [target, expected] of [
      ['c', 'abc'],
      ['d', 'ad'],
    ]) {
      await graph.runAlgorithm('dijkstra', { source: 'a', target, weight: null });
      graph.applySuggestedStyles('dijkstra');
      const [nodes, edges] = stylesOf(graph);
      assert.equal(
        graph
          .getNodes()
          .map(({ id }, i) => (nodes[i].opacity === 1 ? id : ''))
          .join(''),
        expected,
      );
      assert.equal(nodes.map(({ label }) => label.text).join(''), expected);
      assert.equal(edges.filter(({ line }) => line.opacity === 1).length, expected.length - 1);
    }
  });

  test('fade the nodes that are in no overlapping community', async () => {
    const graph = graphOf('a-b b-c c-a c-d');
    await graph.runAlgorithm('clique-percolation');
    graph.applySuggestedStyles('clique-percolation');
    const [member, outsider] = ['a', 'd'].map((id) => graph.styleManager.getNodeStyle(id));
    assert.deepEqual([member.pie.length, member.opacity, outsider.opacity], [1, 1, 0.25]);
  });

  test('fade the nodes that a ramp does not reach, and keep the two whose ancestors were asked for', async () => {
    const graph = graphOf('a>b a>c d>c');
    const opacities = async (type, options) => {
      await graph.runAlgorithm(type, options);
      graph.applySuggestedStyles(type);
      const [nodes] = stylesOf(graph);
      graph.removeAlgorithmResult(type);
      return nodes.map(({ opacity }) => opacity);
    };
    assert.deepEqual(await opacities('bfs'), [1, 1, 1, 1]);
    assert.deepEqual(await opacities('bfs', { source: 'd' }), [0.25, 0.25, 1, 1]);
    assert.deepEqual(await opacities('lowest-common-ancestors', { source: 'b', target: 'c' }), [1, 1, 1, 0.25]);
  });

  test('make a flow wider in either direction', async () => {
    const graph = graphOf('t-s:5 s-a:1 a-t:1 a-b');
    await graph.runAlgorithm('max-flow', { source: 's', target: 't' });
    graph.applySuggestedStyles('max-flow');
    const [wide, narrow, , dry] = stylesOf(graph)[1].map(({ line }) => line.width);
    assert.ok(wide > narrow && narrow > dry);
  });
});

describe('options', () => {
  test('may have the names that other libraries give them', () => {
    const graph = new Graph();
    graph.addEdge({ source: 'a', target: 'b', length: 7 });
    assert.equal(run.dijkstra(graph, { source: 'a', weightKey: 'length' }).nodeResults.get('b'), 7);
    assert.equal(run.maxFlow(graph, { source: 'a', sink: 'b', capacityKey: 'length' }).summary.value, 7);
    assert.equal(run.pagerank(graph, { linkProb: 0, personalization: ['a'] }).nodeResults.get('a'), 1);
    assert.equal(run.katz(graph, { alpha: 0.5, normalized: false }).nodeResults.get('a').toFixed(3), '2.000');
  });

  test('take Sets as lists, edges as pairs, links as edges, and undefined as absent', () => {
    const graph = graphOf('a-b b-c');
    const { matching } = run.bipartiteMatching(graph, { leftNodes: new Set(['b']), source: undefined }).summary;
    assert.deepEqual(Object.keys(matching), ['b']);
    assert.equal(run.commonNeighbors(graph, { testEdges: [{ source: 'a', target: 'c' }] }).summary.f1, 1);
    const other = { links: graph.getEdges().map(({ source, target }) => ({ source, target })) };
    assert.equal(run.isomorphism(graph, { other }).summary.isomorphic, true);
    assert.equal(run.isomorphism(graph, { other: { ...other, directed: true } }).summary.isomorphic, false);
    assert.equal(run.labelPropagation(graph, { seedLabels: { a: 'x', c: null } }).nodeResults.get('c'), 'x');
  });

  test('may come by position: a source, a target or k', () => {
    const graph = graphOf('a>b:2 b>c:3 a>c:9 c>d:1');
    assert.deepEqual(entries(run.dijkstra(graph, 'a').nodeResults), { a: 0, b: 2, c: 5, d: 6 });
    assert.deepEqual(run.astar(graph, 'a', 'c').summary.path, ['a', 'b', 'c']);
    assert.equal(run.dijkstra(graph, 'a', 'c', { weight: null }).summary.distance, 1);
    assert.equal(run.dijkstra(graph, 'a', { target: 'd' }).summary.distance, 6);
    assert.equal(run.dijkstra(graph, 'a', undefined, { weight: null }).nodeResults.get('d'), 2);
    assert.equal(run.shortestPath(graph, 'b').nodeResults.get('d'), 4);
    assert.equal(run.maxFlow(graph, 'a', 'c').summary.value, 11);
    assert.deepEqual(run.bfs(graph, 'b', { maxDepth: 1 }).summary.order, ['b', 'c']);
    assert.deepEqual(run.bfs(graphOf('1>0 0>2'), 0).summary.order, ['0', '2']);
    assert.deepEqual(run.kCore(graph, 2).summary.nodes, ['a', 'b', 'c']);
    assert.equal(run.commonNeighbors(graph, 'a', 'd').summary.score, 1);
    assert.throws(() => run.maxFlow(graph, 'a'), { message: /"target" is required/ });
    assert.throws(() => run.kTruss(graph, 'a'), { message: /"k" must be/ });
    assert.throws(() => run.bfs(graph, 'a', 'c'), { message: /an object of options/ });
    assert.throws(() => run.shortestPath(graph, 'a', undefined), { code: 'invalid-id' });
  });

  test('reach the short forms, and flow', () => {
    assert.deepEqual(run.shortestPath(graphOf('a-b b-c a-c:5'), 'a', 'c', { weight: null }), ['a', 'c']);
    assert.equal(run.power(graphOf('a-b b-c'), 2, 5).getEdges()[2].weight, 5);
    const [graph, ends] = [graphOf('a>b:0.7 a>b:0.1'), { source: 'a', target: 'b' }];
    assertClose(run.maxFlow(graph, { ...ends, capacity: null }).summary.value, 0.8);
    assertClose(run.minCostFlow(graph, { ...ends, amount: 0.8 }).summary.value, 0.8);
  });
});

describe('bad input', () => {
  const CASES = [
    ['pagernk', {}, 'unknown-algorithm', /Did you mean "builtin:pagerank"/],
    ['pagerank', { dampingFacter: 1 }, 'invalid-options', /Did you mean "dampingFactor"/],
    ['pagerank', { personalization: { a: -1 } }, 'invalid-options', /personalization/],
    ['dijkstra', {}, 'invalid-options', /"source" is required/],
    ['dijkstra', { source: 'z' }, 'unknown-node', /"z"/],
    ['dijkstra', { source: 'a' }, 'negative-weight', /from "b" to "c" has the negative weight -4.*bellman-ford/],
    ['dijkstra', { source: 'a', weight: 'note' }, 'invalid-weight', /from "a" to "b" is the text "far"/],
    ['dijkstra', { source: 'a', weight: 'nite' }, 'unknown-attribute', /Did you mean "note"/],
    ['bellman-ford', { source: 'a' }, 'negative-cycle', /(a → b → c → a|b → c → a → b|c → a → b → c)/],
    ['topological-sort', {}, 'cycle', /a → b → c → a/],
    ['longest-path', { directed: false }, 'undirected-edge', /directed: true/],
    ['bipartite-matching', {}, 'not-bipartite', /odd cycle/],
    ['max-flow', { source: 'a', target: 'a', weight: null }, 'invalid-options', /same node/],
    ['katz', { alpha: 5 }, 'not-converged', /alpha/],
    ['astar', { source: 'a', target: 'c', heuristic: 'manhattan', weight: null }, 'missing-positions', /x and a y/],
    ['degree', 3, 'invalid-options', /an object of options/],
    ['louvain', { seed: 1, randomSeed: 2 }, 'invalid-options', /"randomSeed"/],
    ['global-min-cut', { iterations: 5 }, 'invalid-options', /"karger"/],
    ['bipartite-matching', { leftNodes: ['a'], rightNodes: ['a'] }, 'invalid-options', /"a" is on both sides/],
    [
      'min-cost-flow',
      { source: 'a', target: 'b', weight: null, cost: 'weight', directed: false },
      'negative-cycle',
      /undirected edge/,
    ],
    ['spectral', { k: 9, weight: null }, 'invalid-options', /only 3 nodes/],
  ];
  for (const [type, options, code, message] of CASES) {
    test(`${type} ${JSON.stringify(options)} fails with ${code}`, async () => {
      const graph = graphOf('a>b b>c:-4 c>a');
      graph.updateEdge(graph.getEdges()[0].id, { note: 'far' });
      const [errors, progress] = [listen(graph, 'graph-error'), listen(graph, 'graph-progress')];
      await assert.rejects(graph.runAlgorithm(type, options), { name: 'GraphViewerError', code, message });
      assert.deepEqual([errors.map((error) => error.code), progress.at(-1).done], [[code], true]);
      if (plain(type)) assert.throws(() => plain(type)(graph, options), { code, message });
    });
  }

  test('text as the weight is refused, and size limits are stated', () => {
    const graph = Graph.fromEdges([['a', 'b', 'heavy']]);
    assert.throws(() => run.pageRank(graph), { code: 'invalid-weight', message: /"heavy"/ });
    assert.equal(run.pageRank(graph, { weight: null }).nodeResults.get('a'), 0.5);
    graph.addNodes(Array.from({ length: 5000 }, (_, id) => ({ id })));
    for (const type of ['floyd-warshall', 'transitive-closure', 'hierarchical', 'sync', 'girvan-newman']) {
      assert.throws(() => plain(type)(graph, { weight: null }), { code: 'too-large', message: /limit is \d+ nodes/ });
    }
  });

  test('a Katz centrality that diverges blames alpha, and one that is only slow does not', async () => {
    // A triangle's largest eigenvalue is 2.
    const graph = graphOf('a-b b-c c-a');
    const warnings = listen(graph, 'graph-warning');
    for (const alpha of [0.51, 0.499]) await graph.runAlgorithm('katz', { alpha });
    assert.match(warnings[0].message, /"alpha" must be below/);
    assert.match(warnings[1].message, /raise "maxIterations"/);
  });

  test('non-convergence and a limit that was hit are warned of', async () => {
    const graph = graphOf('a-b a-c b-d c-d a-d');
    const warnings = listen(graph, 'graph-warning');
    assert.equal((await graph.runAlgorithm('pagerank', { maxIterations: 1 })).summary.converged, false);
    const paths = async (limit) => (await graph.runAlgorithm('all-paths', { source: 'a', target: 'd', limit })).summary;
    assert.deepEqual([(await paths(3)).truncated, (await paths(2)).paths.length], [false, 2]);
    assert.deepEqual(
      warnings.map(({ code }) => code),
      ['not-converged', 'limit-reached'],
    );
  });

  test('any string is an id', () => {
    const graph = Graph.fromEdges(
      [
        ['__proto__', '{cycle}'],
        ['{cycle}', '$'],
      ],
      { directed: true },
    );
    assert.deepEqual(Object.keys(run.floydWarshall(graph).summary.distances), ['__proto__', '{cycle}', '$']);
    assert.deepEqual(run.shortestPath(graph, '__proto__', '$'), ['__proto__', '{cycle}', '$']);
  });
});

describe('a run', () => {
  test('reads the graph at the call, lands on what is left of it, and knows that it is stale', async () => {
    const graph = graphOf('a-b b-c');
    const [completed, changes] = [listen(graph, 'algorithm-complete'), listen(graph, 'graph-change')];
    assert.equal((await graph.runAlgorithm('degree')).stale, false);
    const pending = graph.runAlgorithm('degree');
    graph.removeNode('a');
    graph.addNode({ id: 'a' });
    await graph.whenIdle();
    const result = await pending;
    assert.deepEqual([entries(result.nodeResults), result.stale], [{ a: 1, b: 2, c: 1 }, true]);
    assert.deepEqual(entries(graph.getAlgorithmResult('degree').nodeResults), { b: 2, c: 1 });
    assert.equal(graph.getAlgorithmResult('degree').stale, true);
    assert.deepEqual([completed.length, changes.at(-1).results], [2, ['builtin:degree']]);
  });

  test("hands out lists that are not the graph's own, built at once or on first use", async () => {
    for (const lone of [0, 300]) {
      const graph = graphOf('a-b b-c c-a');
      graph.addNodes(Array.from({ length: lone }, (_, id) => ({ id })));
      for (const found of [
        await graph.runAlgorithm('clique-percolation'),
        graph.getAlgorithmResult('clique-percolation'),
      ]) {
        found.nodeResults.get('a').push(7);
        found.summary.communities[0].pop();
      }
      const { nodeResults, summary } = graph.getAlgorithmResult('clique-percolation');
      assert.deepEqual([nodeResults.get('a'), summary.communities], [[0], [['a', 'b', 'c']]]);
    }
  });

  test('never lands on a graph that replaced its own', async () => {
    const graph = graphOf('a-b');
    const pending = graph.runAlgorithm('degree');
    modelOf(graph).replaceStore(modelOf(graphOf('a-b b-c')).store);
    await assert.rejects(pending, { code: 'aborted' });
    assert.deepEqual([graph.getNode('a').algorithmResults, graph.getAlgorithmResult('degree')], [{}, undefined]);
    assert.throws(() => graph.applySuggestedStyles('degree'), { code: 'no-results' });
  });

  test('never replaces the results of a newer one', async () => {
    define('slow', (_, { wait }) => new Promise((resolve) => setTimeout(resolve, wait, { summary: { wait } })));
    const graph = graphOf('a');
    await Promise.all([20, 0].map((wait) => graph.runAlgorithm('slow', { wait })));
    assert.deepEqual(graph.getAlgorithmResult('custom:slow').summary, { wait: 0 });
  });

  test('stops on abort, even when a plug-in ignores it', async () => {
    define('endless', () => new Promise(() => undefined));
    const graph = plantedGraph(1);
    const pending = graph.runAlgorithm('endless');
    graph.abort();
    await assert.rejects(pending, { code: 'aborted' });
    await assert.rejects(graph.runAlgorithm('degree', { signal: AbortSignal.abort() }), { code: 'aborted' });
    const controller = new AbortController();
    const controls = { signal: controller.signal, onProgress: () => controller.abort() };
    assert.throws(() => run.betweenness(graph, controls), { code: 'aborted' });
    await graph.whenIdle();
  });

  test('goes on when onProgress throws or rejects, and reports that once', async (t) => {
    const logged = t.mock.method(console, 'error', () => undefined);
    const fault = new Error('a faulty callback');
    const onProgress = () => assert.fail(fault);
    for (const callback of [onProgress, async () => onProgress()]) {
      const { nodeResults } = await graphOf('a-b').runAlgorithm('pagerank', { onProgress: callback });
      assert.equal(nodeResults.get('a'), 0.5);
    }
    assert.deepEqual(
      logged.mock.calls.map((call) => call.arguments),
      [[fault], [fault]],
    );
    assert.throws(() => run.pagerank(graphOf('a-b'), { onProgress }), fault);
  });

  test('can be limited to what is visible, and skips groups without edges', async () => {
    define('ids', (graph) => ({ nodeResults: new Map(graph.getNodes().map(({ id }) => [id, graph.degree(id)])) }));
    const graph = graphOf('a-b b-c');
    graph.updateNode('a', { parent: 'group' });
    modelOf(graph).view.setFilters({ nodes: (store) => (slot) => store.nodes.ids[slot] !== 'c' });
    assert.deepEqual(entries((await graph.runAlgorithm('degree')).nodeResults), { a: 1, b: 2, c: 1 });
    for (const type of ['degree', 'ids']) {
      assert.deepEqual(entries((await graph.runAlgorithm(type, { visibleOnly: true })).nodeResults), { a: 1, b: 1 });
    }
    await assert.rejects(graph.runAlgorithm('bfs', { source: 'c', visibleOnly: true }), { message: /hidden/ });
  });

  test('takes functions as options', async () => {
    const graph = graphOf('a>b b>c a>c');
    const entered = [];
    await graph.runAlgorithm('dfs', { enter: ({ current }) => entered.push(current) });
    const weight = ({ source, target }) => (source + target === 'ac' ? 9 : 1);
    const { summary } = await graph.runAlgorithm('astar', { source: 'a', target: 'c', weight, heuristic: () => 0 });
    assert.deepEqual(
      [entered, summary.path],
      [
        ['a', 'b', 'c'],
        ['a', 'b', 'c'],
      ],
    );
  });
});

describe('a custom algorithm', () => {
  test('gives node and edge results, from options, after awaiting', async () => {
    define('scaled', async (graph, { factor = 1 } = {}, { onProgress }) => {
      await new Promise((resolve) => setTimeout(resolve));
      onProgress(0.5);
      const edgeResults = new Map(graph.getEdges().map(({ id, weight }) => [id, { scaled: weight * factor }]));
      return { nodeResults: new Map([['a', factor]]), edgeResults };
    });
    const graph = graphOf('a-b:3');
    const heard = [];
    await graph.runAlgorithm('custom', 'scaled', { factor: 2, onProgress: (fraction) => heard.push(fraction) });
    assert.deepEqual(graph.getNode('a').algorithmResults, { 'custom:scaled': 2 });
    assert.deepEqual([graph.getEdges()[0].algorithmResults, heard], [{ 'custom:scaled': { scaled: 6 } }, [0.5, 1]]);
  });

  test('calls the plain functions, and suggests styles that are functions', async () => {
    define('hops', (graph) => {
      const hopsTo = (id) => run.shortestPath(graph, 'a', id)?.length ?? 0;
      const hops = (node) => node.algorithmResults['custom:hops'];
      const node = { size: hops, color: (its) => `rgb(${50 * hops(its)}, 0, 0)` };
      const nodeResults = new Map(graph.getNodes().map(({ id }) => [id, hopsTo(id)]));
      return { nodeResults, suggestedStyles: { layers: [{ selector: '*', styles: { node } }] } };
    });
    const graph = graphOf('a-b b-c d');
    assert.deepEqual(entries((await graph.runAlgorithm('custom:hops')).nodeResults), { a: 1, b: 2, c: 3, d: 0 });
    graph.applySuggestedStyles('custom:hops');
    assert.equal(graph.styleManager.getNodeStyle('c').size, 3);
    assert.match(graph.styleManager.getNodeStyle('c').color, /^(#960000|rgb\(150, 0, 0\))$/);
  });

  test('that fails leaves results and styles as they were', async () => {
    const layers = [{ selector: '*', styles: { node: { size: 2 } } }];
    const graph = graphOf('a-b');
    define('fickle', () => ({ nodeResults: new Map([['a', 1]]), suggestedStyles: { layers } }));
    await graph.runAlgorithm('fickle');
    graph.applySuggestedStyles('fickle');
    const before = [graph.getNodes(), stylesOf(graph)];
    const failures = [
      [() => assert.fail('no luck'), { code: 'algorithm-failed', message: /"custom:fickle" failed: no luck/ }],
      [() => undefined, { code: 'invalid-result' }],
      [() => ({ nodeResults: new Map([['a', 2]]), edgeResults: [] }), { code: 'invalid-result' }],
    ];
    for (const [body, expected] of failures) {
      define('fickle', body);
      await assert.rejects(graph.runAlgorithm('fickle'), expected);
      assert.deepEqual([graph.getNodes(), stylesOf(graph)], before);
    }
    assert.throws(() => Algorithm.register(class extends Algorithm {}), { code: 'invalid-plugin' });
    assert.throws(() => define(undefined, () => ({})), { code: 'invalid-plugin' });
  });

  test('has its options checked, and described for a form, by either flavour of zod', async () => {
    const schemas = [
      classic.object({
        steps: classic.number().int().min(1).lt(9).default(3),
        from: classic.string().meta({ kind: 'node' }),
        mode: classic.enum(['x', 'y']).optional().describe('Which'),
      }),
      mini.object({
        steps: mini._default(mini.int().check(mini.gte(1), mini.lt(9)), 3),
        from: mini.string().register(mini.globalRegistry, { kind: 'node' }),
        mode: mini.optional(mini.enum(['x', 'y'])).register(mini.globalRegistry, { description: 'Which' }),
      }),
    ];
    for (const schema of schemas) {
      define('checked', (_, summary) => ({ summary }), { schema });
      assert.deepEqual(Algorithm.list().find(({ type }) => type === 'checked').options, [
        { name: 'steps', kind: 'integer', required: false, min: 1, max: 9, maxExclusive: true, default: 3 },
        { name: 'from', kind: 'node', required: true },
        { name: 'mode', kind: 'enum', required: false, choices: ['x', 'y'], description: 'Which' },
      ]);
      assert.deepEqual((await new Graph().runAlgorithm('checked', { from: 'a' })).summary, { from: 'a', steps: 3 });
      await assert.rejects(new Graph().runAlgorithm('checked', { from: 'a', steps: 0 }), { message: /at least 1/ });
    }
    const kinds = (type) =>
      builtins.find((info) => info.type === type).options.map(({ name, kind }) => `${name}:${kind}`);
    assert.deepEqual(kinds('astar').slice(0, 4), ['source:node', 'target:node', 'heuristic:enum', 'weight:attribute']);
    assert.deepEqual(kinds('bfs'), ['source:node', 'maxDepth:integer', 'directed:boolean', 'visibleOnly:boolean']);
  });
});
