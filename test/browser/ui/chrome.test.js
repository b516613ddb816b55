import { expect } from 'chai';
import { DataSource } from '../../../dist/index.js';
import { createViewer, fixture, showViewer } from '../support/viewer.js';
import { drive, explore, TOWN, until } from './support.js';

const PANELS = ['Open', 'Overview', 'Timeline', 'Filter', 'Style', 'Analyse', 'Layout', 'Table', 'Export'];
const BY_ROLE = { styles: { node: { color: { field: 'role' } } } };

describe('without controls', () => {
  it('shows the graph alone, and a legend once there is a scale', async () => {
    const ui = drive(await showViewer({ data: TOWN }));
    expect(ui.texts('.chrome .card, .chrome button')).to.be.empty;
    ui.graph.styleManager.addLayer(BY_ROLE);
    await ui.settle();
    expect(ui.texts('[part=legend] .item')).to.deep.equal(['baker 3', 'smith 2', "miller's son 1"]);
    expect(ui.one('[part=legend] .item path').getAttribute('fill')).to.equal(
      ui.graph.styleManager.getNodeStyle('a').color,
    );
    ui.viewer.style.width = '300px';
    await until(() => !ui.one('[part=legend]').open);
  });

  it('keeps the sizes in sight below a long list of categories, at any height', async () => {
    const nodes = Array.from({ length: 30 }, (_, id) => ({ id, role: `role ${id}`, score: id }));
    const layers = [BY_ROLE, { styles: { node: { size: { field: 'score' } } } }];
    const ui = drive(await showViewer({ data: { nodes }, layers }));
    for (const [height, listed] of [
      [380, 5],
      [520, 10],
      [519, 5],
    ]) {
      ui.viewer.style.height = `${height}px`;
      await until(() => ui.texts('[part=legend] .item:not(.rest)').length === listed);
      const list = ui.one('[part=legend] [role=group]');
      expect(list.scrollHeight, `at ${height} px`).to.equal(list.clientHeight);
    }
  });

  it('shows progress while a load runs', async () => {
    let finish;
    DataSource.register(
      class extends DataSource {
        static type = 'held';
        static live = false;
        async *load() {
          await new Promise((resolve) => (finish = resolve));
          yield TOWN;
        }
      },
    );
    const ui = drive(createViewer({ attributes: { 'data-source': 'held' } }));
    await until(() => finish && ui.one('[role=progressbar]')?.ariaLabel === 'Loading…');
    finish();
    await ui.settle();
    expect(ui.texts('[role=progressbar]')).to.be.empty;
    expect(ui.one('.chrome').getAnimations({ subtree: true }).length).to.equal(0);
  });

  it('shows errors and warnings until they no longer hold', async () => {
    const ui = drive(await showViewer({ data: TOWN }));
    await ui.graph.load(new File(['{"nodes": [{"id": 1'], 'cut.json')).catch(() => undefined);
    await ui.settle();
    expect(ui.text('[role=alert]')).to.include('cut.json');
    await ui.graph.load({ nodes: [{ id: 'a' }], edges: [{ source: 'a', target: 'nobody' }] });
    await ui.settle();
    expect(ui.texts('[role=alert]')).to.be.empty;
    await ui.click(ui.one('[part=warnings] summary'));
    expect(ui.text('[part=warnings]')).to.match(/^1 problem .*nobody/);

    ui.viewer.filter = 'age >';
    await ui.settle();
    expect(ui.texts('[role=alert]')).to.have.length(1);
    Object.assign(ui.viewer, { filter: undefined, data: { ...TOWN } });
    await ui.settle();
    expect(ui.texts('[role=alert], [part=warnings]')).to.be.empty;
  });

  it('falls back on the table without WebGL2', async () => {
    const frame = fixture(Object.assign(document.createElement('iframe'), { width: 900, height: 600 }));
    frame.srcdoc = `<script>
        for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
          const { getContext } = prototype;
          prototype.getContext = function (type, options) { return type === '2d' ? getContext.call(this, type, options) : null; };
        }
      </script>
      <script type="module" src="/dist/index.js"></script>
      <graph-viewer><script type="application/json">${JSON.stringify(TOWN)}</script></graph-viewer>`;
    const root = () => frame.contentDocument.querySelector('graph-viewer')?.shadowRoot;
    await until(() => root()?.querySelectorAll('tbody tr').length === 6);
    expect(root().querySelector('[role=alert]').textContent).to.match(/WebGL ?2/);
  });
});

describe('controls', () => {
  it('picks parts, live, and names a misspelt one', async () => {
    const ui = await explore({ layers: [BY_ROLE], attributes: { controls: 'search zoom tabel' } });
    const names = () =>
      ui.all('.chrome :is(input, .strip button, [part=legend])').map((each) => each.ariaLabel ?? 'legend');
    expect(names()).to.deep.equal(['Search nodes', 'Zoom in', 'Zoom out', 'Fit the graph']);
    expect(ui.text('[part=warnings]')).to.match(/"tabel".*"table"/);
    ui.viewer.removeAttribute('controls');
    await ui.settle();
    expect(names()).to.deep.equal(['legend']);
  });

  it('takes strings, custom properties and slots', async () => {
    const ui = await explore();
    ui.viewer.strings = { table: 'Tabelle', nodeCount: ({ count }) => `${count} Knoten` };
    ui.viewer.style.setProperty('--graph-viewer-panel-background', 'rgb(250, 240, 200)');
    ui.viewer.innerHTML = '<button slot="toolbar">Mine</button>';
    await ui.settle();
    await ui.click('Tabelle');
    expect(ui.text('.table h2')).to.equal('6 Knoten');
    expect(getComputedStyle(ui.one('[part~=table]')).backgroundColor).to.equal('rgb(250, 240, 200)');
    const { x, y } = ui.viewer.firstChild.getBoundingClientRect();
    expect(document.elementFromPoint(x + 5, y + 5).textContent).to.equal('Mine');
  });

  it('keeps markup as text in every panel', async () => {
    const markup = '<img src=x onerror=alert(1)>`"\'';
    const data = {
      nodes: [{ id: markup, label: markup, [markup]: markup }],
      edges: [{ source: markup, target: `${markup}2` }],
    };
    const ui = await explore({ data });
    await ui.click('Style');
    await ui.choose('Node colour', markup);
    await ui.click('Table');
    await ui.click('Filter');
    await ui.click(ui.one('.facet [type=checkbox]'));
    expect(ui.visible()).to.equal(markup);
    await ui.click(ui.one('[part=warnings] summary'));
    await ui.fill('Search nodes', 'img', 'Enter');
    await ui.press('ArrowDown');
    for (const place of ['.legend', '.table', '.side', '.inspector', '.hits', '.warnings'])
      expect(ui.text(place), place).to.include('<img src=x');
    expect(ui.viewer.shadowRoot.querySelectorAll('img').length).to.equal(0);
  });

  for (const [width, height, template] of [
    [1000, 700, 'light'],
    [360, 640, 'dark'],
  ]) {
    it(`passes axe with each panel open, and stays inside ${width} px, ${template}`, async () => {
      await import('axe-core/axe.min.js');
      const ui = await explore({ width, height, attributes: { algorithms: 'louvain', 'style-template': template } });
      const faults = [];
      const check = async (state) => {
        const { violations } = await window.axe.run(ui.viewer, { resultTypes: ['violations'] });
        faults.push(
          ...violations.map(({ nodes: [{ html, failureSummary }] }) => `${state}: ${html} ${failureSummary}`),
        );
        for (const card of ui.all('.card')) {
          const { left, right, top, bottom } = card.getBoundingClientRect();
          if (left < 0 || top < 0 || right > width || bottom > height)
            faults.push(`${state}: ${card.className} overflows`);
        }
      };
      for (const panel of PANELS) {
        await ui.click(panel, '.tabs');
        await check(panel);
        await ui.click(panel, '.tabs');
      }
      await ui.fill('Search nodes', 'baker', 'Enter');
      await ui.press('ArrowDown');
      await check('search and inspector');
      await ui.press('Escape');
      await ui.drop({ 'edges.csv': 'source,target,n:number\na,b,x' });
      await check('warnings');
      ui.graph.clear();
      await ui.settle();
      await check('empty');
      expect(faults.join('\n')).to.equal('');
    });
  }
});
