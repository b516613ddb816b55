// With draw calls counted and dropped, which is how a fast GPU looks to the page.
import { expect } from 'chai';
import { calls, counter } from '../../support/gl-calls.js';
import { clusteredGraph } from '../../support/graphs.js';
import { nextFrame } from '../support/page.js';
import { showViewer } from '../support/viewer.js';

const NODES = 20_000;
const EDGES = 3 * NODES;
const STYLES = {
  plain: {},
  'curved, dashed, arrowed and shaped': {
    node: { shape: 'hexagon' },
    edge: { line: { bezier: true, type: 'dash' }, arrowHead: 'vee' },
  },
};
calls.dropsDraws = true;

/** What is drawn and uploaded for one change. */
async function costOf(viewer, change) {
  const since = counter();
  await change();
  await viewer.whenIdle();
  return since();
}

for (const [name, styles] of Object.entries(STYLES)) {
  describe(`a resident graph, ${name}`, () => {
    const show = () => showViewer({ data: clusteredGraph({ nodes: NODES, positions: true }), layers: [{ styles }] });

    it('draws everything for a move of the camera, and uploads nothing', async () => {
      const viewer = await show();
      viewer.graph.replaceState('node', 'selected', viewer.graph.getIds('node').slice(0, 3000));
      await viewer.whenIdle();
      for (const move of [() => viewer.camera.zoomBy(1.5), () => viewer.camera.panBy({ x: 30, y: 5 })]) {
        const { vertices, bytes } = await costOf(viewer, move);
        expect(vertices).to.be.at.least(2 * EDGES + 3 * NODES);
        expect(bytes).to.equal(0);
      }
    });

    it('uploads one node for a move, a column for a restyle, and positions for a layout', async () => {
      const viewer = await show();
      const { graph } = viewer;
      const { x, y } = graph.getNode('n15000');
      expect((await costOf(viewer, () => graph.updateNode('n15000', { x: x + 1, y }))).bytes).to.be.within(1, 64);
      const recolour = () => graph.styleManager.addLayer({ styles: { node: { color: 'red' } } });
      expect((await costOf(viewer, recolour)).bytes).to.be.within(4 * NODES, 4.1 * NODES);
      viewer.camera.set({});
      const shifted = graph.getNodes().map(({ id, x, y }) => ({ id, x: x + 1, y: y + 1 }));
      const since = counter();
      graph.updateNodes(shifted);
      let bytes = 0;
      while (bytes === 0) bytes = await nextFrame().then(() => since().bytes);
      // A high and a low float for each coordinate.
      expect(bytes).to.be.at.most(17 * NODES);
    });
  });
}

describe('memory on the GPU', () => {
  it('is freed when a viewer leaves', async () => {
    const live = new Set();
    const { prototype } = WebGL2RenderingContext;
    const { createTexture, deleteTexture } = prototype;
    prototype.createTexture = function () {
      const texture = createTexture.call(this);
      live.add(texture);
      return texture;
    };
    prototype.deleteTexture = function (texture) {
      live.delete(texture);
      deleteTexture.call(this, texture);
    };
    const viewer = await showViewer({ data: clusteredGraph({ nodes: 2000, positions: true }) });
    expect(live.size).to.be.above(4);
    viewer.remove();
    await new Promise((resolve) => setTimeout(resolve, 20));
    Object.assign(prototype, { createTexture, deleteTexture });
    expect(live.size).to.equal(0);
  });
});
