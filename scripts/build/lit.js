import { nodeResolve } from '@rollup/plugin-node-resolve';

/**
 * Takes the builds that Lit publishes for Node. They run in a browser too, and need none at import, so that the same
 * files load in a page, in a worker and on a server.
 */
export function litForAnyRuntime() {
  const forNode = nodeResolve({ exportConditions: ['node'] });
  return {
    name: 'lit-for-any-runtime',
    buildStart: forNode.buildStart,
    resolveId(source, importer, options) {
      if (!/^(lit-html|@lit\/reactive-element)/.test(source)) return null;
      return forNode.resolveId.handler.call(this, source, importer, options);
    },
  };
}
