import { expect } from 'chai';
import { createViewer } from '../support/viewer.js';
import { drive, TOWN } from '../ui/support.js';

const { getContext } = HTMLCanvasElement.prototype;
const { drawElements } = WebGL2RenderingContext.prototype;

async function expectTable(ui, words) {
  await ui.settle();
  expect(ui.text('[part=error]')).to.include(words);
  expect(ui.texts('tbody tr td:first-child').slice(0, 3)).to.eql(['a', 'b', 'c']);
  const [message, table] = ['[part=error]', '.table'].map((selector) => ui.one(selector).getBoundingClientRect());
  expect(message.bottom).to.be.at.most(table.top);
  expect(table.bottom).to.be.at.most(ui.viewer.getBoundingClientRect().bottom);
}

describe('where there can be no picture', () => {
  afterEach(() => {
    HTMLCanvasElement.prototype.getContext = getContext;
    WebGL2RenderingContext.prototype.drawElements = drawElements;
  });

  it('says that WebGL2 is missing and lists the nodes, until it is put where there is a picture', async () => {
    HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
      return type === 'webgl2' ? null : getContext.call(this, type, ...rest);
    };
    const ui = drive(createViewer({ data: TOWN, width: 340, height: 300 }));
    await expectTable(ui, 'WebGL2');
    HTMLCanvasElement.prototype.getContext = getContext;
    ui.viewer.remove();
    await new Promise((resolve) => setTimeout(resolve));
    await document.body.appendChild(ui.viewer).whenIdle();
    expect(ui.all('[part=error], .table')).to.eql([]);
  });

  for (const attributes of [{}, { controls: '' }, { controls: 'search' }]) {
    it(`falls back to the table when the renderer fails later, with ${JSON.stringify(attributes)}`, async () => {
      const ui = drive(createViewer({ data: TOWN, attributes, width: 800 }));
      await ui.viewer.whenIdle();
      WebGL2RenderingContext.prototype.drawElements = () => {
        throw new Error('No memory.');
      };
      ui.viewer.camera.zoomBy(2);
      await expectTable(ui, 'No memory.');
      ui.viewer.alt = 'Any attribute clears the errors that have been seen, but not this one.';
      await expectTable(ui, 'No memory.');
      WebGL2RenderingContext.prototype.drawElements = drawElements;
      await ui.graph.load(TOWN);
      await ui.viewer.whenIdle();
      expect(ui.all('[part=error], .blank')).to.eql([]);
    });
  }
});
