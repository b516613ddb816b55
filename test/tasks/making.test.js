// Getting data in, putting it right, and getting a result out, through the real controls.
import { expect } from 'chai';
import { isNear, keyboard, mouse, Pixels, screenshot } from '../browser/support/page.js';
import { createViewer, fixture, screenPoint } from '../browser/support/viewer.js';
import {
  clickNode,
  download,
  drive,
  expectAccessible,
  explore,
  fromMenu,
  placesOf,
  selectNodes,
  slide,
  TOWN,
  transferOf,
  until,
} from './support.js';

const ties = ({ graph }) => graph.getEdges().map(({ source, target, weight }) => `${source}-${target} ${weight}`);
const svgOf = async ({ blob }) => new DOMParser().parseFromString(await blob.text(), 'image/svg+xml');

/** The system's file dialog is beyond the page. */
async function chooseFile(ui, name, file) {
  const input = ui.control(name);
  input.files = transferOf(file).files;
  input.dispatchEvent(new Event('change'));
  await until(() => ui.viewer.underlay || ui.one('[part=error]'));
  await ui.settle();
}

async function openPage(blob) {
  const frame = fixture(
    Object.assign(document.createElement('iframe'), { src: URL.createObjectURL(blob), width: 1000, height: 700 }),
  );
  const find = () => frame.contentDocument?.querySelector('graph-viewer');
  await until(() => find()?.graph?.nodeCount);
  const ui = drive(find());
  await ui.settle();
  return ui;
}

describe('fixing the data', () => {
  const dataOf = ({ graph }) =>
    [graph.getNodes(), graph.getEdges()].map((items) => items.sort((a, b) => a.id.localeCompare(b.id)));

  it('edits, adds, merges and removes, exports the result, and undoes it all', async () => {
    const ui = await explore({ data: undefined });
    await ui.drop({ 'town.json': JSON.stringify(TOWN) });
    const before = dataOf(ui);
    await clickNode(ui, 'a');
    await ui.click('Edit');
    await ui.fill('label', 'Zoe', 'Enter');
    await ui.fill('age', 'old', 'Enter');
    expect(ui.text('[part=error]')).to.include('"age" holds numbers');
    await ui.fill('age', '32', 'Tab');
    await ui.fill('Attribute', 'code', 'Tab', '0', '7', 'Enter');
    expect(ui.graph.getNode('a')).to.deep.nested.include({ label: 'Zoe', 'data.age': 32, 'data.code': '07' });
    await expectAccessible(ui);

    await ui.click('Fit the graph');
    await selectNodes(ui, 'e', 'f');
    await fromMenu(ui, 'e', 'Merge');
    expect(ties(ui).slice(-2)).to.eql(['c-d 1', 'd-e 4']);
    await fromMenu(ui, 'b', 'Delete');
    await mouse.click(300, 620, { button: 'right' });
    await ui.settle();
    await ui.click('Add a node');
    await keyboard.down('Control');
    await keyboard.press('a');
    await keyboard.up('Control');
    await keyboard.type('Gus');
    await ui.press('Enter');
    await clickNode(ui, 'c', { adds: true });
    await fromMenu(ui, 'c', 'Connect');
    expect(ui.graph.neighbors('c').map((id) => ui.graph.getNode(id).label)).to.eql(['Zoe', 'Di', 'Gus']);

    await ui.click('Table');
    await ui.click('smith', '.table');
    await ui.press('F2');
    await keyboard.type('cook');
    await expectAccessible(ui);
    await ui.press('Enter');
    await ui.click('Table');
    await ui.click('Export');
    await ui.choose('Format', 'CSV: Nodes');
    const { name, blob } = await download(() => ui.click('Download'));
    expect(name).to.equal('town-nodes.csv');
    expect(await blob.text())
      .to.match(/Zoe,.*32.*\n.*Cy,.*cook/)
      .and.include('Gus')
      .and.not.include('Flo');

    const after = dataOf(ui);
    while (ui.graph.canUndo) await ui.click('Undo');
    expect(dataOf(ui)).to.eql(before);
    while (ui.graph.canRedo) await ui.click('Redo');
    expect(dataOf(ui)).to.eql(after);
  });

  it('merges repeated edges from the table, and edits a cell by double click', async () => {
    const edges = [{ source: 'a', target: 'b', weight: 2 }, { source: 'b', target: 'a', weight: 3, note: 'x' }]; // prettier-ignore
    const ui = await explore({ data: { nodes: TOWN.nodes.slice(0, 2), edges } });
    await ui.click('Table');
    await ui.click('Edges', '.table');
    await ui.click('2', '.table');
    await keyboard.press('ArrowDown');
    await keyboard.down('Shift');
    await ui.press('Enter');
    await keyboard.up('Shift');
    await ui.click('Actions');
    await ui.click('Merge');
    expect([ties(ui), ui.graph.getEdges()[0].data]).to.eql([['a-b 5'], { note: 'x' }]);
    const { x, y } = ui.control('5', '.table').getBoundingClientRect();
    await mouse.click(x + 20, y + 10, { count: 2 });
    await ui.press('9', 'Enter');
    expect(ties(ui)).to.eql(['a-b 9']);
  });
});

describe('putting it on a map', () => {
  const FILES = {
    'ports nodes.csv': 'id,Latitude,Longitude\nnw,50,0\nne,50,20\nsw,40,0\nisle,45,10',
    'ports edges.csv': 'source,target\nnw,ne\nnw,sw',
  };
  // Anticlockwise, as RFC 7946 asks.
  const ISLAND = { type: 'Polygon', coordinates: [[[7, 43], [13, 43], [13, 47], [7, 47], [7, 43]]] }; // prettier-ignore
  const beside = (ui, id, dx) => {
    const { x, y } = screenPoint(ui.viewer, id);
    return { x: x + dx, y: y + 35 };
  };

  it('is north up by default, over GeoJSON that exports show too', async () => {
    const ui = await explore({ data: undefined });
    await ui.drop(FILES);
    const [nw, ne, sw] = ui.graph.getNodes();
    expect([ne.x > nw.x, ne.y, sw.x, sw.y > nw.y]).to.eql([true, nw.y, nw.x, true]);
    await ui.click('Layout');
    await chooseFile(ui, 'Put a map or an image beneath', { 'island.geojson': JSON.stringify(ISLAND) });
    await expectAccessible(ui);
    await ui.click('Export');
    const png = await download(() => ui.click('PNG'));
    expect(png.name).to.equal('ports.png');
    const svg = await download(() => ui.click('SVG'));
    const [land, sea] = [beside(ui, 'isle', -30), beside(ui, 'isle', 220)];
    const pictures = [
      await screenshot(),
      await Pixels.of(URL.createObjectURL(png.blob), 2),
      await Pixels.of(URL.createObjectURL(svg.blob)),
    ];
    for (const picture of pictures) expect(picture.at(sea)[0] - picture.at(land)[0]).to.be.within(8, 20);

    await ui.click('Layout');
    await ui.choose('Layout', 'Circular');
    await ui.click('Apply');
    expect(ui.all('.surface path'), 'the map goes with its layout').to.be.empty;
    await ui.click('Undo');
    expect(ui.all('.surface path')).not.to.be.empty;

    const copy = await openPage(new Blob([await ui.viewer.toHTML()], { type: 'text/html' }));
    const outlineIn = (each) => each.one('.surface path').getAttribute('d');
    expect(outlineIn(copy), 'a saved page has it').to.equal(outlineIn(ui));
  });

  it('puts an image between its bounds, and names what is wrong with another file', async () => {
    const ui = await explore({ data: undefined });
    await ui.drop(FILES);
    await ui.click('Layout');
    await chooseFile(ui, 'Put a map or an image beneath', { 'notes.txt': 'hello' });
    expect(ui.text('[part=error]')).to.include('neither GeoJSON nor an image');
    await ui.click('Dismiss');
    const context = new OffscreenCanvas(2, 2).getContext('2d');
    Object.assign(context, { fillStyle: '#0f0' }).fillRect(0, 0, 2, 2);
    await chooseFile(ui, 'Put a map or an image beneath', { 'green.png': await context.canvas.convertToBlob() });
    for (const [side, degrees] of Object.entries({ West: '10', South: '40', East: '20', North: '45' }))
      await ui.fill(side, degrees, 'Tab');
    const exported = await Pixels.of(URL.createObjectURL(await ui.viewer.toImage()));
    for (const picture of [await screenshot(), exported]) {
      const { left, top, right, bottom } = picture.find(isNear([0, 255, 0]));
      const [isle, ne, sw] = ['isle', 'ne', 'sw'].map((id) => screenPoint(ui.viewer, id));
      [left - isle.x, top - isle.y, right - ne.x, bottom - sw.y].forEach((error) => expect(error).to.be.closeTo(0, 2));
    }
  });

  it("leaves a page's own layout, and a file's own positions, alone", async () => {
    const nodes = [50, 40, 45].map((lat, id) => ({ id, lat, lon: 0 }));
    const gridded = await explore({ data: { nodes, edges: [] }, attributes: { layout: 'grid' } });
    expect(new Set(placesOf(gridded).map(([x]) => x)).size).to.be.above(1);
    const placed = await explore({ data: { nodes: nodes.map((node) => ({ ...node, x: node.id, y: 0 })), edges: [] } });
    expect(placesOf(placed).flat()).to.eql([0, 0, 1, 0, 2, 0]);
  });
});

describe('starting from a plain table', () => {
  for (const [width, height, template] of [[1000, 700, 'light'], [360, 640, 'dark']]) {
    it(`turns a column of co-authors into their network, at ${width} px`, async () => {
      const ui = await explore({ data: undefined, width, height, attributes: { 'style-template': template } });
      await ui.drop({ 'papers.csv': 'title,authors,year\nOne,Ada; Bo; Cy,2001\nTwo,Bo;Ada,2002\nThree,Di,2003' });
      await until(() => ui.one('.sample'));
      expect(ui.texts('.sample th')).to.eql(['Source title', 'Target authors', 'year']);
      await expectAccessible(ui);
      await ui.click('Open', '.question');
      expect([ui.graph.nodeCount, ui.graph.edgeCount]).to.eql([7, 6]);
      await ui.click('Link authors by shared title');
      expect(ties(ui)).to.eql(['Ada-Bo 2', 'Ada-Cy 1', 'Bo-Cy 1']);
      await ui.click('Undo');
      expect(ui.graph.nodeCount).to.equal(7);
    });
  } // prettier-ignore

  it('offers the preview for people and events, which had loaded as plain edges', async () => {
    const ui = await explore();
    await ui.drop({ 'went.csv': 'person,event\nAda,fair\nBo,fair\nBo,ball\nCy,ball' });
    await until(() => ui.one('.notice'));
    await ui.click('Choose columns');
    await until(() => ui.one('.sample'));
    await ui.click('Open', '.question');
    await ui.click('Link event by shared person');
    expect(ties(ui)).to.eql(['fair-ball 1']);
  });

  it("asks about the page's own file too", async () => {
    const src = URL.createObjectURL(new Blob(['shop,buyer,note\ns1,c1,one\ns2,c2,two']));
    const ui = drive(createViewer({ width: 800, height: 600, attributes: { src, controls: '' } }));
    await until(() => ui.one('.sample'));
    await ui.click('Open', '.question');
    expect([ties(ui), ui.texts('[part=error]')]).to.eql([['s1-c1 1', 's2-c2 1'], []]);
  });

  it("chooses among a workbook's sheets", async () => {
    const ui = await explore({ data: undefined });
    await ui.drop({ 'years.xlsx': await (await fetch('/test/fixtures/binary/years.xlsx')).blob() });
    await ui.click('Choose columns');
    await until(() => ui.one('.sample'));
    expect(ties(ui)).to.eql(['a-b 1']);
    await ui.choose('Sheet', 'Y2024');
    await until(() => ui.text('.sample').includes('weight'));
    await ui.click('Open', '.question');
    expect(ties(ui)).to.eql(['c-d 1', 'd-e 3']);
  });

  for (const name of ['edges-zstd.parquet', 'edges-lz4.arrow']) {
    it(`chooses among the columns of ${name}`, async () => {
      const ui = await explore({ data: undefined });
      await ui.drop({ [name]: await (await fetch(`/test/fixtures/binary/${name}`)).blob() });
      await ui.click('Open');
      await ui.click('Choose columns');
      await until(() => ui.one('.sample'));
      expect(ui.text('.sample')).to.include('road 🛣');
      await ui.choose('Weight', 'lanes');
      await ui.click('Open', '.question');
      expect(ui.graph.getEdges().map(({ weight }) => weight)).to.eql([2, 1, 3]);
    });
  }

  it('takes the ends, ids, labels and weights of two tables', async () => {
    const ui = await explore();
    await ui.drop({
      'nodes.csv': 'id,code,town\n1,A,Ayr\n2,B,Bath',
      'edges.csv': 'source,target,dep,arr,trips\n1,2,B,A,40',
    });
    await ui.click('Open');
    await ui.click('Choose columns');
    await until(() => ui.one('.sample'));
    for (const [name, column] of Object.entries({
      Id: 'code',
      Label: 'town',
      Source: 'dep',
      Target: 'arr',
      Weight: 'trips',
    }))
      await ui.choose(name, column);
    await ui.click('Open', '.question');
    expect([ties(ui), ui.graph.getValues('node', 'label')]).to.eql([['B-A 40'], ['Ayr', 'Bath']]);
  });
});

describe('making a figure', () => {
  it('sets colours, sizes, labels, the angle and the texts, and exports what is on screen', async () => {
    const ui = await explore({ data: undefined });
    await ui.drop({ 'town.json': JSON.stringify(TOWN) });
    const style = (id) => ui.graph.styleManager.getNodeStyle(id);
    await ui.click('Style');
    await ui.choose('Node colour', 'role');
    await ui.choose('Palette', 'Okabe ito');
    expect(style('a').color).to.equal('#0072b2');
    // The system's colour dialog is beyond the page.
    Object.assign(ui.control('smith', '.side'), { value: '#ff00ff' }).dispatchEvent(new Event('change'));
    await ui.choose('Node size', 'age');
    await slide(ui, 'Largest', 'End');
    expect([style('c').color, style('a').color, style('d').size]).to.eql(['#ff00ff', '#0072b2', 6]);
    await expectAccessible(ui);

    await clickNode(ui, 'c');
    await ui.click('Labels');
    await ui.choose('Show', 'The selected nodes');
    await ui.click('Clear the selection');
    await slide(ui, 'One size', 'End');
    expect(style('c').label.fontSize).to.equal(32);

    await ui.click('Figure');
    await slide(ui, 'Rotate', 'ArrowRight', 'End');
    const [a, e] = ['a', 'e'].map((id) => ui.graph.getNode(id));
    expect([a.x - e.x, a.y - e.y].map((gap) => Math.round(gap) + 0)).to.eql([300, 0]);
    await ui.fill('Title', 'Trades <&> ties');
    await ui.fill('Caption', 'From the census');
    expect(ui.texts('[part^=figure]')).to.eql(['Trades <&> ties', 'From the census']);
    await expectAccessible(ui);

    await ui.click('Export');
    await ui.click('With the legend');
    const svg = await download(() => ui.click('SVG'));
    const words = Array.from((await svgOf(svg)).querySelectorAll('text'), ({ textContent }) => textContent);
    expect([svg.name, words]).to.eql(['town.svg', ['Cy', 'Trades <&> ties', 'From the census']]);
    const png = await download(() => ui.click('PNG'));
    const smithsIn = (picture) => picture.find(isNear([255, 0, 255]), { left: 500 });
    const onScreen = smithsIn(await screenshot());
    for (const picture of [
      await Pixels.of(URL.createObjectURL(png.blob), 2),
      await Pixels.of(URL.createObjectURL(svg.blob)),
    ]) {
      const { left, right, top, bottom } = smithsIn(picture);
      for (const error of [
        left - onScreen.left,
        right - onScreen.right,
        bottom - top - (onScreen.bottom - onScreen.top),
      ])
        expect(error).to.be.closeTo(0, 2);
    }
    await ui.click('Undo');
    placesOf(ui).forEach(([x], node) => expect(x).to.be.closeTo(TOWN.nodes[node].x, 1e-9));
  });
});

describe('handing it on', () => {
  it('saves a page with the same view, whose reader can lift the filter', async () => {
    const title = '</title><img src=x onerror=alert(1)>"';
    const ui = await explore({ data: undefined, attributes: { 'figure-title': title } });
    await ui.drop({ 'town.json': JSON.stringify(TOWN) });
    await fromMenu(ui, 'a', 'Show neighbours');
    await ui.click('Export');
    const { name, blob } = await download(() => ui.click('Save as web page'));
    expect(name).to.equal('town.html');

    const copy = await openPage(blob);
    expect([copy.visible(), placesOf(copy), copy.viewer.camera.zoom]).to.eql([
      'a b c',
      placesOf(ui),
      ui.viewer.camera.zoom,
    ]);
    expect([copy.text('[part=figure-title]'), copy.viewer.ownerDocument.images.length]).to.eql([title, 0]);
    copy.control('Show all').click();
    expect(copy.visible()).to.equal('a b c d e f');
  });
});
