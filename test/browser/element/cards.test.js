import { expect } from 'chai';
import { html } from 'lit';
import { isNear, keyboard, mouse, nextEvent, nextFrame, screenshot } from '../support/page.js';
import { createViewer } from '../support/viewer.js';

const PAIR = {
  nodes: [
    { id: 'a', label: 'First', x: 150, y: 200 },
    { id: 'b', x: 450, y: 200 },
  ],
  edges: [{ source: 'a', target: 'b' }],
};

function sized(width, height, text = '') {
  const card = Object.assign(document.createElement('div'), { className: 'card', textContent: text });
  Object.assign(card.style, { width: `${width}px`, height: `${height}px` });
  return card;
}

async function show(renderNode, { data = PAIR, attributes = { 'initial-camera': '300 200 1' } } = {}) {
  const viewer = createViewer({ data, attributes: { 'style-template': 'light', ...attributes } });
  viewer.renderNode = renderNode;
  await viewer.whenIdle();
  return viewer;
}

const cardsOf = (viewer) => [...viewer.querySelectorAll('[data-node]')];
const cardOf = (viewer, id) => viewer.querySelector(`[data-node="${id}"]`);

function expectInPlace(viewer, id, width) {
  const [box, card] = [viewer.getBounds(id), cardOf(viewer, id).getBoundingClientRect()];
  for (const side of ['left', 'top', 'right', 'bottom']) expect(card[side], side).to.be.closeTo(box[side], 0.6);
  expect(card.width).to.be.closeTo(width, 0.6);
}

function clickOn(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return mouse.click(x + width / 2, y + height / 2);
}

describe('renderNode', () => {
  it('puts an element in a node’s place, which follows the camera and gives the node its box', async () => {
    const viewer = await show(({ id }) => (id === 'a' ? sized(120, 50) : null));
    expect(cardsOf(viewer).length).to.equal(1);
    expectInPlace(viewer, 'a', 120);
    // The card is clear, and neither the fallback box nor its label shows through.
    expect(
      (await screenshot()).find((color) => !isNear([255, 255, 255], 5)(color), {
        left: 92,
        top: 177,
        right: 207,
        bottom: 223,
      }).count,
    ).to.equal(0);
    viewer.camera.set({ x: 200, y: 180, zoom: 2 });
    await viewer.whenIdle();
    expectInPlace(viewer, 'a', 240);
    viewer.querySelector('.card').style.width = '60px';
    await nextEvent(viewer, 'style-change');
    await viewer.whenIdle();
    expectInPlace(viewer, 'a', 120);
  });

  it('takes a string for text, and exports the box and the label', async () => {
    const viewer = await show(() => '<img src="x">');
    expect([viewer.querySelector('img'), cardOf(viewer, 'a').textContent]).to.deep.equal([null, '<img src="x">']);
    const svg = new DOMParser().parseFromString(await (await viewer.toImage({ type: 'svg' })).text(), 'image/svg+xml');
    expect([...svg.querySelectorAll('text')].map((text) => text.textContent)).to.have.members(['First', 'b']);
    expect(Number(svg.querySelector('g > g > rect').getAttribute('width'))).to.be.closeTo(
      cardOf(viewer, 'a').offsetWidth,
      2,
    );
  });

  it('lets buttons and fields work, while the rest of the card clicks and drags the node', async () => {
    const heard = [];
    const viewer = await show(
      () =>
        html`<div style="padding: 20px" @click=${({ target }) => heard.push(target.localName)}>
          <button>Go</button><input size="6" />
        </div>`,
    );
    viewer.addEventListener('node-click', ({ detail }) => heard.push(detail.node.id));
    const card = cardOf(viewer, 'a');
    await clickOn(card.querySelector('button'));
    await clickOn(card.querySelector('input'));
    await keyboard.type('0 - +.');
    expect([card.querySelector('input').value, viewer.camera.zoom]).to.deep.equal(['0 - +.', 1]);
    await mouse.click(150, 178);
    expect(heard).to.deep.equal(['button', 'input', 'a', 'div']);
    await mouse.down();
    await mouse.move(190, 98, { steps: 3 });
    await mouse.up();
    await viewer.whenIdle();
    expect(viewer.graph.getNode('a')).to.include({ x: 190, y: 120 });
    expect(card.querySelector('input').value).to.equal('0 - +.');
    expectInPlace(viewer, 'a', card.offsetWidth);
  });

  it('makes elements only for nodes that are in view and large enough', async () => {
    const nodes = Array.from({ length: 2500 }, (_, i) => ({
      id: `n${i}`,
      x: 150 * (i % 50),
      y: 100 * Math.floor(i / 50),
    }));
    let [made, ended] = [0, 0];
    const renderNode = (_node, { signal }) => {
      made++;
      signal.addEventListener('abort', () => ended++);
      return sized(100, 40);
    };
    const viewer = await show(renderNode, { data: { nodes }, attributes: {} });
    expect([cardsOf(viewer).length, made <= 30]).to.deep.equal([0, true]);
    viewer.camera.set({ x: 3000, y: 2000, zoom: 1 });
    await viewer.whenIdle();
    expect(cardsOf(viewer).length).to.equal(25);
    expectInPlace(viewer, 'n1020', 100);
    viewer.renderNode = undefined;
    await viewer.whenIdle();
    expect([viewer.children.length, ended]).to.deep.equal([0, made]);
  });

  it('renders again when the data changes, and when states do if it reads them', async () => {
    const viewer = await show(({ id, label }, context) => sized(80, 30, id === 'a' ? label : context.states.join()));
    const first = cardOf(viewer, 'a').firstElementChild;
    viewer.graph.replaceState('node', 'selected', ['a', 'b']);
    await viewer.whenIdle();
    expect([first.isConnected, cardOf(viewer, 'b').textContent]).to.deep.equal([true, 'selected']);
    viewer.graph.updateNode('a', { label: 'Renamed' });
    viewer.graph.removeNode('b');
    await viewer.whenIdle();
    expect(cardsOf(viewer).map((card) => card.textContent)).to.deep.equal(['Renamed']);
  });

  it('draws a node as usual where the function throws, with one warning', async () => {
    const viewer = createViewer({ data: PAIR });
    const warnings = [];
    viewer.addEventListener('graph-warning', ({ detail }) => warnings.push(detail.code));
    viewer.renderNode = (node) => node.missing.name;
    await viewer.whenIdle();
    expect([warnings, cardsOf(viewer), viewer.pick(viewer.camera.toScreen(PAIR.nodes[0])).item.id]).to.deep.equal([
      ['render-node'],
      [],
      'a',
    ]);
  });

  it('has the layout keep cards apart, even those that render late', async () => {
    const renderNode = () => {
      const late = document.createElement('div');
      void nextFrame().then(() => late.append(sized(220, 90)));
      return late;
    };
    const edges = ['b', 'c', 'd'].map((target) => ({ source: 'a', target, directed: true }));
    const viewer = await show(renderNode, { data: { edges }, attributes: { layout: 'tree' } });
    const [root, ...children] = [...'abcd'].map((id) => viewer.getBounds(id));
    children.sort((a, b) => a.left - b.left);
    expect(root.right - root.left).to.be.closeTo(220 * viewer.camera.zoom, 0.01);
    expect(root.bottom).to.be.below(children[0].top);
    for (const index of [0, 1]) expect(children[index].right).to.be.below(children[index + 1].left);
  });
});
