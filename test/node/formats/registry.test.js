import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { DataSource, Format, Graph, listFormats } from '../../../src/core.ts';
import { edgesOf, fixture, open } from './support.js';

Format.register(
  class extends Format {
    static type = 'pairs';
    static extensions = ['pairs'];
    static readOptions = ['separator'];
    static writeOptions = ['separator'];
    static detect = (start) => start.startsWith('PAIRS\n');

    async *read(file, { separator = '~' }) {
      for (const line of (await file.text()).split('\n').filter((each) => each && each !== 'PAIRS')) {
        const [source, target] = line.split(separator);
        if (!target) throw new Error(`"${line}" is no pair.`);
        yield { edges: [{ source, target }] };
      }
    }

    write(graph, { separator = '~' }) {
      return ['PAIRS', ...graph.getEdges().map(({ source, target }) => source + separator + target)].join('\n');
    }
  },
);

// It starts as a zip archive does, which is otherwise refused.
const MAGIC = [0x50, 0x4b, 3, 0xfe];
Format.register(
  class extends Format {
    static type = 'bytes';
    static extensions = ['.BYT'];
    static detect = (_, bytes) => MAGIC.every((byte, index) => bytes[index] === byte);

    async *read(file) {
      const bytes = new Uint8Array(await new Response(file.stream()).arrayBuffer());
      for (let at = MAGIC.length; at < bytes.length; at += 2)
        yield { edges: [{ source: bytes[at], target: bytes[at + 1] }] };
    }

    async write(graph) {
      return Uint8Array.from([...MAGIC, ...graph.getEdges().flatMap(({ source, target }) => [source, target])]);
    }
  },
);

Format.register(
  class extends Format {
    static type = 'roll';
    static extensions = ['json'];
    static detect = (start) => 'roll' in JSON.parse(start);

    async *read(file) {
      yield { nodes: JSON.parse(await file.text()).roll.map((id) => ({ id })) };
      yield { remove: { nodes: ['gone'] } };
    }
  },
);

describe("a plug-in's format", () => {
  it('is found by content, by extension and by name, and is a source', async () => {
    for (const [text, options] of [
      ['PAIRS\na~b', { name: 'misnamed.csv' }],
      ['a~b', { name: 'plain.PAIRS' }],
      ['a+b', { format: 'pairs', separator: '+' }],
    ]) {
      const { graph, report } = await open(text, options);
      assert.deepEqual([edgesOf(graph), report], [['a-b'], { format: 'pairs', nodes: 2, edges: 1, warnings: [] }]);
    }
    assert.equal((await new Graph().loadFromDataSource('pairs', { content: 'a~b' })).edges, 1);
    assert.ok(DataSource.list().some(({ type }) => type === 'pairs'));
  });

  it('gets unpacked and decoded text, also past the size that goes to a worker', async () => {
    const long = 'é'.repeat(200_000);
    const packed = gzipSync(Buffer.from(`\uFEFFPAIRS\na~${long}`, 'utf16le'));
    assert.deepEqual(edgesOf((await open(packed, { directed: true })).graph), [`a>${long}`]);
    await assert.rejects(open(packed, { limits: { bytes: 1e5 } }), { code: 'limit-exceeded' });
  });

  it('reads and writes bytes', async () => {
    const bytes = Uint8Array.from([...MAGIC, 0, 13, 200, 10]);
    const { graph, codes } = await open(bytes);
    assert.deepEqual([edgesOf(graph), codes, await graph.export('bytes')], [['0-13', '200-10'], [], bytes]);
  });

  it('leaves other files of a shared extension alone, and loads beside them', async () => {
    const { graph } = await open('{"roll":["a","gone"]}', { name: 'x.json' });
    assert.deepEqual(graph.getIds('node'), ['a']);
    assert.equal((await open(fixture('sample.json'))).report.format, 'json');
    const mixed = await open([new File(['a~b'], 'x.pairs'), new File(['id,label\na,Ann\nb,Bo'], 'nodes.csv')]);
    assert.deepEqual([edgesOf(mixed.graph), mixed.graph.getNode('a').label, mixed.codes], [['a-b'], 'Ann', []]);
  });

  it('fails with the name of the file, and leaves the graph as it was', async () => {
    const { graph } = await open('x y');
    await assert.rejects(graph.load(new File(['a~b\nc'], 'bad.pairs')), {
      code: 'invalid-file',
      message: 'bad.pairs cannot be read as pairs: "c" is no pair.',
    });
    assert.deepEqual(edgesOf(graph), ['x-y']);
  });

  it('writes with its own options and only what is visible', async () => {
    const { graph } = await open('a b\nb c');
    graph.setFilter({ nodes: "id != 'c'" });
    assert.equal(await graph.export('pairs'), 'PAIRS\na~b\nb~c');
    assert.equal(await graph.export('pairs', { visibleOnly: true, separator: '+' }), 'PAIRS\na+b');
    await assert.rejects(graph.export('pairs', { seperator: '+' }), /Did you mean "separator"/);
    await assert.rejects(graph.export('roll'), { code: 'unknown-format', message: /read but not written/ });
  });

  it('is listed, and offered for export if it writes', () => {
    const namesIn = (list) => list.map(({ name }) => name).filter((name) => /^(csv|pairs|roll)$/.test(name));
    assert.deepEqual(
      [namesIn(Format.list()), namesIn(listFormats())],
      [
        ['csv', 'pairs', 'roll'],
        ['csv', 'pairs'],
      ],
    );
    assert.deepEqual(listFormats().at(-1), {
      name: 'bytes',
      title: 'bytes',
      extensions: ['byt'],
      mediaType: 'text/plain',
    });
    assert.throws(() => Format.register(class {}), { code: 'invalid-plugin' });
  });

  it('can extend a built-in one', async () => {
    Format.register(
      class extends Format.get('csv') {
        static type = 'loud';
        static extensions = ['loud'];
        async *read(file, options) {
          for await (const chunk of super.read(file, options))
            yield { ...chunk, edges: chunk.edges.map((edge) => ({ ...edge, weight: 9 })) };
        }
        async write(graph, options) {
          return (await super.write(graph, options)).toUpperCase();
        }
      },
    );
    const { graph } = await open('from,to\na,b', { name: 'x.loud' });
    assert.equal(await graph.export('loud'), 'SOURCE,TARGET,WEIGHT\nA,B,9\n');
  });
});
