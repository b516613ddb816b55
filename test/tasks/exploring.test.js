// Finding things out about a graph, through the real controls.
import { expect } from 'chai';
import { keyboard, mouse, touch } from '../browser/support/page.js';
import { screenPoint } from '../browser/support/viewer.js';
import {
  clickNode,
  expectAccessible,
  explore,
  fromMenu,
  placesOf,
  selectNodes,
  slide,
  TOWN,
  until,
} from './support.js';

const graphOf = (edges, directed = false) => ({
  directed,
  nodes: [...new Set(edges.flatMap(([ends]) => [...ends]))].map((id, index) => ({
    id,
    x: 100 * index,
    y: 150 * (index % 2),
  })),
  edges: edges.map(([id, weight]) => ({ id, source: id[0], target: id[1], weight })),
});

describe('looking around a node', () => {
  it('shows neighbours, keeps, hides and pins, and undoes each', async () => {
    const ui = await explore();
    await clickNode(ui, 'a');
    await ui.click('Show neighbours');
    expect(ui.visible()).to.equal('a b c');
    await ui.choose('Steps', '2 steps');
    expect(ui.visible()).to.equal('a b c d');
    await fromMenu(ui, 'b', 'Hide');
    expect(ui.visible()).to.equal('a c d');
    await selectNodes(ui, 'c', 'd');
    await ui.click('Keep only');
    expect(ui.visible()).to.equal('c d');
    await fromMenu(ui, 'c', 'Pin');
    expect(ui.graph.findIdsByState('node', 'pinned')).to.eql(['c', 'd']);
    await ui.click('Show all');
    expect(ui.graph.filter).to.be.null;
    for (const shown of ['c d', 'c d', 'a c d', 'a b c d', 'a b c', 'a b c d e f']) {
      await ui.click('Undo');
      expect(ui.visible()).to.equal(shown);
    }
    expect([ui.graph.findIdsByState('node', 'pinned'), ui.graph.canUndo]).to.eql([[], false]);
  });

  it('follows arrows in or out, by keyboard alone', async () => {
    const ui = await explore({ data: graphOf([['ab'], ['bc'], ['cd']], true) });
    await ui.fill('Search nodes', 'b', 'Enter');
    await ui.tabTo('Actions');
    await ui.press('Enter');
    expect(ui.focused()).to.equal('Show neighbours');
    await expectAccessible(ui);
    await ui.press('Enter');
    await ui.tabTo('Direction', { backwards: true });
    await ui.press('ArrowDown');
    expect(ui.visible()).to.equal('b c');
    await ui.press('ArrowDown');
    expect(ui.visible()).to.equal('a b');
  });

  it('opens the menu by its key, and by a long press', async () => {
    const ui = await explore({ width: 400 });
    ui.one('[part~=surface]').focus();
    await ui.press('ArrowRight', 'ContextMenu');
    expect(ui.focused()).to.equal('Show neighbours');
    await ui.press('Escape');
    expect([ui.all('.menu'), ui.viewer.shadowRoot.activeElement]).to.eql([[], ui.one('[part~=surface]')]);
    await mouse.click(200, 100);
    await touch('touchStart', [screenPoint(ui.viewer, 'e')]);
    await until(() => ui.one('.menu'));
    await touch('touchEnd');
    await ui.click('Hide', '.menu');
    expect(ui.visible()).to.equal('a b c d f');
  });

  it("adds the page's entries to the menu, and gives way to a page's own menu", async () => {
    const ui = await explore();
    const seen = [];
    ui.viewer.actions = [
      { label: '<b>Call</b>', run: ({ nodes }) => seen.push(nodes) },
      { label: 'Never', applies: () => false, run: () => undefined },
    ];
    await clickNode(ui, 'e', { button: 'right' });
    expect(ui.texts('.menu button')).to.include('<b>Call</b>').and.not.include('Never');
    await ui.press('End', 'Enter');
    expect([seen, ui.all('.menu')]).to.eql([[['e']], []]);
    document.addEventListener('node-contextmenu', ({ detail }) => detail.originalEvent.preventDefault(), {
      once: true,
    });
    await clickNode(ui, 'e', { button: 'right' });
    expect(ui.all('.menu')).to.be.empty;
  });

  it('offers no edits where `controls` leaves them out', async () => {
    const ui = await explore({ attributes: { controls: 'inspect menu' } });
    await clickNode(ui, 'a', { button: 'right' });
    expect(ui.texts('button')).to.include('Hide').and.not.include('Delete').and.not.include('Edit');
  });
});

describe('asking how two nodes are connected', () => {
  // From a to z: one step of 5; two steps of 1; three steps of 100.
  const ROUTES = graphOf([['az', 5], ['ab', 1], ['bz', 1], ['ac', 100], ['cd', 100], ['dz', 100]]); // prettier-ignore
  const pathOf = (ui) => ui.texts('.path .link').join(' ');

  it('counts steps, until told what the weights mean', async () => {
    const ui = await explore({ data: ROUTES });
    await selectNodes(ui, 'a', 'z');
    await ui.click('Find path');
    expect([ui.text('.path b'), pathOf(ui)]).to.eql(['1 step', 'a z']);
    await ui.choose('Path length', 'weight is a distance');
    expect([ui.text('.path b'), pathOf(ui)]).to.eql(['2 steps · weight 2', 'a b z']);
    await ui.choose('Path length', 'weight is a strength');
    expect(pathOf(ui)).to.equal('a c d z');
    const opacity = () => ui.graph.styleManager.getNodeStyle('b').opacity;
    expect(opacity()).to.be.below(1);
    await expectAccessible(ui);
    await ui.click('Clear the path');
    expect(opacity()).to.equal(1);
  });

  it('takes the second node from a search, and says when there is no path', async () => {
    const ui = await explore({ data: graphOf([['ab'], ['cb']], true) });
    await fromMenu(ui, 'a', 'Find path to…');
    await ui.fill('Search nodes', 'c', 'Enter');
    expect(pathOf(ui)).to.equal('a b c');
    await ui.click('Follow the arrows');
    expect(ui.text('.path b')).to.equal('No path joins these two.');
  });
});

describe('working on a part', () => {
  it('counts, analyses and lays out what is shown, and says so', async () => {
    const ui = await explore();
    await ui.click('Filter');
    await ui.click('baker');
    expect(ui.texts('[aria-label=active] .check')).to.eql(['true 1', 'false 1', '(no value) 1']);
    expect(ui.texts('[aria-label=role] .check')).to.eql(['baker 3', 'smith 2', "miller's son 1"]);
    // The bakers are 31 and 45 years old, and the third has no age.
    expect(ui.one('[aria-label=age] path').getAttribute('d').match(/v-1h/g)).to.have.length(2);

    await ui.click('Analyse');
    expect(ui.control('Use only the 3 nodes shown').checked).to.be.true;
    await ui.click('Find important nodes');
    await ui.choose('Important by', 'Connections (degree)');
    expect(ui.texts('.ranks tr')).to.eql(['Zoë 1', 'Ångström 1', 'Flo 0']);
    expect(ui.text('.findings')).to.include('only what the filter showed');

    await ui.click('Layout');
    await ui.choose('Layout', 'Circular');
    await ui.click('Apply');
    const moved = ui.graph.getNodes().filter(({ x }, node) => x !== TOWN.nodes[node].x);
    expect(moved.map(({ id }) => id).filter((id) => 'cde'.includes(id))).to.be.empty;
    expect(moved).not.to.be.empty;
    await ui.click('Overview');
    expect(ui.text('.side')).to.include('For what is shown').and.include('Nodes 3 Edges 1 Density 0.333');
  });
});

describe('an overview', () => {
  it('gives the figures, and each selects its nodes', async () => {
    const ui = await explore({ data: { ...TOWN, nodes: [...TOWN.nodes, { id: 'g', x: 150, y: 120 }] } });
    await ui.click('Overview');
    // Seven of the 21 possible edges.
    expect(ui.text('.figures')).to.equal('Nodes 7 Edges 7 Density 0.333 Average degree 2 Components 2');
    await expectAccessible(ui);
    await ui.click('Unconnected nodes 1 node');
    expect(ui.selected()).to.equal('g');
    expect(ui.all('.bars button').map(({ ariaLabel }) => ariaLabel)).to.eql([
      'Degree 0: 1 node',
      'Degree 1: 0 nodes',
      'Degree 2: 4 nodes',
      'Degree 3: 2 nodes',
    ]);
    await ui.click('Degree 3: 2 nodes');
    expect(ui.selected()).to.equal('c d');
    await ui.choose('Rank by', 'age');
    expect(ui.texts('.ranks tr')).to.eql(['Di 60', 'Ångström 45', 'Zoë 31', 'Cy 27', 'Ed 9']);
    await ui.click(ui.all('.ranks button')[1]);
    expect(ui.selected()).to.equal('b');
    await ui.choose('Rank by', 'Bridging (betweenness)');
    // Each lies between 2 × 3 of the 15 pairs of other nodes.
    expect(ui.texts('.ranks tr').slice(0, 2)).to.eql(['Cy 0.4', 'Di 0.4']);
  });
});

describe('watching it change', () => {
  const GEXF = `<gexf version="1.3"><graph mode="dynamic"><nodes>
    <node id="a"/><node id="b" start="2001" end="2002"/><node id="c" start="2003"/>
    <node id="d"><spells><spell end="2001"/><spell start="2004" end="2004"/></spells></node>
    <node id="e" timestamps="&lt;[2002, 2004]&gt;"/></nodes>
    <edges><edge id="ac" source="a" target="c" start="2004"/></edges></graph></gexf>`;

  it("scrubs and plays a dynamic GEXF's starts, ends and spells, while nothing moves", async () => {
    const ui = await explore({ data: undefined });
    await ui.drop({ 'years.gexf': GEXF });
    await ui.click('Timeline');
    const stills = () => [placesOf(ui), screenPoint(ui.viewer, 'a')];
    const before = stills();
    await slide(ui, 'Move the window', 'Home');
    const state = () => `${ui.text('.timeline h2')}: ${ui.visible()} ${ui.visible('edge')}`.trim();
    const YEARS = ['2001: a b d', '2002: a b e', '2003: a c', '2004: a c d e ac'];
    for (const year of YEARS) {
      expect(state()).to.equal(year);
      await ui.press('ArrowRight');
    }
    await expectAccessible(ui);
    await ui.click('Play');
    const played = new Set();
    await until(() => played.add(state()).size === 4);
    expect([[...played], stills()]).to.eql([YEARS, before]);
    await ui.click('Close', '.timeline');
    expect(ui.graph.filter).to.be.null;
  });

  it('takes any date or number, and is dragged with the mouse', async () => {
    const ui = await explore();
    await ui.click('Timeline');
    await ui.click('Build up');
    const { x, y, width } = ui.control('Move the window').getBoundingClientRect();
    await mouse.click(x + width / 2, y + 10);
    await ui.settle();
    // Halfway is the end of 2021. Ed and Flo have no date.
    expect(ui.visible()).to.equal('a b e f');
    await ui.choose('Time from', 'age');
    await slide(ui, 'End of the window', 'Home');
    expect(ui.visible()).to.equal('e f');
  });
});

describe('thinning a dense graph', () => {
  it('keeps the strongest edges, overall or of each node, and the largest component', async () => {
    const ui = await explore({ data: graphOf([['ab', 9], ['bc', 8], ['ac', 7], ['cd', 1], ['de', 3], ['ea', 2]]) }); // prettier-ignore
    await ui.click('Filter');
    await ui.click('Thin out');
    await ui.choose('Edges to keep', 'The strongest');
    await slide(ui, 'How many', 'ArrowRight', 'ArrowRight');
    expect(ui.visible('edge')).to.equal('ab bc ac');
    await ui.choose('Edges to keep', 'Strongest per node');
    await slide(ui, 'How many', 'Home');
    expect(ui.visible('edge')).to.equal('ab bc de');
    await ui.click('Only the largest component');
    expect(ui.visible()).to.equal('a b c');
    await expectAccessible(ui);
    await slide(ui, 'How many', 'ArrowRight');
    expect(ui.visible(), 'the component follows').to.equal('a b c d e');
  });

  it('gives skewed values a log slider', async () => {
    const nodes = Array.from({ length: 21 }, (_, id) => ({ id, x: id, y: id % 3, wealth: 2 ** id }));
    const ui = await explore({ data: { nodes, edges: [] } });
    await ui.click('Filter');
    const { x, y, width, height } = ui.control('Lowest wealth').getBoundingClientRect();
    await mouse.move(x + 7, y + height / 2);
    await mouse.down();
    await mouse.move(x + width / 2, y + height / 2, { steps: 4 });
    await mouse.up();
    await ui.settle();
    // Halfway along an even slider would leave one node.
    expect(ui.graph.visibleNodeCount).to.be.within(8, 12);
    await keyboard.press('Escape');
    await ui.click('Undo');
    expect([ui.graph.filter, ui.graph.canUndo]).to.eql([null, false]);
  });
});
