// Our own code beside the libraries that it stands in for, on the same work.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import Flatbush from 'flatbush';
import Papa from 'papaparse';
import { SaxesParser } from 'saxes';
import { inferSchema, initParser } from 'udsv';
import { Graph } from '../../dist/core.js';
import { projectRoot } from '../../scripts/server.js';
import { clusteredGraph } from '../../test/support/graphs.js';
import { report, round, timed } from '../report.js';

function bundle(contents) {
  const stdin = { contents, resolveDir: `${projectRoot}bench` };
  return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text;
}

const SOURCES = {
  splitRows: "export { splitRows } from '../src/formats/tables/split.ts'",
  XmlScanner: "export { XmlScanner } from '../src/formats/xml/scanner.ts'",
  BoxGrid: "export { BoxGrid } from '../src/render/world/box-grid.ts'",
  papaparse: "export { default } from 'papaparse'",
  udsv: "export * from 'udsv'",
  saxes: "export { SaxesParser } from 'saxes'",
  flatbush: "export { default } from 'flatbush'",
};
const own = await import(
  `data:text/javascript,${encodeURIComponent(bundle(Object.values(SOURCES).slice(0, 3).join(';')))}`
);

/** Each piece of work returns a count, on which the two must agree. */
async function compare(measure, [ownName, ownWork], [peerName, peerWork]) {
  const [ours, theirs] = [await timed(ownWork, 5), await timed(peerWork, 5)];
  if (ours.result !== theirs.result) throw new Error(`${measure}: ${ours.result} is not ${theirs.result}.`);
  const cost = (name, { ms }) => `${round(ms)} ms, ${(gzipSync(bundle(SOURCES[name])).length / 1000).toFixed(1)} kB`;
  const peer = `${peerName} ${cost(peerName, theirs)}`;
  report({ measure, ours: cost(ownName, ours), peer, ratio: `${round(theirs.ms / ours.ms)}×` });
}

const data = clusteredGraph({ nodes: 100_000, positions: true });
const graph = new Graph();
await graph.load(data);

const table = (await graph.export('csv', { table: 'edges' })).trim();
/** None of the three keeps its rows. */
const counting = (split) => () => {
  let rows = 0;
  split(() => ++rows > 0);
  return rows;
};
const ownRows = counting((onRow) => own.splitRows(table, ',', true, onRow));
const papaRows = counting((step) => Papa.parse(table, { step }));
const udsvRows = counting((onRow) => onRow() && initParser(inferSchema(table)).stringArrs(table, onRow));
await compare('Split 300k rows', ['splitRows', ownRows], ['papaparse', papaRows]);
await compare('Split 300k rows', ['splitRows', ownRows], ['udsv', udsvRows]);

const xml = await graph.export('graphml');
async function ownTags() {
  let tags = 0;
  const input = { scan: (consume) => consume(xml, true), advanceTo() {} };
  await new own.XmlScanner(input, { check() {} }, { open: () => tags++, close() {} }).run('graphml');
  return tags;
}
function saxesTags() {
  let tags = 0;
  const parser = new SaxesParser();
  parser.on('opentag', () => tags++);
  parser.write(xml).close();
  return tags;
}
await compare('Scan GraphML of 100k nodes', ['XmlScanner', ownTags], ['saxes', saxesTags]);

const boxAround = (points) => ({
  left: points.reduce((least, { x }) => Math.min(least, x), Infinity),
  top: points.reduce((least, { y }) => Math.min(least, y), Infinity),
  right: points.reduce((most, { x }) => Math.max(most, x), -Infinity),
  bottom: points.reduce((most, { y }) => Math.max(most, y), -Infinity),
});
const extent = boxAround(data.nodes);
const boxes = data.edges.map(({ source, target }) => boxAround([source, target].map((id) => data.nodes[id.slice(1)])));
function ownIndex() {
  const grid = new own.BoxGrid(boxes.length, extent, (item, box) => {
    const { left, top, right, bottom } = boxes[item];
    [box.left, box.top, box.right, box.bottom] = [left, top, right, bottom];
    return true;
  });
  return grid.query(extent).reduce((count, run) => count + run.length, 0);
}
function flatbushIndex() {
  const index = new Flatbush(boxes.length);
  for (const { left, top, right, bottom } of boxes) index.add(left, top, right, bottom);
  index.finish();
  return index.numItems;
}
await compare('Index 300k edges', ['BoxGrid', ownIndex], ['flatbush', flatbushIndex]);
