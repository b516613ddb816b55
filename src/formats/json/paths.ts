// The options that point at nodes and edges with JMESPath.
import { messageOf } from '../../support/errors.js';
import { searchFor } from '../../support/jmespath/search.js';
import { isRecord } from '../../support/objects.js';
import type { Builder } from '../builder.js';
import type { Entry } from './records.js';

type PathOption = 'nodesPath' | 'edgesPath' | 'idPath' | 'sourcePath' | 'targetPath';

/** Reshapes an API's reply to `{ nodes, edges }` as the path options say. */
export function applyPaths(reply: unknown, usualLists: Entry | undefined, builder: Builder): Entry {
  const { options } = builder;
  const fault = (option: PathOption, what: string): Error =>
    builder.error(`the option ${option} (${options[option]}) ${what}`, 'invalid-options');
  const readerOf = (option: PathOption, expression: string): ((data: unknown) => unknown) => {
    try {
      return searchFor(expression, 'The expression');
    } catch (error) {
      throw fault(option, `failed. ${messageOf(error)}`);
    }
  };
  const list = (option: PathOption, usual: unknown): unknown[] => {
    const path = options[option];
    const found = path === undefined ? (usual ?? []) : readerOf(option, path)(reply);
    if (Array.isArray(found)) return found;
    throw fault(option, 'does not lead to a list.');
  };
  const withField = (entries: unknown[], field: string, option: PathOption): unknown[] => {
    const path = options[option];
    if (path === undefined || entries.length === 0) return entries;
    const values = entries.map(readerOf(option, path));
    if (values.every((value) => value === null)) throw fault(option, 'matches nothing.');
    return entries.map((entry, position) => ({ ...(entry as Entry), [path]: undefined, [field]: values[position] }));
  };

  const lists = isRecord(reply) ? (usualLists ?? {}) : { [options.sourcePath ? 'edges' : 'nodes']: reply };
  const usual = Array.isArray(reply) && (options.nodesPath ?? options.edgesPath) ? {} : lists;
  const hasEdges = options.edgesPath ?? usual.edges ?? usual.links ?? usual.relationships;
  const edges = list('edgesPath', usual.edges ?? usual.links ?? usual.relationships);
  return {
    directed: lists.directed,
    nodes: withField(list('nodesPath', usual.nodes), 'id', 'idPath'),
    // Without any, the nodes may hold the links.
    edges: hasEdges && withField(withField(edges, 'source', 'sourcePath'), 'target', 'targetPath'),
  };
}
