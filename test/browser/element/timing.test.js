// What comes in another order than the element would like: plug-ins, new data, and its own definition.
import { expect } from 'chai';
import {
  Algorithm,
  Behavior,
  DataSource,
  Format,
  GraphViewerElement,
  Layout,
  StyleTemplate,
} from '../../../dist/index.js';
import { createViewer, fixture, showViewer } from '../support/viewer.js';

const graphOf = (...pairs) => ({ nodes: [], edges: pairs.map(([source, target]) => ({ source, target })) });
const ids = (viewer) => viewer.graph.getIds('node').join('');
const failure = (viewer) => viewer.whenIdle().then(() => expect.fail('whenIdle resolved'), (error) => error); // prettier-ignore
const shownErrors = (viewer) => [...viewer.shadowRoot.querySelectorAll('[part=error]')].map((card) => card.innerText);
const urlOf = (text) => URL.createObjectURL(new Blob([text]));

describe('a plug-in that is registered after its attribute', () => {
  const registerLayout = (type) =>
    Layout.register(
      class extends Layout {
        static type = type;
        run(graph) {
          return new Map(graph.getIds('node').map((id, index) => [id, { x: 70 * index, y: 5 }]));
        }
      },
    );
  const registerAlgorithm = (type) =>
    Algorithm.register(
      class extends Algorithm {
        static type = type;
        run() {
          return { nodeResults: new Map([['a', type]]) };
        }
      },
    );
  const CASES = {
    'data-source': {
      value: 'late-source',
      register: () =>
        DataSource.register(
          class extends DataSource {
            static type = 'late-source';
            async *load() {
              yield graphOf('xy');
            }
          },
        ),
      check: (viewer) => expect(ids(viewer)).to.equal('xy'),
    },
    layout: {
      value: 'late-layout',
      register: () => registerLayout('late-layout'),
      check: ({ graph }) => expect(graph.getNode('b')).to.include({ x: 70, y: 5 }),
    },
    algorithms: {
      value: 'first degree custom:second',
      register: () => ['first', 'second'].forEach(registerAlgorithm),
      check: ({ graph }) =>
        expect(graph.getNode('a').algorithmResults).to.include({ 'custom:first': 'first', 'custom:second': 'second' }),
    },
    'style-template': {
      value: 'late-template',
      register: () => StyleTemplate.register('late-template', { theme: { background: '#123456' } }),
      check: ({ theme }) => expect(theme.background).to.equal('#123456ff'),
    },
    behaviors: {
      value: 'late-behavior',
      register: () =>
        Behavior.register(
          class extends Behavior {
            static type = 'late-behavior';
            start = () => this.graph.setItemState('a', 'started');
          },
        ),
      check: ({ graph }) => expect(graph.findIdsByState('node', 'started')).to.eql(['a']),
    },
  };
  for (const [name, { value, register, check }] of Object.entries(CASES)) {
    it(`makes ${name} work, and takes its error away`, async () => {
      const data = name === 'data-source' ? undefined : graphOf('ab');
      const viewer = createViewer({ data, attributes: { [name]: value } });
      expect((await failure(viewer)).code).to.match(/^unknown-/);
      register();
      await viewer.whenIdle();
      check(viewer);
      expect(shownErrors(viewer)).to.eql([]);
    });
  }

  for (const [type, attributes] of [
    ['named', { format: 'named' }],
    ['detected', {}],
  ]) {
    it(`opens src with a format that is ${type}`, async () => {
      const viewer = createViewer({ attributes: { ...attributes, src: urlOf(`\0\0${type}`) } });
      await failure(viewer);
      Format.register(
        class extends Format {
          static type = type;
          static detect = (start) => start.includes(type);
          async *read() {
            yield graphOf('fg');
          }
        },
      );
      await viewer.whenIdle();
      expect([ids(viewer), shownErrors(viewer)]).to.eql(['fg', []]);
    });
  }

  it('counts while the element is out of the page, and leaves alone an attribute that names another', async () => {
    const viewer = createViewer({ data: graphOf('ab'), attributes: { layout: 'meanwhile' } });
    await failure(viewer);
    let errors = 0;
    viewer.addEventListener('graph-error', () => errors++);
    registerLayout('unrelated');
    await failure(viewer);
    viewer.remove();
    await new Promise((resolve) => setTimeout(resolve));
    registerLayout('meanwhile');
    await fixture(viewer).whenIdle();
    expect([viewer.graph.getNode('b').x, errors]).to.eql([70, 0]);
  });
});

describe('load-mode', () => {
  const placeOf = ({ graph }, id) => [graph.getNode(id).x, graph.getNode(id).y];
  const cameraOf = ({ camera }) => [camera.x, camera.y, camera.zoom];
  const ASSIGNMENTS = {
    data: (viewer, graph) => (viewer.data = graph),
    src: (viewer, graph) => (viewer.src = urlOf(JSON.stringify(graph))),
  };
  for (const [name, assign] of Object.entries(ASSIGNMENTS)) {
    it(`update keeps places, selection and camera for new ${name}, and runs the algorithms again`, async () => {
      const attributes = { 'load-mode': 'update', algorithms: 'degree', 'initial-camera': '1 2 3' };
      const viewer = createViewer({ attributes });
      assign(viewer, graphOf('ab', 'bc', 'cd'));
      await viewer.whenIdle();
      expect(cameraOf(viewer)).to.eql([1, 2, 3]);
      viewer.camera.set({ x: 4, y: 5, zoom: 0.5 });
      viewer.graph.setItemState('b', 'selected');
      const before = placeOf(viewer, 'b');
      assign(viewer, graphOf('ab', 'bc', 'be'));
      await viewer.whenIdle();
      expect([ids(viewer), placeOf(viewer, 'b'), cameraOf(viewer)]).to.eql(['abce', before, [4, 5, 0.5]]);
      expect(viewer.graph.findIdsByState('node', 'selected')).to.eql(['b']);
      expect(viewer.graph.getNode('b').algorithmResults['builtin:degree']).to.equal(3);
      expect(placeOf(viewer, 'e').every(Number.isFinite)).to.equal(true);
    });
  }

  it('replaces by default, and refuses a word that it does not know', async () => {
    const viewer = await showViewer({ data: graphOf('ab') });
    viewer.graph.setItemState('b', 'selected');
    viewer.data = graphOf('ab');
    await viewer.whenIdle();
    expect(viewer.graph.findIdsByState('node', 'selected')).to.eql([]);
    viewer.setAttribute('load-mode', 'patch');
    expect((await failure(viewer)).message).to.equal('The load-mode attribute must be replace or update.');
  });
});

describe('a property that is set before the element is defined', () => {
  it('is taken, over an attribute too', async () => {
    const viewer = fixture(document.createElement('late-viewer'));
    viewer.setAttribute('layout', 'grid');
    Object.assign(viewer, { data: graphOf('ab'), layout: 'circular', modes: { mine: [], edit: null }, mode: 'mine' });
    customElements.define('late-viewer', class extends GraphViewerElement {});
    await viewer.whenIdle();
    expect([ids(viewer), viewer.graph.layout.type, viewer.getAttribute('mode')]).to.eql(['ab', 'circular', 'mine']);
    expect(viewer.modes).to.have.keys('default', 'select', 'lasso', 'mine');
  });

  it('gives way to one that is set just after', async () => {
    // What a template holds is not upgraded until it is inserted.
    const template = Object.assign(document.createElement('template'), { innerHTML: '<graph-viewer></graph-viewer>' });
    const viewer = template.content.firstChild;
    Object.assign(viewer, { data: graphOf('ab'), modes: { old: [] }, alt: 'kept' });
    Object.assign(fixture(viewer), { data: graphOf('xy'), modes: { edit: null } });
    await viewer.whenIdle();
    expect([ids(viewer), viewer.alt]).to.eql(['xy', 'kept']);
    expect(viewer.modes).to.have.keys('default', 'select', 'lasso');
  });
});
