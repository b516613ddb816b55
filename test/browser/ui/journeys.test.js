import { expect } from 'chai';
import { keyboard } from '../support/page.js';
import { fixture, screenPoint } from '../support/viewer.js';
import { download, drive, explore, TOWN, transferOf, until } from './support.js';

const MESSY = {
  'my edges.csv': '\ufeffFrom;To\r\na;b\r\nb;c\r\nc;a\r\nc;d\r\nd;e\r\ne;f\r\nf;d\r\nf;ghost\r\n',
  'my nodes.csv':
    'id,label,age:number,side\na,Zoë,31,west\nb,Bo,old,west\nc,Cy,many,west\nd,Di,60,east\ne,Ed,9,east\nf,Flo,12,east\n',
};

function expectWarnings(ui) {
  const [age, unknown] = ui.texts('[part=warnings] li');
  expect(age).to.match(/^2× age .*line 3.*"old".*line 4.*"many"/);
  expect(unknown).to.match(/^1× .*"ghost"/);
}

async function expectWestInSvg({ name, blob }) {
  const svg = new DOMParser().parseFromString(await blob.text(), 'image/svg+xml');
  const words = [...svg.querySelectorAll('text')].map(({ textContent }) => textContent);
  expect(name).to.equal('my.svg');
  expect(words).to.include.members(['Zoë', 'Community']).and.not.include('Flo');
}

describe('a new user', () => {
  it('drops two messy tables, reads the warnings, finds, filters, analyses and exports', async () => {
    const ui = await explore({ data: undefined });
    expect(ui.text('[part=empty]')).to.include('Drop a graph file');
    await ui.drop(MESSY);
    expectWarnings(ui);
    await ui.click('Keep the result');
    expect(ui.texts('[part=warnings], [part=empty]')).to.be.empty;

    await ui.fill('Search nodes', 'ZOE');
    await ui.click(ui.one('[role=option]'));
    expect(ui.text('.inspector h2')).to.equal('Zoë');
    expect(screenPoint(ui.viewer, 'a').x).to.be.closeTo(500, 1);

    await ui.click('Filter');
    await ui.click('west');
    expect(ui.text('.side [role=status]')).to.equal('3 of 7 nodes, 3 of 8 edges');

    await ui.click('Analyse');
    await ui.click('Find communities');
    const color = (id) => ui.graph.styleManager.getNodeStyle(id).color;
    expect(color('a')).to.equal(color('c')).and.not.equal(color('d'));
    expect(ui.text('.findings')).to.include('Modularity');

    await ui.click('Fit the graph');
    await ui.click('Export');
    await expectWestInSvg(await download(() => ui.click('SVG')));
  });

  it('does the same by keyboard alone', async () => {
    fixture(document.createElement('button')).focus();
    const ui = await explore({ data: undefined, height: 660 });
    await ui.tabTo('Choose files');
    // The system's file dialog is beyond the page.
    const input = ui.viewer.shadowRoot.activeElement;
    input.files = transferOf(MESSY).files;
    input.dispatchEvent(new Event('change'));
    await ui.settle();
    expectWarnings(ui);
    expect(ui.focused()).to.equal('Keep the result');
    await ui.press('Enter');

    await ui.tabTo('Search nodes', { backwards: true });
    await keyboard.type('west');
    await ui.press('ArrowDown', 'Enter');
    expect(ui.selected()).to.equal('b');

    for (const [panel, control, key] of [
      ['Filter', 'west', 'Space'],
      ['Analyse', 'Find communities', 'Enter'],
    ]) {
      await ui.tabTo(panel);
      await ui.press('Enter');
      await ui.tabTo(control);
      await ui.press(key);
      await ui.press('Escape');
      expect(ui.focused()).to.equal(panel);
    }
    expect(ui.visible()).to.equal('a b c');

    await ui.tabTo('Export');
    await ui.press('Enter');
    await ui.tabTo('Whole graph, not just the view');
    await ui.press('Space');
    await ui.tabTo('SVG');
    await expectWestInSvg(await download(() => ui.press('Enter')));
  });

  it('goes back from a file with problems to everything as it was', async () => {
    const ui = await explore({ attributes: { algorithms: 'louvain' } });
    await ui.click(ui.one('[part=legend] button'));
    ui.graph.setItemState('b', 'selected');
    await ui.settle();
    await ui.click('Zoom out');
    const { graph, viewer } = ui;
    const state = () => [
      graph.getNodes(),
      graph.getEdges(),
      ui.visible(),
      ui.selected(),
      ui.text('[part=legend]'),
      screenPoint(viewer, 'b'),
    ];
    const before = state();

    await ui.drop(MESSY);
    expect(graph.visibleNodeCount).to.equal(7);
    await ui.click('Go back');
    expect(state()).to.deep.equal(before);
    expect(ui.texts('[part=warnings]')).to.be.empty;
  });

  it('pairs tables by their slots, whatever their names', async () => {
    const ui = await explore();
    await ui.click('Open');
    await ui.drop({ 'one.csv': 'id,label\np,Pia\nq,Quin' }, ui.all('.slot')[0]);
    expect(ui.graph.nodeCount).to.equal(6);
    await ui.drop({ 'two.csv': 'source,target\np,q' }, ui.all('.slot')[1]);
    expect([ui.graph.getValues('node', 'label'), ui.graph.edgeCount]).to.deep.equal([['Pia', 'Quin'], 1]);
  });

  it('is asked for the columns that cannot be told', async () => {
    const ui = await explore();
    await ui.drop({ 'pay.csv': 'region,shop,buyer,note\nnorth,s1,c1,one\nsouth,s2,c2,two' });
    expect(ui.texts('[part=error]')).to.be.empty;
    await until(() => ui.one('.sample'));
    await ui.choose('Each row is', 'Two nodes, linked');
    await ui.choose('Source', 'buyer');
    await ui.choose('Target', 'shop');
    await ui.click('Open', '.question');
    expect(ui.graph.getEdges()[0]).to.deep.include({
      source: 'c1',
      target: 's1',
      data: { region: 'north', note: 'one' },
    });
  });
});

describe('copy as HTML', () => {
  const src = URL.createObjectURL(
    new Blob([JSON.stringify({ ...TOWN, nodes: TOWN.nodes.map((node) => ({ ...node, x: null, y: null })) })]),
  );
  const viewOf = ({ viewer, graph }) => ({
    dark: viewer.theme.dark,
    nodes: graph.getIds('node', { visibleOnly: true }).map((id) => {
      const { color, size, label } = graph.styleManager.getNodeStyle(id);
      return [id, color, size, label.text, ...Object.values(screenPoint(viewer, id)).map((value) => value.toFixed(1))];
    }),
  });

  async function expectReproduced(ui) {
    await ui.click('Export');
    await ui.viewer.whenIdle();
    await ui.click('Copy as HTML');
    await until(() => ui.one('textarea'));
    const [tag, view] = [ui.one('textarea').value, viewOf(ui)];
    ui.viewer.remove();
    const page = fixture(document.createElement('div'));
    page.innerHTML = tag;
    await page.firstChild.whenIdle();
    expect(page.querySelectorAll(':not(graph-viewer, script)').length).to.equal(0);
    expect(viewOf(drive(page.firstChild))).to.deep.equal(view);
    return tag;
  }

  it('names the file, and what was done to it', async () => {
    const ui = await explore({ data: undefined, attributes: { src, algorithms: 'degree' } });
    await ui.click('Analyse');
    await ui.click('Find communities');
    await ui.click('Style');
    await ui.click('Labels');
    await ui.choose('Node label', 'role');
    await ui.click('Filter');
    await ui.click('baker');
    await ui.click("miller's son");
    await ui.click('Tools');
    await ui.click('Dark theme');
    await ui.click('Zoom in');
    expect(await expectReproduced(ui))
      .to.include(`src="${src}"`)
      .and.include('algorithms="degree louvain"');
  });

  it('names a layout that was chosen', async () => {
    const ui = await explore({ data: undefined, attributes: { src } });
    await ui.click('Layout');
    await ui.choose('Layout', 'Circular');
    await ui.click('Apply');
    expect(await expectReproduced(ui)).to.include('layout="circular"');
  });

  it('carries a graph whose layout would come out differently', async () => {
    const ui = await explore({ data: undefined, attributes: { src } });
    await ui.click('Style');
    await ui.choose('Node size', 'age');
    expect(await expectReproduced(ui)).not.to.include('src="');
  });

  it('carries a graph that was edited', async () => {
    const ui = await explore({ data: undefined, attributes: { src, algorithms: 'louvain' } });
    ui.graph.updateNode('a', { x: 5, y: 5, label: '</script><img src=x>' });
    expect(await expectReproduced(ui)).not.to.include('src="');
  });
});
