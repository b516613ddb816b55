// The one plain function whose result depends on how it is called.
import type { ReadableGraph } from '../model/readable-graph.js';
import { toId } from '../model/records.js';
import type { Id } from '../model/types.js';
import { isRecord } from '../support/objects.js';
import type { OptionsOf } from './definition.js';
import { shortestPath as findPaths } from './generated/functions.js';
import type * as definitions from './paths/definitions.js';

type Options = OptionsOf<typeof definitions.shortestPath>;
type Output = ReturnType<typeof findPaths>;

/** The ids along a shortest path between two nodes, or null if there is none. */
export function shortestPath(graph: ReadableGraph, source: Id, target: Id, options?: Partial<Options>): string[] | null;
/** Shortest paths from a node, by the fastest method that the weights allow. */
export function shortestPath(graph: ReadableGraph, source: Id, options?: Partial<Options>): Output;
export function shortestPath(graph: ReadableGraph, options: Options): Output;
export function shortestPath(graph: ReadableGraph, source: Id | Options, ...rest: unknown[]) {
  if (typeof source === 'object') return findPaths(graph, source);
  if (rest.length === 0 || isRecord(rest[0])) return findPaths(graph, source, rest[0] as Options);
  return findPaths(graph, toId(source, 'The source'), toId(rest[0], 'The target'), rest[1] as Options).summary.path;
}
