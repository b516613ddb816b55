import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Graph } from '../../../src/core.ts';
import { assertRefused, drawn, graphOf, nodeStyles, setResults } from './support.js';

const [RED, GREEN, BLUE] = [0xff0000ff, 0x00ff00ff, 0x0000ffff];
const edge = (ends, fields) => ({ id: ends, source: ends[0], target: ends[1], ...fields });

function pair(...layers) {
  const graph = graphOf(
    [
      { id: 'a', color: '#ff0000', kind: 'x' },
      { id: 'b', color: '#0000ff', kind: 'y' },
    ],
    [edge('ab')],
  );
  for (const styles of layers) graph.styleManager.addLayer({ styles });
  return graph;
}

describe('colours as numbers', () => {
  test('work in constants, functions, scales and lists, and come back as CSS', () => {
    const { styleManager } = pair({
      node: { color: 0xff, halo: 0, border: () => 0x00ff00, badges: [{ text: 1, background: 0xff0000 }] },
      label: { fontColor: { field: 'kind', range: [0x112233, 0x445566] } },
    });
    const { color, halo, border, badges, label } = styleManager.getNodeStyle('a');
    assert.deepEqual(
      [color, halo.color, border.color, badges[0].background, label.fontColor],
      ['#0000ff', '#000000', '#00ff00', '#ff0000', '#112233'],
    );
    for (const color of [-1, 0.5, 0x1000000]) {
      assertRefused(() => styleManager.addLayer({ styles: { node: { color } } }), 'invalid-style', /color/);
    }
  });

  test('work in added data as in loaded data, where small numbers alone are classes', async () => {
    const graph = graphOf([{ id: 'a', color: 0xff }], [edge('aa', { color: 0xff0000 })]);
    assert.notEqual(drawn(graph, 'node', 0).color, BLUE);
    graph.addNode({ id: 'b', color: 0xff0000 });
    const colors = [drawn(graph, 'node', 0), drawn(graph, 'node', 1), drawn(graph, 'edge', 0)];
    assert.deepEqual(
      colors.map(({ color }) => color),
      [BLUE, RED, RED],
    );
    await graph.load({ nodes: [{ id: 'a', color: 0xff0000 }] });
    graph.updateNode('a', { color: 0x00ff00 });
    assert.equal(drawn(graph, 'node', 0).color, GREEN);
  });
});

describe("G6's data", () => {
  test('gives shapes and paths by type, and proportions by a size of two sides', () => {
    const graph = graphOf(
      [
        { id: 'a', type: 'rect', size: [80, 20] },
        { id: 'b', type: 'triangle-node', size: 20 },
        { id: 'c', type: 'person', size: [20, 40] },
        { id: 'd', type: 'rect', shape: 'star', size: 20 },
      ],
      [edge('ab', { type: 'cubic' }), edge('bc', { type: 'loop' })],
    );
    assert.deepEqual(
      [0, 1, 2, 3].map((slot) => drawn(graph, 'node', slot)).map(({ shape, size, aspect }) => [shape, size, aspect]),
      [
        ['square', 1, 4],
        ['triangle', 1, 1],
        ['circle', 2, 0.5],
        ['star', 1, 1],
      ],
    );
    assert.deepEqual([drawn(graph, 'edge', 0).path, drawn(graph, 'edge', 1).path], ['cubic', 'line']);
  });

  test('may give those proportions under style', async () => {
    const graph = new Graph();
    await graph.load({ nodes: [{ id: 'a', style: { size: [60, 20] } }] });
    assert.deepEqual([drawn(graph, 'node', 0).aspect, graph.getNode('a').data], [3, {}]);
  });

  test('is not seen in a type that means something else', () => {
    const graph = graphOf([{ id: 'a', type: 'person' }]);
    assert.deepEqual([graph.styleManager.getLayers(), drawn(graph, 'node', 0).shape], [[], 'circle']);
    graph.updateNode('a', { type: 'diamond' });
    assert.equal(drawn(graph, 'node', 0).shape, 'diamond');
  });
});

describe('a function for nested properties', () => {
  test('sets what it returns, at any level, and runs once for an element', () => {
    let calls = 0;
    const graph = pair({
      node: ({ id }) => (calls++, id === 'a' ? { size: 3, halo: { color: 'lime', width: 6 }, border: false } : null),
      edge: { line: () => ({ width: 4, color: 0xff }) },
      label: ({ id }) => (id === 'a' ? { text: 'A', offset: { y: 5 } } : 'bare'),
    });
    const { size, halo, border, label } = graph.styleManager.getNodeStyle('a');
    assert.deepEqual([size, halo, border.width, calls], [3, { color: 'lime', width: 6 }, 0, 1]);
    assert.deepEqual([label.text, label.offset], ['A', { x: 0, y: 5 }]);
    assert.equal(graph.styleManager.getNodeStyle('b').label.text, 'bare');
    assert.deepEqual([drawn(graph, 'node', 0).halo, drawn(graph, 'node', 1).size], [{ color: GREEN, width: 6 }, 1]);
    assert.deepEqual([drawn(graph, 'edge', 0).size, drawn(graph, 'edge', 0).color], [4, BLUE]);
  });

  test('is left out whole where a part is wrong, with one warning', () => {
    const graph = pair({ edge: { line: () => ({ width: 4, colour: 'red' }) } });
    const warnings = [];
    graph.on('graph-warning', ({ message }) => warnings.push(message));
    assert.deepEqual([drawn(graph, 'edge', 0).size, warnings.length], [1, 1]);
    assert.match(warnings[0], /"colour". Did you mean "color"/);
  });

  test("leaves the rest of a state's built-in look", () => {
    const graph = pair();
    graph.styleManager.addLayer({ state: 'selected', styles: { node: { halo: () => 'lime' } } });
    graph.setItemState('a', 'selected');
    assert.deepEqual(graph.styleManager.getNodeStyle('a').halo, { color: 'lime', width: 2.5 });
  });
});

test('a function runs again for whatever changes around its element', () => {
  const graph = graphOf([{ id: 'a' }, { id: 'b' }, { id: 'c', boost: 0 }], [edge('ab')]);
  const strength = (id) => graph.getEdgesOf(id).reduce((sum, { weight }) => sum + weight, 0);
  const boost = (id) => graph.neighbors(id).reduce((sum, other) => sum + (graph.getNode(other).data.boost ?? 0), 0);
  const width = ({ source }) => graph.getNode(source).algorithmResults.rank ?? graph.degree(source);
  graph.styleManager.addLayer({
    styles: { node: { size: ({ id }) => strength(id) + boost(id) }, edge: { line: { width } } },
  });
  const sizes = () => [...[0, 1, 2].map((slot) => drawn(graph, 'node', slot).size), drawn(graph, 'edge', 0).size];
  assert.deepEqual(sizes(), [1, 1, 0, 1]);
  graph.updateEdge('ab', { target: 'c' });
  assert.deepEqual(sizes(), [1, 0, 1, 1]);
  graph.updateEdge('ab', { weight: 3 });
  assert.deepEqual(sizes(), [3, 0, 3, 1]);
  graph.updateNode('c', { boost: 10 });
  assert.deepEqual(sizes(), [13, 0, 3, 1]);
  graph.addEdge(edge('ba'));
  assert.deepEqual(sizes(), [14, 1, 3, 2]);
  setResults(graph, 'rank', [7]);
  assert.equal(sizes()[3], 7);
});

test("an offset takes a scale for an axis and, as in the first release's templates, for all of them", () => {
  const offsets = (offset) => {
    const graph = graphOf([
      { id: 'a', rank: 1, shift: { x: 4 } },
      { id: 'b', rank: 2 },
    ]);
    graph.styleManager.setTemplate({ version: 1, layers: [{ styles: { label: { offset } } }] });
    return nodeStyles(graph, 'label').flatMap(({ offset: { x, y } }) => [x, y]);
  };
  assert.deepEqual(offsets({ y: { field: 'rank', range: [10, 20] } }), [0, 10, 0, 20]);
  assert.deepEqual(offsets({ field: 'shift' }), [4, 0, 0, 0]);
  assert.deepEqual(offsets({ field: 'rank', range: [{ x: 1 }, { x: 2, y: 3 }] }), [1, 0, 2, 3]);
});

describe("an edge's colour from its ends", () => {
  const tinted = (color) => pair({ edge: { line: { color } } });

  test('is reported as the real colour, and still fades with the density', () => {
    for (const [tint, css] of Object.entries({ source: '#ff0000', target: '#0000ff', gradient: '#800080' })) {
      const graph = tinted(tint);
      const { styleManager } = graph;
      const look = drawn(graph, 'edge', 0);
      assert.deepEqual([look.tint, look.hasDefaultColor, look.opacity], [tint, false, undefined]);
      assert.deepEqual(
        [styleManager.getEdgeStyle('ab').line.color, styleManager.explain('ab')['line.color'].value],
        [css, css],
      );
      assert.equal(styleManager.appearance().edgeColor(0), parseInt(`${css.slice(1)}ff`, 16));
    }
  });

  test('follows a node without restyling the edge', () => {
    const graph = tinted('source');
    graph.styleManager.appearance().takeRestyled();
    graph.updateNode('a', { color: '#00ff00' });
    const appearance = graph.styleManager.appearance();
    assert.deepEqual([appearance.edgeColor(0), appearance.takeRestyled().edge.empty], [GREEN, true]);
  });

  test('takes turns with plain colours, and is for lines alone', () => {
    const graph = graphOf([], [edge('ab'), edge('bc'), edge('cd', { color: 'red' })]);
    const looks = () => [0, 1, 2].map((slot) => drawn(graph, 'edge', slot));
    assert.deepEqual(
      looks().map(({ hasDefaultColor }) => hasDefaultColor),
      [true, true, false],
    );
    for (const color of ['blue', ({ id }) => ({ ab: 'target', bc: 'source' })[id]])
      graph.styleManager.addLayer({ styles: { edge: { line: { color } } } });
    graph.styleManager.addLayer({ selector: "id == 'bc'", styles: { edge: { line: { color: 'lime' } } } });
    assert.deepEqual(
      looks().flatMap(({ tint, opacity }) => [tint, opacity]),
      ['target', undefined, undefined, 1, undefined, 1],
    );
    assertRefused(() => pair({ node: { color: 'source' } }), 'invalid-style', /not a CSS colour/);
    assertRefused(() => tinted('sorce'), 'invalid-style', /Did you mean "source"/);
  });

  test('is named in the legend', () => {
    const { styleManager } = pair();
    styleManager.addLayer({ legend: 'By sender', styles: { edge: { line: { color: 'source' } } } });
    assert.deepEqual(styleManager.legend()[0].items, [{ label: 'By sender', count: 1, selector: '*', tint: 'source' }]);
  });

  test('the renderer learns whether a scale sizes the nodes', () => {
    const [scaled, fixed] = [{ node: { size: { field: 'x', scale: 'sqrt' } } }, { node: { size: 2 } }];
    const graphs = [pair(), pair(fixed, scaled), pair(scaled, fixed)];
    assert.deepEqual(
      graphs.map(({ styleManager }) => styleManager.appearance().hasSizeScale),
      [false, true, false],
    );
  });

  test('the renderer learns whether nodes are coloured by category', () => {
    const byKind = { node: { color: { field: 'kind' } } };
    const graphs = [pair(), pair(byKind), pair(byKind, { node: { color: 'red' } })];
    assert.deepEqual(
      graphs.map(({ styleManager }) => styleManager.appearance().hasCategoryColors),
      [false, true, false],
    );
  });
});

describe('labels', () => {
  test('that always show are listed, through changes to data, states and layers', () => {
    const graph = pair();
    const listed = () => [...graph.styleManager.appearance().alwaysLabelled('node')].sort();
    assert.deepEqual(listed(), []);
    graph.styleManager.addLayer({ selector: "kind == 'x'", styles: { label: { always: true } } });
    graph.styleManager.addLayer({ state: 'quiet', styles: { label: { always: false } } });
    assert.deepEqual([listed(), graph.styleManager.appearance().label('node', 0).always], [[0], true]);
    graph.addNode({ id: 'c', kind: 'x' });
    assert.deepEqual(listed(), [0, 2]);
    graph.setItemState('a', 'quiet');
    graph.updateNode('b', { kind: 'x' });
    graph.removeNode('c');
    assert.deepEqual(listed(), [1]);
    graph.styleManager.clearLayers();
    assert.deepEqual(listed(), []);
  });

  test('are ranked until a layer sets their size or weight', () => {
    const labels = [{ fontColor: 'red' }, { fontSize: 12 }, { fontWeight: 'bold' }, () => 'text'];
    assert.deepEqual(
      labels.map((label) => pair({ label }).styleManager.appearance().label('node', 0).isRanked),
      [true, false, false, true],
    );
  });

  test('keep their line breaks unless a layer limits them', () => {
    const linesOf = (label) => pair({ label }).styleManager.appearance().label('node', 0).maxLines;
    assert.deepEqual(['a', 'a\r\nb\n', 'a\n'.repeat(30), { text: 'a\nb', maxLines: 1 }].map(linesOf), [1, 2, 8, 1]);
  });
});

test("groups from groupBy take their members' colour, unless a layer picks them out", () => {
  const graph = new Graph();
  graph.addNodes([...'rrgb'].map((hue, id) => ({ id, hue, team: id < 3 ? 'one' : 'two' })));
  const byHue = { field: 'hue', domain: [...'rgb'], range: ['#ff0000', '#00ff00', '#0000ff'] };
  graph.styleManager.addLayer({ styles: { node: { color: 'gray' } } });
  graph.styleManager.addLayer({ styles: { node: { color: byHue } } });
  graph.groupBy('team');
  const colors = () => [4, 5].map((slot) => drawn(graph, 'node', slot).color);
  assert.deepEqual([colors(), graph.styleManager.appearance().group(4).fill >>> 8], [[RED, BLUE], 0xff0000]);
  graph.updateNode(0, { hue: 'g' });
  assert.deepEqual(colors(), [GREEN, BLUE]);
  graph.updateNode(0, { hue: 'b' });
  graph.styleManager.addLayer({ selector: "id == 'group:two'", styles: { node: { color: 'red' } } });
  assert.deepEqual(nodeStyles(graph, 'color').slice(4), ['gray', 'red']);
});
