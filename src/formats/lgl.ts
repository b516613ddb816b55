// The Large Graph Layout's format, which igraph writes too: `# name`, and then a neighbour and a weight on each line.
import type { Builder } from './builder.js';
import type { TextInput } from './text-input.js';
import { parseLoneNumber } from './values.js';

export async function readLgl(input: TextInput, builder: Builder): Promise<void> {
  let source = -1;
  await input.lines((line) => {
    if (line[0] === '#') return void (source = builder.end(line.slice(1).trim()));
    if (source < 0) throw builder.error('an LGL file must start with "#" and the name of a node.');
    const [target, text] = line.split(/\s+/);
    const slot = builder.edge(source, builder.end(target));
    const weight = parseLoneNumber(text);
    if (weight !== undefined) builder.store.edges.weights[slot] = weight;
    else if (text) builder.warn('bad-cell', 'Weights that are not numbers were left out.', text);
  });
}
