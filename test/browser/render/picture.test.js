import { expect } from 'chai';
import { clusteredGraph } from '../../support/graphs.js';
import { emulateMedia, isNear, nextFrame, screenshot } from '../support/page.js';
import { screenPoint, showViewer } from '../support/viewer.js';
import { A, B, BLUE, GREEN, imagePixels, RED, showStand, WHITE } from './stand.js';

const VIEW = { left: 0, top: 0, right: 600, bottom: 400 };
const LIGHT = { 'style-template': 'light' };
const EDGES = [{ id: 'e', source: 'a', target: 'b' }];
const isInk = (color) => !isNear(WHITE, 12)(color);

/** 24,000 short blue edges, none touching another: far more than one slice. */
function lattice() {
  const [nodes, edges] = [[], []];
  for (let cell = 0; cell < 24_000; cell++) {
    const [x, y] = [5 * (cell % 120), 2 * Math.floor(cell / 120) + 0.5];
    nodes.push({ id: `${cell}a`, x, y }, { id: `${cell}b`, x: x + 4, y });
    edges.push({ source: `${cell}a`, target: `${cell}b` });
  }
  const layers = [{ styles: { node: { size: 0 }, label: false, edge: { line: { color: 'blue' } } } }];
  return showViewer({ data: { nodes, edges }, layers, attributes: { ...LIGHT, 'initial-camera': '300 200 1' } });
}

describe('precision', () => {
  it('holds near 1e9, and deep inside a slanting edge', async () => {
    const nodes = [
      { id: 'a', x: 1e9, y: -1e9 },
      { id: 'b', x: 1e9 + 3, y: -1e9 + 1 },
      { id: 'far', x: 1e9 + 3e5, y: -1e9 + 1e5 },
    ];
    const edges = [{ source: 'a', target: 'b' }, { source: 'b', target: 'far' }]; // prettier-ignore
    const layers = [{ styles: { node: { color: 'red', size: 0.3 }, label: false, edge: { line: { color: 'blue' } } } }];
    const viewer = await showViewer({ data: { nodes, edges }, layers, attributes: LIGHT });
    for (const [along, zoom] of [
      [0.5, 100],
      [0.5, 1e5],
      [50_000, 100],
      [50_000, 1e5],
    ]) {
      // prettier-ignore
      viewer.camera.set({ x: 1e9 + 3 * along, y: -1e9 + along, zoom });
      await viewer.whenIdle();
      const pixels = await screenshot();
      // The line runs through the middle of the view, falling one pixel in three.
      for (const x of [210, 300, 390]) {
        const { top, bottom } = pixels.find(isInk, { left: x, right: x + 1, top: 0, bottom: 400 });
        expect((top + bottom) / 2, `${along} at ${zoom}`).to.be.closeTo(200 + (x + 0.5 - 300) / 3, 0.8);
      }
    }
  });
});

describe('edges that could be lost', () => {
  it('keeps 200 on one pair inside the fitted view and the export', async () => {
    const edges = Array.from({ length: 200 }, () => ({ source: 'a', target: 'b' }));
    const nodes = [{ id: 'a', x: 0, y: 0 }, { id: 'b', x: 100, y: 30 }]; // prettier-ignore
    const loops = Array.from({ length: 50 }, () => ({ source: 'a', target: 'a' }));
    const viewer = await showViewer({ data: { nodes, edges: [...edges, ...loops] }, attributes: LIGHT });
    for (const pixels of [await screenshot(), await imagePixels(viewer, { type: 'svg', area: 'graph' })]) {
      const { left, top, right, bottom } = pixels.find(isInk, VIEW);
      expect(Math.min(left, top, 600 - right, 400 - bottom)).to.be.above(0);
      expect(bottom - top).to.be.above(150);
    }
  });

  for (const [source, target] of [
    ['a', 'group'],
    ['group', 'a'],
  ]) {
    // prettier-ignore
    it(`shows and picks one from ${source} to ${target}, its own`, async () => {
      const nodes = [{ id: 'group' }, { id: 'a', x: 0, y: 0, parent: 'group' }, { id: 'b', x: 90, y: 50, parent: 'group' }];
      const layers = [{ styles: { label: false, edge: { line: { color: 'blue', width: 3 } } } }];
      const data = { nodes, edges: [{ id: 'e', source, target, directed: true }] };
      const viewer = await showViewer({ data, layers, attributes: LIGHT });
      const { count, left, right, top, bottom } = (await screenshot()).find(isNear(BLUE), VIEW);
      expect(count).to.be.above(30);
      expect(viewer.pick({ x: (left + right) / 2, y: (top + bottom) / 2 }, { tolerance: 0 }).item.id).to.equal('e');
    });
  }
});

describe('a heavy picture', () => {
  it('has every edge at rest, moves at once with the camera, and is whole again afterwards', async () => {
    const viewer = await lattice();
    const before = await screenshot();
    expect(before.find(isNear(BLUE), VIEW).count).to.equal(4 * 24_000);

    viewer.camera.panBy({ x: 100, y: 0 });
    await nextFrame();
    await nextFrame();
    expect((await screenshot()).find(isNear(BLUE), VIEW)).to.include({ left: 100, count: 4 * 20_000 });
    viewer.camera.set({ x: 150, y: 100, zoom: 2 });
    await viewer.whenIdle();
    viewer.camera.set({ x: 300, y: 200, zoom: 1 });
    await viewer.whenIdle();
    expect((await screenshot()).differences(before, VIEW, 2)).to.equal(0);
  });

  it('patches one restyled node to just what a complete redraw gives', async () => {
    const data = clusteredGraph({ nodes: 8000, positions: true });
    const layers = [{ selector: 'flagged', styles: { node: { color: 'lime' } } }];
    const viewer = await showViewer({ data, layers, attributes: LIGHT });
    viewer.graph.updateNode('n7999', { flagged: true });
    await viewer.whenIdle();
    const patched = await screenshot();
    expect(patched.find(([red, green, blue]) => green > red + 40 && green > blue + 40, VIEW).count).to.be.above(0);
    viewer.setRenderHints({});
    await viewer.whenIdle();
    expect((await screenshot()).differences(patched, VIEW, 1)).to.equal(0);
  });

  it('culls and picks through its index as a plain search would', async () => {
    const data = clusteredGraph({ nodes: 4000, positions: true });
    const viewer = await showViewer({
      data,
      layers: [{ styles: { node: { color: 'red' }, label: false } }],
      attributes: LIGHT,
    });
    viewer.camera.set({ ...data.nodes[0], zoom: 12 * viewer.camera.zoom });
    await viewer.whenIdle();
    viewer.graph.updateNode('n3999', viewer.camera.toWorld({ x: 20, y: 20 }));
    await viewer.whenIdle();
    const pixels = await screenshot();
    const inView = data.nodes
      .map(({ id }) => ({ id, ...screenPoint(viewer, id) }))
      .filter(({ x, y }) => x > 0 && y > 0 && x < 600 && y < 400);
    expect(inView.length).to.be.above(100);
    for (const point of inView) {
      expect(
        pixels.find(isNear(RED), { left: point.x - 2, right: point.x + 2, top: point.y - 2, bottom: point.y + 2 })
          .count,
      ).to.be.above(0);
      expect(viewer.pick(point).item.id).to.equal(point.id);
    }
    const corners = [{ x: 0, y: 0 }, { x: 600, y: 0 }, { x: 600, y: 400 }, { x: 0, y: 400 }]; // prettier-ignore
    expect(viewer.pickWithin(corners).nodes).to.eql(inView.map(({ id }) => id));
  });
});

describe('states', () => {
  afterEach(() => emulateMedia());

  it('rings a selected node, dims the inactive, and leaves no trace', async () => {
    const viewer = await showStand({}, { edges: EDGES });
    const plain = await screenshot();
    viewer.graph.setItemState('a', 'selected', true);
    viewer.graph.replaceState('node', 'inactive', ['a'], { except: true });
    await viewer.whenIdle();
    const pixels = await screenshot();
    expect(pixels.at({ x: A.x, y: A.y - 32 })).to.satisfy(isInk);
    expect([pixels.at(A), pixels.at(B)[1] > 180]).to.eql([RED, true]);
    viewer.graph.setItemState('a', 'selected', false);
    viewer.graph.replaceState('node', 'inactive', []);
    await viewer.whenIdle();
    expect((await screenshot()).differences(plain, VIEW, 2)).to.equal(0);
  });

  for (const preference of ['no-preference', 'reduce']) {
    it(`changes to a state's look, with prefers-reduced-motion: ${preference}`, async () => {
      await emulateMedia({ 'prefers-reduced-motion': preference });
      const viewer = await showStand({});
      viewer.graph.styleManager.addLayer({ state: 'alarm', styles: { node: { color: 'lime' } } });
      await viewer.whenIdle();
      viewer.graph.setItemState('a', 'alarm', true);
      await Promise.resolve();
      await nextFrame();
      const isAnimated = viewer.shadowRoot.querySelector('.surface').getAnimations({ subtree: true }).length > 0;
      expect(isAnimated).to.equal(preference !== 'reduce');
      await viewer.whenIdle();
      expect((await screenshot()).at(A)).to.eql(GREEN);
    });
  }
});

describe('level of detail', () => {
  const edgePixels = async (viewer) => {
    await viewer.whenIdle();
    return (await screenshot()).find(([red, , blue]) => blue > red + 30, VIEW).count;
  };

  it('has the four presets, and auto without limits', async () => {
    const viewer = await showStand({});
    expect(viewer.getLODConfig()).to.include({ noEdgeScale: 0, noEdgeCount: Infinity, capLOD2: Infinity });
    const rows = [[0.1, 0.35, 500, 800], [0.07, 0.25, 1200, 1500], [0.05, 0.18, 2000, 2500], [0.02, 0.1, 5000, 8000]]; // prettier-ignore
    rows.forEach(([noEdgeScale, simpleScale, noEdgeCount, capLOD2], index) => {
      viewer.setAttribute('quality', index + 1);
      expect(viewer.getLODConfig()).to.include({ noEdgeScale, simpleScale, noEdgeCount, capLOD2 });
    });
    expect(() => viewer.setLODConfig({ noEdgeScal: 1 })).to.throw('Did you mean "noEdgeScale"?');
  });

  // Two parallel edges, each 4 px wide and about 340 px long; a simple edge is 1 px wide.
  const THRESHOLDS = [
    [{}, 2700, 3600],
    [{ noEdgeScale: 2 }, 0, 0],
    [{ noEdgeCount: 1 }, 0, 0],
    [{ capLOD2: 1 }, 1350, 1800],
    [{ simpleScale: 2 }, 330, 700],
    [{ simpleCount: 1 }, 330, 700],
    [{ simpleCount: 1, capLOD1: 0 }, 0, 0],
  ];
  for (const [config, least, most] of THRESHOLDS) {
    it(`draws edges as ${JSON.stringify(config)} says`, async () => {
      const viewer = await showStand({}, { edges: [...EDGES, { source: 'a', target: 'b' }] });
      viewer.setLODConfig(config);
      expect(await edgePixels(viewer)).to.be.within(least, most);
    });
  }

  it('drops labels and shapes below their scales', async () => {
    const viewer = await showStand({ node: { shape: 'square' }, label: { text: 'HHHH', fontColor: 'blue' } });
    expect(await edgePixels(viewer)).to.be.above(50);
    viewer.setLODConfig({ nodeLabelScale: 2, nodeSimpleScale: 2 });
    expect(await edgePixels(viewer)).to.equal(0);
    expect((await screenshot()).at({ x: A.x + 25, y: A.y + 25 })).to.eql(WHITE);
  });

  it('draws only the edges of the hovered node with hover-edges', async () => {
    const viewer = await showStand(
      {},
      { nodes: [{ id: 'c', x: 500, y: 50 }], edges: [...EDGES, { source: 'b', target: 'c' }] },
    );
    viewer.toggleAttribute('hover-edges', true);
    expect(await edgePixels(viewer)).to.equal(0);
    viewer.graph.setItemState('a', 'hover', true);
    await viewer.whenIdle();
    const pixels = await screenshot();
    expect([pixels.at({ x: 300, y: 200 }), pixels.at({ x: 500, y: 125 })]).to.eql([BLUE, WHITE]);
  });
});

describe('toImage', () => {
  const showSample = () =>
    showViewer({
      data: clusteredGraph({ nodes: 60, positions: true }),
      layers: [
        {
          legend: false,
          styles: { node: { color: { field: 'group', scale: 'categorical', palette: ['red', 'lime'] } } },
        },
      ],
      attributes: { 'style-template': 'dark' },
    });

  for (const type of ['png', 'svg']) {
    it(`matches the screen as ${type}`, async () => {
      const viewer = await showSample();
      viewer.graph.setItemState('n3', 'selected', true);
      await viewer.whenIdle();
      const [image, screen] = [await imagePixels(viewer, { type }), await screenshot()];
      expect([image.width, image.height]).to.eql([600, 400]);
      expect(image.differences(screen, VIEW, type === 'png' ? 12 : 110)).to.be.below(type === 'png' ? 20 : 600);
    });

    it(`frames the whole graph and adds the legend as ${type}`, async () => {
      const viewer = await showSample();
      viewer.graph.styleManager.addLayer({
        selector: "id == 'n0'",
        legend: 'First',
        styles: { node: { color: 'blue' } },
      });
      viewer.camera.panBy({ x: 5000, y: 0 });
      expect((await imagePixels(viewer, { type })).find(isNear(RED)).count).to.equal(0);
      const image = await imagePixels(viewer, { type, area: 'graph', legend: true });
      expect(image.find(isNear(RED), VIEW).count).to.be.above(300);
      expect(image.find(isNear(BLUE), { left: 600 }).count).to.be.above(50);
    });
  }

  it('paints a large scale in tiles without seams', async () => {
    const viewer = await showStand({}, { edges: EDGES });
    const image = await imagePixels(viewer, { type: 'png', scale: 6 });
    expect([image.width, image.height]).to.eql([3600, 2400]);
    image.scale = 1;
    expect(image.find(isNear(BLUE, 2), { left: 1000, right: 2600, top: 1100, bottom: 1300 }).count).to.equal(1600 * 24);
  });

  for (const type of ['png', 'svg']) {
    it(`gives the new graph as ${type} if a load lands meanwhile`, async () => {
      const layers = [{ styles: { node: { color: 'red' }, label: false } }];
      const viewer = await showViewer({ layers, attributes: LIGHT });
      await viewer.graph.load(clusteredGraph({ nodes: 12_000, positions: true }));
      await viewer.toImage({ width: 1, height: 1, type: 'svg', area: 'view' });
      const image = imagePixels(viewer, { type, area: 'graph' });
      await new Promise((resolve) => setTimeout(resolve));
      await viewer.graph.load({ nodes: [{ id: 'only', x: 0, y: 0 }] });
      const { left, right } = (await image).find(isNear(RED));
      expect([left > 250, right < 350]).to.eql([true, true]);
    });
  }

  it('is vector, can be clear, and refuses what it cannot make', async () => {
    const viewer = await showStand({}, { edges: EDGES });
    const svg = await viewer.toImage({ type: 'svg', background: false });
    expect(svg.type).to.equal('image/svg+xml');
    expect(await svg.text())
      .to.include('<circle')
      .and.not.include('<image');
    expect((await imagePixels(viewer, { background: false })).data[3]).to.equal(0);
    expect((await viewer.toImage({ scale: 500 }).catch((error) => error)).code).to.equal('image-too-large');
    expect((await viewer.toImage({ type: 'jpg' }).catch((error) => error)).message).to.include('png');
  });
});
