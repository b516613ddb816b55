// How a large graph reads with no options.
import { expect } from 'chai';
import { clusteredGraph } from '../../support/graphs.js';
import { isNear, screenshot } from '../support/page.js';
import { screenPoint, showViewer } from '../support/viewer.js';
import { A, B, BLUE, imagePixels, onScreenAndInSvg, RED, showStand, WHITE } from './stand.js';

const VIEW = { left: 0, top: 0, right: 600, bottom: 400 };
const LIGHT = { 'style-template': 'light' };
const BY_GROUP = { legend: false, styles: { node: { color: { field: 'group', scale: 'categorical' } } } };
const BY_SCORE = { legend: false, styles: { node: { size: { field: 'score', scale: 'sqrt', range: [0.6, 3] } } } };

/** The first node is the one hub, so that all the others come after it. */
function network(nodes) {
  const data = clusteredGraph({ nodes, positions: true });
  data.nodes.forEach((node, index) => Object.assign(node, { score: index ? 1 : 1000, group: `Land ${node.group}` }));
  return data;
}

async function textsOf(viewer) {
  const svg = new DOMParser().parseFromString(await (await viewer.toImage({ type: 'svg' })).text(), 'image/svg+xml');
  const sizeOf = (text) => parseFloat(/[\d.]+px/.exec(text.getAttribute('style')));
  return new Map(Array.from(svg.querySelectorAll('text'), (text) => [text.textContent, sizeOf(text)]));
}

describe('a large graph', () => {
  it('shows its hub large, over the crowd, and as the legend has it', async () => {
    const hub = { selector: "id == 'n0'", styles: { node: { color: 'red' } } };
    const layers = [{ ...BY_SCORE, legend: 'Score' }, hub, { styles: { label: false } }];
    const viewer = await showViewer({ data: network(4000), layers, attributes: LIGHT });
    const { left, right } = viewer.getBounds('n0');
    const radius = (right - left) / 2;
    expect([radius >= 7, viewer.getNodeRadius(0.6) < 2]).to.eql([true, true]);
    expect(viewer.getNodeRadius(3)).to.be.closeTo(radius, 0.01);
    const { x, y } = screenPoint(viewer, 'n0');
    const inside = { left: x - 4, right: x + 4, top: y - 4, bottom: y + 4 };
    await onScreenAndInSvg(viewer, (pixels, where) => {
      expect(pixels.find((color) => !isNear(RED, 2)(color), inside).count, where).to.equal(0);
    });
    const legend = await (await viewer.toImage({ type: 'svg', legend: true })).text();
    expect(Number([...legend.matchAll(/<circle r="([\d.]+)"/g)].at(-1)[1])).to.be.closeTo(radius, 0.01);
  });

  it('tints its edges when nodes are coloured by category, unless a layer colours them', async () => {
    const layers = [BY_GROUP, { styles: { node: { size: 0 }, label: false } }];
    const viewer = await showViewer({ data: network(1500), layers, attributes: LIGHT });
    const hued = async () => {
      const pixels = await screenshot();
      const isInk = (color) => !isNear(WHITE, 25)(color);
      // The default grey has a fifth as much chroma as ink.
      const hasHue = (color) =>
        isInk(color) && Math.max(...color) - Math.min(...color) > 0.35 * (255 - Math.min(...color));
      return pixels.find(hasHue, VIEW).count / pixels.find(isInk, VIEW).count;
    };
    expect(await hued()).to.be.above(0.6);
    viewer.graph.styleManager.addLayer({ styles: { edge: { line: { color: 'gray' } } } });
    await viewer.whenIdle();
    expect(await hued()).to.equal(0);
  });

  for (const template of ['light', 'dark']) {
    it(`tells 1, 10, 100 and 1,000 edges on a pixel apart, on ${template}`, async () => {
      const [nodes, edges] = [[], []];
      const counts = [1, 10, 100, 1000];
      counts.forEach((count, row) => {
        for (let copy = 0; copy < count; copy++) {
          const [source, target, y] = [`a${row}.${copy}`, `b${row}.${copy}`, 80.5 + 80 * row];
          nodes.push({ id: source, x: 270, y }, { id: target, x: 330, y });
          edges.push({ source, target });
        }
      });
      const attributes = { 'style-template': template, 'initial-camera': '300 200 1' };
      await showViewer({
        data: { nodes, edges },
        layers: [{ styles: { node: { size: 0 }, label: false } }],
        attributes,
      });
      const pixels = await screenshot();
      const inks = counts.map((_, row) =>
        Math.abs(pixels.at({ x: 300, y: 80 + 80 * row })[0] - pixels.at({ x: 5, y: 5 })[0]),
      );
      inks.forEach((ink, row) => expect(ink, `${inks}`).to.be.above((inks[row - 1] ?? 0) + 5));
    });
  }

  it('names its communities when zoomed out and its nodes when zoomed in, each by rank', async () => {
    const data = network(1500);
    const layers = [BY_GROUP, BY_SCORE, { selector: "id == 'n1499'", styles: { label: { always: true } } }];
    const viewer = await showViewer({ data, layers, attributes: LIGHT });
    const far = await textsOf(viewer);
    expect([...far.keys()].filter((text) => text.startsWith('Land')).length).to.be.above(7);
    expect([far.get('n0') > 12, far.get('n1499')]).to.eql([true, 12]);
    viewer.camera.set({ ...data.nodes[0], zoom: 4 * viewer.camera.zoom });
    const near = [...(await textsOf(viewer)).keys()];
    expect(near).to.include('n0').and.have.length.above(3);
    expect(near.filter((text) => text.startsWith('Land'))).to.eql([]);
  });

  it('hands over from communities to nodes with no name half faded', async () => {
    const viewer = await showViewer({ data: network(1500), layers: [BY_GROUP], attributes: LIGHT });
    for (let step = 0; step < 6; step++) {
      viewer.camera.zoomBy(1.2);
      expect(await (await viewer.toImage({ type: 'svg' })).text()).not.to.match(/<text[^>]*opacity[^>]*>Land/);
    }
  });

  it('has fewer names, the smaller it is on the screen', async () => {
    const viewer = await showViewer({ data: network(1500), layers: [BY_GROUP], attributes: LIGHT });
    viewer.camera.zoomBy(0.4);
    // At about 150 px a side, a ninth of it holds three or four names of 45 by 16 px.
    expect((await textsOf(viewer)).size).to.be.within(2, 5);
  });
});

describe("an edge with its ends' colour", () => {
  const PLACES = [140, 300, 460];
  const COLORS = { source: [RED, RED, RED], target: [BLUE, BLUE, BLUE], gradient: [[247, 0, 8], [128, 0, 128], [8, 0, 247]] }; // prettier-ignore
  for (const [color, expected] of Object.entries(COLORS)) {
    it(`takes the ${color}, on the screen and in exports`, async () => {
      const viewer = await showStand(
        { edge: { line: { color, opacity: 1 } } },
        { edges: [{ source: 'a', target: 'b' }] },
      );
      viewer.graph.styleManager.addLayer({ selector: "id == 'b'", styles: { node: { color: 'blue' } } });
      await viewer.whenIdle();
      for (const pixels of [await screenshot(), await imagePixels(viewer, { type: 'svg' })]) {
        PLACES.forEach((x, index) => expect(pixels.at({ x, y: A.y })).to.satisfy(isNear(expected[index], 4)));
        expect(pixels.at(B)).to.eql(BLUE);
      }
    });
  }
});

describe('bundled edges', () => {
  const ROWS = [0, 1, 2, 3, 4, 5, 6, 7, 8];
  const isInk = (color) => !isNear(WHITE, 30)(color);

  it('gather in one corridor between their own ends, where they are picked and exported too', async () => {
    const nodes = ROWS.flatMap((row) => [A, B].map(({ x, y }) => ({ id: `${x}.${row}`, x, y: y + 4 * (row - 4) })));
    const edges = ROWS.map((row) => ({ source: `${A.x}.${row}`, target: `${B.x}.${row}` }));
    const styles = { node: { size: 0 }, edge: { line: { width: 2, opacity: 1 }, path: { type: 'bundled' } } };
    const viewer = await showStand(styles, { nodes, edges });
    const column = (x) => ({ left: x, right: x + 1, top: 150, bottom: 250 });
    await onScreenAndInSvg(viewer, (pixels, where) => {
      expect(pixels.find(isInk, column(300)).count, where).to.be.within(2, 6);
      expect(pixels.find(isInk, column(A.x + 2)).count, where).to.be.above(15);
    });
    expect(viewer.pick({ x: 300, y: 200 }).kind).to.equal('edge');
    expect(viewer.pick({ x: 300, y: 216 })).to.equal(undefined);
  });
});
