import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import pg from 'pg';
import { freePorts, launch, programPath, scratchFolder } from './process.js';

const DEBIAN = '/usr/lib/postgresql';

export async function startPostgres() {
  const folders = existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => `${DEBIAN}/${version}/bin`) : [];
  const [folder, [port]] = [scratchFolder(), await freePorts(1)];
  // It refuses to run as root. This is the id of the user nobody.
  const owner = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const init = ['-D', 'data', '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'];
  execFileSync(programPath('initdb', folders), init, { cwd: folder, ...owner });
  const pool = new pg.Pool({ host: '127.0.0.1', port, user: 'test', database: 'postgres' });
  const args = ['-D', 'data', '-h', '127.0.0.1', '-p', port, '-k', '', '-F'];
  const isReady = () => pool.query('SELECT 1');
  const stop = await launch(programPath('postgres', folders), args, { folder, isReady, signal: 'SIGTERM', ...owner });
  return { pool, stop: () => pool.end().then(stop) };
}
