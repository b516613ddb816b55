// Shaders draw the screen and PNG, and other code writes SVG and picks. These hold them all to one geometry.
import { expect } from 'chai';
import { screenshot } from '../support/page.js';
import { showViewer } from '../support/viewer.js';
import { imagePixels } from './stand.js';

// prettier-ignore
const SHAPES = ['circle', 'square', 'rounded-rectangle', 'triangle', 'diamond', 'hexagon', 'star', 'cylinder', 'cone', 'torus', 'tetrahedron', 'octahedron', 'icosahedron', 'dodecahedron'];
const PATHS = ['line', 'quadratic', 'arc', 'cubic', 'cubic-vertical', 'cubic-horizontal', 'polyline'];
const ARROWS = ['normal', 'inverted', 'vee', 'diamond', 'box', 'dot', 'sphere', 'tee', 'crow', 'half-open'];
const LINES = ['solid', 'dash', 'dot', 'dash-dot', 'zigzag', 'sinewave', 'star', 'diamond'];
const [CELL, COLUMNS] = [{ width: 200, height: 170 }, 5];

const isRed = ([red, green, blue]) => red > 200 && green < 100 && blue < 100;
const isBlue = ([red, green, blue]) => blue > 200 && red < 100 && green < 100;

/** One pair of red nodes and its blue edges in each cell of a grid, each pair at another angle. */
async function showGallery(cases) {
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
  await viewer.whenIdle();
  return { viewer, boxes };
}

/** The pixels that are clearly inked in one picture, with no ink on or beside them in the other. */
function strays(one, other, box, isInk) {
  const isFaint = (x, y) => Math.min(...other.at({ x, y })) < 215;
  const isNearInk = (x, y) => [-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => isFaint(x + dx, y + dy)));
  return one.find((color, x, y) => isInk(color) && !isNearInk(x, y), box).count;
}

async function expectAgreement(cases) {
  const { viewer, boxes } = await showGallery(cases);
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
