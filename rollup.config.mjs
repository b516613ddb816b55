import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { trimDagre } from './scripts/build/dagre.js';
import { declarations } from './scripts/build/declarations.js';
import { litForAnyRuntime } from './scripts/build/lit.js';
import { minified } from './scripts/build/minify.js';
import { noticePointer, noticesFile } from './scripts/build/notices.js';
import { trimPixi } from './scripts/build/pixi.js';
import { singleScript } from './scripts/build/single-script.js';
import { squeezeTemplates } from './scripts/build/templates.js';
import { trim } from './scripts/build/trim.js';

const ENTRIES = { index: 'src/index.ts', core: 'src/core.ts', algorithms: 'src/algorithms/index.ts' };

/** src/support/jmespath evaluates expressions itself. */
const ONLY_THE_PARSER = {
  given: {
    'exports.search = search;': '',
    'exports.strictDeepEqual = strictDeepEqual;': '',
    'TreeInterpreter.prototype = {': 'var interpreter = {',
    'Runtime.prototype = {': 'var runtime = {',
  },
};

rmSync('dist', { recursive: true, force: true });

const bundle = (input, output, plugins = []) => ({
  input,
  output: { generatedCode: { preset: 'es2015', symbols: false }, freeze: false, ...output },
  plugins: [
    plugins,
    litForAnyRuntime(),
    trimPixi(),
    trimDagre(),
    trim('jmespath', { jmespath: ONLY_THE_PARSER }),
    nodeResolve({ browser: true, preferBuiltins: false }),
    commonjs(),
    esbuild({ target: 'es2022', sourceMap: false }),
    squeezeTemplates(),
  ],
  onwarn(warning, warn) {
    if (!(warning.ids ?? [warning.id]).every((id) => id?.includes('node_modules'))) warn(warning);
  },
});

const oneFile = (name, plugins) => ({ file: `dist/${name}`, format: 'iife', inlineDynamicImports: true, plugins });

/** `sideEffects` in package.json leaves out the `pure-` chunks, so a bundler may skip them. The others may register things. */
function chunkFileNames({ moduleIds }) {
  const isPure = (id) =>
    /\/(src\/(algorithms|model|support)|node_modules\/zod)\/(?!catalogue)/.test(id.replaceAll('\\', '/'));
  return `${moduleIds.every(isPure) ? 'pure' : 'part'}-[name]-[hash].js`;
}

export default [
  bundle(ENTRIES, {
    dir: 'dist',
    chunkFileNames,
    hoistTransitiveImports: false,
    plugins: [minified(), noticePointer(), noticesFile()],
  }),
  // A worker imports nothing, so that a user's bundler can copy it as it would an image.
  bundle('src/entries/worker.ts', oneFile('worker.js', [minified(), noticePointer()])),
  bundle('src/entries/worker-light.ts', oneFile('worker-light.js', [minified(), noticePointer()])),
  bundle('src/script.ts', { name: 'GraphViewer', ...oneFile('graph-viewer.min.js', [singleScript('GraphViewer')]) }),
  declarations(ENTRIES),
];
