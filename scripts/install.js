// Installs the lock file's packages unless they are there, so that `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** An optional package may be for another platform. */
const isInstalled = ([folder, { version, optional }]) =>
  !folder || optional || (existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === version);

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  // Without scripts, since `prepare` would build, and the caller builds next.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
