// The least that WebGL2 allows a device, and the ways that one can fail, each by faking it.
import { expect } from 'chai';
import { clusteredGraph } from '../../support/graphs.js';
import { isNear, nextEvent, screenshot, setViewport } from '../support/page.js';
import { createViewer, screenPoint, showViewer } from '../support/viewer.js';
import { BLUE, imagePixels, RED, WHITE } from './stand.js';

const GL = WebGL2RenderingContext.prototype;
const contexts = [];
const { getContext } = HTMLCanvasElement.prototype;
HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
  const context = getContext.call(this, type, ...rest);
  if (type === 'webgl2') contexts.push(context);
  return context;
};

const undoes = [];
/** `fake` gets a function that gives the real answer, the arguments, and the context as `this`. */
function fake(name, fake) {
  const real = Object.getOwnPropertyDescriptor(GL, name);
  const call = function (...args) {
    return fake.call(this, () => (real.get ?? real.value).apply(this, args), ...args);
  };
  Object.defineProperty(GL, name, { ...real, [real.get ? 'get' : 'value']: call });
  undoes.push(() => Object.defineProperty(GL, name, real));
}
const mend = () =>
  undoes
    .splice(0)
    .reverse()
    .forEach((undo) => undo());

const LAYERS = [{ styles: { node: { color: 'red' }, label: false, edge: { line: { color: 'blue', width: 4 } } } }];
const LIGHT = { 'style-template': 'light' };
const chain = (dx, dy) => ({
  nodes: [0, 1, 2, 3].map((id) => ({ id, x: id * dx, y: id * dy })),
  edges: [0, 1, 2].map((id) => ({ source: id, target: id + 1 })),
});

function expectChain(viewer, pixels) {
  const points = [0, 1, 2, 3].map((id) => screenPoint(viewer, id));
  for (const point of points) expect(pixels.at(point)).to.eql(RED);
  // Every pixel along the edges, so that a seam between tiles would show.
  const [first, last] = [points[0], points[3]];
  for (let share = 0; share < 1; share += 0.0005) {
    const color = pixels.at({ x: first.x + share * (last.x - first.x), y: first.y + share * (last.y - first.y) });
    const isNearNode = Math.abs(3 * share - Math.round(3 * share)) < 0.2;
    if (!isNearNode) expect(color, `at ${share}`).to.satisfy(isNear(BLUE));
  }
}

describe('a lesser device', () => {
  // Each test gets a context of its own, made under its fakes.
  afterEach(async () => {
    mend();
    await setViewport();
    await new Promise((resolve) => setTimeout(resolve, 10));
    for (const context of contexts.splice(0)) {
      const lost = nextEvent(context.canvas, 'webglcontextlost');
      context.getExtension('WEBGL_lose_context').loseContext();
      await lost;
    }
  });

  it('draws with textures and a viewport of at most 2,048', async () => {
    const sides = [];
    fake('getParameter', (real, name) => {
      if (name === GL.MAX_VIEWPORT_DIMS) return Int32Array.of(2048, 2048);
      return name === GL.MAX_TEXTURE_SIZE || name === GL.MAX_RENDERBUFFER_SIZE ? 2048 : real();
    });
    fake('texImage2D', (real, ...args) => (args.length > 6 && sides.push(args[3], args[4]), real()));
    fake('viewport', (real, x, y, width, height) => (sides.push(width, height), real()));
    await setViewport({ width: 1200, height: 150, deviceScaleFactor: 2 });
    const viewer = await showViewer({
      data: chain(100, 5),
      layers: LAYERS,
      attributes: LIGHT,
      width: 1200,
      height: 150,
    });
    expectChain(viewer, await screenshot());
    expectChain(viewer, await imagePixels(viewer, { scale: 4 }));
    await viewer.graph.load(clusteredGraph({ nodes: 2500, positions: true }));
    viewer.graph.styleManager.addLayer({ styles: { edge: { line: { width: 0 } } } });
    await viewer.whenIdle();
    expect((await screenshot()).at(screenPoint(viewer, 'n2499'))).not.to.eql(WHITE);
    expect(Math.max(...sides)).to.be.within(2000, 2048);
  });

  it('draws an element that is larger than the drawing buffer that it is given', async () => {
    await setViewport({ width: 100, height: 4500, deviceScaleFactor: 2 });
    const viewer = await showViewer({
      data: chain(1, 100),
      layers: LAYERS,
      attributes: LIGHT,
      width: 100,
      height: 4500,
    });
    expectChain(viewer, await screenshot());
  });

  it('draws in a buffer that is smaller than the stated limits promise', async () => {
    fake('drawingBufferWidth', (real) => Math.min(256, real()));
    fake('drawingBufferHeight', (real) => Math.min(256, real()));
    const viewer = await showViewer({ data: chain(100, 60), layers: LAYERS, attributes: LIGHT });
    expect([contexts[0].canvas.width, contexts[0].canvas.height]).to.eql([256, 256]);
    expectChain(viewer, await screenshot());
  });

  it('blends a dense graph where it cannot draw to floats', async () => {
    fake('getExtension', (real, name) => (/color_buffer/.test(name) ? null : real()));
    const layers = [{ styles: { node: { size: 0 }, label: false } }];
    await showViewer({ data: clusteredGraph({ nodes: 600, positions: true }), layers, attributes: LIGHT });
    expect((await screenshot()).find((color) => !isNear(WHITE, 20)(color)).count).to.be.above(10_000);
  });

  const FAILURES = {
    'a shader fails to link': [/shader/, () => fake('shaderSource', function (real, shader) { return GL.compileShader.call(this, shader); })], // prettier-ignore
    'an allocation fails': [
      /out of memory/,
      () => {
        let hasFailed = false;
        fake('texImage2D', (real, ...args) => (args[3] > 1000 ? void (hasFailed = true) : real()));
        fake('getError', (real) => (hasFailed ? ((hasFailed = false), GL.OUT_OF_MEMORY) : real()));
      },
    ],
  };
  for (const [name, [cause, arrange]] of Object.entries(FAILURES)) {
    it(`says so, and shows the table, when ${name}`, async () => {
      arrange();
      const { error } = console;
      console.error = console.warn = () => undefined;
      undoes.push(() => (console.error = console.warn = error));
      const viewer = createViewer({ data: chain(100, 60), layers: LAYERS, attributes: LIGHT });
      const { detail } = await nextEvent(viewer, 'graph-error');
      expect(detail.code).to.equal('renderer-failed');
      expect(detail.message).to.match(cause);
      expect(await viewer.whenIdle().catch(({ code }) => code)).to.equal('renderer-failed');
      expect(viewer.shadowRoot.querySelector('[part~=table]').checkVisibility()).to.be.true;
    });
  }

  it('draws the next graph after one that did not fit', async () => {
    FAILURES['an allocation fails'][1]();
    const viewer = createViewer({ data: chain(10, 60), layers: LAYERS, attributes: LIGHT });
    await viewer.whenIdle().catch(() => undefined);
    mend();
    await viewer.graph.load(chain(100, 60));
    await viewer.whenIdle();
    expectChain(viewer, await screenshot());
  });
});
