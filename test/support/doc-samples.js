import { existsSync, readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { sparqlEndpoint } from '../../scripts/demo/sparql-endpoint.js';
import { SAMPLE } from './site.js';

const ALIASES = { '.dot': '.gv', '.edges': '.edgelist', '.txt': '.edgelist' };
const ICON = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle cx="4" cy="4" r="4"/></svg>';

const fileIfAny = (path) => (existsSync(path) ? readFileSync(path) : undefined);

/** A file of the kind that a name in the docs suggests. */
export function sampleFor(path) {
  const [name, extension] = [basename(path), extname(path)];
  if (extension === '.gz') return gzipSync(sampleFor(path.slice(0, -3)));
  if (extension === '.js') return fileIfAny(`dist/${name}`);
  if (name === 'sparql') return sparqlEndpoint(() => '<urn:a> <urn:knows> <urn:b> .');
  if (extension === '.svg') return ICON;
  if (extension === '.geojson') return '{ "type": "FeatureCollection", "features": [] }';
  if (name === 'airports.json') return '{ "nodes": [{ "id": "OSL", "lat": 60.2, "lon": 11.1 }], "edges": [] }';
  if (name === 'miserables.json') return fileIfAny('node_modules/vega-datasets/data/miserables.json');
  if (extension === '.json' && /theme|template|style|brand/.test(path)) return '{ "extends": "dark" }';
  if (extension === '.json' || path.startsWith('/api/')) return JSON.stringify(SAMPLE);
  if (extension === '.csv')
    return fileIfAny(`test/fixtures/formats/people-${/nodes|people/.test(name) ? 'nodes' : 'edges'}.csv`);
  return fileIfAny(`test/fixtures/formats/sample${ALIASES[extension] ?? extension}`);
}
