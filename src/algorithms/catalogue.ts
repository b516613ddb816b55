// Registers each built-in as a plug-in would be.
import { modelOf, type ReadableGraph } from '../model/readable-graph.js';
import { Algorithm } from './algorithm.js';
import { parseBuiltinOptions, schemaOf, type Definition } from './definition.js';
import { FAMILIES } from './families.js';
import { pack } from './pack.js';
import { IndexedGraph } from './indexed-graph.js';
import { directColumns } from './results.js';
import type { AlgorithmContext, AlgorithmResult } from './types.js';

/** A built-in checks its own options, and reads the visible part without a copy of the graph. */
export abstract class BuiltInAlgorithm extends Algorithm {
  static override namespace = 'builtin';
}

function toClass(family: string, definition: Definition) {
  const { type, description } = definition;
  return class extends BuiltInAlgorithm {
    static override type = type;
    static override family = family;
    static override description = description;

    static {
      Object.defineProperty(this, 'schema', { get: () => schemaOf(definition) });
    }

    async run(graph: ReadableGraph, options: object, context: AlgorithmContext): Promise<AlgorithmResult> {
      // The graph is read before anything is awaited: the run is of the graph as it was at the call.
      const parsed = parseBuiltinOptions(definition, options);
      const indexed = new IndexedGraph(graph, modelOf(graph), parsed);
      const request = { type, ...pack(indexed, parsed) };
      const { runInWorker } = await import('./run-in-worker.js');
      const { result, columns } = await runInWorker(definition, request, indexed, context);
      directColumns.set(result, columns);
      return result;
    }
  };
}

for (const [family, definitions] of Object.entries(FAMILIES)) {
  // The order of a module's exports depends on the bundler.
  const inOrder = Object.values(definitions).sort((a, b) => (a.type < b.type ? -1 : 1));
  for (const definition of inOrder) Algorithm.register(toClass(family, definition));
}
