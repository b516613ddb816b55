// What a page may do to the element: squeeze it, turn it, print it, or move it to another window.
import { expect } from 'chai';
import { DataSource } from '../../../dist/index.js';
import { AT, click, drag, expectNear, inState, moveTo, part, record, sample, show } from '../behaviors/support.js';
import { emulateMediaType, nextEvent, nextFrame, screenshot, setViewport } from '../support/page.js';
import { createViewer, fixture, screenPoint } from '../support/viewer.js';
import { drive, explore, TOWN, until } from '../ui/support.js';

const RED = [{ styles: { node: { color: 'red' } } }];

function box(css, parent) {
  const element = Object.assign(document.createElement('div'), { style: css });
  return parent ? parent.appendChild(element) : fixture(element);
}

describe('in a small track', () => {
  // The page's CSS, the viewer's, whether there is a box between them, and the size that CSS then gives a block.
  const CASES = {
    'a grid column': ['display: grid; grid-template-columns: 100px 1fr; width: 350px; height: 300px', 'grid-column: 2', false, [250, 300]],
    'a box in a grid column': ['display: grid; grid-template: 300px / 1fr 1fr; width: 500px', '', true, [250, 300]],
    'a grid row': ['display: grid; grid-template-rows: 50px 1fr; width: 300px; height: 250px', 'grid-row: 2', false, [300, 200]],
    'a flex row': ['display: flex; width: 280px; height: 200px', '', false, [280, 200]],
    'a box in a flex row': ['display: flex; width: 280px; height: 200px', '', true, [280, 200]],
    'a flex column': ['display: flex; flex-direction: column; width: 300px; max-height: 180px', 'flex: auto', false, [300, 180]],
    'a float with room to spare': ['float: left; height: 200px', '', false, [640, 200]],
  }; // prettier-ignore
  for (const [name, [outer, own, isWrapped, size]] of Object.entries(CASES)) {
    it(`takes the size of ${name}`, async () => {
      const parent = isWrapped ? box('', box(outer)) : box(outer);
      const viewer = Object.assign(createViewer({ data: sample(), parent }), { style: own });
      await viewer.whenIdle();
      expect([viewer.offsetWidth, viewer.offsetHeight]).to.eql(size);
      const { left, top, right, bottom } = viewer.getBounds();
      expect([left >= 0, top >= 0, right <= size[0], bottom <= size[1]]).to.eql([true, true, true, true]);
    });
  }
});

describe('under a transform', () => {
  const matrix = (transform) => [`transform: ${transform}`, new DOMMatrix(transform)];
  const CASES = [
    matrix('translate(300px, 20px) rotate(30deg)'),
    matrix('translate(620px, 420px) rotate(180deg)'),
    matrix('translate(700px, 0px) scale(-1, 1.3) skewX(-10deg)'),
    matrix('perspective(700px) rotateY(25deg) rotateX(10deg)'),
    ['zoom: 1.5', new DOMMatrix('scale(1.5)')],
    ['zoom: 0.5; translate: 600px; rotate: 90deg', new DOMMatrix('scale(0.5) translate(600px) rotate(90deg)')],
  ];
  for (const [css, transform] of CASES) {
    it(`hovers, clicks and drags where the pointer is: ${css}`, async () => {
      const parent = box(`position: fixed; width: 600px; transform-origin: 0 0; ${css}`);
      const viewer = await show(undefined, { parent });
      const onPage = (point) => {
        const { x, y, w } = transform.transformPoint(point);
        return { x: x / w, y: y / w };
      };
      const heard = record('node-click');
      await click(onPage(AT.c));
      expect(heard.map(({ node }) => node.id)).to.eql(['c']);
      expectNear(heard[0].screen, AT.c, 0.1);
      const [x, y] = part(viewer, 'tooltip').style.translate.split(' ').map(parseFloat);
      expectNear({ x, y }, { x: AT.c.x + 14, y: AT.c.y + 14 });
      await drag(onPage(AT.d), onPage({ x: 500, y: 320 }));
      expectNear(viewer.graph.getNode('d'), { x: 500, y: 320 }, 0.1);
    });
  }

  it('leaves the same room for the panels', async () => {
    const insets = [];
    for (const css of ['', 'rotate: 90deg; scale: 0.6']) {
      const { viewer } = await explore({ parent: box(`position: fixed; ${css}`) });
      insets.push(viewer.camera.inset);
      viewer.remove();
    }
    expect(insets[0].top).to.be.above(20);
    expect(insets[1]).to.eql(insets[0]);
  });
});

describe('a hover under a still pointer', () => {
  afterEach(() => scrollTo(0, 0));

  const CHANGES = {
    'the camera': ({ camera }) => camera.panBy({ x: 60, y: 40 }),
    'a flight': ({ camera }) => camera.set({ zoom: 0.3 }, { duration: 100 }),
    'a layout': ({ graph, camera }) => graph.setLayout('circular').then(() => camera.set({})),
    'a move': ({ graph }) => graph.updateNode('a', { x: 20, y: 300 }),
    'a filter': ({ graph }) => graph.setFilter({ nodes: "id != 'a'" }),
    'a filter that comes with a new node': ({ graph }) => {
      graph.setFilter({ nodes: "id != 'a'" });
      graph.addNode({ id: 'z', x: 300, y: 300 });
    },
    'a removal': ({ graph }) => graph.removeNode('a'),
    'the page, by scrolling,': () => {
      box('height: 2000px');
      scrollTo(0, 60);
      return nextEvent(document, 'scroll');
    },
  };
  for (const [name, change] of Object.entries(CHANGES)) {
    it(`ends when ${name} takes the node away`, async () => {
      const viewer = await show();
      await moveTo({ x: AT.a.x + 1, y: AT.a.y });
      await moveTo(AT.a);
      expect(inState(viewer, 'hover')).to.eql(['a']);
      const heard = record('node-leave');
      await change(viewer);
      await viewer.whenIdle();
      expect(heard.map(({ node }) => node.id)).to.eql(['a']);
      expect([inState(viewer, 'hover'), inState(viewer, 'inactive'), part(viewer, 'tooltip')]).to.eql([[], [], null]);
      expect(part(viewer, 'surface').style.cursor).to.equal('');
    });
  }

  it('goes on while the node stays there', async () => {
    const viewer = await show();
    await moveTo(AT.b);
    viewer.camera.zoomBy(2, { around: AT.b });
    viewer.graph.updateNode('d', { x: 0, y: 0 });
    await viewer.whenIdle();
    expect(inState(viewer, 'hover')).to.eql(['b']);
  });
});

describe('in another window', () => {
  const OFFSET = { x: 40, y: 30 };
  function frame() {
    const style = `position: fixed; left: ${OFFSET.x}px; top: ${OFFSET.y}px; width: 900px; height: 600px; border: 0`;
    const iframe = fixture(Object.assign(document.createElement('iframe'), { style }));
    iframe.contentDocument.body.style.margin = 0;
    return iframe;
  }
  const onPage = ({ x, y }) => ({ x: x + OFFSET.x, y: y + OFFSET.y });

  for (const isMoved of [true, false]) {
    it(`is styled, draws, follows its size and takes clicks when ${isMoved ? 'moved' : 'first put'} there`, async () => {
      const viewer = createViewer({ data: TOWN, layers: RED, attributes: { controls: '' } });
      if (isMoved) await viewer.whenIdle();
      const iframe = frame();
      const parent = iframe.contentDocument.body;
      if (isMoved) parent.append(viewer);
      else viewer.remove();
      const shown = isMoved ? viewer : createViewer({ data: TOWN, layers: RED, attributes: { controls: '' }, parent });
      await shown.whenIdle();
      shown.style.width = '880px';
      await nextEvent(shown, 'camera-change');
      await shown.whenIdle();
      const ui = drive(shown);
      expect(getComputedStyle(ui.one('.search')).position).to.equal('relative');
      expect((await screenshot()).at(onPage(screenPoint(shown, 'd')))).to.eql([255, 0, 0]);
      await click(onPage(screenPoint(shown, 'd')));
      await ui.settle();
      expect(ui.text('.inspector h2')).to.equal('Di');

      fixture(shown);
      iframe.remove();
      await ui.settle();
      expect(getComputedStyle(ui.one('.search')).position).to.equal('relative');
      expect((await screenshot()).at(screenPoint(shown, 'd'))).to.eql([255, 0, 0]);
    });
  }

  it('goes on drawing there while the first window gives no frames and no timers, as a hidden one', async () => {
    const viewer = await show(undefined, { layers: RED });
    const view = frame().contentWindow;
    view.document.body.append(viewer);
    await viewer.whenIdle();
    const own = { requestAnimationFrame, setTimeout };
    Object.assign(window, { requestAnimationFrame: () => 0, setTimeout: () => 0 });
    try {
      viewer.camera.panBy({ x: 50, y: 50 }, { duration: 50 });
      const patience = new Promise((resolve) => view.setTimeout(resolve, 10_000, 'stuck'));
      expect(await Promise.race([viewer.whenIdle(), patience])).to.equal(undefined);
    } finally {
      Object.assign(window, own);
    }
    expect((await screenshot()).at(onPage({ x: AT.a.x + 50, y: AT.a.y + 50 }))).to.eql([255, 0, 0]);
  });

  it('opens a file of that window, and stops its work when the window closes', async () => {
    const iframe = frame();
    const view = iframe.contentWindow;
    const ui = await explore({ parent: view.document.body });
    const dataTransfer = new view.DataTransfer();
    dataTransfer.items.add(new view.File(['source,target\np,q'], 'edges.csv'));
    ui.viewer.dispatchEvent(new view.DragEvent('drop', { dataTransfer, cancelable: true }));
    await ui.settle();
    expect(ui.visible()).to.equal('p q');

    DataSource.register(
      class extends DataSource {
        static type = 'endless';
        async *load() {
          yield await new Promise(() => undefined);
        }
      },
    );
    const endless = ui.graph.loadFromDataSource('endless').catch(({ code }) => code);
    iframe.remove();
    expect(await endless).to.equal('aborted');
  });
});

describe('on a phone', () => {
  afterEach(() => setViewport());

  it('has no field whose text is under 16 px', async () => {
    await setViewport({ width: 390, height: 700 });
    const ui = await explore({ width: 390 });
    const sizes = new Set();
    for (const panel of ['Filter', 'Style', 'Analyse', 'Layout', 'Export']) {
      await ui.click(panel, '.tabs');
      if (panel === 'Export') await ui.click('Copy as HTML').then(() => until(() => ui.one('textarea')));
      const fields = ui.viewer.shadowRoot.querySelectorAll('input, select, textarea');
      for (const field of fields) sizes.add(getComputedStyle(field).fontSize);
    }
    expect([...sizes]).to.eql(['16px']);
  });
});

describe('in print', () => {
  afterEach(() => emulateMediaType());

  for (const width of [1000, 400]) {
    it(`shows the legend and no control, at ${width} px`, async () => {
      const ui = await explore({ attributes: { algorithms: 'louvain' }, width });
      ui.one('.legend').open = true;
      await ui.click('Table', '.tabs');
      ui.graph.setItemState('a', 'selected');
      await moveTo(screenPoint(ui.viewer, 'd'));
      await emulateMediaType('print');
      await nextFrame();
      expect(ui.all('[part]').map((each) => each.getAttribute('part'))).to.eql(['surface', 'legend']);
      expect(ui.all('input, select, summary, button:not(.item)')).to.eql([]);
    });
  }
});
