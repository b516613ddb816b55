// Compiles forces.ts into a module that holds the binary as text, so that no bundler has another file to find.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

export const BINARY_MODULE = 'src/layouts/forceatlas2/forces/simd-binary.ts';

export async function compile() {
  let binary;
  const flags = '-O3 --noAssert --enable simd --runtime stub --importMemory --use abort= --outFile forces.wasm';
  const folder = fileURLToPath(new URL('.', import.meta.url));
  const { error, stderr } = await asc.main(['forces.ts', '--baseDir', folder, ...flags.split(' ')], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(stderr.toString());
  const text = Buffer.from(binary).toString('base64');
  return `// Generated from assembly/forces.ts by \`npm run generate\`.\nexport const SIMD_BINARY =\n  '${text}';\n`;
}

// Run by itself from the project's root, it spares the build that `npm run generate` starts with.
if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(BINARY_MODULE, await compile());
