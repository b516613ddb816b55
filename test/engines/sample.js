// One graph for every engine, and what exploring it must give on each.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Graph } from '../../src/core.ts';

export const HOSTILE = `x'); DROP TABLE edges; -- "}\\ \`$1 ? 100%_😀`;
const leaves = Array.from({ length: 250 }, (_, n) => `leaf ${n}`);

export const NODES = ['ann', 'bo', 'cy', HOSTILE, 'hub', 'Loner', ...leaves].map((name, n) => ({ name, size: n }));
export const EDGES = [
  ['ann', 'bo', 'calls'],
  ['ann', 'bo', 'meets'],
  ['bo', 'cy', 'calls'],
  ['cy', 'cy', 'calls'],
  ['cy', HOSTILE, 'calls'],
  [HOSTILE, 'hub', 'calls'],
  ...leaves.map((leaf, n) => (n < 30 ? [leaf, 'hub', 'calls'] : ['hub', leaf, 'calls'])),
].map(([source, target, kind]) => ({ source, target, kind }));

export const iriOf = (name) => `http://example.org/${encodeURIComponent(name)}`;
export const TURTLE = [
  '@prefix ex: <http://example.org/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .',
  ...NODES.map(({ name, size }) => `<${iriOf(name)}> rdfs:label ${JSON.stringify(name)} ; ex:size ${size} .`),
  ...EDGES.map(({ source, target, kind }) => `<${iriOf(source)}> ex:${kind} <${iriOf(target)}> .`),
].join('\n');

export async function opened(type, config, options) {
  const graph = new Graph();
  const warnings = [];
  graph.on('graph-warning', (warning) => warnings.push(warning));
  await graph.loadFromDataSource(type, config, options);
  await graph.whenIdle();
  const nameOf = (id) => graph.getNode(id).label ?? id;
  const idOf = (name) => graph.getIds('node').find((id) => nameOf(id) === name);
  return {
    graph,
    warnings,
    idOf,
    links: () =>
      graph
        .getEdges()
        .map(({ source, target }) => `${nameOf(source)} > ${nameOf(target)}`)
        .sort(),
    marked: () => graph.findIdsByState('node', 'expandable').map(nameOf).sort(),
    async expand(name) {
      const report = await graph.database.expand(idOf(name));
      await graph.whenIdle();
      return report;
    },
  };
}

/** `config()` has a query that gives the edge by which ann calls bo. */
export function itExplores(type, config, { sizeKey = 'size' } = {}) {
  it('reaches the whole graph by expanding, each edge once, and marks just the nodes that have more', async () => {
    const { graph, warnings, idOf, links, marked, expand } = await opened(type, config());
    assert.deepEqual([links(), marked()], [['ann > bo'], ['ann', 'bo']]);
    await expand('bo');
    assert.deepEqual([links(), marked()], [['ann > bo', 'ann > bo', 'bo > cy'], ['cy']]);
    await expand('cy');
    assert.deepEqual(marked(), [HOSTILE]);
    await expand(HOSTILE);
    assert.deepEqual([marked(), graph.getNode(idOf('hub')).data[sizeKey]], [['hub'], 4]);
    const added = [];
    while (marked().length > 0 && added.length < 5) added.push((await expand('hub')).edges);
    // The hub has 251 edges, of which the first page repeats one.
    assert.deepEqual(added, [99, 100, 51]);
    assert.deepEqual(links(), EDGES.map(({ source, target }) => `${source} > ${target}`).sort());
    assert.equal((await expand('hub')).edges, 0);
    assert.deepEqual(warnings, []);
  });

  it('searches the whole database, and adds a hit', async () => {
    const { graph, links } = await opened(type, config());
    const labels = async (text, options) => (await graph.database.search(text, options)).hits.map(({ label }) => label);
    assert.deepEqual(await labels('lONE'), ['Loner']);
    for (const part of [HOSTILE, '%_', '"}\\', '😀']) assert.deepEqual(await labels(part), [HOSTILE], part);
    assert.deepEqual(await labels("' OR ''='"), []);
    const { hits, hasMore } = await graph.database.search('leaf 1', { limit: 3 });
    assert.deepEqual([hits.length, hits[0].label, hasMore], [3, 'leaf 1', true]);
    await graph.database.add(hits[0].id);
    assert.deepEqual(links(), ['ann > bo', 'leaf 1 > hub']);
    await graph.whenIdle();
  });

  it('follows one direction, in pages of the size given', async () => {
    const { links, marked, expand } = await opened(type, { ...config(), direction: 'in', pageSize: 1 });
    assert.deepEqual(marked(), ['bo']);
    assert.equal((await expand('bo')).edges, 1);
    assert.deepEqual([links(), marked()], [['ann > bo', 'ann > bo'], []]);
  });

  it("reports the server's complaint, and leaves the graph as it was", async () => {
    const { graph, links, expand } = await opened(type, config());
    const broken = { ...config(), query: `${config().query} ) nonsense` };
    await assert.rejects(graph.loadFromDataSource(type, broken, { mode: 'replace' }), { code: 'database-error' });
    assert.deepEqual(links(), ['ann > bo']);
    assert.equal((await expand('bo')).nodes, 1);
  });
}
