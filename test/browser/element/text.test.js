// Users' text, on the canvas, in SVG and in the panels.
import { expect } from 'chai';
import { A, onScreenAndInSvg, showStand } from '../render/stand.js';
import { mouse, screenshot } from '../support/page.js';
import { screenPoint } from '../support/viewer.js';
import { explore, until } from '../ui/support.js';

const LEFT_HALF = { left: 0, top: 0, right: 300, bottom: 400 };
const isInk = ([red, green, blue]) => red < 130 && green < 130 && blue < 130;
const showLabel = (label) =>
  showStand({ node: { opacity: 0 }, label: { fontColor: 'black', halo: false, position: 'center', ...label } });

/** The lines of node a's label. Node b has the same. */
async function linesOf(label) {
  const viewer = await showLabel(label);
  const svg = new DOMParser().parseFromString(await (await viewer.toImage({ type: 'svg' })).text(), 'image/svg+xml');
  viewer.remove();
  const lines = [...svg.querySelectorAll('text')].map((line) => line.textContent);
  return lines.slice(0, lines.length / 2);
}

/** Where a character of an element's text is on the page. */
function boxOfCharacter(element, character) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (!walker.nextNode().data.includes(character));
  const [range, at] = [new Range(), walker.currentNode.data.indexOf(character)];
  range.setStart(walker.currentNode, at);
  range.setEnd(walker.currentNode, at + 1);
  return range.getBoundingClientRect();
}

describe('a label', () => {
  afterEach(() => (document.dir = ''));

  it('breaks where its text does, within the lines that a style allows', async () => {
    expect(await linesOf({ text: 'one\ntwo' })).to.eql(['one', 'two']);
    expect(await linesOf({ text: 'one\r\ntwo\nthree\n', maxLines: 2 })).to.eql(['one', 'two three']);
    expect(await linesOf({ text: 'wwww wwww\nend', maxWidth: 60, maxLines: 3 })).to.eql(['wwww', 'wwww', 'end']);
    expect(await linesOf({ text: 'one\ntwo', maxLines: 1 })).to.eql(['one two']);
  });

  it('keeps the end that tells it from others', async () => {
    for (const [text, end] of [
      ['https://example.org/a/very/long/path/to/the/resource/Alpha', '/Alpha'],
      ['C:\\My Documents\\Projects of the year\\Reports\\summary.txt', 'summary.txt'],
      ['org.example.framework.internal.AbstractWidgetFactory', 'Factory'],
      ['Annual report of the finance department 2021', '… 2021'],
      [`https://example.org/${'x/'.repeat(500)}far`, '/far'],
    ]) {
      const [line] = await linesOf({ text });
      expect([line.includes('…'), line.endsWith(end), line.indexOf('…') > 3], line).to.eql([true, true, true]);
    }
  });

  // The full stop is the only ink that is low and nothing else, so the lower end of the label is where it fell.
  for (const [text, page, side] of [
    ['לללל....', 'ltr', 'left'],
    ['HHHH....', 'rtl', 'right'],
  ]) {
    it(`has the punctuation of ${text} at its ${side}, in a page that is ${page}`, async () => {
      document.dir = page;
      const viewer = await showLabel({ text, fontSize: 30 });
      Object.assign(viewer.style, { position: 'fixed', left: 0 });
      await onScreenAndInSvg(viewer, (pixels, where) => {
        const [all, tall] = [pixels.find(isInk, LEFT_HALF), pixels.find(isInk, { ...LEFT_HALF, bottom: A.y })];
        if (where === 'screen')
          expect(tall.left - all.left > all.right - tall.right ? 'left' : 'right', where).to.equal(side);
      });
    });
  }

  it('takes a font that is declared after it was drawn, of which no event tells', async () => {
    const viewer = await showLabel({ text: 'iiiiiiii', fontFamily: 'Later, sans-serif', fontSize: 30, maxWidth: 400, background: { color: 'black', padding: 0 } }); // prettier-ignore
    const file = await fetch('/node_modules/@fontsource/fira-mono/files/fira-mono-latin-400-normal.woff2');
    document.fonts.add(await new FontFace('Later', await file.arrayBuffer()).load());
    const start = performance.now();
    await until(() => performance.now() > start + 50);
    await viewer.whenIdle();
    const { left, right } = (await screenshot()).find(isInk, LEFT_HALF);
    // Every letter of that font is 0.6 em wide.
    expect(right - left).to.be.closeTo(8 * 0.6 * 30, 2);
  });
});

describe('the panels', () => {
  const URL = 'https://example.org/a/very/long/path/to/the/resource/of/which/there/are/many/';
  const data = {
    nodes: [
      { id: 'a', label: 'אב!', x: 0, y: 0, note: 'גד?', page: `${URL}Q` },
      { id: 'b', label: 'הו', x: 100, y: 0 },
      { id: 'c', label: `${URL}Z`, x: 50, y: 60 },
    ],
    edges: ['ab', 'ac'].map((id) => ({ id, source: id[0], target: id[1], directed: true })),
  };
  const isLeftOf = (element, a, b) => boxOfCharacter(element, a).left < boxOfCharacter(element, b).left;
  function isInSight(element, character) {
    const [{ left, right }, room] = [boxOfCharacter(element, character), element.getBoundingClientRect()];
    return left >= room.left && right <= room.right + 1;
  }
  const holding = (ui, selector, text) => ui.all(selector).find((each) => each.textContent.includes(text));

  it('set right-to-left text in its order, and keep the end of an address in sight', async () => {
    const ui = await explore({ data });
    await ui.click('Table');
    const { x, y } = screenPoint(ui.viewer, 'a');
    await mouse.click(x, y);
    await ui.settle();
    for (const selector of ['.inspector h2', 'td'])
      expect(isLeftOf(holding(ui, selector, '!'), '!', 'ב'), selector).to.equal(true);
    for (const selector of ['.inspector dd', 'td'])
      expect(isLeftOf(holding(ui, selector, '?'), '?', 'ד'), selector).to.equal(true);
    for (const selector of ['.inspector .link', 'td'])
      expect(isInSight(holding(ui, selector, '/Z'), 'Z'), selector).to.equal(true);

    const moved = screenPoint(ui.viewer, 'a');
    await mouse.move(moved.x + 1, moved.y);
    expect(isLeftOf(ui.one('[part=tooltip] b'), '!', 'ב')).to.equal(true);
    expect(isInSight(holding(ui, '[part=tooltip] dd', '/Q'), 'Q')).to.equal(true);
  });

  it("keep an edge's source at the tail of its arrow", async () => {
    const ui = await explore({ data });
    ui.graph.replaceState('edge', 'selected', ['ab']);
    await ui.settle();
    const title = ui.one('.inspector h2');
    expect([isLeftOf(title, 'א', '→'), isLeftOf(title, '→', 'ה')]).to.eql([true, true]);
  });
});
