// Each viewer draws the same nodes and edges: dots of about 2 px and half-clear lines of 1 px. Only ours adds labels.
const modules = '/bench/node_modules';

export const scripts = {
  ours: ['/dist/graph-viewer.min.js'],
  sigma: [`${modules}/graphology/dist/graphology.umd.min.js`, `${modules}/sigma/dist/sigma.min.js`],
  'cosmos.gl': [`${modules}/@cosmos.gl/graph/dist/index.min.js`],
  'Cytoscape.js': [`${modules}/cytoscape/dist/cytoscape.min.js`],
};

const NODE_COLOR = '#4c82d4';
const EDGE_COLOR = '#7d8799';

/** Our element, behind the calls that every viewer here answers. */
export function adopt(viewer) {
  return {
    redraw() {
      viewer.setRenderHints({});
      return viewer.whenIdle();
    },
    restyle(layer) {
      viewer.graph.styleManager.addLayer(layer);
      return viewer.whenIdle();
    },
    pan: (x) => viewer.camera.panBy({ x, y: 0 }),
    placement: () =>
      Array.from(viewer.shadowRoot.querySelectorAll('.surface *'), ({ style }) => style.transform).join(),
    zoom: (factor) => viewer.camera.zoomBy(factor),
    zoomLevel: () => viewer.camera.zoom,
    layOut: () => viewer.graph.setLayout('forceatlas2'),
  };
}

export const viewers = {
  async ours(container, data, afterFrame, isRich) {
    const viewer = container.appendChild(document.createElement('graph-viewer'));
    if (isRich)
      viewer.graph.styleManager.addLayer({ styles: { edge: { line: { bezier: true }, arrowHead: 'normal' } } });
    await viewer.graph.load(data);
    await viewer.whenIdle();
    return adopt(viewer);
  },

  async sigma(container, data, afterFrame) {
    const graph = new globalThis.graphology.Graph({ type: 'undirected' });
    for (const { id, x, y, group } of data.nodes) graph.addNode(id, { x, y, group, size: 2, color: NODE_COLOR });
    for (const { source, target } of data.edges) graph.addEdge(source, target, { size: 1, color: `${EDGE_COLOR}40` });
    const settings = { itemSizesReference: 'screen', minEdgeThickness: 1, renderLabels: false };
    const sigma = new globalThis.Sigma(graph, container, { settings });
    await afterFrame();
    const camera = sigma.getCamera();
    return {
      redraw: () => afterFrame(sigma.scheduleRender()),
      pan: (x) => camera.setState({ ...camera.getState(), x: camera.x - x / 800 }),
      zoom: (factor) => camera.setState({ ...camera.getState(), ratio: camera.ratio / factor }),
      zoomLevel: () => 1 / camera.ratio,
    };
  },

  async 'cosmos.gl'(container, data, afterFrame, isRich) {
    const indices = new Map(data.nodes.map(({ id }, index) => [id, index]));
    const cosmos = new globalThis.Cosmos.Graph(container, {
      backgroundColor: '#ffffff',
      pixelRatio: 1,
      enableSimulation: false,
      rescalePositions: true,
      fitViewDelay: 0,
      fitViewDuration: 0,
      transitionDuration: 0,
      pointDefaultColor: NODE_COLOR,
      pointDefaultSize: 4,
      linkDefaultColor: EDGE_COLOR,
      linkOpacity: 0.25,
      curvedLinks: isRich,
      linkDefaultArrows: isRich,
      linkVisibilityMinTransparency: 1,
    });
    cosmos.setPointPositions(Float32Array.from(data.nodes.flatMap(({ x, y }) => [x, y])));
    cosmos.setLinks(
      Float32Array.from(data.edges.flatMap(({ source, target }) => [indices.get(source), indices.get(target)])),
    );
    await cosmos.ready;
    cosmos.render();
    cosmos.fitView(0);
    await afterFrame();
    // It has no call to pan, and redraws everything for any move of the camera.
    const nudge = (x) => cosmos.setZoomLevel(cosmos.getZoomLevel() * (1 + x / 5000), 0);
    return {
      redraw: () => afterFrame(nudge(1)),
      pan: nudge,
      zoom: (factor) => cosmos.setZoomLevel(cosmos.getZoomLevel() * factor, 0),
      zoomLevel: () => cosmos.getZoomLevel(),
    };
  },

  async 'Cytoscape.js'(container, data, afterFrame) {
    const cy = globalThis.cytoscape({
      container,
      elements: {
        nodes: data.nodes.map(({ id, group, x, y }) => ({ data: { id, group }, position: { x, y } })),
        edges: data.edges.map((edge) => ({ data: { ...edge } })),
      },
      layout: { name: 'preset' },
      textureOnViewport: true,
      style: [
        { selector: 'node', style: { width: 28, height: 28, 'background-color': NODE_COLOR } },
        {
          selector: 'edge',
          style: { width: 7, 'line-color': EDGE_COLOR, 'line-opacity': 0.25, 'curve-style': 'haystack' },
        },
      ],
    });
    await new Promise((resolve) => cy.one('render', resolve));
    return {
      redraw: () => afterFrame(cy.forceRender()),
      // It moves its cached picture only while it believes that the mouse is down.
      gesture: (isOn) => (cy.renderer().swipePanning = isOn),
      pan: (x) => cy.panBy({ x, y: 0 }),
    };
  },
};
