import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Graph, Shape } from '../../../src/core.ts';
import { polygonHolds } from '../../../src/render/geometry/polyline.ts';
import { layOutText } from '../../../src/styles/boxes/text-block.ts';
import { contrast, parseColor } from '../../../src/styles/colors.ts';
import { fittedSilhouette } from '../../../src/styles/shapes/shape.ts';
import { polygonsOfPath } from '../../../src/styles/shapes/svg-path.ts';
import { assertClose, assertRefused, drawn, graphOf } from './support.js';

const boxIn = (graph, slot = 0) => graph.styleManager.appearance().boxes.get(slot);

function fitted(label, node = {}, template = 'light') {
  const graph = graphOf([{ id: 'a', label }]);
  graph.styleManager.setTemplate(template);
  graph.styleManager.addLayer({ styles: { node: { fit: 'label', ...node } } });
  return graph;
}
const boxOf = (...given) => boxIn(fitted(...given));
const linesOf = (...given) => layOutText(boxOf(...given).texts[0].label).lines;

describe('a fitted node', () => {
  test('is estimated a little wider than its text is in Helvetica', () => {
    // The sums of the advances in Adobe's metrics for Helvetica, in thousandths of an em.
    for (const [text, advance] of [
      ['Hello world', 4945],
      ['WWW', 2832],
      ['illicit', 1666],
      ['2024', 2224],
    ]) {
      const ratio = boxOf(text, { padding: 0 }).width / ((14 * advance) / 1000);
      assert.ok(ratio > 0.95 && ratio < 1.5, `${text}: ${ratio}`);
    }
    assertClose([boxOf('漢字', { padding: 0 }).width], [28]);
  });

  test('adds its padding, keeps its least size, and is multiplied by its size', () => {
    const bare = boxOf('Text', { padding: 0 });
    const sides = (node) => (({ width, height }) => [width, height])(boxOf('Text', node));
    assertClose(sides({ padding: 10 }), [bare.width + 20, bare.height + 20]);
    assertClose(sides({ padding: { x: 3, y: 1 } }), [bare.width + 6, bare.height + 2]);
    assertClose(sides({ minWidth: 300, minHeight: 90 }), [300, 90]);
    assertClose(sides({ padding: 0, size: 2 }), [2 * bare.width, 2 * bare.height]);
    assertClose(sides({ minHeight: 100, aspect: 3 }), [300, 100]);
  });

  test('keeps line breaks, wraps between words, and breaks a word only when given a width', () => {
    assert.deepEqual(linesOf('one\ntwo\nthree'), ['one', 'two', 'three']);
    const sentence = 'every word of this sentence is kept although it is far too long for one line';
    assert.ok(linesOf(sentence).length > 2);
    assert.equal(linesOf(sentence).join(' '), sentence);
    const name = 'org.apache.commons.lang3.StringUtils';
    assert.deepEqual(linesOf(name), [name]);
    assert.ok(boxOf(name, { padding: 0, label: { maxWidth: 90 } }).width <= 90);
  });

  test('holds every corner of its text, whatever its shape', () => {
    Shape.register('shield', 'M0 0H10V6Q10 11 5 13Q0 11 0 6Z');
    for (const shape of Shape.list()) {
      for (const text of ['A', 'A rather long name', 'three\nshort\nlines']) {
        const { width, height, cornerRadius, texts } = boxOf(text, { shape });
        const block = layOutText(texts[0].label);
        const outline = fittedSilhouette(shape, 1)?.polygons[0];
        for (const [wayX, wayY] of [
          [-1, -1],
          [1, -1],
          [1, 1],
          [-1, 1],
        ]) {
          const [x, y] = [texts[0].x + (wayX * block.width) / 2, texts[0].y + (wayY * block.height) / 2];
          const beyond = [Math.abs(x) - width / 2, Math.abs(y) - height / 2].map((gap) =>
            Math.max(0, gap + cornerRadius),
          );
          const isInside = outline
            ? polygonHolds(outline, (2 * x) / width, (2 * y) / height)
            : Math.hypot(...beyond) <= cornerRadius;
          assert.ok(isInside, `${shape}, ${JSON.stringify(text)}`);
        }
      }
    }
  });

  test('has text that meets WCAG’s 4.5 to 1 on any fill, unless a layer chose the colour', () => {
    for (const template of ['light', 'dark']) {
      for (const color of ['white', 'black', 'gold', 'navy', 'tomato', '#777777', '#4c82d4', 'teal']) {
        assert.ok(contrast(boxOf('Text', { color }, template).texts[0].label.color, parseColor(color)) > 4.4, color);
      }
    }
    assert.equal(boxOf('Text', { color: 'red', label: { fontColor: 'red' } }).texts[0].label.color, 0xff0000ff);
  });

  test('follows its label, its states’ layers and its removal', () => {
    const graph = fitted('Short');
    const { width } = boxIn(graph);
    graph.updateNode('a', { label: 'Short and then some' });
    const longer = boxIn(graph).width;
    assert.ok(longer > 2 * width);
    graph.styleManager.addLayer({ state: 'dot', styles: { node: { fit: 'none' } } });
    graph.setItemState('a', 'dot', true);
    assert.deepEqual([boxIn(graph), drawn(graph, 'node', 0).shape], [undefined, 'circle']);
    graph.setItemState('a', 'dot', false);
    assert.equal(boxIn(graph).width, longer);
    graph.removeNode('a');
    assert.equal(graph.styleManager.appearance().boxes.size, 0);
  });

  test('is a record if it has fields, each list within a list turning', () => {
    const { texts, rules, width, height } = boxOf('', { fit: undefined, fields: ['a', ['b', 'c'], 'd'] });
    const [a, b, c, d] = texts;
    assert.deepEqual(
      texts.map(({ label }) => label.text),
      ['a', 'b', 'c', 'd'],
    );
    assertClose([a.y, d.y, b.x, c.x, b.y + c.y], [0, 0, 0, 0, 0]);
    assert.ok(a.x < 0 && d.x > 0 && b.y < 0);
    assertClose(
      rules.flat(),
      [
        [-1, -1, -1, 1],
        [-1, 0, 1, 0],
        [1, -1, 1, 1],
      ]
        .flat()
        .map((way, i) => way * (i % 2 ? height / 2 : width / 6)),
    );
    assertRefused(() => fitted('', { fields: [{}] }), 'invalid-style', /texts, and lists/);
  });
});

describe('Shape.register', () => {
  test('takes a name and a path, an object or a class, and styles then take the name', () => {
    assertRefused(() => fitted('', { shape: 'kite' }), 'invalid-style', /"kite"/);
    Shape.register('kite', 'M5 0l5 4-5 10-5-10z');
    Shape.register({ type: 'wedge', path: 'M0 0H4V4Z' });
    Shape.register(
      class {
        static type = 'slab';
        static path = 'M0 0H9V2H0Z';
      },
    );
    assert.deepEqual(Shape.list().slice(-3), ['kite', 'wedge', 'slab']);
    assert.equal(drawn(graphOf([{ id: 'a', shape: 'wedge' }]), 'node', 0).shape, 'wedge');
    assert.equal(fitted('', { shape: 'kite' }).styleManager.getNodeStyle('a').shape, 'kite');
  });

  test('says what is wrong with a path or a name', () => {
    assertRefused(() => Shape.register('bad', 'M0 0L4 4X'), 'invalid-plugin', /"bad".*character 9/);
    assertRefused(() => Shape.register('bad', 'M0 0H5H9'), 'invalid-plugin', /encloses nothing/);
    assertRefused(() => Shape.register('bad'), 'invalid-plugin', /SVG path data/);
    assertRefused(() => Shape.register('circle', 'M0 0H4V4Z'), 'invalid-plugin', /built-in/);
    assert.ok(!Shape.list().includes('bad'));
  });

  test('reads paths that enclose the areas that geometry gives', () => {
    const area = (corners) =>
      Math.abs(
        corners.reduce(
          (sum, x, i) => (i % 2 ? sum : sum + x * (corners[(i + 3) % corners.length] - corners.at(i - 1))),
          0,
        ),
      ) / 2;
    const cases = {
      'm1,1 4,0 0,3-4,0z': 12,
      'M0 0h.5.5v1e1H0z': 10,
      'M2 12a10 10 0 1120 0a10 10 0 11-20 0z': 100 * Math.PI,
      'M0 0H10A10 10 0 1 0 0 10Z': 75 * Math.PI,
      'M0 0H10A10 10 0 0 1 0 10Z': 25 * Math.PI,
      'M0 0a2 1 90 0 1 0 20z': 25 * Math.PI,
      // A parabola's segment is two thirds of its box, and this cubic's is three fifths of its controls'.
      'M0 0Q3 6 6 0Z': 12,
      'M0 0C0 5 6 5 6 0Z': 18,
      'M0 0q3 6 6 0t6 0V9H0Z': 108,
      'M0 0c0 5 6 5 6 0s6-5 6 0V9H0Z': 108,
    };
    for (const [path, wanted] of Object.entries(cases)) {
      assert.ok(Math.abs(area(polygonsOfPath(path)[0]) / wanted - 1) < 0.015, path);
    }
    assert.equal(polygonsOfPath('M0 0h9v9h-9zm2 2h2v2z').length, 2);
  });
});

describe('G6’s data', () => {
  const node = {
    id: 'a',
    data: {
      type: 'rect-node',
      anchorPoints: [
        [0, 0.5],
        [1, 0.5],
      ],
      keyShape: { fill: '#000', stroke: '#888' },
      labelShape: { text: 'Named', fontSize: 15, position: 'bottom' },
      iconShape: { img: 'icon.svg' },
      badgeShapes: { fontSize: 12, 0: { text: 'New', color: '#f00', position: 'rightTop' } },
    },
  };
  const edge = {
    id: 'e',
    source: 'a',
    target: 'b',
    type: 'arc',
    label: 'Text',
    curveOffset: -30,
    sourceAnchor: '0',
    style: {
      lineDash: [2, 3],
      lineAppendWidth: 12,
      cursor: 'help',
      shadowBlur: 5,
      startArrow: true,
      endArrow: { path: 'M 0,0 L 9,4 L 9,-4 Z', d: -2 },
    },
    labelCfg: {
      refY: -15,
      position: 'end',
      autoRotate: true,
      style: { fill: '#722ed1', stroke: 'white', lineWidth: 5, opacity: 0.5 },
    },
  };

  test('is drawn as it is written, whether loaded or added', async () => {
    const loaded = new Graph();
    await loaded.load({ nodes: [node, { id: 'b' }], edges: [edge] });
    for (const { styleManager } of [loaded, graphOf([node, { id: 'b' }], [edge])]) {
      const { shape, color, border, anchors, label, icon, badges } = styleManager.getNodeStyle('a');
      assert.deepEqual(
        [shape, color, border.color, anchors, icon.src],
        ['square', '#000', '#888', node.data.anchorPoints, 'icon.svg'],
      );
      assert.deepEqual([label.text, label.fontSize, label.position], ['Named', 15, 'bottom']);
      assert.deepEqual(badges, [{ text: 'New', background: '#f00', fontSize: 12, position: 'top-right' }]);
      const { line, path, cursor, arrowHead, arrowTail, label: text } = styleManager.getEdgeStyle('e');
      assert.deepEqual([line.dash, line.hitWidth, line.shadow.blur, cursor], [[2, 3], 12, 5, 'help']);
      assert.deepEqual(path, { type: 'arc', curveOffset: -30, sourceAnchor: 0 });
      assert.deepEqual([arrowHead.path, arrowHead.offset, arrowTail.type], [edge.style.endArrow.path, 2, 'normal']);
      assert.deepEqual(
        [text.offset.y, text.position, text.autoRotate, text.fontColor, text.halo, text.opacity],
        [-15, 'end', true, '#722ed1', { color: 'white', width: 2.5 }, 0.5],
      );
    }
  });

  test('cannot make the page fetch a cursor', () => {
    const graph = graphOf([{ id: 'a', style: { cursor: 'url(/track.png), auto' } }]);
    assert.equal(graph.styleManager.getNodeStyle('a').cursor, undefined);
  });
});
