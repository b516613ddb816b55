import { rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import { declarations } from './scripts/build/declarations.js';
import {
  clientDirective,
  embeddedScript,
  executableCommand,
  importedDependencies,
  secondUseOfColord,
  sharedWorkers,
} from './scripts/build/library.js';
import { litForAnyRuntime } from './scripts/build/lit.js';
import { minified } from './scripts/build/minify.js';
import { noticePointer, noticesFile } from './scripts/build/notices.js';
import { singleScript, withoutEntry } from './scripts/build/single-script.js';
import { squeezeTemplates } from './scripts/build/templates.js';

const ENTRIES = { index: 'src/index.ts', core: 'src/core.ts', algorithms: 'src/algorithms/index.ts' };
/** React is the app's own, so its entry has no self-contained build. */
const LIBRARY_ENTRIES = { ...ENTRIES, react: 'src/react.ts' };

const OUTPUT = { generatedCode: { preset: 'es2015', symbols: false }, freeze: false, hoistTransitiveImports: false };

rmSync('dist', { recursive: true, force: true });

/**
 * PixiJS's index also registers its sprite sheets, events and filters, which the renderer turns down
 * (`skipExtensionImports`). So tree shaking may keep only the modules that we import through it. None is changed.
 */
const pixiOnDemand = {
  name: 'pixi-on-demand',
  async resolveId(source, importer) {
    return source === 'pixi.js' ? { ...(await this.resolve(source, importer)), moduleSideEffects: false } : null;
  },
};

/** A build that holds its libraries. */
const bundle = (input, ...outputs) => ({
  input,
  output: outputs.map((output) => ({ ...OUTPUT, ...output })),
  plugins: [
    litForAnyRuntime(),
    pixiOnDemand,
    nodeResolve({ browser: true, preferBuiltins: false }),
    commonjs(),
    esbuild({ target: 'es2022', sourceMap: false }),
    squeezeTemplates(),
  ],
  // N3.js says this of itself, which is lost on the way here. Its parser would then bring Node's streams along.
  treeshake: { moduleSideEffects: (id) => !/node_modules[\\/]n3[\\/]/.test(id) },
  onwarn(warning, warn) {
    if (!(warning.ids ?? [warning.id]).every((id) => id?.includes('node_modules'))) warn(warning);
  },
});

/** A worker imports nothing, so that a user's bundler can copy it as it would an image. */
const worker = (name) =>
  bundle(`src/entries/${name}.ts`, {
    file: `dist/${name}.js`,
    format: 'iife',
    inlineDynamicImports: true,
    plugins: [minified(), noticePointer()],
  });

/** `sideEffects` in package.json leaves out the `pure-` chunks, so a bundler may skip them. The others may register things. */
function chunkFileNames({ moduleIds }) {
  const isPure = (id) =>
    /\/(src\/(algorithms|model|support)|node_modules\/zod)\/(?!catalogue)/.test(id.replaceAll('\\', '/'));
  return `${moduleIds.every(isPure) ? 'pure' : 'part'}-[name]-[hash].js`;
}

const MODULES = {
  dir: 'dist',
  chunkFileNames,
  plugins: [minified(), noticePointer(), noticesFile(), withoutEntry('script')],
};
/** What the script leaves to a second file. Each of these modules is imported through `loadExtras`. */
const EXTRAS = {
  fileName: 'graph-viewer-extras.min.js',
  modules: /src\/(formats\/(xlsx|columnar|rdf)|sources\/databases)\//,
};
const SCRIPT = {
  dir: 'dist',
  format: 'cjs',
  exports: 'named',
  esModule: false,
  strict: false,
  dynamicImportInCjs: false,
  minifyInternalExports: true,
  chunkFileNames: '[name].js',
  plugins: [
    singleScript({
      entry: 'script',
      fileName: 'graph-viewer.min.js',
      globalName: 'GraphViewer',
      extras: EXTRAS,
    }),
  ],
};

/** For bundlers and Node: not minified, with source maps, and importing its libraries. */
const LIBRARY = {
  input: { ...LIBRARY_ENTRIES, cli: 'src/cli/main.ts' },
  output: {
    ...OUTPUT,
    dir: 'dist/lib',
    chunkFileNames,
    sourcemap: true,
    banner: clientDirective,
    footer: secondUseOfColord,
    minifyInternalExports: false,
  },
  plugins: [
    sharedWorkers(),
    embeddedScript(),
    executableCommand(),
    importedDependencies(),
    esbuild({ target: 'es2022' }),
  ],
};

export default [
  worker('worker'),
  worker('worker-light'),
  // Reading PixiJS takes most of the build's time, so these two share one reading.
  bundle({ ...ENTRIES, script: 'src/script.ts' }, MODULES, SCRIPT),
  LIBRARY,
  declarations(LIBRARY_ENTRIES),
];
