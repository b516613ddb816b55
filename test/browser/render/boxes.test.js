import { expect } from 'chai';
import { calls, counter } from '../../support/gl-calls.js';
import { emulateMedia, isNear, mouse, nextFrame, screenshot } from '../support/page.js';
import { showViewer } from '../support/viewer.js';
import { A, B, BLUE, GREEN, onScreenAndInSvg, RADIUS, RED, showStand, WHITE } from './stand.js';

const EDGE = { id: 'ab', source: 'a', target: 'b' };
const sizeOf = ({ left, top, right, bottom }) => [right - left, bottom - top];
const picked = (viewer, point) => viewer.pick(point, { tolerance: 0 })?.item.id;

const showBoxes = (nodes, styles = {}, edges = []) =>
  showViewer({
    data: { nodes, edges },
    attributes: { 'style-template': 'light', 'initial-camera': '300 200 1' },
    layers: [{ styles: { node: { fit: 'label' } } }, { styles }],
  });

function widthOfText(text, font) {
  return Object.assign(document.createElement('canvas').getContext('2d'), { font }).measureText(text).width;
}

describe('fitted nodes', () => {
  it('are as large as their text and padding, and scale with the zoom, as do their lines', async () => {
    const styles = { node: { padding: 10 }, label: { fontSize: 20, fontFamily: 'serif' } };
    const viewer = await showBoxes([{ id: 'a', label: 'Two\nlines of it', x: 300, y: 200 }], styles);
    const wanted = [widthOfText('lines of it', '20px serif') + 20, 2 * 24 + 20];
    for (const zoom of [1, 3, 0.5]) {
      viewer.camera.set({ zoom });
      await viewer.whenIdle();
      const box = viewer.getBounds('a');
      sizeOf(box).forEach((side, axis) => expect(side).to.be.closeTo(zoom * wanted[axis], 0.01));
      expect(viewer.getLineWidth(4)).to.be.closeTo(4 * zoom, 0.01);
      expect([2, -2].map((inset) => picked(viewer, { x: box.left + inset, y: 200 }))).to.deep.equal(['a', undefined]);
      await onScreenAndInSvg(viewer, (pixels, where) => {
        const text = pixels.find(([red, , blue]) => red < 170 && blue < 190, box);
        expect(text.right - text.left, `${where} at ${zoom}`).to.be.closeTo(zoom * (wanted[0] - 20), 2 + 2 * zoom);
      });
    }
  });

  it('are framed whole, with their groups, and a small drawing is not blown up', async () => {
    const nodes = [
      { id: 'g', label: 'A group with a title that is wide' },
      { id: 'a', parent: 'g', x: 0, y: 0 },
      { id: 'b', label: 'A_very_long_name_that_is_never_broken', x: 900, y: 0 },
    ];
    const viewer = await showViewer({ data: { nodes }, layers: [{ styles: { node: { fit: 'label' } } }] });
    const [group, member, far] = ['g', 'a', 'b'].map((id) => viewer.getBounds(id));
    expect(group.left).to.be.within(4, 40);
    expect(far.right).to.be.within(560, 596);
    expect(group.bottom - member.bottom).to.be.closeTo(16 * viewer.camera.zoom, 0.01);
    expect(sizeOf(group)[0]).to.be.above(3 * sizeOf(member)[0]);
    await viewer.graph.load({ nodes: [{ id: 'a', x: 0, y: 0 }] });
    await viewer.whenIdle();
    expect(viewer.camera.zoom).to.be.within(1, 1.5);
  });

  it('name the most important beside them when they are too small to read', async () => {
    const nodes = ['hub', 'left', 'right'].map((id, index) => ({ id, x: 300 + 1500 * [0, -1, 1][index], y: 200 }));
    const viewer = await showBoxes(
      nodes,
      {},
      ['left', 'right'].map((target) => ({ source: 'hub', target })),
    );
    viewer.camera.set({ zoom: 0.1 });
    await viewer.whenIdle();
    const text = (await screenshot()).find((color) => Math.max(...color) < 90, {
      left: 250,
      top: 160,
      right: 350,
      bottom: 240,
    });
    expect(text.right - text.left).to.be.within(18, 30);
  });

  it('stay apart where a file’s positions are in a tiny unit', async () => {
    const nodes = Array.from({ length: 6 }, (_, index) => ({ id: `node ${index}`, x: index / 10, y: 0 }));
    const viewer = await showViewer({ data: { nodes }, layers: [{ styles: { node: { fit: 'label' } } }] });
    expect(viewer.getBounds('node 0').right).to.be.below(viewer.getBounds('node 1').left);
    expect(sizeOf(viewer.getBounds('node 0'))[0]).to.be.above(40);
  });

  it('hide the text of those that they cover', async () => {
    const nodes = ['over', 'under'].map((id, index) => ({ id, x: 303 - 3 * index, y: 200 }));
    const viewer = await showBoxes(nodes, { node: { z: ({ id }) => Number(id === 'over') } });
    const svg = await (await viewer.toImage({ type: 'svg' })).text();
    expect([svg.includes('>over<'), svg.includes('>under<'), picked(viewer, { x: 300, y: 200 })]).to.deep.equal([
      true,
      false,
      'over',
    ]);
  });

  it('are resident: a move of the camera uploads nothing', async () => {
    const nodes = Array.from({ length: 400 }, (_, i) => ({
      id: `n${i}`,
      shape: ['box', 'diamond', 'ellipse'][i % 3],
      x: 120 * (i % 20),
      y: 70 * Math.floor(i / 20),
    }));
    const viewer = await showBoxes(
      nodes,
      {},
      nodes.slice(1).map(({ id }, i) => ({ source: `n${i}`, target: id, directed: true })),
    );
    const since = counter();
    viewer.camera.zoomBy(0.6);
    await viewer.whenIdle();
    const { bytes, vertices } = since();
    expect(bytes).to.equal(0);
    expect(vertices).to.be.above(1600);
  });
});

describe('z', () => {
  it('orders nodes, and edges among them, for the eye and for the pointer', async () => {
    const middle = { x: 300, y: 200 };
    const nodes = [
      { id: 'c', ...middle },
      { id: 'd', x: 320, y: 200 },
    ];
    const viewer = await showStand(
      { node: { color: ({ id }) => (id === 'c' ? 'lime' : null) } },
      { nodes, edges: [EDGE] },
    );
    const id = viewer.graph.styleManager.addLayer({ styles: {} });
    const zOf = (wanted, z) => ({ z: (item) => (item.id === wanted ? z : null) });
    const cases = [
      [{ node: zOf('c', 1) }, GREEN, 'c'],
      [{ node: zOf('c', -1) }, RED, 'd'],
      [{ node: zOf('c', 1), edge: { z: 2 } }, BLUE, 'ab'],
    ];
    for (const [styles, color, top] of cases) {
      viewer.graph.styleManager.updateLayer(id, { styles });
      await viewer.whenIdle();
      const point = { x: top === 'c' ? 318 : 302, y: 200 };
      await onScreenAndInSvg(viewer, (pixels, where) =>
        expect(pixels.at(point), `${top}, ${where}`).to.satisfy(isNear(color)),
      );
      expect(picked(viewer, point)).to.equal(top);
    }
  });
});

describe('an edge’s ends', () => {
  const anchors = [[0.5, 0], [1, 1], 'bottom'];

  it('take a node’s anchor by index, or else the nearest', async () => {
    for (const [path, y] of [
      [{ sourceAnchor: 0, targetAnchor: 0 }, A.y - RADIUS],
      [{ targetAnchor: 2 }, A.y + RADIUS],
    ]) {
      const viewer = await showStand({ node: { anchors }, edge: { path } }, { edges: [EDGE] });
      await onScreenAndInSvg(viewer, (pixels) => expect(pixels.at({ x: 300, y })).to.satisfy(isNear(BLUE)));
      expect([y, A.y].map((at) => picked(viewer, { x: 300, y: at }))).to.deep.equal(['ab', undefined]);
      viewer.remove();
    }
  });

  it('keep an arrow’s offset, run on to the centres, and bulge by a set distance', async () => {
    const viewer = await showStand({ edge: { arrowHead: { type: 'normal', offset: 20 } } }, { edges: [EDGE] });
    expect((await screenshot()).find(isNear(BLUE)).right).to.be.closeTo(B.x - RADIUS - 20, 3);
    const edge = { arrowHead: false, path: { linkCenter: true, curveOffset: 70 } };
    viewer.graph.styleManager.addLayer({ styles: { node: { color: 'transparent' }, edge } });
    await viewer.whenIdle();
    const { left, right, top } = (await screenshot()).find(isNear(BLUE));
    [left - A.x, right - B.x, top - (A.y - 72)].forEach((gap) => expect(gap).to.be.closeTo(0, 3));
    expect((await screenshot()).at({ x: 300, y: 200 })).to.satisfy(isNear(WHITE));
  });
});

describe('cursor', () => {
  it('shows over the node or the edge that has it', async () => {
    const viewer = await showStand(
      { node: { cursor: ({ id }) => (id === 'a' ? 'help' : null) }, edge: { cursor: 'copy' } },
      { edges: [EDGE] },
    );
    const cursors = [];
    for (const { x, y } of [A, B, { x: 300, y: 200 }, { x: 300, y: 20 }]) {
      await mouse.move(x, y);
      cursors.push(viewer.shadowRoot.querySelector('[part=surface]').style.cursor);
    }
    expect(cursors).to.deep.equal(['help', 'pointer', 'copy', '']);
  });
});

describe('flowing dashes', () => {
  afterEach(() => emulateMedia());

  async function verticesAtRest(viewer) {
    await viewer.whenIdle();
    const before = calls.vertices;
    for (let frame = 0; frame < 6; frame++) await nextFrame();
    return calls.vertices - before;
  }

  /** Where the first dash after x = 200 begins. */
  function phaseOf(pixels) {
    const isInked = (x) => isNear(BLUE)(pixels.at({ x, y: A.y }));
    return Array.from({ length: 110 }, (_, step) => step).find((step) => isInked(200 + step) && !isInked(199 + step));
  }

  for (const [name, z] of [
    ['resident', 0],
    ['streamed', 1],
  ]) {
    it(`move towards the target, and the SVG has them where the screen does, when ${name}`, async () => {
      await emulateMedia({ 'prefers-reduced-motion': 'no-preference' });
      const viewer = await showStand({ edge: { z, line: { dash: [50, 50], flow: 10 } } }, { edges: [EDGE] });
      const first = phaseOf(await screenshot());
      await new Promise((resolve) => setTimeout(resolve, 300));
      await emulateMedia({ 'prefers-reduced-motion': 'reduce' });
      expect(await verticesAtRest(viewer)).to.equal(0);
      const last = phaseOf(await screenshot());
      expect((last - first + 100) % 100).to.be.within(1, 50);
      await onScreenAndInSvg(viewer, (pixels) => expect((phaseOf(pixels) - last + 101) % 100).to.be.within(0, 2));
    });
  }

  it('cost nothing once no edge is in the state that flows', async () => {
    await emulateMedia({ 'prefers-reduced-motion': 'no-preference' });
    const viewer = await showStand({}, { edges: [EDGE] });
    viewer.graph.styleManager.addLayer({ state: 'busy', styles: { edge: { line: { flow: true } } } });
    viewer.graph.replaceState('edge', 'busy', ['ab']);
    expect(await verticesAtRest(viewer)).to.be.above(0);
    viewer.graph.replaceState('edge', 'busy', []);
    expect(await verticesAtRest(viewer)).to.equal(0);
  });
});
