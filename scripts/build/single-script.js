import { minify } from './minify.js';
import { compactNotices } from './notices.js';

/** The chunks that `name` can come to load, unless by way of one that `isNeverLoaded`. */
function chunksFrom(name, bundle, isNeverLoaded) {
  const found = new Set([bundle[name]]);
  for (const { imports, dynamicImports } of found) {
    for (const other of imports) found.add(bundle[other]);
    for (const other of dynamicImports) if (!isNeverLoaded(bundle[other])) found.add(bundle[other]);
  }
  return Object.values(bundle).filter((chunk) => found.has(chunk));
}

/**
 * Joins CommonJS chunks into one classic script, which gives the exports of `entry` to `globalName` and can start itself
 * as a worker. A chunk runs when it is first imported, as the modules do, so PixiJS never runs in a worker or in Node.
 */
export function singleScript({ entry, fileName, globalName, isNeverLoaded }) {
  return {
    name: 'single-script',
    resolveImportMeta: () => 'undefined',
    async generateBundle(_options, bundle) {
      const chunks = chunksFrom(`${entry}.js`, bundle, isNeverLoaded);
      const script = await minify(`(function wholeScript() {
        'use strict';
        if (globalThis.${globalName}?.Graph) return;
        const GRAPH_VIEWER_SCRIPT = {
          url: globalThis.document?.currentScript?.src || undefined,
          text: () => '(' + wholeScript + ')()',
        };
        const chunks = { ${chunks.map((chunk) => `'./${chunk.fileName}'(exports, require) { ${chunk.code} }`)} };
        const loaded = {};
        function load(name) {
          if (!loaded[name]) chunks[name]((loaded[name] = {}), load);
          return loaded[name];
        }
        globalThis.${globalName} = load('./${entry}.js');
      })();`);
      const modules = Object.assign({}, ...chunks.map((chunk) => chunk.modules));
      for (const name of Object.keys(bundle)) delete bundle[name];
      // The notices go inside the function, so that its text takes them into a saved page.
      const end = script.lastIndexOf('}');
      // With no script tag in it, it can be pasted into one.
      const code = script.slice(0, end).replace(/<(?=\/?script)/gi, '\\x3c');
      const source = `${code}\n${compactNotices(modules)}${script.slice(end)}\n`;
      this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

/** For the other output of the same build, which has no use for the script's entry. */
export const withoutEntry = (entry) => ({
  name: 'without-entry',
  generateBundle: (_options, bundle) => void delete bundle[`${entry}.js`],
});
