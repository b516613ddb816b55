import { execFile } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { dts } from 'rollup-plugin-dts';

/** The `outDir` of tsconfig.json. */
const UNBUNDLED = 'dist/unbundled-types';

/** The classic scripts export nothing, and the first defines a global. */
const SCRIPT_DECLARATIONS = {
  'dist/graph-viewer.min.d.ts': `import type * as algorithms from './types/algorithms.js';
import type * as index from './types/index.js';

declare global {
  const GraphViewer: typeof algorithms & typeof index;
}
`,
  'dist/graph-viewer-extras.min.d.ts': 'export {};\n',
  'dist/worker.d.ts': 'export {};\n',
};

/** The bundler exports a class as a value even where the entry exports only its type. */
const typesAsTypes = {
  name: 'types-as-types',
  async renderChunk(code, { isEntry, name }) {
    if (!isEntry) return null;
    const values = await import(pathToFileURL(`dist/lib/${name}.js`));
    const mark = (entry) => (entry.split(' ').at(-1) in values ? entry : `type ${entry}`);
    return code.replace(/(?<=^export \{ ).*(?= \})/gm, (list) => list.split(', ').map(mark).join(', '));
  },
};

/** Starts the compiler at once, beside the other bundles. Its declarations are then cut down to what the entries reach. */
export function declarations(entries) {
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  const complaints = new Promise((resolve) => {
    execFile(process.execPath, [tsc], (error, output) => resolve(error && (output || error.message)));
  });
  const compiled = {
    name: 'compiled-declarations',
    async options() {
      if (await complaints) throw new Error(await complaints);
    },
    writeBundle() {
      rmSync(UNBUNDLED, { recursive: true });
      for (const [file, text] of Object.entries(SCRIPT_DECLARATIONS)) writeFileSync(file, text);
    },
  };
  const declarationOf = (source) => source.replace(/^src/, UNBUNDLED).replace(/\.ts$/, '.d.ts');
  return {
    input: Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, declarationOf(source)])),
    output: { dir: 'dist/types', entryFileNames: '[name].d.ts', chunkFileNames: 'shared-[hash].d.ts' },
    plugins: [compiled, dts(), typesAsTypes],
    onwarn: (warning, warn) => warning.message.includes('private shared type') || warn(warning),
  };
}
