import { createHash } from 'node:crypto';
import { minify } from './minify.js';
import { compactNotices } from './notices.js';

/** The chunks that `name` can come to load, unless by way of one that `isLeftOut`. */
function chunksFrom(name, bundle, isLeftOut) {
  const found = new Set([bundle[name]]);
  for (const { imports, dynamicImports } of found) {
    for (const other of imports) found.add(bundle[other]);
    for (const other of dynamicImports) if (!isLeftOut(bundle[other])) found.add(bundle[other]);
  }
  return Object.values(bundle).filter((chunk) => found.has(chunk));
}

const tableOf = (chunks) => `{ ${chunks.map((chunk) => `'./${chunk.fileName}'(exports, require) { ${chunk.code} }`)} }`;

/** The notices go inside the outer function, so that its text takes them into a saved page. */
async function finish(code, chunks) {
  const script = await minify(code);
  const end = script.lastIndexOf('}');
  const notices = compactNotices(Object.assign({}, ...chunks.map((chunk) => chunk.modules)));
  // With no script tag in it, it can be pasted into one.
  return `${script.slice(0, end).replace(/<(?=\/?script)/gi, '\\x3c')}\n${notices}${script.slice(end)}\n`;
}

/**
 * Joins CommonJS chunks into one classic script, which gives the exports of `entry` to `globalName` and can start itself
 * as a worker. A chunk runs when it is first imported, as the modules do, so PixiJS never runs in a worker or in Node.
 * The chunks that only `extras.modules` need go into a second script.
 */
export function singleScript({ entry, fileName, globalName, extras }) {
  return {
    name: 'single-script',
    resolveImportMeta: () => 'undefined',
    async generateBundle(_options, bundle) {
      const isExtra = ({ moduleIds }) => moduleIds.some((id) => extras.modules.test(id.replaceAll('\\', '/')));
      const all = chunksFrom(`${entry}.js`, bundle, () => false);
      const main = chunksFrom(`${entry}.js`, bundle, isExtra);
      const others = all.filter((chunk) => !main.includes(chunk));
      // The two files call each other by minified names, so those of different builds must not meet.
      const build = createHash('sha256').update(tableOf(all)).digest('hex').slice(0, 8);
      const extraChunks = `globalThis.${globalName}Extras_${build}`;
      const script = `(function wholeScript() {
        'use strict';
        if (globalThis.${globalName}?.Graph) return;
        const GRAPH_VIEWER_SCRIPT = {
          url: globalThis.document?.currentScript?.src || undefined,
          text: () => '(' + wholeScript + ')()',
          hasExtras: () => Boolean(${extraChunks}),
        };
        const chunks = ${tableOf(main)};
        const loaded = {};
        function load(name) {
          if (!loaded[name]) (chunks[name] ?? ${extraChunks}[name])((loaded[name] = {}), load);
          return loaded[name];
        }
        globalThis.${globalName} = load('./${entry}.js');
      })();`;
      const second = `(function () { 'use strict'; ${extraChunks} = ${tableOf(others)}; })();`;
      const numbers = new Map(all.map((chunk, number) => [`'./${chunk.fileName}'`, number]));
      const numbered = (code) => code.replace(/'\.\/[\w.-]+\.js'/g, (name) => numbers.get(name) ?? name);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: 'asset', fileName, source: await finish(numbered(script), main) });
      this.emitFile({ type: 'asset', fileName: extras.fileName, source: await finish(numbered(second), others) });
    },
  };
}

/** For the other output of the same build, which has no use for the script's entry. */
export const withoutEntry = (entry) => ({
  name: 'without-entry',
  generateBundle: (_options, bundle) => void delete bundle[`${entry}.js`],
});
