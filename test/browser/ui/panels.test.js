import { expect } from 'chai';
import * as z from 'zod/mini';
import { Algorithm } from '../../../dist/index.js';
import { clusteredGraph } from '../../support/graphs.js';
import { mouse } from '../support/page.js';
import { screenPoint } from '../support/viewer.js';
import { download, explore, TOWN, until } from './support.js';

const clickNode = async (ui, id) => {
  const { x, y } = screenPoint(ui.viewer, id);
  await mouse.click(x, y);
  await ui.settle();
};
const isUncovered = ({ viewer }, id) => {
  const { x, y } = screenPoint(viewer, id);
  return Boolean(viewer.shadowRoot.elementFromPoint(x, y)?.closest('[part~=surface]'));
};

describe('search', () => {
  it('ignores case and accents, puts names before attributes, and follows edits', async () => {
    const ui = await explore();
    const hits = async (query) => (await ui.fill('Search nodes', query), ui.texts('[role=option]'));
    expect(await hits('ANGSTRO')).to.deep.equal(['Ångström']);
    expect(await hits('smith 27')).to.deep.equal(['Cy role: smith']);
    ui.graph.addNode({ id: 'g', label: 'Smith' });
    expect(await hits('smith')).to.deep.equal(['Smith', 'Cy role: smith', 'Ed role: smith']);
    expect(await hits('(.*')).to.be.empty;
    expect(ui.text('.hits')).to.equal('No matches');
  });
});

describe('the inspector', () => {
  it('shows attributes, results, neighbours and the layer behind a look', async () => {
    const ui = await explore({
      attributes: { algorithms: 'degree' },
      layers: [{ name: 'Smiths', selector: "role == 'smith'", styles: { node: { color: 'red' } } }],
    });
    await clickNode(ui, 'c');
    await ui.click('Why it looks like this');
    expect(ui.text('.inspector'))
      .to.include('age 27 Years at the last census')
      .and.include('Degree 3')
      .and.include('red Smiths');
    expect(ui.texts('.inspector .link')).to.have.members(['Zoë', 'Ångström', 'Di']);
    await ui.click('Di', '.inspector');
    expect(ui.selected()).to.equal('d');
    ui.graph.replaceState('node', 'selected', []);
    ui.graph.setItemState('cd', 'selected');
    await ui.settle();
    expect(ui.text('.inspector')).to.match(/^Cy – Di .*weight 1 /);
  });

  for (const [width, height, id] of [
    [1000, 500, 'e'],
    [360, 640, 'f'],
  ]) {
    it(`never covers the selection at ${width} px`, async () => {
      const ui = await explore({ width, height });
      if (width === 360) ui.viewer.camera.panBy({ x: -80, y: 120 });
      await clickNode(ui, id);
      expect(ui.texts('.inspector')).to.have.length(1);
      expect(isUncovered(ui, id)).to.be.true;
    });
  }
});

describe('a community', () => {
  it('has one name in the legend, the inspector, the table and the filter', async () => {
    const ui = await explore({ attributes: { algorithms: 'louvain' } });
    expect(ui.text('[part=legend]')).to.include('Cy · Zoë').and.include('Di · Ed');
    await clickNode(ui, 'b');
    expect(ui.text('.inspector')).to.include('Community (Louvain) Cy · Zoë');
    await ui.click('Table');
    expect(ui.texts('.table td').filter((text) => text === 'Di · Ed')).to.have.length(3);
    await ui.click('Filter');
    if (!ui.control('Community (Louvain)', '.facet').parentElement.open)
      await ui.click('Community (Louvain)', '.facet');
    await ui.click('Di · Ed', '.facet');
    expect(ui.visible()).to.equal('d e f');
    ui.graph.updateNode('c', { label: 'Cyrus' });
    await ui.settle();
    expect(ui.text('[part=legend]')).to.include('Cyrus · Zoë');
  });
});

describe('the filter', () => {
  it('narrows by number, date, category, boolean, list and weight', async () => {
    const ui = await explore();
    await ui.click('Filter');
    const expectThenReset = async (ids, kind) => {
      expect(ui.visible(kind)).to.equal(ids);
      await ui.click('Reset');
      expect(ui.graph.filter).to.be.null;
    };
    ui.control('Lowest age').focus();
    await ui.press('ArrowRight');
    await expectThenReset('a b c d');

    ui.all('[type=number]')[1].select();
    await ui.press('3', '1', 'Enter');
    await expectThenReset('a c e');

    const last = ui.all('[type=date]')[1];
    last.value = '2021-06-30';
    last.dispatchEvent(new Event('change'));
    await ui.settle();
    await expectThenReset('a b');

    expect(ui.texts('[aria-label=role] .check')).to.deep.equal(['baker 3', 'smith 2', "miller's son 1"]);
    for (const name of ['smith', "miller's son", 'true']) await ui.click(name);
    await expectThenReset('c d');

    for (const name of ['tags', 'x']) await ui.click(name);
    await expectThenReset('a e');

    await ui.click('(no value)', '[aria-label=active]');
    await expectThenReset('f');

    await ui.click('Edges');
    ui.control('Highest weight').focus();
    await ui.press('Home');
    await expectThenReset('cd', 'edge');
  });

  it("isolates a legend entry within the page's own filter, which outlasts it", async () => {
    const layers = [{ styles: { node: { color: { field: 'role' } } } }];
    const ui = await explore({ layers, attributes: { filter: '[?age > `20`]' } });
    await ui.click('baker 3');
    expect(ui.visible()).to.equal('a b');
    expect(ui.control('baker 3').ariaPressed).to.equal('true');
    await ui.click('baker 3');
    expect(ui.visible()).to.equal('a b c d');
  });
});

describe('the style panel', () => {
  it('maps fields, toggles layers and checks a selector as it is typed', async () => {
    const ui = await explore();
    const style = (id) => ui.graph.styleManager.getNodeStyle(id);
    await ui.click('Style');
    await ui.choose('Node colour', 'role');
    await ui.choose('Node size', 'age');
    expect(style('a').color).to.equal(style('f').color).and.not.equal(style('c').color);
    expect([style('e').size, style('d').size]).to.deep.equal([0.6, 3]);
    await ui.click('Layers');
    await ui.click('Node size: age');
    expect(style('d').size).to.equal(1);

    await ui.click('Colour by a rule');
    await ui.fill('Rule', 'age > 30');
    expect(ui.text('#selector-status')).to.include('backticks');
    await ui.fill('Rule', 'age > `30`');
    expect(ui.text('#selector-status')).to.equal('3 matches');
    await ui.click('Add layer');
    expect(style('d').color).to.equal('#e8590c');

    await ui.click('Analyse');
    await ui.click('Find communities');
    expect(style('e').color, 'a later suggestion shows').to.equal(style('f').color);
  });
});

describe('analysis', () => {
  it('takes nodes from the canvas or by label, and ranks what it finds', async () => {
    const ui = await explore();
    await ui.click('Analyse');
    await ui.click('All methods');
    await ui.choose('Method', 'Dijkstra');
    await ui.click('Pick Source on the graph');
    await clickNode(ui, 'a');
    await ui.fill('Target', 'flo', 'Enter');
    expect(ui.text('.findings')).to.include('Zoë → Cy → Di → Flo').and.include('Distance 3');
    await ui.choose('Weight', 'weight is a distance');
    await ui.click('Run');
    expect(ui.text('.findings')).to.include('Distance 5');

    await ui.choose('Method', 'Degree');
    await ui.click('Run');
    expect(ui.texts('.ranks tr').slice(0, 3)).to.deep.equal(['Cy 3', 'Di 3', 'Zoë 2']);
    await ui.click('Show in table');
    await until(() => ui.texts('.table td')[0] === 'c');
  });

  it('makes a form for a custom algorithm, shows its progress and cancels it', async () => {
    const seen = [];
    Algorithm.register(
      class extends Algorithm {
        static type = 'endless';
        static schema = z.object({
          rounds: z._default(z.int().check(z.gte(1)), 3),
          side: z._default(z.enum(['up', 'down']), 'down'),
        });
        run(graph, options, { signal, onProgress }) {
          seen.push({ options, signal });
          onProgress(0.25);
          return new Promise(() => undefined);
        }
      },
    );
    const ui = await explore();
    await ui.click('Analyse');
    await ui.click('All methods');
    await ui.choose('Method', 'Endless');
    await ui.fill('Rounds', '0', 'Enter');
    expect(seen.length).to.equal(0);
    await ui.fill('Rounds', '7');
    ui.control('Run').click();
    await until(() => ui.one('progress')?.value === 0.25);
    expect(ui.one('[part=progress]').ariaValueNow).to.equal('25');
    await ui.click('Cancel');
    expect(seen[0].options).to.deep.equal({ rounds: 7, side: 'down' });
    expect(seen[0].signal.aborted).to.be.true;
    expect(ui.texts('progress, [part=progress], [part=error]')).to.be.empty;
  });
});

describe('the table', () => {
  it('sorts with missing values last, by mouse or keyboard, and shares the selection', async () => {
    const ui = await explore();
    const ids = () => ui.texts('.table td:first-child').join(' ');
    await ui.click('Table');
    await ui.click('age', '.table');
    expect(ids()).to.equal('d b a c e f');
    await ui.press('Enter');
    expect(ids()).to.equal('e c a b d f');
    await ui.press('ArrowDown', 'ArrowDown', 'Enter');
    expect(ui.selected()).to.equal('c');
    await clickNode(ui, 'a');
    expect(ui.texts('.table [aria-selected=true] td')[1]).to.equal('Zoë');
    await ui.click('Edges', '.table');
    await ui.click('Ed', '.table');
    expect(ui.selected('edge')).to.equal('de');
  });

  it('holds only the rows in view', async () => {
    const ui = await explore({ data: clusteredGraph({ nodes: 2000, edges: 10, positions: true }) });
    await ui.click('Table');
    expect(ui.all('.table tr').length).to.be.within(5, 12);
    ui.one('.scroller').scrollTop = 1e6;
    await until(() => ui.texts('.table td').includes('n1999'));
    ui.graph.setItemState('n777', 'selected');
    await ui.settle();
    expect(ui.texts('.table [aria-selected=true] td')[0]).to.equal('n777');
  });
});

describe('the toolbar', () => {
  it('zooms, fits, and moves the camera from the minimap', async () => {
    const ui = await explore();
    const { camera } = ui.viewer;
    const { zoom } = camera;
    await ui.click('Zoom in');
    expect(camera.zoom).to.be.closeTo(1.5 * zoom, 1e-6);
    await ui.click('Fit the graph');
    expect(camera.zoom).to.be.closeTo(zoom, 1e-6);
    await ui.click('Tools');
    await ui.click('Minimap');
    camera.panBy({ x: 900, y: 900 });
    await ui.click(ui.one('[part=minimap]'));
    expect(camera.x).to.be.closeTo(150, 3);
    expect(camera.y).to.be.closeTo(50, 3);
  });

  it('changes the mode, and undoes a drag', async () => {
    const ui = await explore();
    const { x, y } = screenPoint(ui.viewer, 'c');
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 60, y, { steps: 3 });
    await mouse.up();
    await ui.settle();
    expect(ui.graph.getNode('c').x).to.be.above(110);
    await ui.click('Undo');
    expect(ui.graph.getNode('c').x).to.equal(100);
    await ui.click('Tools');
    await ui.click('Select with a lasso');
    expect([ui.viewer.mode, ui.control('Select with a lasso').ariaPressed]).to.deep.equal(['lasso', 'true']);
  });

  it('saves a picture and data', async () => {
    const ui = await explore({ width: 500, height: 400 });
    await ui.click('Export');
    const png = await download(() => ui.click('PNG'));
    expect((await createImageBitmap(png.blob)).width).to.equal(1000);
    await ui.choose('Format', 'CSV: Nodes');
    const { name, blob } = await download(() => ui.click('Download'));
    expect(name).to.equal('nodes.csv');
    const [header, ...rows] = (await blob.text()).trim().split('\n');
    expect(rows).to.have.length(TOWN.nodes.length);
    expect(header).to.match(/,color,size$/);
  });

  it('keeps the fitted graph clear of an open panel and the legend', async () => {
    const ui = await explore({ height: 480, attributes: { algorithms: 'louvain degree' } });
    for (const { id } of TOWN.nodes) expect(isUncovered(ui, id), id).to.be.true;
    await ui.click('Filter');
    for (const { id } of TOWN.nodes) expect(isUncovered(ui, id), id).to.be.true;
  });
});
