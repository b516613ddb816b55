import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Graph } from '../../../src/core.ts';
import { IdIndex } from '../../../src/model/id-index.ts';
import { seeded } from '../../support/graphs.js';

/** Makes each array of this kind above a size fail as it does when memory has run out. */
async function withoutMemoryFor(Kind, longest, work) {
  const Failing = new Proxy(Kind, {
    construct(_, args) {
      if (args[0] > longest) throw new RangeError('Array buffer allocation failed');
      return new Kind(...args);
    },
  });
  globalThis[Kind.name] = Kind.prototype.constructor = Failing;
  try {
    await work();
  } finally {
    globalThis[Kind.name] = Kind.prototype.constructor = Kind;
  }
}

const chain = (length) => Array.from({ length }, (_, at) => [`n${at}`, `n${at + 1}`]);
const contentOf = (graph) => [graph.getNodes(), graph.getEdges()];

for (const mode of ['replace', 'update', 'merge']) {
  it(`a load in ${mode} mode that runs out of memory says so, and keeps the earlier graph`, async () => {
    const file = new File([`source,target\n${chain(3000).join('\n')}`], 'edges.csv');
    for (const Kind of [Float64Array, Int32Array, Uint32Array]) {
      const graph = Graph.fromEdges([['a', 'b']]);
      const before = contentOf(graph);
      const error = { code: 'out-of-memory', message: /edges\.csv: there is not enough memory/ };
      await withoutMemoryFor(Kind, 2000, () => assert.rejects(graph.load(file, { mode }), error));
      assert.deepEqual(contentOf(graph), before);
    }
  });
}

it('a graph whose columns cannot grow stays whole, and can grow later', async () => {
  const graph = Graph.fromEdges(chain(2000));
  const before = contentOf(graph);
  const more = chain(1500).map(([source, target]) => ({ source: `m${source}`, target: `m${target}`, weight: 2 }));
  await withoutMemoryFor(Float64Array, 6500, async () => {
    for (const mode of ['merge', 'update'])
      await assert.rejects(graph.load({ edges: more }, { mode }), { code: 'out-of-memory' });
    assert.throws(() => graph.addEdges(more), RangeError);
  });
  assert.deepEqual(contentOf(graph), before);
  graph.addEdges(more);
  graph.updateNode('mn1500', { x: 1, y: 2 });
  assert.deepEqual([graph.getEdgesOf('mn1500')[0].weight, graph.getNode('mn1500').y], [2, 2]);
});

it('the index of ids agrees with a Map, also where an id is given another slot', () => {
  const [random, ids, expected] = [seeded(5), [], new Map()];
  const index = new IdIndex(ids);
  const anyId = () => String(Math.floor(random() * 3000));
  for (let step = 0; step < 10_000; step++) {
    const [sought, added] = [anyId(), anyId()];
    assert.equal(index.find(sought), expected.get(sought) ?? -1);
    const id = random() < 0.5 ? sought : added;
    index.set(id, ids.length);
    expected.set(id, ids.push(id) - 1);
  }
});
