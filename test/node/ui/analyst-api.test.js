// The API beneath the explorer's tasks.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Graph, Layout, previewTables } from '../../../src/core.ts';

const file = (text, name = 'table.csv') => new File([text], name);
const loaded = async (input, options) => {
  const graph = new Graph();
  await graph.load(input, options);
  return graph;
};
const ties = (graph) => graph.getEdges().map(({ source, target, weight }) => `${source}-${target} ${weight}`);
const place = (graph, id) => [graph.getNode(id).x, graph.getNode(id).y];
const near = (found, wanted, error = 0.5) => assert.ok(Math.abs(found - wanted) <= error, `${found} is not ${wanted}`);

describe('visibleOnly', () => {
  const row = async () => {
    const nodes = [...'abcdef'].map((id, index) => ({ id, x: 1000 + index, y: 7, kept: index < 4 }));
    const edges = ['ab', 'bc', 'cd', 'de', 'ef'].map(([source, target]) => ({ source, target }));
    const graph = await loaded({ nodes, edges });
    graph.setFilter({ nodes: 'kept' });
    return graph;
  };

  it('makes a square of four shown nodes on a circle', async () => {
    const graph = await row();
    await graph.setLayout('circular', { radius: 100, visibleOnly: true });
    const [ax, ay] = place(graph, 'a');
    const distances = [...'bcd'].map((id) =>
      Math.round(Math.hypot(place(graph, id)[0] - ax, place(graph, id)[1] - ay)),
    );
    assert.deepEqual(distances.sort(), [141, 141, 200]);
  });

  for (const { type } of Layout.list().filter(({ type }) => type !== 'fixed' && type !== 'geo')) {
    it(`moves only what is shown under ${type}`, async () => {
      const graph = await row();
      await graph.setLayout(type, { visibleOnly: true });
      assert.deepEqual([place(graph, 'e'), place(graph, 'f')].flat(), [1004, 7, 1005, 7]);
      assert.notDeepEqual(place(graph, 'a'), [1000, 7]);
    });
  }

  it('hands a plug-in the shown part, and refuses what is no boolean', async () => {
    Layout.register(
      class extends Layout {
        static type = 'counting';
        run(graph) {
          return graph.getIds('node').map((id) => [id, { x: graph.nodeCount, y: graph.edgeCount }]);
        }
      },
    );
    const graph = await row();
    await graph.setLayout('counting', { visibleOnly: true });
    assert.deepEqual([place(graph, 'a'), place(graph, 'e')].flat(), [4, 3, 1004, 7]);
    await assert.rejects(graph.setLayout('grid', { visibleOnly: 'yes' }), /true or false/);
  });
});

describe('the geo layout', () => {
  const CITIES = [
    { id: 'Quito', Lat: 0, Lng: -78.5 },
    { id: 'Oslo', Lat: 60, Lng: 10.75 },
    { id: 'Cape Town', Lat: '-33.9', Lng: '18.4' },
  ];

  it("follows Mercator's formula, north up", async () => {
    const graph = await loaded({ nodes: CITIES, edges: [] });
    await graph.setLayout('geo');
    const [quito, oslo, cape] = CITIES.map(({ id }) => graph.getNode(id));
    // A degree of the equator is 111.319 km, and ln tan(45° + 60°/2) is 1.316958.
    near(oslo.x - quito.x, 89.25 * 111.319);
    near(quito.y - oslo.y, 1.316958 * 6378.137);
    assert.ok(cape.y > quito.y);
  });

  it('keeps neighbours across the date line together', async () => {
    const nodes = [178, -172].map((longitude, id) => ({ id, latitude: -15, longitude }));
    const graph = await loaded({ nodes, edges: [] });
    await graph.setLayout('geo', { projection: 'equirectangular' });
    near(graph.getNode(1).x - graph.getNode(0).x, 1113.19);
  });

  it('warns of nodes without coordinates, and names a column that is missing', async () => {
    const graph = await loaded({
      nodes: [...CITIES, { id: 'Atlantis', Lat: 200 }],
      edges: [{ source: 'Oslo', target: 'Atlantis' }],
    });
    const warnings = [];
    graph.on('graph-warning', ({ code, examples }) => warnings.push([code, ...examples]));
    await graph.setLayout('geo');
    assert.deepEqual(warnings, [['missing-coordinates', 'Atlantis']]);
    assert.ok(place(graph, 'Atlantis').every(Number.isFinite));
    await assert.rejects(graph.setLayout('geo', { latitude: 'Lta' }), /no node has "Lta".*Lat/);
    await assert.rejects(Graph.fromEdges([[1, 2]]).setLayout('geo'), /no attribute is called latitude/);
  });
});

describe('a plain table', () => {
  const PAPERS = 'title,authors,year\nOne,Ada; Bo; Cy,2001\nTwo,Bo;Ada,2002\nThree,Di,2003\n';

  it('is previewed with the columns that a load would choose', async () => {
    const [nodes, edges] = await previewTables([file('name,id\nAda,1', 'a.csv'), file('n,to,from\n3,1,1', 'b.csv')]);
    assert.deepEqual([nodes.role, nodes.id, edges.role, edges.ends], ['nodes', 1, 'edges', [2, 1]]);
    const [unclear] = await previewTables(file(PAPERS));
    assert.deepEqual(
      [unclear.columns, unclear.ends, unclear.rows.length],
      [['title', 'authors', 'year'], undefined, 3],
    );
    assert.deepEqual(await previewTables(file('graph { a -- b }', 'a.dot')), []);
  });

  it('gives labels and weights from chosen columns', async () => {
    const tables = { nodes: file('id,town\n1,007\n2,Ayr'), edges: file('source,target,trips,note\n1,2,40,x') };
    const graph = await loaded(tables, { labelColumn: 'town', weightColumn: 'trips' });
    assert.deepEqual([graph.getValues('node', 'label'), ties(graph)], [['007', 'Ayr'], ['1-2 40']]);
    await assert.rejects(loaded(tables, { weightColumn: 'note' }), /"note" does not hold numbers/);
  });

  it('folds a list of authors to counts of shared papers', async () => {
    const options = { sourceColumn: 'title', targetColumn: 'authors', targetSeparator: ';', twoMode: true };
    const graph = await loaded(file(PAPERS), options);
    const authors = graph.project({ keep: "type == 'authors'" });
    assert.deepEqual(authors.getIds('node'), ['Ada', 'Bo', 'Cy', 'Di']);
    assert.deepEqual(ties(authors), ['Ada-Bo 2', 'Ada-Cy 1', 'Bo-Cy 1']);
    assert.deepEqual(ties(graph.project({ keep: "type == 'title'" })), ['One-Two 2']);
    assert.equal(graph.edgeCount, 6);
    assert.throws(() => graph.project({}), /keep/);
  });

  it('keeps person 1 apart from event 1, and counts a repeated row once', async () => {
    const graph = await loaded(file('person,event\n1,1\n2,1\n2,1\n1,7'), { twoMode: true });
    assert.deepEqual(graph.getIds('node'), ['1', 'event 1', '2', '7']);
    assert.deepEqual(ties(graph.project({ keep: "type == 'person'" })), ['1-2 1']);
  });
});

it('retainItems brings back a removed node whole', async () => {
  const gexf = `<gexf><graph><nodes><node id="a" label="A" intervals="&lt;[1, 2]; [5, 6]&gt;"><color r="255" g="0" b="0"/>
    <position x="3" y="4"/></node><node id="b"/></nodes><edges><edge source="a" target="b" weight="2"/></edges></graph></gexf>`;
  const graph = await loaded(file(gexf, 'a.gexf'));
  await graph.runAlgorithm('degree');
  const state = () => [graph.getNode('a'), graph.getEdges(), graph.styleManager.getNodeStyle('a').color];
  const before = state();
  assert.deepEqual(before[0].data.spells, [
    { start: 1, end: 2 },
    { start: 5, end: 6 },
  ]);
  const putBack = graph.retainItems({ nodes: ['a'] });
  graph.removeNode('a');
  putBack();
  assert.deepEqual(state(), before);
});

it('a selector may list ids by the hundred thousand', () => {
  const ids = Array.from({ length: 200_000 }, (_, index) => `node ${index}`);
  const graph = Graph.fromEdges([['node 199999', 'other']]);
  const select = () => graph.styleManager.select('node', `contains(\`${JSON.stringify(ids)}\`, id)`);
  assert.deepEqual(select(), ['node 199999']);
  graph.addNodes([{ id: 'node 7' }, { id: 'another' }]);
  assert.deepEqual(select(), ['node 199999', 'node 7']);
  assert.deepEqual(graph.getValues('node', `{ last: \`${JSON.stringify(ids)}\`[-1] }.last`)[0], 'node 199999');
});
