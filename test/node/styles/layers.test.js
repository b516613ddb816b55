import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import * as z from 'zod';
import { StyleTemplate } from '../../../src/core.ts';
import { Store } from '../../../src/model/store.ts';
import { contrast, parseColor } from '../../../src/styles/colors.ts';
import { modelOf } from '../../../src/model/readable-graph.ts';
import { SCHEMA_FILE, templateJsonSchema } from '../../../scripts/style-schema.js';
import { assertClose, assertRefused, drawn, graphOf, nodeStyles, setResults } from './support.js';

const [RED, BLUE, WHITE] = [0xff0000ff, 0x0000ffff, 0xffffffff];

const sample = () =>
  graphOf(
    [{ id: 'a', label: 'Ann', kind: 'server' }, { id: 'b' }, { id: 'c' }],
    [
      { id: 'ab', source: 'a', target: 'b', weight: 0.2, directed: true },
      { id: 'bc', source: 'b', target: 'c', label: 'knows' },
    ],
  );

function styled(...layers) {
  const graph = sample();
  for (const layer of layers) graph.styleManager.addLayer(layer.styles ? layer : { styles: layer });
  return graph;
}

function listen(graph, type) {
  const heard = [];
  graph.on(type, (detail) => heard.push(detail));
  return heard;
}

describe('layers', () => {
  test('apply by priority, then by age, and merge nested properties', () => {
    const graph = styled(
      { id: 'top', priority: 20, selector: "[?kind == 'server']", styles: { node: { color: 'red', shape: 'box' } } },
      { node: { color: 'green', border: { width: 3 } } },
      { id: 'later', styles: { node: { color: 'blue', border: { color: '#fff' } } } },
      { priority: -1, styles: { node: { size: 2 } } },
    );
    assert.deepEqual(nodeStyles(graph, 'color'), ['red', 'blue', 'blue']);
    assert.equal(graph.styleManager.getNodeStyle('a').shape, 'box');
    const { color, size, shape, border } = drawn(graph, 'node', 0);
    assert.deepEqual([color, size, shape, border], [RED, 2, 'square', { color: WHITE, width: 3 }]);
    const why = graph.styleManager.explain('a');
    assert.deepEqual(why.color, { value: 'red', layer: 'top', name: 'top', origin: 'user', priority: 20 });
    assert.deepEqual([why['border.color'].layer, why.opacity.origin], ['later', 'default']);
  });

  test('are updated, disabled, removed and cleared, with a notice each time', () => {
    const graph = sample();
    const { styleManager } = graph;
    const [plain, notices] = [drawn(graph, 'node', 0), listen(graph, 'style-change')];
    const id = styleManager.addLayer({ styles: { node: { color: 'red' } } });
    styleManager.updateLayer(id, { styles: { node: { color: 'blue' } } });
    assert.equal(drawn(graph, 'node', 0).color, BLUE);
    styleManager.updateLayer(id, { enabled: false });
    assert.deepEqual([drawn(graph, 'node', 0), styleManager.getLayers()[0].enabled], [plain, false]);
    assertRefused(
      () => styleManager.updateLayer(id, { enabled: true, selector: '>' }),
      'invalid-selector',
      /position 0/,
    );
    assertRefused(() => styleManager.updateLayer('layer1', {}), 'unknown-layer', /Did you mean "layer-1"/);
    assertRefused(() => styleManager.addLayer({ id, styles: {} }), 'duplicate-layer', /is taken/);
    assert.deepEqual([styleManager.removeLayer(id), styleManager.removeLayer(id)], [true, false]);
    styleManager.addLayer({ styles: { node: { size: 3 } } });
    styleManager.clearLayers();
    assert.deepEqual([drawn(graph, 'node', 0), styleManager.getLayers(), notices.length], [plain, [], 6]);
  });

  test('share nothing with their callers', () => {
    const layer = { styles: { edge: { line: { dash: [1, 2] } } } };
    const { styleManager } = styled(layer);
    layer.styles.edge.line.dash[0] = 9;
    styleManager.getLayers()[0].styles.edge.line.dash[0] = 9;
    styleManager.getEdgeStyle('ab').line.dash[0] = 9;
    assert.deepEqual(styleManager.getEdgeStyle('ab').line.dash, [1, 2]);
  });

  test('name what is wrong with them', () => {
    const cases = [
      [{ node: { colour: 'red' } }, /"styles.node.colour". Did you mean "color"/],
      [{ edge: { line: { widht: 1 } } }, /Did you mean "width"/],
      [{ edge: { color: 'red' } }, /"styles.edge.color"/],
      [{ nodes: {} }, /Did you mean "node"/],
      [{ node: { color: 'tomatoe' } }, /"tomatoe" is not a CSS colour. Did you mean "tomato"/],
      [{ node: { color: 'rgb(1, 2)' } }, /not a CSS colour/],
      [{ node: { color: '#12345' } }, /not a CSS colour/],
      [{ node: { shape: 'hexgon' } }, /Did you mean "hexagon"/],
      [{ node: { opacity: 2 } }, /at most 1/],
      [{ node: { size: '2' } }, /must be of type number/],
      [{ node: { size: NaN } }, /must be of type number/],
      [{ node: { size: { feild: 'v' } } }, /Did you mean "field"/],
      [{ node: { size: { field: 'v', palette: 'viridis' } } }, /palette/],
      [{ node: { color: { field: 'v', palette: 'virdis' } } }, /Did you mean "viridis"/],
      [{ node: { color: { field: 'v', range: ['red', 'blu'] } } }, /Did you mean "blue"/],
      [{ node: { size: { field: 'v', scale: 'log', domain: [0, 9] } } }, /above 0/],
      [{ node: { shape: { field: 'v', scale: 'linear' } } }, /cannot blend/],
      [{ label: { position: 'start' } }, /cannot be "start"/],
      [{ label: { autoRotate: true } }, /autoRotate/],
      [{ edge: { arrowHead: { path: '"/><script>' } } }, /not SVG path data/],
    ];
    const { styleManager } = sample();
    for (const [styles, message] of cases)
      assertRefused(() => styleManager.addLayer({ styles }), 'invalid-style', message);
    assertRefused(() => styleManager.addLayer({ name: 'Mine' }), 'invalid-style', /"Mine": "styles" is required/);
    assertRefused(() => styleManager.getNodeStyle('z'), 'unknown-node', /"z"/);
  });

  test('take functions, and warn once of one that fails', () => {
    const graph = styled(
      { node: { color: 'blue', size: 2 } },
      {
        node: { color: (node) => (node.data.kind.length ? 'red' : ''), size: (node) => ({ a: 3, b: 'big' })[node.id] },
      },
    );
    const warnings = listen(graph, 'graph-warning');
    assert.deepEqual(
      [0, 1, 2].map((slot) => drawn(graph, 'node', slot).color),
      [RED, BLUE, BLUE],
    );
    assert.deepEqual(nodeStyles(graph, 'size'), [3, 2, 2]);
    assert.deepEqual(
      warnings.map(({ code, examples }) => [code, ...examples]),
      [
        ['style-function', 'b'],
        ['style-function', 'b'],
      ],
    );
    assert.match(warnings[1].message, /"size" returned a bad value.*"big"/);
  });

  test('let a function ask for another style', () => {
    const graph = styled({ selector: 'kind', styles: { node: { color: 'red' } } });
    const color = (edge) => graph.styleManager.getNodeStyle(edge.source).color;
    graph.styleManager.addLayer({ styles: { edge: { line: { color } } } });
    assert.equal(drawn(graph, 'edge', 0).color, RED);
  });
});

describe('the vocabulary', () => {
  test('reaches everything in a node', () => {
    const node = {
      shape: 'star',
      opacity: 0.5,
      border: false,
      halo: { color: 'red', width: 6 },
      texture: 'a.png',
      z: 2,
      cursor: 'help',
      anchors: [{ x: 0, y: 1 }],
      icon: { text: '★', color: 'blue', fontFamily: 'Icons 6', size: 0.5 },
      badges: [{ text: 3, color: 'red', background: 'blue', position: 'left', fontSize: 9 }],
      pie: [{ value: 3, color: 'red' }, { value: 0 }, { value: 1, color: 'blue' }],
    };
    const graph = styled({
      node: { ...node, color: 'red', size: 2 },
      group: { fill: 'blue', border: { color: 'red', width: 2 }, padding: 5 },
    });
    assert.deepEqual(drawn(graph, 'node', 0), {
      ...node,
      color: RED,
      size: 2,
      aspect: 1,
      isFitted: false,
      isCard: false,
      border: undefined,
      halo: { color: RED, width: 6 },
      icon: { text: '★', src: undefined, color: BLUE, fontFamily: '"Icons 6", sans-serif', size: 0.5 },
      badges: [{ text: '3', color: RED, background: BLUE, position: 'left', fontSize: 9 }],
      pie: [
        { share: 0.75, color: RED },
        { share: 0.25, color: BLUE },
      ],
    });
    assert.deepEqual(graph.styleManager.appearance().group(0), {
      fill: BLUE,
      border: { color: RED, width: 2 },
      padding: 5,
    });
    graph.styleManager.addLayer({ styles: { node: { icon: { src: 'b.png' } } } });
    assert.deepEqual([drawn(graph, 'node', 0).icon.text, drawn(graph, 'node', 0).icon.src], [undefined, 'b.png']);
  });

  test('reaches everything in an edge', () => {
    const shadow = { blur: 2, offsetX: 1, offsetY: -1 };
    const path = {
      controlPoints: [{ x: 1, y: 2 }],
      curvature: -0.2,
      linkCenter: true,
      loopPosition: 'left',
      sourceAnchor: { x: 0.25, y: 0 },
    };
    const edge = {
      line: {
        type: 'dot',
        width: 3,
        color: 'red',
        opacity: 0.4,
        dash: [5, 15, 25],
        flow: 12,
        hitWidth: 9,
        shadow: { ...shadow, color: 'blue' },
      },
      path: { ...path, type: 'polyline', targetAnchor: 'bottom-left' },
      arrowHead: { path: 'M 0,0 L 20,10 L 20,-10 Z', size: 2, offset: 3, color: 'blue' },
      arrowTail: 'crow',
      z: -1,
      cursor: 'copy',
    };
    const graph = styled({ edge });
    assert.deepEqual(drawn(graph, 'edge', 0), {
      ...path,
      z: -1,
      cursor: 'copy',
      flow: 12,
      curveOffset: undefined,
      tint: undefined,
      hasDefaultColor: false,
      color: RED,
      size: 3,
      type: 'dot',
      opacity: 0.4,
      dash: [5, 15, 25, 5, 15, 25],
      hitWidth: 9,
      shadow: { ...shadow, color: BLUE },
      path: 'polyline',
      targetAnchor: { x: 0, y: 1 },
      arrowHead: { type: 'normal', path: edge.arrowHead.path, size: 2, offset: 3, color: BLUE },
      arrowTail: { type: 'crow', path: undefined, size: 1, offset: 0, color: undefined },
    });
    graph.styleManager.addLayer({ styles: { edge: { line: { type: 'zigzag', bezier: true }, arrowHead: 'vee' } } });
    const { dash, path: type, arrowHead } = drawn(graph, 'edge', 0);
    assert.deepEqual([dash, type, arrowHead.path], [undefined, 'quadratic', undefined]);
  });

  test('reaches everything in a label', () => {
    const same = {
      fontSize: 14,
      position: 'end',
      maxWidth: 80,
      maxLines: 3,
      autoRotate: true,
      align: 'left',
      opacity: 0.5,
    };
    const edgeLabel = {
      ...same,
      text: { field: 'weight' },
      fontColor: 'red',
      fontFamily: 'serif',
      fontWeight: 'bold',
      fontStyle: 'italic',
      offset: { x: 1, z: 0 },
      background: { color: 'blue', padding: 1, radius: 2 },
      halo: { color: 'red', width: 4 },
    };
    assert.deepEqual(styled({ edgeLabel }).styleManager.appearance().label('edge', 0), {
      ...same,
      text: '0.2',
      always: false,
      isRanked: false,
      keepsWords: false,
      font: 'italic bold 14px serif',
      color: RED,
      offset: { x: 1, y: 0, z: 0 },
      background: { color: BLUE, padding: 1, radius: 2 },
      halo: { color: RED, width: 4 },
    });
  });

  test('merges the axes of an offset', () => {
    const graph = styled({ label: { offset: { x: 3 } } }, { label: { offset: { y: 4 } } });
    assert.deepEqual(graph.styleManager.getNodeStyle('a').label.offset, { x: 3, y: 4 });
  });

  test('gives a path without a type one that shows its bends or its curvature', () => {
    const controlPoints = [{ x: 1, y: 2 }];
    const cases = [
      [{ path: { controlPoints } }, 'polyline'],
      [{ path: { curvature: 0.3 } }, 'quadratic'],
      [{ path: { controlPoints }, line: { bezier: true } }, 'quadratic'],
      [{ path: { curvature: 0.3 }, line: { bezier: false } }, 'line'],
      [{ path: { type: 'line', controlPoints } }, 'line'],
    ];
    for (const [edge, type] of cases) assert.equal(drawn(styled({ edge }), 'edge', 0).path, type);
  });

  test('takes the address of an image for an icon', () => {
    const graph = styled({ node: { icon: 'icons/server.svg' } });
    const { text, src } = drawn(graph, 'node', 0).icon;
    assert.deepEqual([text, src], [undefined, 'icons/server.svg']);
  });

  test('labels nodes by label or id, and edges by label', () => {
    const texts = ({ styleManager }, kind) => [0, 1].map((slot) => styleManager.appearance().label(kind, slot)?.text);
    assert.deepEqual(
      [texts(sample(), 'node'), texts(sample(), 'edge')],
      [
        ['Ann', 'b'],
        [undefined, 'knows'],
      ],
    );
    assert.deepEqual(texts(styled({ label: false }, { label: { fontSize: 20 } }), 'node'), [undefined, undefined]);
    assert.deepEqual(texts(styled({ node: { label: (node) => node.id === 'b' && 0 } }), 'node'), [undefined, '0']);
    const bare = graphOf([], [{ source: 'a', target: 'b' }]).styleManager;
    assert.equal(bare.appearance().hasEdgeLabels, false);
    bare.addLayer({ styles: { edge: { label: 'x' } } });
    assert.equal(bare.appearance().hasEdgeLabels, true);
  });

  test('gives directed edges a head, and fades edges until a layer colours them', () => {
    const graph = styled({ selector: 'label', styles: { edge: { line: { color: 'red' } } } });
    assert.deepEqual(
      ['ab', 'bc'].map((id) => graph.styleManager.getEdgeStyle(id).arrowHead.type),
      ['normal', 'none'],
    );
    assert.deepEqual(
      [0, 1].map((slot) => drawn(graph, 'edge', slot).opacity),
      [undefined, 1],
    );
    graph.styleManager.setTemplate({ layers: [{ styles: { edge: { line: { color: 'blue' } } } }] });
    assert.deepEqual([drawn(graph, 'edge', 0).color, drawn(graph, 'edge', 0).opacity], [BLUE, undefined]);
  });
});

describe('colours', () => {
  test('are read as CSS defines them', () => {
    const cases = {
      '#F00': RED,
      '#f008': 0xff000088,
      '#12345678': 0x12345678,
      RebeccaPurple: 0x663399ff,
      transparent: 0,
      'rgb(300, -1, 0)': RED,
      'rgba(255,0,0,.5)': 0xff000080,
      'rgb(0% 0% 100% / 20%)': 0x0000ff33,
      'hsl(120, 100%, 25%)': 0x008000ff,
      'hsl(-120deg 100% 50%)': BLUE,
      'hsla(0.5turn 100 50 / 1)': 0x00ffffff,
      constructor: undefined,
    };
    for (const [text, color] of Object.entries(cases)) assert.equal(parseColor(text), color, text);
  });

  test('that only a page knows come from it, and restyle only when they change', () => {
    const graph = styled({ node: { color: 'blue' } }, { node: { color: 'var(--brand)' } });
    const { styleManager } = graph;
    assert.deepEqual([styleManager.getNodeStyle('a').color, drawn(graph, 'node', 0).color], ['var(--brand)', BLUE]);
    const notices = listen(graph, 'style-change');
    styleManager.setEnvironment({ dark: false, resolveColor: () => RED });
    assert.equal(drawn(graph, 'node', 0).color, RED);
    styleManager.appearance().takeRestyled();
    styleManager.setEnvironment({ dark: false, resolveColor: () => RED });
    assert.deepEqual([notices.length, styleManager.appearance().takeRestyled().node.empty], [1, true]);
  });
});

describe("a file's own looks", () => {
  test('come from its looks, then from plain attributes, skipping what is invalid', () => {
    const graph = graphOf([
      { id: 'a', color: 'red', shape: 'star' },
      { id: 'b', color: 'red' },
      { id: 'c', color: 'merlot', shape: 7, size: 'XL' },
    ]);
    modelOf(graph).store.nodes.looks.write('color', 1, '#00f');
    assert.deepEqual(nodeStyles(graph, 'color'), ['red', '#00f', nodeStyles(sample(), 'color')[0]]);
    assert.deepEqual(
      [nodeStyles(graph, 'shape'), nodeStyles(graph, 'size')],
      [
        ['star', 'circle', 'circle'],
        [1, 1, 1],
      ],
    );
    graph.styleManager.updateLayer('file', { enabled: false });
    assert.equal(graph.styleManager.explain('a').color.origin, 'default');
  });

  test('have their sizes brought into range, in order', () => {
    const sizesFor = (sizes) => nodeStyles(graphOf(sizes.map((size, id) => ({ id, size }))), 'size');
    const sizes = sizesFor([1, 20, 30, 90, 9000]);
    assertClose([sizes[2], sizes[4]], [1, 4]);
    assert.ok(sizes.every((size, index) => size > (sizes[index - 1] ?? 0.25)));
    assertClose(sizesFor([2, undefined, undefined]), [2, 1, 1]);
  });

  test('stay visible on either background', () => {
    const graph = graphOf([{ id: 'a', color: 'white' }], [{ source: 'a', target: 'b', color: 'black' }]);
    assert.deepEqual([drawn(graph, 'node', 0).color, drawn(graph, 'edge', 0).color], [WHITE, 0xff]);
    assert.ok(contrast(drawn(graph, 'node', 0).border.color, WHITE) > 3);
    graph.styleManager.setTemplate('dark');
    assert.ok(contrast(drawn(graph, 'edge', 0).color, graph.styleManager.appearance().theme.background) > 3);
  });
});

describe('templates', () => {
  const versionOne = () => JSON.parse(readFileSync(new URL('../../fixtures/styles/template-v1.json', import.meta.url)));

  test('follow the page unless they name a base', () => {
    const { styleManager } = sample();
    const isDark = (template, dark) => {
      styleManager.setTemplate(template);
      styleManager.appearance();
      styleManager.setEnvironment({ dark });
      return styleManager.appearance().theme.dark;
    };
    assert.deepEqual([isDark('auto', true), isDark('auto', false), isDark({}, true)], [true, false, true]);
    assert.deepEqual(
      [isDark('light', true), isDark('dark', false), isDark({ theme: { background: '#012' } }, false)],
      [false, true, true],
    );
  });

  test('are registered, and replace one another', () => {
    const graph = sample();
    const { styleManager } = graph;
    StyleTemplate.register('brand', { theme: { accent: 'red' }, layers: [{ styles: { node: { color: 'accent' } } }] });
    styleManager.setTemplate('brand');
    styleManager.clearLayers();
    assert.deepEqual(
      [styleManager.template, drawn(graph, 'node', 0).color, styleManager.explain('a').color.priority],
      ['brand', RED, 5],
    );
    assertRefused(() => styleManager.setTemplate('brnad'), 'unknown-style-template', /Did you mean "brand"/);
    assertRefused(() => styleManager.setTemplate({ version: 2, novelty: 1 }), 'unsupported-version', /version 2/);
    assertRefused(() => StyleTemplate.register('bad', { layers: [{}] }), 'invalid-style', /"bad", layer 1/);
    assert.equal(drawn(graph, 'node', 0).color, RED);
    styleManager.setTemplate('light');
    assert.deepEqual(styleManager.getLayers(), []);
  });

  test('of version 1 open whole', () => {
    const graph = sample();
    const { styleManager } = graph;
    styleManager.setTemplate(versionOne());
    assert.deepEqual(styleManager.appearance().theme, {
      dark: true,
      background: 0x001122ff,
      text: WHITE,
      accent: 0xffa500ff,
    });
    assert.deepEqual(
      [nodeStyles(graph, 'shape'), nodeStyles(graph, 'color')[0]],
      [['box', 'circle', 'circle'], 'accent'],
    );
    assertClose(
      ['ab', 'bc'].map((id) => styleManager.getEdgeStyle(id).line.width),
      [2, 6],
    );
    assert.deepEqual(
      styleManager.legend().map(({ title }) => title),
      ['Servers', 'Strength'],
    );
    graph.setItemState('b', 'flagged');
    assert.deepEqual(drawn(graph, 'node', 1).halo, { color: RED, width: 5 });
  });

  test('pass their published schema, unless misspelt', () => {
    const schema = z.fromJSONSchema(JSON.parse(readFileSync(SCHEMA_FILE)));
    assert.ok(schema.safeParse(versionOne()).success);
    assert.ok(!schema.safeParse({ layers: [{ styles: { node: { colour: 'red' } } }] }).success);
  });

  test('have a published schema that is up to date', () => {
    assert.deepEqual(
      JSON.parse(readFileSync(SCHEMA_FILE)),
      templateJsonSchema(),
      'Run: npx tsx scripts/style-schema.js',
    );
  });
});

describe('suggested and saved layers', () => {
  const color = (value) => ({ layers: [{ priority: 50, styles: { node: { color: value } } }] });

  test("lie between a file's looks and the user's, and replace their own earlier ones", () => {
    const graph = graphOf([{ id: 'a', color: 'green' }, { id: 'b' }]);
    const { styleManager } = graph;
    styleManager.addLayer({ selector: "id == 'b'", styles: { node: { color: 'pink' } } });
    styleManager.setSuggested('x:y', color('red'));
    styleManager.setSuggested('x:y', color('blue'));
    assertRefused(() => styleManager.setSuggested('x:y', color('bleu')), 'invalid-style', /x:y/);
    assert.deepEqual(nodeStyles(graph, 'color'), ['blue', 'pink']);
    assert.deepEqual(
      styleManager.getLayers().map(({ origin }) => origin),
      ['file', 'suggested', 'user'],
    );
    styleManager.setSuggested('x:y', undefined);
    assert.deepEqual(nodeStyles(graph, 'color'), ['green', 'pink']);
  });

  test('go with their results, and come back if a failed load restores those', () => {
    const graph = sample();
    const [model, { styleManager }] = [modelOf(graph), graph];
    const former = model.store;
    for (const key of ['x:gone', 'x:kept']) {
      setResults(graph, key, [1]);
      styleManager.setSuggested(key, color('red'));
    }
    const next = new Store();
    next.results.set('x:kept', { version: 0 });
    const algorithms = () => styleManager.getLayers().map(({ algorithm }) => algorithm);
    model.replaceStore(next);
    assert.deepEqual(algorithms(), ['x:kept']);
    model.replaceStore(former);
    assert.deepEqual(algorithms(), ['x:gone', 'x:kept']);
  });

  test('draw ghost edges between the nodes that exist', () => {
    const graph = sample();
    graph.styleManager.setSuggested('x:y', {
      layers: [],
      ghostEdges: [
        { source: 'a', target: 'c' },
        { source: 'b', target: 'c' },
      ],
    });
    const sources = () => [...graph.styleManager.appearance().ghostEdges[0].sources];
    assert.deepEqual([sources(), graph.edgeCount, drawn(graph, 'edge', 0).type], [[0, 1], 2, 'solid']);
    graph.removeNode('a');
    assert.deepEqual(sources(), [1]);
    const [{ label, count, shape }] = graph.styleManager.legend()[0].items;
    assert.deepEqual([label, count, shape], ['Suggested edges', 1, 'dash']);
  });

  test('travel as JSON, without doubling', () => {
    const from = styled({ node: { size: 2 } }, { node: { opacity: () => 0.5 } }).styleManager;
    from.setSuggested('x:y', { ...color('red'), ghostEdges: [{ source: 'a', target: 'c' }] });
    const saved = JSON.parse(JSON.stringify(from));
    assert.deepEqual([saved.layers.length, from.countUnsavedLayers()], [3, 1]);
    from.restore(saved);
    assert.equal(from.getLayers().length, 4);

    const graph = styled({ node: { shape: 'star' } });
    const to = graph.styleManager;
    to.restore(saved);
    to.restore(saved);
    assert.deepEqual(to.toJSON().layers.slice(1), saved.layers);
    assert.deepEqual([drawn(graph, 'node', 0).color, to.appearance().ghostEdges.length], [RED, 1]);
    assertRefused(() => to.restore({ layers: [{ styles: { node: 1 } }] }), 'invalid-style', /saved styles, layer 1/);
    assert.equal(to.getLayers().length, 4);
    to.restore({ layers: [] });
    assert.deepEqual(to.toJSON(), { layers: [{ styles: { node: { shape: 'star' } } }] });
  });
});
