import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { feature } from 'topojson-client';
import { projectRoot } from '../server.js';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const vega = (name) => read(`node_modules/vega-datasets/data/${name}`);

function csvRows(text) {
  const cells = (line) => line.match(/"[^"]*"|[^,]+/g).map((cell) => cell.replace(/^"|"$/g, ''));
  const [names, ...rows] = text.trim().split(/\r?\n/).map(cells);
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

/** The busier routes between airports of the contiguous United States, both directions summed, on a map. */
function flights() {
  const FEWEST_FLIGHTS = 700;
  const isContiguous = ({ latitude, longitude }) =>
    latitude > 24 && latitude < 50 && longitude > -125 && longitude < -66;
  const airports = csvRows(vega('airports.csv')).filter(isContiguous);
  const codes = new Set(airports.map(({ iata }) => iata));
  const routes = new Map();
  for (const { origin, destination, count } of csvRows(vega('flights-airport.csv'))) {
    const [source, target] = [origin, destination].sort();
    const weight = Number(count) + (routes.get(source + target)?.weight ?? 0);
    if (codes.has(source) && codes.has(target)) routes.set(source + target, { source, target, weight });
  }
  const edges = [...routes.values()].filter(({ weight }) => weight >= FEWEST_FLIGHTS);
  const served = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const nodes = airports
    .filter(({ iata }) => served.has(iata))
    .map(({ iata, name, city, state, latitude, longitude }) => {
      const place = { latitude: Number(latitude), longitude: Number(longitude) };
      return { id: iata, label: city === 'NA' ? name : city, airport: name, state, ...place };
    });
  return { nodes, edges };
}

/** The outlines of the states, to about a hundred metres. */
function states() {
  const topology = JSON.parse(vega('us-10m.json'));
  const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value);
  return JSON.stringify(feature(topology, topology.objects.states), rounded);
}

function flare() {
  const entries = new Map(JSON.parse(vega('flare.json')).map((entry) => [entry.id, entry]));
  const packageOf = (entry) => (entry.parent === 1 ? entry.name : packageOf(entries.get(entry.parent)));
  const classes = [...entries.values()].filter(({ size }) => size);
  return {
    directed: true,
    nodes: classes.map((entry) => ({ id: entry.id, label: entry.name, package: packageOf(entry), bytes: entry.size })),
    edges: JSON.parse(vega('flare-dependencies.json')),
  };
}

/** This project's packages, linked as Node would resolve them. Those for particular platforms are left out. */
function dependencies() {
  const { packages, name: project } = JSON.parse(read('package-lock.json'));
  const idOf = (path) => path.replace('node_modules/', '').replaceAll('/node_modules/', ' > ') || project;
  const resolve = (from, name) => {
    const path = `${from && `${from}/`}node_modules/${name}`;
    return packages[path] || !from
      ? path
      : resolve(from.slice(0, Math.max(0, from.lastIndexOf('/node_modules/'))), name);
  };
  const [reached, edges] = [new Set(['']), []];
  for (const path of reached) {
    for (const name of Object.keys({ ...packages[path].dependencies, ...packages[path].devDependencies })) {
      const target = resolve(path, name);
      if (!packages[target]) continue;
      reached.add(target);
      edges.push({ source: idOf(path), target: idOf(target) });
    }
  }
  const nodes = Array.from(reached, (path) => {
    const { version, license, dev = false } = packages[path];
    return { id: idOf(path), label: idOf(path).split(' > ').at(-1), version, license, 'development only': dev };
  });
  return { directed: true, nodes, edges };
}

/** Each gives the text of a file. */
export const DATASETS = {
  'miserables.json': () => vega('miserables.json'),
  'flights.json': () => JSON.stringify(flights()),
  'states.json': states,
  'flare.json': () => JSON.stringify(flare()),
  'dependencies.json': () => JSON.stringify(dependencies()),
  'football.json': () => vega('football.json'),
};
