// FalkorDB, as a module of Valkey. It speaks Bolt, and its licence, the SSPL, allows its use in tests.
import { execFile } from 'node:child_process';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import neo4j from 'neo4j-driver';
import { launch, programPath, scratchFolder } from './process.js';

const MODULE = fileURLToPath(new URL('../node_modules/@falkordblite/linux-x64/bin/falkordb.so', import.meta.url));

export async function startBolt() {
  if (
    Object.values(networkInterfaces())
      .flat()
      .some(({ internal }) => !internal)
  )
    throw new Error(
      "FalkorDB's Bolt port listens on every interface, so it is started only where loopback is the only one.",
    );
  // Every port is free in such a network, and FalkorDB ignores one above 32767.
  const [folder, port, boltPort] = [scratchFolder(), 6379, 7687];
  const args = [
    '--bind',
    '127.0.0.1',
    '--port',
    port,
    '--save',
    '',
    '--requirepass',
    'sesame',
    '--loadmodule',
    MODULE,
    'BOLT_PORT',
    boltPort,
  ];
  const send = (...command) =>
    promisify(execFile)(programPath('valkey-cli'), ['-e', '-p', port, '-a', 'sesame', ...command]);
  const stop = await launch(programPath('valkey-server'), args, { folder, isReady: () => send('ping') });
  const driver = neo4j.driver(`bolt://127.0.0.1:${boltPort}`, neo4j.auth.basic('falkordb', 'sesame'), {
    telemetryDisabled: true,
  });
  return { driver, run: (query) => send('GRAPH.QUERY', 'falkordb', query), stop: () => driver.close().finally(stop) };
}
