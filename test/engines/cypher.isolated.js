// The source `cypher` on a real Bolt server. `npm run test:engines` runs this in a network that has only loopback.
import assert from 'node:assert/strict';
import { after, before, describe } from 'node:test';
import { EDGES, itExplores, NODES } from './sample.js';
import { startBolt } from './servers/bolt.js';

describe('FalkorDB, through neo4j-driver', () => {
  let server;
  before(async () => {
    server = await startBolt();
    const at = (name) => `n${NODES.findIndex((node) => node.name === name)}`;
    const nodes = NODES.map(
      ({ name, size }) => `(${at(name)}:Person { name: ${JSON.stringify(name)}, size: ${size} })`,
    );
    const edges = EDGES.map(({ source, target, kind }) => `(${at(source)})-[:${kind}]->(${at(target)})`);
    const { stdout } = await server.run(`CREATE ${[...nodes, ...edges].join(', ')}`);
    assert.match(stdout, /Relationships created: 256/);
  });
  after(() => server?.stop());
  itExplores('cypher', () => ({
    driver: server.driver,
    query: 'MATCH (a { name: $name })-[r:calls]->(b) RETURN a, r',
    params: { name: 'ann' },
  }));
});
