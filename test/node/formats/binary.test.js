// Workbooks that openpyxl wrote, and Parquet and Arrow files that pyarrow wrote: fixtures/binary/write.py has their cells.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { tableFromArrays, tableToIPC, utf8 } from '@uwdata/flechette';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { previewTables } from '../../../src/core.ts';
import { contentOf, edgesOf, FIXTURES, open } from './support.js';

const bytesOf = (name) => new Uint8Array(readFileSync(new URL(`../binary/${name}`, FIXTURES)));
const file = (name) => new File([bytesOf(name)], name);
const dataOf = (items) => items.map(({ data }) => data);

function withSheet(name, change) {
  const parts = unzipSync(bytesOf(name));
  const path = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
}

describe('xlsx', () => {
  it('finds the two sheets among others, below a merged title, and gives what their CSV files give', async () => {
    const { graph, report } = await open(file('garden.xlsx'));
    assert.deepEqual([report.format, report.warnings], ['xlsx', []]);
    assert.deepEqual(edgesOf(graph), ['oak 🌳-fern:2.5', 'oak 🌳-moss, "soft":0.3']);
    assert.deepEqual(graph.getValues('edge', 'seen'), ['2024-02-01', '2024-03-04T10:30:00']);
    assert.deepEqual(graph.getNode('oak 🌳').data, { code: '007', hardy: true, watered: '06:15:00' });
    const nodes = 'plant,code,hardy,watered\noak 🌳,007,TRUE,06:15:00\nfern,012,FALSE,\n"moss, ""soft""",100,TRUE,';
    const edges = `Who shades whom,,,\n,,,\nSource,Target,Weight,seen
oak 🌳,fern,2.5,2024-02-01\noak 🌳,"moss, ""soft""",0.3,2024-03-04 10:30:00`;
    const csv = await open({ nodes: new Blob([nodes]), edges: new Blob([edges]) });
    assert.deepEqual(contentOf(graph), contentOf(csv.graph));
  });

  it('says which sheet it guessed, and takes the one that is named', async () => {
    const guessed = await open(file('years.xlsx'));
    assert.deepEqual(edgesOf(guessed.graph), ['a-b']);
    assert.match(guessed.report.warnings.at(-1).message, /"Y2023" was read, and not "Y2024"/);
    assert.deepEqual(guessed.codes, ['guessed-sheet']);
    const named = await open(file('years.xlsx'), { sheet: 'Y2024' });
    assert.deepEqual([edgesOf(named.graph), named.codes], [['c-d', 'd-e:3'], ['formula-without-value']]);
    assert.equal((await open(file('years.xlsx'), { sheet: ['Y2023', 'Y2024'] })).graph.edgeCount, 3);
    await assert.rejects(open(file('years.xlsx'), { sheet: 'Y2025' }), { code: 'unknown-sheet', message: /Y202/ });
    assert.deepEqual((await previewTables(file('years.xlsx'), { sheet: 'Y2024' }))[0].columns, [
      'from',
      'to',
      'weight',
    ]);
  });

  it("reads a matrix, a formula's saved value, and emoji written as references", async () => {
    assert.deepEqual(edgesOf((await open(file('matrix.xlsx'))).graph), ['a>b:2', 'b>c:3']);
    const cells = (texts, row) =>
      texts.map((text, at) => `<c r="${'AB'[at]}${row}" t="inlineStr"><is><t>${text}</t></is></c>`).join('');
    const rows = `<row r="1">${cells(['from', 'to'], 1)}<c r="C1" t="str"><f>"weight"</f><v>weight</v></c></row>
      <row r="2">${cells(['&#128512;', '&#x1F333;&#233;'], 2)}<c r="C2"><f>2*3</f><v>6</v></c></row>`;
    const { graph, codes } = await open(withSheet('matrix.xlsx', (xml) => xml.replace(/<row[^]*<\/row>/, () => rows)));
    assert.deepEqual([edgesOf(graph), codes], [['😀-🌳é:6'], []]);
  });

  it('counts days from 1904 where the workbook does', async () => {
    const parts = unzipSync(bytesOf('garden.xlsx'));
    const book = strFromU8(parts['xl/workbook.xml']).replace('<workbookPr', '$& date1904="1"');
    const { graph } = await open(zipSync({ ...parts, 'xl/workbook.xml': strToU8(book) }));
    // The two systems are 1,462 days apart.
    assert.deepEqual(
      [graph.getValues('edge', 'seen')[0], graph.getNode('oak 🌳').data.watered],
      ['2028-02-02', '06:15:00'],
    );
  });

  it('refuses by name what it cannot read', async () => {
    const old = new Uint8Array(600);
    old.set([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);
    await assert.rejects(open(old, { name: 'a.xls' }), /old Excel workbook \(\.xls\)/);
    await assert.rejects(open(zipSync({ 'content.xml': strToU8('<a/>') })), /OpenDocument/);
    await assert.rejects(open(zipSync({ 'a.csv': strToU8('a,b') })), /zip archive, but no Excel workbook/);
    await assert.rejects(open(bytesOf('garden.xlsx').slice(0, 3000)), /truncated/);
    await assert.rejects(open('a,b\nc,d', { name: 'a.xlsx' }), /not an Excel workbook/);
    await assert.rejects(open(file('garden.xlsx'), { format: 'csv' }), /seems to be Excel/);
  });

  it('applies the limit on size to what is unpacked', async () => {
    const padded = withSheet('matrix.xlsx', (xml) => xml + ' '.repeat(200_000));
    assert.ok(padded.length < 10_000);
    await assert.rejects(open(padded, { limits: { bytes: 100_000 } }), { code: 'limit-exceeded' });
    const far = '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>';
    await assert.rejects(open(withSheet('matrix.xlsx', (xml) => xml.replace('</sheetData>', far))), {
      code: 'limit-exceeded',
    });
  });
});

describe('parquet and arrow', () => {
  const [BIG, LESS] = ['9223372036854775807', '9223372036854775806'];
  const names = [
    ...['snappy', 'zstd', 'gzip', 'lz4', 'none'].map((codec) => `edges-${codec}.parquet`),
    ...['lz4', 'zstd', 'uncompressed'].map((codec) => `edges-${codec}.arrow`),
    'edges.arrows',
  ];
  for (const name of names) {
    it(`reads ${name}, without its name: 64-bit ids, dictionaries and nulls`, async () => {
      const { graph, report, codes } = await open(bytesOf(name));
      assert.equal(report.format, name.endsWith('parquet') ? 'parquet' : 'arrow');
      assert.deepEqual(edgesOf(graph), [`${BIG}-${LESS}:1.5`, `${LESS}-5`, `5-${BIG}:4`]);
      assert.deepEqual(dataOf(graph.getEdges()), [
        { kind: 'road 🛣', lanes: 2, opened: '2020-01-31', toll: 1.25 },
        {},
        { kind: 'road 🛣', lanes: 3, opened: '1969-12-31', toll: 0.1 },
      ]);
      assert.deepEqual(codes, ['invalid-edge']);
      assert.match(report.warnings[0].examples[0], /row 3/);
    });
  }

  for (const pair of [
    ['edges-zstd.parquet', 'nodes.arrow'],
    ['nodes.parquet', 'edges.arrows'],
  ]) {
    it(`reads ${pair.join(' with ')}, keeping the types`, async () => {
      const { graph } = await open(pair.map(file));
      assert.deepEqual([graph.getIds('node'), graph.edgeCount], [['5', BIG, LESS], 3]);
      assert.deepEqual(dataOf(graph.getNodes()), [
        { zip: '12345', tags: ['a|b', 'c'], coastal: true, seen: '2024-05-06T07:08:09Z' },
        { zip: '67890', coastal: false },
        { tags: ['d'] },
      ]);
    });
  }

  it('takes the options of any table, and a gzip wrapper', async () => {
    const options = { sourceColumn: 'kind', targetColumn: 'source', weightColumn: 'lanes' };
    const { graph } = await open(new Uint8Array(gzipSync(bytesOf('edges-none.parquet'))), options);
    assert.deepEqual(edgesOf(graph), [`road 🛣-${BIG}:2`, 'road 🛣-5:3']);
    assert.deepEqual(graph.getValues('edge', 'target'), [BIG, '5']);
    assert.deepEqual(dataOf(graph.getEdges())[0].target, LESS);
  });

  for (const name of ['ring.parquet', 'ring.arrow']) {
    it(`reads all the batches of ${name}, and applies the limits to what is unpacked`, async () => {
      const { graph } = await open(file(name));
      assert.deepEqual([graph.nodeCount, graph.edgeCount, graph.findEdges(6, 0).length], [7, 70_000, 10_000]);
      await assert.rejects(open(file(name), { limits: { bytes: 50_000 } }), { code: 'limit-exceeded' });
      await assert.rejects(open(file(name), { limits: { edges: 1000 } }), { code: 'limit-exceeded' });
      await assert.rejects(open(bytesOf(name).slice(0, -20)), { code: 'truncated-file' });
    });
  }

  it('names a codec that it lacks, and notices a stream that is cut short', async () => {
    await assert.rejects(open(file('edges-brotli.parquet')), { code: 'unknown-codec', message: /BROTLI/ });
    for (const cut of [40, 300, 1200])
      await assert.rejects(open(bytesOf('edges.arrows').slice(0, -cut)), { code: /-file$/ });
  });
});

it('tells apart many text ids, in plain columns and in dictionaries', async () => {
  const source = Array.from({ length: 6000 }, (_, n) => (n === 7 ? null : `é${n % 3000}`));
  const target = source.map((_, n) => `é${(7 * n) % 4000}`);
  const table = tableFromArrays({ source, target }, { types: { source: utf8() }, maxBatchRows: 2500 });
  const { graph } = await open(tableToIPC(table, { format: 'file' }));
  assert.deepEqual(
    edgesOf(graph),
    source.flatMap((id, n) => (id ? `${id}-${target[n]}` : [])),
  );
  assert.equal(graph.nodeCount, 4000);
});
