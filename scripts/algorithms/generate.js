// Writes all that follows from the built-ins' definitions: their plain functions, the workers' tables of kernels, and
// the catalogue in docs/algorithms.md. Run it with: node --import tsx scripts/algorithms/generate.js
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { positionalOptions } from '../../src/algorithms/positional.ts';
import { Algorithm } from '../../src/core.ts';

const source = new URL('../../src/algorithms/', import.meta.url);
const page = new URL('../../docs/algorithms.md', import.meta.url);

const NOTICE = '// Written by scripts/algorithms/generate.js from the definitions. Do not edit.';
const SIGNATURES = { source: 'TakesSource', 'source,target': 'TakesEnds', k: 'TakesK' };

/** Each definition, with the file in its folder that exports a kernel of the same name. */
async function findBuiltIns() {
  const builtIns = [];
  const paths = readdirSync(source, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  for (const path of paths.filter((path) => path.endsWith('/definitions.ts')).sort()) {
    const folder = path.split('/')[0];
    const files = paths.filter((file) => file.startsWith(`${folder}/`) && file !== path);
    const modules = await Promise.all(files.map((file) => import(new URL(file, source))));
    for (const [name, definition] of Object.entries(await import(new URL(path, source)))) {
      const [file, ...others] = files.filter((_, index) => name in modules[index]);
      if (!file || others.length > 0) throw new Error(`Exactly one file in ${folder}/ must export the kernel ${name}.`);
      builtIns.push({ name, definition, folder, kernelFile: file.replace(/ts$/, 'js') });
    }
  }
  return builtIns;
}

function importLines(builtIns, fileOf, suffix) {
  return [...new Set(builtIns.map(fileOf))].sort().map((file) => {
    const names = builtIns.filter((builtIn) => fileOf(builtIn) === file).map(({ name }) => name);
    return `import { ${names.map((name) => (suffix ? `${name} as ${name}${suffix}` : name))} } from '../${file}';`;
  });
}

function kernelTable(builtIns) {
  const entries = builtIns.map(({ name, definition: { type } }) => (type === name ? name : `'${type}': ${name}`));
  const imports = importLines(builtIns, ({ kernelFile }) => kernelFile);
  return [NOTICE, ...imports, '', `export const KERNELS = {\n${entries}};`].join('\n');
}

/** Only arrow functions, and no call outside one, so that any bundler drops the functions that a program leaves unused. */
function plainFunction({ name, definition }) {
  const comment = `/** ${definition.description} */`;
  const options = `OptionsOf<typeof ${name}Definition>`;
  const call = `runHere(${name}Definition, ${name}Kernel, graph,`;
  const signature = SIGNATURES[positionalOptions(definition)];
  if (!signature) {
    const isRequired = Algorithm.list()
      .find(({ type }) => type === definition.type)
      .options.some(({ required }) => required);
    const parameters = `graph: ReadableGraph, options${isRequired ? '' : '?'}: ${options}`;
    return `${comment}\nexport const ${name} = (${parameters}) => ${call} [options]);`;
  }
  return `const ${name}Call = (graph: ReadableGraph, ...given: unknown[]) => ${call} given);
${comment}
export const ${name}: ${signature}<${options}, ReturnType<typeof ${name}Call>> = ${name}Call;`;
}

const plainFunctions = (builtIns) => `${NOTICE}
// Each built-in as a plain function. It runs on the calling thread, and leaves the graph as it is.
import type { ReadableGraph } from '../../model/readable-graph.js';
import type { OptionsOf } from '../definition.js';
import type { TakesEnds, TakesK, TakesSource } from '../positional.js';
import { runHere } from '../run-here.js';
${importLines(builtIns, ({ folder }) => `${folder}/definitions.js`, 'Definition').join('\n')}
${importLines(builtIns, ({ kernelFile }) => kernelFile, 'Kernel').join('\n')}

${builtIns.map(plainFunction).join('\n\n')}`;

function describeOption({ name, required, choices, default: fallback }) {
  if (required) return `**\`${name}\`**`;
  if (choices) return `\`${name}\` (${choices.join(', ')})`;
  return fallback === undefined ? `\`${name}\`` : `\`${name}\` (${fallback})`;
}

/** The page with a table that matches the registered built-ins. */
function docsPage() {
  const rows = Algorithm.list()
    .filter(({ namespace }) => namespace === 'builtin')
    .map(({ family, type, description, options }) => {
      const own = options.filter(({ name }) => name !== 'directed' && name !== 'visibleOnly');
      return `| ${family} | \`${type}\` | ${description} | ${own.map(describeOption).join(', ')} |`;
    });
  const table = ['| Family | Type | Finds | Options |', '|-|-|-|-|', ...rows].join('\n');
  return readFileSync(page, 'utf8').replace(
    /(<!-- catalogue -->)[^]*(<!-- \/catalogue -->)/,
    (_, start, end) => `${start}\n\n${table}\n\n${end}`,
  );
}

/** The path and the text of each generated file. */
export async function generatedFiles() {
  const builtIns = await findBuiltIns();
  const files = [
    [new URL('generated/functions.ts', source), plainFunctions(builtIns)],
    [new URL('generated/kernels.ts', source), kernelTable(builtIns.filter(({ definition }) => !definition.light))],
    [new URL('generated/light-kernels.ts', source), kernelTable(builtIns.filter(({ definition }) => definition.light))],
    [page, docsPage()],
  ];
  return Promise.all(
    files.map(async ([url, text]) => {
      const filepath = fileURLToPath(url);
      return [filepath, await format(text, { ...(await resolveConfig(filepath)), filepath })];
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of await generatedFiles()) writeFileSync(path, text);
}
