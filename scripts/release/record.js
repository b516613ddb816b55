// Records a release for test/node/package/releases.test.js: node scripts/release/record.js [folder of the built package]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { saveSamples } from './samples.js';
import { surfaceOf } from './surface.js';

const root = process.argv[2] ?? '.';
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const places = Object.entries(await surfaceOf(root)).filter(([, names]) => names.length > 0);
const lines = places.map(([place, names]) => `  ${JSON.stringify(place)}: ${JSON.stringify(names)}`);
const files = {
  'names.json': `{\n${lines.join(',\n')}\n}\n`,
  ...(await saveSamples(await import(pathToFileURL(resolve(root, 'dist/core.js'))))),
};

const folder = `test/fixtures/releases/${version}`;
mkdirSync(folder, { recursive: true });
// A release's record is never rewritten.
for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text, { flag: 'wx' });
console.log(`Wrote ${folder}`);
