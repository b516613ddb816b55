// Graphs made from what an algorithm finds.
import { addEdges, addNodes } from '../../model/edits.js';
import type { ReadableGraph } from '../../model/readable-graph.js';
import { condensation } from '../generated/functions.js';
import { GraphBuilder } from './graph-builder.js';

/** A node for each strongly connected component, with its ids in `members`, and an edge wherever edges cross. */
export function condensationGraph<Kind extends ReadableGraph>(
  graph: Kind,
  options?: Parameters<typeof condensation>[1],
): Kind {
  const { components, edges } = condensation(graph, options).summary;
  const builder = new GraphBuilder(graph, true);
  addNodes(
    builder.store,
    components.map((members, id) => ({ id, members })),
  );
  addEdges(builder.store, edges);
  return builder.finish();
}
