import { startServer } from '../server.js';
import { DATASETS } from './datasets.js';
import { debianTurtle } from './debian-turtle.js';
import { sparqlEndpoint } from './sparql-endpoint.js';

/** Serves the checkout on loopback, with the demo's data under /demo/data/ and its database at /demo/sparql. */
export function startDemo({ port } = {}) {
  const routes = { '/': (_request, response) => response.writeHead(302, { location: '/demo/' }).end() };
  for (const [name, text] of Object.entries(DATASETS)) routes[`/demo/data/${name}`] = text();
  routes['/demo/sparql'] = sparqlEndpoint(debianTurtle);
  return startServer({ routes, port });
}
