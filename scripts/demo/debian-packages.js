// Makes demo/data/debian-packages.net on a Debian machine: node scripts/demo/debian-packages.js
// It holds the libraries of some programming languages, and which of them depends on which.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';

const SECTIONS = 'gnu-r golang haskell java javascript ocaml perl php python ruby rust'.split(' ');

const index = execFileSync('apt-cache', ['dumpavail'], { encoding: 'utf8', maxBuffer: 2 ** 30 });
const field = (entry, name) => new RegExp(`^${name}: (.*)$`, 'm').exec(entry)?.[1] ?? '';
const names = (list) => list.split(',').flatMap((item) => /[\w.+-]+/.exec(item)?.[0] ?? []);

const packages = index
  .split('\n\n')
  .filter((entry) => SECTIONS.includes(field(entry, 'Section')))
  .map((entry) => ({
    name: field(entry, 'Package'),
    needs: names(field(entry, 'Depends')),
    provides: names(field(entry, 'Provides')),
  }))
  .sort((a, b) => (a.name < b.name ? -1 : 1));

// Haskell and Rust packages name each other by what they provide.
const providers = new Map(packages.flatMap((one) => one.provides.map((name) => [name, one])));
for (const one of packages) providers.set(one.name, one);
const neighbours = new Map(packages.map((one) => [one, []]));
for (const one of packages) {
  one.needs = [...new Set(one.needs.map((name) => providers.get(name)))].filter((other) => other && other !== one);
  for (const other of one.needs) {
    neighbours.get(one).push(other);
    neighbours.get(other).push(one);
  }
}

const connected = new Set([providers.get('python3')]);
for (const one of connected) for (const other of neighbours.get(one)) connected.add(other);
const kept = packages.filter((one) => connected.has(one));
const numbers = new Map(kept.map((one, position) => [one, position + 1]));

const lines = [
  '% From the package index of Debian 12, https://www.debian.org/distrib/packages',
  `*Vertices ${kept.length}`,
  ...kept.map((one) => `${numbers.get(one)} ${one.name}`),
  '*Arcslist',
  ...kept
    .filter(({ needs }) => needs.length > 0)
    .map((one) => [one, ...one.needs].map((end) => numbers.get(end)).join(' ')),
];
writeFileSync(new URL('../../demo/data/debian-packages.net', import.meta.url), `${lines.join('\n')}\n`);
