import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePorts, launch, programPath, scratchFolder } from './process.js';

/** Serves the triples of a Turtle text, with answers cut at `mostRows`. */
export async function startVirtuoso(turtle, mostRows) {
  const [folder, [sqlPort, port]] = [scratchFolder(), await freePorts(2)];
  writeFileSync(join(folder, 'data.ttl'), turtle);
  writeFileSync(
    join(folder, 'virtuoso.ini'),
    `[Database]\nDatabaseFile = data.db\nTempStorage = Temp\n[Temp]\nDatabaseFile = temp.db
[Parameters]\nServerPort = 127.0.0.1:${sqlPort}\nDisableUnixSocket = 1\nDirsAllowed = .\nCaseMode = 2\nNumberOfBuffers = 10000
[HTTPServer]\nServerPort = 127.0.0.1:${port}\nServerRoot = .\nServerThreads = 10
[SPARQL]\nResultSetMaxRows = ${mostRows}\nDefaultGraph = urn:test\n`,
  );
  const sql = (statement) =>
    promisify(execFile)(programPath('isql-vt'), [`127.0.0.1:${sqlPort}`, 'dba', 'dba', `exec=${statement}`]);
  const url = `http://127.0.0.1:${port}/sparql`;
  const stop = await launch(programPath('virtuoso-t'), ['-f'], {
    folder,
    isReady: () => sql('select 1;').then(() => fetch(url)),
  });
  await sql("DB.DBA.TTLP(file_to_string_output('data.ttl'), '', 'urn:test', 255);");
  return { url: `${url}?default-graph-uri=urn:test`, stop };
}
