import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import Ajv from 'ajv';
import { Graph } from '../../../src/core.ts';
import { Constraints } from '../../../src/layouts/layered/constraints.ts';
import { minimise } from '../../../src/layouts/layered/simplex.ts';
import { countCrossings } from '../../../bench/layered/crossings.js';
import { seeded } from '../../support/graphs.js';
import { boxesOf, faultsOf, pointsAlong } from './geometry.js';
import { boxOf, edgesOf, graphOf, laidOut, path, placesOf, range, record } from './support.js';

const DIRECTIONS = ['TB', 'BT', 'LR', 'RL'];

async function boxed(data, type = 'layered', options = undefined) {
  const graph = graphOf(data);
  graph.styleManager.addLayer({ styles: { node: { fit: 'label' } } });
  await graph.setLayout(type, options);
  return graph;
}

/** As an element shows a file: laid out unasked. */
async function shown(text, options) {
  const graph = new Graph();
  graph.layout.automatic = true;
  await graph.load(typeof text === 'string' ? new File([text], '') : text, options);
  await graph.whenIdle();
  return graph;
}

/** Nodes of many sizes in nested groups, with cycles, loops, parallel edges, labels and edges at groups. */
function tangle(seed) {
  const random = seeded(seed);
  const pick = (count) => Math.floor(random() * count);
  const words = () => range(1 + pick(3), () => 'word'.repeat(1 + pick(3))).join(pick(2) ? ' ' : '\n');
  const groups = range(pick(6), (at) => ({
    id: `g${at}`,
    direction: DIRECTIONS[pick(8)],
    label: words(),
    parent: at > 1 && pick(2) ? `g${pick(at)}` : undefined,
  }));
  const nodes = range(8 + pick(16), (id) => ({ id, label: words(), parent: (groups[id] ?? groups[pick(9)])?.id }));
  const end = () => (groups.length > 0 && pick(15) === 0 ? groups[pick(groups.length)].id : pick(nodes.length));
  const edges = range(pick(32), () => ({
    source: end(),
    target: end(),
    label: seed % 2 && pick(3) === 0 ? words() : undefined,
    constraint: pick(8) === 0 ? false : undefined,
  }));
  return { nodes: [...nodes, ...groups], edges };
}

function crossingsOf(graph) {
  const edges = graph.getEdges();
  const boxes = new Map(graph.getNodes().map(({ id, x, y }) => [id, { x, y, width: 20, height: 20 }]));
  const pairs = edges.map(({ source, target }) => [source, target]);
  return countCrossings(pairs, { boxes, lines: edges.map(({ id }) => graph.layout.getRoute(id)) });
}

describe('the simplex method', () => {
  test('finds the least cost that trying every assignment finds', () => {
    const random = seeded(3);
    for (let round = 0; round < 40; round++) {
      const constraints = new Constraints(5);
      for (let head = 1; head < 5; head++) {
        for (let tail = 0; tail < head; tail++) {
          if (random() < 0.5) constraints.add(tail, head, 1, Math.floor(random() * 4));
        }
      }
      const { tails, heads, weights } = constraints;
      const costOf = (values) =>
        tails.reduce((sum, tail, at) => {
          const length = values[heads[at]] - values[tail];
          return sum + (length < 1 ? Infinity : weights[at] * length);
        }, 0);
      const all = range(5 ** 5, (code) => costOf(range(5, (at) => Math.floor(code / 5 ** at) % 5)));
      const values = constraints.push(new Float64Array(5), 1);
      minimise(constraints, values, Infinity);
      assert.equal(costOf(values), Math.min(...all));
    }
  });
});

describe('layered', () => {
  for (const routing of ['smooth', 'orthogonal']) {
    test(`lays nothing on anything else, with ${routing} routes`, async () => {
      for (let seed = 1; seed <= Number(process.env.RUNS ?? 16); seed++) {
        const direction = DIRECTIONS[(seed >> 1) % 4];
        assert.deepEqual(faultsOf(await boxed(tangle(seed), 'layered', { routing, direction })), [], `seed ${seed}`);
      }
    });
  }

  test('routes edges around dots too, and parts those between the same two', async () => {
    const graph = await laidOut({ edges: edgesOf('a-b a-b b-a a-c b-d c-d d-e e-a e-f') }, 'layered');
    assert.deepEqual(faultsOf(graph), []);
    const middles = [0, 1, 2]
      .map((at) => pointsAlong(graph.layout.getRoute(`_e${at}`)))
      .map((all) => all[all.length >> 1].x);
    middles.sort((a, b) => a - b);
    assert.ok(middles[1] - middles[0] > 5 && middles[2] - middles[1] > 5, String(middles));
  });

  test('passes a group of wide boxes in one sweep, without a step', async () => {
    const graph = await shown(
      'flowchart LR\na -->|past| d\na --> b[A rather wide box] --> c[Another wide box] --> d\nsubgraph Title\nb\nc\nend',
    );
    const points = pointsAlong(graph.layout.getRoute('_e0')).filter((_, at) => at % 8 === 0);
    const headings = points.slice(1).map(({ x, y }, at) => Math.atan2(y - points[at].y, x - points[at].x));
    const sharpest = Math.max(...headings.slice(1).map((heading, at) => Math.abs(heading - headings[at])));
    assert.ok(sharpest < Math.PI / 6, String(sharpest));
  });

  test('turns only at corners when orthogonal', async () => {
    const graph = await boxed(tangle(4), 'layered', { routing: 'orthogonal' });
    for (const { id, source, target } of graph.getEdges()) {
      const route = source === target ? [] : (graph.layout.getRoute(id) ?? []);
      route.slice(1).forEach(({ x, y }, at) => {
        const [dx, dy] = [Math.abs(x - route[at].x), Math.abs(y - route[at].y)];
        assert.ok(Math.min(dx, dy) < 1e-6 || Math.max(dx, dy) <= 10, `${id} slants by ${dx}, ${dy}`);
      });
    }
  });

  test('reaches the known least number of crossings', async () => {
    const shuffled = (edges, random = seeded(2)) =>
      edges
        .map((edge) => [random(), edge])
        .sort(([a], [b]) => a - b)
        .map(([, edge]) => edge);
    const mesh = range(36, (at) =>
      [at % 6 < 5 && at + 1, at < 30 && at + 6].filter(Boolean).map((target) => ({ source: at, target })),
    );
    assert.equal(crossingsOf(await laidOut({ edges: shuffled(mesh.flat()) }, 'layered')), 0);
    const tree = range(120, (at) => ({ source: Math.floor(at / 3), target: at + 1 }));
    assert.equal(crossingsOf(await laidOut({ edges: shuffled(tree) }, 'layered')), 0);
    // In two layers, each pair above and each pair below of a complete bipartite graph make one crossing.
    assert.equal(crossingsOf(await laidOut({ edges: edgesOf('a-x a-y a-z b-x b-y b-z c-x c-y c-z') }, 'layered')), 9);
  });

  test('centres a parent over its children, and keeps `spacing` and `levelSpacing`', async () => {
    const { r, a, b } = placesOf(
      await laidOut({ edges: edgesOf('r-a r-b') }, 'layered', { spacing: 30, levelSpacing: 25 }),
    );
    assert.deepEqual([a.x - r.x, b.x - r.x, a.y - r.y], [-15, 15, 25]);
  });

  test('takes a path of 20,000 nodes', async () => {
    const graph = await laidOut({ edges: path(19_999) }, 'layered');
    assert.equal(boxOf(graph.getNodes()).width, 0);
    assert.ok(graph.getNode(19_999).y > graph.getNode(19_998).y);
  });

  test('gives no routes when asked for none, and another layout takes them away', async () => {
    const graph = await laidOut({ edges: edgesOf('a-b') }, 'layered');
    assert.ok(graph.layout.getRoute('_e0'));
    assert.throws(() => graph.layout.getRoute('x'), { code: 'unknown-edge' });
    await graph.setLayout('circular');
    assert.equal(graph.layout.getRoute('_e0'), undefined);
    await graph.setLayout('layered', { routing: 'none' });
    assert.equal(graph.layout.getRoute('_e0'), undefined);
  });

  test("follows DOT's rankdir, rank, constraint and minlen", async () => {
    const at = placesOf(
      await shown(`digraph { rankdir=LR; a -> b -> c -> d; a -> e; { rank=same; e; c } d -> f [constraint=false];
        a -> g [minlen=3]; { rank=sink; h } a -> h; { rank=same; b -> i -> j } { rank=min; k } c -> k }`),
    );
    assert.ok(at.a.x < at.b.x && at.b.x < at.c.x && at.c.x < at.d.x && at.d.x < at.h.x);
    assert.deepEqual([at.e.x, at.f.x, at.g.x, at.j.x, at.k.x], [at.c.x, at.a.x, at.d.x, at.b.x, at.a.x]);
    assert.ok(at.b.y < at.i.y && at.i.y < at.j.y);
  });

  test('lets a group flow its own way, unless an edge crosses its outline', async () => {
    const inner = 'subgraph g\ndirection LR\na-->|x|b\nsubgraph h\ndirection BT\nc-->d\nend\nb-->h\nend';
    const graph = await shown(`flowchart TB\ns-->g-->t\n${inner}`);
    const at = placesOf(graph);
    assert.ok(at.a.y === at.b.y && at.a.x < at.b.x && at.b.x < at.c.x && at.c.y > at.d.y);
    assert.ok(at.s.y < at.d.y && at.c.y < at.t.y);
    assert.deepEqual(faultsOf(graph), []);
    const crossed = placesOf(await shown(`flowchart TB\ns-->a\n${inner}`));
    assert.ok(crossed.a.y < crossed.b.y && crossed.c.y > crossed.d.y);
  });

  test("starts an edge under its record's field, and orders the targets to match", async () => {
    const graph = await shown(
      'digraph { r [shape=record, label="<l> left|<m> more|<r> last"]; r:r -> a; r:l -> b; r:m -> c }',
    );
    const [{ a, b, c }, { left, right }] = [placesOf(graph), boxesOf(graph).get('r')];
    assert.ok(b.x < c.x && c.x < a.x);
    const thirdOf = (id) => Math.floor((3 * (graph.layout.getRoute(id)[0].x - left)) / (right - left));
    assert.deepEqual(graph.getIds('edge').map(thirdOf), [2, 0, 1]);
  });

  test('puts all of a group after an edge that leads to it', async () => {
    const at = placesOf(await shown('flowchart TB\nsubgraph one\na-->b\nend\nsubgraph two\nc\nd\nend\none-->two'));
    assert.ok(at.b.y < at.c.y && at.b.y < at.d.y);
  });
});

describe('boxes in the other layouts', () => {
  const people = range(60, (id) => ({ id, label: 'Head of something\n'.repeat(1 + (id % 3)).trim() }));
  const reports = range(59, (at) => ({ source: at >> 2, target: at + 1 }));

  for (const type of ['radial', 'forceatlas2', 'circular', 'concentric', 'grid', 'random', 'bipartite']) {
    test(`${type} keeps them apart`, async () => {
      const faults = faultsOf(await boxed({ nodes: people, edges: reports }, type));
      assert.deepEqual(
        faults.filter((fault) => !fault.endsWith('no route')),
        [],
      );
    });
  }

  test('tree keeps them apart, and routes its branches', async () => {
    for (const options of [
      ...DIRECTIONS.map((direction) => ({ direction })),
      { routing: 'smooth' },
      { spacing: 5, levelSpacing: 5 },
    ]) {
      assert.deepEqual(
        faultsOf(await boxed({ nodes: people, edges: reports }, 'tree', options)),
        [],
        JSON.stringify(options),
      );
    }
  });

  test('a layout makes room when nodes become boxes, and when one grows', async () => {
    const graph = await shown({ nodes: people, edges: reports });
    await graph.setLayout('layered');
    graph.styleManager.addLayer({ styles: { node: { fit: 'label' } } });
    await graph.whenIdle();
    assert.deepEqual(faultsOf(graph), []);
    graph.updateNode(30, { label: 'wide'.repeat(20) });
    await graph.whenIdle();
    assert.deepEqual(faultsOf(graph), []);
  });
});

describe('the default layout', () => {
  const chain = (count, arrow = '->') => range(count, (at) => `n${at}`).join(arrow);
  const cases = {
    'a digraph': [`digraph { ${chain(300)} }`, 'layered', 300],
    'a flowchart': ['flowchart LR\na-->b', 'layered', 2],
    'a state diagram': ['stateDiagram\n[*]-->a', 'layered', 2],
    'a nested tree': ['{"name":"r","children":[{"name":"a"},{"name":"b"}]}', 'tree', 0],
    'a table with parents': ['id,manager\nr,\na,r\nb,r\nc,a', 'tree', 0],
    'a larger digraph': [`digraph { ${chain(301)} }`, 'forceatlas2', 0],
    'an undirected graph': [`graph { ${chain(3, '--')} }`, 'forceatlas2', 0],
    'a digraph with positions': ['digraph { a [pos="0,0"]; b [pos="9,9"]; a -> b }', undefined, 0],
    'a list of edges': ['source,target\na,b\nb,c', 'forceatlas2', 0],
  };
  for (const [name, [text, layout, boxes]] of Object.entries(cases)) {
    test(`of ${name} is ${layout ?? 'none'}`, async () => {
      const graph = new Graph();
      const settled = record(graph, 'layout-settle');
      graph.layout.automatic = true;
      await graph.load(new File([text], ''));
      await graph.whenIdle();
      assert.deepEqual([settled.at(-1)?.layout, graph.styleManager.appearance().boxes.size], [layout, boxes]);
    });
  }

  test("gives way to a choice, takes the file's direction where that leaves it open, and ends with its file", async () => {
    const graph = await shown('digraph { rankdir=RL; a -> b }');
    const way = ({ a, b } = placesOf(graph)) => [Math.sign(b.x - a.x), Math.sign(b.y - a.y)];
    assert.deepEqual([graph.layout.type, graph.layout.options.direction, way()], ['layered', 'RL', [-1, 0]]);
    await graph.load({ edges: edgesOf('a-b') });
    assert.equal(graph.layout.type, undefined);
    await graph.setLayout('layered', { spacing: 50 });
    await graph.load(new File(['digraph { rankdir=LR; a -> b }'], ''));
    await graph.whenIdle();
    assert.deepEqual(way(), [1, 0]);
    await graph.setLayout('layered', { direction: 'TB' });
    assert.deepEqual(way(), [0, 1]);
  });
});

describe('folding', () => {
  const chart = range(1500, (id) => ({ id: `p${id}`, parent: id > 0 ? `p${Math.floor((id - 1) / 6)}` : '' }));
  const csv = `id,manager\n${chart.map(({ id, parent }) => `${id},${parent}`).join('\n')}`;
  const heads = range(6, (at) => `p${at + 1}`);

  test('closes up a chart of 1,500, and opens it around the node that was opened', async () => {
    const graph = await shown(csv);
    const whole = boxOf(graph.getNodes()).width;
    graph.collapse(heads);
    await graph.whenIdle();
    assert.ok(whole > 40_000 && boxOf(graph.getNodes()).width < 400);
    const before = graph.getNode('p3');
    graph.expand('p3');
    await graph.whenIdle();
    const after = graph.getNode('p3');
    assert.ok(Math.hypot(after.x - before.x, after.y - before.y) < 1e-6);
    assert.ok(graph.getNode('p20').x - graph.getNode('p19').x >= 40);

    const reopened = await shown(await graph.export('json'));
    assert.equal(new Set(reopened.getNodes().map(({ x, y }) => `${x} ${y}`)).size, 1500);
  });

  test('routes edges to a collapsed cluster', async () => {
    const graph = await shown('digraph { s -> a; subgraph cluster_x { a -> b -> c } c -> t }');
    const height = boxOf(graph.getNodes()).height;
    graph.collapse('cluster_x');
    await graph.whenIdle();
    assert.ok(boxOf(graph.getNodes()).height < 0.6 * height);
    const [end, group] = [graph.layout.getRoute('_e0').at(-1), graph.getNode('cluster_x')];
    assert.ok(Math.hypot(end.x - group.x, end.y - group.y) < 1e-6);
  });

  test('keeps room for what is folded in a graph that no element lays out again', async () => {
    const graph = graphOf({ edges: edgesOf('r-a a-b a-c') }, { directed: true });
    graph.collapse('a');
    await graph.setLayout('tree');
    assert.ok(graph.getNode('c').x - graph.getNode('b').x >= 40);
  });
});

describe('routes', () => {
  const source = (more = '') =>
    `digraph { ${more} a -> b -> c -> d; a -> d [label=far]; a -> e -> d; b -> e; e -> b; c -> c }`;
  const routesOf = (graph) => graph.getIds('edge').map((id) => graph.layout.getRoute(id));

  for (const splines of ['spline', 'ortho']) {
    test(`go round the other nodes after one is moved, and come back with it (${splines})`, async () => {
      const graph = await shown(source(`splines=${splines}`));
      const [before, { a, d }] = [routesOf(graph), placesOf(graph)];
      for (const place of [
        { x: a.x + 15, y: a.y - 10 },
        { x: d.x, y: d.y + 150 },
        { x: d.x - 300, y: d.y },
      ]) {
        graph.updateNode('a', place);
        await graph.whenIdle();
        assert.deepEqual(
          faultsOf(graph).filter((fault) => !fault.includes('label')),
          [],
          JSON.stringify(place),
        );
      }
      graph.updateNode('a', a);
      await graph.whenIdle();
      assert.deepEqual(routesOf(graph), before);
    });
  }

  test('give way to a node that is put on them', async () => {
    const graph = await shown('digraph { a -> b [minlen=4]; c }');
    const { a, b } = placesOf(graph);
    graph.updateNode('c', { x: a.x, y: (a.y + b.y) / 2 });
    await graph.whenIdle();
    assert.deepEqual(faultsOf(graph), []);
  });

  test('are saved in version 2 of the document, which opens as it was', async () => {
    const graph = await shown(source('rankdir=LR; { rank=same; b; e }'));
    const saved = JSON.parse(await graph.export('json'));
    const schema = JSON.parse(readFileSync(new URL('../../../schemas/document-v2.json', import.meta.url), 'utf8'));
    const isValid = new Ajv().compile(schema);
    assert.ok(isValid(saved), JSON.stringify(isValid.errors));
    const reopened = await shown(saved);
    assert.deepEqual([routesOf(reopened), boxesOf(reopened)], [routesOf(graph), boxesOf(graph)]);
    await reopened.setLayout('layered');
    assert.deepEqual(placesOf(reopened), placesOf(graph));

    saved.edges[0].route.curve.pop();
    const { warnings } = await reopened.load(saved);
    assert.deepEqual([warnings[0].code, reopened.layout.getRoute('_e0')], ['invalid-route', undefined]);
  });

  test('are not in a document that has no need of version 2', async () => {
    for (const text of ['source,target\na,b', 'id,manager\nr,\na,r\nb,r']) {
      assert.equal(JSON.parse(await (await shown(text)).export('json')).version, 1);
    }
  });
});
