// What a user does when the first try was not what they wanted.
import { expect } from 'chai';
import { keyboard, mouse } from '../support/page.js';
import { screenPoint, showViewer } from '../support/viewer.js';
import { drive, explore, TOWN } from './support.js';

const BY_ROLE = [{ styles: { node: { color: { field: 'role' } } } }];
const placesOf = (nodes) => nodes.map(({ x, y }) => [x, y]);

describe('the Layout panel', () => {
  it('runs a layout only on Apply, as a step that can be undone and redone', async () => {
    const ui = await explore();
    const places = () => placesOf(ui.graph.getNodes());
    await ui.click('Layout');
    ui.control('Layout', '.panel').focus();
    await ui.press('ArrowDown', 'ArrowDown');
    await ui.choose('Layout', 'Circular');
    expect([places(), ui.graph.canUndo]).to.eql([placesOf(TOWN.nodes), false]);
    await ui.click('Apply');
    const circle = places();
    expect(circle).not.to.eql(placesOf(TOWN.nodes));
    await ui.click('Undo');
    expect([places(), ui.graph.layout.type, ui.graph.canUndo]).to.eql([placesOf(TOWN.nodes), undefined, false]);
    await ui.click('Redo');
    expect([places(), ui.graph.layout.type]).to.eql([circle, 'circular']);
  });

  for (const layout of [undefined, 'grid']) {
    it(`leaves the next document to ${layout ? "the page's layout" : 'its own positions'}`, async () => {
      const ui = await explore({ attributes: layout && { layout } });
      const [saved, before] = [await ui.graph.export('json'), placesOf(ui.graph.getNodes())];
      await ui.click('Layout');
      await ui.choose('Layout', 'Circular');
      await ui.click('Apply');
      await ui.drop({ 'town.json': saved });
      expect([placesOf(ui.graph.getNodes()), ui.graph.layout.type]).to.eql([before, layout]);
    });
  }
});

describe('the filter', () => {
  it('takes a date that is typed digit by digit', async () => {
    const ui = await explore();
    await ui.click('Filter');
    const [first, last] = ui.all('[type=date]');
    // The same digits serve whether the day or the month comes first.
    first.focus();
    await keyboard.type('02022021');
    last.focus();
    await keyboard.type('11112022');
    await ui.settle();
    expect([first.value, last.value, ui.visible()]).to.eql(['2021-02-02', '2022-11-11', 'b c']);
  });

  it('says which conditions leave nothing, and lets one go', async () => {
    const ui = await explore({ layers: BY_ROLE });
    await ui.click('baker 3', '.legend');
    await ui.click('Filter');
    await ui.click('smith');
    expect(ui.text('.nothing-left b')).to.equal('No node meets all of these conditions');
    expect(ui.texts('.nothing-left .chip')).to.eql(['Role: baker', 'role: smith']);
    await ui.click('Remove Role: baker', '.nothing-left');
    expect([ui.visible(), ui.all('.nothing-left')]).to.eql(['c e', []]);
  });

  it('brings what it leaves into view, if none of it is', async () => {
    const ui = await explore({ layers: BY_ROLE });
    ui.viewer.camera.set({ x: 0, y: 0, zoom: 20 });
    await ui.click('baker 3', '.legend');
    expect(ui.viewer.camera.zoom).to.equal(20);
    await ui.click("miller's son 1", '.legend');
    const { x, y } = screenPoint(ui.viewer, 'd');
    expect([x > 0 && x < 1000, y > 0 && y < 700]).to.eql([true, true]);
  });
});

describe('fitting', () => {
  for (const width of [1000, 400]) {
    it(`keeps the nodes clear of the inspector, whose opening moved nothing, at ${width} px`, async () => {
      const ui = await explore({ width });
      const before = screenPoint(ui.viewer, 'a');
      await mouse.click(before.x, before.y);
      await ui.settle();
      expect(screenPoint(ui.viewer, 'a')).to.eql(before);
      await ui.click('Fit the graph');
      const { left, top } = ui.one('.inspector').getBoundingClientRect();
      const { right, bottom } = ui.viewer.getBounds();
      expect(width > 600 ? left - right : top - bottom).to.be.within(0, 200);
      await ui.click('Clear the selection');
      expect(ui.viewer.camera.inset.right).to.equal(0);
    });
  }
});

describe('the legend', () => {
  it('has circles of the sizes on screen, at any zoom', async () => {
    const ui = await explore({ layers: [{ styles: { node: { size: { field: 'age', range: [0.5, 1.5] } } } }] });
    const widths = new Set();
    for (const factor of [1, 0.1]) {
      ui.viewer.camera.zoomBy(factor);
      await ui.settle();
      const circles = ui.all('.stops path').map((circle) => circle.getBoundingClientRect().width);
      // The youngest and the oldest.
      for (const [id, circle] of Object.entries({ e: circles[0], d: circles.at(-1) })) {
        const { left, right } = ui.viewer.getBounds(id);
        expect(circle, id).to.be.closeTo(right - left, 0.1);
        widths.add(Math.round(circle));
      }
    }
    expect(widths.size).to.be.above(2);
  });

  it('shows the colour that a whole category has been given', async () => {
    const ui = await explore({ layers: BY_ROLE });
    const swatchOf = (name) => ui.control(name, '.legend').querySelector('path').getAttribute('fill');
    const before = swatchOf('baker 3');
    await ui.click('Style');
    await ui.click('Colour by a rule');
    await ui.fill('Rule', "role == 'smith' || id == 'a'");
    await ui.click('Add layer');
    expect([swatchOf('smith 2'), swatchOf('baker 3')]).to.eql(['#e8590c', before]);
  });

  it('opens the categories that it had only counted', async () => {
    const nodes = Array.from({ length: 14 }, (_, index) => ({ id: index, role: `r${index + 10}` }));
    const ui = drive(await showViewer({ data: { nodes, edges: [] }, layers: BY_ROLE, height: 700 }));
    await ui.click('4 more 4');
    expect(ui.texts('.legend .item')).to.eql(nodes.map(({ role }) => `${role} 1`));
  });
});
