// Writes the committed descriptions of the built package. With --check, fails if one is stale and writes nothing.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { BINARY_MODULE, compile } from '../assembly/compile.js';
import { apiReport } from './api-report.js';

function manifest() {
  const folder = mkdtempSync(join(tmpdir(), 'graph-viewer-'));
  try {
    const analyzer = 'node_modules/@custom-elements-manifest/analyzer/cem.js';
    execFileSync(process.execPath, [analyzer, 'analyze', '--outdir', relative('.', folder)]);
    return readFileSync(join(folder, 'custom-elements.json'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [file, text] of Object.entries({
  'custom-elements.json': manifest(),
  'api-report.md': apiReport(),
  [BINARY_MODULE]: await compile(),
})) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (existsSync(file) && readFileSync(file, 'utf8') === text) console.log(`${file} is up to date.`);
  else {
    console.error(`${file} is stale. Run \`npm run generate\`, review the change and commit it.`);
    process.exitCode = 1;
  }
}
