// Directed graphs for the layered layout, as lists of [source, target].
import { readFileSync } from 'node:fs';
import { seeded } from '../../test/support/graphs.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const distinct = (pairs) => [...new Map(pairs.map((pair) => [pair.join(' '), pair.map(String)])).values()];

/** Each node has an edge from an earlier one, and one in two has a second. They are at most `reach` nodes back. */
export function randomDag(count, reach = count) {
  const random = seeded(count + reach);
  const pairs = [];
  for (let node = 1; node < count; node++) {
    const earlier = () => node - 1 - Math.floor(random() * Math.min(node, reach));
    pairs.push([earlier(), node]);
    if (random() < 0.5) pairs.push([earlier(), node]);
  }
  return distinct(pairs);
}

/** All that a package of Debian depends on, or without one, the whole of the demo's sample. */
export function debianDependencies(name) {
  const [vertices, arcs] = read('demo/data/debian-packages.net').split('*Vertices')[1].split('*Arcslist');
  const rows = (text) =>
    text
      .trim()
      .split('\n')
      .map((line) => line.split(' '));
  const names = new Map(rows(vertices));
  const needs = new Map(rows(arcs).map(([from, ...to]) => [names.get(from), to.map((number) => names.get(number))]));
  const reached = new Set(name ? [name] : needs.keys());
  const pairs = [];
  for (const from of reached) {
    for (const to of needs.get(from) ?? []) {
      pairs.push([from, to]);
      reached.add(to);
    }
  }
  return distinct(pairs);
}

/** All that one of this project's own npm packages depends on. */
export function npmDependencies(name) {
  const { packages } = JSON.parse(read('package-lock.json'));
  const reached = new Set([name]);
  const pairs = [];
  for (const from of reached) {
    for (const to of Object.keys(packages[`node_modules/${from}`]?.dependencies ?? {})) {
      pairs.push([from, to]);
      reached.add(to);
    }
  }
  return pairs;
}
