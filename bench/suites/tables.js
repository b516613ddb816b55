// Loading 1M edges from Parquet and from Arrow, beside the same table as CSV. DuckDB writes the CSV and the Parquet.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { tableFromArrays, tableToIPC, utf8 } from '@uwdata/flechette';
import { Graph } from '../../dist/core.js';
import { startDuckDb } from '../../test/engines/servers/duckdb.js';
import { scratchFolder } from '../../test/engines/servers/process.js';
import { median, reportSpeedup, timed } from '../report.js';

const [EDGES, NODES, ROUNDS] = [1_000_000, 200_000, 5];
const IDS = { 'integer ids': (number) => `(${number})::BIGINT`, 'text ids': (number) => `'user-' || (${number})` };

async function load(file) {
  const graph = new Graph();
  await graph.load(file);
  if (graph.edgeCount !== EDGES || graph.nodeCount !== NODES) throw new Error('The load lost elements');
}

const [folder, duckDb] = [scratchFolder(), await startDuckDb()];
for (const [kind, id] of Object.entries(IDS)) {
  const rows = `SELECT ${id(`i % ${NODES}`)} AS source, ${id(`hash(i) % ${NODES}`)} AS target, (hash(i + 1) % 1000) / 100 AS weight FROM range(${EDGES}) t(i)`;
  const files = {};
  for (const format of ['csv', 'parquet']) {
    await duckDb.execute(`COPY (${rows}) TO '${join(folder, `edges.${format}`)}'`);
    files[format] = new Blob([readFileSync(join(folder, `edges.${format}`))]);
  }
  const all = await duckDb.execute(rows);
  const columns = Object.keys(all[0]).map((name) => [name, all.map((row) => row[name])]);
  // Plain text, as pandas writes it. A dictionary, which is Flechette's default, would be less work.
  const types = typeof all[0].source === 'string' ? { source: utf8(), target: utf8() } : {};
  files.arrow = new Blob([tableToIPC(tableFromArrays(Object.fromEntries(columns), { types }), { format: 'file' })]);
  all.length = columns.length = 0;

  const times = { csv: [], parquet: [], arrow: [] };
  for (let round = 0; round < ROUNDS; round++)
    for (const format in times) times[format].push((await timed(() => load(files[format]), 1)).ms);
  for (const format of ['parquet', 'arrow'])
    reportSpeedup(`${format}, 1M edges, ${kind}`, median(times[format]), 'CSV', median(times.csv), 2);
}
duckDb.stop();
rmSync(folder, { recursive: true });
