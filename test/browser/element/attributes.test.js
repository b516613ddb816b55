import { expect } from 'chai';
import { Algorithm, DataSource, GraphViewerError, StyleTemplate } from '../../../dist/index.js';
import { emulateMedia, isNear, nextEvent, screenshot } from '../support/page.js';
import { createViewer, fixture, screenPoint, showViewer } from '../support/viewer.js';

const MISERABLES = '/node_modules/vega-datasets/data/miserables.json';
const PAIR = { nodes: [{ id: 'a', kind: 'x' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] }; // prettier-ignore
const urlOf = (text) => URL.createObjectURL(new Blob([text]));
const ids = (viewer) => viewer.graph.getNodes().map(({ id }) => id);
const failure = (viewer) => viewer.whenIdle().then(() => expect.fail('whenIdle resolved'), (error) => error); // prettier-ignore
const CORNER = { x: 590, y: 200 };

describe('the two-line page', () => {
  it('lays out, colours by community, sizes by rank, labels and fits, with no overlap', async () => {
    const viewer = await showViewer({
      attributes: { src: MISERABLES, algorithms: 'louvain pagerank' },
      width: 1000,
      height: 700,
    });
    const { graph } = viewer;
    expect([graph.nodeCount, graph.edgeCount]).to.eql([77, 254]);
    const pixels = await screenshot();
    const nodes = graph.getNodes().map((node) => {
      const { left, right } = viewer.getBounds(node.id);
      return { ...node, ...screenPoint(viewer, node.id), radius: (right - left) / 2 };
    });
    expect(nodes.toSorted((a, b) => b.radius - a.radius)[0].label).to.equal('Valjean');
    for (const node of nodes) {
      expect([node.x > 0 && node.x < 1000, node.y > 0 && node.y < 700]).to.eql([true, true]);
      for (const other of nodes.slice(0, nodes.indexOf(node))) {
        expect(Math.hypot(node.x - other.x, node.y - other.y)).to.be.at.least(node.radius + other.radius);
      }
    }
    const named = (label) => pixels.at(nodes.find((node) => node.label === label));
    expect(named('Enjolras')).to.eql(named('Courfeyrac')).and.not.eql(named('Tholomyes'));
    expect(graph.styleManager.legend().map(({ property }) => property)).to.have.members(['color', 'size']);
  });
});

describe('data', () => {
  it('follows src, a pair of tables, the data property and their removal', async () => {
    const viewer = await showViewer({ attributes: { src: urlOf('source,target\np,q') } });
    expect(ids(viewer)).to.eql(['p', 'q']);
    viewer.setAttribute('src', `${urlOf('id,age\nr,1\ns,2\nt,3')} ${urlOf('source,target\nr,s')}`);
    await viewer.whenIdle();
    expect(ids(viewer)).to.eql(['r', 's', 't']);
    viewer.removeAttribute('src');
    await viewer.whenIdle();
    expect(ids(viewer)).to.eql([]);
    viewer.data = PAIR;
    await viewer.whenIdle();
    expect(ids(viewer)).to.eql(['a', 'b']);
  });

  it('lets the newest load win, whether it is an attribute or a call', async () => {
    const viewer = createViewer({ data: PAIR });
    await viewer.graph.load({ nodes: [{ id: 'called' }], edges: [] });
    await viewer.whenIdle();
    expect(ids(viewer)).to.eql(['called']);
    const beaten = viewer.graph.load({ nodes: [{ id: 'late' }], edges: [] }).catch(({ code }) => code);
    viewer.data = { ...PAIR };
    await viewer.whenIdle();
    expect([await beaten, ...ids(viewer)]).to.eql(['aborted', 'a', 'b']);
  });

  it('reloads for directed and format', async () => {
    const viewer = await showViewer({ attributes: { src: urlOf('0 1\n1 0\n'), format: 'edgelist' } });
    expect(viewer.graph.getEdges().map(({ directed }) => directed)).to.eql([false, false]);
    viewer.toggleAttribute('directed', true);
    await viewer.whenIdle();
    expect(viewer.graph.getEdges().map(({ directed }) => directed)).to.eql([true, true]);
    viewer.setAttribute('format', 'json');
    expect(await failure(viewer)).to.be.instanceOf(GraphViewerError);
  });

  it('reads a child script, and again when it changes', async () => {
    const viewer = document.createElement('graph-viewer');
    const script = Object.assign(document.createElement('script'), {
      type: 'application/json',
      text: JSON.stringify(PAIR),
    });
    viewer.append(script);
    await fixture(viewer).whenIdle();
    expect(ids(viewer)).to.eql(['a', 'b']);
    script.text = '{"nodes": [{"id": "z"}], "edges": []}';
    await viewer.whenIdle();
    expect(ids(viewer)).to.eql(['z']);
  });

  it('is idle under a live source, which ends with the element and starts again on its return', async () => {
    const log = [];
    DataSource.register(
      class extends DataSource {
        static type = 'ticking';
        static live = true;
        async *load({ prefix }) {
          log.push('start');
          try {
            for (let tick = 0; ; tick++) {
              yield { nodes: [{ id: `${prefix}${tick % 20}` }], edges: [] };
              await new Promise((resolve) => setTimeout(resolve, 20));
            }
          } finally {
            log.push('end');
            viewer.dispatchEvent(new Event('ended'));
          }
        }
      },
    );
    const viewer = createViewer({ attributes: { 'data-source': 'ticking', 'data-source-config': '{"prefix": "t"}' } });
    await viewer.whenIdle();
    expect(ids(viewer)[0]).to.equal('t0');
    viewer.remove();
    await nextEvent(viewer, 'ended');
    await fixture(viewer).whenIdle();
    expect(log).to.eql(['start', 'end', 'start']);
  });

  it('lays out a graph that was filled before the element was connected', async () => {
    const viewer = Object.assign(document.createElement('graph-viewer'), { layout: 'circular' });
    viewer.graph.addEdges([...'abcd'].map((source, index) => ({ source, target: 'bcda'[index] })));
    await fixture(viewer).whenIdle();
    const [a, b, c] = viewer.graph.getNodes();
    const apart = (from, to) => Math.hypot(from.x - to.x, from.y - to.y);
    expect(apart(a, c) / apart(a, b)).to.be.closeTo(Math.SQRT2, 1e-3);
  });

  it('keeps the earlier graph when a file is missing, says why once, and recovers', async () => {
    const viewer = await showViewer({ data: PAIR });
    const errors = [];
    document.addEventListener('graph-error', ({ detail }) => errors.push(detail.message));
    viewer.src = '/nowhere.json';
    expect((await failure(viewer)).message).to.include('404');
    expect((await failure(viewer)).message).to.equal(errors.join());
    expect(ids(viewer)).to.eql(['a', 'b']);
    await viewer.graph.load({ nodes: [{ id: 'c' }], edges: [] });
    await viewer.whenIdle();
  });
});

describe('other attributes', () => {
  afterEach(() => emulateMedia());

  const MISTAKES = {
    layout: ['circlar', 'Did you mean "circular"?'],
    'layout-config': ['{oops', 'layout-config attribute is not valid JSON'],
    algorithms: ['pagernk', 'pagerank'],
    'style-template': ['drak', 'Did you mean "dark"?'],
    filter: ['weight > 5', 'backtick'],
    quality: ['9', 'Use auto, 1, 2, 3 or 4'],
    'initial-camera': ['1 2', 'three numbers'],
  };
  for (const [name, [value, hint]] of Object.entries(MISTAKES)) {
    it(`names the cause of a bad ${name}, and still draws`, async () => {
      const viewer = createViewer({ data: PAIR, attributes: { [name]: value } });
      expect((await failure(viewer)).message).to.include(hint);
      expect(viewer.pick(screenPoint(viewer, 'a')).item.id).to.equal('a');
      viewer.removeAttribute(name);
      await viewer.whenIdle();
    });
  }

  it('runs algorithms with options after each load, and drops their styles when they are taken off', async () => {
    Algorithm.register(
      class extends Algorithm {
        static namespace = 'test';
        static type = 'paint';
        run(graph, { color }) {
          return {
            nodeResults: new Map(),
            suggestedStyles: { layers: [{ styles: { node: { color } } }] },
          };
        }
      },
    );
    const algorithms = '[{"type": "test:paint", "options": {"color": "lime"}}, "degree"]';
    const viewer = await showViewer({ data: PAIR, attributes: { algorithms } });
    await viewer.graph.load({ nodes: [], edges: [{ source: 'x', target: 'y' }] });
    await viewer.whenIdle();
    expect(viewer.graph.getNode('x').algorithmResults).to.eql({ 'builtin:degree': 1 });
    expect((await screenshot()).at(screenPoint(viewer, 'x'))).to.eql([0, 255, 0]);
    viewer.algorithms = 'degree';
    await viewer.whenIdle();
    expect(viewer.graph.styleManager.getNodeStyle('x').color).to.not.equal('lime');
  });

  it('lays out the same, however soon an algorithm suggests sizes', async () => {
    Algorithm.register(
      class extends Algorithm {
        static namespace = 'test';
        static type = 'grow';
        run() {
          return { nodeResults: new Map(), suggestedStyles: { layers: [{ styles: { node: { size: 5 } } }] } };
        }
      },
    );
    const places = async (attributes) => {
      const { graph } = await showViewer({ attributes: { src: MISERABLES, ...attributes } });
      return graph.getNodes().map(({ x, y }) => [x, y]);
    };
    expect(await places({ algorithms: 'test:grow' })).to.eql(await places({}));
  });

  it('switches template live: by name, as JSON and from a URL', async () => {
    const template = (background) => JSON.stringify({ theme: { background } });
    StyleTemplate.register('sea', JSON.parse(template('blue')));
    const viewer = await showViewer({ data: PAIR });
    for (const [value, color] of [
      ['sea', [0, 0, 255]],
      [template('red'), [255, 0, 0]],
      [urlOf(template('lime')), [0, 255, 0]],
      ['light', [255, 255, 255]],
    ]) {
      // prettier-ignore
      viewer.setAttribute('style-template', value);
      await viewer.whenIdle();
      expect((await screenshot()).at(CORNER)).to.eql(color);
    }
  });

  it("follows the page's colour scheme, and its custom properties", async () => {
    const parent = fixture(document.createElement('div'));
    parent.style.setProperty('--brand', 'red');
    const viewer = await showViewer({ data: PAIR, parent, layers: [{ styles: { node: { color: 'var(--brand)' } } }] });
    const after = async (change) => {
      await Promise.all([nextEvent(viewer, 'style-change'), change()]);
      await viewer.whenIdle();
      return screenshot();
    };
    expect((await screenshot()).at(screenPoint(viewer, 'a'))).to.eql([255, 0, 0]);
    expect((await after(() => parent.style.setProperty('--brand', 'lime'))).at(screenPoint(viewer, 'a'))).to.eql([
      0, 255, 0,
    ]);
    expect((await after(() => emulateMedia({ 'prefers-color-scheme': 'dark' }))).at(CORNER)).to.satisfy(
      isNear([0, 0, 0]),
    );
    expect((await after(() => (parent.style.colorScheme = 'light'))).at(CORNER)).to.eql([255, 255, 255]);
  });

  it('filters without moving the camera or the nodes', async () => {
    const viewer = await showViewer({ data: PAIR });
    const [a, b] = [screenPoint(viewer, 'a'), screenPoint(viewer, 'b')];
    viewer.setAttribute('filter', "kind == 'x'");
    await viewer.whenIdle();
    expect([screenPoint(viewer, 'a'), viewer.pick(a)?.item.id, viewer.pick(b)]).to.eql([a, 'a', undefined]);
    expect((await screenshot()).at(b)).to.eql([255, 255, 255]);
  });
});

describe('the camera', () => {
  it('converts both ways, flies, reports, and refuses nonsense', async () => {
    const viewer = await showViewer({ data: PAIR });
    const { camera } = viewer;
    const fitted = [camera.x, camera.y, camera.zoom];
    camera.set({ x: 10, y: 20, zoom: 2 });
    expect((await nextEvent(document, 'camera-change')).detail).to.eql({ x: 10, y: 20, zoom: 2 });
    expect([camera.toScreen({ x: 15, y: 20 }), camera.toWorld({ x: 0, y: 0 })]).to.eql([{ x: 310, y: 200 }, { x: -140, y: -80 }]); // prettier-ignore
    camera.zoomBy(2, { around: { x: 0, y: 0 } });
    expect(camera.toWorld({ x: 0, y: 0 })).to.eql({ x: -140, y: -80 });
    camera.set({ zoom: 9 }, { duration: 200 });
    expect(camera.zoom).to.equal(4);
    await viewer.whenIdle();
    expect(camera.zoom).to.equal(9);
    camera.fit({ nodes: ['b'] });
    expect(screenPoint(viewer, 'b')).to.eql({ x: 300, y: 200 });
    camera.reset();
    expect([camera.x, camera.y, camera.zoom]).to.eql(fitted);
    expect(() => camera.set({ zoom: 0 })).to.throw(GraphViewerError, 'zoom above 0');
  });
});
