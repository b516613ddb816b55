// Starts a server's program for a test: on loopback, on a free port, with its data in a folder that goes with it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Looks in `ENGINES_PATH`, then in `PATH`, then in the folders where packages put servers. */
export function programPath(name, usualFolders = []) {
  const folders = [process.env.ENGINES_PATH, process.env.PATH].flatMap((list) => list?.split(delimiter) ?? []);
  const path = [...folders, '/usr/sbin', ...usualFolders].map((folder) => join(folder, name)).find(existsSync);
  if (!path) throw new Error(`${name} is not installed, or its folder is in neither PATH nor ENGINES_PATH.`);
  return path;
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => new Promise((resolve) => server.close(resolve))));
  return ports;
}

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'graph-viewer-engine-'));

/** Resolves, once `isReady` does not throw, to a function that ends the server. */
export async function launch(program, args, { folder, isReady, signal = 'SIGKILL', ...options }) {
  const child = spawn(program, args, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log = (log + text).slice(-3000)));
  const exited = once(child, 'exit');
  const kill = () => child.kill(signal);
  process.once('exit', kill);
  async function stop() {
    kill();
    await exited;
    process.off('exit', kill);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  for (const end = Date.now() + 90_000; ; await sleep(100)) {
    try {
      await isReady();
      return stop;
    } catch (cause) {
      if (Date.now() < end && child.exitCode === null && child.signalCode === null) continue;
      await stop();
      throw new Error(`${program} did not start:\n${log}`, { cause });
    }
  }
}
