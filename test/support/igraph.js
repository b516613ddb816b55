// A running Python with igraph, NetworkX and SciPy, and graphs in a form that both it and a Graph take.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { clusteredGraph, seeded } from './graphs.js';

/** `ask(sample, expression, given)` evaluates Python in which `g` is the sample and `w` its weights. */
export function startIgraph() {
  const script = fileURLToPath(new URL('ask_igraph.py', import.meta.url));
  const python = spawn(process.env.PYTHON ?? '/usr/bin/python3', [script], { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
  const keys = new Map();
  return {
    async ask(sample, expression, given = {}) {
      const data = keys.has(sample) ? {} : sample;
      keys.set(sample, keys.get(sample) ?? keys.size);
      python.stdin.write(`${JSON.stringify({ ...data, key: keys.get(sample), expression, given })}\n`);
      const line = await lines.next();
      if (line.done) throw new Error('Python ended. It needs python3-igraph, python3-networkx and python3-scipy.');
      const { value, error } = JSON.parse(line.value);
      if (error) throw new Error(`${expression}: ${error}`);
      return value;
    },
    stop: () => python.stdin.end(),
  };
}

/** Weights are whole numbers from 1 to 9, so that many sums tie. */
export function sampleOf(size, pairs, directed) {
  const random = seeded(2);
  return { size, directed, edges: pairs.map(([source, target]) => [source, target, 1 + Math.floor(9 * random())]) };
}

export function clusteredSample(size, directed = false) {
  const pairs = clusteredGraph({ nodes: size }).edges.map(({ source, target }) =>
    [source, target].map((id) => Number(id.slice(1))),
  );
  return sampleOf(size, pairs, directed);
}

/** Preferential attachment: each node points to three earlier ones, drawn in proportion to their degrees. */
export function attachmentSample(size, directed = true) {
  const random = seeded(1);
  const [ends, pairs] = [[0, 1, 2], []];
  for (let node = 3; node < size; node++) {
    const targets = new Set();
    while (targets.size < 3) targets.add(ends[Math.floor(random() * ends.length)]);
    for (const target of targets) pairs.push([node, target]);
    for (const target of targets) ends.push(node, target);
  }
  return sampleOf(size, pairs, directed);
}

export function graphOfSample(Graph, { size, edges, directed }) {
  const graph = new Graph({ directed });
  graph.addNodes(Array.from({ length: size }, (_, id) => ({ id })));
  graph.addEdges(edges.map(([source, target, weight]) => ({ source, target, weight })));
  return graph;
}
