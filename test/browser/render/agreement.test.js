// Shaders draw the screen and PNG, and other code writes SVG and picks. These hold them all to one geometry.
import { expect } from 'chai';
import { Shape } from '../../../dist/index.js';
import { screenshot } from '../support/page.js';
import { showViewer } from '../support/viewer.js';
import { imagePixels } from './stand.js';

// prettier-ignore
const SHAPES = ['circle', 'square', 'rounded-rectangle', 'triangle', 'diamond', 'hexagon', 'star', 'cylinder', 'cone', 'torus', 'tetrahedron', 'octahedron', 'icosahedron', 'dodecahedron'];
// prettier-ignore
const DIAGRAM_SHAPES = ['ellipse', 'stadium', 'double-circle', 'subroutine', 'pentagon', 'octagon', 'parallelogram', 'parallelogram-left', 'trapezoid', 'inverted-trapezoid', 'inverted-triangle', 'house', 'inverted-house', 'flag', 'note', 'heart', 'tag'];
const HOLLOW_ARROWS = ['hollow', 'hollow-diamond', 'hollow-dot', 'hollow-box', 'cross'];
const PATHS = ['line', 'quadratic', 'arc', 'cubic', 'cubic-vertical', 'cubic-horizontal', 'polyline'];
const ARROWS = ['normal', 'inverted', 'vee', 'diamond', 'box', 'dot', 'sphere', 'tee', 'crow', 'half-open'];
const LINES = ['solid', 'dash', 'dot', 'dash-dot', 'zigzag', 'sinewave', 'star', 'diamond'];
const [CELL, COLUMNS] = [{ width: 200, height: 170 }, 5];

Shape.register('heart', 'M12 21 3.5 12.5a5.3 5.3 0 0 1 8.5-6.3 5.3 5.3 0 0 1 8.5 6.3z');
Shape.register('tag', 'M0 0h30l12 12-12 12H0z');

const isRed = ([red, green, blue]) => red > 200 && green < 100 && blue < 100;
const isBlue = ([red, green, blue]) => blue > 200 && red < 100 && green < 100;

/** One pair of red nodes and its blue edges in each cell of a grid, each at another angle, whatever the `zoom`. */
async function showGallery(cases, zoom) {
  const [nodes, edges, layers] = [[], [], []];
  const boxes = cases.map(({ node = {}, edge = {}, parallel = 1 }, index) => {
    const [left, top] = [CELL.width * (index % COLUMNS), CELL.height * Math.floor(index / COLUMNS)];
    const [dx, dy] = [62 * Math.cos(0.45 + 2.4 * index), 52 * Math.sin(0.45 + 2.4 * index)];
    const [x, y, data] = [left + CELL.width / 2, top + CELL.height / 2, { cell: index }];
    nodes.push({ id: `a${index}`, x: x - dx, y: y - dy, ...data }, { id: `b${index}`, x: x + dx, y: y + dy, ...data });
    for (let copy = 0; copy < parallel; copy++)
      edges.push({ source: `a${index}`, target: `b${index}`, directed: true, ...data });
    layers.push({ selector: `cell == \`${index}\``, styles: { node, edge } });
    return { left, top, right: left + CELL.width, bottom: top + CELL.height };
  });
  const attributes = { 'style-template': 'light', 'initial-camera': '500 340 1' };
  const viewer = await showViewer({ data: { nodes, edges }, attributes, width: 1000, height: 680 });
  const node = { color: 'red', size: 15 / viewer.getNodeRadius(), border: false };
  viewer.graph.styleManager.addLayer({ styles: { node, label: false, edge: { line: { color: 'blue', width: 3 } } } });
  for (const layer of layers) viewer.graph.styleManager.addLayer(layer);
  if (zoom) {
    for (const { id, x, y } of nodes) viewer.graph.updateNode(id, { x: x / zoom, y: y / zoom });
    viewer.camera.set({ x: 500 / zoom, y: 340 / zoom, zoom });
  }
  await viewer.whenIdle();
  return { viewer, boxes };
}

/** The pixels that are clearly inked in one picture, with no ink on or beside them in the other. */
function strays(one, other, box, isInk) {
  const isFaint = (x, y) => Math.min(...other.at({ x, y })) < 215;
  const isNearInk = (x, y) => [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => isFaint(x + dx, y + dy)));
  return one.find((color, x, y) => isInk(color) && !isNearInk(x, y), box).count;
}

async function expectAgreement(cases, zoom) {
  const { viewer, boxes } = await showGallery(cases, zoom);
  await expectOneGeometry(viewer, boxes, cases);
}

async function expectOneGeometry(viewer, boxes, cases) {
  const screen = await screenshot();
  const [png, svg] = [await imagePixels(viewer, { type: 'png' }), await imagePixels(viewer, { type: 'svg' })];
  boxes.forEach((box, index) => {
    const name = JSON.stringify(cases[index]);
    expect(png.differences(screen, box, 12), `PNG ${name}`).to.equal(0);
    for (const [isInk, kind] of [
      [isRed, 'node'],
      [isBlue, 'edge'],
    ]) {
      // prettier-ignore
      const [drawn, written] = [screen.find(isInk, box).count, svg.find(isInk, box).count];
      expect(written, `${kind} ink ${name}`)
        .to.be.above(20)
        .and.closeTo(drawn, 0.12 * drawn + 6);
      expect(strays(screen, svg, box, isInk) + strays(svg, screen, box, isInk), `${kind} ${name}`).to.equal(0);
      // An arrow or a wave reaches a few pixels from the line that is picked.
      const options = { kinds: [kind], tolerance: kind === 'node' ? 0 : 9 };
      const misses = (color, x, y) =>
        isInk(color) && (x + y) % 5 === 0 && !viewer.pick({ x: x + 0.5, y: y + 0.5 }, options);
      expect(screen.find(misses, box).count, `picking ${kind} ${name}`).to.equal(0);
    }
  });
}

describe('the screen, PNG, SVG and picking', () => {
  it('agree on every shape, and where straight and curved edges meet it', async () => {
    await expectAgreement(SHAPES.map((shape, index) => ({ node: { shape }, edge: { path: PATHS[index % 2] } })));
  });

  it('agree on every shape when it is stretched', async () => {
    const stretched = (shape, index) => ({
      node: { shape, aspect: index % 3 ? 1.7 : 0.6 },
      edge: { path: PATHS[1 - (index % 2)] },
    });
    await expectAgreement(SHAPES.map(stretched));
  });

  it('agree on the shapes of diagrams, and on registered ones', async () => {
    await expectAgreement(
      DIAGRAM_SHAPES.map((shape, index) => ({ node: { shape }, edge: { path: PATHS[index % 2] } })),
    );
  });

  it('agree on fitted shapes, and on the lines and arrows that scale with them', async () => {
    const shapes = [...DIAGRAM_SHAPES.slice(0, 5), 'flag', 'heart', 'tag', ...SHAPES.slice(0, 8)];
    const fitted = { fit: 'label', size: 1, padding: 4, label: { text: 'ab', fontColor: 'red' } };
    const edgeOf = (index) => ({
      path: PATHS[index % 2],
      line: { width: 2.5, type: LINES[index % 3] },
      arrowHead: [...HOLLOW_ARROWS, 'normal'][index % 6],
    });
    const cases = shapes.map((shape, index) => ({ node: { ...fitted, shape }, edge: edgeOf(index) }));
    const others = [
      { fields: ['a', ['b', 'c']] },
      { border: { color: 'black', width: 2, type: 'dash' } },
      { anchors: ['top', 'bottom'] },
    ];
    await expectAgreement([...cases, ...others.map((node) => ({ node: { ...fitted, ...node } }))], 1.25);
  });

  it('agree on routes, which keep to what the layout gives', async () => {
    const edges = ['ab', 'bc', 'cd', 'ad', 'ac', 'db', 'ae', 'ed'].map((id) => ({
      id,
      source: id[0],
      target: id[1],
      directed: true,
    }));
    const styles = {
      node: { fit: 'label', color: 'red', border: false },
      label: { fontColor: 'red' },
      edge: { line: { color: 'blue', width: 3 } },
    };
    const attributes = { 'style-template': 'light', layout: 'layered' };
    const viewer = await showViewer({ data: { edges }, attributes, layers: [{ styles }] });
    await expectOneGeometry(viewer, [{ left: 0, top: 0, right: 600, bottom: 400 }], ['routes']);
    const screen = await screenshot();
    for (const { id } of edges) {
      const route = viewer.graph.layout.getRoute(id).map((point) => viewer.camera.toScreen(point));
      for (const point of route) expect(screen.at(point)[1], id).to.be.below(215);
    }
  });

  it('agree on every path, alone, in a fan and dashed', async () => {
    const forms = [{ parallel: 1 }, { parallel: 3 }, { line: { dash: [9, 6] } }];
    const cases = forms.flatMap(({ parallel, line = {} }) => PATHS.map((path) => ({ parallel, edge: { path, line } })));
    await expectAgreement(cases.slice(0, -1));
  });

  it('agree on every arrow, as a head and as a tail', async () => {
    const ends = (path) =>
      ARROWS.map((type, index) => ({ edge: { path, arrowHead: type, arrowTail: ARROWS.at(-index) } }));
    await expectAgreement([...ends('line'), ...ends('arc')]);
  });

  it('agree on every pattern, and on set curvatures', async () => {
    await expectAgreement([
      ...['line', 'quadratic'].flatMap((path) => LINES.map((type) => ({ edge: { path, line: { type } } }))),
      ...['arc', 'quadratic', 'cubic'].map((type) => ({ edge: { path: { type, curvature: -0.35 } } })),
      { edge: { path: { type: 'arc', curvature: 0.01 } } },
    ]);
  });
});
