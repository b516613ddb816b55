// What the build for bundlers and Node, in dist/lib, does that the self-contained one does not.
import { chmodSync, readFileSync } from 'node:fs';

const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const INSTALLED = Object.keys({ ...dependencies, ...peerDependencies });

/** Leaves each library to be imported, and refuses one that an app would not have installed. */
export const importedDependencies = () => ({
  name: 'imported-dependencies',
  resolveId(source, importer) {
    if (!importer || /^[.\0]/.test(source)) return null;
    if (source.startsWith('node:') || INSTALLED.some((name) => `${source}/`.startsWith(`${name}/`))) return false;
    return this.error(`${importer} imports ${source}, which must be among package.json's dependencies.`);
  },
});

const textModule = (file) => `export default ${JSON.stringify(readFileSync(file, 'utf8'))};`;

const WORKER_TEXT = '\0worker-text';

/** Points at the workers one folder up, and adds the text of the full one as a chunk. It must follow their builds. */
export const sharedWorkers = () => ({
  name: 'shared-workers',
  resolveId: (source) => (source === WORKER_TEXT ? source : null),
  load(id) {
    if (id === WORKER_TEXT) return textModule('dist/worker.js');
    if (!/src[\\/]worker[\\/]embedded-script\.ts$/.test(id)) return null;
    return `export const loadEmbeddedScript = async () => (await import(${JSON.stringify(WORKER_TEXT)})).default;`;
  },
  transform(code) {
    const moved = code.replace(/(?<=new URL\(['"])\.\/(?=worker[\w-]*\.js)/g, '../');
    return moved === code ? null : { code: moved, map: null };
  },
});

const SCRIPT_TEXT = '\0script-text';

/** Adds the text of the all-in-one script as a chunk, which loads when a page is saved. It must follow that build. */
export const embeddedScript = () => ({
  name: 'embedded-script',
  resolveId: (source) => (source === SCRIPT_TEXT ? source : null),
  load(id) {
    if (id === SCRIPT_TEXT) return textModule('dist/graph-viewer.min.js');
    if (!/src[\\/]standalone[\\/]script-text\.ts$/.test(id)) return null;
    return `export const scriptText = async () => (await import(${JSON.stringify(SCRIPT_TEXT)})).default;`;
  },
});

/** npm sets this on installing, but a clone runs the file where it was built. */
export const executableCommand = () => ({
  name: 'executable-command',
  writeBundle: ({ dir }) => chmodSync(`${dir}/cli.js`, 0o755),
});

/** Tells a framework with server components that the React entry runs in the browser. */
export const clientDirective = ({ isEntry, name }) => (isEntry && name === 'react' ? "'use client';" : '');

/**
 * The minifier of webpack 5.114 drops `plugin` from `extend([plugin])` when each name has that one use, which is how
 * PixiJS gives colord its colour names. Saying it a second time changes nothing else, and keeps both.
 */
export const secondUseOfColord = ({ imports }) =>
  imports.includes('pixi.js')
    ? "import { extend as extendColord } from 'colord';\nimport colordNames from 'colord/plugins/names';\nextendColord([colordNames]);"
    : '';
